"""Checks the Ex markings of installed equipment against the zone in which it stands. The rules are in rules/common."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from zonetrace.engine.language.compile import load_pack
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Stated, Subjects, Values
from zonetrace.engine.running.matchers import Matcher
from zonetrace.engine.running.run import run
from zonetrace.kb.study.markings import MARKING_FIELDS, Marking, read_marking
from zonetrace.reports.equipment import NOT_CHECKABLE, SUITABLE, UNSUITABLE, EquipmentCheck, MarkingCheck
from zonetrace.reports.result import HAZARDOUS, NON_HAZARDOUS, ZONED, Result

from ..packs import domain
from .approvals import on_own_scale
from .needs import NEEDS, Needs, needs_of

MARKED_KINDS = tuple(kind for kind in ZONED if kind != "item")
"""The kinds of subject that may state the marking of installed equipment."""
_WORDS = {"category": "category", "epl": "EPL", "group": "group", "gas_group": "group", "temperature_class": "class"}
# The selection rules are the same for every kind, so all equipment is put to them as this one.
_AS = "location"


class _Judgement(NamedTuple):
    """An `EquipmentCheck` without its subject."""

    verdict: str
    markings: list[MarkingCheck]
    not_stated: list[str]


@cache
def _selection_rules() -> Pack:
    return load_pack(domain(), domain().shipped_packs / "common" / "installed-equipment")


def equipment_checks(result: Result, matcher: Matcher) -> list[EquipmentCheck]:
    checks: list[EquipmentCheck] = []
    for kind in MARKED_KINDS:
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


def _judged(cases: list[tuple[Marking, Needs]], matcher: Matcher) -> Iterator[_Judgement]:
    selected = _selected([_facts(*case) for case in cases], matcher)
    too_weak = _weak_protections(cases, matcher)
    for row, (marking, needs) in enumerate(cases):
        marked = _marked_parts(marking)
        checks = [_part(selected, row, name, text, marking, needs) for name, text in marked.items()]
        lacking = _lacking_parts(marking)
        if needs.zone != NON_HAZARDOUS:
            checks += _other_faults(marking, needs, too_weak.get(row), lacking)
        verdicts = {it.verdict for it in checks}
        verdict = next((it for it in (UNSUITABLE, NOT_CHECKABLE) if it in verdicts), SUITABLE)
        yield _Judgement(verdict, checks, lacking if needs.zone in HAZARDOUS else [])


def _facts(marking: Marking, needs: Needs, protection: str = "") -> dict[str, object]:
    """One case, as the selection rules read it."""
    parts = {f"installed_{name}": getattr(marking, name) for name in NEEDS}
    if marking.surface_temperature:
        parts["installed_temperature_class"] = None
    needed = {name: getattr(needs, name) for name in ("zone", *NEEDS.values(), "iic_is_hydrogen")}
    return {**parts, **needed, "marked_temperature": marking.surface_temperature, "protection_type": protection}


def _weak_protections(cases: list[tuple[Marking, Needs]], matcher: Matcher) -> dict[int, str]:
    """For each case that has one, a type of protection that does not reach the level needed."""
    types = [(row, it) for row, (marking, _) in enumerate(cases) for it in marking.protections]
    selected = _selected([_facts(*cases[row], it) for row, it in types], matcher)
    suits = selected.column(Key(_AS, "protection_suits")).values
    return {row: it for (row, it), its in zip(types, suits, strict=True) if its == 0}


def _marked_parts(marking: Marking) -> dict[str, str]:
    parts = {name: getattr(marking, name) for name in (("epl",) if marking.unprotected else NEEDS)}
    if marking.surface_temperature and not marking.unprotected:
        parts["temperature_class"] = f"{marking.surface_temperature - 273.15:.0f} degC"
    return {name: text for name, text in parts.items() if text}


def _lacking_parts(marking: Marking) -> list[str]:
    """A category will do for an EPL. What has no protection needs no further marking to be judged."""
    given = {NEEDS[name] for name in _marked_parts(marking)}
    return [] if marking.unprotected else [name for name in NEEDS if name != "category" and NEEDS[name] not in given]


def _other_faults(marking: Marking, needs: Needs, too_weak: str | None, lacking: list[str]) -> Iterator[MarkingCheck]:
    """Besides those of the parts that are marked."""
    if too_weak is not None:
        reason = f"protection Ex {too_weak} does not reach EPL {needs.epl}, which {needs.where} needs"
        yield _check("protection", too_weak, needs.epl, UNSUITABLE, reason)
    for name in lacking:
        reason = f"its {'EPL or category' if name == 'epl' else _WORDS[name]} is not stated; {_needed(name, needs)}"
        yield _check(name, "", getattr(needs, NEEDS[name]), NOT_CHECKABLE, reason)
    for doubt in marking.doubts:
        yield _check("marking", "", None, NOT_CHECKABLE, doubt.rstrip("."))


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
