"""Site model: rooms, releases and their solids."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from .solids import ELEVATIONS, Solid, Vector, View

Bounds = tuple[float, float, float, float]
_HAIR = 1e-6


@dataclass(eq=False)
class Place:
    """A location that has a position. Its top is infinite if it is outdoors or has no height."""

    id: str
    is_room: bool
    low: Vector
    high: Vector
    caption: str = ""
    zones: set[str] = field(default_factory=set)
    """Those that fill it."""
    doubts: set[str] = field(default_factory=set)
    """Zones that it may hold but that cannot be outlined."""

    def shows_in(self, view: View) -> bool:
        return view.is_plan or math.isfinite(self.high[2])

    def outline(self, view: View) -> BaseGeometry:
        return shapely.box(self.low[view.across], self.low[view.up], self.high[view.across], self.high[view.up])

    def holds(self, point: Vector, slack: float = 0) -> bool:
        """A height that is not known counts as inside."""
        sides = zip(self.low, point, self.high, strict=True)
        return not any(at < low - slack or at > high + slack for low, at, high in sides)

    def is_crossed_by(self, start: Vector, end: Vector) -> bool:
        """Whether a line passes through its inside. One that only leaves its surface does not."""
        enters, leaves = 0.0, 1.0
        for low, high, one, other in zip(self.low, self.high, start, end, strict=True):
            if abs(other - one) > _HAIR:
                first, last = sorted((side - one) / (other - one) for side in (low + _HAIR, high - _HAIR))
                enters, leaves = max(enters, first), min(leaves, last)
            elif one <= low or one >= high:
                return False
        return enters < leaves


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
    surround: "Release | None" = None
    """The same release with its surrounding zone, which is the wider."""

    @property
    def reach(self) -> float:
        return self.surround.reach if self.surround else self.solid.radius if self.solid else 0

    def shows_in(self, view: View) -> bool:
        return view.is_plan or not math.isnan(self.at[2])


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

    @cached_property
    def missing_from_plan(self) -> set[str]:
        """The subjects whose zones are not drawn in full."""
        return {note.subject for note in self.notes if note.is_gap}

    @cached_property
    def missing_from_elevations(self) -> set[str]:
        view = ELEVATIONS[0]
        zoned = (it for it in self.releases if it.solid)
        releases = {it.id for it in zoned if not it.shows_in(view) or (it.room and not it.room.shows_in(view))}
        return releases | {it.id for it in self.places if it.zones and not it.shows_in(view)}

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

        places = [it for it in self.places if meets(it.low, it.high, 0)]
        releases = [it for it in self.releases if meets(it.at, it.at, it.reach)]
        return Site(places, releases, self.notes)

    def rooms(self, view: View) -> Iterator[Place]:
        return (it for it in self.places if it.is_room and it.shows_in(view))
