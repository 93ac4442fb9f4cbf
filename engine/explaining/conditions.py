"""Picks, from all that a rule tested, the few tests that decided its result."""

import math
from typing import NamedTuple

from ..language.pack import Row, Rule
from ..language.syntax import Node
from ..running.evaluation import Cell, Status
from .canonical_rule import compares_quantities
from .folding import KeyStepReader

_MOST_DEPTH = 4
_MOST_COMPARISONS = 3
_MOST_STATES = 4


class Comparison(NamedTuple):
    """Two quantities that the rule of `cell` compared."""

    cell: Cell
    node: Node
    holds: bool
    left: float
    right: float

    @property
    def gap(self) -> float:
        return abs(math.log(self.left / self.right)) if self.left > 0 and self.right > 0 else math.inf


Test = Comparison | Cell
"""A cell stands for a choice or a boolean whose value decided."""


def deciding(reader: KeyStepReader, cell: Cell, depth: int = 0) -> list[Test]:
    """The tests of the row that matched. For an `otherwise` row, the tests that the other rows most nearly passed."""
    rule, row = reader.decision(cell)
    if rule is None or row is None:
        return []
    tests = _tests(reader, cell, row.condition, depth)
    if row.condition is None and not rule.bound:
        tests = _nearest_misses(reader, cell, rule, row, depth)
    if row.result.type.sort == "boolean" and row.result.reads():
        tests = _tests(reader, cell, row.result, depth) or tests
    is_constant = not rule.is_table and not row.result.reads()
    if not tests and len(reader.pack.rules[cell.key]) > 1 and (is_constant or reader.step_labels.must_show(rule)):
        tests = _tests(reader, cell, rule.when, depth)
    tests = list(dict.fromkeys(tests))
    comparisons = sorted((test for test in tests if isinstance(test, Comparison)), key=lambda test: test.gap)
    return tests if rule.is_grid else [*comparisons[:_MOST_COMPARISONS]] or tests[:_MOST_STATES]


def _nearest_misses(reader: KeyStepReader, cell: Cell, rule: Rule, chosen: Row, depth: int) -> list[Test]:
    """The nearest miss for each quantity and each other outcome."""
    nearest: dict[tuple[str, str], Comparison] = {}
    states: list[Test] = []
    for at, row in enumerate(rule.rows):
        if row is chosen or (row.result.op == "literal" and row.result.value == chosen.result.value):
            continue
        outcome = row.result.text if row.result.op == "literal" else str(at)
        tests = _tests(reader, cell, row.condition, depth)
        states = tests or states
        for test in (test for test in tests if isinstance(test, Comparison)):
            if (way := (outcome, test.node.args[0].text)) not in nearest or test.gap < nearest[way].gap:
                nearest[way] = test
    # Where the chosen row is a formula, the choices that ruled out other rows are not worth showing.
    return [*nearest.values()] or (states if chosen.result.op == "literal" else [])


def _tests(reader: KeyStepReader, cell: Cell, node: Node | None, depth: int) -> list[Test]:
    if node is None or node.op == "probe":
        return []
    if node.op == "not":
        return _tests(reader, cell, node.args[0], depth)
    batch, position = reader.steps.batch(cell)
    verdict = batch.truth(node, position)
    if verdict is None:
        return []
    if node.op in ("and", "or"):
        parts = [_tests(reader, cell, part, depth) for part in node.args if batch.truth(part, position) is verdict]
        if verdict is (node.op == "and"):
            return [test for part in parts for test in part]
        with_comparisons = [part for part in parts if any(isinstance(test, Comparison) for test in part)]
        return next(filter(None, with_comparisons or parts), [])
    must_show = reader.must_show(cell)
    read = [reader.target(cell, name) for name in _names(node)]
    if compares_quantities(node):
        left, right = (batch.value(arg, position) for arg in node.args)
        # It tells the reader nothing that a quantity is above zero, or differs from some special value.
        is_trivial = (node.op in ("==", "!=") and verdict is (node.op == "!=")) or (right == 0 and left > 0)
        is_readable = any(arg.read for arg in node.args) and all(reader.is_named(named) for named in read)
        return [Comparison(cell, node, verdict, left, right)] if must_show or (is_readable and not is_trivial) else []
    found: list[Test] = []
    for named in (next(filter(reader.is_named, reader.chain(working)), working) for working in read):
        if (
            reader.status(named) <= Status.UNKNOWN
            or reader.evaluation.shown(*named) == reader.step_labels[named.key].unless
        ):
            continue
        if reader.is_named(named) or (must_show and not reader.decision(named)[0]):
            found.append(named)
        elif depth < _MOST_DEPTH:
            found += deciding(reader, named, depth + 1)
    return found


def _names(node: Node) -> list[Node]:
    return [node] if node.read else [name for arg in node.args for name in _names(arg)]
