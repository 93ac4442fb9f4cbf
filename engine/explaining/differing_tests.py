"""Finds the tests that made one evaluation decide otherwise than another."""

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
    """One fact, and for each subject under inquiry the row at which its search has arrived."""

    key: Key
    rows: Rows


class _Comparison(NamedTuple):
    node: Node
    holds: bool | None
    operands: Values
    """A row for each subject, in the order of `reads_of`."""


@dataclass(frozen=True)
class Tests:
    """The deciding tests of some subjects. It needs no evaluation, and puts them in words only on request."""

    pack: Pack
    plans: list[list[str | _Comparison]]
    plan_of: Rows
    place: Rows
    """Of each subject among those that share its plan."""

    def __getitem__(self, at: int) -> list[str]:
        place = self.place.item(at)
        tests = [
            test
            if isinstance(test, str)
            else _in_words(self.pack, test.node, test.holds, *test.operands[place].tolist())
            for test in self.plans[self.plan_of.item(at)]
        ]
        return list(dict.fromkeys(tests))


@lru_cache(maxsize=8192)
def _in_words(pack: Pack, node: Node, holds: bool | None, *operands: float) -> str:
    return f"{as_written(node)}: {filled(pack, node, operands)} is {_VERDICTS[holds]}"


def deciding_tests(pairing: Pairing, key: Key, rows: Rows) -> Tests:
    """Comparisons and conditions from the decisions behind a fact on which the two evaluations differ."""
    pack, plans = pairing.side.evaluation.pack, list[list[str | _Comparison]]([[]])
    plan_of, place = np.zeros(len(rows), np.intp), np.zeros(len(rows), np.intp)
    left = np.arange(len(rows) if key in pack.rules and pack.facts[key].type.sort != "number" else 0)
    while len(left):
        search = _Search(pairing, len(left))
        with np.errstate(all="ignore"):
            found = list(islice(search.behind(_Cells(key, rows[left])), _MOST_TESTS))
        alike = search.alike
        plan_of[left[alike]], place[left[alike]] = len(plans), np.arange(alike.sum())
        plans.append(
            [test if isinstance(test, str) else test._replace(operands=test.operands[alike]) for test in found]
        )
        left = left[~alike]
    return Tests(pack, plans, plan_of, place)


