"""Notes the stated inputs that affect no zone and no extent, such as the duration of a gas leak under iec-2015."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from zonetrace.engine.explaining.parents import parents
from zonetrace.engine.language.graphs import reachable
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.retired import retired_facts
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Mask, Status
from zonetrace.engine.running.findings import Finding
from zonetrace.reports.result import NOT_APPLICABLE, RELEASES, UNDETERMINED, Result

_VERDICTS = ("zone", "extent", "whole_location", "outer_zone", "shape")


def unused_inputs(result: Result) -> Iterator[Finding]:
    evaluation = result.evaluation
    stated = {key: given for key in _watched(result) if (given := _stated(evaluation, key)).any()}
    if not stated:
        return
    used = _used(evaluation, _with_dependents(result.pack, stated))
    for kind in dict.fromkeys(key.kind for key in stated):
        is_settled, ids = _is_settled(result, kind), result.ids(kind)
        unused: dict[int, list[str]] = defaultdict(list)
        for key in (key for key in stated if key.kind == kind):
            for row in np.flatnonzero(stated[key] & is_settled & ~used.get(key, np.False_)).tolist():
                unused[row].append(key.name)
        for row, names in sorted(unused.items()):
            message = f"Stated, but with no effect on any zone or extent under {result.pack.id}: {', '.join(names)}."
            yield Finding("input-not-used", "note", kind, ids[row], message)


def retired_inputs(result: Result) -> Iterator[Finding]:
    """A stated value of a retired fact may have changed a zone before, so it is a warning and not a note."""
    for kind, name in sorted(retired_facts(result.pack.domain).keys() - result.pack.facts.keys()):
        if (table := result.study.tables.get(kind)) and name in table.columns:
            message = (
                f"The stated {name} is no longer used, so the zones here may differ from those of an earlier release. "
                "CHANGELOG.md says what to state instead, under 'Retired names'."
            )
            for row in np.flatnonzero(~np.isnan(table.columns[name].values)).tolist():
                yield Finding("input-retired", "warning", kind, table.ids[row], message)


def _watched(result: Result) -> Iterator[Key]:
    for kind, facts in result.pack.domain.facts.items():
        yield from (Key(kind, name) for name, declaration in facts.items() if "noted_if_unused" in declaration)


def _stated(evaluation: Evaluation, key: Key) -> Mask:
    """Leaves out a bounded value, which has its own finding, and a safeguard that is stated to be absent."""
    if evaluation.stated(key) is None:
        return np.zeros(0, np.bool_)
    column = evaluation.column(key)
    given: Mask = column.status == Status.GIVEN
    return given & (column.values == 1) if evaluation.pack.facts[key].type.sort == "boolean" else given


def _is_settled(result: Result, kind: str) -> Mask:
    """False where any input may yet matter: a release with no verdict, or a location with such a source or none."""
    if kind in RELEASES:
        has_verdict = np.array([zone not in (UNDETERMINED, NOT_APPLICABLE) for zone in result.zones(kind)], np.bool_)
        has_verdict[list(result.missing(kind))] = False
        return has_verdict
    places = result.study.tables["source"].references["location"]
    settled, size = _is_settled(result, "source"), len(result.ids(kind))
    in_place: Mask = (np.bincount(places[settled], minlength=size) > 0) & (
        np.bincount(places[~settled], minlength=size) == 0
    )
    return in_place


def _with_dependents(pack: Pack, inputs: Iterable[Key]) -> set[Key]:
    """These facts, and every fact that may depend on them."""
    readers = defaultdict(list)
    for reader, reads in pack.reasons.items():
        for key in reads:
            readers[key].append(reader)
    return set(reachable(inputs, readers.__getitem__))


def _used(evaluation: Evaluation, among: set[Key]) -> dict[Key, Mask]:
    """For each of these facts, the subjects whose value affects some verdict.

    The search goes back through the stages a column at a time, because a graph of single values would be too large.
    """
    pack = evaluation.pack
    verdicts = (key for key in among & pack.rules.keys() if key.kind in RELEASES and key.name in _VERDICTS)
    used = {key: np.ones(evaluation.size(key.kind), np.bool_) for key in verdicts}
    pending = {key: rows.copy() for key, rows in used.items()}
    while pending:
        key = max(pending, key=lambda key: pack.order.get(key, -1))
        for edges in parents(evaluation, key, np.flatnonzero(pending.pop(key)), wanted=among.__contains__):
            size = evaluation.size(edges.key.kind)
            seen = used.setdefault(edges.key, np.zeros(size, np.bool_))
            if len(fresh := edges.rows[~seen[edges.rows]]):
                seen[fresh] = True
                pending.setdefault(edges.key, np.zeros(size, np.bool_))[fresh] = True
    return used
