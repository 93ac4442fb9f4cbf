"""Which regions cover which points and outlines. Walls separate air spaces, and no region leaves its own."""

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from .facts import Mask, Rows, Values, joined
from .index import BoxIndex
from .places import Places
from .region_table import Regions, Shape

_SPHERES_IN_A_JET, _JETS_AT_ONCE = 65, 1000


@dataclass(frozen=True)
class Targets:
    """Points, or outlines between two heights. A target with neither may be anywhere in its location."""

    space: Rows
    location: Rows
    """The location that the study states, or -1."""
    x: Values
    y: Values
    outline: Rows
    """The location whose outline is the target, or -1."""
    low: Values
    high: Values

    def __getitem__(self, which: Any) -> "Targets":
        return Targets(*(column[which] for column in vars(self).values()))

    @property
    def is_measured(self) -> Mask:
        measured: Mask = ~np.isnan(self.x) | (self.outline >= 0)
        return measured


def points(space: Rows, location: Rows, x: Values, y: Values, z: Values) -> Targets:
    """A point with no stated height may be at any height."""
    low, high = np.fmax(z, -np.inf), np.fmin(z, np.inf)
    return Targets(space, location, x, y, np.full(len(x), -1), low, high)


def outlines(space: Rows, location: Rows, outline: Rows, low: Values, high: Values) -> Targets:
    return Targets(space, location, np.full(len(space), np.nan), np.full(len(space), np.nan), outline, low, high)


class Hits(NamedTuple):
    """Pairs of a target and a region in the same air space."""

    target: Rows
    region: Rows
    distance: Values
    """From the release to the target; NaN if either has no position."""
    is_inside: Mask
    may_be_inside: Mask
    """A position or an extent is missing, so the target cannot be shown to be outside."""
    both_placed: Mask


