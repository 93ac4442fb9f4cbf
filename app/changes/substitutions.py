"""The values of one method that can be tried in another, and the trials that do so."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from hashlib import sha256
from typing import Any

import numpy as np
from numpy.typing import NDArray

from zonetrace.engine.explaining.paired_evaluations import Pairing
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import FactColumn, Mask, Status

from ..what_if.trials import Change, Subset

COMPARED = ("zone", "whole_location", "extent")


@dataclass(frozen=True, eq=False)
class Substitution:
    """Other values for one fact, for every subject at once. A fact that several kinds share has a change for each."""

    nature: str
    """value: each method picks one. equation: each works it out in its own way. assumption: only one needs it."""
    changes: Sequence[Change]

    @property
    def key(self) -> Key:
        return self.changes[0].key

    @cached_property
    def digest(self) -> Hashable:
        """Equal for loans that change the same values in the same way."""
        return tuple((it.key, digest_of(it.rows, it.values)) for it in self.changes)


def digest_of(*arrays: NDArray[Any]) -> tuple[bytes, ...]:
    return tuple(sha256(it.tobytes()).digest() for it in arrays)


@lru_cache(maxsize=256)
def behind(pack: Pack, keys: tuple[Key, ...], absent: frozenset[str] = frozenset()) -> dict[Key, None]:
    """These facts and all that their rules can read."""
    return pack.behind((key for key in keys if key in pack.facts), absent)


@lru_cache(maxsize=4096)
def earlier(pack: Pack, key: Key) -> frozenset[Key]:
    """The facts from which one is worked out, without going round a loop."""
    parents = [it for it in pack.reads.get(key, ()) if pack.order.get(it, -1) < pack.order.get(key, -1)]
    return frozenset(parents).union(*(earlier(pack, it) for it in parents))


def substitutions(pairing: Pairing, targets: tuple[Key, ...], part: Subset) -> list[Substitution]:
    """What the other method has that this one could take: first the values, then the equations in their order."""
    evaluation = pairing.side.evaluation
    pack = evaluation.pack
    values: dict[tuple[str, str], list[Change]] = {}
    equations = []
    for key in _steps_to(pack, targets, evaluation.absent_kinds):
        rows = part[key.kind]
        if (
            not len(rows)
            or pairing.has_same_rules(key)
            or not pairing.is_shared(key)
            or pairing.agrees(key)[rows].all()
        ):
            continue
        theirs = pairing.theirs(key)
        rows = rows[(pairing.rewritten(key) & ~np.isnan(theirs.values))[rows]]
        differs = ~pairing.agrees(key)[rows]
        if not differs.any():
            continue
        is_picked = _picked(pack, key, evaluation.column(key)) & _picked(pairing.other.evaluation.pack, key, theirs)
        if len(chosen := rows[is_picked[rows] & differs]):
            change = Change(key, chosen, theirs.values[chosen], as_given=False)
            values.setdefault((key.name, pack.facts[key].help), []).append(change)
        if (~is_picked[rows] & differs).any():
            chosen = rows[~is_picked[rows]]
            equations.append(Substitution("equation", [Change(key, chosen, theirs.values[chosen], as_given=False)]))
    return [*(Substitution("value", changes) for changes in values.values()), *equations]


@lru_cache(maxsize=256)
def _steps_to(pack: Pack, targets: tuple[Key, ...], absent: frozenset[str]) -> list[Key]:
    kind = targets[0].kind

    def is_verdict(key: Key) -> bool:
        # Whether a zone fills its room may turn on its extent.
        if key == Key(kind, "extent") and Key(kind, "whole_location") in targets:
            return False
        return key.name in COMPARED and (key.kind == kind or kind == "source")

    steps = (key for key in behind(pack, targets, absent) if not is_verdict(key))
    return sorted(steps, key=lambda key: (_is_onward(pack, key), pack.order.get(key, -1)))


def feeds(pack: Pack, one: Key, other: Key) -> bool:
    """In the loop through the doors, all that reaches an opening comes before what the opening makes of it."""
    if _is_onward(pack, one) != _is_onward(pack, other):
        return _is_onward(pack, other)
    return one in earlier(pack, other)


@lru_cache(maxsize=4096)
def _is_onward(pack: Pack, key: Key) -> bool:
    return key.kind != "source" and Key(key.kind, "extent") in pack.facts


def lone_assumptions(pairing: Pairing, targets: tuple[Key, ...], part: Subset) -> Iterator[Substitution]:
    """The less cautious value of each cautious assumption that the other method does without."""
    evaluation, other = pairing.side.evaluation, pairing.other.evaluation
    for key in behind(evaluation.pack, targets):
        column, rows = evaluation.column(key), part[key.kind]
        for position, rule in enumerate(evaluation.pack.rules.get(key, ())):
            if rule.alternative is None:
                continue
            is_lone = (column.rule == position) & (column.status == Status.ASSUMED)
            if pairing.is_shared(key) and key in behind(other.pack, targets):
                is_lone &= np.isnan(pairing.theirs(key).values)
            if len(chosen := rows[is_lone[rows]]):
                yield Substitution(
                    "assumption", [Change(key, chosen, np.full(len(chosen), rule.alternative.value), False)]
                )


def _picked(pack: Pack, key: Key, column: FactColumn) -> Mask:
    """Where a value is a default, a constant or a stated one, and so is neither calculated nor decided."""
    is_not_derived = column.status > int(Status.DERIVED)
    picked: Mask = (column.rule < 0) | is_not_derived
    for position, row in _constant_rows(pack, key):
        picked |= (column.rule == position) & (column.row == row)
    return picked & ((column.rule >= 0) | is_not_derived | (not pack.facts[key].is_result))


@lru_cache(maxsize=4096)
def _constant_rows(pack: Pack, key: Key) -> list[tuple[int, int]]:
    """Each with the position of its rule. A row that decides something does not count."""
    if pack.facts[key].type.sort != "number" and pack.facts[key].is_result:
        return []
    return [
        (position, at)
        for position, rule in enumerate(pack.rules.get(key, ()))
        for at, row in enumerate(rule.rows)
        if all(_is_constant(pack, it.key) for it in row.result.reads())
    ]


def _is_constant(pack: Pack, key: Key) -> bool:
    """A working fact that only holds figures of the pack's own."""
    rules = pack.rules.get(key, ())
    is_working = pack.facts[key].is_result and bool(rules)
    return is_working and all(rule.rows and not any(row.result.reads() for row in rule.rows) for rule in rules)
