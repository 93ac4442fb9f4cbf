"""The full trace of every zone, for the HTML report. A step that several subjects share is stored once."""

import re
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from zonetrace.engine.explaining.explanation import is_bookkeeping
from zonetrace.engine.explaining.steps import Step, TriedRow
from zonetrace.engine.language.pack import Citation
from zonetrace.engine.language.schema import Key
from zonetrace.engine.language.syntax import Read
from zonetrace.engine.running.evaluation import Cell, Status
from zonetrace.engine.running.expressions import Scope
from zonetrace.kb.vocabulary.outcomes import GAS_RATINGS

from ..result import NON_HAZARDOUS, Result
from ..text.tree import trial_lines
from .wording import typeset, typeset_terms

Route = tuple[str, ...] | int
"""The references that lead from a subject to the subject that it reads. For a member of a sum, this is the row."""

_COMPARED = re.compile(r" [<>=!]=? ")


class TraceStep(NamedTuple):
    """A step in words, without its subject."""

    shown: str
    status: Status
    citation: Citation | None = None
    matched: str = ""
    """The table row that gave the value, and why it matched."""
    formula: str = ""
    filled: str = ""
    others: tuple[str, ...] = ()
    """Why the other rows did not match."""
    note: str = ""
    parents: tuple[tuple[Key, Route], ...] = ()
    is_folded: bool = False
    """The page shows the parents of an internal step in its place."""


class FullTrace:
    def __init__(self, result: Result, passages: Collection[int] = ()) -> None:
        """Only `passages` are traced. Any other passage shows just its value, as its opening has the same steps."""
        self.result, self.evaluation, self._passages = result, result.evaluation, set(passages)
        self.steps: list[TraceStep] = []
        self.step_indexes: dict[Key, list[int]] = {}
        """For each fact and row: the index of its step, or -1 if no zone rests on it."""
        self.references = {
            kind: {name: rows.tolist() for name, rows in subjects.references.items()}
            for kind, subjects in self.evaluation.subjects.items()
        }
        self.roots = {kind: self._roots(kind) for kind in result.zoned_kinds}
        if passages:
            self.roots["passage"] = [
                keys if row in self._passages else () for row, keys in enumerate(self._roots("passage"))
            ]
        self._signature_ids: dict[Key, list[int]] = {}
        self._known: dict[tuple[Key, int | str], int] = {}
        self._worded: dict[tuple[Key, TraceStep], int] = {}
        # Steps are numbered as this depth-first walk meets them, and the numbers of the cited rules follow from that.
        pending = [(key, row) for roots in self.roots.values() for row, keys in enumerate(roots) for key in keys]
        while pending:
            key, row = pending.pop()
            if key not in self.step_indexes:
                self.step_indexes[key] = [-1] * self.evaluation.size(key.kind)
            if self.step_indexes[key][row] < 0:
                self.step_indexes[key][row] = self._index(key, row)
                pending += self.parents(key, row)

    def step(self, key: Key, row: int) -> TraceStep:
        return self.steps[self.step_indexes[key][row]]

    def parents(self, key: Key, row: int) -> list[tuple[Key, int]]:
        return [(parent, self._follow(key.kind, row, route)) for parent, route in self.step(key, row).parents]

    def citations(self) -> list[Citation]:
        """Each rule that was applied, once, from the inputs towards the zone."""
        order = self.result.pack.order
        first = {index: key for (key, _), index in self._known.items()}
        ranked = sorted(range(len(self.steps)), key=lambda index: order.get(first[index], -1))
        return list(dict.fromkeys(citation for index in ranked if (citation := self.steps[index].citation)))

    def _roots(self, kind: str) -> list[tuple[Key, ...]]:
        """The zone of each subject, and whatever else its line of the data sheet concludes."""
        result, size = self.result, self.evaluation.size(kind)

        def has_value(name: str) -> list[bool]:
            return [bool(value) for value in result.values(kind, name)]

        has_extent = [False] * size
        if (extent := Key(kind, "extent")) in result.pack.facts:
            has_extent = (self.evaluation.column(extent).status != Status.NOT_APPLICABLE).tolist()
        concluded = {
            "zone": [True] * size,
            "negligible_zone": has_value("negligible_zone"),
            "outer_zone": has_value("outer_zone"),
            "extent": has_extent,
            "whole_location": has_value("whole_location"),
            "shape_rise": has_value("shape_rise"),
            "reverse_zone": [zone not in (None, NON_HAZARDOUS) for zone in result.values(kind, "reverse_zone")],
        }
        if kind == "device":
            concluded |= {name: has_value(name) for name in GAS_RATINGS}
        return [tuple(Key(kind, name) for name, has in concluded.items() if has[row]) for row in range(size)]

    def _follow(self, kind: str, row: int, route: Route) -> int:
        if isinstance(route, int):
            return route
        for name in route:
            row, kind = self.references[kind][name][row], self.result.pack.domain.references(kind)[name]
        return row

    def _signatures(self, key: Key) -> list[int]:
        """A number for each subject. Two subjects share one only if everything that the step could print is equal."""
        evaluation, column, size = self.evaluation, self.evaluation.column(key), self.evaluation.size(key.kind)
        rules, scope = evaluation.pack.rules.get(key, ()), Scope(evaluation, key.kind, np.arange(size))
        parts: list[NDArray[Any]] = [column.values, column.by_rules, column.status, column.rule, column.row]
        parts += [] if column.unbounded is None else [column.unbounded, evaluation.stated_status(key)]
        for read in self._direct_reads(key):
            parts += [scope.values(read), scope.status(read), scope.targets(read) < 0]
        alone = np.isin(column.rule, [at for at, rule in enumerate(rules) if rule.aggregate] or [-2])
        if any(rule.aggregate for rule in rules):
            alone |= (column.rule < 0) & (column.status == Status.UNKNOWN)
        parts.append(np.where(alone, np.arange(size), -1))
        if stated := evaluation.stated(key):
            notes, numbers = np.zeros(size), dict[str, int]()
            for row, note in (*stated.origins.items(), *stated.reasons.items()):
                notes[row] = numbers.setdefault(note, len(numbers) + 1)
            parts.append(notes)
        matrix = np.ascontiguousarray(np.column_stack(parts), np.float64)
        matrix[np.isnan(matrix)] = np.inf
        rows = matrix.view(f"V{matrix.shape[1] * matrix.itemsize}").ravel()
        signatures: list[int] = np.unique(rows, return_inverse=True)[1].tolist()
        return signatures

    def _index(self, key: Key, row: int) -> int:
        if key.kind == "passage" and row not in self._passages:
            shown, status = self.evaluation.shown(key, row), Status(self.evaluation.column(key).status[row])
            if (key, shown) not in self._known:
                self._known[key, shown] = len(self.steps)
                is_internal = bool((rule := self.evaluation.rule_at(key, row)) and rule.is_internal)
                self.steps.append(TraceStep(typeset(shown), min(status, Status.DERIVED), is_folded=is_internal))
            return self._known[key, shown]
        if key not in self._signature_ids:
            self._signature_ids[key] = self._signatures(key)
        alike = key, self._signature_ids[key][row]
        if alike not in self._known:
            step = self.result.steps[Cell(key, row)]
            # An aggregate has a signature of its own for each subject, but most of those that are empty read alike.
            worded = _in_words(step, tuple(self._routes(step)))
            self._known[alike] = self._worded.setdefault((key, worded), len(self.steps))
            if self._known[alike] == len(self.steps):
                self.steps.append(worded)
        return self._known[alike]

    def _routes(self, step: Step) -> Iterator[tuple[Key, Route]]:
        key, row = step.cell
        reads = self._direct_reads(key)
        for parent in step.parents:
            paths = (read.path for read in reads if read.key == parent.key)
            yield (
                parent.key,
                next((path for path in paths if self._follow(key.kind, row, path) == parent.row), parent.row),
            )

    def _direct_reads(self, key: Key) -> list[Read]:
        """What the rules of a fact read outside any aggregate, or what a measure rests on."""
        pack = self.result.pack
        reads = [link.read for rule in pack.rules.get(key, ()) for link in rule.links if not link.gathering]
        return list(dict.fromkeys([*reads, *(read for node in pack.rests_on.get(key, ()) for read in node.reads())]))


