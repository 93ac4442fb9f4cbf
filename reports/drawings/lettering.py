"""Letters a view with the tags and captions of its places, releases and devices."""

import math
from collections import Counter

import numpy as np
import shapely

from zonetrace.kb.geometry.site import Bounds, Device, Release

from ..equipment import SUITABLE
from ..result import HAZARDOUS
from .label_spots import Placer, Spot
from .primitives import Line, Point, Primitive, Text, width_of
from .views import CROWD, Picture
from .zone_areas import polygons_of

_TAG, _CAPTION, _LINE_SPACING = 2.5, 2.0, 1.2
_SMALL_TAG = 0.8
MOST_LABELS = 150
"""More than this do not fit on a sheet."""
_MOST_CAPTIONS = 70
_SEVERITY = {zone: rank for rank, zone in enumerate(HAZARDOUS)}


def labels_of(
    picture: Picture, window: Bounds, millimetre: float, every_tag: bool, places_only: bool
) -> tuple[list[Primitive], int]:
    """The labels, and how many found no room. With `every_tag` those are lettered small instead."""
    lettering, frame = _Lettering(picture, window, millimetre), shapely.box(*window)
    releases = [] if places_only else _in_order(picture, picture.releases_in(window), millimetre)
    devices = [] if places_only else picture.devices_in(window)[::-1]
    for at, is_open in {(picture.point_of(it), it.is_open) for it in releases}:
        lettering.keep_clear(at, 2.6 if is_open else 0.9)
    for device in devices[:CROWD]:
        lettering.keep_clear(picture.point_of(device), 1.5)
    in_haste = places_only or len(releases) > MOST_LABELS
    left_off = _name_places(lettering, picture, frame, every_tag, in_haste)
    left_off += _name_releases(lettering, picture, releases, every_tag, in_haste)
    left_off += _name_devices(lettering, picture, devices, every_tag, in_haste)
    if picture.view.is_plan:
        for zone, area in picture.beyond(frame, millimetre).items():
            for part in polygons_of(area)[:MOST_LABELS]:
                lettering.name_part(part, f"ZONE_{zone}_BEYOND", f"{picture.outcomes.short(zone)} outdoors")
    return lettering.primitives, left_off


def _in_order(picture: Picture, shown: list[Release], millimetre: float) -> list[Release]:
    """Those that are hemmed in choose first. If there is no room for all, the most severe do."""
    if len(shown) > MOST_LABELS:
        return sorted(shown, key=lambda it: (not it.is_open, _SEVERITY.get(it.zone, len(_SEVERITY))))
    points, reach = [picture.point_of(it) for it in shown], 25 * millimetre
    crowding = {at: sum(max(reach - math.dist(at, other), 0) for other in points) for at in points}
    return sorted(shown, key=lambda it: -crowding[picture.point_of(it)])


def _name_places(
    lettering: "_Lettering", picture: Picture, frame: shapely.Polygon, every_tag: bool, in_haste: bool
) -> int:
    left_off = 0
    for place in picture.places if every_tag else picture.places[:MOST_LABELS]:
        area, lines = place.outline(picture.view) & frame, [place.id, place.caption]
        if area.area and not lettering.name_area(area.bounds, lines, in_haste):
            left_off += 1
            if every_tag:
                lettering.small((area.bounds[0], area.bounds[1]), " ".join(lines))
    return left_off


def _name_releases(
    lettering: "_Lettering", picture: Picture, releases: list[Release], every_tag: bool, in_haste: bool
) -> int:
    left_off, with_captions = 0, picture.view.is_plan and (every_tag or len(releases) <= _MOST_CAPTIONS)
    for rank, it in enumerate(releases):
        at, lines = picture.point_of(it), [it.id, it.caption] if with_captions and it.caption else [it.id]
        if (every_tag or rank < MOST_LABELS) and lettering.name_point(at, lines, in_haste):
            continue
        if every_tag:
            lettering.small(at, it.id)
        else:
            left_off += 1
    return left_off


def _name_devices(
    lettering: "_Lettering", picture: Picture, devices: list[Device], every_tag: bool, in_haste: bool
) -> int:
    """On paper, a suitable one goes without its tag."""
    left_off = 0
    for rank, device in enumerate(devices):
        at, lines = picture.point_of(device), [device.id, device.verdict.replace("-", " ").upper()]
        if device.verdict != SUITABLE and rank < MOST_LABELS and lettering.name_point(at, lines, in_haste):
            continue
        if every_tag:
            lettering.small(at, device.id)
        elif device.verdict != SUITABLE:
            left_off += 1
    return left_off


