"""Decides whether quantities can be in a given order."""

import math
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from itertools import permutations, product
from typing import NamedTuple

from ..explaining.canonical_rule import canonical_node, constant, rounded
from ..language.syntax import Node, Read
from .conventions import Bounds

SIGNS = {"<": "<", "<=": "<=", "==": "=", "!=": "<>", ">=": ">=", ">": ">"}
"""For each comparison, the orderings under which it holds."""


@dataclass(frozen=True)
class Term:
    """A number times an expression. Without a `node`, the term is just the number."""

    times: float
    base: Hashable = None
    node: Node | None = field(default=None, compare=False)

    @property
    def read(self) -> Read | None:
        return self.node.read if self.node else None

    def reads(self) -> list[Read]:
        return self.node.reads() if self.node else []


class Pair(NamedTuple):
    left: Term
    right: Term


Orderings = Mapping[Pair, frozenset[Hashable]]


def term_of(node: Node, times: float = 1.0) -> Term:
    if (value := constant(node)) is not None:
        return Term(rounded(times * value))
    if node.op == "negative":
        return term_of(node.args[0], -times)
    if node.op in ("*", "/"):
        left, right = node.args
        if factor := constant(right):
            return term_of(left, times * factor if node.op == "*" else times / factor)
        if node.op == "*" and (factor := constant(left)):
            return term_of(right, times * factor)
    return Term(rounded(times), canonical_node(node), node)


def can_hold(orderings: Orderings, bounds: Callable[[Read], Bounds]) -> bool:
    """False only if no numbers can be in this order."""
    terms = list(dict.fromkeys(term for pair in orderings for term in pair if term.node))
    # An end of a range is a number and an infinitesimal offset: (2, 1) is just above 2.
    low, high = dict.fromkeys(terms, (-math.inf, 0)), dict.fromkeys(terms, (math.inf, 0))
    below: dict[tuple[Term, Term], bool] = {}
    for term in terms:
        if term.read and term.times > 0:
            limits = bounds(term.read)
            low[term] = (rounded(limits.low * term.times), int(limits.above_low))
            high[term] = (rounded(limits.high * term.times), 0)
    for one, other in permutations(terms, 2):
        if one.base == other.base and 0 < one.times < other.times and low[one] >= (0, 0):
            below[one, other] = low[one] > (0, 0)
    for (left, right), signs in orderings.items():
        strict = "=" not in signs
        if ">" not in signs and right.node:
            below[left, right] = strict or below.get((left, right), False)
        elif ">" not in signs:
            high[left] = min(high[left], (right.times, -strict))
        if "<" not in signs and right.node:
            below[right, left] = strict or below.get((right, left), False)
        elif "<" not in signs:
            low[left] = max(low[left], (right.times, int(strict)))
    # The transitive closure, by Floyd and Warshall. A pair is True if its order is strict.
    linked = list(dict.fromkeys(term for pair in below for term in pair))
    for middle, one, other in product(linked, repeat=3):
        if (one, middle) in below and (middle, other) in below:
            below[one, other] = below[one, middle] or below[middle, other] or below.get((one, other), False)
    for (one, other), strict in below.items():
        if strict and one == other:
            return False
        low[other] = max(low[other], (low[one][0], max(low[one][1], strict)))
        high[one] = min(high[one], (high[other][0], min(high[other][1], -strict)))
    for (left, right), signs in orderings.items():
        is_equal = low[left] == high[left] == (right.times, 0) and not right.node
        if "=" not in signs and (is_equal or ((left, right) in below and (right, left) in below)):
            return False
    return all(low[term] <= high[term] for term in terms)
