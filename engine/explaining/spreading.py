"""Hands bits down the links of an evaluation, from each value to all that follow from it."""

from collections.abc import Iterable, Mapping
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from ..language.schema import Key
from ..running.evaluation import Rows, distinct, spans
from .parents import Edges

Bits = NDArray[np.uint64]
"""One line for each 64 labels, and one column for each subject."""
Columns = Mapping[Key, Bits]
# Passes over whole columns settle most loops. What a long chain leaves is followed value by value.
_WHOLE_PASSES = 3
_MOST_EDGES_FOLLOWED = 20_000


class Link:
    """The same subjects of one fact read the same rows of each of `parents`."""

    __slots__ = ("_readers", "_starts", "parents", "positions", "reader", "rows")

    def __init__(self, reader: Key, edges: Edges) -> None:
        self.reader, self.parents, self.positions, self.rows = reader, [edges.key], edges.positions, edges.rows
        self._readers, self._starts = edges.positions, None
        if edges.positions is not edges.rows:
            is_new = edges.positions[1:] != edges.positions[:-1]
            if np.count_nonzero(is_new) < len(is_new):
                self._starts = np.concatenate([[0], is_new.nonzero()[0] + 1])
                self._readers = edges.positions.take(self._starts)

    def hand_down(self, columns: Columns, to: Bits) -> None:
        offered = columns[self.parents[0]]
        for key in self.parents[1:]:
            offered = offered | columns[key]
        is_to_all = len(self._readers) == to.shape[1]
        if not (is_to_all and self.positions is self.rows):
            offered = offered.take(self.rows, axis=1)
        if self._starts is not None:
            offered = np.bitwise_or.reduceat(offered, self._starts, axis=1)
        if is_to_all:
            to |= offered
        else:
            to[:, self._readers] = to.take(self._readers, axis=1) | offered


def links_of(reader: Key, all_edges: Iterable[Edges]) -> list[Link]:
    links: dict[tuple[str, int, int], Link] = {}
    for edges in all_edges:
        if (link := links.get(name := (edges.key.kind, id(edges.positions), id(edges.rows)))) is not None:
            link.parents.append(edges.key)
        elif len(edges.rows):
            links[name] = Link(reader, edges)
    return list(links.values())


def spread_round_loop(columns: Columns, links: list[Link], closing: int) -> None:
    """Until nothing changes. The links are in the order of evaluation, and join only these columns.

    Those that far outnumber the `closing` subjects of the loop lead from one subject to many, not along a chain.
    """
    followed = [link for link in links if len(link.rows) <= max(_MOST_EDGES_FOLLOWED, 4 * closing)]
    while True:
        for _ in range(_WHOLE_PASSES):
            before = {key: column.copy() for key, column in columns.items()}
            for link in links:
                link.hand_down(columns, columns[link.reader])
            if not any(np.count_nonzero(column != before[key]) for key, column in columns.items()):
                return
        _follow(columns, followed)


def _follow(columns: Columns, links: list[Link]) -> None:
    keys = dict.fromkeys(key for link in links for key in (link.reader, *link.parents))
    if not keys:
        return
    first = dict(zip(keys, accumulate((columns[key].shape[1] for key in keys), initial=0), strict=False))
    givers = np.concatenate([first[key] + link.rows for link in links for key in link.parents])
    takers = np.concatenate([first[link.reader] + link.positions for link in links for _ in link.parents])
    order, bits = givers.argsort(kind="stable"), np.concatenate([columns[key] for key in keys], axis=1)
    givers, takers = givers.take(order), takers.take(order)
    counts = np.bincount(givers, minlength=bits.shape[1])
    starts = counts.cumsum() - counts
    for word in bits:
        front = distinct(givers[word.take(givers) & ~word.take(takers) != 0])
        while len(front):
            at, edges = spans(starts.take(front), counts.take(front))
            offered, reached = word.take(front).take(at), takers.take(edges)
            new = (offered & ~word.take(reached)).nonzero()[0]
            front = reached.take(new)
            np.bitwise_or.at(word, front, offered.take(new))
            front = _without_repeats(front)
    for key in keys:
        columns[key][:] = bits[:, first[key] : first[key] + columns[key].shape[1]]


def _without_repeats(cells: Rows) -> Rows:
    cells.sort()
    return np.append(cells[:1], cells[1:][cells[1:] != cells[:-1]])
