"""Relations: the members of an owner that the domain finds from facts, as by distance, and not by a reference."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from ..language.pack import Gathering
from ..language.schema import Key, Members
from .evaluation import Evaluation, Mask, Rows, Status, Values

Pairs = tuple[Rows, Rows, Mapping[str, Values]]
"""For each pair: the position of its owner, in rising order; the row of its member; and each measure."""
_MOST_KEPT = 16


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
        """Without what the rules derive or assume."""
        key = Key(kind, name)
        stated = self._evaluation.stated(key) if key in self._evaluation.pack.facts else None
        return np.full(self.size(kind), np.nan) if stated is None else stated.values

    def is_unknown(self, kind: str, name: str, rows: Rows) -> Mask:
        if Key(kind, name) not in self._evaluation.pack.facts:
            return np.zeros(len(rows), np.bool_)
        unknown: Mask = self._evaluation.column(Key(kind, name)).status[rows] == Status.UNKNOWN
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
        """`revision` changes whenever a fact that the relation reads of this kind of member does."""

    def told(self, measures: Mapping[str, float]) -> str:
        """One pair in a few words."""

    def why_none(self, relation: str, kind: str, row: int) -> str:
        """Why an owner has no member, in a few words."""


class Relations:
    """Many rules gather over one relation, so the last few answers are kept."""

    def __init__(self, evaluation: Evaluation) -> None:
        assert evaluation.pack.domain.finder is not None
        self.finder: Finder = evaluation.pack.domain.finder(FactView(evaluation))
        self._revisions = evaluation.revisions
        self._kept: dict[Hashable, Pairs] = {}

    def _revision(self, keys: Iterable[Key]) -> int:
        return sum(self._revisions[key] for key in keys)

    def pairs(self, gathering: Gathering, kind: str, rows: Rows) -> Pairs:
        assert gathering.relation is not None
        reads = [node.read for node in gathering.found_from if node.read]
        of_members = self._revision(read.key for read in reads if not read.of_owner)
        of_owners = self._revision(read.key for read in reads if read.of_owner)
        name, member_kind = gathering.relation.name, gathering.members.kind
        key = (name, kind, member_kind, of_members, of_owners, rows.tobytes())
        if key not in self._kept:
            if len(self._kept) >= _MOST_KEPT:
                del self._kept[next(iter(self._kept))]
            self._kept[key] = self.finder.pairs(name, kind, rows, member_kind, (name, of_members))
        return self._kept[key]


def relations_of(evaluation: Evaluation) -> Relations:
    if evaluation.relations is None:
        evaluation.relations = Relations(evaluation)
    relations: Relations = evaluation.relations
    return relations
