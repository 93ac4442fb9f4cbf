"""Checks installed equipment under a pack with a scale of its own, for which an Ex marking is no approval."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation
from zonetrace.kb.study.division_markings import Approval, read_approval
from zonetrace.kb.study.markings import MARKING_FIELDS
from zonetrace.reports.equipment import NOT_CHECKABLE, SUITABLE, UNSUITABLE, EquipmentCheck, MarkingCheck
from zonetrace.reports.result import HAZARDOUS, NON_HAZARDOUS, Result

from .needs import Needs

Select = Callable[[list[dict[str, object]]], Evaluation]
"""Runs the rules for selecting equipment, on the facts of each piece."""
_VERDICTS = {0: UNSUITABLE, 1: SUITABLE}


class _Approved(NamedTuple):
    """A piece of equipment that is marked on the pack's scale."""

    approval: Approval
    needs: Needs
    group: str | None
    """The group that its place needs."""
    milder_groups: list[str]
    """Those of other sources on the site. A milder gas may be beside the one that sets the need."""


class _ApprovalPart(NamedTuple):
    """One part of an approval. The selection rules judge it as `NAME_suits`."""

    name: str
    noun: str
    installed: str
    required: str | None
    rating: str
    """The need that, if it may be more, leaves this part open."""


def on_own_scale(
    result: Result, kind: str, rows: list[int], needs: list[Needs], by_zones: list[EquipmentCheck], select: Select
) -> Iterator[EquipmentCheck]:
    """`by_zones` holds what the Ex markings would give in the nearest zones. It stands where it rules a device out."""
    approved = _approved(result, kind, rows, needs)
    selected = select([_facts(it) for it in approved.values()])
    judged = {at: list(_judged(result, selected, row, it)) for row, (at, it) in enumerate(approved.items())}
    for at, (check, need) in enumerate(zip(by_zones, needs, strict=True)):
        if need.zone == NON_HAZARDOUS or (at not in judged and check.verdict == UNSUITABLE):
            yield check
            continue
        reason = f"it has no marking by {result.scale.title}, and the place is {need.place}"
        parts = judged.get(at) or [_check(selected, "approval", "", need.place, NOT_CHECKABLE, reason)]
        verdict = min((it.verdict for it in parts), key=(UNSUITABLE, NOT_CHECKABLE, SUITABLE).index)
        lacking = [it.marking for it in parts if not it.installed]
        yield replace(check, verdict=verdict, markings=parts, not_stated=lacking)


def _approved(result: Result, kind: str, rows: list[int], needs: list[Needs]) -> dict[int, _Approved]:
    """By position in `rows`."""
    texts = {name: result.texts(kind, name) for name in MARKING_FIELDS}
    read = (read_approval({name: its[row] for name, its in texts.items()}) for row in rows)
    approvals = {at: it for at, it in enumerate(read) if it and it.scale == result.scale.name}
    groups = {name: result.values(kind, name) for name in {it.group_fact for it in approvals.values()}}
    on_site = {name: _groups_on_site(result, name) for name in groups}
    approved = {}
    for at, it in approvals.items():
        group = groups[it.group_fact][rows[at]]
        milder = list(takewhile(group.__ne__, on_site[it.group_fact])) if group else []
        approved[at] = _Approved(it, needs[at], group, milder)
    return approved


def _groups_on_site(result: Result, group_fact: str) -> list[str]:
    """Those of its sources, from the mildest."""
    found = set(result.values("source", group_fact))
    return [it for it in result.site_facts.choices("source", group_fact) if it in found]


def _facts(approved: _Approved) -> dict[str, object]:
    approval, needs, group, milder_groups = approved
    heat = approval.temperature
    return {
        "zone": needs.zone,
        "approved_zone": approval.zone,
        "lists_its_group": group in approval.groups if group and approval.groups else None,
        "lists_other_groups": {*milder_groups} <= {*approval.groups},
        "temperature_class": needs.temperature_class,
        "installed_temperature_class": None if heat.surface_temperature else heat.temperature_class,
        "marked_temperature": heat.surface_temperature,
    }


def _parts(result: Result, approved: _Approved) -> list[_ApprovalPart]:
    approval, needs, heat = approved.approval, approved.needs, approved.approval.temperature
    place = result.scale.label(approval.zone) if approval.zone in HAZARDOUS else "no place with gas"
    hottest = f"{heat.surface_temperature - 273.15:.0f} degC" if heat.surface_temperature else heat.temperature_class
    return [
        _ApprovalPart("approval", "approval", place, needs.place if needs.zone in HAZARDOUS else None, "epl"),
        _ApprovalPart("approved_group", "group", ", ".join(approval.groups), approved.group, "epl"),
        _ApprovalPart(
            "temperature_class", "temperature class", hottest or "", needs.temperature_class, "temperature_class"
        ),
    ]


def _judged(result: Result, selected: Evaluation, row: int, approved: _Approved) -> Iterator[MarkingCheck]:
    place = approved.needs.place
    for name, noun, installed, required, rating in _parts(result, approved):
        suits = selected.column(Key("location", f"{name}_suits")).values[row]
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
        yield _check(selected, name, installed, required, verdict, reason)


def _is_just_short(approval: Approval, required: str | None) -> bool:
    """As T2D is of T3: it may still be cool enough for the gas."""
    marked = approval.temperature.temperature_class
    return bool(approval.is_between_classes and marked and required == f"T{int(marked[1]) + 1}")


def _check(
    selected: Evaluation, name: str, installed: str, required: str | None, verdict: str, reason: str
) -> MarkingCheck:
    cited = selected.pack.rules[Key("location", f"{name}_suits")][0].citation
    return MarkingCheck(name, installed, required, verdict, reason, cited.document, cited.clause, cited.basis)
