"""Checks the Ex markings of installed equipment against the zone in which it stands. The rules are in rules/common."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial

import numpy as np

from .approvals import on_own_scale
from .engine.language.compile import load_pack
from .engine.language.pack import Pack
from .engine.language.schema import Key
from .engine.running.evaluation import Evaluation, Stated, Subjects, Values
from .engine.running.matchers import Matcher
from .engine.running.run import run
from .equipment_needs import NEEDS, Needs, needs_of
from .kb.study.markings import MARKING_FIELDS, Marking, read_marking
from .packs import domain
from .reports.equipment import NOT_CHECKABLE, SUITABLE, UNSUITABLE, EquipmentCheck, MarkingCheck
from .reports.result import HAZARDOUS, NON_HAZARDOUS, RELEASES, Result

KINDS = (*RELEASES, "location")
_WORDS = {"category": "category", "epl": "EPL", "group": "group", "gas_group": "group", "temperature_class": "class"}
# The selection rules are the same for every kind, so all equipment is put to them as this one.
_AS = "location"


@cache
def _selection_rules() -> Pack:
    return load_pack(domain(), domain().shipped_packs / "common" / "installed-equipment")


def equipment_checks(result: Result, matcher: Matcher) -> list[EquipmentCheck]:
    checks: list[EquipmentCheck] = []
    for kind in (*KINDS, "device"):
        if markings := _markings(result, kind):
            needs = needs_of(result, kind, np.array(list(markings)), matcher)
            # Most of a register repeats a few markings in a few zones.
            cases = list(zip(markings.values(), needs, strict=True))
            distinct = list(dict.fromkeys(cases))
            judged = dict(zip(distinct, _judged(distinct, matcher), strict=True))
            ids = result.ids(kind)
            found = [EquipmentCheck(kind, ids[row], *judged[case]) for row, case in zip(markings, cases, strict=True)]
            if result.scale.is_own:
                found = list(
                    on_own_scale(result, kind, list(markings), needs, found, partial(_selected, matcher=matcher))
                )
            checks += found
    return checks


def _markings(result: Result, kind: str) -> dict[int, Marking]:
    """Every device has one, even if it is blank."""
    if kind == "device":
        texts = zip(*(result.texts(kind, name) for name in MARKING_FIELDS), strict=True)
        return {row: read_marking(dict(zip(MARKING_FIELDS, its, strict=True))) for row, its in enumerate(texts)}
    parts = zip(*(result.values(kind, f"installed_{name}") for name in NEEDS), strict=True)
    return {row: Marking(*its) for row, its in enumerate(parts) if any(its)}


def _selected(rows: Sequence[Mapping[str, object]], matcher: Matcher) -> Evaluation:
    pack = _selection_rules()

    def column(name: str) -> Values:
        choices, values = pack.facts[Key(_AS, name)].type.choices, [row[name] for row in rows]
        return np.array(
            [choices.index(it) if it in choices else None for it in values] if choices else values, np.float64
        )

    stated = {name: Stated(column(name)) for name in (rows[0] if rows else ())}
    return run(
        pack,
        {kind: Subjects([]) for kind in pack.domain.subjects} | {_AS: Subjects([""] * len(rows), {}, stated)},
        matcher,
    )


def _judged(
    cases: list[tuple[Marking, Needs]], matcher: Matcher
) -> Iterator[tuple[str, list[MarkingCheck], list[str]]]:
    """For each case: the verdict, the check of each part of the marking, and the parts that it lacks."""

    def facts(marking: Marking, needs: Needs, protection: str = "") -> dict[str, object]:
        parts = {f"installed_{name}": getattr(marking, name) for name in NEEDS}
        if marking.surface_temperature:
            parts["installed_temperature_class"] = None
        needed = {name: getattr(needs, name) for name in ("zone", *NEEDS.values(), "iic_is_hydrogen")}
        return {**parts, **needed, "marked_temperature": marking.surface_temperature, "protection_type": protection}

    selected = _selected([facts(*case) for case in cases], matcher)
    types = [(row, it) for row, (marking, _) in enumerate(cases) for it in marking.protections]
    by_type = _selected([facts(*cases[row], it) for row, it in types], matcher)
    too_weak = {
        row: it
        for (row, it), suits in zip(types, by_type.column(Key(_AS, "protection_suits")).values, strict=True)
        if suits == 0
    }
    for row, (marking, needs) in enumerate(cases):
        marked = {name: getattr(marking, name) for name in NEEDS}
        if marking.surface_temperature:
            marked["temperature_class"] = f"{marking.surface_temperature - 273.15:.0f} degC"
        if marking.unprotected:
            marked = {"epl": marking.epl}
        checks = [_part(selected, row, name, text, marking, needs) for name, text in marked.items() if text]
        given = {NEEDS[name] for name, text in marked.items() if text}
        lacking = [
            name for name in NEEDS if name != "category" and NEEDS[name] not in given and not marking.unprotected
        ]
        if needs.zone == NON_HAZARDOUS:
            lacking = []
        elif row in too_weak:
            reason = f"protection Ex {too_weak[row]} does not reach EPL {needs.epl}, which {needs.where} needs"
            checks.append(_check("protection", too_weak[row], needs.epl, UNSUITABLE, reason))
        for name in lacking:
            reason = f"its {'EPL or category' if name == 'epl' else _WORDS[name]} is not stated; {_needed(name, needs)}"
            checks.append(_check(name, "", getattr(needs, NEEDS[name]), NOT_CHECKABLE, reason))
        if needs.zone != NON_HAZARDOUS:
            checks += [_check("marking", "", None, NOT_CHECKABLE, doubt.rstrip(".")) for doubt in marking.doubts]
        verdicts = {it.verdict for it in checks}
        verdict = next((it for it in (UNSUITABLE, NOT_CHECKABLE) if it in verdicts), SUITABLE)
        yield verdict, checks, lacking if needs.zone in HAZARDOUS else []


def _needed(name: str, needs: Needs) -> str:
    required = getattr(needs, NEEDS[name])
    return f"{needs.where} needs {_WORDS[NEEDS[name]]} {required}" if required else f"the place is {needs.place}"


def _check(name: str, installed: str, required: str | None, verdict: str, reason: str) -> MarkingCheck:
    rules = _selection_rules().rules
    cited = (rules.get(Key(_AS, f"{name}_suits")) or rules[Key(_AS, "epl_suits")])[0].citation
    return MarkingCheck(name, installed, required, verdict, reason, cited.document, cited.clause, cited.basis)


def _part(selected: Evaluation, row: int, name: str, installed: str, marking: Marking, needs: Needs) -> MarkingCheck:
    suits, required = selected.column(Key(_AS, f"{name}_suits")).values[row], getattr(needs, NEEDS[name])
    has = marking.unprotected or ("not certified for gas" if installed == "none" else f"{_WORDS[name]} {installed}")
    if suits == 0:
        verdict, reason = UNSUITABLE, f"{has}, but {_needed(name, needs)}"
    elif suits == 1 and NEEDS[name] not in needs.may_be_more:
        verdict, reason = SUITABLE, f"{has}; {_needed(name, needs)}"
    elif needs.zone in HAZARDOUS and not required:
        verdict, reason = NOT_CHECKABLE, f"{has}, but the {NEEDS[name]} that is needed here is unknown"
    elif suits == 1:
        verdict, reason = NOT_CHECKABLE, f"{has}, but the zone here, or that of another release near it, may need more"
    else:
        verdict, reason = NOT_CHECKABLE, f"{has} does not settle it: {_needed(name, needs)}"
    return _check(name, installed, required, verdict, reason)
