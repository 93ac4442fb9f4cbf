"""Sets of labels on the values of an evaluation. A value has its own labels and those of all its ancestors."""

from collections.abc import Callable, Collection, Iterable
from typing import TypeVar

import numpy as np

from ..language.graphs import reachable
from ..language.schema import Key
from ..running.evaluation import Evaluation, Mask
from .parents import Edges, Wanted
from .spreading import Bits, Link, links_of, propagate_round_loop

Result = TypeVar("Result")
Origins = Callable[[Key, Wanted], tuple[list[tuple[int, Mask]], list[Edges]]]
"""Gives a fact's own labels, each with the subjects that have it, and the fact's wanted parents."""


class Labels:
    """Tracing costs as much as the evaluation did, so each fact is traced only on request, and only once."""

    def __init__(self, evaluation: Evaluation, count: int) -> None:
        self.evaluation, self.words = evaluation, count // 64 + 1
        self.columns: dict[Key, Bits] = {}
        """The bits of each fact that has a label."""
        self._traced: set[Key] = set()

    def trace(self, asked: Iterable[Key], origins: Origins) -> None:
        pack, size = self.evaluation.pack, self.evaluation.size

        def to_trace(keys: Iterable[Key]) -> list[Key]:
            return [key for key in keys if key not in self._traced and size(key.kind)]

        untraced = set(reachable(to_trace(asked), lambda key: to_trace(pack.reasons.get(key, ()))))
        if not untraced:
            return
        self._traced |= untraced
        for key in untraced - pack.rules.keys():
            self._keep(key, self._initial_bits(key, origins, ())[0])
        for stage in pack.stages:
            keys = [key for key in stage.keys if key in untraced]
            # In a study without the subjects that close a loop, its facts are a plain sequence.
            if closing := max((size(key.kind) for key in stage.readers if key in pack.starts), default=0):
                self._trace_loop(keys, origins, closing)
                continue
            for key in keys:
                self._keep(key, self._initial_bits(key, origins, ())[0])

    def _trace_loop(self, keys: list[Key], origins: Origins, closing: int) -> None:
        in_loop, links = {}, list[Link]()
        for key in keys:
            in_loop[key], loop_links = self._initial_bits(key, origins, set(keys))
            links += loop_links
        propagate_round_loop(in_loop, links, closing)
        for key, bits in in_loop.items():
            self._keep(key, bits)

    def _initial_bits(self, key: Key, origins: Origins, in_loop: Collection[Key]) -> tuple[Bits, list[Link]]:
        """A fact's own labels and those from outside its loop, and the fact's links within the loop."""
        order = self.evaluation.pack.order
        place = order.get(key, -1)
        own, edges = origins(
            key, lambda parent: parent in in_loop or (parent in self.columns and order.get(parent, -1) < place)
        )
        bits = self._no_bits(key.kind)
        for label, subjects in own:
            bits[label // 64] |= subjects * _bit(label)
        for link in links_of(key, (edge for edge in edges if edge.key in self.columns)):
            link.propagate(self.columns, bits)
        return bits, links_of(key, (edge for edge in edges if edge.key in in_loop))

    def _keep(self, key: Key, bits: Bits) -> None:
        if np.count_nonzero(bits):
            self.columns[key] = bits

    def _no_bits(self, kind: str) -> Bits:
        return np.zeros((self.words, self.evaluation.size(kind)), np.uint64)

    def on_any(self, keys: list[Key]) -> Bits:
        bits = self._no_bits(keys[0].kind)
        for key in keys:
            bits |= self.columns.get(key, np.uint64(0))
        return bits

    def decoded(self, keys: list[Key], decode: Callable[[list[int]], Result]) -> list[Result]:
        """For each subject, `decode` of its labels on any of these facts. Each distinct set is decoded once."""
        bits = self.on_any(keys)
        which = np.zeros(bits.shape[1], np.intp)
        for word in bits:
            kinds, kind = np.unique(word, return_inverse=True)
            _, firsts, which = np.unique(which * len(kinds) + kind, return_index=True, return_inverse=True)
        sets = np.ascontiguousarray(bits[:, firsts].T, "<u8")
        unpacked = np.unpackbits(sets.view(np.uint8), axis=1, bitorder="little")
        distinct = [decode(np.flatnonzero(row).tolist()) for row in unpacked]
        return [distinct[index] for index in which.ravel().tolist()]


def _bit(label: int) -> np.uint64:
    return np.uint64(1 << label % 64)


def has_label(bits: Bits, label: int) -> Mask:
    has: Mask = bits[label // 64] & _bit(label) != 0
    return has
