"""The solid that a zone fills, and its outline from above or from the side. Lengths are in metres."""

import math
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

Vector = tuple[float, float, float]
Span = tuple[float, float]
EVERYWHERE = (-math.inf, math.inf)

_SIDES = 72
_SPHERES_IN_A_CUT_JET = 33


class View(NamedTuple):
    """A projection. It says which axis, of east (0), north (1) and height (2), runs across, up and into the paper."""

    title: str
    across: int
    up: int
    depth: int
    sides: int = _SIDES
    """The number of sides of a polygon that stands for a circle."""

    @property
    def is_plan(self) -> bool:
        return self.depth == 2


PLAN = View("Plan", 0, 1, 2)
ELEVATIONS = (View("Elevation looking north", 0, 2, 1), View("Elevation looking west", 1, 2, 0))


def _cut_radius(radius: float, middle: float, span: Span) -> float:
    """The radius of a sphere's widest section between two planes; the full radius if `middle` is unknown."""
    gap = 0 if math.isnan(middle) else max(span[0] - middle, middle - span[1], 0)
    return math.sqrt(max(radius * radius - gap * gap, 0))


@cache
def _circle(sides: int) -> NDArray[np.float64]:
    """A polygon that circumscribes the unit circle, so that no outline falls short of its extent."""
    angles = (np.arange(sides) + 0.5) * 2 * math.pi / sides
    return np.asarray(np.column_stack([np.cos(angles), np.sin(angles)]) / math.cos(math.pi / sides))


def _ring(centre: Vector, radius: float, view: View) -> NDArray[np.float64]:
    return np.asarray(_circle(view.sides) * radius + (centre[view.across], centre[view.up]))


@dataclass(frozen=True)
class Sphere:
    centre: Vector
    radius: float

    def outline(self, view: View, span: Span = EVERYWHERE) -> BaseGeometry:
        """The outline of the part whose depth in the view lies within `span`."""
        radius = _cut_radius(self.radius, self.centre[view.depth], span)
        return shapely.Polygon(_ring(self.centre, radius, view)) if radius else shapely.Polygon()


@dataclass(frozen=True)
class Cylinder:
    """An upright cylinder."""

    centre: Vector
    radius: float
    bottom: float
    top: float

    def outline(self, view: View, span: Span = EVERYWHERE) -> BaseGeometry:
        if view.is_plan:
            reaches = math.isnan(self.top) or (span[0] < self.top and span[1] > self.bottom)
            return Sphere(self.centre, self.radius).outline(view) if reaches else shapely.Polygon()
        half, middle = _cut_radius(self.radius, self.centre[view.depth], span), self.centre[view.across]
        return shapely.box(middle - half, self.bottom, middle + half, self.top) if half else shapely.Polygon()


@dataclass(frozen=True)
class Jet:
    """A cone with round ends, whose tip lies `radius` from the source."""

    centre: Vector
    radius: float
    direction: Vector
    near_radius: float
    far_radius: float

    def along(self, distance: float) -> Vector:
        x, y, z = (start + distance * step for start, step in zip(self.centre, self.direction, strict=True))
        return x, y, z

    def outline(self, view: View, span: Span = EVERYWHERE) -> BaseGeometry:
        rings = []
        for share in np.linspace(0, 1, 2 if span == EVERYWHERE else _SPHERES_IN_A_CUT_JET).tolist():
            centre = self.along(share * (self.radius - self.far_radius))
            whole = self.near_radius + share * (self.far_radius - self.near_radius)
            if radius := _cut_radius(whole, centre[view.depth], span):
                rings.append(_ring(centre, radius, view))
        return shapely.LineString(np.vstack(rings)).convex_hull if rings else shapely.Polygon()


Solid = Sphere | Cylinder | Jet
