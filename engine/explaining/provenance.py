"""What every value of an evaluation rests on: assumptions, weakly founded rules and missing inputs.

This is the explanation graph summed up for all subjects at once, as one bit for each notable thing.
"""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..language.pack import BASES, Citation, Rule
from ..language.schema import Key
from ..running.evaluation import Column, Evaluation, Mask, Rows, Status
from ..running.spreading import Bits, Link, merge, spread_round_loop
from ..running.sweep import sweep
from .parents import Edges, parents

_LINKS_HELD = 20_000


@dataclass(frozen=True)
class Ground:
    """A rule, or one row of it, that is an assumption or was not read in its document."""

    rule: Rule
    row: int
    assumed: bool

    @property
    def citation(self) -> Citation:
        return self.rule.citation_of(self.row)


class _Labels:
    """A set of labels for each value, as bits."""

    def __init__(self, evaluation: Evaluation, count: int) -> None:
        self.evaluation, self.words = evaluation, count // 64 + 1
        self.columns: dict[Key, Bits] = {}

    def blank(self, size: int) -> Bits:
        return np.zeros((size, self.words), np.uint64)

    def store(self, key: Key, rows: Rows, bits: Bits) -> Rows:
        if key not in self.columns:
            if not bits.any():
                return rows[:0]
            self.columns[key] = self.blank(self.evaluation.size(key.kind))
        column = self.columns[key]
        bits |= column[rows]
        changed: Rows = rows[(bits != column[rows]).any(axis=1)]
        column[rows] = bits
        return changed

    def parents(self, key: Key, also: Collection[Key]) -> list[Edges]:
        """Of every subject; but none are sought if the rules read no fact that has labels or is in `also`."""
        reads = (link.read.key for rule in self.evaluation.pack.rules[key] for link in rule.awaited)
        if not any(it in self.columns or it in also for it in reads):
            return []
        return parents(self.evaluation, key, np.arange(self.evaluation.size(key.kind)))

    def inherit(self, key: Key, bits: Bits) -> None:
        for edges in self.parents(key, ()):
            if edges.key in self.columns:
                _hand_down(self.columns, edges, bits)
        if bits.any():
            self.columns[key] = bits

    def inherit_round_loop(self, looped: dict[Key, Bits], closing: int) -> None:
        """Links that far outnumber the `closing` subjects of the loop are found again for each pass, to save memory."""
        most = max(_LINKS_HELD, 4 * closing)
        links: list[Link] = []
        crowded: list[Key] = []
        for key, bits in looped.items():
            for edges in self.parents(key, looped):
                if edges.key in looped and len(edges.rows) <= most:
                    links.append((edges.key, edges.rows, key, edges.positions))
                elif edges.key in looped:
                    crowded.append(key)
                elif edges.key in self.columns:
                    _hand_down(self.columns, edges, bits)
        has_changed = True
        while has_changed:
            spread_round_loop(looped, links)
            has_changed = False
            for key in dict.fromkeys(crowded):
                before = looped[key].copy()
                for edges in (it for it in self.parents(key, looped) if it.key in looped):
                    _hand_down(looped, edges, looped[key])
                has_changed |= bool((looped[key] != before).any())
        self.columns |= {key: bits for key, bits in looped.items() if bits.any()}

    def sets(self, keys: list[Key]) -> list[tuple[int, ...]]:
        """For each subject, the labels on any of these facts. Equal sets are one object."""
        bits = self.blank(self.evaluation.size(keys[0].kind))
        for key in keys:
            bits |= self.columns.get(key, np.uint64(0))
        which = np.zeros(len(bits), np.intp)
        for word in bits.T:
            kinds, kind = np.unique(word, return_inverse=True)
            _, firsts, which = np.unique(which * len(kinds) + kind, return_index=True, return_inverse=True)
        distinct = bits[firsts]
        unpacked = np.unpackbits(distinct.astype("<u8").view(np.uint8), axis=1, bitorder="little")
        labels = [tuple(np.flatnonzero(row).tolist()) for row in unpacked]
        return [labels[index] for index in which.ravel().tolist()]


def _hand_down(columns: dict[Key, Bits], edges: Edges, readers: Bits) -> None:
    merge(readers, edges.positions, columns[edges.key].take(edges.rows, axis=0))


