"""Hands labels down the links of an evaluation, from each value to all that follow from it."""

from collections.abc import Iterable, Mapping
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from ..language.schema import Key
from .evaluation import Rows, spans

Bits = NDArray[np.uint64]
Link = tuple[Key, Rows, Key, Rows]
"""A fact and some of its rows, then the fact that reads them and the row that reads each."""
# Passes over whole columns settle most loops. What a long chain leaves is followed value by value.
_WHOLE_PASSES = 3


def merge(bits: Bits, positions: Rows, more: Bits) -> None:
    if (positions[1:] > positions[:-1]).all():
        if len(positions) == len(bits):
            bits |= more
        else:
            bits[positions] = bits.take(positions, axis=0) | more
        return
    order = np.argsort(positions, kind="stable")
    starts = np.flatnonzero(np.diff(positions[order], prepend=-1))
    bits[positions[order[starts]]] |= np.bitwise_or.reduceat(more[order], starts)


def spread_round_loop(columns: Mapping[Key, Bits], links: Iterable[Link]) -> None:
    """Until nothing changes. The links are in the order of evaluation, and join only these columns."""
    links = [link for link in links if len(link[1])]
    for _ in range(_WHOLE_PASSES):
        before = {key: column.copy() for key, column in columns.items()}
        for parent, rows, reader, positions in links:
            merge(columns[reader], positions, columns[parent][rows])
        changed = {key: (column != before[key]).any(axis=1) for key, column in columns.items()}
        if not any(it.any() for it in changed.values()):
            return
    first = dict(zip(columns, accumulate(map(len, columns.values()), initial=0), strict=False))
    sources = np.concatenate([first[parent] + rows for parent, rows, _, _ in links])
    order = np.argsort(sources, kind="stable")
    targets = np.concatenate([first[reader] + positions for _, _, reader, positions in links])[order]
    bits = np.concatenate(list(columns.values()))
    starts, front = (
        np.searchsorted(sources[order], np.arange(len(bits) + 1)),
        np.flatnonzero(np.concatenate(list(changed.values()))),
    )
    while len(front):
        at, edges = spans(starts[front], starts[front + 1] - starts[front])
        offered, takers = bits[front[at]], targets[edges]
        is_new = (offered & ~bits[takers]).any(axis=1)
        merge(bits, takers[is_new], offered[is_new])
        front = np.unique(takers[is_new])
    for key, column in columns.items():
        column[:] = bits[first[key] : first[key] + len(column)]
