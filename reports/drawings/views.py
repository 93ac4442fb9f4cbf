"""Draws one view of a site, in metres: grid, zones, walls and symbols."""

import math
from collections.abc import Iterator

import shapely
from shapely.geometry.base import BaseGeometry

from zonetrace.kb.geometry.site import Bounds, Device, Release, Site
from zonetrace.kb.geometry.solids import View

from ..equipment import SUITABLE
from ..result import HAZARDOUS, NON_HAZARDOUS
from .primitives import DEVICE_MARKS, Area, Line, Point, Primitive, Symbol, Text, rectangle, width_of
from .zone_areas import merged, tidy, zone_areas

CROWD = 300
"""With more releases or devices than this, symbols shrink and outlines are coarser."""
_FEW_SIDES = 24


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, 20 and so on that is no less."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= least)


class Picture:
    """A site as one view sees it."""

    def __init__(self, site: Site, view: View) -> None:
        self.view, self.outcomes = view, site.outcomes
        self.areas = zone_areas(site, view._replace(sides=_FEW_SIDES) if len(site.releases) > CROWD else view)
        self.places = [it for it in site.places if it.shows_in(view)]
        self.releases = [it for it in site.releases if it.shows_in(view)]
        # An elevation shows all that is in line, where a sound device would seem to stand in zones that it is clear of.
        self.devices = [
            it for it in site.devices if view.is_plan or (it.verdict != SUITABLE and not math.isnan(it.at[2]))
        ]

    def point_of(self, release: Release | Device) -> Point:
        return release.at[self.view.across], release.at[self.view.up]

    def bounds(self) -> Bounds:
        parts = [*self.areas.zones.values(), *(it.outline(self.view) for it in self.places)]
        parts.append(shapely.MultiPoint([*map(self.point_of, self.releases), *map(self.point_of, self.devices)]))
        left, bottom, right, top = shapely.total_bounds(parts).tolist()
        return (left, bottom, right, top) if self.view.is_plan else (left, min(bottom, 0), right, max(top, 0))

    def primitives(self, window: Bounds, millimetre: float, for_cad: bool) -> Iterator[Primitive]:
        """All but the labels. `millimetre` is the metres that one stands for."""
        frame = shapely.box(*window)
        for zone in reversed(HAZARDOUS):
            yield Area(f"ZONE_{zone}", self.areas.zones[zone] & frame)
        yield Area("UNRESOLVED", self.areas.doubtful & frame)
        for zone, area in self.beyond(frame, millimetre).items():
            yield Area(f"ZONE_{zone}_BEYOND", area)
        if not self.view.is_plan:
            yield from self._ground(window, millimetre)
        for place in self.places:
            for part in shapely.get_parts(shapely.line_merge(place.outline(self.view).boundary & frame)):
                yield Line("ROOMS" if place.is_room else "AREAS", list(part.coords))
        for device in self.devices_in(window):
            layer, symbol = DEVICE_MARKS[device.verdict]
            yield Symbol(layer, self.point_of(device), symbol, 0.5 if len(self.devices) > CROWD and not for_cad else 1)
        shown = self.releases_in(window)
        # So many symbols would hide the zones.
        if len(shown) > CROWD and not self.view.is_plan:
            return
        size = 0.4 if len(shown) > CROWD and not for_cad else 1
        yield from (Symbol("UNRESOLVED", self.point_of(it), "unresolved") for it in shown if it.is_open)
        for it in sorted(shown, key=lambda it: it.kind):
            if it.kind == "opening":
                yield Symbol("OPENINGS", self.point_of(it), "opening", size)
            else:
                yield Symbol("SOURCES", self.point_of(it), "harmless" if it.zone == NON_HAZARDOUS else "source", size)

    def beyond(self, frame: BaseGeometry, millimetre: float) -> dict[str, BaseGeometry]:
        """Set in from the walls, which would hide the outline of a zone that covers a whole roof."""
        rooms = merged(it.outline(self.view) for it in self.places if it.is_room)
        inset = rooms.buffer(-0.9 * millimetre, join_style="mitre") & frame
        return {zone: tidy(self.areas.beyond[zone] & inset) for zone in reversed(HAZARDOUS)}

    def _ground(self, window: Bounds, millimetre: float) -> Iterator[Primitive]:
        left, _, right, _ = window
        yield Line("GROUND", [(left, 0), (right, 0)])
        pits = merged(it.outline(self.view) for it in self.places if it.low[2] < 0)
        pitch = max(4 * millimetre, (right - left) / 300)
        for step in range(1, int((right - left) / pitch)):
            stroke = [(left + step * pitch, 0.0), (left + step * pitch - 1.5 * millimetre, -1.5 * millimetre)]
            if not pits.intersects(shapely.LineString(stroke)):
                yield Line("AXES", stroke)

    def releases_in(self, window: Bounds) -> list[Release]:
        left, bottom, right, top = window
        across, up = self.view.across, self.view.up
        return [it for it in self.releases if left <= it.at[across] <= right and bottom <= it.at[up] <= top]

    def devices_in(self, window: Bounds) -> list[Device]:
        """The unsuitable ones last, so that they lie on top."""
        left, bottom, right, top = window
        shown = (
            it for it in self.devices if left <= self.point_of(it)[0] <= right and bottom <= self.point_of(it)[1] <= top
        )
        return sorted(shown, key=lambda it: list(DEVICE_MARKS).index(it.verdict))


def grid(view: View, window: Bounds, millimetre: float) -> Iterator[Primitive]:
    """Lines at round coordinates, figured outside the window."""
    left, bottom, right, top = window
    step = round_step(20 * millimetre)

    def lines(low: float, high: float) -> Iterator[tuple[float, str]]:
        return ((n * step, f"{n * step:.10g}") for n in range(math.ceil(low / step), math.floor(high / step) + 1))

    for x, figures in lines(left, right):
        yield Line("GRID", [(x, bottom), (x, top)])
        yield Text("AXES", (x, bottom - 3 * millimetre), f"{'EN'[view.across]} {figures}", 2, "middle")
    for y, figures in lines(bottom, top):
        yield Line("GRID", [(left, y), (right, y)])
        text = f"{'N' if view.is_plan else 'EL'} {figures}"
        yield Text("AXES", (left - millimetre, y - 0.7 * millimetre), text, min(2, 10 / width_of(text, 1)), "end")
    yield rectangle("AXES", *window)
