"""Letters a view with the tags and captions of its places, releases and devices."""

import math
from collections import Counter

import numpy as np
import shapely

from zonetrace.kb.geometry.site import Bounds, Device, Release

from ..equipment import SUITABLE
from ..result import HAZARDOUS
from .label_placement import Placement, Placer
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
    """The labels, and how many found no room. With `every_tag`, a tag that finds no room is written small."""
    releases = [] if places_only else _in_order(picture, picture.releases_in(window), millimetre)
    devices = [] if places_only else picture.devices_in(window)[::-1]
    lettering = _Lettering(picture, window, millimetre, every_tag, quick=places_only or len(releases) > MOST_LABELS)
    for at, is_open in {(picture.point_of(release), release.is_open) for release in releases}:
        lettering.keep_clear(at, 2.6 if is_open else 0.9)
    for device in devices[:CROWD]:
        lettering.keep_clear(picture.point_of(device), 1.5)
    frame = shapely.box(*window)
    left_off = lettering.name_places(frame) + lettering.name_releases(releases) + lettering.name_devices(devices)
    if picture.view.is_plan:
        for zone, area in picture.beyond(frame, millimetre).items():
            for part in polygons_of(area)[:MOST_LABELS]:
                lettering.name_part(part, f"ZONE_{zone}_BEYOND", f"{picture.outcomes.short(zone)} outdoors")
    return lettering.primitives, left_off


def _in_order(picture: Picture, shown: list[Release], millimetre: float) -> list[Release]:
    """The order of labelling: the most crowded first, or the most severe first if there is no room for all."""
    if len(shown) > MOST_LABELS:
        return sorted(shown, key=lambda release: (not release.is_open, _SEVERITY.get(release.zone, len(_SEVERITY))))
    points, reach = [picture.point_of(release) for release in shown], 25 * millimetre
    crowding = {at: sum(max(reach - math.dist(at, other), 0) for other in points) for at in points}
    return sorted(shown, key=lambda release: -crowding[picture.point_of(release)])


class _Lettering:
    """Places labels in millimetres of paper, and collects their primitives in site metres."""

    def __init__(self, picture: Picture, window: Bounds, millimetre: float, every_tag: bool, quick: bool) -> None:
        self.picture, self.corner, self.millimetre = picture, window[:2], millimetre
        self.every_tag, self.quick = every_tag, quick
        self.primitives: list[Primitive] = []
        self.stacked: Counter[Point] = Counter()
        walls = [place.outline(picture.view).boundary for place in picture.places]
        if not picture.view.is_plan:
            walls.append(shapely.box(window[0], -1.5 * millimetre, window[2], 0))
        zoned = [*picture.areas.zones.values(), *picture.areas.beyond.values(), picture.areas.doubtful]
        areas = [part for area in zoned for part in polygons_of(area)]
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

    def name_places(self, frame: shapely.Polygon) -> int:
        """Returns how many found no room, as do `name_releases` and `name_devices`."""
        left_off, places = 0, self.picture.places
        for place in places if self.every_tag else places[:MOST_LABELS]:
            area, lines = place.outline(self.picture.view) & frame, [place.id, place.caption]
            if area.area and not self._name_area(area.bounds, lines):
                left_off += 1
                if self.every_tag:
                    self._write_small(area.bounds[:2], " ".join(lines))
        return left_off

    def name_releases(self, releases: list[Release]) -> int:
        left_off, with_captions = 0, self.picture.view.is_plan and (self.every_tag or len(releases) <= _MOST_CAPTIONS)
        for rank, release in enumerate(releases):
            lines = [release.id, release.caption] if with_captions and release.caption else [release.id]
            left_off += not self._name_point(release, lines, in_full=self.every_tag or rank < MOST_LABELS)
        return left_off

    def name_devices(self, devices: list[Device]) -> int:
        """On paper, a suitable device gets no tag."""
        left_off = 0
        for rank, device in enumerate(devices):
            lines, needs_tag = [device.id, device.verdict.replace("-", " ").upper()], device.verdict != SUITABLE
            is_tagged = self._name_point(device, lines, in_full=needs_tag and rank < MOST_LABELS)
            left_off += needs_tag and not is_tagged
        return left_off

    def _name_point(self, subject: Release | Device, lines: list[str], in_full: bool) -> bool:
        """Writes a label with a leader if `in_full`, or else a small tag if `every_tag`. False if it wrote neither."""
        at = self.picture.point_of(subject)
        if in_full and self._write(self.placer.beside(self._on_paper(at), *_size(lines), self.quick), lines):
            return True
        if self.every_tag:
            self._write_small(at, subject.id)
        return self.every_tag

    def _name_area(self, area: Bounds, lines: list[str]) -> bool:
        left, bottom, right, top = box = self._box_on_paper(area)
        placement = self.placer.inside(box, *_size(lines))
        for corner in ((left, top), (right, top), (left, bottom), (right, bottom)):
            placement = placement or self.placer.beside(corner, *_size(lines), self.quick)
        return self._write(placement, lines, is_bold=True)

    def name_part(self, part: shapely.Polygon, layer: str, text: str) -> None:
        """Labels an outline only if the text fits inside. The key explains the outline in any case."""
        middle = part.representative_point()
        (x, y), half = self._on_paper((middle.x, middle.y)), width_of(text, _CAPTION) / 2
        for rise in (0, 4, -4, 8, -8):
            box = x - half - 1.7, y + rise - 3, x + half + 1.7, y + rise + 3
            fits = part.contains(shapely.box(*self._in_metres(*box[:2]), *self._in_metres(*box[2:])))
            if fits and (placement := self.placer.inside(box, 2 * half, _CAPTION * _LINE_SPACING)):
                at = self._in_metres(placement.box[0], placement.box[1] + 0.5)
                self.primitives.append(Text(layer, at, text, _CAPTION, is_masked=True))
                return

    def _write_small(self, at: Point, text: str) -> None:
        """Tags at the same point are stacked."""
        drop = self.stacked[at] * _SMALL_TAG * _LINE_SPACING * self.millimetre
        self.stacked[at] += 1
        self.primitives.append(Text("TAGS", (at[0] + self.millimetre, at[1] - drop), text, _SMALL_TAG))

    def _write(self, placement: Placement | None, lines: list[str], is_bold: bool = False) -> bool:
        if placement is None:
            return False
        if placement.leader:
            self.primitives.append(Line("TAGS", [self._in_metres(*end) for end in placement.leader]))
        left, _, right, top = placement.box
        anchor = "end" if placement.leader and right <= placement.leader[0][0] else "start"
        is_masked = self.placer.covers_lines(placement.box)
        for text, size in zip(lines, (_TAG, _CAPTION), strict=False):
            at = self._in_metres(right if anchor == "end" else left, top - 0.95 * size)
            self.primitives.append(Text("TAGS", at, text, size, anchor, is_bold and size == _TAG, is_masked))
            top -= size * _LINE_SPACING
        return True


def _size(lines: list[str]) -> tuple[float, float]:
    sized = list(zip(lines, (_TAG, _CAPTION), strict=False))
    return max(width_of(text, size) for text, size in sized), sum(size for _, size in sized) * _LINE_SPACING
