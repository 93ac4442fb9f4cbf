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
            self.entries = [it[rows] for it in (column.values, column.status, column.rule, column.row)]
            if with_formulas:
                self._find_formulas(evaluation, key, rows, np.arange(len(rows)), {key})

    def _find_formulas(self, evaluation: Evaluation, key: Key, rows: Rows, places: Rows, passed: set[Key]) -> None:
        """Where a rule only hands on another fact of the subject, the formula is that fact's."""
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


@lru_cache(maxsize=4096)
def _side(pack: Pack, key: Key, value: float, status: int, position: int, row: int) -> dict[str, Any]:
    return side_data(reading_of(pack, key, value, status, position, row))


@dataclass(frozen=True)
class Cause:
    """One fact as a cause of some of the disagreements. Its arrays run over those."""

    nature: str
    """As that of a loan; or untraced, for a part of the gap that no shared fact accounts for."""
    ids: Sequence[str]
    sides: tuple[Readings, Readings]
    shares: Values
    taker: int
    gives: Values | None
    seen: Values | None
    """The taker's value of the fact in the trial: the alternative, or its own result from the other's inputs."""
    is_joint: bool = False


def _places(chosen: Mask) -> NDArray[np.int32]:
    return np.where(chosen, np.cumsum(chosen) - 1, -1).astype(np.int32)


class Evidence:
    """The causes of the disagreements of two methods on one kind of subject."""

    def __init__(self, standards: tuple[str, str], kind: str, facts: Rows) -> None:
        self.standards, self.kind, self.facts = standards, kind, facts
        self.causes: list[tuple[NDArray[np.int32], Cause]] = []
        """Each with the place of every disagreement in its arrays, or -1."""
        self.tests: list[tuple[NDArray[np.int32], list[Tests]]] = []

    def add(self, chosen: Mask, cause: Cause) -> None:
        self.causes.append((_places(chosen), cause))

    def add_tests(self, chosen: Mask, tests: list[Tests]) -> None:
        self.tests.append((_places(chosen), tests))

    def data(self, at: int, subject: str) -> dict[str, Any]:
        fact = COMPARED[self.facts[at]]
        about = {"kind": self.kind, "subject": subject, "fact": fact, "standards": list(self.standards)}
        causes = [self._told(cause, place, fact) for places, cause in self.causes if (place := places.item(at)) >= 0]
        tests = [it[place] for places, both in self.tests if (place := places.item(at)) >= 0 for it in both] or [[], []]
        return {**about, "causes": causes, "tests": tests}

    def _told(self, cause: Cause, at: int, fact: str) -> dict[str, Any]:
        key, pack = cause.sides[0].key, cause.sides[cause.taker].pack
        sides = [it[at] for it in cause.sides]
        trial: dict[str, Any] = {"standard": self.standards[cause.taker], "together": cause.is_joint}
        for name, values, its_key in (("gives", cause.gives, Key(self.kind, fact)), ("value", cause.seen, key)):
            if values is not None and (value := values.item(at)) == value:
                trial[name] = shown(pack.domain, pack.facts[its_key], value)
        is_stated = any(it["status"] in ("given", "overridden", "looked-up") for it in sides)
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
