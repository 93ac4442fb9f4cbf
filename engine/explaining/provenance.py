"""What every value of an evaluation rests on: assumptions, weakly founded rules and missing inputs.

This is the explanation graph summed up for all subjects at once, as one bit for each notable thing.
"""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np

from ..language.pack import BASES, Citation, Rule
from ..language.schema import Key
from ..running.evaluation import Column, Evaluation, Mask, Rows, Status
from ..running.spreading import Bits, Link, merge, spread_round_loop
from ..running.sweep import sweep
from .parents import Edges, parents

_LINKS_HELD = 20_000

Told = TypeVar("Told")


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
        """Of every subject, those that have labels or are in `also`."""

        def wanted(parent: Key) -> bool:
            return parent in self.columns or parent in also

        if not any(wanted(link.read.key) for rule in self.evaluation.pack.rules[key] for link in rule.awaited):
            return []
        return parents(self.evaluation, key, np.arange(self.evaluation.size(key.kind)), wanted=wanted)

    def inherit(self, key: Key, bits: Bits) -> None:
        for edges in self.parents(key, ()):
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
                else:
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

    def on_any(self, keys: list[Key]) -> Bits:
        bits = self.blank(self.evaluation.size(keys[0].kind))
        for key in keys:
            bits |= self.columns.get(key, np.uint64(0))
        return bits

    def told(self, keys: list[Key], tell: Callable[[list[int]], Told]) -> list[Told]:
        """For each subject, what `tell` makes of the labels on any of these facts. Equal sets are told once."""
        bits = self.on_any(keys)
        which = np.zeros(len(bits), np.intp)
        for word in bits.T:
            kinds, kind = np.unique(word, return_inverse=True)
            _, firsts, which = np.unique(which * len(kinds) + kind, return_index=True, return_inverse=True)
        unpacked = np.unpackbits(bits[firsts].astype("<u8").view(np.uint8), axis=1, bitorder="little")
        distinct = [tell(np.flatnonzero(row).tolist()) for row in unpacked]
        return [distinct[index] for index in which.ravel().tolist()]


def _hand_down(columns: dict[Key, Bits], edges: Edges, readers: Bits) -> None:
    merge(readers, edges.positions, columns[edges.key].take(edges.rows, axis=0))


def _set(bits: Bits, where: Mask, label: int) -> None:
    bits[:, label // 64] |= where * np.uint64(1 << label % 64)


def _has(bits: Bits, label: int) -> Mask:
    has: Mask = bits[:, label // 64] & np.uint64(1 << label % 64) != 0
    return has


def _is_ruled(column: Column) -> Mask:
    gave_a_value = (column.status == int(Status.DERIVED)) | (column.status == int(Status.ASSUMED))
    is_ruled: Mask = gave_a_value & (column.rule >= 0)
    return is_ruled


class Provenance:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._traced: dict[Key, Bits | None] = {}
        self._was_read: dict[Key, Mask] = {}
        self._is_leaf: dict[Key, Mask] = {}

    @cached_property
    def _grounds(self) -> list[Ground]:
        """Only those that gave a value, so that the bits of most studies fit in a word or two."""
        found = []
        for key, rivals in self.evaluation.pack.rules.items():
            if not self.evaluation.size(key.kind):
                continue
            column = self.evaluation.column(key)
            for position, rule in enumerate(rivals):
                rows = {index: row.assumed for index, row in enumerate(rule.rows)} or {-1: rule.assumed}
                notable = [it for it, assumed in rows.items() if assumed or rule.citation_of(it).basis != BASES[0]]
                if notable and (gave := (column.rule == position) & _is_ruled(column)).any():
                    found += [Ground(rule, it, rows[it]) for it in notable if (gave & (column.row == it)).any()]
        return found

    def _own_bits(self, key: Key, labels: _Labels) -> Bits:
        bits = labels.blank(self.evaluation.size(key.kind))
        column, rivals = self.evaluation.column(key), self.evaluation.pack.rules[key]
        for label, ground in enumerate(self._grounds):
            if ground.rule in rivals:
                is_its_row = (column.rule == rivals.index(ground.rule)) & (column.row == ground.row)
                _set(bits, is_its_row & _is_ruled(column), label)
        return bits

    def _untraced(self, asked: list[Key]) -> set[Key]:
        """Those of these facts, and of all that they can follow from in this study, that have no labels yet."""
        size, rules = self.evaluation.size, self.evaluation.pack.rules
        found, fresh = set[Key](), set(asked)
        while fresh := {key for key in fresh - found if key in rules and size(key.kind) and key not in self._traced}:
            found |= fresh
            links = (link for key in fresh for rule in rules[key] for link in rule.links())
            fresh = {it.read.key for it in links if not it.gathering or size(it.gathering.members.kind)}
        return found

    def _ground_labels(self, asked: list[Key]) -> _Labels:
        """Tracing costs as much as the evaluation did, so it is done only for what is asked, and once."""
        size, pack = self.evaluation.size, self.evaluation.pack
        labels, untraced = _Labels(self.evaluation, len(self._grounds)), self._untraced(asked)

        def recall(keys: Iterable[Key]) -> None:
            labels.columns |= {key: bits for key in keys if (bits := self._traced.get(key)) is not None}

        for stage in pack.stages if untraced else ():
            # Without the subjects that close it, a loop is a plain sequence.
            closing = [size(key.kind) for key in stage.readers if any(rule.starts_at for rule in pack.rules[key])]
            if any(closing):
                recall(stage.keys)
                if looped := {key: self._own_bits(key, labels) for key in stage.keys if key in untraced}:
                    labels.inherit_round_loop(looped, max(closing))
                continue
            for key in stage.keys:
                recall([key])
                if key in untraced:
                    labels.inherit(key, self._own_bits(key, labels))
        self._traced |= {key: labels.columns.get(key) for key in untraced}
        recall(asked)
        return labels

    def grounds(self, keys: list[Key]) -> list[tuple[Ground, ...]]:
        """For each subject, the assumptions and weakly founded rules behind these facts of its kind."""
        return self._ground_labels(keys).told(keys, lambda labels: tuple(self._grounds[it] for it in labels))

    def assumed(self, keys: list[Key]) -> list[tuple[Ground, Mask]]:
        """Each assumption behind these facts, and the subjects that rest on it; in the order of the first of those."""
        bits = self._ground_labels(keys).on_any(keys)
        found = [(ground, _has(bits, label)) for label, ground in enumerate(self._grounds) if ground.assumed]
        return sorted((it for it in found if it[1].any()), key=lambda it: int(it[1].argmax()))

    def bases(self, keys: list[Key]) -> list[str]:
        """For each subject, the weakest basis behind these facts."""
        bases = [ground.citation.basis for ground in self._grounds]
        return self._ground_labels(keys).told(keys, lambda labels: weakest_basis([bases[it] for it in labels]))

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
        return labels.told([key], lambda found: tuple(keys[label] for label in found))

    def wanted(self, key: Key) -> Mask:
        """The subjects that lack this fact while a rule asks them for it. It is one that `missing` has named."""
        return self._is_leaf[key] & self._was_read[key]


def weakest_basis(bases: list[str]) -> str:
    return max(bases, key=BASES.index, default=BASES[0])
