"""Checks installed equipment under a pack with its own scale, on which an Ex marking does not count as an approval."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from zonetrace.engine.running.evaluation import Evaluation
from zonetrace.engine.running.matchers import Matcher
from zonetrace.kb.study.division_markings import Approval, read_approval
from zonetrace.kb.study.markings import MARKING_FIELDS
from zonetrace.reports.equipment import NOT_CHECKABLE, SUITABLE, UNSUITABLE, EquipmentCheck, MarkingCheck
from zonetrace.reports.result import HAZARDOUS, NON_HAZARDOUS, Result

from .needs import Needs
from .selection import marking_check, run_selection, suitability

_VERDICTS = {0: UNSUITABLE, 1: SUITABLE}


class _Approved(NamedTuple):
    """A piece of equipment that is marked on the pack's scale."""

    approval: Approval
    needs: Needs
    group: str | None
    """The gas group needed where the equipment stands."""
    milder_groups: list[str]
    """The milder groups of other sources on the site. Their gas may be present too."""


class _ApprovalPart(NamedTuple):
    """One part of an approval. The selection rules judge it as `NAME_suits`."""

    name: str
    noun: str
    installed: str
    required: str | None
    rating: str
    """This part cannot pass while this rating is in `Needs.may_be_more`."""


def on_own_scale(
    result: Result, kind: str, rows: list[int], needs: list[Needs], by_zones: list[EquipmentCheck], matcher: Matcher
) -> Iterator[EquipmentCheck]:
    """`by_zones` checks the Ex markings against the nearest zones. Equipment with no approval can still fail there."""
    approved = _approved(result, kind, rows, needs)
    selected = run_selection([_facts(piece) for piece in approved.values()], matcher)
    checked = {at: list(_check_parts(result, selected, row, piece)) for row, (at, piece) in enumerate(approved.items())}
    for at, (check, need) in enumerate(zip(by_zones, needs, strict=True)):
        if need.zone == NON_HAZARDOUS or (at not in checked and check.verdict == UNSUITABLE):
            yield check
            continue
        reason = f"it has no marking by {result.scale.title}, and the place is {need.place}"
        parts = checked.get(at) or [marking_check("approval", "", need.place, NOT_CHECKABLE, reason)]
        verdict = min((part.verdict for part in parts), key=(UNSUITABLE, NOT_CHECKABLE, SUITABLE).index)
        lacking = [part.marking for part in parts if not part.installed]
        yield replace(check, verdict=verdict, markings=parts, not_stated=lacking)


def _approved(result: Result, kind: str, rows: list[int], needs: list[Needs]) -> dict[int, _Approved]:
    """The equipment that is marked on the pack's scale, by its position in `rows`."""
    texts = {name: result.texts(kind, name) for name in MARKING_FIELDS}
    read = (read_approval({name: column[row] for name, column in texts.items()}) for row in rows)
    approvals = {at: approval for at, approval in enumerate(read) if approval and approval.scale == result.scale.name}
    groups = {name: result.values(kind, name) for name in {approval.group_fact for approval in approvals.values()}}
    on_site = {name: _groups_on_site(result, name) for name in groups}
    approved = {}
    for at, approval in approvals.items():
        group = groups[approval.group_fact][rows[at]]
        milder = list(takewhile(group.__ne__, on_site[approval.group_fact])) if group else []
        approved[at] = _Approved(approval, needs[at], group, milder)
    return approved


def _groups_on_site(result: Result, group_fact: str) -> list[str]:
    """The groups of the site's sources, the mildest first."""
    found = set(result.values("source", group_fact))
    return [group for group in result.site_facts.choices("source", group_fact) if group in found]


def _facts(approved: _Approved) -> dict[str, object]:
    approval, needs, group, milder_groups = approved
    marked = approval.temperature
    return {
        "zone": needs.zone,
        "approved_zone": approval.zone,
        "lists_its_group": group in approval.groups if group and approval.groups else None,
        "lists_other_groups": {*milder_groups} <= {*approval.groups},
        "temperature_class": needs.temperature_class,
        "installed_temperature_class": None if marked.surface_temperature else marked.temperature_class,
        "marked_temperature": marked.surface_temperature,
    }


def _parts(result: Result, approved: _Approved) -> list[_ApprovalPart]:
    approval, needs, marked = approved.approval, approved.needs, approved.approval.temperature
    place = result.scale.label(approval.zone) if approval.zone in HAZARDOUS else "no place with gas"
    kelvin = marked.surface_temperature
    hottest = f"{kelvin - 273.15:.0f} degC" if kelvin else marked.temperature_class or ""
    return [
        _ApprovalPart("approval", "approval", place, needs.place if needs.zone in HAZARDOUS else None, "epl"),
        _ApprovalPart("approved_group", "group", ", ".join(approval.groups), approved.group, "epl"),
        _ApprovalPart("temperature_class", "temperature class", hottest, needs.temperature_class, "temperature_class"),
    ]


def _check_parts(result: Result, selected: Evaluation, row: int, approved: _Approved) -> Iterator[MarkingCheck]:
    place = approved.needs.place
    for name, noun, installed, required, rating in _parts(result, approved):
        suits = suitability(selected, name)[row]
        verdict = NOT_CHECKABLE if np.isnan(suits) else _VERDICTS[int(suits)]
        has = f"marked for {installed}" if installed else f"its {noun} is not stated"
        if verdict == SUITABLE and rating in approved.needs.may_be_more:
            verdict, reason = NOT_CHECKABLE, f"{has}, but the place, or another release near it, may need more"
        elif verdict == UNSUITABLE and name == "temperature_class" and _is_just_short(approved.approval, required):
            verdict = NOT_CHECKABLE
            reason = f"it is marked between {installed} and {required}; hold that against the gas"
        elif name == "approval":
            reason = f"{has}; it stands in {place}"
        elif required:
            reason = f"{has}; {place} needs {required}"
        else:
            reason = f"{has}; what is needed in this place ({place}) is unknown"
        yield marking_check(name, installed, required, verdict, reason)


def _is_just_short(approval: Approval, required: str | None) -> bool:
    """Whether the marking lies just short of the class needed, as T2D does of T3. It may still suit the gas."""
    marked = approval.temperature.temperature_class
    return bool(approval.is_between_classes and marked and required == f"T{int(marked[1]) + 1}")
