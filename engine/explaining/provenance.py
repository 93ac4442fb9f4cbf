"""What every value of an evaluation rests on: assumptions, rules with a weak basis, and missing inputs.

This sums up the explanation graph for all subjects at once, with one bit for each of those.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..language.pack import BASES, Citation, Rule
from ..language.schema import Key
from ..running.evaluation import ASSUMED, DERIVED, UNKNOWN, Evaluation, Mask
from ..running.expressions import SharedScopes
from .labels import Labels, Words, as_bits, decoded, has_label, lines_for
from .parents import Edges, parents, parents_in

_MOST_LACKING = 3


class Caveat(NamedTuple):
    """A rule or table row that is an assumption, or whose basis is not primary."""

    rule: Rule
    row: int
    assumed: bool

    @property
    def citation(self) -> Citation:
        return self.rule.citation_of(self.row)


class Provenance:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._holders: dict[Key, Labels] = {}

    @cached_property
    def _caveats(self) -> list[Caveat]:
        """Only the caveats that gave a value, so that the bits of most studies fit in a few words."""
        found = []
        for key, rivals in self.evaluation.pack.rules.items():
            for rule in rivals if self.evaluation.size(key.kind) else ():
                for row, assumed in enumerate(row.assumed for row in rule.rows) if rule.rows else [(-1, rule.assumed)]:
                    is_notable = assumed or rule.citation_of(row).basis != BASES[0]
                    if is_notable and np.count_nonzero(_given_by(self.evaluation, rule, row)):
                        found.append(Caveat(rule, row, assumed))
        return found

    @cached_property
    def _caveat_labels(self) -> Labels:
        """A label is an index into `_caveats`."""
        evaluation, scopes, count = self.evaluation, SharedScopes(self.evaluation), len(self._caveats)
        by_fact: dict[Key, list[tuple[int, Caveat]]] = {}
        for label, caveat in enumerate(self._caveats):
            by_fact.setdefault(caveat.rule.key, []).append((label, caveat))

        def origins(key: Key) -> tuple[Words | None, list[Edges]]:
            own = [(label, _given_by(evaluation, caveat.rule, caveat.row)) for label, caveat in by_fact.get(key, ())]
            return as_bits(own, count), parents_in(
                scopes.of(key.kind), key, wanted=evaluation.pack.reasons.__contains__
            )

        return Labels(evaluation, lines_for(count), origins, np.bitwise_or)

    def caveats(self, keys: list[Key]) -> list[tuple[Caveat, ...]]:
        """For each subject, the assumptions and weakly based rules behind these facts, which are all of one kind."""
        return decoded(self._caveat_labels.on_any(keys), lambda labels: tuple(self._caveats[label] for label in labels))

    def assumed(self, keys: list[Key]) -> list[tuple[Caveat, Mask]]:
        """Each assumption behind these facts, with the subjects that rest on it, sorted by the first such subject."""
        bits = self._caveat_labels.on_any(keys)
        found = [(caveat, has_label(bits, label)) for label, caveat in enumerate(self._caveats) if caveat.assumed]
        return sorted((pair for pair in found if pair[1].any()), key=lambda pair: int(pair[1].argmax()))

    def bases(self, keys: list[Key]) -> list[str]:
        """For each subject, the weakest basis behind these facts."""
        bases = [caveat.citation.basis for caveat in self._caveats]
        return decoded(self._caveat_labels.on_any(keys), lambda labels: weakest_basis([bases[at] for at in labels]))

    @cached_property
    def _unknowns(self) -> dict[Key, "_Unknowns"]:
        evaluation, pack = self.evaluation, self.evaluation.pack
        keys = dict.fromkeys(key for key in sorted(pack.behind(pack.rules)) if UNKNOWN in evaluation.column(key).status)
        found = {}
        for key in keys:
            is_leaf = evaluation.column(key).status == UNKNOWN
            rows, unknown_parents = is_leaf.nonzero()[0], []
            for edges in parents(evaluation, key, rows, wanted=keys.__contains__):
                is_unknown = evaluation.column(edges.key).status[edges.rows] == UNKNOWN
                readers = rows[edges.positions[is_unknown]]
                is_leaf[readers] = False
                unknown_parents.append(Edges(edges.key, readers, edges.rows[is_unknown]))
            found[key] = _Unknowns(is_leaf, unknown_parents)
        return found

    @cached_property
    def _missing_labels(self) -> Labels:
        """A label is an index into `_unknowns`."""
        unknowns, label_of = self._unknowns, {key: label for label, key in enumerate(self._unknowns)}

        def origins(key: Key) -> tuple[Words | None, list[Edges]]:
            if key not in unknowns:
                return None, []
            return as_bits([(label_of[key], unknowns[key].is_leaf)], len(unknowns)), unknowns[key].parents

        return Labels(self.evaluation, lines_for(len(unknowns)), origins, np.bitwise_or)

    def missing(self, key: Key) -> list[tuple[Key, ...]]:
        """For each subject, the missing facts that leave this fact unknown."""
        if UNKNOWN not in self.evaluation.column(key).status:
            return [()] * self.evaluation.size(key.kind)
        keys = list(self._unknowns)
        return decoded(self._missing_labels.on_any([key]), lambda labels: tuple(keys[label] for label in labels))

    def lacking(self, key: Key, need: Key) -> list[list[int]]:
        """For each subject, a few of the rows whose want of `need` leaves its `key` unknown. Its own comes first."""
        unknowns, size = self._unknowns, self.evaluation.size(need.kind)
        rows = np.flatnonzero(unknowns[need].is_leaf)
        # The rows are dealt out among a few lines. Counting down makes a maximum keep the first of each, or 0.
        dealt = np.zeros((_MOST_LACKING, size), np.uint64)
        dealt[np.arange(len(rows)) % _MOST_LACKING, rows] = size - rows

        def origins(traced: Key) -> tuple[Words | None, list[Edges]]:
            return dealt if traced == need else None, unknowns[traced].parents if traced in unknowns else []

        def own_origins(traced: Key) -> tuple[Words | None, list[Edges]]:
            own, parents = origins(traced)
            return own, [edges for edges in parents if edges.key.kind == key.kind]

        if need not in self._holders:
            self._holders[need] = Labels(self.evaluation, _MOST_LACKING, origins, np.maximum)
        labels = [self._holders[need].on_any([key])]
        if need.kind == key.kind:
            labels.insert(0, Labels(self.evaluation, _MOST_LACKING, own_origins, np.maximum).on_any([key]))
        found = size - np.concatenate([np.sort(part, axis=0)[::-1] for part in labels]).astype(np.intp)
        return [[row for row in dict.fromkeys(column) if row < size] for column in found.T.tolist()]


class _Unknowns(NamedTuple):
    """The unknown values of one fact."""

    is_leaf: Mask
    """It is unknown although none of its parents is."""
    parents: list[Edges]


def _given_by(evaluation: Evaluation, rule: Rule, row: int) -> Mask:
    column, position = evaluation.column(rule.key), evaluation.pack.rules[rule.key].index(rule)
    gave_a_value = (column.status == DERIVED) | (column.status == ASSUMED)
    given: Mask = gave_a_value & (column.rule == position) & (column.row == row)
    return given


def weakest_basis(bases: list[str]) -> str:
    return max(bases, key=BASES.index, default=BASES[0])
