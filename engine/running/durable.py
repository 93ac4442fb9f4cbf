"""The durable-rules matcher: a second opinion from an independent Rete engine.

It gets the real comparisons and their operands. Its limits shape this module:
- large rulesets crash it, so each condition has a ruleset of two rules, one for true and one for false;
- NaN fails silently, so an unknown operand is left out of the event, and then neither rule fires;
- distinct facts collide in its hash, so operands are posted as events, each distinct set once;
- its `Host` leaves timer threads and swallows errors, so the layer beneath it is called.
"""

import math
import sys
import threading
from collections.abc import Sequence
from itertools import count

import durable_rules_engine as rete
import numpy as np

from ..language.syntax import COMPARISONS, Node, parts_of
from .evaluation import Mask, Rows, Status, Values
from .expressions import Scope, values_of
from .matchers import NO_MATCH, UNDECIDED

_MOST_TESTS = 12
_HANDLED = 0
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
_PROBES = {
    "known": (">", Status.UNKNOWN),
    "given": (">=", Status.GIVEN),
    "assumed": ("==", Status.ASSUMED),
    "applies": ("!=", Status.NOT_APPLICABLE),
}

_rulesets: dict[str, int] = {}
_event_ids = count()
_lock = threading.Lock()


def _number(value: float) -> str:
    """durable-rules refuses a number without a decimal point, and has no infinity."""
    return f"{max(-sys.float_info.max, min(sys.float_info.max, value)):.17e}"


def _joined(op: str, parts: Sequence[str]) -> str:
    return parts[0] if len(parts) == 1 else f'{{"${op}":[{",".join(parts)}]}}'


def _compared(field: str, op: str, other: str) -> str:
    # durable-rules tests equality by hashing the text of a number, so equality is written as two bounds.
    if op in ("==", "!="):
        join, bounds = ("and", (">=", "<=")) if op == "==" else ("or", ("<", ">"))
        return _joined(join, [_compared(field, bound, other) for bound in bounds])
    return f'{{"{_OPERATORS[op]}":{{"{field}":{other}}}}}'


def _count_tests(node: Node) -> int:
    return sum(map(_count_tests, parts_of(node))) if node.op in ("and", "or", "in", "not") else 1


class _Translation:
    """A condition in the rule language of durable-rules, with the columns that it reads."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.columns: list[Values] = []

    def field(self, values: Values) -> str:
        self.columns.append(values)
        return f"f{len(self.columns)}"

    def true_and_false(self, node: Node) -> tuple[str, str]:
        """The test that a condition is true, and the test that it is false."""
        if node.op == "not":
            true, false = self.true_and_false(node.args[0])
            return false, true
        if node.op in ("and", "or", "in"):
            trues, falses = zip(*map(self.true_and_false, parts_of(node)), strict=True)
            join, dual = ("and", "or") if node.op == "and" else ("or", "and")
            return _joined(join, trues), _joined(dual, falses)
        if node.op in COMPARISONS:
            left, right = node.args
            op, tested, other = node.op, values_of(left, self.scope), _number(right.value)
            if right.op != "literal":
                # A test against an absent field passes, so the tested value is left out wherever its bound is unknown.
                bound = values_of(right, self.scope)
                tested, other = np.where(np.isnan(bound), np.nan, tested), f'{{"$m":"{self.field(bound)}"}}'
            field = self.field(tested)
        elif node.op == "probe":
            op, status = _PROBES[node.text]
            field, other = self.field(self.scope.status(node.reads()[0], node.text).astype(np.float64)), _number(status)
        else:
            op, field, other = ">", self.field(values_of(node, self.scope)), _number(0)
        return _compared(field, op, other), _compared(field, _OPPOSITE[op], other)


def _fired(ruleset: int, operands: Sequence[float]) -> str:
    """The name of the rule that an event fires, if any."""
    fields = "".join(f',"f{at}":{_number(value)}' for at, value in enumerate(operands, 1) if not math.isnan(value))
    code, session = rete.assert_event(ruleset, f'{{"id":{next(_event_ids)}{fields}}}')
    if code != _HANDLED:
        return ""
    action: str = rete.start_action_for_state(ruleset, session)[1]
    rete.complete_and_start_action(ruleset, session)
    return action.split('"', 2)[1]


def _truth(node: Node, scope: Scope) -> tuple[Mask, Mask]:
    if _count_tests(node) > _MOST_TESTS:
        trues, falses = map(np.array, zip(*(_truth(part, scope) for part in parts_of(node)), strict=True))
        if node.op == "not":
            return falses[0], trues[0]
        join, dual = (np.logical_and, np.logical_or) if node.op == "and" else (np.logical_or, np.logical_and)
        return join.reduce(trues), dual.reduce(falses)
    translation = _Translation(scope)
    true, false = translation.true_and_false(node)
    rules = f'{{"true":{{"all":[{{"m":{true}}}]}},"false":{{"all":[{{"m":{false}}}]}}}}'
    operands = np.column_stack(translation.columns)
    as_bytes = operands.view(f"V{operands.itemsize * operands.shape[1]}").ravel()
    _, first, which = np.unique(as_bytes, return_index=True, return_inverse=True)
    with _lock:
        if rules not in _rulesets:
            _rulesets[rules] = rete.create_ruleset(f"condition{len(_rulesets)}", rules)
        fired = np.array([_fired(_rulesets[rules], event) for event in operands[first].tolist()])
    return (fired == "true")[which], (fired == "false")[which]


class DurableMatcher:
    name = "durable"

    def truth(self, condition: Node, scope: Scope) -> tuple[Mask, Mask]:
        return _truth(condition, scope) if len(scope) else (np.empty(0, np.bool_), np.empty(0, np.bool_))

    def first_match(self, conditions: Sequence[Node], scope: Scope) -> Rows:
        matched = np.full(len(scope), NO_MATCH, np.intp)
        unmatched = np.arange(len(scope))
        for index, condition in enumerate(conditions):
            if not len(unmatched):
                break
            true, false = _truth(condition, scope.narrowed(unmatched))
            matched[unmatched[~false]] = UNDECIDED
            matched[unmatched[true]] = index
            unmatched = unmatched[false]
        return matched
