"""What every value of an evaluation rests on: assumptions, weakly founded rules and missing inputs.

This is the explanation graph summed up for all subjects at once, as one bit for each notable thing.
"""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..language.pack import BASES, Citation, Rule
from ..language.schema import Key
from ..running.evaluation import ASSUMED, DERIVED, UNKNOWN, Evaluation, Mask
from ..running.expressions import SharedScopes
from .labels import Labels, bears
from .parents import Edges, Wanted, parents, parents_in


class Ground(NamedTuple):
    """A rule, or one row of it, that is an assumption or was not read in its document."""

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
    def _grounds(self) -> list[Ground]:
        """Only those that gave a value, so that the bits of most studies fit in a few words."""
        found = []
        for key, rivals in self.evaluation.pack.rules.items():
            for rule in rivals if self.evaluation.size(key.kind) else ():
                for row, assumed in enumerate(row.assumed for row in rule.rows) if rule.rows else [(-1, rule.assumed)]:
                    is_notable = assumed or rule.citation_of(row).basis != BASES[0]
                    if is_notable and np.count_nonzero(_given_by(self.evaluation, rule, row)):
                        found.append(Ground(rule, row, assumed))
        return found

    def _tracer(self, meanings: Sequence[Sequence[Ground]]) -> Callable[[list[Key]], Labels]:
        """Each label stands for any of some grounds."""
        evaluation, own = self.evaluation, dict[Key, list[tuple[int, Ground]]]()
        for label, grounds in enumerate(meanings):
            for ground in grounds:
                own.setdefault(ground.rule.key, []).append((label, ground))
        labels = Labels(evaluation, len(meanings))

        def traced(asked: list[Key]) -> Labels:
            scopes = SharedScopes(evaluation)

            def origins(key: Key, wanted: Wanted) -> tuple[list[tuple[int, Mask]], list[Edges]]:
                its_own = [
                    (label, _given_by(evaluation, ground.rule, ground.row)) for label, ground in own.get(key, ())
                ]
                if not any(map(wanted, evaluation.pack.reasons.get(key, ()))):
                    return its_own, []
                everyone = scopes.of(key.kind, np.arange(evaluation.size(key.kind)))
                return its_own, parents_in(everyone, key, wanted=wanted)

            labels.trace(asked, origins)
            return labels

        return traced

    @cached_property
    def _each_ground(self) -> Callable[[list[Key]], Labels]:
        return self._tracer([[ground] for ground in self._grounds])

    @cached_property
    def _summary(self) -> Callable[[list[Key]], Labels]:
        """A label for each basis, then one for each assumption. They mostly fit in one word, which is quicker."""
        by_basis = [[ground for ground in self._grounds if ground.citation.basis == basis] for basis in BASES]
        return self._tracer([*by_basis, *([ground] for ground in self._grounds if ground.assumed)])

    def grounds(self, keys: list[Key]) -> list[tuple[Ground, ...]]:
        """For each subject, the assumptions and weakly founded rules behind these facts of its kind."""
        return self._each_ground(keys).told(keys, lambda labels: tuple(self._grounds[label] for label in labels))

    def assumed(self, keys: list[Key]) -> list[tuple[Ground, Mask]]:
        """Each assumption behind these facts, and the subjects that rest on it; in the order of the first of those."""
        bits, grounds = self._summary(keys).on_any(keys), (ground for ground in self._grounds if ground.assumed)
        found = [(ground, bears(bits, label)) for label, ground in enumerate(grounds, len(BASES))]
        return sorted((pair for pair in found if pair[1].any()), key=lambda pair: int(pair[1].argmax()))

    def bases(self, keys: list[Key]) -> list[str]:
        """For each subject, the weakest basis behind these facts."""
        bits = self._summary(keys).on_any(keys)
        weakest = np.max([bears(bits, label) * label for label in range(len(BASES))], axis=0)
        return [BASES[index] for index in weakest.tolist()]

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
        """For each subject, the facts for want of which this one is unknown."""
        if UNKNOWN not in self.evaluation.column(key).status:
            return [()] * self.evaluation.size(key.kind)
        keys, labels = self._missing_labels
        return labels.told([key], lambda found: tuple(keys[label] for label in found))

    def wanted(self, key: Key) -> Mask:
        """The subjects that lack this fact while a rule asks them for it. It is one that `missing` has named."""
        return self._is_leaf[key] & self._was_read[key]


def _given_by(evaluation: Evaluation, rule: Rule, row: int) -> Mask:
    column, position = evaluation.column(rule.key), evaluation.pack.rules[rule.key].index(rule)
    gave_a_value = (column.status == DERIVED) | (column.status == ASSUMED)
    given: Mask = gave_a_value & (column.rule == position) & (column.row == row)
    return given


def weakest_basis(bases: list[str]) -> str:
    return max(bases, key=BASES.index, default=BASES[0])
