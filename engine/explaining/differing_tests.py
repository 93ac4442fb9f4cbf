"""Finds the tests that made two evaluations decide differently."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..language.pack import Pack, Rule
from ..language.printing import as_written, shown, written
from ..language.schema import Key
from ..language.syntax import Node, Read
from ..running.evaluation import Rows, Status, Values
from ..running.expressions import truth_of
from .canonical_rule import compares_quantities
from .paired_evaluations import Pairing

_MOST_TESTS = 4
# Ends the search along a long chain of subjects.
_MOST_STEPS = 40
_VERDICTS = {True: "true", False: "false", None: "unknown"}


@lru_cache(maxsize=8192)
def reads_of(node: Node) -> list[Read]:
    return list(dict.fromkeys(node.reads()))


@lru_cache(maxsize=8192)
def filled(pack: Pack, node: Node, operands: tuple[float, ...]) -> str:
    """An expression with values in place of names. `operands` are in the order of `reads_of`."""
    values = dict(zip(reads_of(node), operands, strict=True))

    def fill(name: Node, scaled: bool) -> str:
        assert name.read is not None
        return shown(pack.domain, pack.facts[name.read.key], values[name.read], scaled)

    return written(node, fill)


class _Cells(NamedTuple):
    """One fact, and the row that the search has reached for each subject."""

    key: Key
    rows: Rows


class _Comparison(NamedTuple):
    node: Node
    holds: bool | None
    operands: Values
    """A row for each subject, in the order of `reads_of`."""

    def text(self, pack: Pack, place: int) -> str:
        with_values = filled(pack, self.node, tuple(self.operands[place].tolist()))
        return f"{as_written(self.node)}: {with_values} is {_VERDICTS[self.holds]}"


@dataclass(frozen=True)
class Tests:
    """The deciding tests of some subjects. They are put into words on request, without the evaluation."""

    pack: Pack
    groups: list[list[str | _Comparison]]
    """The tests of each group of subjects that took the same path through the rules."""
    group_of: Rows
    place: Rows
    """The position of each subject within its group."""

    def __getitem__(self, at: int) -> list[str]:
        place = self.place.item(at)
        tests = self.groups[self.group_of.item(at)]
        return list(dict.fromkeys(test if isinstance(test, str) else test.text(self.pack, place) for test in tests))


def deciding_tests(pairing: Pairing, key: Key, rows: Rows) -> Tests:
    """Comparisons and conditions from the decisions behind a fact on which the two evaluations differ."""
    pack, groups = pairing.side.evaluation.pack, list[list[str | _Comparison]]([[]])
    group_of, place = np.zeros(len(rows), np.intp), np.zeros(len(rows), np.intp)
    left = np.arange(len(rows) if key in pack.rules and pack.facts[key].type.sort != "number" else 0)
    while len(left):
        search = _Search(pairing, len(left))
        with np.errstate(all="ignore"):
            found = list(islice(search.behind(_Cells(key, rows[left])), _MOST_TESTS))
        alike = search.alike
        group_of[left[alike]], place[left[alike]] = len(groups), np.arange(alike.sum())
        found = [test if isinstance(test, str) else test._replace(operands=test.operands[alike]) for test in found]
        groups.append(found)
        left = left[~alike]
    return Tests(pack, groups, group_of, place)


class _Search:
    """Follows the decisions of the first subject. `alike` marks the subjects that took the same branches."""

    def __init__(self, pairing: Pairing, size: int) -> None:
        self.pairing, self.side, self.evaluation = pairing, pairing.side, pairing.side.evaluation
        self.alike = np.ones(size, np.bool_)
        self._seen: set[tuple[Key, int]] = set()

    def _branch(self, answers: NDArray[Any]) -> Any:
        """Returns the first subject's answer, and drops from `alike` the subjects that answer differently."""
        self.alike &= answers == answers[0]
        return answers.item(0)

    def behind(self, cells: _Cells) -> Iterator[str | _Comparison]:
        key, rows = cells
        if (key, rows.item(0)) in self._seen or len(self._seen) > _MOST_STEPS:
            return
        is_first, column = not self._seen, self.evaluation.column(key)
        self._seen.add((key, rows.item(0)))
        position, status = self._branch(column.rule[rows]), self._branch(column.status[rows])
        if key in self.evaluation.pack.rests_on:
            yield from self._of_aggregate(cells)
            return
        if position < 0 or status != Status.DERIVED:
            yield from [self._value_text(cells)] if status > Status.UNKNOWN else []
            return
        rule = self.evaluation.pack.rules[key][position]
        tests = self._of_aggregate(cells) if rule.aggregate else self._of_rows(cells, rule, is_first)
        first = next(tests, None)
        if first or not (is_first or rule.is_internal):
            yield first or self._value_text(cells)
        yield from tests

    def _of_aggregate(self, cells: _Cells) -> Iterator[str | _Comparison]:
        for key, readers, rows in self.side.edges(cells.key):
            if self.evaluation.pack.facts[key].type.sort != "number":
                differs = ~self.pairing.agrees(key)[rows]
                member = np.full(self.evaluation.size(cells.key.kind), -1)
                member[readers[differs][::-1]] = rows[differs][::-1]
                if self._branch(member[cells.rows] >= 0):
                    yield from self.behind(_Cells(key, member[cells.rows]))

    def _of_rows(self, cells: _Cells, rule: Rule, is_first: bool) -> Iterator[str | _Comparison]:
        (key, rows), pairing = cells, self.pairing
        their_value, rule_differs = None, True
        if pairing.is_shared(key):
            their_value = self._branch(np.nan_to_num(pairing.theirs(key).values[rows], nan=-1))
            rule_differs = self._branch(pairing.rewritten(key)[rows])
        matched = self._branch(self.evaluation.column(key).row[rows])
        chosen, earlier = rule.rows[matched], () if rule.is_grid else rule.rows[:matched]
        # The failed rows that matter are those that would have given the other evaluation's value.
        missed = [row for row in earlier if row.result.value == their_value]
        if not missed and not chosen.condition:
            # On a scale, the row just above is the nearest miss.
            missed = list(earlier[::-1] if self.evaluation.pack.facts[key].type.choices else earlier)
        nodes = [*(row.condition for row in missed), chosen.condition, chosen.result]
        atoms = [atom for node in nodes if node and reads_of(node) for atom in self._atoms(node, cells)]
        atoms.sort(key=lambda atom: self._rank(atom, cells))
        row_atom_count = len(atoms)
        if rule.when and len(self.evaluation.pack.rules[key]) > 1:
            atoms += self._atoms(rule.when, cells)
        agreed, has_test = [], False
        for at, atom in enumerate(atoms):
            if at == row_atom_count and has_test:
                break
            read = self._operands(atom, cells)
            differing = self._differing(read)
            if compares_quantities(atom):
                holds = self._holds(atom, cells)
                # A failed test for a special value, such as no air at all, tells the reader nothing.
                if (holds or atom.op != "==") and (differing or (rule_differs and at < row_atom_count)):
                    has_test = True
                    values = [np.append(self.evaluation.column(fact).values, np.nan)[targets] for fact, targets in read]
                    yield _Comparison(atom, holds, np.reshape(values, (len(read), len(rows))).T)
            elif differing:
                for test in (test for operand in differing for test in self.behind(operand)):
                    has_test = True
                    yield test
            elif rule_differs and at < row_atom_count:
                agreed += [operand for operand in read if self._branch(operand.rows >= 0)]
        # A fact on which the evaluations agree can still decide, if only one of them tests it.
        fell_through = missed and not chosen.condition and their_value is not None
        if (is_first and not has_test) or not rule.is_table or fell_through:
            yield from (self._value_text(operand) for operand in agreed if not self._is_internal(operand.key))

    def _is_internal(self, key: Key) -> bool:
        return any(rule.is_internal for rule in self.evaluation.pack.rules.get(key, ()))

    def _rank(self, atom: Node, cells: _Cells) -> tuple[bool, bool, bool]:
        """Tests on a fact with a different known value in the other evaluation come first, then those on quantities."""
        differing = self._differing(self._operands(atom, cells)[:1])
        has_other_value = any(
            self.pairing.is_shared(key) and not self._branch(np.isnan(self.pairing.theirs(key).values[rows]))
            for key, rows in differing
        )
        return not has_other_value, not compares_quantities(atom), not differing

    def _operands(self, node: Node, cells: _Cells) -> list[_Cells]:
        scope = self.side.everyone[cells.key.kind]
        return [_Cells(read.key, scope.targets(read)[cells.rows]) for read in reads_of(node)]

    def _differing(self, read: list[_Cells]) -> list[_Cells]:
        return [
            operand
            for operand in read
            if self._branch(operand.rows >= 0) and not self._branch(self.pairing.agrees(operand.key)[operand.rows])
        ]

    def _atoms(self, node: Node, cells: _Cells) -> Iterator[Node]:
        """The parts of a condition that decided its verdict."""
        if node.op == "not":
            yield from self._atoms(node.args[0], cells)
        elif node.op in ("and", "or"):
            holds = self._holds(node, cells)
            for part in node.args:
                if self._holds(part, cells) is holds:
                    yield from self._atoms(part, cells)
        elif node.op != "probe":
            yield node

    def _holds(self, node: Node, cells: _Cells) -> bool | None:
        true, false = truth_of(node, self.side.everyone[cells.key.kind])
        return True if self._branch(true[cells.rows]) else False if self._branch(false[cells.rows]) else None

    def _value_text(self, cells: _Cells) -> str:
        key, rows = cells
        column = self.evaluation.column(key)
        self._branch(np.nan_to_num(column.values[rows], nan=-1))
        is_assumed = self._branch(column.status[rows]) == Status.ASSUMED
        return f"{key.name} is {self.evaluation.shown(key, rows.item(0))}{' (assumed)' * is_assumed}"