class Coverage:
    """Some regions, each in an air space, indexed by where they lie."""

    def __init__(self, regions: Regions, spaces: Rows, places: Places) -> None:
        self.regions, self.spaces, self.places = regions, spaces, places
        self.unlimited = np.flatnonzero(~regions.is_measured | regions.fills | regions.may_fill)
        """The regions that may cover a point at any distance."""

    def measured_only(self) -> "Coverage":
        """A copy in which no region covers more than its solid."""
        other = copy(self)
        other.unlimited = self.unlimited[:0]
        return other

    @cached_property
    def _index(self) -> tuple[Rows, BoxIndex]:
        rows = np.flatnonzero(self.regions.is_measured)
        x, y, radius = self.regions.x[rows], self.regions.y[rows], self.regions.radius[rows]
        return rows, BoxIndex(np.column_stack([x - radius, y - radius, x + radius, y + radius]), self.spaces[rows])

    def _near(self, targets: Targets) -> tuple[Rows, Rows]:
        asked = targets.is_measured.nonzero()[0]
        if not (len(asked) and self.regions.is_measured.any()):
            return asked[:0], asked[:0]
        import shapely

        measured = targets[asked]
        boxes, outlined = np.column_stack([measured.x, measured.y, measured.x, measured.y]), measured.outline >= 0
        if outlined.any():
            boxes[outlined] = shapely.bounds(self.places.outlines[measured.outline[outlined]])
        rows, index = self._index
        at, found = index.query(boxes, measured.space)
        return asked[at], rows[found]

    def query(
        self,
        targets: Targets,
        with_all: Mask | None = None,
        sinks: Mask | None = None,
        rises: Mask | None = None,
        needs_proof: Mask | None = None,
    ) -> Hits:
        """Pairs each target with the regions that may cover it.

        A target in `with_all` is also paired with every region of its location.
        A region that `sinks` also covers everything under it, and one that `rises` everything over it.
        A target that `needs_proof` is not paired with a region merely because a position is missing.
        """
        target, region = self._candidates(targets, with_all, needs_proof)
        distance, inside = np.full(len(region), np.nan), np.zeros(len(region), np.bool_)
        both_placed = targets.is_measured.take(target) & self.regions.is_placed.take(region)
        if len(shown := both_placed.nonzero()[0]):
            rows = region[shown]
            sinking, rising = (np.full(len(rows), False) if flags is None else flags[rows] for flags in (sinks, rises))
            distance[shown], inside[shown] = self._measure(targets[target[shown]], self.regions[rows], sinking, rising)
        return Hits(target, region, distance, inside, self._in_doubt(targets, target, region, both_placed), both_placed)

    def _candidates(self, targets: Targets, with_all: Mask | None, needs_proof: Mask | None) -> tuple[Rows, Rows]:
        def paired(asked: Rows, target_keys: Rows, rows: Rows, region_keys: Rows) -> Iterator[tuple[Rows, Rows]]:
            for group, eligible in self._by_proof(targets, asked, rows, needs_proof):
                if len(group) and len(eligible):
                    at, found = joined(target_keys[group], region_keys[eligible])
                    yield group[at], eligible[found]

        all_targets = np.arange(len(targets.space))
        pairs = [self._near(targets), *paired(all_targets, targets.space, self.unlimited, self.spaces)]
        is_left = np.ones(len(self.regions), np.bool_)
        is_left[self.unlimited] = self.regions.is_above_pit[self.unlimited]
        if len(left := is_left.nonzero()[0]):
            unmeasured = ~targets.is_measured
            for is_asked, target_keys, region_keys in (
                (unmeasured if with_all is None else unmeasured | with_all, targets.location, self.regions.location),
                (unmeasured & (targets.location < 0), targets.space, self.spaces),
            ):
                pairs += paired(is_asked.nonzero()[0], target_keys, left, region_keys)
        return np.concatenate([pair[0] for pair in pairs]), np.concatenate([pair[1] for pair in pairs])

    def _by_proof(self, targets: Targets, asked: Rows, rows: Rows, needs_proof: Mask | None) -> list[tuple[Rows, Rows]]:
        """Splits the targets by `needs_proof`, and gives each group the regions that it may be paired with."""
        if needs_proof is None or not (len(asked) and len(rows)):
            return [(asked, rows)]
        is_strict, has_point = needs_proof[asked], ~np.isnan(targets.x[asked])
        fills = self.regions.fills[rows] | self.regions.may_fill[rows]
        return [
            (asked[~is_strict], rows),
            (asked[is_strict & has_point], rows[fills | self.regions.is_placed[rows]]),
            (asked[is_strict & ~has_point], rows[fills]),
        ]

    def _plan_distances(self, targets: Targets, x: Values, y: Values) -> Values:
        """The distance on the plan from each point to its target."""
        across = np.hypot(targets.x - x, targets.y - y)
        if (outlined := (targets.outline >= 0) & ~np.isnan(x)).any():
            import shapely

            polygons = self.places.outlines[targets.outline[outlined]]
            across[outlined] = shapely.distance(polygons, shapely.points(x[outlined], y[outlined]))
        return across

    def distances(self, targets: Targets, regions: Regions) -> Values:
        return np.hypot(self._plan_distances(targets, regions.x, regions.y), _gap(regions.z, targets.low, targets.high))

    def _measure(self, targets: Targets, regions: Regions, sinks: Mask, rises: Mask) -> tuple[Values, Mask]:
        """The distance from each region's release to its target, and whether the target is inside the region."""
        low, high = np.where(rises, -np.inf, targets.low), np.where(sinks, np.inf, targets.high)
        across = self._plan_distances(targets, regions.x, regions.y)
        in_sphere = np.hypot(across, _gap(regions.z, low, high)) <= regions.radius
        in_cylinder = (across <= regions.radius) & ~(low > regions.top) & ~(high < regions.bottom)
        inside: Mask = np.where(regions.shape == Shape.CYLINDER, in_cylinder, in_sphere)
        jets = np.flatnonzero((regions.shape == Shape.JET) & (across <= regions.radius))
        for start in range(0, len(jets), _JETS_AT_ONCE):
            group = jets[start : start + _JETS_AT_ONCE]
            spheres = group.repeat(_SPHERES_IN_A_JET)
            inside[group] = self._in_jets(targets[spheres], regions[spheres], low[spheres], high[spheres])
        return np.hypot(across, _gap(regions.z, targets.low, targets.high)), inside

    def _in_jets(self, targets: Targets, jets: Regions, low: Values, high: Values) -> Mask:
        """Treats a jet as spheres along its axis, enlarged to leave no gaps. Each array has an entry per sphere."""
        share = np.resize(np.linspace(0, 1, _SPHERES_IN_A_JET), len(jets))
        length = jets.radius - jets.far_radius
        x, y, z = np.array([jets.x, jets.y, jets.z]) + share * length * jets.axis.T
        radius = np.hypot(jets.near_radius + share * (jets.far_radius - jets.near_radius), length / _SPHERES_IN_A_JET)
        in_sphere = np.hypot(self._plan_distances(targets, x, y), _gap(z, low, high)) <= radius
        inside: Mask = np.logical_or.reduce(in_sphere.reshape(-1, _SPHERES_IN_A_JET), axis=1)
        return inside

    def _in_doubt(self, targets: Targets, target: Rows, region: Rows, both_placed: Mask) -> Mask:
        """A region with no position or no extent may cover any point of its location, which may be unbounded."""
        regions, places = self.regions, self.places
        stated, location = targets.location.take(target), regions.location.take(region)
        is_own, is_measured = stated == location, targets.is_measured.take(target)
        may_overlap = (~regions.is_measured | regions.fills).take(region) & ~is_own & ((stated < 0) | both_placed)
        bounded = (may_overlap & is_measured).nonzero()[0]
        bounded = bounded[places.is_placed[location[bounded]] & ~places.is_room[location[bounded]]]
        if len(bounded):
            import shapely

            doubtful = targets[target[bounded]]
            shapes: Any = shapely.points(doubtful.x, doubtful.y)
            shapes[doubtful.outline >= 0] = places.outlines[doubtful.outline[doubtful.outline >= 0]]
            may_overlap[bounded] = shapely.intersects(places.outlines[location[bounded]], shapes)
        is_anywhere = ~is_measured & (stated < 0)
        doubt: Mask = may_overlap | is_anywhere | (is_own & ~(regions.is_measured.take(region) & is_measured))
        return doubt


def _gap(z: Values, low: Values, high: Values) -> Values:
    """How far a height lies outside a range; zero if the height is unknown."""
    gap: Values = np.fmax(np.fmax(low - z, z - high), 0)
    return gap
