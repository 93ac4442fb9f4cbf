"""Relations: members that the domain finds from facts, such as distance, and not through a reference."""

import weakref
from collections.abc import Mapping
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from ..language.pack import Gathering
from ..language.schema import Key, Members
from .evaluation import UNKNOWN, Evaluation, Mask, Rows, RowSubset, Values, spans

Pairs = tuple[Rows, Rows, Mapping[str, Values]]
"""For each pair: its owner, in ascending order; the row of its member; and each measure."""


class FactView:
    """An evaluation as the domain reads it, by plain names. A fact that the pack lacks has no values."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation

    def size(self, kind: str) -> int:
        return self._evaluation.size(kind)

    def has(self, kind: str, name: str) -> bool:
        return Key(kind, name) in self._evaluation.pack.facts

    def revision(self, kind: str) -> int:
        """Grows whenever a fact of this kind is computed."""
        return self._evaluation.revisions[kind]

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
    def pairs(self, relation: str, kind: str, member_kind: str) -> Pairs:
        """The members of every subject of `kind`."""

    def told(self, measures: Mapping[str, float]) -> str:
        """Describes one pair in a few words."""

    def how_routed(self, kind: str, row: int) -> str:
        """What brought one subject of a routed kind, in a few words."""

    def why_none(self, relation: str, kind: str, row: int) -> str:
        """Why an owner has no member, in a few words."""


class Relations:
    """Caches the last answer of each relation, because many rules gather over the same one."""

    def __init__(self, evaluation: Evaluation) -> None:
        assert evaluation.pack.domain.finder is not None
        self.finder: Finder = evaluation.pack.domain.finder(FactView(evaluation))
        self._evaluation = evaluation
        self._cache: dict[tuple[str, str, str], tuple[int, Pairs]] = {}

    def pairs(self, gathering: Gathering, kind: str, rows: Rows) -> Pairs:
        assert gathering.relation is not None
        evaluation, asked = self._evaluation, (gathering.relation.name, kind, gathering.members.kind)
        read = (node.read.key for node in gathering.found_from if node.read)
        revision = evaluation.replacements + sum(evaluation.revisions[key] for key in read)
        if asked not in self._cache or self._cache[asked][0] != revision:
            self._cache[asked] = revision, self.finder.pairs(*asked)
        owners, members, measures = self._cache[asked][1]
        starts = np.searchsorted(owners, rows)
        positions, at = spans(starts, np.searchsorted(owners, rows, "right") - starts)
        return positions, members.take(at), RowSubset(measures, at)


def relations_of(evaluation: Evaluation) -> Relations:
    if evaluation.relations is None:
        # With a strong reference back, only the garbage collector could free the columns of a finished trial.
        evaluation.relations = Relations(weakref.proxy(evaluation))
    relations: Relations = evaluation.relations
    return relations
