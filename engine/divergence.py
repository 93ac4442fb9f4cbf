"""Where two records part: the values behind a difference that the values before them do not account for."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .analysis.meaning import meaning, row_meaning
from .evaluate import Scope, truth_of
from .pack import Citation, Rule
from .parents import parents
from .printing import written
from .record import Mask, Record, Rows, Status
from .schema import Key
from .syntax import COMPARISONS, Node, Read

# Machines differ in the last digits.
_SAME = 1e-9
# Keeps the work for a long chain of rooms, or a crowded one, in proportion to its size.
_MOST_KEPT = 24


class Spot(NamedTuple):
    """One fact of one subject, named so that it can be found in either record."""

    key: Key
    subject: str


@dataclass(frozen=True, slots=True)
class Reading:
    """What one record holds at a spot."""

    value: float | str | None
    shown: str
    status: str
    rule: Rule | None = None
    citation: Citation | None = None


@dataclass(frozen=True, slots=True)
class Cause:
    spot: Spot
    why: str
    """input, rule, or subject where one record lacks the subject."""
    readings: tuple[Reading, Reading]


@dataclass(frozen=True, slots=True)
class Parting:
    causes: list[Cause]
    """Those nearest the inputs come first."""
    tests: tuple[list[str], list[str]]
    """For each record, the comparisons of quantities that turned the causes into another decision."""


class _Behind(NamedTuple):
    causes: tuple[Spot, ...]
    decisions: tuple[Spot, ...]


class Side:
    """One record, indexed for walking. It can serve in several divergences."""

    def __init__(self, record: Record) -> None:
        self.record = record
        rules = [rule for rivals in record.pack.rules.values() for rule in rivals]
        self.used = {*record.pack.rules, *(link.read.key for rule in rules for link in rule.links())}
        self._parents: dict[Key, list[tuple[Key, Rows, Rows]]] = {}
        self._truths: dict[Node, tuple[Mask, Mask]] = {}

    def row(self, spot: Spot) -> int | None:
        return self.record.subjects[spot.key.kind].row_of.get(spot.subject)

    def parents(self, spot: Spot) -> list[Spot]:
        record, key, row = self.record, spot.key, self.row(spot)
        if row is None or key not in record.pack.facts:
            return []
        if key not in self._parents:
            self._parents[key] = []
            for edges in parents(record, key, np.arange(record.size(key.kind))):
                order = np.argsort(edges.positions, kind="stable")
                starts = np.searchsorted(edges.positions[order], np.arange(record.size(key.kind) + 1))
                self._parents[key].append((edges.key, starts, edges.rows[order]))
        return [
            Spot(parent, record.subjects[parent.kind].ids[its])
            for parent, starts, rows in self._parents[key]
            for its in rows[starts[row] : starts[row + 1]].tolist()
        ]

    def reading(self, spot: Spot) -> Reading:
        record, key, row = self.record, spot.key, self.row(spot)
        if row is None or key not in record.pack.facts:
            return Reading(None, "absent", "absent")
        column, text = record.column(key), record.shown(key, row)
        status, number = Status(column.status[row]), float(column.values[row])
        value = None if math.isnan(number) else number if record.pack.facts[key].type.sort == "number" else text
        if status <= Status.UNKNOWN and key not in record.pack.rules:
            return Reading(None, "not stated", "no rule")
        rule = record.rule_at(key, row) if status < Status.LOOKED_UP else None
        return Reading(value, text, str(status), rule, rule.citation_of(int(column.row[row])) if rule else None)

    def tests(self, spot: Spot) -> Iterator[tuple[list[tuple[Key, int]], str]]:
        """The comparisons of quantities that a decision made, each with the facts and rows that it read."""
        record, key, row = self.record, spot.key, self.row(spot)
        rule = record.rule_at(key, row) if row is not None and key in record.pack.facts else None
        if rule is None or row is None:
            return
        matched, at = int(record.column(key).row[row]), np.array([row])

        def cell(read: Read) -> tuple[Key, int]:
            return read.key, int(record.follow(key.kind, read.path, at)[0]) if read.path else row

        def fill(name: Node, scaled: bool) -> str:
            return record.shown(*cell(name.reads()[0]), scaled)

        tried = [it.condition for it in rule.rows[: matched + 1]] + [it.result for it in rule.rows[matched:][:1]]
        for node in (test for condition in tried if condition for test in _comparisons(condition)):
            if node not in self._truths:
                with np.errstate(all="ignore"):
                    self._truths[node] = truth_of(node, Scope(record, key.kind, np.arange(record.size(key.kind))))
            true, false = self._truths[node]
            if true[row] or false[row]:
                text = f"{written(node)}: {written(node, fill)} is {str(bool(true[row])).lower()}"
                yield [cell(read) for read in node.reads()], text


def _comparisons(node: Node) -> Iterator[Node]:
    if node.op in COMPARISONS and node.args[0].type.sort == "number":
        yield node
    elif node.op in ("and", "or", "not"):
        for arg in node.args:
            yield from _comparisons(arg)


class Divergence:
    """Walks back from a difference in both records, and stops wherever they agree.

    With `in_both`, a cause counts only if both records rest on it, which suits two unrelated methods.
    """

    def __init__(self, one: Side, other: Side, in_both: bool = False) -> None:
        self.sides, self.in_both = (one, other), in_both
        self._behind: tuple[dict[Spot, _Behind], dict[Spot, _Behind]] = ({}, {})
        self._same: dict[Key, list[Mask]] = {}
        self._rewritten: dict[tuple[Rule | None, int, Rule | None, int], bool] = {}

    def parting(self, root: Spot) -> Parting:
        one, other = (self._walked(index, root) for index in (0, 1))
        spots = [it for it in one.causes if it in other.causes] if self.in_both else [*one.causes, *other.causes]
        causes = [
            Cause(spot, self._why(spot) or "input", (self.sides[0].reading(spot), self.sides[1].reading(spot)))
            for spot in dict.fromkeys(spots or [root])
        ]
        keys = {cause.spot.key for cause in causes}
        return Parting(causes, (self._tests(0, one, keys), self._tests(1, other, keys)))

    def _tests(self, index: int, behind: _Behind, causes: set[Key]) -> list[str]:
        found = [
            ({key for key, _ in read}, text)
            for spot in behind.decisions
            for read, text in self.sides[index].tests(spot)
            if not all(self.agrees(index, key)[row] for key, row in read)
        ]
        telling = [text for keys, text in found if keys & causes] or [text for _, text in found]
        return list(dict.fromkeys(telling))[-3:]

    def _is_shared(self, key: Key) -> bool:
        one, other = (side.record.pack.facts.get(key) for side in self.sides)
        return one is not None and other is not None and one.type == other.type

    def agrees(self, index: int, key: Key) -> Mask:
        """For each subject of one record, whether the other holds the same value of a fact."""
        if key not in self._same:
            self._same[key] = [self._agreement(*sides, key) for sides in (self.sides, self.sides[::-1])]
        return self._same[key][index]

    def _agreement(self, side: Side, other: Side, key: Key) -> Mask:
        ours, theirs = side.record.subjects[key.kind], other.record.subjects[key.kind]
        if not (self._is_shared(key) and theirs.ids):
            return np.zeros(len(ours.ids), np.bool_)
        rows = np.arange(len(ours.ids))
        if ours.ids != theirs.ids:
            rows = np.array([theirs.row_of.get(name, -1) for name in ours.ids], np.intp)
        mine, its = side.record.column(key), other.record.column(key)
        close = np.isclose(mine.values, its.values[rows], rtol=_SAME, atol=0)
        both_lack = (mine.status <= Status.UNKNOWN) & (mine.status == its.status[rows])
        same: Mask = (close | both_lack) & (rows >= 0)
        return same

    def _walked(self, index: int, root: Spot) -> _Behind:
        """Depth first without recursion, as a chain of rooms can be long."""
        side, known = self.sides[index], self._behind[index]
        entered: dict[Spot, list[Spot]] = {}
        pending = [root]
        while pending:
            spot = pending[-1]
            if spot in known:
                pending.pop()
            elif spot not in entered:
                entered[spot] = [it for it in side.parents(spot) if not self.agrees(index, it.key)[side.row(it)]]
                pending += [it for it in entered[spot] if it not in entered]
            else:
                known[pending.pop()] = self._joined(spot, [known[it] for it in entered[spot] if it in known])
        return known[root]

    def _joined(self, spot: Spot, earlier: list[_Behind]) -> _Behind:
        causes = list(dict.fromkeys(cause for behind in earlier for cause in behind.causes))
        decisions = list(dict.fromkeys(decision for behind in earlier for decision in behind.decisions))
        why = self._why(spot)
        if why == "subject":
            causes = [Spot(Key(spot.key.kind, ""), spot.subject)]
        elif why:
            causes.append(spot)
        facts = (side.record.pack.facts.get(spot.key) for side in self.sides)
        if any(fact and fact.type.sort != "number" for fact in facts):
            decisions.append(spot)
        return _Behind(tuple(causes[:_MOST_KEPT]), tuple(decisions[-_MOST_KEPT:]))

    def _why(self, spot: Spot) -> str:
        """What makes a differing value a cause in itself; nothing if it only follows from others."""
        rows = [row for side in self.sides if (row := side.row(spot)) is not None]
        if len(rows) < 2:
            return "subject"
        if not (self._is_shared(spot.key) and all(spot.key in side.used for side in self.sides)):
            return ""
        (one, row), (other, its) = ((side.record, at) for side, at in zip(self.sides, rows, strict=True))
        mine, theirs = one.column(spot.key), other.column(spot.key)
        if self.in_both and min(mine.status[row], theirs.status[its]) <= Status.UNKNOWN:
            return ""
        if max(mine.status[row], theirs.status[its]) >= Status.LOOKED_UP:
            return "input"
        ruled = (one.rule_at(spot.key, row), int(mine.row[row]), other.rule_at(spot.key, its), int(theirs.row[its]))
        if ruled not in self._rewritten:
            self._rewritten[ruled] = self._is_rewritten(spot.key, *ruled)
        return "rule" if self._rewritten[ruled] else ""

    def _is_rewritten(self, key: Key, rule: Rule | None, row: int, rival: Rule | None, its_row: int) -> bool:
        ours, theirs = ({meaning(it) for it in side.record.pack.rules.get(key, ())} for side in self.sides)
        if (rule is None or meaning(rule) in theirs) and (rival is None or meaning(rival) in ours):
            return False
        if rule and rival and min(row, its_row) >= 0:
            return row_meaning(rule.rows[row]) != row_meaning(rival.rows[its_row])
        return True
