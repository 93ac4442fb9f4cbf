"""Evaluates an expression for many subjects at once."""

from collections.abc import Callable, Hashable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from ..language.schema import PAIR
from ..language.syntax import Node, Read, parts_of
from .evaluation import ASSUMED, GIVEN, NOT_APPLICABLE, UNKNOWN, Evaluation, Mask, Rows, RowSubset, Values, filled

_MOST_CACHED_ROWS = 10_000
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
# Each test with its opposite. NaN fails both, which keeps unknown apart from false.
_TESTS: dict[str, tuple[Callable[..., Any], Callable[..., Any]]] = {
    "<": (np.less, np.greater_equal),
    "<=": (np.less_equal, np.greater),
    ">": (np.greater, np.less_equal),
    ">=": (np.greater_equal, np.less),
    "==": (np.equal, lambda a, b: (a < b) | (a > b)),
    "!=": (lambda a, b: (a < b) | (a > b), np.equal),
}
_PROBES: dict[str, tuple[Callable[..., Any], int]] = {
    "known": (np.greater, UNKNOWN),
    "given": (np.greater_equal, GIVEN),
    "assumed": (np.equal, ASSUMED),
    "applies": (np.not_equal, NOT_APPLICABLE),
}


class Scope:
    """Some subjects of one kind. In an aggregate, `owner` holds the owner of each.

    A scope caches what it has read and tested, so it must be dropped when any of those facts changes.
    """

    __slots__ = ("_targets", "_values", "evaluation", "is_whole", "kind", "measures", "memo", "owner", "rows", "truths")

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
        """The measures of each pair of owner and member, if a relation found the members."""
        self.is_whole = False
        """A caller sets this if `rows` are all the subjects, in order. Columns are then read without a copy."""
        self._values: dict[Read, Values] = {}
        self._targets: dict[tuple[str, ...], Rows] = {}
        self.truths: dict[Node, tuple[Mask, Mask]] = {}
        self.memo: dict[Hashable, Any] = {}
        """Caches what was derived from this scope, such as narrower scopes and the scopes of its members."""

    def __len__(self) -> int:
        return len(self.rows)

    def narrowed(self, positions: Rows) -> "Scope":
        """The subjects at `positions`, which must be distinct and ascending."""
        if len(positions) == len(self.rows):
            return self
        if len(positions) > _MOST_CACHED_ROWS:
            return self._narrowed(positions)
        if (narrower := self.memo.get(name := positions.tobytes())) is None:
            narrower = self.memo[name] = self._narrowed(positions)
        return narrower

    def _narrowed(self, positions: Rows) -> "Scope":
        owner = None if self.owner is None else self.owner._narrowed(positions)
        measures = RowSubset(self.measures, positions) if self.measures else None
        return Scope(self.evaluation, self.kind, self.rows.take(positions), owner, measures)

    def targets(self, read: Read) -> Rows:
        start = self.owner if read.of_owner and self.owner is not None else self
        if not read.path:
            return start.rows
        if read.path not in start._targets:
            start._targets[read.path] = self.evaluation.follow(start.kind, read.path, start.rows)
        return start._targets[read.path]

    def _take(self, read: Read, column: Any, empty: float) -> Any:
        if not read.path:
            return column if self.is_whole else column.take(self.targets(read))
        rows, kind = self.targets(read), self.owner.kind if read.of_owner and self.owner is not None else self.kind
        if self.evaluation.path_targets(kind, read.path)[1]:
            return column.take(rows)
        return np.where(rows < 0, empty, column.take(rows)) if len(column) else filled(len(rows), empty, column.dtype)

    def values(self, read: Read) -> Values:
        if (values := self._values.get(read)) is None:
            if read.key.kind == PAIR:
                return self.measures[read.key.name]
            values = self._values[read] = self._take(read, self.evaluation.column(read.key).values, np.nan)
        return values

    def status(self, read: Read, probe: str = "") -> Any:
        """A stated value stays `given` even where a bound has moved it."""
        evaluation, key = self.evaluation, read.key
        column = evaluation.stated_status(key) if probe == "given" else evaluation.column(key).status
        return self._take(read, column, NOT_APPLICABLE)


class SharedScopes:
    """Gives one scope of all its subjects to the rules of each kind, so that they share the results of tests."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._scopes: dict[str, Scope] = {}

    def of(self, kind: str) -> Scope:
        if (scope := self._scopes.get(kind)) is None:
            scope = Scope(self._evaluation, kind, np.arange(self._evaluation.size(kind)))
            scope.is_whole = True
            # With very many subjects, sharing saves little time and holds much memory.
            if len(scope) <= _MOST_CACHED_ROWS:
                self._scopes[kind] = scope
        return scope

    def forget(self) -> None:
        self._scopes.clear()


def values_of(node: Node, scope: Scope) -> Values:
    result = _computed(node, scope)
    return result if result.ndim else filled(len(scope), result)


def _computed(node: Node, scope: Scope) -> Any:
    if node.read:
        return scope.values(node.read)
    if not node.args:
        return np.float64(node.value)
    if node.op in _ARITHMETIC or node.op == "function":
        function = _FUNCTIONS[node.text] if node.op == "function" else _ARITHMETIC[node.op]
        return function(*[_computed(arg, scope) for arg in node.args])
    if node.calculator:
        args = [values_of(arg, scope) for arg in node.args]
        result = node.calculator.function(**dict(zip(node.calculator.parameters, args, strict=True)))
        return np.where(np.isnan(sum(args)), np.nan, result)
    return as_values(*truth_of(node, scope))


def as_values(true: Mask, false: Mask) -> Values:
    values = true.astype(np.float64)
    values[true == false] = np.nan
    return values


def probe(node: Node, scope: Scope) -> Mask:
    """Tests the status of a fact. The answer is never unknown."""
    read = node.args[0].read
    assert read is not None
    status = scope.status(read, node.text)
    test, level = _PROBES[node.text]
    answer: Mask = test(status, level)
    return answer


def truth_of(node: Node, scope: Scope) -> tuple[Mask, Mask]:
    """Where a condition is true, and where it is false. Elsewhere it is unknown."""
    return scope.truths.get(node) or scope.truths.setdefault(node, _tested(node, scope))


def _tested(node: Node, scope: Scope) -> tuple[Mask, Mask]:
    if node.op in _TESTS:
        left, right = values_of(node.args[0], scope), _computed(node.args[1], scope)
        test, opposite = _TESTS[node.op]
        return test(left, right), opposite(left, right)
    if node.op == "not":
        true, false = truth_of(node.args[0], scope)
        return false, true
    if node.op in ("and", "or", "in"):
        first, *others = parts_of(node)
        true, false = truth_of(first, scope)
        for part in others:
            holds, fails = truth_of(part, scope)
            true, false = (true & holds, false | fails) if node.op == "and" else (true | holds, false & fails)
        return true, false
    if node.op == "probe":
        answer = probe(node, scope)
        return answer, ~answer
    values = values_of(node, scope)
    return values == 1.0, values == 0.0
