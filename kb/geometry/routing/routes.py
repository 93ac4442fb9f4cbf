"""The routes of gas from one air space to the next, and whether an opening would take it back where it has been."""

from collections.abc import Iterable

import networkx as nx
import numpy as np

from ..facts import Mask, Rows, SiteFacts, joined
from ..pairs import ZonePairs

_BARRED_SPACES = 3
"""A walk upstream keeps out of the two ends of its passage, and of the space that is asked about."""


def spaces_on_rings(start: Rows, end: Rows, above: Rows) -> list[int]:
    """The air spaces to which a route returns through two others or more. A pit also joins the space `above` it."""
    ends = set(zip([*start.tolist()] * 2, [*end.tolist(), *above.tolist()], strict=True))
    joins = {(min(way), max(way)) for way in ends if way[1] >= 0 and way[0] != way[1]}
    # An opening between two outdoor places starts and ends in the open air, and so hides where its gas came from.
    gated = {one for one, other in ends if one == other}
    on_rings = {space for part in nx.biconnected_components(nx.from_edgelist(joins)) if len(part) > 2 for space in part}
    return sorted(on_rings | gated | {space for join in joins if not gated.isdisjoint(join) for space in join})


def connected_spaces(joins: Iterable[tuple[int, int]]) -> dict[int, int]:
    """Maps each air space to the lowest one of its connected component."""
    components = map(sorted, nx.connected_components(nx.from_edgelist(joins)))
    return {space: component[0] for component in components for space in component}


class Routes:
    def __init__(self, facts: SiteFacts) -> None:
        self.facts = facts
        self.start, self.end, self.above = (
            facts.references("passage", name) for name in ("upstream_space", "air_space", "space_above_pit")
        )
        on_ring = facts.stated("passage", "on_ring") == 1
        self.is_on_ring = np.zeros(facts.size("space") + 1, np.bool_)
        """For each air space, and last for none."""
        self.is_on_ring[np.concatenate([spaces[on_ring] for spaces in (self.start, self.end, self.above)])] = True

    def returns(self, passages: Rows, to: Rows) -> Mask:
        """Whether all the gas in each passage has already been through the air space beside it in `to`."""
        back: Mask = self.start[passages] == to
        if len(asked := (self.is_on_ring[to] & ~back).nonzero()[0]):
            asked = asked[~self._brings_fresh_gas(passages[asked], to[asked])]
            back[asked] = ~self._is_fed_from_elsewhere(passages[asked], to[asked])
        return back

    def _brings_fresh_gas(self, passages: Rows, to: Rows) -> Mask:
        """From a source in the place behind it, or from above a pit but not from `to`. What is unknown may."""
        own, from_above = (
            self.facts.values("passage", name)[passages] != 0 for name in ("carries_own_gas", "carries_pit_gas")
        )
        fresh: Mask = own | (from_above & (self.above[passages] != to))
        return fresh

    def _is_fed_from_elsewhere(self, passages: Rows, to: Rows) -> Mask:
        """Walks upstream from all of them at once, never through `to` or the air space that the passage leads to."""
        size, counts = self.facts.size("space"), self.facts.values("passage", "counts") != 0
        ways = self.start[passages] * size + self.end[passages]
        # `to` may also be -1, for none.
        _, firsts, which = np.unique(ways * (size + 1) + to, return_index=True, return_inverse=True)
        starts, ends, to = self.start[passages[firsts]], self.end[passages[firsts]], to[firsts]
        walks, is_fed = np.arange(len(firsts)), np.zeros(len(firsts), np.bool_)
        spaces, seen = starts, walks[:0]
        while len(walks):
            reached, place = np.unique(spaces, return_inverse=True)
            at, inlets = self.facts.members("passage", "air_space", reached)
            at, inlets = at[counts[inlets]], inlets[counts[inlets]]
            # This spares trying every door to the open air against every other.
            is_sure = self._feeders(at, inlets, len(reached))[place] > _BARRED_SPACES
            is_fed[walks[is_sure]] = True
            going_on, ways_in = joined(place[~is_sure], at)
            walks, inlets = walks[~is_sure][going_on], inlets[ways_in]
            spaces = self.start[inlets]
            is_open = (spaces != to[walks]) & (spaces != ends[walks]) & (spaces != starts[walks])
            is_fed[walks[is_open & self._brings_fresh_gas(inlets, to[walks])]] = True
            steps = np.setdiff1d((walks * size + spaces)[is_open & ~is_fed[walks]], seen)
            seen, (walks, spaces) = np.append(seen, steps), np.divmod(steps, size)
        fed: Mask = is_fed[which]
        return fed

    def _feeders(self, at: Rows, inlets: Rows, count: int) -> Rows:
        """For each of `count` air spaces, from how many others its inlets bring the gas of their own sources."""
        size, has_own = self.facts.size("space"), self.facts.values("passage", "carries_own_gas")[inlets] != 0
        return np.bincount(np.unique((at * size + self.start[inlets])[has_own]) // size, minlength=count)


def onward(facts: SiteFacts, found: ZonePairs, member_kind: str, ends: Rows, starts: Rows | None = None) -> ZonePairs:
    """Without the gas that would return to an air space that it has been through."""
    if member_kind == "passage":
        found = found.where(~Routes(facts).returns(found.member, ends[found.owner]))
    if starts is not None:
        space = facts.references(member_kind, "air_space")[found.member]
        found = found.where((space != ends[found.owner]) | (space == starts[found.owner]))
    return found
