"""Rooms, pits and bounded outdoor areas: their outlines and levels, and which of them holds a point."""

from functools import cached_property
from typing import Any

import numpy as np

from ..study.outlines import corners_of
from ..units import FARTHEST
from .facts import WALL, Mask, Rows, SiteFacts, Values, has_earlier_routing, rank
from .index import BoxIndex

OUTDOORS = -1
_TOUCHING = 1e-6


class Places:
    """The geometry of every location. The top is infinite if a location is outdoors or has no height."""

    def __init__(self, facts: SiteFacts, sites: Rows | None = None) -> None:
        def stated(name: str) -> Values:
            return facts.stated("location", name)

        self.is_room = stated("type") == rank(facts, "location", "type", "indoor")
        self.sites = np.zeros(len(self.is_room), np.intp) if sites is None else sites
        """Trials set several copies of a site side by side, at the same coordinates."""
        self._box = np.column_stack([stated(name) for name in ("x", "y", "length", "width")])
        self._turn, self._outlines = np.nan_to_num(stated("rotation")), facts.texts("location", "outline")
        self.is_placed: Mask = (np.abs(self._box) < FARTHEST).all(axis=1) | (self._outlines != "")
        height = np.where(self.is_room, stated("height"), np.nan)
        usual_floor = np.where(stated("open_pit") == 1, -np.nan_to_num(height), 0)
        self.floor = np.where(np.isnan(stated("floor_level")), usual_floor, stated("floor_level"))
        self.top = np.where(np.isnan(height), np.where(self.is_room & (self.floor < 0), 0, np.inf), self.floor + height)
        self.lip: Values = np.where(np.isfinite(self.top), self.top, self.floor)
        """The level of a pit's edge. It is the ground if the depth is not stated."""
        if has_earlier_routing(facts):
            self.lip = np.maximum(self.lip, 0)
        self.is_above_ground: Mask = self.is_room & (self.top > WALL)
        self._is_level_stated, self._is_stated_pit = ~np.isnan(stated("floor_level")), stated("open_pit") == 1
        self._has_height = ~np.isnan(height)

    @cached_property
    def outlines(self) -> Any:
        """A polygon for each location; None where it has no position."""
        import shapely

        x, y, length, width = (side[:, None] for side in self._box.T)
        along, across = length * np.array([0, 1, 1, 0]), width * np.array([0, 0, 1, 1])
        # Rounding keeps the walls exact when a room is turned by a right angle.
        cos, sin = (np.round(turn(self._turn), 15)[:, None] for turn in (np.cos, np.sin))
        corners = np.stack([x + along * cos - across * sin, y + along * sin + across * cos], axis=-1)
        outlines = np.full(len(corners), None, object)
        boxed = self.is_placed & (self._outlines == "")
        outlines[boxed] = shapely.polygons(corners[boxed])
        for row in np.flatnonzero(self._outlines != "").tolist():
            outlines[row] = shapely.Polygon(corners_of(self._outlines[row]))
        return outlines

    def outlines_of(self, rows: Rows) -> Any:
        """None for the row -1 too."""
        is_placed = (rows >= 0) & self.is_placed[rows]
        return np.where(is_placed, self.outlines[rows], None) if is_placed.any() else np.full(len(rows), None, object)

    @cached_property
    def _rooms(self) -> tuple[Rows, BoxIndex]:
        import shapely

        rows = np.flatnonzero(self.is_room & self.is_placed)
        return rows, BoxIndex(shapely.bounds(self.outlines[rows]), self.sites[rows])

    def rooms_near(self, boxes: Values, sites: Rows) -> tuple[Rows, Rows]:
        """Pairs of a box and a room that it may intersect on the plan."""
        if not (len(boxes) and (self.is_room & self.is_placed).any()):
            return np.empty(0, np.intp), np.empty(0, np.intp)
        rows, index = self._rooms
        asked, found = index.query(boxes, sites)
        return asked, rows[found]

    def depth_in(self, rows: Rows, x: Values, y: Values, z: Values) -> Values:
        """How far each point is inside its location's walls and roof; negative outside. A NaN height is ignored."""
        if not len(rows):
            return np.empty(0)
        import shapely

        outlines = self.outlines[rows]
        from_wall = shapely.distance(shapely.boundary(outlines), shapely.points(x, y))
        on_plan = np.where(shapely.contains_xy(outlines, x, y), from_wall, -from_wall)
        # The floor counts only for points below it, so that a point on the floor is well inside.
        below = np.where(z < self.floor[rows], z - self.floor[rows], np.inf)
        depth: Values = np.fmin(on_plan, np.fmin(self.top[rows] - z, below))
        return depth

    def holding(self, x: Values, y: Values, z: Values, sites: Rows, margin: float = 1e-6) -> tuple[Rows, Rows]:
        """Pairs of a point and a room that it may be in, or OUTDOORS.

        A point is in the smallest room that holds it. If it lies on a wall or a roof, or its height is unknown, it is
        paired with both sides.
        """
        points, rooms = self.rooms_near(np.column_stack([x, y, x, y]), sites)
        if not len(rooms):
            return np.arange(len(x)), np.full(len(x), OUTDOORS)
        import shapely

        depth = self.depth_in(rooms, x[points], y[points], z[points])
        is_sure = (depth > margin) & np.isfinite(z[points] + self.top[rooms])
        area = shapely.area(self.outlines[rooms])
        smallest = np.full(len(x), np.inf)
        np.minimum.at(smallest, points[is_sure], area[is_sure])
        kept, outdoors = (depth >= -1e-6) & (area <= smallest[points]), np.flatnonzero(np.isinf(smallest))
        return np.append(points[kept], outdoors), np.append(rooms[kept], np.full(len(outdoors), OUTDOORS))

    def is_elsewhere(self, rows: Rows, x: Values, y: Values, z: Values) -> Mask:
        """Whether each point is over `WALL` outside its stated room, or that far inside a room if stated outdoors."""
        wrong = np.zeros(len(rows), np.bool_)
        walled = np.flatnonzero(self.is_room[rows] & self.is_placed[rows])
        wrong[walled] = self.depth_in(rows[walled], x[walled], y[walled], z[walled]) < -WALL
        open_air = np.flatnonzero(~self.is_room[rows])
        points, rooms = self.holding(x[open_air], y[open_air], z[open_air], self.sites[rows[open_air]], WALL)
        wrong[open_air] = ~np.isin(np.arange(len(open_air)), points[rooms == OUTDOORS])
        return wrong

    def seen_from(self, rows: Rows, x: Values, y: Values, z: Values) -> tuple[Values, Values, Values]:
        """Where an opening lies for each location. A stack leads straight up, but any other duct may start anywhere."""
        at = np.flatnonzero(self.is_room[rows] & self.is_placed[rows] & ~np.isnan(x))
        x, y, z = x.copy(), y.copy(), z.copy()
        is_beside = self.depth_in(rows[at], x[at], y[at], np.full(len(at), np.nan)) < -WALL
        z[at] = np.where(is_beside, np.nan, np.clip(z[at], self.floor[rows[at]], self.top[rows[at]]))
        x[at[is_beside]] = y[at[is_beside]] = np.nan
        return x, y, z

    def wall_at(self, rooms: Rows, x: float, y: float) -> Values | None:
        """A unit vector along the nearest wall of these rooms. None if the point is on no wall."""
        if not len(rooms):
            return None
        import shapely

        rings = [shapely.get_coordinates(outline.exterior) for outline in self.outlines[rooms]]
        walls = np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings])
        walls = walls[(walls[:, 0] != walls[:, 1]).any(axis=1)]
        gaps = shapely.distance(shapely.linestrings(walls), shapely.Point(x, y))
        along = np.diff(walls[gaps <= gaps.min() + _TOUCHING], axis=1)[:, 0]
        along /= np.hypot(*along.T)[:, None]
        # At a corner, either wall may hold it.
        is_one_wall = (np.abs(along @ along[0]) > 1 - _TOUCHING).all()
        return along[0] if gaps.min() <= WALL and is_one_wall else None

    def above(self, rows: Rows) -> Rows:
        """The room into which the middle of each location's top opens, or OUTDOORS."""
        found = np.full(len(rows), OUTDOORS)
        for level in (self.lip, np.maximum(self.lip, 0)):
            placed = np.flatnonzero(self.is_placed[rows] & self.is_room[rows] & (found == OUTDOORS))
            if len(placed):
                import shapely

                x, y = shapely.get_coordinates(shapely.point_on_surface(self.outlines[rows[placed]])).T
                points, rooms = self.holding(x, y, level[rows[placed]] + WALL, self.sites[rows[placed]])
                is_other = rooms != rows[placed[points]]
                np.maximum.at(found, placed[points[is_other]], rooms[is_other])
        return found

    def mouths(self, pits: Rows) -> Values:
        """The level at which each pit opens to the air above."""
        above = self.above(pits)
        return np.maximum(self.lip[pits], np.where(above == OUTDOORS, 0, self.floor[above]))

    def may_be_basement_of(self, sunken: Rows, pits: Rows) -> Mask:
        """Whether each pit may lie in the floor of a sunken room, as far as their levels tell."""
        is_deeper = self.floor[pits] < self.floor[sunken]
        fits = is_deeper & ~(self._has_height[pits] & (self.lip[pits] > self.floor[sunken] + WALL))
        may_be: Mask = ~self._is_stated_pit[sunken] & (sunken != pits) & (fits | ~self._is_level_stated[pits])
        return may_be

    def _overlapping(self, rows: Rows) -> tuple[Rows, Rows, Mask]:
        """Pairs of a room among `rows` and another that overlaps it on the plan, and whether that covers it all."""
        rows = rows[self.is_placed[rows] & self.is_room[rows]]
        if not len(rows):
            return rows, rows, np.zeros(0, np.bool_)
        import shapely

        at, others = self.rooms_near(shapely.bounds(self.outlines[rows]), self.sites[rows])
        rows, others = rows[at][rows[at] != others], others[rows[at] != others]
        shared = shapely.area(shapely.intersection(self.outlines[rows], self.outlines[others]))
        share = shared / shapely.area(self.outlines[rows])
        return rows[share > _TOUCHING], others[share > _TOUCHING], share[share > _TOUCHING] > 1 - _TOUCHING

    def over_pits(self, pits: Rows) -> tuple[Rows, Rows]:
        """Pairs of a pit and a placed room that lies over its mouth or may, or OUTDOORS unless a room covers it."""
        pit, room, covers = self._overlapping(pits)
        is_level_known = self._is_level_stated[pit]
        is_low_enough = self.floor[room] <= np.maximum(self.lip[pit], 0) + WALL
        is_over = (self.floor[room] > self.floor[pit]) & is_low_enough
        is_over &= ~self._has_height[pit] | (self.top[room] > self.top[pit])
        is_over = np.where(is_level_known, is_over, ~self._is_stated_pit[room])
        # The lowest room that covers a pit hides it from the storeys above.
        lowest = np.full(len(self.is_room), np.inf)
        np.minimum.at(lowest, pit[is_over & covers & is_low_enough], self.floor[room[is_over & covers & is_low_enough]])
        is_over &= ~is_level_known | (self.floor[room] <= lowest[pit])
        outdoors = pits[np.isinf(lowest[pits])]
        return np.append(pit[is_over], outdoors), np.append(room[is_over], np.full(len(outdoors), OUTDOORS))

    @cached_property
    def around_rooms(self) -> tuple[Rows, Rows]:
        """Pairs of a placed room and a larger one that it stands in, or OUTDOORS unless it is wholly inside one."""
        rooms = np.flatnonzero(self.is_room & self.is_placed)
        room, host, covers = self._overlapping(rooms)
        stands_in = covers & (self.floor[host] <= self.floor[room] + WALL) & (self.top[host] > self.floor[room] + WALL)
        is_wholly = stands_in & ~(self._has_height[room] & (self.top[room] > self.top[host]))
        outdoors = np.setdiff1d(rooms, room[is_wholly])
        return np.append(room[stands_in], outdoors), np.append(host[stands_in], np.full(len(outdoors), OUTDOORS))
