"""Finds the inputs and rules that cause two evaluations to differ."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..language.pack import Rule
from ..language.schema import Key
from ..running.evaluation import Mask, Rows, Status
from .meaning import meaning, row_meaning
from .sides import Reading, Side
from .steps import Cell

# Machines differ in the last digits.
_SAME = 1e-9
# Keeps the work for a long chain of subjects, or a crowd of them, in proportion to its size.
_MOST_KEPT = 24
_MOST_TESTS = 3
_WHY = ("", "input", "rule", "subject")


class Spot(NamedTuple):
    """A cause, named so that it can be found in either evaluation."""

    key: Key
    subject: str
    why: str
    """input, rule, or subject where one evaluation lacks the subject."""


@dataclass(frozen=True, slots=True)
class Parting:
    causes: list[tuple[Spot, tuple[Reading, Reading]]]
    """Those nearest the inputs come first."""
    tests: tuple[list[str], list[str]]
    """For each evaluation, the comparisons of quantities that turned the causes into another decision."""


class _Behind(NamedTuple):
    causes: tuple[Spot, ...]
    decisions: tuple[Cell, ...]


class _Trail(NamedTuple):
    """For each row of a fact: why it is a cause, and its parents that differ, from `starts[row]` on."""

    why: NDArray[np.int8]
    starts: Rows
    keys: list[Key]
    which: NDArray[np.int16]
    rows: NDArray[np.int32]


class Walk:
    """Goes back from a difference in one evaluation, and stops wherever the other agrees."""

    def __init__(self, side: Side, other: Side, in_both: bool) -> None:
        self.side, self.other, self.in_both = side, other, in_both
        self._counterparts: dict[str, Rows] = {}
        self._agreements: dict[Key, Mask] = {}
        self._trails: dict[Key, _Trail] = {}
        self._known: dict[Cell, _Behind] = {}

    def counterparts(self, kind: str) -> Rows:
        if kind not in self._counterparts:
            ours, theirs = self.side.evaluation.subjects[kind], self.other.evaluation.subjects[kind]
            self._counterparts[kind] = np.array([theirs.row_of.get(name, -1) for name in ours.ids], np.intp)
        return self._counterparts[kind]

    def _is_shared(self, key: Key) -> bool:
        one, other = (side.evaluation.pack.facts.get(key) for side in (self.side, self.other))
        return (
            one is not None
            and other is not None
            and one.type == other.type
            and self.other.evaluation.size(key.kind) > 0
        )

    def agrees(self, key: Key) -> Mask:
        """For each subject, whether the other evaluation holds the same value of a fact."""
        if key not in self._agreements:
            rows = self.counterparts(key.kind)
            same = np.zeros(len(rows), np.bool_)
            if self._is_shared(key):
                mine, its = self.side.evaluation.column(key), self.other.evaluation.column(key)
                both_lack = (mine.status <= Status.UNKNOWN) & (mine.status == its.status[rows])
                same = (np.isclose(mine.values, its.values[rows], rtol=_SAME, atol=0) | both_lack) & (rows >= 0)
            self._agreements[key] = same
        return self._agreements[key]

    def _why(self, key: Key) -> NDArray[np.int8]:
        """What makes each differing value a cause in itself; nothing if it only follows from others."""
        rows = self.counterparts(key.kind)
        why = np.zeros(len(rows), np.int8)
        if self._is_shared(key) and key in self.side.used and key in self.other.used:
            mine, its = self.side.evaluation.column(key), self.other.evaluation.column(key)
            ruled = np.column_stack([mine.rule, mine.row, its.rule[rows], its.row[rows]])
            distinct, which = np.unique(ruled, axis=0, return_inverse=True)
            rewritten = np.array([self._is_rewritten(key, *it) for it in distinct.tolist()], np.bool_)
            why[rewritten[which.ravel()]] = _WHY.index("rule")
            why[np.maximum(mine.status, its.status[rows]) >= Status.LOOKED_UP] = _WHY.index("input")
            why[self.in_both & (np.minimum(mine.status, its.status[rows]) <= Status.UNKNOWN)] = 0
        why[rows < 0] = _WHY.index("subject")
        return why

    def _is_rewritten(self, key: Key, position: int, row: int, its_position: int, its_row: int) -> bool:
        ours, theirs = (side.evaluation.pack.rules.get(key, ()) for side in (self.side, self.other))
        rule, rival = ours[position] if position >= 0 else None, theirs[its_position] if its_position >= 0 else None
        if _is_among(rule, theirs) and _is_among(rival, ours):
            return False
        if rule and rival and min(row, its_row) >= 0:
            return row_meaning(rule.rows[row]) != row_meaning(rival.rows[its_row])
        return True

    def _trail(self, key: Key) -> _Trail:
        if key not in self._trails:
            keys, parts = [], [np.empty((3, 0), np.intp)]
            for number, (parent, readers, rows) in enumerate(self.side.edges(key)):
                differs = ~self.agrees(parent)[rows] & ~self.agrees(key)[readers]
                keys.append(parent)
                parts.append(np.stack([readers, np.full(len(rows), number), rows])[:, differs])
            readers, which, rows = (edges := np.concatenate(parts, axis=1))[:, np.argsort(edges[0], kind="stable")]
            starts = np.searchsorted(readers, np.arange(self.side.evaluation.size(key.kind) + 1))
            self._trails[key] = _Trail(self._why(key), starts, keys, which.astype(np.int16), rows.astype(np.int32))
        return self._trails[key]

    def behind(self, key: Key, subject: str) -> _Behind:
        """Depth first without recursion, as a chain can be long."""
        if key not in self.side.evaluation.pack.facts:
            return _Behind((), ())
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
                pending += [it for it in entered[cell] if it not in entered]
            else:
                known[pending.pop()] = self._joined(cell, [known[it] for it in entered[cell] if it in known])
        found = known[root]
        # What others may share is kept; the root's own steps would only fill the memory.
        for cell in entered:
            if cell.row == root.row and cell.key.kind == key.kind:
                del known[cell]
        return found

    def _joined(self, cell: Cell, earlier: list[_Behind]) -> _Behind:
        evaluation, why = self.side.evaluation, _WHY[self._trails[cell.key].why[cell.row]]
        decides = evaluation.pack.facts[cell.key].type.sort != "number"
        if len(earlier) == 1 and not why and not decides:
            return earlier[0]
        causes = list(dict.fromkeys(cause for behind in earlier for cause in behind.causes))
        decisions = [*dict.fromkeys(it for behind in earlier for it in behind.decisions), *[cell] * decides]
        if why:
            spot = Spot(cell.key, evaluation.subjects[cell.key.kind].ids[cell.row], why)
            causes = [spot._replace(key=Key(cell.key.kind, ""))] if why == "subject" else [*causes, spot]
        return _Behind(tuple(causes[:_MOST_KEPT]), tuple(decisions[-_MOST_KEPT:]))

    def tests(self, behind: _Behind, causes: set[Key]) -> list[str]:
        """Those made on values that differ; and of these, the ones that read a cause, if any does."""
        with np.errstate(all="ignore"):
            made = [test for cell in behind.decisions for test in self.side.tests(cell)]
        differing = [it for it in made if not all(self.agrees(key)[row] for key, row in it.cells.values())]
        telling = [it for it in differing if any(read.key in causes for read in it.cells)] or differing
        distinct = {(test.node, *test.cells.values()): test for test in telling}
        return [self.side.words(test) for test in list(distinct.values())[-_MOST_TESTS:]]


def _is_among(rule: Rule | None, rules: tuple[Rule, ...]) -> bool:
    return rule is None or meaning(rule) in {meaning(it) for it in rules}


class Divergence:
    """With `in_both`, a cause counts only if both evaluations rest on it, which suits two unrelated methods."""

    def __init__(self, one: Side, other: Side, in_both: bool = False) -> None:
        self.walks, self.in_both = (Walk(one, other, in_both), Walk(other, one, in_both)), in_both

    def parting(self, key: Key, subject: str) -> Parting:
        first, second = self.walks
        one, other = first.behind(key, subject), second.behind(key, subject)
        spots = [it for it in one.causes if it in other.causes] if self.in_both else [*one.causes, *other.causes]
        causes = [
            (spot, (first.side.reading(spot.key, spot.subject), second.side.reading(spot.key, spot.subject)))
            for spot in dict.fromkeys(spots or [Spot(key, subject, "rule" if self.in_both else "input")])
        ]
        keys = {spot.key for spot, _ in causes}
        return Parting(causes, (first.tests(one, keys), second.tests(other, keys)))
