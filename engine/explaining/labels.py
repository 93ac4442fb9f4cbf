"""Labels on the values of an evaluation. A value has its own labels and those of all its ancestors."""

from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from ..language.graphs import reachable
from ..language.schema import Key
from ..running.evaluation import Evaluation, Mask
from .parents import Edges

Result = TypeVar("Result")
Words = NDArray[np.uint64]
"""A few lines of numbers, with one column for each subject."""
Origins = Callable[[Key], tuple[Words | None, list[Edges]]]
"""Gives a fact's own labels, if it has any, and its parents."""


class Labels:
    """Tracing costs as much as the evaluation did, so each fact is traced only on request, and only once.

    `merge` joins the labels of two values: a bitwise or for sets of bits, or a maximum to keep one of several numbers.
    """

    def __init__(self, evaluation: Evaluation, lines: int, origins: Origins, merge: np.ufunc) -> None:
        self.evaluation, self._lines, self._origins, self._merge = evaluation, lines, origins, merge
        self._columns: dict[Key, Words] = {}
        """Only for the facts that have a label."""
        self._traced: set[Key] = set()

    def on_any(self, keys: list[Key]) -> Words:
        """The labels of each subject on these facts, which are all of one kind."""
        self._trace(keys)
        words = self._nothing(keys[0].kind)
        for key in self._columns.keys() & keys:
            self._merge(words, self._columns[key], out=words)
        return words

    def _trace(self, asked: Iterable[Key]) -> None:
        pack = self.evaluation.pack

        def untraced(keys: Iterable[Key]) -> list[Key]:
            return [key for key in keys if key not in self._traced and self.evaluation.size(key.kind)]

        keys = reachable(untraced(asked), lambda key: untraced(pack.reasons.get(key, ())))
        keys.sort(key=lambda key: pack.order.get(key, -1))
        # Routes and loops lead back to facts that come later, so what reads those is visited until nothing changes.
        unsettled, links = set(keys), dict[Key, list[Edges]]()
        for key in keys:
            own, edges = self._origins(key)
            if own is not None and own.any():
                self._columns[key] = own
            self._inherit(key, edges)
            if later := [edge for edge in edges if edge.key in unsettled and len(edge.rows)]:
                links[key] = later
            else:
                unsettled.remove(key)
        self._spread(links)
        self._traced.update(keys)

    def _spread(self, links: Mapping[Key, list[Edges]]) -> None:
        changed = {edge.key for edges in links.values() for edge in edges}
        while changed:
            last_pass, changed = changed, set()
            for key, edges in links.items():
                if self._inherit(key, [edge for edge in edges if edge.key in last_pass or edge.key in changed]):
                    changed.add(key)

    def _inherit(self, key: Key, all_edges: list[Edges]) -> bool:
        """Returns whether any subject gained a label."""
        labelled = [edges for edges in all_edges if edges.key in self._columns and len(edges.rows)]
        if not labelled:
            return False
        before = self._columns.get(key, np.uint64(0))
        words = self._nothing(key.kind) | before
        for edges in labelled:
            inherited = self._columns[edges.key].take(edges.rows, axis=1)
            starts = np.flatnonzero(np.diff(edges.positions, prepend=-1))
            if len(starts) < len(edges.rows):
                inherited = self._merge.reduceat(inherited, starts, axis=1)
            readers = edges.positions.take(starts) if len(starts) < words.shape[1] else slice(None)
            words[:, readers] = self._merge(words[:, readers], inherited)
        if has_changed := bool((words != before).any()):
            self._columns[key] = words
        return has_changed

    def _nothing(self, kind: str) -> Words:
        return np.zeros((self._lines, self.evaluation.size(kind)), np.uint64)


def lines_for(labels: int) -> int:
    return labels // 64 + 1


def as_bits(labelled: list[tuple[int, Mask]], labels: int) -> Words | None:
    """A bit set for each subject, from labels that each come with the subjects that have them."""
    if not labelled:
        return None
    bits = np.zeros((lines_for(labels), len(labelled[0][1])), np.uint64)
    for label, subjects in labelled:
        bits[label // 64] |= subjects * _bit(label)
    return bits


def decoded(bits: Words, decode: Callable[[list[int]], Result]) -> list[Result]:
    """For each subject, `decode` of its labels. Each distinct set is decoded once."""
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


def has_label(bits: Words, label: int) -> Mask:
    has: Mask = bits[label // 64] & _bit(label) != 0
    return has
