"""Which regions cover which points and outlines. Walls part the air spaces, and a region stays in its own."""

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

_BALLS_IN_A_JET, _JETS_AT_ONCE = 65, 1000


@dataclass(frozen=True)
class Targets:
    """What may be covered: points, or outlines between two heights. With neither, it is somewhere in its location."""

    space: Rows
    location: Rows
    """The one that the study puts it in, or -1."""
    x: Values
    y: Values
    outline: Rows
    """The location whose outline it has, or -1."""
    low: Values
    high: Values

    def __getitem__(self, which: Any) -> "Targets":
        return Targets(*(column[which] for column in vars(self).values()))

    @property
    def is_measured(self) -> Mask:
        measured: Mask = ~np.isnan(self.x) | (self.outline >= 0)
        return measured


def points(space: Rows, location: Rows, x: Values, y: Values, z: Values) -> Targets:
    """One whose height is not stated may be at any."""
    low, high = np.fmax(z, -np.inf), np.fmin(z, np.inf)
    return Targets(space, location, x, y, np.full(len(x), -1), low, high)


def outlines(space: Rows, location: Rows, outline: Rows, low: Values, high: Values) -> Targets:
    return Targets(space, location, np.full(len(space), np.nan), np.full(len(space), np.nan), outline, low, high)


class Meetings(NamedTuple):
    """Pairs of a target and a region of its air space."""

    target: Rows
    region: Rows
    distance: Values
    """From the release; NaN if either has no position."""
    is_inside: Mask
    may_be_inside: Mask
    """Nothing shows that it is not, for want of a position or an extent."""
    is_shown: Mask
    """Both have a position."""


