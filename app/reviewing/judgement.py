"""Lists what a classification owes to judgement: overrides, assumptions and weakly founded rules."""

from collections.abc import Iterator

import numpy as np

from ..engine.explaining.provenance import Ground
from ..engine.language.printing import shown
from ..engine.language.schema import Key
from ..engine.running.evaluation import Evaluation, Mask, Status, Values
from ..equipment import KINDS
from ..equipment_needs import NEEDS
from ..reports.result import RELEASES, ZONED, Result
from ..reports.review import Assumed, Override, WeakRule
from ..what_if.ranks import zone_ranks
from ..what_if.trials import MOST_SUBJECTS_ONE_BY_ONE, Bench, Change, Trial, size_of

_WEAK_BASES = ("unconfirmed", "reconstructed")


def assumptions(result: Result) -> list[Assumed]:
    return [
        Assumed(str(it.key), it.value, it.ground.citation.clause, it.ground.citation.says.strip(), it.subjects)
        for it in result.assumptions
    ]


def weak_rules(result: Result) -> list[WeakRule]:
    """Behind each zone and extent, and behind the ratings of those that have equipment to check."""
    resting: dict[tuple[str, str, str], tuple[Ground, dict[str, None]]] = {}
    for kind in (*KINDS, *{"device"}.intersection(result.zoned_kinds)):
        size = len(result.ids(kind))
        behind = [(result.verdict_keys(kind), [kind != "location"] * size)]
        for part, need in NEEDS.items():
            behind.append(
                ([Key(kind, need)], [True] * size if kind == "device" else result.values(kind, f"installed_{part}"))
            )
        for keys, wanted in behind:
            if not any(wanted):
                continue
            sharing: dict[int, tuple[tuple[Ground, ...], list[str]]] = {}
            for subject, grounds, counts in zip(result.ids(kind), result.provenance.grounds(keys), wanted, strict=True):
                if counts:
                    sharing.setdefault(id(grounds), (grounds, []))[1].append(subject)
            for grounds, subjects in sharing.values():
                for it in (ground for ground in grounds if ground.citation.basis in _WEAK_BASES):
                    name = (it.citation.basis, it.citation.clause, it.rule.id)
                    resting.setdefault(name, (it, {}))[1].update(dict.fromkeys(subjects))
    return [
        WeakRule(
            rule,
            basis,
            it.citation.document,
            clause,
            it.citation.says.strip(),
            it.citation.check.strip(),
            sorted(subjects),
        )
        for wanted_basis in _WEAK_BASES
        for (basis, clause, rule), (it, subjects) in sorted(resting.items(), key=lambda pair: pair[0])
        if basis == wanted_basis
    ]


def overrides(evaluation: Evaluation) -> list[Override]:
    removals, found = list(_removals(evaluation)), []
    for removal, lowering in _lowering(evaluation, removals) if removals else ():
        key, fact = removal.key, evaluation.pack.facts[removal.key]
        column, stated = evaluation.column(key), evaluation.stated(key)
        for row, lowers in zip(removal.rows.tolist(), lowering.tolist(), strict=True):
            rule = evaluation.rule_at(key, row)
            found.append(
                Override(
                    kind=key.kind,
                    subject=evaluation.subjects[key.kind].ids[row],
                    fact=key.name,
                    value=evaluation.shown(key, row),
                    by_rules=shown(evaluation.pack.domain, fact, float(column.by_rules[row])) if rule else "",
                    reason=stated.reasons.get(row, "") if stated else "",
                    lowers_zone=lowers,
                    clause=rule.citation_of(int(column.row[row])).clause if rule else "",
                )
            )
    return sorted(found, key=lambda it: not it.lowers_zone)


def _removals(evaluation: Evaluation) -> Iterator[Change]:
    for kind, subjects in evaluation.subjects.items():
        for key in (Key(kind, name) for name in subjects.stated if "section" in evaluation.pack.domain.subjects[kind]):
            least = Status.GIVEN if evaluation.pack.facts[key].is_result else Status.OVERRIDDEN
            if len(rows := np.flatnonzero(evaluation.column(key).status >= least)):
                yield Change(key, rows, np.full(len(rows), np.nan))


def _lowering(evaluation: Evaluation, removals: list[Change]) -> Iterator[tuple[Change, Mask]]:
    """An override lowers a zone if one rises without it, or if one falls with it and no other.

    Both are asked, as two overrides may each hide what the other does. A large study asks once for each fact.
    """
    bench = Bench(evaluation, ZONED)
    groups = removals
    if 2 * sum(len(it.rows) for it in removals) * size_of(bench.whole) <= MOST_SUBJECTS_ONE_BY_ONE:
        groups = [single for it in removals for single in it.one_by_one()]

    def others(group: Change) -> list[Change]:
        return [it.narrowed(~np.isin(it.rows, group.rows)) if it.key == group.key else it for it in removals]

    changes = [[], removals, *(removed for group in groups for removed in ([group], others(group)))]
    outcomes = _zones(bench, [Trial(bench.whole, it) for it in changes])
    with_all, with_none = next(outcomes), next(outcomes)
    for group, without_it, with_it_alone in zip(groups, outcomes, outcomes, strict=True):
        rises = {kind: (without_it[kind] > with_all[kind]) | (with_none[kind] > with_it_alone[kind]) for kind in ZONED}
        if len(group.rows) == 1:
            yield group, np.array([any(it.any() for it in rises.values())])
        else:
            yield group, _near_a_rise(evaluation, group.key.kind, rises)[group.rows]


def _zones(bench: Bench, trials: list[Trial]) -> Iterator[dict[str, Values]]:
    for copies in bench.run(trials):
        ranks = {kind: np.split(zone_ranks(copies.evaluation, kind), len(copies.trials)) for kind in ZONED}
        yield from ({kind: ranks[kind][number] for kind in ZONED} for number in range(len(copies.trials)))


def _near_a_rise(evaluation: Evaluation, kind: str, rises: dict[str, Mask]) -> Mask:
    """A subject's own zone rises, or that of a release which refers to it."""
    near = rises[kind].copy() if kind in rises else np.zeros(evaluation.size(kind), np.bool_)
    for release in RELEASES:
        for name, target in evaluation.pack.domain.written_references(release).items():
            if target == kind:
                rows = evaluation.subjects[release].references[name]
                near[rows[rises[release] & (rows >= 0)]] = True
    return near
