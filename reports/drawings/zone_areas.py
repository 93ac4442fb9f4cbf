"""The area of each zone in a plan or elevation, cut off at walls and ground."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from zonetrace.kb.geometry.site import Place, Site, ZoneSolid
from zonetrace.kb.geometry.solids import PLAN, View

from ..result import HAZARDOUS

_SLIVER = 1e-6
_ByZone = defaultdict[str, list[BaseGeometry]]


@dataclass(frozen=True)
class ZoneAreas:
    zones: dict[str, BaseGeometry]
    """The area of each zone, less that of any more severe zone."""
    beyond: dict[str, BaseGeometry]
    """Outdoor zones that are above, in front of or behind a room, and so not in it."""
    doubtful: BaseGeometry
    """Where a worse zone may lie than is drawn."""


def polygons_of(geometry: BaseGeometry) -> list[shapely.Polygon]:
    """The polygons of a geometry, without the lines and slivers that cutting leaves."""
    parts = shapely.get_parts(geometry)
    return list(parts[shapely.area(parts) > _SLIVER])


def tidy(geometry: BaseGeometry) -> BaseGeometry:
    return shapely.MultiPolygon(polygons_of(geometry))


def merged(parts: Iterable[BaseGeometry]) -> BaseGeometry:
    kept = [part for part in parts if not part.is_empty]
    return tidy(kept[0] if len(kept) == 1 else shapely.union_all(kept))


def zone_areas(site: Site, view: View) -> ZoneAreas:
    # On the plan, a pit does not hide the zone above it.
    walls = _Walls([room for room in site.rooms(view) if not view.is_plan or room.high[2] > 0], view)
    inside, outdoors = walls.outlines_by_zone(part for release in site.releases for part in release.solids)
    doubts, outdoor_doubts = walls.outlines_by_zone(part for release in site.releases for part in release.doubts)
    for place in (place for place in site.places if place.shows_in(view)):
        for zone in place.zones:
            inside[zone].append(walls.space_in(place))
        for zone in place.doubts:
            doubts[zone].append(walls.space_in(place))

    zones, beyond, doubtful = {}, {}, []
    taken = taken_outdoors = merged([])
    for zone in HAZARDOUS:
        open_air = merged(outdoors[zone])
        zones[zone] = tidy(merged([open_air - walls.all, merged(inside[zone])]) - taken)
        beyond[zone] = tidy(tidy(open_air & walls.all) - taken_outdoors)
        in_doubt = merged([*doubts[zone], merged(outdoor_doubts[zone]) - walls.all])
        doubtful.append(tidy(in_doubt - taken) - zones[zone])
        if zone != HAZARDOUS[-1]:
            taken, taken_outdoors = merged([taken, zones[zone]]), merged([taken_outdoors, beyond[zone]])
    return ZoneAreas(zones, beyond, merged(doubtful))


class _Walls:
    def __init__(self, rooms: list[Place], view: View) -> None:
        self.rooms, self.view = rooms, view
        self.outlines = [room.outline(view) for room in rooms]
        self.index, self.all = shapely.STRtree(self.outlines), merged(self.outlines)
        self.near = np.array([room.low[view.depth] for room in rooms])
        self.far = np.array([room.high[view.depth] for room in rooms])
        self.footprints = shapely.STRtree([room.outline(PLAN) for room in rooms])

    def outlines_by_zone(self, parts: Iterable[ZoneSolid]) -> tuple[_ByZone, _ByZone]:
        """The outlines of the solids in rooms, and of those in the open air."""
        in_rooms: dict[tuple[Place, str], list[BaseGeometry]] = defaultdict(list)
        indoors, outdoors = _ByZone(list), _ByZone(list)
        # Sources at one point often have one shape, which is merged only once.
        for part in (part for part in dict.fromkeys(parts) if part.shows_in(self.view)):
            if not part.room:
                outdoors[part.zone].append(self._outside(part))
            elif part.zone not in part.room.zones:
                in_rooms[part.room, part.zone].append(part.outline(self.view))
        for (room, zone), outlines in in_rooms.items():
            indoors[zone].append(merged(outlines) & self.space_in(room))
        return indoors, outdoors

    def space_in(self, place: Place) -> BaseGeometry:
        """The place's outline, less the rooms that stand inside it."""
        inner = [
            self.outlines[row]
            for row in self.footprints.query(place.outline(PLAN)).tolist()
            if not place.is_room or place.encloses(self.rooms[row])
        ]
        return place.outline(self.view) - merged(inner) if inner else place.outline(self.view)

    def _rooms_at_depth(self, outline: BaseGeometry, depth: float) -> list[int]:
        """The rooms at the depth where a solid is widest. No other room can cut into its outline."""
        rows = self.index.query(outline)
        return list(rows[(self.near[rows] <= depth) & (depth <= self.far[rows])].tolist())

    def _outside(self, part: ZoneSolid) -> BaseGeometry:
        """The outline of the part of a solid that is above the ground and in no room."""
        view, solid, ground = self.view, part.solid, part.ground
        outline, depth = part.outline(view), solid.centre[view.depth]
        for row in self._rooms_at_depth(outline, depth):
            near, far = self.near[row], self.far[row]
            spans = [(far, math.inf)] + [(-math.inf, near)] * bool(not view.is_plan or near > ground)
            outline = tidy(outline - (self.outlines[row] - merged(solid.outline(view, span) for span in spans)))
        if view.is_plan or outline.is_empty or outline.bounds[1] >= ground:
            return outline
        left, _, right, top = outline.bounds
        return outline & shapely.box(left, ground, right, top)