class _Search:
    """Follows the first subject's decisions, and keeps in `alike` the others for which every turn is the same."""

    def __init__(self, pairing: Pairing, size: int) -> None:
        self.pairing, self.side, self.evaluation = pairing, pairing.side, pairing.side.evaluation
        self.alike = np.ones(size, np.bool_)
        self._seen: set[tuple[Key, int]] = set()

    def _ask(self, answers: NDArray[Any]) -> Any:
        self.alike &= answers == answers[0]
        return answers.item(0)

    def behind(self, cells: _Cells) -> Iterator[str | _Comparison]:
        key, rows = cells
        if (key, rows.item(0)) in self._seen or len(self._seen) > _MOST_STEPS:
            return
        is_first, column = not self._seen, self.evaluation.column(key)
        self._seen.add((key, rows.item(0)))
        position, status = self._ask(column.rule[rows]), self._ask(column.status[rows])
        if position < 0 or status != Status.DERIVED:
            yield from [self._state(cells)] if status > Status.UNKNOWN else []
            return
        rule = self.evaluation.pack.rules[key][position]
        tests = self._gathered(cells) if rule.aggregate else self._tabled(cells, rule, is_first)
        first = next(tests, None)
        if first or not is_first:
            yield first or self._state(cells)
        yield from tests

    def _gathered(self, cells: _Cells) -> Iterator[str | _Comparison]:
        for key, readers, rows in self.side.edges(cells.key):
            if self.evaluation.pack.facts[key].type.sort != "number":
                differs = ~self.pairing.agrees(key)[rows]
                member = np.full(self.evaluation.size(cells.key.kind), -1)
                member[readers[differs][::-1]] = rows[differs][::-1]
                if self._ask(member[cells.rows] >= 0):
                    yield from self.behind(_Cells(key, member[cells.rows]))

    def _tabled(self, cells: _Cells, rule: Rule, is_first: bool) -> Iterator[str | _Comparison]:
        (key, rows), pairing = cells, self.pairing
        wanted, is_own = None, True
        if pairing.is_shared(key):
            wanted = self._ask(np.nan_to_num(pairing.theirs(key).values[rows], nan=-1))
            is_own = self._ask(pairing.rewritten(key)[rows])
        matched = self._ask(self.evaluation.column(key).row[rows])
        chosen, earlier = rule.rows[matched], () if rule.is_grid else rule.rows[:matched]
        # The rows that would have given the other's value are those whose failure matters.
        missed = [row for row in earlier if row.result.value == wanted]
        if not missed and not chosen.condition:
            # On a scale, the row just above is the nearest miss.
            missed = list(earlier[::-1] if self.evaluation.pack.facts[key].type.choices else earlier)
        nodes = [*(row.condition for row in missed), chosen.condition, chosen.result]
        atoms = [atom for node in nodes if node and reads_of(node) for atom in self._atoms(node, cells)]
        atoms.sort(key=lambda atom: self._rank(atom, cells))
        own = len(atoms)
        if rule.when and len(self.evaluation.pack.rules[key]) > 1:
            atoms += self._atoms(rule.when, cells)
        plain, is_told = [], False
        for at, atom in enumerate(atoms):
            if at == own and is_told:
                break
            read = self._read(atom, cells)
            differing = self._differing(read)
            if compares_quantities(atom):
                holds = self._holds(atom, cells)
                # That a quantity is not some special value, such as no air at all, tells nothing.
                if (holds or atom.op != "==") and (differing or (is_own and at < own)):
                    is_told = True
                    operands = [
                        np.append(self.evaluation.column(operand.key).values, np.nan)[operand.rows] for operand in read
                    ]
                    yield _Comparison(atom, holds, np.reshape(operands, (len(read), len(rows))).T)
            elif differing:
                for test in (test for operand in differing for test in self.behind(operand)):
                    is_told = True
                    yield test
            elif is_own and at < own:
                plain += [operand for operand in read if self._ask(operand.rows >= 0)]
        # A condition that both hold alike can still decide, where only one of them asks it.
        if (is_first and not is_told) or not rule.is_table or (missed and not chosen.condition and wanted is not None):
            yield from map(self._state, plain)

    def _rank(self, atom: Node, cells: _Cells) -> tuple[bool, bool, bool]:
        """A test on a fact for which each has another value tells the most; and then one on a quantity."""
        differing = self._differing(self._read(atom, cells)[:1])
        is_rival = any(
            self.pairing.is_shared(key) and not self._ask(np.isnan(self.pairing.theirs(key).values[rows]))
            for key, rows in differing
        )
        return not is_rival, not compares_quantities(atom), not differing

    def _read(self, node: Node, cells: _Cells) -> list[_Cells]:
        return [_Cells(read.key, self.side.targets(cells.key.kind, read)[cells.rows]) for read in reads_of(node)]

    def _differing(self, read: list[_Cells]) -> list[_Cells]:
        return [
            operand
            for operand in read
            if self._ask(operand.rows >= 0) and not self._ask(self.pairing.agrees(operand.key)[operand.rows])
        ]

    def _atoms(self, node: Node, cells: _Cells) -> Iterator[Node]:
        """The parts of a condition that gave it its verdict."""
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
        return True if self._ask(true[cells.rows]) else False if self._ask(false[cells.rows]) else None

    def _state(self, cells: _Cells) -> str:
        key, rows = cells
        column = self.evaluation.column(key)
        self._ask(np.nan_to_num(column.values[rows], nan=-1))
        is_assumed = self._ask(column.status[rows]) == Status.ASSUMED
        return f"{key.name} is {self.evaluation.shown(key, rows.item(0))}{' (assumed)' * is_assumed}"
