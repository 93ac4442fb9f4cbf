"""Site model as objects to draw: rooms, releases with their solids, and devices."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from ..vocabulary.outcomes import ZONES, Scale
from .region_table import Regions, Shape
from .solids import ELEVATIONS, Drum, Jet, Solid, Sphere, Vector, View

Bounds = tuple[float, float, float, float]


def solids_of(regions: Regions) -> list[Solid | None]:
    """None for a region that has no position or no extent."""
    centres = zip(regions.x.tolist(), regions.y.tolist(), regions.z.tolist(), strict=True)
    solids: list[Solid | None] = []
    for at, (centre, radius, shape) in enumerate(
        zip(centres, regions.radius.tolist(), regions.shape.tolist(), strict=True)
    ):
        if shape == Shape.UNBOUNDED or math.isnan(centre[0]):
            solids.append(None)
        elif shape == Shape.CYLINDER:
            solids.append(Drum(centre, radius, float(regions.bottom[at]), float(regions.top[at])))
        elif shape == Shape.JET:
            east, north, up = regions.axis[at].tolist()
            solids.append(
                Jet(centre, radius, (east, north, up), float(regions.near_radius[at]), float(regions.far_radius[at]))
            )
        else:
            solids.append(Sphere(centre, radius))
    return solids


@dataclass(eq=False)
class Place:
    """A location that has a position. Its top is infinite if it is outdoors or has no height."""

    id: str
    is_room: bool
    footprint: BaseGeometry
    floor: float
    top: float
    caption: str = ""
    zones: set[str] = field(default_factory=set)
    """Those that fill it."""
    doubts: set[str] = field(default_factory=set)
    """Zones that it may hold but that cannot be outlined."""

    @cached_property
    def low(self) -> Vector:
        return self.footprint.bounds[0], self.footprint.bounds[1], self.floor

    @cached_property
    def high(self) -> Vector:
        return self.footprint.bounds[2], self.footprint.bounds[3], self.top

    def shows_in(self, view: View) -> bool:
        return view.is_plan or math.isfinite(self.top)

    def outline(self, view: View) -> BaseGeometry:
        if view.is_plan:
            return self.footprint
        return shapely.box(self.low[view.across], self.floor, self.high[view.across], self.top)

    def encloses(self, other: "Place") -> bool:
        fits = (
            self.floor <= other.floor and other.top <= self.top and self.footprint.buffer(1e-6).covers(other.footprint)
        )
        return fits and (self.low, self.high, self.footprint.area) != (other.low, other.high, other.footprint.area)


@dataclass(eq=False)
class Release:
    """A source or an opening that has a position. Its height is NaN if the study gives none."""

    id: str
    kind: str
    at: Vector
    zone: str
    room: Place | None = None
    caption: str = ""
    solid: Solid | None = None
    is_open: bool = False
    """Some zone of its own is missing from the drawing."""
    others: list["Release"] = field(default_factory=list)
    """The same release with each of its further regions: a surrounding zone, another grade, or the way back."""

    @property
    def reach(self) -> float:
        return max((part.solid.radius for part in (self, *self.others) if part.solid), default=0)

    def shows_in(self, view: View) -> bool:
        return view.is_plan or not math.isnan(self.at[2])


class Device(NamedTuple):
    id: str
    at: Vector
    verdict: str


class Note(NamedTuple):
    subject: str
    verdict: str
    text: str
    is_gap: bool
    """A zone may be missing from the plan."""
    is_omission: bool
    """Something is left off a view, if only a harmless source."""

    @property
    def about(self) -> str:
        return f"{self.subject} ({self.verdict})" if self.verdict else self.subject


@dataclass
class Site:
    places: list[Place]
    releases: list[Release]
    notes: list[Note]
    devices: list[Device] = field(default_factory=list)
    outcomes: Scale = ZONES

    @cached_property
    def missing_from_plan(self) -> set[str]:
        """The subjects whose zones are not drawn in full."""
        return {note.subject for note in self.notes if note.is_gap}

    @cached_property
    def missing_from_elevations(self) -> set[str]:
        view = ELEVATIONS[0]
        zoned = (release for release in self.releases if release.solid)
        releases = {
            release.id
            for release in zoned
            if not release.shows_in(view) or (release.room and not release.room.shows_in(view))
        }
        return releases | {place.id for place in self.places if place.zones and not place.shows_in(view)}

    def within(self, window: Bounds) -> "Site":
        """The part that bears on a window of the plan."""
        west, south, east, north = window

        def meets(low: Vector, high: Vector, reach: float) -> bool:
            return (
                west - reach <= high[0]
                and low[0] <= east + reach
                and south - reach <= high[1]
                and low[1] <= north + reach
            )

        places = [place for place in self.places if meets(place.low, place.high, 0)]
        releases = [release for release in self.releases if meets(release.at, release.at, release.reach)]
        return Site(
            places,
            releases,
            self.notes,
            [device for device in self.devices if meets(device.at, device.at, 0)],
            self.outcomes,
        )

    def rooms(self, view: View) -> Iterator[Place]:
        return (place for place in self.places if place.is_room and place.shows_in(view))