class Coverage:
    """Some regions, each in an air space, indexed by where they lie."""

    def __init__(self, regions: Regions, spaces: Rows, places: Places) -> None:
        self.regions, self.spaces, self.places = regions, spaces, places
        self.loose = np.flatnonzero(~regions.is_measured | regions.fills | regions.may_fill)
        """Those that may cover a point at any distance."""

    def measured_only(self) -> "Coverage":
        """The same, but no region is taken to cover more than its solid."""
        other = copy(self)
        other.loose = self.loose[:0]
        return other

    @cached_property
    def _index(self) -> tuple[Rows, BoxIndex]:
        rows = np.flatnonzero(self.regions.is_measured)
        measured = self.regions[rows]
        return rows, BoxIndex(
            np.column_stack(
                [
                    measured.x - measured.radius,
                    measured.y - measured.radius,
                    measured.x + measured.radius,
                    measured.y + measured.radius,
                ]
            ),
            self.spaces[rows],
        )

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
        at, found = index.meeting(boxes, measured.space)
        return asked[at], rows[found]

    def meetings(
        self,
        targets: Targets,
        with_all: Mask | None = None,
        sinks: Mask | None = None,
        rises: Mask | None = None,
        needs_proof: Mask | None = None,
    ) -> Meetings:
        """Each target with the regions that may cover it; one marked `with_all` also with all those of its location.

        A region that `sinks` also covers what lies under it, and one that `rises` what lies over it.
        A target that `needs_proof` is spared the regions that could cover it only for want of a position.
        """
        if not len(self.regions):
            nothing, no = np.empty(0, np.intp), np.empty(0, np.bool_)
            return Meetings(nothing, nothing, np.empty(0), no, no, no)
        target, region = self._candidates(targets, with_all, needs_proof)
        distance, inside = np.full(len(region), np.nan), np.zeros(len(region), np.bool_)
        is_shown = targets.is_measured.take(target) & self.regions.is_placed.take(region)
        if len(shown := is_shown.nonzero()[0]):
            shown_regions = region[shown]
            distance[shown], inside[shown] = self._measured(
                targets[target[shown]],
                self.regions[shown_regions],
                *(False if flags is None else flags[shown_regions] for flags in (sinks, rises)),
            )
        return Meetings(target, region, distance, inside, self._in_doubt(targets, target, region, is_shown), is_shown)

    def _candidates(self, targets: Targets, with_all: Mask | None, needs_proof: Mask | None) -> tuple[Rows, Rows]:
        def paired(asked: Rows, target_keys: Rows, rows: Rows, theirs: Rows) -> Iterator[tuple[Rows, Rows]]:
            for some, open_to_them in self._by_proof(targets, asked, rows, needs_proof):
                if len(some) and len(open_to_them):
                    at, found = joined(target_keys[some], theirs[open_to_them])
                    yield some[at], open_to_them[found]

        pairs = [self._near(targets), *paired(np.arange(len(targets.space)), targets.space, self.loose, self.spaces)]
        is_left = np.ones(len(self.regions), np.bool_)
        is_left[self.loose] = self.regions.is_above_pit[self.loose]
        if len(left := is_left.nonzero()[0]):
            unmeasured = ~targets.is_measured
            for is_asked, target_keys, theirs in (
                (unmeasured if with_all is None else unmeasured | with_all, targets.location, self.regions.location),
                (unmeasured & (targets.location < 0), targets.space, self.spaces),
            ):
                pairs += paired(is_asked.nonzero()[0], target_keys, left, theirs)
        return np.concatenate([pair[0] for pair in pairs]), np.concatenate([pair[1] for pair in pairs])

    def _by_proof(self, targets: Targets, asked: Rows, rows: Rows, needs_proof: Mask | None) -> list[tuple[Rows, Rows]]:
        """Some targets in groups, each with those of some regions that count for it."""
        if needs_proof is None or not (len(asked) and len(rows)):
            return [(asked, rows)]
        is_strict, has_point = needs_proof[asked], ~np.isnan(targets.x[asked])
        fills = self.regions.fills[rows] | self.regions.may_fill[rows]
        return [
            (asked[~is_strict], rows),
            (asked[is_strict & has_point], rows[fills | self.regions.is_placed[rows]]),
            (asked[is_strict & ~has_point], rows[fills]),
        ]

    def _across(self, targets: Targets, x: Values, y: Values) -> Values:
        """The distance on the plan from each point to its target."""
        across = np.hypot(targets.x - x, targets.y - y)
        if (outlined := (targets.outline >= 0) & ~np.isnan(x)).any():
            import shapely

            across[outlined] = shapely.distance(
                self.places.outlines[targets.outline[outlined]], shapely.points(x[outlined], y[outlined])
            )
        return across

    def distances(self, targets: Targets, regions: Regions) -> Values:
        return np.hypot(self._across(targets, regions.x, regions.y), _gap(regions.z, targets.low, targets.high))

    def _measured(
        self, targets: Targets, regions: Regions, sinks: Mask | bool, rises: Mask | bool
    ) -> tuple[Values, Mask]:
        low, high = np.where(rises, -np.inf, targets.low), np.where(sinks, np.inf, targets.high)
        across = self._across(targets, regions.x, regions.y)
        in_sphere = np.hypot(across, _gap(regions.z, low, high)) <= regions.radius
        in_cylinder = (across <= regions.radius) & ~(low > regions.top) & ~(high < regions.bottom)
        inside: Mask = np.where(regions.shape == Shape.CYLINDER, in_cylinder, in_sphere)
        jets = np.flatnonzero((regions.shape == Shape.JET) & (across <= regions.radius))
        for start in range(0, len(jets), _JETS_AT_ONCE):
            some = jets[start : start + _JETS_AT_ONCE]
            balls = some.repeat(_BALLS_IN_A_JET)
            inside[some] = self._in_jets(targets[balls], regions[balls], low[balls], high[balls])
        return np.hypot(across, _gap(regions.z, targets.low, targets.high)), inside

    def _in_jets(self, targets: Targets, jets: Regions, low: Values, high: Values) -> Mask:
        """A jet is the balls along its axis, grown to leave no gaps. The arrays have an entry for each ball."""
        share = np.resize(np.linspace(0, 1, _BALLS_IN_A_JET), len(jets))
        length = jets.radius - jets.far_radius
        x, y, z = np.array([jets.x, jets.y, jets.z]) + share * length * jets.axis.T
        radius = np.hypot(jets.near_radius + share * (jets.far_radius - jets.near_radius), length / _BALLS_IN_A_JET)
        in_ball = np.hypot(self._across(targets, x, y), _gap(z, low, high)) <= radius
        inside: Mask = np.logical_or.reduce(in_ball.reshape(-1, _BALLS_IN_A_JET), axis=1)
        return inside

    def _in_doubt(self, targets: Targets, target: Rows, region: Rows, is_shown: Mask) -> Mask:
        """A region with no position or no extent may cover any point of its location, which may be unbounded."""
        regions, places = self.regions, self.places
        said, location = targets.location.take(target), regions.location.take(region)
        is_own, is_measured = said == location, targets.is_measured.take(target)
        may_overlap = (~regions.is_measured | regions.fills).take(region) & ~is_own & ((said < 0) | is_shown)
        bounded = (may_overlap & is_measured).nonzero()[0]
        bounded = bounded[places.is_placed[location[bounded]] & ~places.is_room[location[bounded]]]
        if len(bounded):
            import shapely

            doubtful = targets[target[bounded]]
            shapes: Any = shapely.points(doubtful.x, doubtful.y)
            shapes[doubtful.outline >= 0] = places.outlines[doubtful.outline[doubtful.outline >= 0]]
            may_overlap[bounded] = shapely.intersects(places.outlines[location[bounded]], shapes)
        is_adrift = ~is_measured & (said < 0)
        doubt: Mask = may_overlap | is_adrift | (is_own & ~(regions.is_measured.take(region) & is_measured))
        return doubt


def _gap(z: Values, low: Values, high: Values) -> Values:
    """How far a height lies outside a range. One that is not known may be inside it."""
    gap: Values = np.fmax(np.fmax(low - z, z - high), 0)
    return gap
