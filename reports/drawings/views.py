"""Draws one view of a site, in metres: grid, zones, walls, symbols and labels."""

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...kb.geometry.site import Bounds, Device, Release, Site
from ...kb.geometry.solids import View
from ..equipment import SUITABLE
from ..result import HAZARDOUS, NON_HAZARDOUS
from .labels import Placer, Spot
from .marks import DEVICE_MARKS, Area, Line, Mark, Point, Symbol, Text, rectangle, width_of
from .regions import merged, polygons_of, regions_of, tidy

_TAG, _CAPTION, _LINE_SPACING = 2.5, 2.0, 1.2
_SMALL_TAG = 0.8
MOST_LABELS = 150
"""More than this do not fit on a sheet."""
_MOST_CAPTIONS = 70
_CROWD, _FEW_SIDES = 300, 24
_SEVERITY = {zone: rank for rank, zone in enumerate(HAZARDOUS)}


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, 20 and so on that is no less."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= least)


class Picture:
    """A site as one view sees it."""

    def __init__(self, site: Site, view: View) -> None:
        self.view, self.outcomes = view, site.outcomes
        self.regions = regions_of(site, view._replace(sides=_FEW_SIDES) if len(site.releases) > _CROWD else view)
        self.places = [it for it in site.places if it.shows_in(view)]
        self.releases = [it for it in site.releases if it.shows_in(view)]
        # An elevation shows all that is in line, where a sound device would seem to stand in zones that it is clear of.
        self.devices = [
            it for it in site.devices if view.is_plan or (it.verdict != SUITABLE and not math.isnan(it.at[2]))
        ]

    def point_of(self, release: Release | Device) -> Point:
        return release.at[self.view.across], release.at[self.view.up]

    def bounds(self) -> Bounds:
        parts = [*self.regions.zones.values(), *(it.outline(self.view) for it in self.places)]
        parts.append(shapely.MultiPoint([*map(self.point_of, self.releases), *map(self.point_of, self.devices)]))
        left, bottom, right, top = shapely.total_bounds(parts).tolist()
        return (left, bottom, right, top) if self.view.is_plan else (left, min(bottom, 0), right, max(top, 0))

    def marks(self, window: Bounds, millimetre: float, for_cad: bool) -> Iterator[Mark]:
        """All but the labels. `millimetre` is the metres that one stands for."""
        frame = shapely.box(*window)
        for zone in reversed(HAZARDOUS):
            yield Area(f"ZONE_{zone}", self.regions.zones[zone] & frame)
        yield Area("UNRESOLVED", self.regions.doubtful & frame)
        for zone, area in self._beyond(frame, millimetre).items():
            yield Area(f"ZONE_{zone}_BEYOND", area)
        if not self.view.is_plan:
            yield from self._ground(window, millimetre)
        for place in self.places:
            for part in shapely.get_parts(shapely.line_merge(place.outline(self.view).boundary & frame)):
                yield Line("ROOMS" if place.is_room else "AREAS", list(part.coords))
        for device in self._devices(window):
            layer, symbol = DEVICE_MARKS[device.verdict]
            yield Symbol(layer, self.point_of(device), symbol, 0.5 if len(self.devices) > _CROWD and not for_cad else 1)
        shown = self._shown(window)
        # So many symbols would hide the zones.
        if len(shown) > _CROWD and not self.view.is_plan:
            return
        size = 0.4 if len(shown) > _CROWD and not for_cad else 1
        yield from (Symbol("UNRESOLVED", self.point_of(it), "unresolved") for it in shown if it.is_open)
        for it in sorted(shown, key=lambda it: it.kind):
            if it.kind == "opening":
                yield Symbol("OPENINGS", self.point_of(it), "opening", size)
            else:
                yield Symbol("SOURCES", self.point_of(it), "harmless" if it.zone == NON_HAZARDOUS else "source", size)

    def _beyond(self, frame: BaseGeometry, millimetre: float) -> dict[str, BaseGeometry]:
        """Set in from the walls, which would hide the outline of a zone that covers a whole roof."""
        rooms = merged(it.outline(self.view) for it in self.places if it.is_room)
        inset = rooms.buffer(-0.9 * millimetre, join_style="mitre") & frame
        return {zone: tidy(self.regions.beyond[zone] & inset) for zone in reversed(HAZARDOUS)}

    def _ground(self, window: Bounds, millimetre: float) -> Iterator[Mark]:
        left, _, right, _ = window
        yield Line("GROUND", [(left, 0), (right, 0)])
        pits = merged(it.outline(self.view) for it in self.places if it.low[2] < 0)
        pitch = max(4 * millimetre, (right - left) / 300)
        for step in range(1, int((right - left) / pitch)):
            stroke = [(left + step * pitch, 0.0), (left + step * pitch - 1.5 * millimetre, -1.5 * millimetre)]
            if not pits.intersects(shapely.LineString(stroke)):
                yield Line("AXES", stroke)

    def _shown(self, window: Bounds) -> list[Release]:
        left, bottom, right, top = window
        across, up = self.view.across, self.view.up
        return [it for it in self.releases if left <= it.at[across] <= right and bottom <= it.at[up] <= top]

    def _devices(self, window: Bounds) -> list[Device]:
        """The unsuitable ones last, so that they lie on top."""
        left, bottom, right, top = window
        shown = (
            it for it in self.devices if left <= self.point_of(it)[0] <= right and bottom <= self.point_of(it)[1] <= top
        )
        return sorted(shown, key=lambda it: list(DEVICE_MARKS).index(it.verdict))

    def _in_order(self, shown: list[Release], millimetre: float) -> list[Release]:
        """Those that are hemmed in choose first. If there is no room for all, the most severe do."""
        if len(shown) > MOST_LABELS:
            return sorted(shown, key=lambda it: (not it.is_open, _SEVERITY.get(it.zone, len(_SEVERITY))))
        points, reach = [self.point_of(it) for it in shown], 25 * millimetre
        crowding = {at: sum(max(reach - math.dist(at, other), 0) for other in points) for at in points}
        return sorted(shown, key=lambda it: -crowding[self.point_of(it)])

    def labels(self, window: Bounds, millimetre: float, every_tag: bool, places_only: bool) -> tuple[list[Mark], int]:
        """The labels, and how many found no room. With `every_tag` those are lettered small instead."""
        lettering = _Lettering(self, window, millimetre)
        shown = [] if places_only else self._in_order(self._shown(window), millimetre)
        for at, is_open in {(self.point_of(it), it.is_open) for it in shown}:
            lettering.placer.keep_clear(lettering.on_paper(at), 2.6 if is_open else 0.9)
        devices = [] if places_only else self._devices(window)[::-1]
        for device in devices[:_CROWD]:
            lettering.placer.keep_clear(lettering.on_paper(self.point_of(device)), 1.5)
        frame, left_off = shapely.box(*window), 0
        is_crowded = places_only or len(shown) > MOST_LABELS
        with_captions = self.view.is_plan and (every_tag or len(shown) <= _MOST_CAPTIONS)
        for rank, place in enumerate(self.places):
            if (area := place.outline(self.view) & frame).area and (every_tag or rank < MOST_LABELS):
                lines = [place.id, place.caption]
                if not lettering.name_area(area.bounds, lines, is_crowded):
                    left_off += 1
                    if every_tag:
                        lettering.small((area.bounds[0], area.bounds[1]), " ".join(lines))
        for rank, it in enumerate(shown):
            at, lines = self.point_of(it), [it.id, it.caption] if with_captions and it.caption else [it.id]
            if (every_tag or rank < MOST_LABELS) and lettering.name_point(at, lines, is_crowded):
                continue
            if every_tag:
                lettering.small(at, it.id)
            else:
                left_off += 1
        for rank, device in enumerate(devices):
            at, lines = self.point_of(device), [device.id, device.verdict.replace("-", " ").upper()]
            if device.verdict != SUITABLE and rank < MOST_LABELS and lettering.name_point(at, lines, is_crowded):
                continue
            if every_tag:
                lettering.small(at, device.id)
            else:
                left_off += device.verdict != SUITABLE
        if self.view.is_plan:
            for zone, area in self._beyond(frame, millimetre).items():
                for part in polygons_of(area)[:MOST_LABELS]:
                    lettering.name_part(part, f"ZONE_{zone}_BEYOND", f"{self.outcomes.short(zone)} outdoors")
        return lettering.marks, left_off


