"""Indexes one evaluation for comparison with another: its values, their parents and the tests made."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..language.pack import Citation, Rule
from ..language.printing import as_written, written
from ..language.schema import Key
from ..language.syntax import COMPARISONS, Node, Read
from ..running.evaluation import Evaluation, Rows, Status
from ..running.expressions import Scope, truth_of
from .parents import parents
from .steps import Cell

_STATUS_WORDS = [str(status) for status in Status]


@dataclass(frozen=True, slots=True)
class Reading:
    """What an evaluation holds for one fact of one subject."""

    value: float | str | None
    shown: str
    status: str
    rule: Rule | None = None
    citation: Citation | None = None


class Test(NamedTuple):
    """A comparison of quantities that a decision made, and the cells that it read."""

    node: Node
    holds: bool
    cells: dict[Read, Cell]


class Side:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        rules = [rule for rivals in evaluation.pack.rules.values() for rule in rivals]
        self.used = {*evaluation.pack.rules, *(link.read.key for rule in rules for link in rule.links())}
        self._edges: dict[Key, list[tuple[Key, Rows, Rows]]] = {}
        self._everyone = {
            kind: Scope(evaluation, kind, np.arange(evaluation.size(kind))) for kind in evaluation.subjects
        }
        self._comparisons: dict[tuple[Rule, int], list[tuple[Node, list[tuple[Read, Rows]]]]] = {}

    def edges(self, key: Key) -> list[tuple[Key, Rows, Rows]]:
        """For each fact that this one reads: the rows that read it, and the rows that they read."""
        if key not in self._edges:
            self._edges[key] = list(parents(self.evaluation, key, self._everyone[key.kind].rows))
        return self._edges[key]

    def reading(self, key: Key, subject: str) -> Reading:
        evaluation, row = self.evaluation, self.evaluation.subjects[key.kind].row_of.get(subject)
        if row is None or key not in evaluation.pack.facts:
            return Reading(None, "absent", "absent")
        column, text = evaluation.column(key), evaluation.shown(key, row)
        status, number = int(column.status[row]), float(column.values[row])
        if math.isnan(number) and key not in evaluation.pack.rules:
            return Reading(None, "not stated", "no rule")
        value = None if math.isnan(number) else number if evaluation.pack.facts[key].type.sort == "number" else text
        rule = evaluation.rule_at(key, row) if status < Status.LOOKED_UP else None
        citation = rule.citation_of(int(column.row[row])) if rule else None
        return Reading(value, text, _STATUS_WORDS[status], rule, citation)

    def tests(self, cell: Cell) -> Iterator[Test]:
        rule, everyone = self.evaluation.rule_at(*cell), self._everyone[cell.key.kind]
        if rule is None:
            return
        matched = int(self.evaluation.column(cell.key).row[cell.row])
        if (rule, matched) not in self._comparisons:
            tried = [it.condition for it in rule.rows[: matched + 1]] + [it.result for it in rule.rows[matched:][:1]]
            nodes = (node for condition in tried if condition for node in _comparisons(condition))
            self._comparisons[rule, matched] = [
                (it, [(read, everyone.targets(read)) for read in it.reads()]) for it in nodes
            ]
        for node, reads in self._comparisons[rule, matched]:
            true, false = truth_of(node, everyone)
            if true[cell.row] or false[cell.row]:
                yield Test(
                    node, bool(true[cell.row]), {read: Cell(read.key, int(rows[cell.row])) for read, rows in reads}
                )

    def words(self, test: Test) -> str:
        filled = written(test.node, lambda name, scaled: self.evaluation.shown(*test.cells[name.reads()[0]], scaled))
        return f"{as_written(test.node)}: {filled} is {str(test.holds).lower()}"


def _comparisons(node: Node) -> Iterator[Node]:
    if node.op in COMPARISONS and node.args[0].type.sort == "number":
        yield node
    elif node.op in ("and", "or", "not"):
        for arg in node.args:
            yield from _comparisons(arg)
