"""The release whose zone comes closest to something that no zone reaches."""

from typing import NamedTuple

import numpy as np

from .at_devices import device_targets
from .coverage import outlines, points
from .facts import position
from .routing.routes import Routes
from .site_index import SiteIndex


class Nearest(NamedTuple):
    """A release whose zone misses something."""

    kind: str
    row: int
    distance: float
    radius: float
    is_too_light: bool
    """The gas is too light to run into the pit."""

    def words(self, name: str) -> str:
        text = f"the nearest is {name}: {self.distance:.1f} m away, with an extent of {self.radius:.1f} m"
        if self.distance > self.radius:
            return text
        return f"{text}, {'but its gas is light' if self.is_too_light else 'but in a shape that misses it'}"


def nearest(site: SiteIndex, kind: str, row: int) -> Nearest | None:
    """The release whose zone comes closest to a device, an opening, an outdoor area or the mouth of a pit."""
    facts, places, rows = site.facts, site.places, np.array([row])
    if kind == "device":
        targets = device_targets(site, rows)[1]
    elif kind == "location":
        is_pit = facts.values(kind, "open_pit")[row] == 1
        if not places.is_placed[row] or (places.is_room[row] and not is_pit):
            return None
        spaces = facts.references(kind, "space_above" if is_pit else "air_space")[rows]
        targets = outlines(spaces, rows, rows, places.floor[rows], places.top[rows])
    else:
        behind = facts.references(kind, "from")[rows]
        targets = points(facts.references(kind, "upstream_space")[rows], behind, *position(facts, kind, rows))
    found = []
    for member_kind in ("source", "passage") if len(targets.space) and targets.space[0] >= 0 else ():
        coverage = site.new_coverage(member_kind, targets.space[:1])
        regions = coverage.regions[coverage.regions.is_measured]
        if member_kind == "passage" and kind in ("opening", "passage"):
            ends = np.full(len(regions), facts.references(kind, "air_space")[row])
            regions = regions[~Routes(site.facts).returns(regions.release, ends)]
        distance = coverage.distances(targets[np.zeros(len(regions), np.intp)], regions)
        if np.isfinite(distance).any():
            at = int(np.nanargmin(distance - regions.radius))
            release = int(regions.release[at])
            is_light = kind == "location" and is_pit and facts.values(member_kind, "gas_is_heavy")[release] == 0
            found.append(Nearest(member_kind, release, float(distance[at]), float(regions.radius[at]), is_light))
    return min(found, key=lambda release: release.distance - release.radius, default=None)
