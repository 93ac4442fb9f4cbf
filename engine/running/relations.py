"""Relations: members that the domain finds from facts, such as distance, and not through a reference."""

import weakref
from collections.abc import Hashable, Mapping
from functools import lru_cache
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from ..language.pack import Gathering
from ..language.schema import Key, Members
from ..language.syntax import Node
from .evaluation import UNKNOWN, Evaluation, Mask, Rows, RowSubset, Values, distinct, spans

Pairs = tuple[Rows, Rows, Mapping[str, Values]]
"""For each pair: the position of its owner, in ascending order; the row of its member; and each measure."""
# Members are found for all owners at once, so that the next rule can reuse them, if there are _FEW owners, or if a
# _LARGE_SHARE of the owners is asked for and there are at most _MANY members.
_FEW, _LARGE_SHARE, _MANY = 200, 0.25, 10_000


class FactView:
    """An evaluation as the domain reads it, by plain names. A fact that the pack lacks has no values."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation

    def size(self, kind: str) -> int:
        return self._evaluation.size(kind)

    def ids(self, kind: str) -> Any:
        return self._evaluation.subjects[kind].ids

    def values(self, kind: str, name: str) -> Values:
        if Key(kind, name) not in self._evaluation.pack.facts:
            return np.full(self.size(kind), np.nan)
        return self._evaluation.column(Key(kind, name)).values

    def stated(self, kind: str, name: str) -> Values:
        """Only the values that the study states."""
        key = Key(kind, name)
        stated = self._evaluation.stated(key) if key in self._evaluation.pack.facts else None
        return np.full(self.size(kind), np.nan) if stated is None else stated.values

    def is_unknown(self, kind: str, name: str, rows: Rows) -> Mask:
        if Key(kind, name) not in self._evaluation.pack.facts:
            return np.zeros(len(rows), np.bool_)
        unknown: Mask = self._evaluation.column(Key(kind, name)).status[rows] == UNKNOWN
        return unknown

    def choices(self, kind: str, name: str) -> tuple[str, ...]:
        fact = self._evaluation.pack.facts.get(Key(kind, name))
        return fact.type.choices if fact else ()

    def references(self, kind: str, name: str) -> Rows:
        return self._evaluation.subjects[kind].references[name]

    def members(self, kind: str, reference: str, owners: Rows) -> tuple[Rows, Rows]:
        return self._evaluation.members(Members(kind, reference), owners)

    def texts(self, kind: str, name: str) -> NDArray[np.object_]:
        texts = self._evaluation.subjects[kind].texts.get(name)
        return np.full(self.size(kind), "", object) if texts is None else texts


class Finder(Protocol):
    def pairs(self, relation: str, kind: str, rows: Rows, member_kind: str, revision: Hashable) -> Pairs:
        """`revision` changes whenever the members change in a fact that the relation reads."""

    def reaching_far(self, relation: str, kind: str) -> Rows:
        """The owners whose members may depend on subjects outside the collections that the relation picks from."""

    def corridors(self, kind: str) -> list[tuple[Rows, Rows]]:
        """Chains in which each step takes its members from the previous step alone. Each is given in both directions.

        A chain is an array with one line for each step, and a step may hold several subjects.
        """

    def told(self, measures: Mapping[str, float]) -> str:
        """Describes one pair in a few words."""

    def why_none(self, relation: str, kind: str, row: int) -> str:
        """Why an owner has no member, in a few words."""


@lru_cache(maxsize=256)
def _keys_read(names: tuple[Node, ...]) -> tuple[frozenset[Key], frozenset[Key]]:
    """The facts that a relation reads of the members, and those that it reads of the owner."""
    reads = [node.read for node in names if node.read]
    of_members = frozenset(read.key for read in reads if not read.of_owner)
    return of_members, frozenset(read.key for read in reads if read.of_owner)


class Relations:
    """Caches the last answer of each relation, because many rules gather over the same one."""

    def __init__(self, evaluation: Evaluation) -> None:
        assert evaluation.pack.domain.finder is not None
        self.finder: Finder = evaluation.pack.domain.finder(FactView(evaluation))
        self._evaluation = evaluation
        self._cache: dict[tuple[str, str, str], tuple[tuple[int, int], Rows, Pairs]] = {}

    def pairs(self, gathering: Gathering, kind: str, rows: Rows) -> Pairs:
        assert gathering.relation is not None
        revisions, name, member_kind = self._evaluation.revisions, gathering.relation.name, gathering.members.kind
        of_members, of_owner = (sum(map(revisions.__getitem__, keys)) for keys in _keys_read(gathering.found_from))
        cached = self._cache.get((name, kind, member_kind))
        if cached is None or cached[0] != (of_members, of_owner) or (found := _pairs_of(*cached[1:], rows)) is None:
            size = self._evaluation.size(kind)
            is_most = len(rows) > _LARGE_SHARE * size and self._evaluation.size(member_kind) <= _MANY
            asked = np.arange(size) if size <= _FEW or is_most else distinct(rows)
            pairs = self.finder.pairs(name, kind, asked, member_kind, (_keys_read(gathering.found_from)[0], of_members))
            self._cache[name, kind, member_kind] = (of_members, of_owner), asked, pairs
            found = _pairs_of(asked, pairs, rows)
        assert found is not None
        return found


def _pairs_of(asked: Rows, pairs: Pairs, rows: Rows) -> Pairs | None:
    """The pairs of the owners in `rows`, or None if any of those owners is not in `asked`."""
    if len(asked) == len(rows) and (asked == rows).all():
        return pairs
    places = np.searchsorted(asked, rows)
    if len(rows) and (places.max() >= len(asked) or (asked[places] != rows).any()):
        return None
    owners, members, measures = pairs
    if not len(owners):
        return pairs
    starts = np.searchsorted(owners, places)
    positions, at = spans(starts, np.searchsorted(owners, places, "right") - starts)
    return positions, members.take(at), RowSubset(measures, at)


def relations_of(evaluation: Evaluation) -> Relations:
    if evaluation.relations is None:
        # With a strong reference back, only the garbage collector could free the columns of a finished trial.
        evaluation.relations = Relations(weakref.proxy(evaluation))
    relations: Relations = evaluation.relations
    return relations
