"""Evaluates an expression for many subjects at once."""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from ..language.schema import PAIR
from ..language.syntax import Node, Read, parts_of
from .evaluation import Evaluation, Mask, Rows, Status, Values

_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "negative": np.negative,
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": lambda *args: reduce(np.minimum, args),
    "max": lambda *args: reduce(np.maximum, args),
    "abs": np.abs,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "ceil": np.ceil,
    "floor": np.floor,
}
# Each test with its opposite. NaN fails both, which is how unknown stays apart from false.
_TESTS: dict[str, tuple[Callable[..., Any], Callable[..., Any]]] = {
    "<": (np.less, np.greater_equal),
    "<=": (np.less_equal, np.greater),
    ">": (np.greater, np.less_equal),
    ">=": (np.greater_equal, np.less),
    "==": (np.equal, lambda a, b: (a < b) | (a > b)),
    "!=": (lambda a, b: (a < b) | (a > b), np.equal),
}
# Plain numbers, as numpy widens a whole column to compare it with an enum.
_PROBES: dict[str, tuple[Callable[..., Any], int]] = {
    "known": (np.greater, int(Status.UNKNOWN)),
    "given": (np.greater_equal, int(Status.GIVEN)),
    "assumed": (np.equal, int(Status.ASSUMED)),
    "applies": (np.not_equal, int(Status.NOT_APPLICABLE)),
}


class Scope:
    """Some subjects of one kind, as the evaluation stands now. In an aggregate, `owner` holds the owner of each."""

    __slots__ = ("_fetched", "_targets", "evaluation", "is_whole", "kind", "measures", "owner", "rows", "truths")

    def __init__(
        self,
        evaluation: Evaluation,
        kind: str,
        rows: Rows,
        owner: "Scope | None" = None,
        measures: Mapping[str, Values] | None = None,
    ) -> None:
        self.evaluation, self.kind, self.rows, self.owner = evaluation, kind, rows, owner
        self.measures = measures or {}
        """Of each pair, where the subjects are members by a relation."""
        self.is_whole = False
        """Whoever knows that `rows` are all the subjects, in order, may set it. Columns are then read in place."""
        self._fetched: dict[Read, Values] = {}
        self._targets: dict[tuple[str, ...], Rows] = {}
        self.truths: dict[Node, tuple[Mask, Mask]] = {}

    def __len__(self) -> int:
        return len(self.rows)

    def narrowed(self, positions: Rows) -> "Scope":
        """The subjects at `positions`, which are distinct and rising."""
        if len(positions) == len(self.rows):
            return self
        owner = None if self.owner is None else self.owner.narrowed(positions)
        return Scope(
            self.evaluation,
            self.kind,
            self.rows[positions],
            owner,
            {name: values[positions] for name, values in self.measures.items()},
        )

    def targets(self, read: Read) -> Rows:
        start = self.owner if read.of_owner and self.owner is not None else self
        if read.path not in start._targets:
            start._targets[read.path] = self.evaluation.follow(start.kind, read.path, start.rows)
        return start._targets[read.path]

    def _gathered(self, read: Read, column: Any, empty: float) -> Any:
        if self.is_whole and not read.path:
            return column
        rows = self.targets(read)
        if not read.path or not len(rows) or rows.min() >= 0:
            return column.take(rows)
        return np.append(column, empty).take(rows)

    def values(self, read: Read) -> Values:
        if read.key.kind == PAIR:
            return self.measures[read.key.name]
        if read not in self._fetched:
            self._fetched[read] = self._gathered(read, self.evaluation.column(read.key).values, np.nan)
        return self._fetched[read]

    def status(self, read: Read, probe: str = "") -> Any:
        """A stated value stays `given` even where a bound has moved it."""
        evaluation, key = self.evaluation, read.key
        column = evaluation.stated_status(key) if probe == "given" else evaluation.column(key).status
        return self._gathered(read, column, int(Status.NOT_APPLICABLE))


def values_of(node: Node, scope: Scope) -> Values:
    result = _computed(node, scope)
    return result if np.ndim(result) else np.full(len(scope), result, dtype=np.float64)


def _computed(node: Node, scope: Scope) -> Any:
    if node.read:
        return scope.values(node.read)
    if not node.args:
        return np.float64(node.value)
    if node.op in _ARITHMETIC or node.op == "function":
        function = _FUNCTIONS[node.text] if node.op == "function" else _ARITHMETIC[node.op]
        return function(*(_computed(arg, scope) for arg in node.args))
    if node.calculator:
        args = [values_of(arg, scope) for arg in node.args]
        result = node.calculator.function(**dict(zip(node.calculator.parameters, args, strict=True)))
        return np.where(np.isnan(sum(args)), np.nan, result)
    return as_values(*truth_of(node, scope))


def as_values(true: Mask, false: Mask) -> Values:
    return np.where(true, 1.0, np.where(false, 0.0, np.nan))


def probe(node: Node, scope: Scope) -> Mask:
    """Asks how a fact came to be. The answer is never unknown."""
    read = node.args[0].read
    assert read is not None
    status = scope.status(read, node.text)
    test, level = _PROBES[node.text]
    answer: Mask = test(status, level)
    return answer


def truth_of(node: Node, scope: Scope) -> tuple[Mask, Mask]:
    """Where a condition is true and where it is false. Where it is neither, it is unknown."""
    if node not in scope.truths:
        scope.truths[node] = _tested(node, scope)
    return scope.truths[node]


def _tested(node: Node, scope: Scope) -> tuple[Mask, Mask]:
    if node.op in _TESTS:
        left, right = values_of(node.args[0], scope), _computed(node.args[1], scope)
        holds, fails = _TESTS[node.op]
        return holds(left, right), fails(left, right)
    if node.op == "not":
        true, false = truth_of(node.args[0], scope)
        return false, true
    if node.op in ("and", "or", "in"):
        trues, falses = zip(*(truth_of(part, scope) for part in parts_of(node)), strict=True)
        if node.op == "and":
            return reduce(np.logical_and, trues), reduce(np.logical_or, falses)
        return reduce(np.logical_or, trues), reduce(np.logical_and, falses)
    if node.op == "probe":
        answer = probe(node, scope)
        return answer, ~answer
    values = values_of(node, scope)
    return values == 1, values == 0
