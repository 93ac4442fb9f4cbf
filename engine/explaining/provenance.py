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
from .labels import Labels, has_label
from .parents import Edges, Wanted, parents, parents_in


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
        self._was_read: dict[Key, Mask] = {}
        self._is_leaf: dict[Key, Mask] = {}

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
    def _ground_labels(self) -> Labels:
        """A label is an index into `_caveats`."""
        return Labels(self.evaluation, len(self._caveats))

    def _traced(self, keys: list[Key]) -> Labels:
        evaluation, scopes = self.evaluation, SharedScopes(self.evaluation)

        def origins(key: Key, wanted: Wanted) -> tuple[list[tuple[int, Mask]], list[Edges]]:
            own = [(label, caveat) for label, caveat in enumerate(self._caveats) if caveat.rule.key == key]
            own_labels = [(label, _given_by(evaluation, caveat.rule, caveat.row)) for label, caveat in own]
            if not any(map(wanted, evaluation.pack.reasons.get(key, ()))):
                return own_labels, []
            everyone = scopes.of(key.kind, np.arange(evaluation.size(key.kind)))
            return own_labels, parents_in(everyone, key, wanted=wanted)

        self._ground_labels.trace(keys, origins)
        return self._ground_labels

    def caveats(self, keys: list[Key]) -> list[tuple[Caveat, ...]]:
        """For each subject, the assumptions and weakly based rules behind these facts, which are all of one kind."""
        return self._traced(keys).decoded(keys, lambda labels: tuple(self._caveats[label] for label in labels))

    def assumed(self, keys: list[Key]) -> list[tuple[Caveat, Mask]]:
        """Each assumption behind these facts, with the subjects that rest on it, sorted by the first such subject."""
        bits = self._traced(keys).on_any(keys)
        found = [(caveat, has_label(bits, label)) for label, caveat in enumerate(self._caveats) if caveat.assumed]
        return sorted((pair for pair in found if pair[1].any()), key=lambda pair: int(pair[1].argmax()))

    def bases(self, keys: list[Key]) -> list[str]:
        """For each subject, the weakest basis behind these facts."""
        bases = [caveat.citation.basis for caveat in self._caveats]
        return self._traced(keys).decoded(keys, lambda labels: weakest_basis([bases[label] for label in labels]))

    @cached_property
    def _missing_labels(self) -> tuple[list[Key], Labels]:
        evaluation = self.evaluation
        read = sorted(evaluation.pack.behind(evaluation.pack.rules))
        keys = [key for key in read if UNKNOWN in evaluation.column(key).status]
        labels, label_of = Labels(evaluation, len(keys)), {key: label for label, key in enumerate(keys)}
        self._was_read = {key: np.zeros(evaluation.size(key.kind), np.bool_) for key in keys}

        def origins(key: Key, wanted: Wanted) -> tuple[list[tuple[int, Mask]], list[Edges]]:
            if key not in label_of:
                return [], []
            is_leaf = self._is_leaf[key] = evaluation.column(key).status == UNKNOWN
            rows, found = is_leaf.nonzero()[0], []
            for edges in parents(evaluation, key, rows, wanted=label_of.__contains__):
                readers = rows[edges.positions]
                is_leaf[readers[evaluation.column(edges.key).status[edges.rows] == UNKNOWN]] = False
                if wanted(edges.key):
                    self._was_read[edges.key][edges.rows] = True
                    found.append(edges._replace(positions=readers))
            return [(label_of[key], is_leaf)], found

        labels.trace(keys, origins)
        return keys, labels

    def missing(self, key: Key) -> list[tuple[Key, ...]]:
        """For each subject, the missing facts that leave this fact unknown."""
        if UNKNOWN not in self.evaluation.column(key).status:
            return [()] * self.evaluation.size(key.kind)
        keys, labels = self._missing_labels
        return labels.decoded([key], lambda found: tuple(keys[label] for label in found))

    def wanted(self, key: Key) -> Mask:
        """The subjects that lack this fact although a rule reads it. The fact must be one that `missing` returned."""
        return self._is_leaf[key] & self._was_read[key]


def _given_by(evaluation: Evaluation, rule: Rule, row: int) -> Mask:
    column, position = evaluation.column(rule.key), evaluation.pack.rules[rule.key].index(rule)
    gave_a_value = (column.status == DERIVED) | (column.status == ASSUMED)
    given: Mask = gave_a_value & (column.rule == position) & (column.row == row)
    return given


def weakest_basis(bases: list[str]) -> str:
    return max(bases, key=BASES.index, default=BASES[0])
