"""The edits that the plan takes: placing and moving things, drawing rooms, and scaling the plot plan."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import shapely

from ..kb.geometry.places import Places
from ..kb.problems import BadValue, refusal
from ..kb.reading.plot_plan import PlotPlan, plot_plan_of
from ..kb.reading.plot_plan_content import Raster
from ..kb.study.fields import Field
from ..kb.study.plot_plan import PLOT_PLAN_FIELDS, Point
from ..reports.drawings.underlay import content_of
from .checking import Checked
from .content import STUDY, Changes, Content, Row, header_of
from .edits import new_row, set_cells

_LENGTH = Field("length", {"unit": "m"})
_BOX = ("x", "y", "length", "width", "rotation", "outline")
_BESIDE_A_WALL = 0.3
# Spelt as nobody would state a size, so that it is known for the stand-in that it is.
_UNSCALED = "100.00000 m"


def metres(value: float, places: int = 2) -> str:
    return f"{round(value, places) + 0:.15g} m"


def _position(at: Point) -> dict[str, str]:
    return {"x": metres(at[0]), "y": metres(at[1])}


class _Ground:
    """Which location lies where."""

    def __init__(self, checked: Checked) -> None:
        if checked.classification is None:
            raise refusal("", "the study cannot be classified", checked.refusal)
        result = checked.classification.result
        self.places, self.ids = Places(result.site_facts), result.ids("location")

    def holding(self, at: Point, elevation: float = math.nan) -> list[int]:
        """Rooms first, and the smallest first."""
        rows = np.flatnonzero(self.places.is_placed)
        rows = rows[self.places.depth_in(rows, *(np.full(len(rows), it) for it in (*at, elevation))) >= 0]
        return sorted(rows.tolist(), key=lambda it: (not self.places.is_room[it], self.places.outlines[it].area))

    def location_at(self, at: Point, elevation: float = math.nan) -> str:
        open_air = np.flatnonzero(~self.places.is_placed & ~self.places.is_room).tolist()
        return next((self.ids[row] for row in (*self.holding(at, elevation), *open_air)), "")

    def after_move(self, row: Row, at: Point) -> str:
        """A location that is not drawn, or that holds the point, is kept unless the point has entered a room."""
        own = row.get("location", "")
        try:
            elevation = _LENGTH.parse(row.get("elevation", ""))
        except BadValue:
            elevation = math.nan
        if own in self.ids:
            index, holding = self.ids.index(own), self.holding(at, elevation)
            stays = index in holding or not self.places.is_placed[index]
            if stays and (self.places.is_room[index] or not any(self.places.is_room[holding])):
                return own
        return self.location_at(at, elevation) or own

    def sides_of_wall(self, at: Point) -> dict[str, str]:
        """The room whose wall is nearest, and the place beyond that wall."""
        rooms = np.flatnonzero(self.places.is_room & self.places.is_placed)
        if not len(rooms):
            return {}
        walls = shapely.boundary(self.places.outlines[rooms])
        nearest = int(np.argmin(shapely.distance(walls, shapely.Point(at))))
        x, y = shapely.get_coordinates(shapely.shortest_line(walls[nearest], shapely.Point(at)))[0].tolist()
        steps = ((_BESIDE_A_WALL, 0), (-_BESIDE_A_WALL, 0), (0, _BESIDE_A_WALL), (0, -_BESIDE_A_WALL))
        room, around = self.ids[rooms[nearest]], (self.location_at((x + east, y + north)) for east, north in steps)
        return {"from": room, "to": next((it for it in around if it and it != room), ""), **_position((x, y))}


def add_at(checked: Checked, kind: str, at: Point, like: Row | None = None) -> Changes:
    """A source, an opening or a device. A source takes the process data of `like`, but none of its decisions."""
    ground, cells = _Ground(checked), _position(at)
    if kind == "opening":
        cells |= ground.sides_of_wall(at)
    elif kind == "source":
        copied = ("substance", "equipment", "grade", "state", "pressure", "temperature", "hole_area", "hole_diameter")
        cells |= {name: like[name] for name in copied if like and name in like}
        cells["location"] = ground.location_at(at)
    return new_row(checked.content, kind, cells)


def move(checked: Checked, kind: str, key: str, at: Point) -> Changes:
    row, cells = checked.content[kind].get(key, {}), _position(at)
    if kind in ("source", "device") and "location" in row:
        cells["location"] = _Ground(checked).after_move(row, at)
    return set_cells(checked.content, kind, {key: cells})


def draw(content: Content, corners: Sequence[Point], type: str = "indoor", key: str = "") -> Changes:
    """Two corners make a rectangle, and more an outline. With `key`, it is that of a listed location."""
    cells = {"outline": "; ".join(f"{metres(x)}, {metres(y)}" for x, y in corners)}
    if len(corners) == 2:
        (west, east), (south, north) = (sorted(it) for it in zip(*corners, strict=True))
        cells = _position((west, south)) | {"length": metres(east - west), "width": metres(north - south)}
    if key:
        return set_cells(content, "location", {key: dict.fromkeys(_BOX, "") | cells})
    return new_row(content, "location", cells | {"type": type}, "Room" if type == "indoor" else "Area")


def next_unplaced(content: Content, kind: str) -> str | None:
    return next((key for key, row in content[kind].items() if "x" not in row and "outline" not in row), None)


def load_plan(content: Content, path: Path | None) -> Changes:
    """A page or picture gets some size, so that it can be shown and then scaled."""
    cells = dict.fromkeys(PLOT_PLAN_FIELDS, "") | {"plot_plan": str(path or "")}
    if path and path.suffix.lower() != ".dxf":
        cells["plot_plan_length"] = _UNSCALED
    return set_cells(content, STUDY, {STUDY: cells})


def is_unscaled(content: Content) -> bool:
    return header_of(content).get("plot_plan_length") == _UNSCALED


def plan_of(checked: Checked) -> PlotPlan | None:
    if checked.classification is None or "plot_plan" in checked.faults.get(STUDY, {}).get(STUDY, ()):
        return None
    return plot_plan_of(checked.classification.study)


def scale_plan(checked: Checked, first: Point, second: Point, distance: float, at: Point) -> Changes:
    """Two points of the plan as it now lies are `distance` apart on the ground, and the first is `at`."""
    if (plan := plan_of(checked)) is None:
        raise refusal("", "there is no plot plan to scale", "Load one first.")
    if not (distance > 0 and math.dist(first, second) > 0):
        raise refusal("", "the two points need a distance above zero", "Choose two that are far apart.")
    factor, drawn = distance / math.dist(first, second), content_of(plan)
    origin = plan.placing.x, plan.placing.y
    x, y = (to + (own - point) * factor for to, own, point in zip(at, origin, first, strict=True))
    cells = {"plot_plan_x": metres(x, 4), "plot_plan_y": metres(y, 4)}
    if isinstance(drawn, Raster):
        cells |= dict.fromkeys(("plot_plan_width", "plot_plan_scale", "plot_plan_pixel_size"), "")
        cells["plot_plan_length"] = f"{math.dist(*drawn.corners[:2]) * factor:.3f} m"
    elif abs(factor - 1) < 0.02:
        cells = {f"plot_plan_{n}": metres(o + t - p, 4) for n, o, t, p in zip("xy", origin, at, first, strict=True)}
    else:
        what = f"a DXF is drawn in its own unit, by which these points are {math.dist(first, second):.4g} m apart"
        raise refusal("", what, "If that is wrong, choose its unit under Study details.")
    return set_cells(checked.content, STUDY, {STUDY: cells})
