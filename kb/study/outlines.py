"""The outline of a room or an area: its corners on the plan, as a list or as the text of one cell."""

import re
from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from ..problems import BadValue, Problem, quoted
from .draft import Entry
from .fields import Field
from .model import Table

_MOST_CORNERS = 1000
_FIX = "Write outline: [[0 m, 0 m], [10 m, 0 m], [10 m, 4 m]], or in a cell: 0 m, 0 m; 10 m, 0 m; 10 m, 4 m."
_BOX = ("x", "y", "length", "width", "rotation")
_COORDINATE = Field("outline", {"unit": "m", "min": "-1e8 m", "max": "1e8 m"})
# A comma after a unit separates x from y. A comma between digits is a decimal comma.
_XY_SEPARATOR = re.compile(r"(?<=[^\d\s])\s*,\s*|,\s+")


def convert_to_text(locations: list[Entry]) -> None:
    for entry in locations:
        written = entry.fields.get("outline")
        if isinstance(written, list) and all(
            isinstance(corner, list) and all(isinstance(part, str) for part in corner) for corner in written
        ):
            entry.fields["outline"] = "; ".join(", ".join(corner) for corner in written)


@lru_cache(maxsize=4096)
def corners_of(text: str) -> tuple[tuple[float, float], ...]:
    corners = []
    for corner in filter(None, (part.strip(" ()[]\t\r") for part in re.split(r"[;\n]", text))):
        if len(parts := _XY_SEPARATOR.split(corner)) != 2:
            raise BadValue(f"{quoted(corner)} is not an x and a y", _FIX)
        corners.append((_COORDINATE.parse(parts[0]), _COORDINATE.parse(parts[1])))
    if not 3 <= len(corners) <= _MOST_CORNERS:
        raise BadValue(f"needs from 3 to {_MOST_CORNERS:,} corners", _FIX)
    return tuple(corners)


def measure(locations: Table) -> Iterator[Problem]:
    """Gives each outlined location its floor area, and the length and width of the smallest rectangle round it."""
    for row, text in locations.texts.get("outline", {}).items():
        entry = locations.entries[row]
        try:
            if clash := [name for name in _BOX if entry.fields.get(name)]:
                raise BadValue(f"cannot be given with {', '.join(clash)}", "Keep either the outline or those.")
            sizes = _sizes(corners_of(text))
        except BadValue as error:
            yield Problem(entry.where("outline"), error.what, error.fix, f"location {entry.id}", "outline")
            continue
        for name, value in sizes.items():
            column = locations.column(name)
            column.values[row], column.origins[row] = value, "its outline"


def _sizes(corners: tuple[tuple[float, float], ...]) -> dict[str, float]:
    import shapely

    outline = shapely.Polygon(np.array(corners) - corners[0])
    if not outline.is_valid or not outline.area:
        raise BadValue("crosses itself, or encloses nothing", "List the corners in order, once round the walls.")
    with np.errstate(all="ignore"):
        box = shapely.get_coordinates(shapely.oriented_envelope(outline))
    width, length = sorted(np.hypot(*np.diff(box[:3], axis=0).T).tolist())
    return {"footprint_area": outline.area, "length": length, "width": width}