def _set(bits: Bits, where: Mask, label: int) -> None:
    bits[:, label // 64] |= where * np.uint64(1 << label % 64)


def _is_ruled(column: Column) -> Mask:
    gave_a_value = (column.status == int(Status.DERIVED)) | (column.status == int(Status.ASSUMED))
    is_ruled: Mask = gave_a_value & (column.rule >= 0)
    return is_ruled


class Provenance:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._was_read: dict[Key, Mask] = {}
        self._is_leaf: dict[Key, Mask] = {}

    @cached_property
    def _grounds(self) -> list[Ground]:
        """Only those that gave a value, so that the bits of most studies fit in a word or two."""
        found = []
        for key, rivals in self.evaluation.pack.rules.items():
            if not self.evaluation.size(key.kind):
                continue
            column, width = self.evaluation.column(key), max(len(rule.rows) for rule in rivals) + 1
            ruled = _is_ruled(column)
            codes = column.rule[ruled].astype(np.intp) * width + column.row[ruled] + 1
            for code in np.flatnonzero(np.bincount(codes)).tolist():
                rule, index = rivals[code // width], code % width - 1
                if rule.rows and index < 0:
                    continue
                assumed = rule.rows[index].assumed if rule.rows else rule.assumed
                if assumed or rule.citation_of(index).basis != BASES[0]:
                    found.append(Ground(rule, index, assumed))
        return found

    @cached_property
    def _ground_labels(self) -> _Labels:
        evaluation, labels = self.evaluation, _Labels(self.evaluation, len(self._grounds))
        own: dict[Key, list[tuple[int, Ground]]] = {}
        for label, ground in enumerate(self._grounds):
            own.setdefault(ground.rule.key, []).append((label, ground))

        def own_bits(key: Key) -> Bits:
            bits = labels.blank(evaluation.size(key.kind))
            column, rivals = evaluation.column(key), evaluation.pack.rules[key]
            ruled = _is_ruled(column)
            for label, ground in own.get(key, ()):
                _set(bits, ruled & (column.rule == rivals.index(ground.rule)) & (column.row == ground.row), label)
            return bits

        for stage in evaluation.pack.stages:
            keys = [key for key in stage.keys if evaluation.size(key.kind)]
            # Without the subjects that close it, a loop is a plain sequence.
            closing = [key for key in keys if any(rule.starts_at for rule in evaluation.pack.rules[key])]
            if stage.readers and closing:
                looped = {key: own_bits(key) for key in keys}
                labels.inherit_round_loop(looped, max(evaluation.size(key.kind) for key in closing))
                continue
            for key in keys:
                labels.inherit(key, own_bits(key))
        return labels

    def grounds(self, keys: list[Key]) -> list[tuple[Ground, ...]]:
        """For each subject, the assumptions and weakly founded rules behind these facts of its kind."""
        sets = self._ground_labels.sets(keys)
        resolved = {labels: tuple(self._grounds[label] for label in labels) for labels in set(sets)}
        return [resolved[labels] for labels in sets]

    def bases(self, keys: list[Key]) -> list[str]:
        """For each subject, the weakest basis behind these facts."""
        sets = self._ground_labels.sets(keys)
        weakest = {labels: weakest_basis([self._grounds[it].citation.basis for it in labels]) for labels in set(sets)}
        return [weakest[labels] for labels in sets]

    @cached_property
    def _missing_labels(self) -> tuple[list[Key], _Labels]:
        evaluation = self.evaluation
        read = {link.read.key for rivals in evaluation.pack.rules.values() for rule in rivals for link in rule.links()}
        keys = [
            key
            for key in sorted({*read, *evaluation.pack.rules})
            if (evaluation.column(key).status == Status.UNKNOWN).any()
        ]
        labels, label_of = _Labels(evaluation, len(keys)), {key: label for label, key in enumerate(keys)}
        for masks in (self._was_read, self._is_leaf):
            masks.update({key: np.zeros(evaluation.size(key.kind), np.bool_) for key in keys})

        def update(key: Key, rows: Rows, in_loop: bool) -> Rows:
            rows = rows[evaluation.column(key).status[rows] == Status.UNKNOWN]
            if not len(rows):
                return np.empty(0, np.intp)
            bits, is_leaf = labels.blank(len(rows)), np.ones(len(rows), np.bool_)
            for edges in parents(evaluation, key, rows):
                is_leaf[edges.positions[evaluation.column(edges.key).status[edges.rows] == Status.UNKNOWN]] = False
                if edges.key in labels.columns:
                    self._was_read[edges.key][edges.rows] = True
                    _hand_down(labels.columns, edges, bits)
            _set(bits, is_leaf, label_of[key])
            self._is_leaf[key][rows] = is_leaf
            return labels.store(key, rows, bits)

        for key in keys:
            if key not in evaluation.pack.rules:
                update(key, np.arange(evaluation.size(key.kind)), False)
        sweep(evaluation, update)
        return keys, labels

    def missing(self, key: Key) -> list[tuple[Key, ...]]:
        """For each subject, the facts for want of which this one is unknown."""
        if not (self.evaluation.column(key).status == Status.UNKNOWN).any():
            return [()] * self.evaluation.size(key.kind)
        keys, labels = self._missing_labels
        sets = labels.sets([key])
        resolved = {found: tuple(keys[label] for label in found) for found in set(sets)}
        return [resolved[found] for found in sets]

    def wanted(self, key: Key) -> Mask:
        """The subjects that lack this fact while a rule asks them for it. It is one that `missing` has named."""
        return self._is_leaf[key] & self._was_read[key]


def weakest_basis(bases: list[str]) -> str:
    return max(bases, key=BASES.index, default=BASES[0])
