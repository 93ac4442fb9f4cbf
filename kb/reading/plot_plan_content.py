"""What a plot plan shows, in site metres: the lines and lettering of a DXF, or the pixels of a page or picture."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from ..study.plot_plan import Point

if TYPE_CHECKING:
    from PIL.Image import Image

Box = tuple[float, float, float, float]
Corners = tuple[Point, Point, Point, Point]
"""Lower left, lower right, upper right and upper left, as the plan is read."""
CAPITAL_HEIGHT, LETTER_WIDTH = 0.73, 0.6
"""The height of a capital and the width of a letter, as fractions of the font size."""


class Label(NamedTuple):
    """One line of text, from the start of its baseline. `along` and `up` are as long as a capital is high."""

    layer: str
    text: str
    at: Point
    along: Point
    up: Point

    @property
    def end(self) -> Point:
        letters = len(self.text) * LETTER_WIDTH / CAPITAL_HEIGHT
        return self.at[0] + letters * self.along[0] + self.up[0], self.at[1] + letters * self.along[1] + self.up[1]


@dataclass(eq=False)
class Linework:
    lines: NDArray[np.object_]
    """Line strings."""
    layers: NDArray[np.object_]
    """The layer of each line in the original drawing."""
    labels: list[Label]
    reading: str
    """How the drawing was scaled, such as 'in millimetres'."""
    left_out: list[str]
    """The kinds of object that cannot be drawn."""

    @cached_property
    def bounds(self) -> Box:
        ends = shapely.MultiPoint([end for label in self.labels for end in (label.at, label.end)])
        left, bottom, right, top = shapely.total_bounds([*self.lines, ends]).tolist()
        return left, bottom, right, top

    def shows_in(self, window: Box) -> bool:
        return bool(shapely.intersects(self.lines, shapely.box(*window)).any())

    def lines_in(self, window: Box) -> tuple[NDArray[np.object_], NDArray[np.object_]]:
        """The lines, cut off at the window, and their layers."""
        parts, rows = shapely.get_parts(shapely.clip_by_rect(self.lines, *window), return_index=True)
        is_line = shapely.length(parts) > 0
        return parts[is_line], self.layers[rows[is_line]]

    def labels_in(self, window: Box) -> list[Label]:
        """The labels that lie at least partly inside the window."""
        return [
            label
            for label in self.labels
            if all(
                min(ends) <= window[axis + 2] and max(ends) >= window[axis]
                for axis, ends in enumerate(zip(label.at, label.end, strict=True))
            )
        ]


@dataclass(eq=False)
class Raster:
    image: "Image"
    corners: Corners
    reading: str
    stored_corners: Corners
    """The corners of the picture as it is stored, before its EXIF orientation is applied."""
    stored_size: Point
    """In pixels; for a PDF page, in inches."""

    @property
    def bounds(self) -> Box:
        xs, ys = zip(*self.corners, strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    @property
    def pixel_size(self) -> float:
        return math.dist(*self.corners[:2]) / self.image.width

    def shows_in(self, window: Box) -> bool:
        return bool(shapely.Polygon(self.corners).intersects(shapely.box(*window)))
