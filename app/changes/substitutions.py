"""Finds the values of one method that can be substituted into another."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from hashlib import sha256
from typing import Any

import numpy as np
from numpy.typing import NDArray

from zonetrace.engine.explaining.paired_evaluations import Pairing
from zonetrace.engine.language.graphs import reachable
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import FactColumn, Mask, Status

from ..what_if.trials import Change, Subset

COMPARED = ("zone", "whole_location", "extent")


@dataclass(frozen=True, eq=False)
class Substitution:
    """Other values for one fact, for every subject at once. A fact that several kinds share has a change for each."""

    nature: str
    """`value` if each method picks one, `equation` if each calculates it, `assumption` if only one method needs it."""
    changes: Sequence[Change]

    @property
    def key(self) -> Key:
        return self.changes[0].key

    @cached_property
    def digest(self) -> Hashable:
        """Equal for substitutions that change the same values in the same way."""
        return tuple((change.key, digest_of(change.rows, change.values)) for change in self.changes)


def digest_of(*arrays: NDArray[Any]) -> tuple[bytes, ...]:
    return tuple(sha256(array.tobytes()).digest() for array in arrays)


@lru_cache(maxsize=256)
def behind(pack: Pack, keys: tuple[Key, ...], absent: frozenset[str] = frozenset()) -> dict[Key, None]:
    """These facts and all that their rules can read."""
    return pack.behind((key for key in keys if key in pack.facts), absent)


@lru_cache(maxsize=4096)
def earlier(pack: Pack, key: Key) -> frozenset[Key]:
    """The facts from which `key` is derived, without going round a loop."""

    def parents(child: Key) -> list[Key]:
        return [read for read in pack.reads.get(child, ()) if pack.order.get(read, -1) < pack.order.get(child, -1)]

    return frozenset(reachable(parents(key), parents))


def substitutions(pairing: Pairing, targets: tuple[Key, ...], subset: Subset) -> list[Substitution]:
    """The other method's values that this one could take, followed by its equations in the order of evaluation."""
    evaluation = pairing.side.evaluation
    pack = evaluation.pack
    values: dict[tuple[str, str], list[Change]] = {}
    equations = []
    for key in _facts_leading_to(pack, targets, evaluation.absent_kinds):
        rows = subset[key.kind]
        if pairing.has_same_rules(key) or not pairing.is_shared(key) or pairing.agrees(key)[rows].all():
            continue
        theirs = pairing.theirs(key)
        rows = rows[(pairing.rewritten(key) & ~np.isnan(theirs.values))[rows]]
        differs = ~pairing.agrees(key)[rows]
        is_picked = _picked(pack, key, evaluation.column(key)) & _picked(pairing.other.evaluation.pack, key, theirs)
        if len(chosen := rows[is_picked[rows] & differs]):
            change = Change(key, chosen, theirs.values[chosen], as_given=False)
            values.setdefault((key.name, pack.facts[key].help), []).append(change)
        if (~is_picked[rows] & differs).any():
            chosen = rows[~is_picked[rows]]
            equations.append(Substitution("equation", [Change(key, chosen, theirs.values[chosen], as_given=False)]))
    return [*(Substitution("value", changes) for changes in values.values()), *equations]


@lru_cache(maxsize=256)
def _facts_leading_to(pack: Pack, targets: tuple[Key, ...], absent: frozenset[str]) -> list[Key]:
    kind = targets[0].kind

    def is_verdict(key: Key) -> bool:
        # Whether a zone fills its room may depend on its extent.
        if key == Key(kind, "extent") and Key(kind, "whole_location") in targets:
            return False
        return key.name in COMPARED and (key.kind == kind or kind == "source")

    # Each trial finds its own routes, so no value on a route can be put in.
    steps = (
        key for key in behind(pack, targets, absent) if not (is_verdict(key) or key.kind in pack.domain.routed_kinds)
    )
    return sorted(steps, key=lambda key: (_is_downstream(pack, key), pack.order.get(key, -1)))


def feeds(pack: Pack, one: Key, other: Key) -> bool:
    """Whether `one` comes before `other`. In the loop through the doors, what reaches an opening comes first."""
    if _is_downstream(pack, one) != _is_downstream(pack, other):
        return _is_downstream(pack, other)
    return one in earlier(pack, other)


def _is_downstream(pack: Pack, key: Key) -> bool:
    """Whether a fact belongs to a subject that passes gas on, such as an opening."""
    return key.kind != "source" and Key(key.kind, "extent") in pack.facts


def lone_assumptions(pairing: Pairing, targets: tuple[Key, ...], subset: Subset) -> Iterator[Substitution]:
    """The less cautious value of each cautious assumption that the other method does not make."""
    evaluation, other = pairing.side.evaluation, pairing.other.evaluation
    for key in behind(evaluation.pack, targets):
        column, rows = evaluation.column(key), subset[key.kind]
        for position, rule in enumerate(evaluation.pack.rules.get(key, ())):
            if rule.alternative is None or key.kind in evaluation.pack.domain.routed_kinds:
                continue
            is_lone = (column.rule == position) & (column.status == Status.ASSUMED)
            if pairing.is_shared(key) and key in behind(other.pack, targets):
                is_lone &= np.isnan(pairing.theirs(key).values)
            if len(chosen := rows[is_lone[rows]]):
                eased = np.full(len(chosen), rule.alternative.value)
                yield Substitution("assumption", [Change(key, chosen, eased, as_given=False)])


def _picked(pack: Pack, key: Key, column: FactColumn) -> Mask:
    """Marks the values that are defaults, constants or stated, and so are neither calculated nor decided."""
    is_not_derived = column.status > int(Status.DERIVED)
    picked: Mask = (column.rule < 0) | is_not_derived
    for position, row in _constant_rows(pack, key):
        picked |= (column.rule == position) & (column.row == row)
    return picked & ((column.rule >= 0) | is_not_derived | (not pack.facts[key].is_result))


@lru_cache(maxsize=4096)
def _constant_rows(pack: Pack, key: Key) -> list[tuple[int, int]]:
    """The rule position and row of each constant result. A row that makes a decision does not count."""
    if pack.facts[key].type.sort != "number" and pack.facts[key].is_result:
        return []
    return [
        (position, at)
        for position, rule in enumerate(pack.rules.get(key, ()))
        for at, row in enumerate(rule.rows)
        if all(_is_constant(pack, read.key) for read in row.result.reads())
    ]


def _is_constant(pack: Pack, key: Key) -> bool:
    """Whether `key` is a working fact that only holds the pack's own constants."""
    rules = pack.rules.get(key, ())
    is_working = pack.facts[key].is_result and bool(rules)
    return is_working and all(rule.rows and not any(row.result.reads() for row in rule.rows) for rule in rules)
