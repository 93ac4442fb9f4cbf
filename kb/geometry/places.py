"""Rooms, pits and bounded outdoor areas: their outlines and levels, and which of them holds a point."""

from functools import cached_property
from typing import Any

import numpy as np

from ..study.outlines import corners_of
from ..units import FARTHEST
from .facts import WALL, Mask, Rows, SiteFacts, Values, rank
from .index import BoxIndex

OUTDOORS = -1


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
        self.mouth = np.maximum(np.where(np.isfinite(self.top), self.top, self.floor), 0)
        """The level at which a pit opens to the air above, whether or not its depth is stated."""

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
        import shapely

        points, rooms = self.rooms_near(np.column_stack([x, y, x, y]), sites)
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

    def above(self, rows: Rows) -> Rows:
        """The room into which the top of each location opens, or OUTDOORS."""
        found = np.full(len(rows), OUTDOORS)
        placed = np.flatnonzero(self.is_placed[rows] & self.is_room[rows])
        if len(placed) and (self.is_room & self.is_placed & (self.top > WALL)).any():
            import shapely

            x, y = shapely.get_coordinates(shapely.point_on_surface(self.outlines[rows[placed]])).T
            points, rooms = self.holding(x, y, self.mouth[rows[placed]] + WALL, self.sites[rows[placed]])
            is_other = rooms != rows[placed[points]]
            np.maximum.at(found, placed[points[is_other]], rooms[is_other])
        return found