class _Lettering:
    """Places labels on the paper and gives them back in metres."""

    def __init__(self, picture: Picture, window: Bounds, millimetre: float) -> None:
        self.corner, self.millimetre = window[:2], millimetre
        self.marks: list[Mark] = []
        self.stacked: Counter[Point] = Counter()
        walls = [it.outline(picture.view).boundary for it in picture.places]
        if not picture.view.is_plan:
            walls.append(shapely.box(window[0], -1.5 * millimetre, window[2], 0))
        regions = picture.regions
        areas = [
            it
            for area in (*regions.zones.values(), *regions.beyond.values(), regions.doubtful)
            for it in polygons_of(area)
        ]
        hatching, lines = (
            shapely.STRtree(shapely.transform(np.array(parts, object), lambda at: (at - self.corner) / millimetre))
            for parts in (areas, walls)
        )
        self.placer = Placer(self._box_on_paper(window), hatching, lines, 18 if picture.view.is_plan else 45)

    def on_paper(self, at: Point) -> Point:
        return (at[0] - self.corner[0]) / self.millimetre, (at[1] - self.corner[1]) / self.millimetre

    def _box_on_paper(self, box: Bounds) -> Bounds:
        return (*self.on_paper(box[:2]), *self.on_paper(box[2:]))

    def _in_metres(self, x: float, y: float) -> Point:
        return self.corner[0] + x * self.millimetre, self.corner[1] + y * self.millimetre

    def name_point(self, at: Point, lines: list[str], in_haste: bool) -> bool:
        return self._write(self.placer.beside(self.on_paper(at), *_size(lines), in_haste), lines)

    def name_area(self, area: Bounds, lines: list[str], in_haste: bool) -> bool:
        left, bottom, right, top = box = self._box_on_paper(area)
        spot = self.placer.inside(box, *_size(lines))
        for corner in ((left, top), (right, top), (left, bottom), (right, bottom)):
            spot = spot or self.placer.beside(corner, *_size(lines), in_haste)
        return self._write(spot, lines, is_bold=True)

    def name_part(self, part: shapely.Polygon, layer: str, text: str) -> None:
        """Only if the words fit inside it; its line is in the key."""
        middle = part.representative_point()
        (x, y), half = self.on_paper((middle.x, middle.y)), width_of(text, _CAPTION) / 2
        for rise in (0, 4, -4, 8, -8):
            box = x - half - 1.7, y + rise - 3, x + half + 1.7, y + rise + 3
            fits = part.contains(shapely.box(*self._in_metres(*box[:2]), *self._in_metres(*box[2:])))
            if fits and (spot := self.placer.inside(box, 2 * half, _CAPTION * _LINE_SPACING)):
                at = self._in_metres(spot.box[0], spot.box[1] + 0.5)
                self.marks.append(Text(layer, at, text, _CAPTION, is_masked=True))
                return

    def small(self, at: Point, text: str) -> None:
        """Those at one point are stacked."""
        drop = self.stacked[at] * _SMALL_TAG * _LINE_SPACING * self.millimetre
        self.stacked[at] += 1
        self.marks.append(Text("TAGS", (at[0] + self.millimetre, at[1] - drop), text, _SMALL_TAG))

    def _write(self, spot: Spot | None, lines: list[str], is_bold: bool = False) -> bool:
        if spot is None:
            return False
        if spot.leader:
            self.marks.append(Line("TAGS", [self._in_metres(*end) for end in spot.leader]))
        left, _, right, top = spot.box
        anchor = "end" if spot.leader and right <= spot.leader[0][0] else "start"
        is_masked = self.placer.covers_lines(spot.box)
        for text, size in zip(lines, (_TAG, _CAPTION), strict=False):
            at = self._in_metres(right if anchor == "end" else left, top - 0.95 * size)
            self.marks.append(Text("TAGS", at, text, size, anchor, is_bold and size == _TAG, is_masked))
            top -= size * _LINE_SPACING
        return True


def _size(lines: list[str]) -> tuple[float, float]:
    sized = list(zip(lines, (_TAG, _CAPTION), strict=False))
    return max(width_of(text, size) for text, size in sized), sum(size for _, size in sized) * _LINE_SPACING


def grid(view: View, window: Bounds, millimetre: float) -> Iterator[Mark]:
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