class _Lettering:
    """Places labels on the paper and gives them back in metres."""

    def __init__(self, picture: Picture, window: Bounds, millimetre: float) -> None:
        self.corner, self.millimetre = window[:2], millimetre
        self.primitives: list[Primitive] = []
        self.stacked: Counter[Point] = Counter()
        walls = [it.outline(picture.view).boundary for it in picture.places]
        if not picture.view.is_plan:
            walls.append(shapely.box(window[0], -1.5 * millimetre, window[2], 0))
        zoned = picture.areas
        areas = [
            it for area in (*zoned.zones.values(), *zoned.beyond.values(), zoned.doubtful) for it in polygons_of(area)
        ]
        hatching, lines = (
            shapely.STRtree(shapely.transform(np.array(parts, object), lambda at: (at - self.corner) / millimetre))
            for parts in (areas, walls)
        )
        self.placer = Placer(self._box_on_paper(window), hatching, lines, 18 if picture.view.is_plan else 45)

    def _on_paper(self, at: Point) -> Point:
        return (at[0] - self.corner[0]) / self.millimetre, (at[1] - self.corner[1]) / self.millimetre

    def _box_on_paper(self, box: Bounds) -> Bounds:
        return (*self._on_paper(box[:2]), *self._on_paper(box[2:]))

    def _in_metres(self, x: float, y: float) -> Point:
        return self.corner[0] + x * self.millimetre, self.corner[1] + y * self.millimetre

    def keep_clear(self, at: Point, radius: float) -> None:
        self.placer.keep_clear(self._on_paper(at), radius)

    def name_point(self, at: Point, lines: list[str], in_haste: bool) -> bool:
        return self._write(self.placer.beside(self._on_paper(at), *_size(lines), in_haste), lines)

    def name_area(self, area: Bounds, lines: list[str], in_haste: bool) -> bool:
        left, bottom, right, top = box = self._box_on_paper(area)
        spot = self.placer.inside(box, *_size(lines))
        for corner in ((left, top), (right, top), (left, bottom), (right, bottom)):
            spot = spot or self.placer.beside(corner, *_size(lines), in_haste)
        return self._write(spot, lines, is_bold=True)

    def name_part(self, part: shapely.Polygon, layer: str, text: str) -> None:
        """Only if the words fit inside it; its line is in the key."""
        middle = part.representative_point()
        (x, y), half = self._on_paper((middle.x, middle.y)), width_of(text, _CAPTION) / 2
        for rise in (0, 4, -4, 8, -8):
            box = x - half - 1.7, y + rise - 3, x + half + 1.7, y + rise + 3
            fits = part.contains(shapely.box(*self._in_metres(*box[:2]), *self._in_metres(*box[2:])))
            if fits and (spot := self.placer.inside(box, 2 * half, _CAPTION * _LINE_SPACING)):
                at = self._in_metres(spot.box[0], spot.box[1] + 0.5)
                self.primitives.append(Text(layer, at, text, _CAPTION, is_masked=True))
                return

    def small(self, at: Point, text: str) -> None:
        """Those at one point are stacked."""
        drop = self.stacked[at] * _SMALL_TAG * _LINE_SPACING * self.millimetre
        self.stacked[at] += 1
        self.primitives.append(Text("TAGS", (at[0] + self.millimetre, at[1] - drop), text, _SMALL_TAG))

    def _write(self, spot: Spot | None, lines: list[str], is_bold: bool = False) -> bool:
        if spot is None:
            return False
        if spot.leader:
            self.primitives.append(Line("TAGS", [self._in_metres(*end) for end in spot.leader]))
        left, _, right, top = spot.box
        anchor = "end" if spot.leader and right <= spot.leader[0][0] else "start"
        is_masked = self.placer.covers_lines(spot.box)
        for text, size in zip(lines, (_TAG, _CAPTION), strict=False):
            at = self._in_metres(right if anchor == "end" else left, top - 0.95 * size)
            self.primitives.append(Text("TAGS", at, text, size, anchor, is_bold and size == _TAG, is_masked))
            top -= size * _LINE_SPACING
        return True


def _size(lines: list[str]) -> tuple[float, float]:
    sized = list(zip(lines, (_TAG, _CAPTION), strict=False))
    return max(width_of(text, size) for text, size in sized), sum(size for _, size in sized) * _LINE_SPACING
