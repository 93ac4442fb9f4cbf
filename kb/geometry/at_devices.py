"""Where each device stands, and the zones that cover it there."""

from collections.abc import Hashable

import numpy as np

from .coverage import Coverage, Targets, points
from .facts import Mask, Rows, position
from .pairs import Found, How, fills_target, found_in, plain
from .places import OUTDOORS
from .regions import zones_of
from .site_index import SiteIndex


def device_targets(site: SiteIndex, rows: Rows) -> tuple[Rows, Targets, Mask]:
    """Each device once for every air space that it may be in; and those whose coordinates belie their location."""
    facts, places = site.facts, site.places
    said, (x, y, z) = facts.references("device", "location")[rows], position(facts, "device", rows)
    sites, is_placed = facts.references("device", "site")[rows], ~np.isnan(x)
    is_misplaced, both = np.zeros(len(rows), np.bool_), np.flatnonzero(is_placed & (said >= 0))
    is_misplaced[both] = places.is_elsewhere(said[both], x[both], y[both], z[both])
    located = np.flatnonzero(is_placed & (said >= 0) & ~is_misplaced)
    free = np.flatnonzero(is_placed & ((said < 0) | is_misplaced))
    at, rooms = places.holding(x[free], y[free], z[free], sites[free])
    owners, locations = np.append(located, free[at]), np.append(said[located], rooms)
    open_air = facts.references("site", "open_air")[sites[owners]]
    spaces = np.append(facts.references("location", "air_space"), -1)[locations]
    spaces = np.where(locations == OUTDOORS, open_air, spaces)
    targets = points(spaces, locations, x[owners], y[owners], z[owners])
    # What is below the ground outdoors lies in some hollow, which holds whatever is at the ground above it.
    targets.high[spaces == open_air] = np.maximum(targets.high[spaces == open_air], 0)
    return owners, targets, is_misplaced


def over_devices(site: SiteIndex, rows: Rows, member_kind: str, revision: Hashable) -> list[Found]:
    facts, places = site.facts, site.places
    owners, targets, is_misplaced = device_targets(site, rows)
    everywhere = site.coverage(member_kind, np.arange(facts.size("space")), revision)
    regions, parts = everywhere.regions, []
    # A room with no position may stand at any point that is not said to be in another location.
    adrift = places.is_room[regions.location] & ~places.is_placed[regions.location]
    open_air = facts.references("site", "open_air")[places.sites[regions.location[adrift]]]
    free = np.flatnonzero(targets.location < 0)
    for coverage, asked in (
        (everywhere, np.arange(len(owners))),
        (Coverage(regions[adrift], open_air, places), free),
    ):
        asked_targets = targets[asked]
        met = coverage.meetings(asked_targets)
        found = found_in(coverage, met).where(
            met.is_inside | met.may_be_inside | fills_target(coverage, asked_targets, met)
        )
        if coverage.regions is not regions:
            found.how[found.how == How.FILLS] = How.NO_POSITION
        parts.append(found._replace(owner=owners[asked[found.owner]]))
    if member_kind == "location":
        said = facts.references("device", "location")[rows]
        at = np.flatnonzero((said >= 0) & (is_misplaced | np.isnan(position(facts, "device", rows)[0])))
        how = np.where(is_misplaced[at], How.MISPLACED, How.ITS_LOCATION)
        parts.append(plain(at, said[at], zones_of(facts, "location", said[at]), how))
    return parts


def spaces_of_devices(site: SiteIndex, rows: Rows) -> tuple[Rows, Rows]:
    """Each of these devices once for every air space that its coordinates or its location put it in."""
    owners, targets, _ = device_targets(site, rows)
    said = site.facts.references("device", "location")[rows]
    spaces = site.facts.references("location", "air_space")[said[said >= 0]]
    return np.append(rows[owners], rows[said >= 0]), np.append(targets.space, spaces)


def location_of_device(site: SiteIndex, row: int) -> int:
    """That in which it stands, or else that in which it is said to; negative if there is none."""
    placed = device_targets(site, np.array([row]))[1].location
    return int(placed[0] if len(placed) else site.facts.references("device", "location")[row])
