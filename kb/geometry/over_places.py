"""The zones from elsewhere that cover a location, or that lie against a room."""

import numpy as np

from .coverage import outlines
from .pairs import ZonePairs, fills_target, pairs_of
from .places import OUTDOORS
from .region_table import Side
from .site_index import SiteIndex


def over_locations(site: SiteIndex, member_kind: str) -> ZonePairs:
    """A bounded outdoor area takes every zone that overlaps it. Any location takes those that come through a wall."""
    places, coverage, rows = site.places, site.coverage(member_kind), np.arange(site.facts.size("location"))
    regions, is_area = coverage.regions, places.is_placed & ~places.is_room
    spaces = site.facts.references("location", "air_space")
    asked = rows[is_area | np.isin(spaces, coverage.spaces[regions.side != Side.OWN])]
    shapes = places.outlines_of(np.where(is_area[asked], asked, -1))
    hits = coverage.query(outlines(spaces[asked], asked, shapes, places.floor[asked], places.top[asked]))
    owners = asked[hits.target]
    is_other = (regions.side[hits.region] != Side.OWN) | (is_area[owners] & (regions.location[hits.region] != owners))
    return pairs_of(coverage, hits)._replace(owner=owners).where((hits.is_inside | hits.may_be_inside) & is_other)


def touching(site: SiteIndex, member_kind: str) -> ZonePairs:
    """The zones against the walls or roof of a room: those outdoors, and those of a larger room that it stands in."""
    places, coverage = site.places, site.coverage(member_kind)
    rooms, hosts = places.around_rooms
    spaces = np.where(hosts == OUTDOORS, site.open_air(rooms), site.facts.references("location", "air_space")[hosts])
    anywhere = np.full(len(rooms), -1)
    targets = outlines(spaces, anywhere, places.outlines_of(rooms), places.floor[rooms], places.top[rooms])
    hits = coverage.query(targets)
    touches = hits.is_inside | hits.may_be_inside | fills_target(coverage, targets, hits)
    return pairs_of(coverage, hits)._replace(owner=rooms[hits.target]).where(touches)
