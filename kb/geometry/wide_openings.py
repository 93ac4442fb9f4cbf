"""An opening with a width or a height lies in its wall. It is reached at its edges, and casts its zone from them."""

from typing import Any

import numpy as np

from .facts import Rows, SiteFacts, Values
from .places import Places
from .region_table import Regions, Shape

_STEPS_IN_A_RADIUS, _MOST_STEPS = 2, 40
_SEGMENTS_IN_A_QUARTER = 16


def half_size(facts: SiteFacts, kind: str, name: str, rows: Rows) -> Values:
    return np.nan_to_num(facts.stated(kind, name)[rows]) / 2


def _along_wall(facts: SiteFacts, places: Places, kind: str, row: int, x: float, y: float) -> Values | None:
    """A unit vector along the wall that an opening is in. None if no wall is near, as for a hatch or a stack."""
    rooms = np.array([facts.references(kind, end)[row] for end in ("from", "to")])
    return places.wall_at(rooms[places.is_room[rooms] & places.is_placed[rooms]], x, y)


def plan_of_openings(facts: SiteFacts, places: Places, kind: str, rows: Rows, x: Values, y: Values) -> Any:
    """A line along the wall for each opening with a width, or a disc if its wall is not known. Otherwise None."""
    half, shapes = half_size(facts, kind, "width", rows), np.full(len(rows), None, object)
    for at in np.flatnonzero((half > 0) & ~np.isnan(x)).tolist():
        import shapely

        middle = np.array([x[at], y[at]])
        if (along := _along_wall(facts, places, kind, rows[at], *middle)) is None:
            corner = half[at] / np.cos(np.pi / 4 / _SEGMENTS_IN_A_QUARTER)
            shapes[at] = shapely.Point(middle).buffer(corner, quad_segs=_SEGMENTS_IN_A_QUARTER)
        else:
            shapes[at] = shapely.LineString([middle - half[at] * along, middle + half[at] * along])
    return shapes


def from_edges(regions: Regions, facts: SiteFacts, places: Places, kind: str) -> Regions:
    """Replaces each region of such an opening by a row of upright cylinders, enlarged so that they leave no gaps."""
    half_width, half_height = (half_size(facts, kind, name, regions.release) for name in ("width", "height"))
    is_wide = (half_width + half_height > 0) & regions.is_measured & ~regions.fills
    if not is_wide.any():
        return regions
    found = regions[~is_wide]
    for at in np.flatnonzero(is_wide).tolist():
        x, y, z, radius, half = regions.x[at], regions.y[at], regions.z[at], regions.radius[at], half_width[at]
        along = _along_wall(facts, places, kind, regions.release[at], x, y)
        steps = 0 if along is None else int(min(np.ceil(2 * half * _STEPS_IN_A_RADIUS / radius), _MOST_STEPS))
        row = regions[np.full(steps + 1, at)]
        if along is not None and steps:
            row.x[:], row.y[:] = np.array([[x], [y]]) + along[:, None] * np.linspace(-half, half, steps + 1)
        row.radius[:] = np.hypot(radius, half / steps) if steps else radius + half
        if regions.shape[at] != Shape.CYLINDER:
            row.shape[:], row.bottom[:], row.top[:] = Shape.CYLINDER, z - radius, z + radius
        row.bottom[:], row.top[:] = np.minimum(row.bottom, z - radius - half_height[at]), row.top + half_height[at]
        found += row
    return found
