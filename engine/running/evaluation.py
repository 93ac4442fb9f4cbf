"""The evaluation: every fact of every subject, with the rule and table row that gave it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..language.pack import Pack, Rule
from ..language.printing import shown
from ..language.schema import Key, Members

Values = NDArray[np.float64]
"""A number in SI, the index of a choice, or 0 and 1. NaN where there is no value; the status says why."""
Rows = NDArray[np.intp]
Mask = NDArray[np.bool_]


class Status(IntEnum):
    NOT_APPLICABLE = 0
    UNKNOWN = 1
    DERIVED = 2
    ASSUMED = 3
    LOOKED_UP = 4
    GIVEN = 5
    OVERRIDDEN = 6

    def __str__(self) -> str:
        return self.name.lower().replace("_", "-")


@dataclass(frozen=True)
class Stated:
    """Values that come from outside the rules, and win over them."""

    values: Values
    reasons: Mapping[int, str] = field(default_factory=dict)
    origins: Mapping[int, str] = field(default_factory=dict)

    def at(self, rows: Rows) -> "Stated":
        """The values of these rows; none where the row is -1."""
        reasons, origins = (
            {at: notes[int(rows[at])] for at in np.flatnonzero(np.isin(rows, list(notes))).tolist()}
            for notes in (self.reasons, self.origins)
        )
        return Stated(np.append(self.values, np.nan)[rows], reasons, origins)


@dataclass(frozen=True)
class Subjects:
    """The inputs for one kind of subject."""

    ids: Sequence[str]
    references: Mapping[str, Rows] = field(default_factory=dict)
    stated: Mapping[str, Stated] = field(default_factory=dict)
    texts: Mapping[str, NDArray[np.object_]] = field(default_factory=dict)
    """Words that no rule reads, but the domain's relations may."""

    @cached_property
    def row_of(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.ids)}


@dataclass
class Column:
    values: Values
    status: NDArray[np.uint8]
    rule: NDArray[np.int16]
    """Which of the fact's rules applied, or -1. Kept even where a stated value won."""
    row: NDArray[np.int16]
    """Which row of that rule matched, or -1."""
    by_rules: Values
    """What the rules say, even where a stated value won."""
    unbounded: Values | None = None
    """Where a bound moved a value, what it was before."""


class Evaluation:
    def __init__(self, pack: Pack, subjects: Mapping[str, Subjects]) -> None:
        self.pack, self.subjects = pack, subjects
        self._columns: dict[Key, Column] = {}
        self._stated_statuses: dict[Key, NDArray[np.uint8]] = {}
        self._inherited: dict[Key, Stated | None] = {}
        self.revisions: Counter[Key] = Counter()
        """How often each fact has changed, by which a relation knows that it must be found again."""
        self.relations: Any = None
        """The `Relations` that were found so far."""
        self._indexes: dict[Members, tuple[Rows, Rows]] = {}

    def size(self, kind: str) -> int:
        return len(self.subjects[kind].ids)

    def stated(self, key: Key) -> Stated | None:
        own, domain = self.subjects[key.kind].stated.get(key.name), self.pack.domain
        if own is not None or (whole := domain.whole_of(key.kind)) == key.kind:
            return own
        if key not in self._inherited:
            ways = domain.subjects[key.kind]["inherits"]
            way = ways.get(key.name) or ways["results" if self.pack.facts[key].is_result else "inputs"]
            stated = self.subjects[whole].stated.get(key.name)
            self._inherited[key] = stated and stated.at(self.subjects[key.kind].references[way])
        return self._inherited[key]

    def column(self, key: Key) -> Column:
        try:
            return self._columns[key]
        except KeyError:
            return self._columns.setdefault(key, self._new_column(key))

    def absent(self, key: Key) -> Status:
        """The status of a fact that nobody states and no rule defines."""
        return Status.NOT_APPLICABLE if self.pack.facts[key].is_result else Status.UNKNOWN

    def _new_column(self, key: Key) -> Column:
        size, stated = self.size(key.kind), self.stated(key)
        values, status = np.full(size, np.nan), self.stated_status(key).copy()
        column = Column(values, status, np.full(size, -1, np.int16), np.full(size, -1, np.int16), values)
        if stated is not None:
            column.values = stated.values.copy()
        return column

    def stated_status(self, key: Key) -> NDArray[np.uint8]:
        """The status of each value before any rule has run. A bound changes the status of what it moves."""
        if key not in self._stated_statuses:
            status = self._stated_statuses[key] = np.full(self.size(key.kind), self.absent(key), np.uint8)
            if (stated := self.stated(key)) is not None:
                status[~np.isnan(stated.values)] = Status.GIVEN
                status[list(stated.origins)] = Status.LOOKED_UP
                status[list(stated.reasons)] = Status.OVERRIDDEN
        return self._stated_statuses[key]

    def rule_at(self, key: Key, row: int) -> Rule | None:
        position = self.column(key).rule[row]
        return self.pack.rules[key][position] if position >= 0 else None

    def shown(self, key: Key, row: int, scaled: bool = False) -> str:
        column = self.column(key)
        if row < 0 or int(column.status[row]) == Status.NOT_APPLICABLE:
            return "n/a"
        return shown(self.pack.domain, self.pack.facts[key], float(column.values[row]), scaled)

    def fork(self) -> "Evaluation":
        """Another that shares the values found so far, and whose subjects may be replaced."""
        other = Evaluation(self.pack, self.subjects)
        other._columns, other._indexes = dict(self._columns), dict(self._indexes)
        return other

    def replace_subjects(self, kind: str, subjects: Subjects) -> None:
        """Of a kind on which no other kind depends. They have yet to be run."""
        self.subjects = {**self.subjects, kind: subjects}
        stores: list[dict[Any, Any]] = [self._columns, self._stated_statuses, self._indexes]
        for store in stores:
            for key in [key for key in store if key.kind == kind]:
                del store[key]
        self.revisions.update(key for key in self.pack.facts if key.kind == kind)

    def follow(self, kind: str, path: Sequence[str], rows: Rows) -> Rows:
        """The rows that `path` leads to; -1 where a reference is empty."""
        for step in path:
            onward = self.subjects[kind].references[step]
            if len(onward) and len(rows):
                rows = onward.take(rows) if rows.min() >= 0 else np.where(rows < 0, -1, onward[rows])
            kind = self.pack.domain.references(kind)[step]
        return rows

    def members(self, members: Members, owners: Rows) -> tuple[Rows, Rows]:
        """Every pair of a position in `owners` and the row of one of its members, grouped by position."""
        if members not in self._indexes:
            reference = self.subjects[members.kind].references[members.reference]
            order = np.argsort(reference, kind="stable")
            size = self.size(self.pack.domain.references(members.kind)[members.reference])
            self._indexes[members] = order, np.searchsorted(reference[order], np.arange(size + 1))
        order, starts = self._indexes[members]
        counts = np.where(owners < 0, 0, starts[owners + 1] - starts[owners])
        positions, at = spans(starts[owners], counts)
        return positions, order[at]


def spans(starts: Rows, counts: Rows) -> tuple[Rows, Rows]:
    """Every index in each of these runs, with the position of its run."""
    positions = np.repeat(np.arange(len(starts)), counts)
    return positions, np.arange(len(positions)) + (starts - (np.cumsum(counts) - counts))[positions]
