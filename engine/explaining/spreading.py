"""Propagates bits along the links of an evaluation, from each value to all values that depend on it."""

from collections.abc import Iterable, Mapping
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from ..language.schema import Key
from ..running.evaluation import distinct, spans
from .parents import Edges

Bits = NDArray[np.uint64]
"""A bit set for each subject: one row for every 64 labels, and one column for each subject."""
Columns = Mapping[Key, Bits]
# A few passes over whole columns settle most loops. A long chain is then followed value by value.
_WHOLE_PASSES = 3
_MOST_EDGES_FOLLOWED = 20_000


class Link:
    """The subjects at `positions` of the fact `reader` read the same `rows` of every fact in `parents`."""

    __slots__ = ("_readers", "_starts", "parents", "positions", "reader", "rows")

    def __init__(self, reader: Key, edges: Edges) -> None:
        self.reader, self.parents, self.positions, self.rows = reader, [edges.key], edges.positions, edges.rows
        self._readers, self._starts = edges.positions, None
        if edges.positions is not edges.rows:
            is_new = edges.positions[1:] != edges.positions[:-1]
            if np.count_nonzero(is_new) < len(is_new):
                self._starts = np.concatenate([[0], is_new.nonzero()[0] + 1])
                self._readers = edges.positions.take(self._starts)

    def propagate(self, columns: Columns, to: Bits) -> None:
        inherited = columns[self.parents[0]]
        for key in self.parents[1:]:
            inherited = inherited | columns[key]
        is_to_all = len(self._readers) == to.shape[1]
        if not (is_to_all and self.positions is self.rows):
            inherited = inherited.take(self.rows, axis=1)
        if self._starts is not None:
            inherited = np.bitwise_or.reduceat(inherited, self._starts, axis=1)
        if is_to_all:
            to |= inherited
        else:
            to[:, self._readers] = to.take(self._readers, axis=1) | inherited


def links_of(reader: Key, all_edges: Iterable[Edges]) -> list[Link]:
    links: dict[tuple[str, int, int], Link] = {}
    for edges in all_edges:
        if (link := links.get(name := (edges.key.kind, id(edges.positions), id(edges.rows)))) is not None:
            link.parents.append(edges.key)
        elif len(edges.rows):
            links[name] = Link(reader, edges)
    return list(links.values())


def propagate_round_loop(columns: Columns, links: list[Link], closing: int) -> None:
    """Propagates until nothing changes. The links are in the order of evaluation, and join only these columns.

    A link with far more edges than the loop has `closing` subjects fans out from one subject to many. It is no
    part of a chain, so it is left to the passes over whole columns.
    """
    followed = [link for link in links if len(link.rows) <= max(_MOST_EDGES_FOLLOWED, 4 * closing)]
    while True:
        for _ in range(_WHOLE_PASSES):
            before = {key: column.copy() for key, column in columns.items()}
            for link in links:
                link.propagate(columns, columns[link.reader])
            if not any(np.count_nonzero(column != before[key]) for key, column in columns.items()):
                return
        _propagate_by_frontier(columns, followed)


def _propagate_by_frontier(columns: Columns, links: list[Link]) -> None:
    keys = dict.fromkeys(key for link in links for key in (link.reader, *link.parents))
    if not keys:
        return
    first = dict(zip(keys, accumulate((columns[key].shape[1] for key in keys), initial=0), strict=False))
    parents = np.concatenate([first[key] + link.rows for link in links for key in link.parents])
    readers = np.concatenate([first[link.reader] + link.positions for link in links for _ in link.parents])
    order, bits = parents.argsort(kind="stable"), np.concatenate([columns[key] for key in keys], axis=1)
    parents, readers = parents.take(order), readers.take(order)
    counts = np.bincount(parents, minlength=bits.shape[1])
    starts = counts.cumsum() - counts
    for word in bits:
        frontier = distinct(parents[word.take(parents) & ~word.take(readers) != 0])
        while len(frontier):
            at, edges = spans(starts.take(frontier), counts.take(frontier))
            inherited, reached = word.take(frontier).take(at), readers.take(edges)
            new = (inherited & ~word.take(reached)).nonzero()[0]
            frontier = reached.take(new)
            np.bitwise_or.at(word, frontier, inherited.take(new))
            frontier = distinct(frontier)
    for key in keys:
        columns[key][:] = bits[:, first[key] : first[key] + columns[key].shape[1]]
