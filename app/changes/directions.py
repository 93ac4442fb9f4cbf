"""Judges whether a subject's classification became more severe, milder, or some of each."""

from collections.abc import Mapping
from typing import Any

from zonetrace.reports.result import HAZARDOUS

from .verdicts import OPEN, RANK

DIRECTIONS = ("more-severe", "mixed", "unsettled", "settled", "milder", "changed")
"""The most urgent comes first."""

Verdict = Mapping[str, Any]


def of_zone(was: str | None, now: str | None) -> str:
    if now in OPEN:
        return "unsettled"
    if was in OPEN or was is None:
        return "more-severe" if now in HAZARDOUS else "settled"
    return "more-severe" if RANK[now] > RANK[was] else "milder"


def of_amount(was: float | None, now: float | None) -> str:
    """For a distance or a rank. A value that was unknown before does not count as grown."""
    if now is None:
        return "unsettled"
    if was is None:
        return "settled"
    return "more-severe" if now > was else "milder"


def of_filling(was: Verdict, now: Verdict) -> str:
    """For a zone that begins or ceases to fill its room."""
    if now["whole_location"]:
        return "settled" if was["whole_location"] is None and not was["extent"] else "more-severe"
    return "milder" if now["extent"] else "unsettled"


def overall(by_fact: Mapping[str, str]) -> str:
    """A worse zone outweighs any easing. A subject is never called milder while any of its facts is worse."""
    found = set(by_fact.values())
    if by_fact.get("zone") in ("more-severe", "unsettled"):
        return by_fact["zone"]
    if "more-severe" in found:
        return "mixed" if "milder" in found else "more-severe"
    return next(direction for direction in ("unsettled", "milder", "settled", "changed") if direction in found)
