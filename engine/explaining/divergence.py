"""Finds the inputs and rules that cause two revisions of an evaluation to differ."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import filterfalse
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..language.graphs import postorder
from ..language.schema import Key
from ..language.syntax import Node, Read
from ..running.evaluation import Cell, Mask, Rows, Status
from .differing_tests import Tests, deciding_tests
from .paired_evaluations import IndexedEvaluation, Pairing, Reading, is_same

# This limit keeps the work linear in the number of subjects, even along a long chain.
_MOST_CAUSES = 24
_MOST_PASSES = 4
_WHY = ("", "input", "rule", "subject")


class TracedCause(NamedTuple):
    """A cause. Its subject is given by id, so that it can be found in either evaluation."""

    key: Key
    """A fact, or a reference that points at different subjects in the two evaluations."""
    subject: str
    why: str
    """input, rule, or subject where one evaluation lacks the subject."""


@dataclass(frozen=True, slots=True)
class Causes:
    causes: list[tuple[TracedCause, tuple[Reading, Reading]]]
    """The causes nearest the inputs come first."""
    tests: tuple[list[str], list[str]]
    """For each evaluation, the tests by which the causes led to a different decision."""


class _DifferingParents(NamedTuple):
    """For each row of a fact, the parents that differ. They begin at `starts[row]` in `key_indexes` and `rows`."""

    why: NDArray[np.int8]
    starts: Rows
    keys: list[Key]
    key_indexes: NDArray[np.int16]
    rows: NDArray[np.int32]


def _probed(node: Node) -> list[Read]:
    is_probe = node.op == "probe" and node.text in ("given", "assumed")
    return node.reads() if is_probe else [read for arg in node.args for read in _probed(arg)]


class CauseTracer(Pairing):
    """Traces a difference back through one evaluation, and stops wherever the other evaluation agrees."""

    def __init__(self, side: IndexedEvaluation, other: IndexedEvaluation) -> None:
        super().__init__(side, other)
        self._parents: dict[Key, _DifferingParents] = {}
        self._causes: dict[Cell, tuple[TracedCause, ...]] = {}
        self._tests: dict[Key, tuple[Rows, Tests]] = {}

    def _why(self, key: Key) -> NDArray[np.int8]:
        """For each row, an index into _WHY. It is 0 where a difference would only follow from the parents."""
        rows = self.counterparts(key.kind)
        why = np.zeros(len(rows), np.int8)
        if key not in self.side.evaluation.pack.facts:
            why[:] = _WHY.index("input")
        elif self.is_shared(key) and key in self.side.used and key in self.other.used:
            why[self.rewritten(key)] = _WHY.index("rule")
            stated = np.maximum(self.side.evaluation.column(key).status, self.theirs(key).status) >= Status.LOOKED_UP
            why[stated] = _WHY.index("input")
        # A routed subject that only one evaluation has is an effect. Its parents lead to the cause.
        why[rows < 0] = 0 if self._is_routed(key.kind) else _WHY.index("subject")
        return why

    def _is_routed(self, kind: str) -> bool:
        return kind in self.side.evaluation.pack.domain.routed_kinds

    def _repointed(self, kind: str, name: str) -> tuple[Mask, Rows]:
        """The subjects whose reference points elsewhere in the other evaluation, and the rows pointed at there."""
        rows, ours = self.counterparts(kind), self.side.evaluation.subjects[kind].references[name]
        # An older record may not have this reference at all.
        is_shared = (rows >= 0).any() and name in self.other.evaluation.subjects[kind].references
        if not is_shared or self._is_routed(kind):
            return np.zeros(len(rows), np.bool_), np.full(len(rows), -1)
        theirs = self.other.evaluation.subjects[kind].references[name][rows]
        named = np.append(self.counterparts(self.side.evaluation.pack.domain.references(kind)[name]), -1)[ours]
        return (rows >= 0) & ((named != theirs) | ((ours < 0) != (theirs < 0))), theirs

    def _differing_edges(self, key: Key) -> Iterator[tuple[Key, Rows, Rows]]:
        """A changed reference is a parent too: a subject then reads other values, although no value has changed."""
        evaluation = self.side.evaluation
        if key not in evaluation.pack.facts:
            return
        rules = evaluation.pack.rules.get(key, ())
        gatherings = (gathering for rule in rules if rule.aggregate for gathering in rule.aggregate.gatherings)
        gathered = dict.fromkeys(gathering.members for gathering in gatherings)
        probed = {read.key for rule in rules if rule.when for read in _probed(rule.when)}
        for parent, readers, rows in self.side.edges(key):
            differs = ~self.agrees(parent)[rows]
            if parent in probed and self.is_shared(parent):
                # A rule may ask whether a value was stated, and so change when the study only states its default.
                statuses = evaluation.column(parent).status, self.theirs(parent).status
                differs |= np.not_equal(*(status[rows] >= Status.GIVEN for status in statuses))
            for name, target in evaluation.pack.domain.references(key.kind).items():
                if target == parent.kind and self.is_shared(parent):
                    moved, theirs = self._repointed(key.kind, name)
                    moved = moved[readers] & (evaluation.subjects[key.kind].references[name][readers] == rows)
                    there = np.append(self.other.evaluation.column(parent).values, np.nan)[theirs[readers]]
                    matters = moved & ~is_same(evaluation.column(parent).values[rows], there)
                    yield Key(key.kind, name), readers[matters], readers[matters]
                    differs &= ~moved
            for members in (members for members in gathered if members.kind == parent.kind):
                joined = self._repointed(*members)[0][rows]
                yield Key(*members), readers[joined], rows[joined]
            yield parent, readers[differs], rows[differs]
        if self._is_routed(key.kind):
            yield from self._route_edges(key)

    def _route_edges(self, key: Key) -> Iterator[tuple[Key, Rows, Rows]]:
        """A measure follows from the inputs that the router read, and all else of a new subject from its measures."""
        evaluation, pack = self.side.evaluation, self.side.evaluation.pack
        if key not in pack.rests_on:
            new = np.flatnonzero(self.counterparts(key.kind) < 0)
            yield from ((measure, new, new) for measure in pack.rests_on if measure.kind == key.kind)
            return
        inputs = [read for read in pack.domain.routed_from if read in pack.facts and not pack.facts[read].is_result]
        for name, target in pack.domain.references(key.kind).items():
            rows = evaluation.subjects[key.kind].references[name]
            for parent in (read for read in inputs if read.kind == target):
                readers = np.flatnonzero(~np.append(self.agrees(parent), True)[rows])
                yield parent, readers, rows[readers]

    def _index_parents(self, key: Key) -> _DifferingParents:
        keys, parts = [], [np.empty((3, 0), np.intp)]
        for index, (parent, readers, rows) in enumerate(self._differing_edges(key)):
            keys.append(parent)
            parts.append(np.stack([readers, np.full(len(rows), index), rows])[:, ~self.agrees(key)[readers]])
        readers, indexes, rows = (edges := np.concatenate(parts, axis=1))[:, np.argsort(edges[0], kind="stable")]
        starts = np.searchsorted(readers, np.arange(self.side.evaluation.size(key.kind) + 1))
        return _DifferingParents(self._why(key), starts, keys, indexes.astype(np.int16), rows.astype(np.int32))

    def _parents_of(self, cell: Cell) -> list[Cell]:
        parents = self._parents.get(cell.key) or self._parents.setdefault(cell.key, self._index_parents(cell.key))
        span = range(parents.starts.item(cell.row), parents.starts.item(cell.row + 1))
        return [Cell(parents.keys[parents.key_indexes.item(at)], parents.rows.item(at)) for at in span]

    def causes(self, key: Key, subject: str) -> tuple[TracedCause, ...]:
        if key not in self.side.evaluation.pack.facts:
            return ()
        root, known = Cell(key, self.side.evaluation.subjects[key.kind].row_of[subject]), self._causes
        if root in known:
            return known[root]
        cells = postorder([root], lambda cell: filterfalse(known.__contains__, reversed(self._parents_of(cell))))
        for done in range(_MOST_PASSES):
            # Gas may come back to where it started, and a step in such a ring is met before one of its parents.
            is_complete, has_grown = True, False
            for cell in cells:
                parents, before = self._parents_of(cell), len(known.get(cell, ()))
                inherited = [known[parent] for parent in parents if parent in known]
                known[cell] = self._merged(cell, inherited)
                is_complete, has_grown = (
                    is_complete and len(inherited) == len(parents),
                    has_grown or len(known[cell]) > before,
                )
            if not has_grown or (is_complete and not done):
                break
        # Keep only what other subjects may share. The steps of the root's own subject would just fill memory.
        for cell in cells[:-1]:
            if cell.row == root.row and cell.key.kind == key.kind:
                del known[cell]
        return known[root]

    def tests(self, key: Key, subject: str) -> list[str]:
        """The deciding tests of a subject on which the evaluations differ. All such subjects are searched at once."""
        if key not in self._tests:
            rows = np.flatnonzero(~self.agrees(key))
            self._tests[key] = rows, deciding_tests(self, key, rows)
        rows, tests = self._tests[key]
        return tests[int(np.searchsorted(rows, self.side.evaluation.subjects[key.kind].row_of[subject]))]

    def _merged(self, cell: Cell, inherited: list[tuple[TracedCause, ...]]) -> tuple[TracedCause, ...]:
        why = _WHY[self._parents[cell.key].why[cell.row]]
        if len(inherited) == 1 and not why:
            return inherited[0]
        causes = list(dict.fromkeys(cause for of_parent in inherited for cause in of_parent))
        if why:
            cause = TracedCause(cell.key, self.side.evaluation.subjects[cell.key.kind].ids[cell.row], why)
            causes = [cause._replace(key=Key(cell.key.kind, ""))] if why == "subject" else [*causes, cause]
        return tuple(causes[:_MOST_CAUSES])


class Divergence:
    def __init__(self, one: IndexedEvaluation, other: IndexedEvaluation) -> None:
        self.walks = CauseTracer(one, other), CauseTracer(other, one)

    def trace(self, keys: list[Key], subject: str) -> Causes:
        """The causes of some facts of one subject, and the tests behind the first of them."""
        first, second = self.walks
        traced: list[TracedCause] = []
        for key in keys:
            traced += [*first.causes(key, subject), *second.causes(key, subject)] or [TracedCause(key, subject, "rule")]
        causes = [
            (cause, (first.side.reading(cause.key, cause.subject), second.side.reading(cause.key, cause.subject)))
            for cause in dict.fromkeys(traced)
        ]
        one, other = (walk.tests(keys[0], subject) for walk in self.walks)
        return Causes(causes, (one, other) if one != other else ([], []))
