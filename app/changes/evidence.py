"""The causes of the disagreements between two methods, with the value and the formula that each method has."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from zonetrace.engine.explaining.differing_tests import Tests, filled, reads_of
from zonetrace.engine.explaining.paired_evaluations import reading_of
from zonetrace.engine.explaining.steps import formula_of
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.printing import shown
from zonetrace.engine.language.schema import Key
from zonetrace.engine.language.syntax import Node, Read
from zonetrace.engine.running.evaluation import Evaluation, Mask, Rows, Status, Values

from .causes import side_data
from .substitutions import COMPARED

_formula = lru_cache(maxsize=4096)(formula_of)


class Readings:
    """One fact of some subjects under one pack, with the numbers that went into each formula."""

    def __init__(self, evaluation: Evaluation, key: Key, rows: Rows, with_formulas: bool) -> None:
        self.pack, self.key = evaluation.pack, key
        self.entries: list[NDArray[Any]] = [np.full(len(rows), -1, np.int8)] * 4
        self.formulas: list[Node | None] = [None] * (len(rows) if with_formulas else 0)
        self.operands: dict[Read, Values] = {}
        if key in self.pack.facts:
            column = evaluation.column(key)
            self.entries = [array[rows] for array in (column.values, column.status, column.rule, column.row)]
            if with_formulas:
                self._find_formulas(evaluation, key, rows, np.arange(len(rows)), {key})

    def _find_formulas(self, evaluation: Evaluation, key: Key, rows: Rows, places: Rows, passed: set[Key]) -> None:
        """Where a rule only copies another fact of the subject, the formula of that fact is used."""
        column = evaluation.column(key)
        places = places[np.isin(column.status[rows[places]], (Status.DERIVED, Status.ASSUMED))]
        positions, matched = column.rule[rows[places]], column.row[rows[places]]
        for position, row in set(zip(positions.tolist(), matched.tolist(), strict=True)):
            node = self.pack.rules[key][position].rows[row].result if min(position, row) >= 0 else None
            if node is None or not reads_of(node):
                continue
            chosen = places[(positions == position) & (matched == row)]
            for place in chosen.tolist():
                self.formulas[place] = node
            if node.read and not node.read.path and node.read.key not in passed:
                self._find_formulas(evaluation, node.read.key, rows, chosen, passed | {node.read.key})
            for read in () if node.calculator else reads_of(node):
                values = np.append(evaluation.column(read.key).values, np.nan)
                self.operands[read] = values[evaluation.follow(key.kind, read.path, rows)]

    def __getitem__(self, at: int) -> dict[str, Any]:
        values, statuses, positions, rows = self.entries
        side = dict(_side(self.pack, self.key, values.item(at), statuses.item(at), positions.item(at), rows.item(at)))
        if self.formulas and (node := self.formulas[at]):
            side["formula"] = _formula(node)
            if node.args and not node.calculator:
                operands = [self.operands[read].item(at) for read in reads_of(node)]
                side["filled"] = filled(self.pack, node, tuple(operands))
        return side


Sides = tuple[Readings, Readings]


@lru_cache(maxsize=4096)
def _side(pack: Pack, key: Key, value: float, status: int, position: int, row: int) -> dict[str, Any]:
    return side_data(reading_of(pack, key, value, status, position, row))


@dataclass(frozen=True)
class Cause:
    """One fact as a cause of some of the disagreements. Each array has an entry for each of those."""

    nature: str
    """The nature of the substitution, or `untraced` for a part of the gap that no shared fact accounts for."""
    ids: Sequence[str]
    sides: Sides
    shares: Values
    receiver: int
    answers: Values | None
    observed: Values | None
    """The receiver's value of the fact in the trial: the alternative, or its own result from the other's inputs."""
    is_joint: bool = False


def _indices_among(chosen: Mask) -> NDArray[np.int32]:
    return np.where(chosen, np.cumsum(chosen) - 1, -1).astype(np.int32)


class Evidence:
    """The causes of the disagreements of two methods on one kind of subject."""

    def __init__(self, standards: tuple[str, str], kind: str, facts: Rows) -> None:
        self.standards, self.kind, self.facts = standards, kind, facts
        self.causes: list[tuple[NDArray[np.int32], Cause]] = []
        """Each cause comes with the index of every disagreement in its arrays, or -1."""
        self.tests: list[tuple[NDArray[np.int32], list[Tests]]] = []

    def add(self, chosen: Mask, cause: Cause) -> None:
        self.causes.append((_indices_among(chosen), cause))

    def add_tests(self, chosen: Mask, tests: list[Tests]) -> None:
        self.tests.append((_indices_among(chosen), tests))

    def data(self, at: int, subject: str) -> dict[str, Any]:
        fact = COMPARED[self.facts[at]]
        about = {"kind": self.kind, "subject": subject, "fact": fact, "standards": list(self.standards)}
        causes = [self._describe(cause, index, fact) for where, cause in self.causes if (index := where.item(at)) >= 0]
        tests = [side[index] for where, sides in self.tests if (index := where.item(at)) >= 0 for side in sides]
        return {**about, "causes": causes, "tests": tests or [[], []]}

    def _describe(self, cause: Cause, at: int, fact: str) -> dict[str, Any]:
        key, pack = cause.sides[0].key, cause.sides[cause.receiver].pack
        sides = [readings[at] for readings in cause.sides]
        trial: dict[str, Any] = {"standard": self.standards[cause.receiver], "together": cause.is_joint}
        for name, values, of_fact in (("gives", cause.answers, Key(self.kind, fact)), ("value", cause.observed, key)):
            if values is not None and (value := values.item(at)) == value:
                trial[name] = shown(pack.domain, pack.facts[of_fact], value)
        is_stated = any(side["status"] in ("given", "overridden", "looked-up") for side in sides)
        return {
            "why": "input" if is_stated else "rule",
            "kind": key.kind,
            "subject": cause.ids[at],
            "fact": key.name,
            "sides": sides,
            "nature": cause.nature,
            "share": round(cause.shares.item(at), 3),
            "trial": trial,
        }
