"""The zones that cover an outdoor area, or that lie against a room."""

from collections.abc import Hashable

import numpy as np

from .coverage import outlines
from .facts import Rows
from .pairs import ZonePairs, pairs_of
from .site_index import SiteIndex


def over_areas(site: SiteIndex, rows: Rows, member_kind: str, revision: Hashable) -> list[ZonePairs]:
    asked = np.flatnonzero(site.places.is_placed[rows] & ~site.places.is_room[rows])
    if not len(asked):
        return []
    areas, spaces = rows[asked], site.facts.references("location", "air_space")[rows[asked]]
    targets = outlines(spaces, areas, areas, site.places.floor[areas], site.places.top[areas])
    coverage = site.coverage(member_kind, revision)
    hits = coverage.query(targets)
    is_other = coverage.regions.location[hits.region] != areas[hits.target]
    found = pairs_of(coverage, hits).where((hits.is_inside | hits.may_be_inside) & is_other)
    return [found._replace(owner=asked[found.owner])]


def touching(site: SiteIndex, rows: Rows, member_kind: str, revision: Hashable) -> list[ZonePairs]:
    """Outdoor zones against the walls or roof of a room."""
    asked = np.flatnonzero(site.places.is_placed[rows] & site.places.is_room[rows])
    if not len(asked):
        return []
    rooms = rows[asked]
    spaces = site.facts.references("site", "open_air")[site.places.sites[rooms]]
    targets = outlines(spaces, rooms, rooms, site.places.floor[rooms], site.places.top[rooms])
    coverage = site.coverage(member_kind, revision)
    hits = coverage.measured_only().query(targets)
    found = pairs_of(coverage, hits).where(hits.is_inside)
    return [found._replace(owner=asked[found.owner])]
