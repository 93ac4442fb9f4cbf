"""Indexes one evaluation for comparison with another: its values, their parents, and where the two agree."""

import math
from collections.abc import Hashable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..language.pack import Citation, Pack, Rule
from ..language.printing import shown
from ..language.schema import Key
from ..running.evaluation import Evaluation, FactColumn, Mask, Rows, Status, Subjects, Values
from ..running.expressions import Scope
from .canonical_rule import canonical_row, canonical_rule
from .parents import Edges, parents

# Machines differ in the last digits.
_RELATIVE_TOLERANCE = 1e-9
_STATUS_WORDS = [str(status) for status in Status]


@dataclass(frozen=True, slots=True)
class Reading:
    """What an evaluation holds for one fact of one subject."""

    value: float | str | None
    shown: str
    status: str
    rule: Rule | None = None
    citation: Citation | None = None


def reading_of(pack: Pack, key: Key, number: float, status: int, position: int, row: int) -> Reading:
    """Takes the entries of a column, so that the caller need not keep the evaluation."""
    if key not in pack.facts:
        return Reading(None, "absent", "absent")
    if math.isnan(number) and key not in pack.rules:
        return Reading(None, "not stated", "no rule")
    fact = pack.facts[key]
    text = shown(pack.domain, fact, number) if status else "n/a"
    value = None if math.isnan(number) else number if fact.type.sort == "number" else text
    rule = pack.rules[key][position] if position >= 0 and status < Status.LOOKED_UP else None
    return Reading(value, text, _STATUS_WORDS[status], rule, rule.citation_of(row) if rule else None)


class IndexedEvaluation:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.used = evaluation.pack.behind(evaluation.pack.rules).keys()
        self.everyone = {
            kind: Scope(evaluation, kind, np.arange(evaluation.size(kind))) for kind in evaluation.subjects
        }
        self._edges: dict[Key, list[Edges]] = {}

    def edges(self, key: Key) -> list[Edges]:
        """The parents of a fact, for all subjects. So the positions in these edges are rows."""
        if key not in self._edges:
            self._edges[key] = parents(self.evaluation, key, self.everyone[key.kind].rows)
        return self._edges[key]

    def reading(self, key: Key, subject: str) -> Reading:
        """If `key` names a reference, the value is the id that the reference holds."""
        evaluation, subjects = self.evaluation, self.evaluation.subjects.get(key.kind, Subjects(()))
        row = subjects.row_of.get(subject)
        if row is not None and (target := evaluation.pack.domain.references(key.kind).get(key.name)):
            at = subjects.references[key.name][row]
            named = evaluation.subjects[target].ids[at] if at >= 0 else None
            return Reading(named, named or "not stated", "given")
        if row is None or key not in evaluation.pack.facts:
            return Reading(None, "absent", "absent")
        column = evaluation.column(key)
        status, position, matched = (array.item(row) for array in (column.status, column.rule, column.row))
        return reading_of(evaluation.pack, key, column.values.item(row), status, position, matched)


class Pairing:
    """Compares two evaluations. Subjects are matched by id, and every array runs over the subjects of `side`."""

    def __init__(self, side: IndexedEvaluation, other: IndexedEvaluation) -> None:
        self.side, self.other = side, other
        self._counterparts: dict[str, Rows] = {}
        self._kinds_with_same_ids: set[str] = set()
        self._agreements: dict[Key, Mask] = {}
        self._rewritten: dict[Key, Mask] = {}

    def counterparts(self, kind: str) -> Rows:
        """The row of each subject in the other evaluation, or -1."""
        if kind not in self._counterparts:
            ours, theirs = self.side.evaluation.subjects[kind], self.other.evaluation.subjects.get(kind)
            if theirs and ours.ids == theirs.ids:
                self._counterparts[kind] = np.arange(len(ours.ids))
                self._kinds_with_same_ids.add(kind)
            else:
                rows = theirs.row_of if theirs else {}
                self._counterparts[kind] = np.array([rows.get(name, -1) for name in ours.ids], np.intp)
        return self._counterparts[kind]

    def is_shared(self, key: Key) -> bool:
        ours, theirs = (side.evaluation.pack.facts.get(key) for side in (self.side, self.other))
        return bool(ours and theirs and ours.type == theirs.type and self.other.evaluation.size(key.kind))

    def theirs(self, key: Key) -> FactColumn:
        """The other evaluation's column of a shared fact, with NaN for the subjects that it lacks."""
        rows, theirs = self.counterparts(key.kind), self.other.evaluation.column(key)
        if key.kind in self._kinds_with_same_ids:
            return theirs
        values = np.where(rows >= 0, theirs.values[rows], np.nan)
        return FactColumn(values, theirs.status[rows], theirs.rule[rows], theirs.row[rows], values)

    def agrees(self, key: Key) -> Mask:
        """For each subject, whether the other evaluation holds the same value of a fact."""
        if key not in self._agreements:
            rows = self.counterparts(key.kind)
            same = np.zeros(len(rows), np.bool_)
            if self.is_shared(key):
                mine, theirs = self.side.evaluation.column(key), self.theirs(key)
                both_lack = (mine.status <= int(Status.UNKNOWN)) & (mine.status == theirs.status)
                same = (is_same(mine.values, theirs.values) | both_lack) & (rows >= 0)
            self._agreements[key] = same
        return self._agreements[key]

    def rewritten(self, key: Key) -> Mask:
        """For each subject, whether the evaluations derive a shared fact by rules that differ in meaning."""
        if key not in self._rewritten:
            mine, theirs = self.side.evaluation.column(key), self.theirs(key)
            ruled = np.column_stack([mine.rule, mine.row, theirs.rule, theirs.row])
            distinct, which = np.unique(ruled.view(np.int64).ravel(), return_inverse=True)
            differs = [self._is_rewritten(key, *choice) for choice in distinct.view(np.int16).reshape(-1, 4).tolist()]
            self._rewritten[key] = np.array(differs, np.bool_)[which]
        return self._rewritten[key]

    def has_same_rules(self, key: Key) -> bool:
        ours, theirs = (_canonical_rules(side.evaluation.pack.rules.get(key, ())) for side in (self.side, self.other))
        return ours == theirs

    def _is_rewritten(self, key: Key, position: int, row: int, their_position: int, their_row: int) -> bool:
        ours, theirs = (side.evaluation.pack.rules.get(key, ()) for side in (self.side, self.other))
        rule, rival = ours[position] if position >= 0 else None, theirs[their_position] if their_position >= 0 else None
        if _is_among(rule, theirs) and _is_among(rival, ours):
            return False
        if rule and rival and min(row, their_row) >= 0 and rule.bound == rival.bound:
            return canonical_row(rule.rows[row]) != canonical_row(rival.rows[their_row])
        return True


def is_same(one: Values, other: Values) -> Mask:
    same: Mask = np.abs(one - other) <= _RELATIVE_TOLERANCE * np.abs(other)
    return same


def _is_among(rule: Rule | None, rules: tuple[Rule, ...]) -> bool:
    return rule is None or canonical_rule(rule) in _canonical_rules(rules)


@lru_cache(maxsize=4096)
def _canonical_rules(rules: tuple[Rule, ...]) -> frozenset[Hashable]:
    return frozenset(map(canonical_rule, rules))
