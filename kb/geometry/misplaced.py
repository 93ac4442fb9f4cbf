"""The sources and openings whose coordinates contradict their location, and where those coordinates lie."""

import numpy as np

from .facts import WALL, Mask, Rows, SiteFacts, position
from .pairs import How, ZonePairs, unmeasured_pairs
from .places import OUTDOORS, Places


def doubted_places(facts: SiteFacts, places: Places, kind: str) -> list[ZonePairs]:
    """Pairs a release with each location that its coordinates contradict, or that it may lie in unlisted."""
    x, y, z = position(facts, kind, np.arange(facts.size(kind)))
    rows = np.flatnonzero(~np.isnan(x))
    x, y, z, found = x[rows], y[rows], z[rows], list[ZonePairs]()

    def add(is_found: Mask | Rows, locations: Rows, how: How) -> None:
        found.append(unmeasured_pairs(rows[is_found], locations, np.full(len(locations), np.nan), how))

    for end in ("location",) if kind == "source" else ("from", "to"):
        stated = facts.references(kind, end)[rows]
        is_wrong = places.is_elsewhere(stated, x, y, z)
        if kind != "source":
            # A stack or a shaft takes an opening above or below its room, so only the plan can show it to be outside.
            is_wrong &= ~places.is_room[stated] | places.is_elsewhere(stated, x, y, np.full(len(rows), np.nan))
        add(is_wrong, stated[is_wrong], How.MISPLACED)
        if kind == "source":
            at = np.flatnonzero(~places.is_room[stated] & np.isnan(z))
            points, rooms = places.holding(x[at], y[at], z[at], places.sites[stated[at]], WALL)
            kept = (rooms != OUTDOORS) & places.is_above_ground[rooms]
            points, rooms = at[points[kept]], rooms[kept]
            is_deep = places.depth_in(rooms, x[points], y[points], z[points]) > WALL
            add(points[is_deep], rooms[is_deep], How.NO_POSITION)
    return found