def _in_words(step: Step, parents: tuple[tuple[Key, Route], ...]) -> TraceStep:
    shown = typeset(step.shown)
    if step.status >= Status.LOOKED_UP:
        notes = [f"{'Reason' if step.status == Status.OVERRIDDEN else 'From'}: {step.note}"] if step.note else []
        if step.by_rules and step.citation:
            notes.append(f"The rules give {typeset(step.by_rules)} ({step.citation.document} {step.citation.clause})")
        return TraceStep(shown, step.status, note=". ".join(note.rstrip(".") for note in notes), parents=parents)
    if step.rule and step.rule.is_internal:
        return TraceStep(shown, step.status, parents=parents, is_folded=is_bookkeeping(step))
    others = tuple(map(typeset, trial_lines([trial for trial in step.trials if trial.outcome != "matched"])))
    if aggregate := step.rule and step.rule.aggregate:
        filled = step.filled if aggregate.op == "call" else typeset_terms(step.filled)
    else:
        filled = typeset(step.filled)
    return TraceStep(
        shown,
        step.status,
        step.citation,
        typeset(_deciding(step.trials)),
        typeset(step.formula),
        "" if filled == shown else filled,
        others,
        typeset(step.note[:1].upper() + step.note[1:]),
        parents,
    )


def _deciding(trials: list[TriedRow]) -> str:
    """Why a table gave its result. For a catch-all row, this is why the earlier rows failed."""
    matched = next((trial for trial in trials if trial.outcome == "matched"), None)
    if matched and matched.because:
        condition = f"{matched.condition}: " if _COMPARED.search(matched.because) else ""
        return f"Row {matched.number}: {condition}{matched.because}"
    reasons = dict.fromkeys(
        f"{trial.because} (for {trial.result})" if _COMPARED.search(trial.because) else trial.because
        for trial in trials
        if trial.outcome == ("failed" if matched else "unknown")
    )
    if not matched:
        return f"Cannot tell: {'; '.join(reasons)}" if reasons else "No row holds" * bool(trials)
    return f"Row {matched.number}, as no other holds: {'; '.join(reasons)}" if reasons else ""
