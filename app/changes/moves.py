"""The sources and openings whose zone or extent moves between two classifications."""

from typing import Any

from ..engine.explaining.divergence import Divergence
from ..engine.explaining.sides import Side
from ..engine.language.schema import Key
from ..reports.result import NOT_APPLICABLE, RELEASES, Result
from .causes import OPEN, RANK, causes_of, verdicts

_MOVING = ("zone", "outer_zone", "whole_location", "extent")
_DIRECTIONS = ("more-severe", "unsettled", "settled", "milder")


def moves_between(old: Result, new: Result) -> list[dict[str, Any]]:
    divergence = Divergence(Side(old.evaluation), Side(new.evaluation))
    moves = []
    for kind in RELEASES:
        agreed = [(fact, divergence.walks[1].agrees(Key(kind, fact)).tolist()) for fact in _MOVING]
        before, after = dict(zip(old.ids(kind), verdicts(old, kind), strict=True)), verdicts(new, kind)
        for row, subject in enumerate(new.ids(kind)):
            if subject not in before:
                continue
            was, now = before[subject], after[row]
            differing = (fact for fact, same in agreed if not same[row] and (was[fact] or now[fact]))
            fact = next(differing, None)
            if fact is None or (fact == "extent" and was["whole_location"] and now["whole_location"]):
                continue
            move = {"kind": kind, "subject": subject, "fact": fact, "direction": _direction(was, now)}
            moves.append({**move, "old": was, "new": now, **causes_of(divergence, kind, subject, fact)})
            _blame_references(moves[-1], old, new, row)
    return sorted(moves, key=urgency)


def _blame_references(move: dict[str, Any], old: Result, new: Result, row: int) -> None:
    """A source that names another location or substance reads other values, though none of them changed."""
    kind, subject = move["kind"], move["subject"]
    rows = (old.evaluation.subjects[kind].row_of[subject], row)
    causes = []
    for name, target in new.pack.domain.written_references(kind).items():
        named = [
            int(it.evaluation.subjects[kind].references[name][at]) for it, at in zip((old, new), rows, strict=True)
        ]
        ids = [it.ids(target)[at] if at >= 0 else "" for it, at in zip((old, new), named, strict=True)]
        if ids[0] != ids[1] and name != "item" and (kind, name) != ("opening", "location"):
            sides = [{"value": it, "shown": it, "status": "given"} for it in ids]
            causes.append({"why": "input", "kind": kind, "subject": subject, "fact": name, "sides": sides})
    if causes:
        move["causes"] = causes + [
            it for it in move["causes"] if (it["subject"], it["fact"]) != (subject, move["fact"])
        ]


def _severity(verdict: dict[str, Any]) -> tuple[float, ...]:
    return RANK[verdict["zone"]], RANK[verdict["outer_zone"]], bool(verdict["whole_location"]), verdict["extent"] or 0


def _direction(was: dict[str, Any], now: dict[str, Any]) -> str:
    lost_extent = was["zone"] == now["zone"] and was["extent"] and not (now["extent"] or now["whole_location"])
    if now["zone"] in OPEN or lost_extent:
        return "unsettled"
    if was["zone"] in OPEN:
        return "more-severe" if RANK[now["zone"]] > RANK[NOT_APPLICABLE] else "settled"
    return "more-severe" if _severity(now) > _severity(was) else "milder"


def urgency(move: dict[str, Any]) -> tuple[Any, ...]:
    """Sorts what became more severe first; a changed zone before a changed extent; then the worst and largest."""
    growth = abs((move["new"]["extent"] or 0) - (move["old"]["extent"] or 0))
    return _DIRECTIONS.index(move["direction"]), _MOVING.index(move["fact"]), -RANK[move["new"]["zone"]], -growth
