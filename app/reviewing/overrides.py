"""Lists the results that a study sets in place of the rules, and finds by trial those that lower a zone."""

from collections.abc import Iterator

import numpy as np

from zonetrace.engine.language.printing import shown
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Mask, Status, Values
from zonetrace.reports.result import RELEASES, ZONED
from zonetrace.reports.review import Override

from ..what_if.ranks import zone_ranks
from ..what_if.trials import MOST_SUBJECTS_ONE_BY_ONE, Change, ScenarioRunner, Trial, size_of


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
    runner = ScenarioRunner(evaluation, ZONED)
    kinds = [key.kind for key in runner.zones]
    groups = removals
    if 2 * sum(len(it.rows) for it in removals) * size_of(runner.whole) <= MOST_SUBJECTS_ONE_BY_ONE:
        groups = [single for it in removals for single in it.one_by_one()]

    def others(group: Change) -> list[Change]:
        return [it.narrowed(~np.isin(it.rows, group.rows)) if it.key == group.key else it for it in removals]

    changes = [[], removals, *(removed for group in groups for removed in ([group], others(group)))]
    outcomes = _zones(runner, [Trial(runner.whole, it) for it in changes])
    with_all, with_none = next(outcomes), next(outcomes)
    for group, without_it, with_it_alone in zip(groups, outcomes, outcomes, strict=True):
        rises = {kind: (without_it[kind] > with_all[kind]) | (with_none[kind] > with_it_alone[kind]) for kind in kinds}
        if len(group.rows) == 1:
            yield group, np.array([any(it.any() for it in rises.values())])
        else:
            yield group, _near_a_rise(evaluation, group.key.kind, rises)[group.rows]


def _zones(runner: ScenarioRunner, trials: list[Trial]) -> Iterator[dict[str, Values]]:
    kinds = [key.kind for key in runner.zones]
    for copies in runner.run(trials):
        ranks = {kind: np.split(zone_ranks(copies.evaluation, kind), len(copies.trials)) for kind in kinds}
        yield from ({kind: ranks[kind][number] for kind in kinds} for number in range(len(copies.trials)))


def _near_a_rise(evaluation: Evaluation, kind: str, rises: dict[str, Mask]) -> Mask:
    """A subject's own zone rises, or that of a release which refers to it."""
    near = rises[kind].copy() if kind in rises else np.zeros(evaluation.size(kind), np.bool_)
    for release in RELEASES:
        for name, target in evaluation.pack.domain.written_references(release).items():
            if target == kind:
                rows = evaluation.subjects[release].references[name]
                near[rows[rises[release] & (rows >= 0)]] = True
    return near
