"""The zones of heavy gas that cover the mouth of a pit."""

from collections.abc import Hashable

import numpy as np

from ..coverage import outlines
from ..facts import Rows, joined
from ..pairs import ZonePairs, fills_target, pairs_of
from ..site_index import SiteIndex
from .routes import onward


def over_pits(site: SiteIndex, rows: Rows, member_kind: str, revision: Hashable) -> list[ZonePairs]:
    """Heavy gas whose zone covers the mouth of a pit."""
    asked = (site.facts.values("location", "open_pit")[rows] == 1).nonzero()[0]
    if not len(asked):
        return []
    at, spaces = _spaces_above(site, rows[asked])
    asked, places = asked[at], site.places
    pits = rows[asked]
    outlined = np.where(places.is_placed[pits], pits, -1)
    targets = outlines(spaces, np.full(len(pits), -1), outlined, places.floor[pits], places.mouth[pits])
    coverage = site.coverage(member_kind, revision)
    releases = coverage.regions.release
    hits = coverage.query(targets, sinks=site.may_be(member_kind, "gas_sinks", releases))
    is_heavy = site.may_be(member_kind, "gas_is_heavy", releases)
    covers = (hits.is_inside | hits.may_be_inside | fills_target(coverage, targets, hits)) & is_heavy[hits.region]
    covers &= coverage.regions.location[hits.region] != pits[hits.target]
    # A pit that has a position is taken to be in a room that has none only where a zone is shown to cover it.
    is_guess = places.is_placed[pits] & (spaces != site.facts.references("location", "space_above")[pits])
    found = pairs_of(coverage, hits).where(covers & (hits.is_inside | ~is_guess[hits.target]))
    own_space = np.where(places.is_room[pits], site.facts.references("location", "air_space")[pits], -1)
    found = onward(site.facts, found, member_kind, own_space)
    return [found._replace(owner=asked[found.owner])]


def _spaces_above(site: SiteIndex, pits: Rows) -> tuple[Rows, Rows]:
    """Pairs of a pit and an air space that it may open into.

    Where no opening or position shows that it is outside a room, it may be in that room's floor.
    """
    facts, places = site.facts, site.places
    spaces = facts.references("location", "space_above")[pits]
    is_in_doubt = places.is_room[pits] & (spaces == facts.references("site", "open_air")[places.sites[pits]])
    for end in ("from", "to"):
        is_in_doubt[facts.members("opening", end, pits)[0]] = False
    at = np.arange(len(pits))
    if not is_in_doubt.any():
        return at, spaces
    rooms = np.flatnonzero(places.is_room & (facts.values("location", "open_pit") != 1))
    for is_placed, hosts in ((False, rooms), (True, rooms[~places.is_placed[rooms]])):
        doubtful = np.flatnonzero(is_in_doubt & (places.is_placed[pits] == is_placed))
        pit, host = joined(places.sites[pits[doubtful]], places.sites[hosts])
        at = np.append(at, doubtful[pit])
        spaces = np.append(spaces, facts.references("location", "air_space")[hosts[host]])
    return at, spaces
