"""Sets of labels on the values of an evaluation. Each value has its own, and those of all that it follows from."""

from collections.abc import Callable, Collection, Iterable
from typing import TypeVar

import numpy as np

from ..language.schema import Key
from ..running.evaluation import Evaluation, Mask
from .parents import Edges, Wanted
from .spreading import Bits, Link, links_of, spread_round_loop

Told = TypeVar("Told")
Origins = Callable[[Key, Wanted], tuple[list[tuple[int, Mask]], list[Edges]]]
"""For a fact: each label of its own, with the subjects that bear it; and its parents among those wanted."""


class Labels:
    """Tracing costs as much as the evaluation did, so it is done only for what is asked, and once."""

    def __init__(self, evaluation: Evaluation, count: int) -> None:
        self.evaluation, self.words = evaluation, count // 64 + 1
        self.columns: dict[Key, Bits] = {}
        """Of the facts that have any."""
        self._traced: set[Key] = set()

    def trace(self, asked: Iterable[Key], origins: Origins) -> None:
        pack, size = self.evaluation.pack, self.evaluation.size
        if not (untraced := self._untraced(asked)):
            return
        self._traced |= untraced
        for key in untraced - pack.rules.keys():
            self._keep(key, self._started(key, origins, ())[0])
        for stage in pack.stages:
            keys = [key for key in stage.keys if key in untraced]
            # Without the subjects that close it, a loop is a plain sequence.
            if closing := max((size(key.kind) for key in stage.readers if key in pack.starts), default=0):
                self._trace_loop(keys, origins, closing)
                continue
            for key in keys:
                self._keep(key, self._started(key, origins, ())[0])

    def _untraced(self, asked: Iterable[Key]) -> set[Key]:
        """Of these facts, and of all that they can follow from in this study."""
        size, reads = self.evaluation.size, self.evaluation.pack.reasons
        found, fresh = set[Key](), set(asked)
        while fresh := {key for key in fresh - found - self._traced if size(key.kind)}:
            found |= fresh
            fresh = {parent for key in fresh for parent in reads.get(key, ())}
        return found

    def _trace_loop(self, keys: list[Key], origins: Origins, closing: int) -> None:
        looped, links = {}, list[Link]()
        for key in keys:
            looped[key], its_links = self._started(key, origins, set(keys))
            links += its_links
        spread_round_loop(looped, links, closing)
        for key, bits in looped.items():
            self._keep(key, bits)

    def _started(self, key: Key, origins: Origins, looped: Collection[Key]) -> tuple[Bits, list[Link]]:
        """A fact's own labels with those from outside its loop, and its links within the loop."""
        order = self.evaluation.pack.order
        place = order.get(key, -1)
        own, edges = origins(
            key, lambda parent: parent in looped or (parent in self.columns and order.get(parent, -1) < place)
        )
        bits = self._blank(key.kind)
        for label, subjects in own:
            bits[label // 64] |= subjects * _bit(label)
        for link in links_of(key, (edge for edge in edges if edge.key in self.columns)):
            link.hand_down(self.columns, bits)
        return bits, links_of(key, (edge for edge in edges if edge.key in looped))

    def _keep(self, key: Key, bits: Bits) -> None:
        if np.count_nonzero(bits):
            self.columns[key] = bits

    def _blank(self, kind: str) -> Bits:
        return np.zeros((self.words, self.evaluation.size(kind)), np.uint64)

    def on_any(self, keys: list[Key]) -> Bits:
        bits = self._blank(keys[0].kind)
        for key in keys:
            bits |= self.columns.get(key, np.uint64(0))
        return bits

    def told(self, keys: list[Key], tell: Callable[[list[int]], Told]) -> list[Told]:
        """For each subject, what `tell` makes of the labels on any of these facts. Equal sets are told once."""
        bits = self.on_any(keys)
        which = np.zeros(bits.shape[1], np.intp)
        for word in bits:
            kinds, kind = np.unique(word, return_inverse=True)
            _, firsts, which = np.unique(which * len(kinds) + kind, return_index=True, return_inverse=True)
        sets = np.ascontiguousarray(bits[:, firsts].T, "<u8")
        unpacked = np.unpackbits(sets.view(np.uint8), axis=1, bitorder="little")
        distinct = [tell(np.flatnonzero(row).tolist()) for row in unpacked]
        return [distinct[index] for index in which.ravel().tolist()]


def _bit(label: int) -> np.uint64:
    return np.uint64(1 << label % 64)


def bears(bits: Bits, label: int) -> Mask:
    has: Mask = bits[label // 64] & _bit(label) != 0
    return has
