"""Finds the inputs and rules that cause two revisions of an evaluation to differ."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..language.schema import Key
from ..running.evaluation import Cell, Mask, Rows, Status
from .differing_tests import Tests, deciding_tests
from .paired_evaluations import IndexedEvaluation, Pairing, Reading, is_same

# Keeps the work for a long chain of subjects, or a crowd of them, in proportion to its size.
_MOST_KEPT = 24
_WHY = ("", "input", "rule", "subject")


class Spot(NamedTuple):
    """A cause, named so that it can be found in either evaluation."""

    key: Key
    """A fact, or a reference that names another subject than before."""
    subject: str
    why: str
    """input, rule, or subject where one evaluation lacks the subject."""


@dataclass(frozen=True, slots=True)
class Parting:
    causes: list[tuple[Spot, tuple[Reading, Reading]]]
    """Those nearest the inputs come first."""
    tests: tuple[list[str], list[str]]
    """For each evaluation, the tests that turned the causes into another decision."""


class _Trail(NamedTuple):
    """For each row of a fact: why it is a cause, and its parents that differ, from `starts[row]` on."""

    why: NDArray[np.int8]
    starts: Rows
    keys: list[Key]
    which: NDArray[np.int16]
    rows: NDArray[np.int32]


class Walk(Pairing):
    """Goes back from a difference in one evaluation, and stops wherever the other agrees."""

    def __init__(self, side: IndexedEvaluation, other: IndexedEvaluation) -> None:
        super().__init__(side, other)
        self._trails: dict[Key, _Trail] = {}
        self._known: dict[Cell, tuple[Spot, ...]] = {}
        self._tests: dict[Key, tuple[Rows, Tests]] = {}

    def _why(self, key: Key) -> NDArray[np.int8]:
        """What makes each differing value a cause in itself; nothing if it only follows from others."""
        rows = self.counterparts(key.kind)
        why = np.zeros(len(rows), np.int8)
        if key not in self.side.evaluation.pack.facts:
            why[:] = _WHY.index("input")
        elif self.is_shared(key) and key in self.side.used and key in self.other.used:
            why[self.rewritten(key)] = _WHY.index("rule")
            stated = np.maximum(self.side.evaluation.column(key).status, self.theirs(key).status) >= Status.LOOKED_UP
            why[stated] = _WHY.index("input")
        why[rows < 0] = _WHY.index("subject")
        return why

    def _repointed(self, kind: str, name: str) -> tuple[Mask, Rows]:
        """The subjects whose reference names something else in the other evaluation, and the rows named there."""
        rows, ours = self.counterparts(kind), self.side.evaluation.subjects[kind].references[name]
        # An older record may not have this reference at all.
        if not (rows >= 0).any() or name not in self.other.evaluation.subjects[kind].references:
            return np.zeros(len(rows), np.bool_), np.full(len(rows), -1)
        theirs = self.other.evaluation.subjects[kind].references[name][rows]
        named = np.append(self.counterparts(self.side.evaluation.pack.domain.references(kind)[name]), -1)[ours]
        return (rows >= 0) & ((named != theirs) | ((ours < 0) != (theirs < 0))), theirs

    def _differing_parents(self, key: Key) -> Iterator[tuple[Key, Rows, Rows]]:
        """A subject that names another, or has joined another's members, reads other values though none changed."""
        evaluation = self.side.evaluation
        if key not in evaluation.pack.facts:
            return
        rules = evaluation.pack.rules.get(key, ())
        gathered = dict.fromkeys(
            gathering.members for rule in rules if rule.aggregate for gathering in rule.aggregate.gatherings
        )
        for parent, readers, rows in self.side.edges(key):
            differs = ~self.agrees(parent)[rows]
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

    def _trail(self, key: Key) -> _Trail:
        if key not in self._trails:
            keys, parts = [], [np.empty((3, 0), np.intp)]
            for number, (parent, readers, rows) in enumerate(self._differing_parents(key)):
                keys.append(parent)
                parts.append(np.stack([readers, np.full(len(rows), number), rows])[:, ~self.agrees(key)[readers]])
            readers, which, rows = (edges := np.concatenate(parts, axis=1))[:, np.argsort(edges[0], kind="stable")]
            starts = np.searchsorted(readers, np.arange(self.side.evaluation.size(key.kind) + 1))
            self._trails[key] = _Trail(self._why(key), starts, keys, which.astype(np.int16), rows.astype(np.int32))
        return self._trails[key]

    def behind(self, key: Key, subject: str) -> tuple[Spot, ...]:
        """Depth first without recursion, as a chain can be long."""
        if key not in self.side.evaluation.pack.facts:
            return ()
        root, known = Cell(key, self.side.evaluation.subjects[key.kind].row_of[subject]), self._known
        entered: dict[Cell, list[Cell]] = {}
        pending = [root]
        while pending:
            cell = pending[-1]
            if cell in known:
                pending.pop()
            elif cell not in entered:
                trail = self._trail(cell.key)
                part = slice(trail.starts[cell.row], trail.starts[cell.row + 1])
                pairs = zip(trail.which[part].tolist(), trail.rows[part].tolist(), strict=True)
                entered[cell] = [Cell(trail.keys[which], row) for which, row in pairs]
                pending += [parent for parent in entered[cell] if parent not in entered]
            else:
                known[pending.pop()] = self._joined(
                    cell, [known[parent] for parent in entered[cell] if parent in known]
                )
        found = known[root]
        # What others may share is kept; the root's own steps would only fill the memory.
        for cell in entered:
            if cell.row == root.row and cell.key.kind == key.kind and cell != root:
                del known[cell]
        return found

    def tests(self, key: Key, subject: str) -> list[str]:
        """For a subject on which the two differ. They are found for all such subjects at once."""
        if key not in self._tests:
            rows = np.flatnonzero(~self.agrees(key))
            self._tests[key] = rows, deciding_tests(self, key, rows)
        rows, tests = self._tests[key]
        return tests[int(np.searchsorted(rows, self.side.evaluation.subjects[key.kind].row_of[subject]))]

    def _joined(self, cell: Cell, earlier: list[tuple[Spot, ...]]) -> tuple[Spot, ...]:
        why = _WHY[self._trails[cell.key].why[cell.row]]
        if len(earlier) == 1 and not why:
            return earlier[0]
        causes = list(dict.fromkeys(cause for behind in earlier for cause in behind))
        if why:
            spot = Spot(cell.key, self.side.evaluation.subjects[cell.key.kind].ids[cell.row], why)
            causes = [spot._replace(key=Key(cell.key.kind, ""))] if why == "subject" else [*causes, spot]
        return tuple(causes[:_MOST_KEPT])


class Divergence:
    def __init__(self, one: IndexedEvaluation, other: IndexedEvaluation) -> None:
        self.walks = Walk(one, other), Walk(other, one)

    def parting(self, keys: list[Key], subject: str) -> Parting:
        """The causes of some facts of one subject, and the tests behind the first of them."""
        first, second = self.walks
        spots: list[Spot] = []
        for key in keys:
            behind = [*first.behind(key, subject), *second.behind(key, subject)]
            spots += behind or [Spot(key, subject, "rule")]
        causes = [
            (spot, (first.side.reading(spot.key, spot.subject), second.side.reading(spot.key, spot.subject)))
            for spot in dict.fromkeys(spots)
        ]
        one, other = (walk.tests(keys[0], subject) for walk in self.walks)
        return Parting(causes, (one, other) if one != other else ([], []))
