"""The solids of the regions that a table of distances prescribes. They keep its lengths, unrounded, in metres."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from .beyond_walls import round_pit_mouths
from .directions import direction_of
from .distance_table_parser import TableRegion, nested_parts, widest
from .facts import Mask, Rows, SiteFacts, Values, rank
from .places import Places
from .region_table import Regions, Shape

_UP = (0.0, 0.0, 1.0)


def has_table_distances(facts: SiteFacts, kind: str, rows: Rows) -> Mask:
    """Whether each release's table row prescribes a region. If not, the other rules give the shape."""
    choices = enumerate(map(nested_parts, facts.choices(kind, "regions")))
    shaped = [at for at, outcomes in choices if any(part.form for parts in outcomes for part in parts)]
    return np.isin(facts.values(kind, "regions")[rows], shaped)


def distance_table_regions(releases: Regions, facts: SiteFacts, places: Places, kind: str) -> Regions:
    """`releases` holds one region for each release, with no shape yet."""
    texts, chosen = facts.choices(kind, "regions"), facts.values(kind, "regions")[releases.release]
    found = releases[:0]
    for choice in np.unique(chosen).tolist():
        for depth, parts in enumerate(nested_parts(texts[int(choice)])):
            for regions in _Outcome(releases[chosen == choice], facts, places, kind, depth).solids(parts):
                found += regions
    return found


class _Outcome:
    """The regions of one outcome of a table row. Zone and extent come from the release, so a study may set them."""

    def __init__(self, releases: Regions, facts: SiteFacts, places: Places, kind: str, depth: int) -> None:
        self.releases, self.facts, self.places, self.kind, rows = releases, facts, places, kind, releases.release
        self.extent = np.full(len(rows), np.nan)
        if depth < 2:
            self.extent = facts.values(kind, "outer_extent" if depth else "extent")[rows]
        if depth:
            outer = facts.values(kind, "outer_zone")[rows] if depth == 1 else np.full(len(rows), np.nan)
            releases.zone[:] = np.minimum(np.nan_to_num(outer, nan=rank(facts, kind, "zone", "2")), releases.zone)
            releases.is_outer[:], releases.fills[:], releases.may_fill[:] = True, False, False
        self.margin = np.nan_to_num(facts.values(kind, "shape_margin")[rows])
        self.margin[facts.is_unknown(kind, "shape_margin", rows)] = np.nan
        self.floor = places.floor[releases.location]
        self.ground = np.where(places.is_room[releases.location], self.floor, np.minimum(self.floor, 0))

    def solids(self, parts: tuple[TableRegion, ...]) -> Iterator[Regions]:
        """Yields the widest first, because the first region that covers a point is the one reported."""
        tabled = TableRegion("", reach=widest(parts)).metres[0]
        is_wider = (self.extent > 0) & ~(self.extent <= tabled * (1 + 1e-9))
        yield self.shaped(Shape.SPHERE, self.extent)[is_wider]
        for part in sorted(parts, key=lambda part: -np.nan_to_num(part.metres[0])):
            reach, height = part.metres
            if part.form == "":
                yield self.releases.copy()[~is_wider]
            elif part.form == "path":
                yield self.path(reach, height)
            elif part.form == "rim":
                yield self.rim(reach)
            elif part.form in ("room", "floor"):
                yield self.throughout(height)
            else:
                yield from self.around(part.form, np.fmin(reach, self.extent), height)

    def shaped(self, shape: Shape, reach: Any, bottom: Any = np.nan, top: Any = np.nan) -> Regions:
        """A region stays unbounded if it is measured from an edge whose position is unknown."""
        regions = self.releases.copy()
        regions.radius[:], regions.bottom[:], regions.top[:] = reach + self.margin, bottom, top
        regions.shape[regions.radius > 0] = shape
        return regions

    def around(self, form: str, reach: Values, height: float) -> Iterator[Regions]:
        z = self.releases.z
        if form in ("sphere", "to-grade"):
            yield self.shaped(Shape.SPHERE, reach)
        if form != "sphere":
            top = {"to-grade": z, "layer": self.floor + height}.get(form, z + height)
            yield self.shaped(Shape.CYLINDER, reach, z - height if form == "band" else np.fmin(self.ground, z), top)

    def path(self, length: float, width: float) -> Regions:
        """A discharge with no direction points up. If the direction is not understood, the region is a sphere."""
        regions = self.shaped(Shape.SPHERE, length)
        for at, text in enumerate(self.facts.texts(self.kind, "direction")[regions.release]):
            if (axis := direction_of(text) if text else _UP) is not None and regions.shape[at] == Shape.SPHERE:
                regions.shape[at], regions.axis[at] = Shape.JET, axis
                regions.near_radius[at] = regions.far_radius[at] = min(width, length)
        return regions

    def throughout(self, height: float) -> Regions:
        """A layer over a whole floor is a cylinder that encloses the room and is cut off by the walls."""
        regions = self.releases.copy()
        is_layer = self.places.is_placed[regions.location] & ~np.isnan(height)
        regions.fills[:] |= ~is_layer
        if is_layer.any():
            import shapely

            west, south, east, north = shapely.bounds(self.places.outlines[regions.location[is_layer]]).T
            regions.x[is_layer], regions.y[is_layer] = (west + east) / 2, (south + north) / 2
            regions.radius[is_layer], regions.shape[is_layer] = np.hypot(east - west, north - south) / 2, Shape.CYLINDER
            regions.bottom[:], regions.top[:] = self.ground, self.floor + height
            regions.z[is_layer] = self.floor[is_layer]
        return regions

    def rim(self, reach: float) -> Regions:
        above = self.facts.references("location", "space_above")[self.releases.location]
        pits = self.releases[(above >= 0) & self.places.is_room[self.releases.location]]
        return round_pit_mouths(pits, self.places, np.full(len(pits), reach))
