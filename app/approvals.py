"""Checks installed equipment under a pack with a scale of its own, for which an Ex marking is no approval."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import takewhile

import numpy as np

from .engine.language.schema import Key
from .engine.running.evaluation import Evaluation
from .equipment_needs import Needs
from .kb.study.division_markings import Approval, read_approval
from .kb.study.markings import MARKING_FIELDS
from .reports.equipment import NOT_CHECKABLE, SUITABLE, UNSUITABLE, EquipmentCheck, MarkingCheck
from .reports.result import HAZARDOUS, NON_HAZARDOUS, Result

Select = Callable[[list[dict[str, object]]], Evaluation]
_VERDICTS = {0: UNSUITABLE, 1: SUITABLE}


def on_own_scale(
    result: Result, kind: str, rows: list[int], needs: list[Needs], by_zones: list[EquipmentCheck], select: Select
) -> Iterator[EquipmentCheck]:
    """`by_zones` holds what the Ex markings would give in the nearest zones. It stands where it rules a device out."""
    texts = [result.texts(kind, name) for name in MARKING_FIELDS]
    approvals = [
        read_approval({name: its[row] for name, its in zip(MARKING_FIELDS, texts, strict=True)}) for row in rows
    ]
    approvals = [it if it and it.scale == result.scale.name else None for it in approvals]
    groups = {name: result.values(kind, name) for name in {it.group_fact for it in approvals if it}}
    marked = [(at, it, groups[it.group_fact][rows[at]]) for at, it in enumerate(approvals) if it]
    on_site = {name: _in_order(result, name) for name in groups}
    selected = select(
        [
            _facts(it, needs[at], group, list(takewhile(group.__ne__, on_site[it.group_fact])) if group else [])
            for at, it, group in marked
        ]
    )
    parts = {
        at: list(_parts(result, selected, number, it, needs[at], group))
        for number, (at, it, group) in enumerate(marked)
    }
    for at, check in enumerate(by_zones):
        if needs[at].zone == NON_HAZARDOUS or (at not in parts and check.verdict == UNSUITABLE):
            yield check
            continue
        reason = f"it has no marking by {result.scale.title}, and the place is {needs[at].place}"
        checks = parts.get(at) or [_check(selected, "approval", "", needs[at].place, NOT_CHECKABLE, reason)]
        verdict = next(it for it in (UNSUITABLE, NOT_CHECKABLE, SUITABLE) if any(it == part.verdict for part in checks))
        lacking = [it.marking for it in checks if not it.installed]
        yield replace(check, verdict=verdict, markings=checks, not_stated=lacking)


def _in_order(result: Result, name: str) -> list[str]:
    """The groups of the site's sources, from the mildest. A milder gas may be beside the one that sets the need."""
    found = set(result.values("source", name))
    return [it for it in result.site_facts.choices("source", name) if it in found]


def _facts(approval: Approval, needs: Needs, group: str | None, milder: list[str]) -> dict[str, object]:
    heat = approval.temperature
    return {
        "zone": needs.zone,
        "approved_zone": approval.zone,
        "lists_its_group": group in approval.groups if group and approval.groups else None,
        "lists_other_groups": {*milder} <= {*approval.groups},
        "temperature_class": needs.temperature_class,
        "installed_temperature_class": None if heat.surface_temperature else heat.temperature_class,
        "marked_temperature": heat.surface_temperature,
    }


def _parts(
    result: Result, selected: Evaluation, row: int, approval: Approval, needs: Needs, group: str | None
) -> Iterator[MarkingCheck]:
    heat, place = approval.temperature, needs.place
    marked_heat = (
        f"{heat.surface_temperature - 273.15:.0f} degC" if heat.surface_temperature else heat.temperature_class
    )
    approved = result.scale.label(approval.zone) if approval.zone in HAZARDOUS else "no place with gas"
    for name, fact, installed, required, rating in (
        ("approval", "approval_suits", approved, place if needs.zone in HAZARDOUS else None, "epl"),
        ("approved_group", "approved_group_suits", ", ".join(approval.groups), group, "epl"),
        (
            "temperature_class",
            "temperature_class_suits",
            marked_heat or "",
            needs.temperature_class,
            "temperature_class",
        ),
    ):
        suits = selected.column(Key("location", fact)).values[row]
        verdict = NOT_CHECKABLE if np.isnan(suits) else _VERDICTS[int(suits)]
        has = (
            f"marked for {installed}"
            if installed
            else f"its {name.removeprefix('approved_').replace('_', ' ')} is not stated"
        )
        wanted = f"{place} needs {required}" if required else f"what is needed in this place ({place}) is unknown"
        reason = f"{has}; {f'it stands in {place}' if name == 'approval' else wanted}"
        if verdict == SUITABLE and rating in needs.may_be_more:
            verdict, reason = NOT_CHECKABLE, f"{has}, but the place, or another release near it, may need more"
        elif verdict == UNSUITABLE and name == "temperature_class" and _is_just_short(approval, required):
            verdict, reason = (
                NOT_CHECKABLE,
                f"it is marked between {installed} and {required}; hold that against the gas",
            )
        yield _check(selected, name, installed, required, verdict, reason)


def _is_just_short(approval: Approval, required: str | None) -> bool:
    marked = approval.temperature.temperature_class
    return bool(approval.is_between_classes and marked and required == f"T{int(marked[1]) + 1}")


def _check(
    selected: Evaluation, name: str, installed: str, required: str | None, verdict: str, reason: str
) -> MarkingCheck:
    cited = selected.pack.rules[Key("location", f"{name}_suits")][0].citation
    return MarkingCheck(name, installed, required, verdict, reason, cited.document, cited.clause, cited.basis)
