"""The routes of gas from one air space to the next, and whether an opening would take it back where it has been."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from .facts import Mask, Rows, SiteFacts


def spaces_on_rings(start: Rows, end: Rows, above: Rows) -> list[int]:
    """The air spaces to which a route returns through two others or more. A pit also joins the space `above` it."""
    ends = np.unique(np.column_stack([np.append(start, start), np.append(end, above)]), axis=0).tolist()
    joins = {(min(it), max(it)) for it in ends if it[1] >= 0 and it[0] != it[1]}
    # An opening between two outdoor places starts and ends in the open air, and so hides where its gas came from.
    gated = {one for one, other in ends if one == other}
    return sorted(_on_rings(joins) | gated | {space for join in joins if not gated.isdisjoint(join) for space in join})


def _on_rings(joins: set[tuple[int, int]]) -> set[int]:
    # Most sites have no ring, and networkx takes long to import.
    if not _has_ring(joins):
        return set()
    import networkx as nx

    parts: Iterable[Any] = nx.biconnected_components(nx.Graph(list(joins)))
    return {space for part in parts if len(part) > 2 for space in part}


def _has_ring(joins: set[tuple[int, int]]) -> bool:
    groups: dict[int, list[int]] = {}
    for join in joins:
        smaller, larger = sorted((groups.setdefault(space, [space]) for space in join), key=len)
        if smaller is larger:
            return True
        larger += smaller
        groups |= dict.fromkeys(smaller, larger)
    return False


class Routes:
    def __init__(self, facts: SiteFacts) -> None:
        self.facts = facts
        self.start, self.end, self.above = (
            facts.references("passage", name) for name in ("upstream_space", "air_space", "space_above_pit")
        )
        on_ring = facts.stated("passage", "on_ring") == 1
        self.is_on_ring = np.zeros(facts.size("space") + 1, np.bool_)
        """For each air space, and last for none."""
        self.is_on_ring[np.concatenate([it[on_ring] for it in (self.start, self.end, self.above)])] = True

    def returns(self, passages: Rows, to: Rows) -> Mask:
        """Whether all the gas in each passage has already been through the air space beside it in `to`."""
        back: Mask = self.start[passages] == to
        on_ring = self.is_on_ring[to] & ~back
        known: dict[tuple[int, int], bool] = {}
        for at in np.flatnonzero(on_ring).tolist():
            pair = int(passages[at]), int(to[at])
            if pair not in known:
                known[pair] = not self._has_gas_that_avoids(*pair)
            back[at] = known[pair]
        return back

    def _has_gas_that_avoids(self, passage: int, space: int) -> bool:
        counts, from_sources, from_above = (
            self.facts.values("passage", name) for name in ("counts", "carries_own_gas", "carries_pit_gas")
        )
        seen, pending = {space, int(self.end[passage])} - {int(self.start[passage])}, [passage]
        while pending:
            it = pending.pop()
            if from_sources[it] != 0 or (from_above[it] != 0 and self.above[it] != space):
                return True
            if (start := int(self.start[it])) not in seen:
                seen.add(start)
                inlets = self.facts.members("passage", "air_space", np.array([start]))[1]
                pending += [inlet for inlet in inlets[counts[inlets] != 0].tolist() if self.start[inlet] not in seen]
        return False
