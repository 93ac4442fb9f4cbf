"""The spatial relations that rules gather over: the releases whose zones reach an opening, a place or a device."""

from collections.abc import Hashable, Mapping
from enum import IntEnum
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from .corridors import corridors
from .coverage import Coverage, Meetings, Targets, outlines, points
from .facts import Mask, Rows, SiteFacts, Values, joined, position, rank
from .places import OUTDOORS, Places
from .region_table import unbounded
from .regions import regions_of, zones_of
from .routes import Routes

Pairs = tuple[Rows, Rows, Mapping[str, Values]]
# Past this many pairs, one of each sort stands for the regions that may cover any point.
_MOST_LOOSE_PAIRS = 200_000
# For so few releases, or for this share of the air spaces, one index of the whole site serves every question.
_FEW, _LARGE_SHARE = 200, 0.125
_MOST_CHOICES = 16
_RATINGS = ("gas_group", "temperature_class", "iic_besides_hydrogen")


class How(IntEnum):
    """The choices of `pair.how`, in the vocabulary's order."""

    WITHIN = 0
    INTO_PIT = 1
    NO_EXTENT = 2
    NO_POSITION = 3
    FILLS = 4
    RISES = 5
    WITH_THE_AIR = 6
    ITS_LOCATION = 7
    MISPLACED = 8


_TOLD = {
    How.INTO_PIT: "its gas runs into the pit",
    How.NO_EXTENT: "its zone has no extent, so it may cover any point of its location",
    How.NO_POSITION: "taken to reach, for want of coordinates",
    How.FILLS: "its zone fills the place",
    How.RISES: "light gas rises to it",
    How.WITH_THE_AIR: "carried with all the air of the room",
    How.ITS_LOCATION: "it may stand anywhere in this location",
    How.MISPLACED: "said to be here, though its coordinates lie elsewhere",
}


class Nearest(NamedTuple):
    """A release whose zone misses something."""

    kind: str
    row: int
    distance: float
    radius: float
    is_too_light: bool
    """To run into the pit that it misses."""

    def words(self, name: str) -> str:
        text = f"the nearest is {name}: {self.distance:.1f} m away, with an extent of {self.radius:.1f} m"
        if self.distance > self.radius:
            return text
        return f"{text}, {'but its gas is light' if self.is_too_light else 'but in a shape that misses it'}"


class _Found(NamedTuple):
    owner: Rows
    member: Rows
    zone: Values
    how: Rows
    distance: Values
    reach: Values

    def where(self, kept: Mask | Rows) -> "_Found":
        if kept.dtype == np.bool_:
            if np.count_nonzero(kept) == len(kept):
                return self
            kept = kept.nonzero()[0]
        parts: tuple[Any, ...] = self
        return _Found(*(part.take(kept) for part in parts))


def _plain(owners: Rows, members: Rows, zones: Values, how: How | Rows) -> _Found:
    nothing = np.full(len(owners), np.nan)
    return _Found(owners, members, zones, np.full(len(owners), how, np.intp), nothing, nothing)


_NONE = _plain(np.empty(0, np.intp), np.empty(0, np.intp), np.empty(0), How.WITHIN)


def _merged(parts: list[_Found]) -> _Found:
    """One pair for each owner and member, by the most severe of its regions. An undetermined one may be that."""
    if not (parts := [it for it in parts if len(it.owner)]):
        return _NONE
    found = _Found(*map(np.concatenate, zip(*parts, strict=True))) if parts[1:] else parts[0]
    pair = found.owner * (found.member.max() + 1) + found.member
    if (pair[1:] > pair[:-1]).all():
        return found
    mildness = _MOST_CHOICES - np.fmin(found.zone + 1, _MOST_CHOICES).astype(np.intp)
    order = ((pair * _MOST_CHOICES + mildness) * _MOST_CHOICES + found.how).argsort(kind="stable")
    return found.where(order[_starts_a_run(pair.take(order))])


def _starts_a_run(*columns: Rows | Mask) -> Mask:
    """Where any of the columns differs from the row before."""
    starts = np.zeros(len(columns[0]), np.bool_)
    starts[:1] = True
    for column in columns:
        starts[1:] |= column[1:] != column[:-1]
    return starts


class SiteRelations:
    """Finds them for one evaluation."""

    def __init__(self, facts: SiteFacts) -> None:
        self.facts = facts
        self._coverages: dict[str, tuple[Hashable, Mask, Coverage]] = {}
        self._far_reaching: dict[str, Rows] = {}

    @cached_property
    def places(self) -> Places:
        return Places(self.facts, self.facts.references("location", "site"))

    @cached_property
    def routes(self) -> Routes:
        return Routes(self.facts)

    def pairs(self, relation: str, kind: str, rows: Rows, member_kind: str, revision: Hashable) -> Pairs:
        with np.errstate(all="ignore"):
            if not self.facts.size(member_kind):
                found = _NONE
            elif relation == "reaching":
                found = self._reaching_each(kind, rows, member_kind, revision)
            elif relation == "touching":
                found = _merged(self._touching(rows, member_kind, revision))
            elif kind == "location":
                over_areas = self._over_areas(rows, member_kind, revision)
                found = _merged([*over_areas, *self._over_pits(rows, member_kind, revision)])
            else:
                found = _merged(self._over_devices(rows, member_kind, revision))
        how = found.how.astype(np.float64)
        return (
            found.owner,
            found.member,
            {"zone": found.zone, "how": how, "distance": found.distance, "reach": found.reach},
        )

    def reaching_far(self, relation: str, kind: str) -> Rows:
        """Gas comes from beyond the air space behind an opening only by way of a pit, or round a ring."""
        facts = self.facts
        if relation != "reaching":
            return np.arange(facts.size(kind))
        if kind not in self._far_reaching:
            is_far = facts.values("location", "open_pit")[facts.references(kind, "from")] == 1
            is_far |= self.routes.is_on_ring[facts.references(kind, "air_space")]
            if facts.choices("source", "regions"):
                is_far |= np.isin(facts.references(kind, "upstream_space"), facts.references("location", "space_above"))
            self._far_reaching[kind] = np.flatnonzero(is_far)
        return self._far_reaching[kind]

    def corridors(self, kind: str) -> list[tuple[Rows, Rows]]:
        return self._corridors if kind == "passage" else []

    @cached_property
    def _corridors(self) -> list[tuple[Rows, Rows]]:
        return corridors(self.facts, self.routes)

    def _coverage(self, kind: str, spaces: Rows, revision: Hashable) -> Coverage:
        """The regions of one kind in these air spaces, and maybe in others. The last is kept."""
        its_revision, is_covered, coverage = self._coverages.get(kind, (None, None, None))
        if coverage is None or is_covered is None or its_revision != revision or not is_covered[spaces].all():
            is_covered = np.zeros(self.facts.size("space"), np.bool_)
            is_covered[spaces] = True
            if self.facts.size(kind) <= _FEW or np.count_nonzero(is_covered) > _LARGE_SHARE * len(is_covered):
                is_covered[:] = True
            coverage = self._new_coverage(kind, is_covered.nonzero()[0])
            self._coverages[kind] = revision, is_covered, coverage
        return coverage

    def _new_coverage(self, kind: str, spaces: Rows) -> Coverage:
        facts = self.facts
        rows = facts.members(kind, "air_space", spaces)[1]
        if kind == "location":
            rows = rows[(facts.values(kind, "filling_zone")[rows] > 0) | facts.is_unknown(kind, "filling_zone", rows)]
            regions = unbounded(rows, rows, facts.values(kind, "filling_zone")[rows], *np.zeros((3, len(rows))))
            regions.fills[:] = True
        else:
            regions = regions_of(facts, self.places, kind, self._with_those_below(kind, rows, spaces))
        in_spaces = facts.references(kind, "air_space")[regions.release]
        if regions.is_above_pit.any():
            above = facts.references("location", "space_above")[regions.location]
            in_spaces = np.where(regions.is_above_pit, above, in_spaces)
        return Coverage(regions, in_spaces, self.places)

    def _with_those_below(self, kind: str, rows: Rows, spaces: Rows) -> Rows:
        """A table of distances may give a release in a pit a region in the air above."""
        if not self.facts.choices(kind, "regions"):
            return rows
        below = self.facts.members("location", "space_above", spaces)[1]
        return np.union1d(rows, self.facts.members(kind, "location", below)[1])

    def _flag(self, kind: str, name: str, rows: Rows) -> Mask:
        """What may be true counts as true."""
        flag: Mask = (self.facts.values(kind, name)[rows] == 1) | self.facts.is_unknown(kind, name, rows)
        return flag

    def _found(self, coverage: Coverage, met: Meetings, otherwise: How | Rows = How.FILLS) -> _Found:
        regions, at = coverage.regions, met.region
        in_doubt = met.may_be_inside & ~(regions.fills.take(at) & met.is_shown)
        doubt = np.where(met.is_shown, How.NO_EXTENT.value, How.NO_POSITION.value)
        how = np.where(met.is_inside, How.WITHIN.value, np.where(in_doubt, doubt, otherwise))
        return _Found(
            met.target, regions.release.take(at), regions.zone.take(at), how, met.distance, regions.radius.take(at)
        )

    def _fills(self, coverage: Coverage, targets: Targets, met: Meetings) -> Mask:
        regions, location = coverage.regions, coverage.regions.location.take(met.region)
        fills: Mask = (regions.fills | regions.may_fill).take(met.region) & (
            met.may_be_inside | (targets.location.take(met.target) == location) | self.places.is_room.take(location)
        )
        return fills

    def _reaching_each(self, kind: str, rows: Rows, member_kind: str, revision: Hashable) -> _Found:
        """The passages of one way through an opening differ in the zone that they carry, not in what reaches them."""
        is_first = _starts_a_run(
            *(self.facts.references(kind, name)[rows] for name in ("whole_opening", "from")),
            *(self._flag(kind, name, rows) for name in ("takes_all_gas", "high_in_room")),
            *(self.facts.values(kind, name)[rows] == 1 for name in ("way_back", "reaches_floor")),
        )
        found = _merged(self._reaching(kind, rows[is_first], member_kind, revision))
        if not len(found.owner):
            return found
        owners, at = joined(is_first.cumsum() - 1, found.owner)
        return found.where(at)._replace(owner=owners)

    def _reaching(self, kind: str, rows: Rows, member_kind: str, revision: Hashable) -> list[_Found]:
        facts = self.facts
        behind, spaces = facts.references(kind, "from")[rows], facts.references(kind, "upstream_space")[rows]
        takes_all, parts = self._flag(kind, "takes_all_gas", rows), []
        at, members = facts.members(member_kind, "air_space", spaces)
        if len(members) or facts.choices(member_kind, "regions"):
            parts.append(
                self._within_reach(kind, rows, takes_all, self._coverage(member_kind, spaces, revision), member_kind)
            )
            zones = zones_of(facts, member_kind, members)
            kept = (takes_all[at] & (zones == rank(facts, member_kind, "zone", "non-hazardous"))).nonzero()[0]
            parts.append(_plain(at[kept], members[kept], zones[kept], How.WITH_THE_AIR))
        for found in self._over_pits(behind, member_kind, revision):
            pit_zone = np.where(np.isnan(found.zone), np.nan, facts.values("location", "pit_zone")[behind[found.owner]])
            parts.append(found._replace(zone=pit_zone, how=np.full(len(pit_zone), How.INTO_PIT)))
        ends = facts.references(kind, "air_space")[rows]
        return [self._onward(found, member_kind, ends, spaces) for found in parts if len(found.owner)]

    def _within_reach(self, kind: str, rows: Rows, takes_all: Mask, coverage: Coverage, member_kind: str) -> _Found:
        """The regions in the air space behind each opening that get to it."""
        facts, places, regions = self.facts, self.places, coverage.regions
        behind, (x, y, z) = facts.references(kind, "from")[rows], position(facts, kind, rows)
        targets = points(facts.references(kind, "upstream_space")[rows], behind, x, y, z)
        # An opening with no coordinates may be anywhere in its place, and so in any zone that overlaps that.
        anywhere = np.isnan(x) & places.is_placed[behind] & ~places.is_room[behind]
        targets.outline[anywhere] = behind[anywhere]
        is_door = facts.values(kind, "reaches_floor")[rows] == 1
        targets.low[is_door] = np.minimum(targets.low, places.floor[behind])[is_door]
        sinks, rises = (self._flag(member_kind, name, regions.release) for name in ("gas_sinks", "gas_rises"))
        is_high = self._flag(kind, "high_in_room", rows)
        met = coverage.meetings(targets, takes_all | is_high | anywhere, sinks, rises)
        target, region = met.target, met.region
        is_own = behind.take(target) == regions.location.take(region)
        met = met._replace(may_be_inside=met.may_be_inside | (is_own & anywhere.take(target)))
        is_shown = met.is_shown & ~anywhere.take(target)
        is_assumed = (facts.values(kind, "way_back")[rows] != 1).take(target)
        fills = self._fills(coverage, targets, met)
        risen = rises.take(region) & is_high.take(target) & is_shown & ~(z.take(target) <= regions.z.take(region))
        reached = (
            ((met.is_inside | met.may_be_inside) & (is_shown | is_assumed)) | fills | risen | takes_all.take(target)
        )
        otherwise = np.where(fills, How.FILLS.value, np.where(risen, How.RISES.value, How.WITH_THE_AIR.value))
        return self._found(coverage, met, otherwise).where(reached)

    def _onward(self, found: _Found, member_kind: str, ends: Rows, starts: Rows | None = None) -> _Found:
        """Without the gas that would return to an air space that it has been through."""
        if member_kind == "passage":
            found = found.where(~self.routes.returns(found.member, ends[found.owner]))
        if starts is not None:
            space = self.facts.references(member_kind, "air_space")[found.member]
            found = found.where((space != ends[found.owner]) | (space == starts[found.owner]))
        return found

    def _over_areas(self, rows: Rows, member_kind: str, revision: Hashable) -> list[_Found]:
        asked = np.flatnonzero(self.places.is_placed[rows] & ~self.places.is_room[rows])
        if not len(asked):
            return []
        areas, spaces = rows[asked], self.facts.references("location", "air_space")[rows[asked]]
        targets = outlines(spaces, areas, areas, self.places.floor[areas], self.places.top[areas])
        coverage = self._coverage(member_kind, spaces, revision)
        met = coverage.meetings(targets)
        is_other = coverage.regions.location[met.region] != areas[met.target]
        found = self._found(coverage, met).where((met.is_inside | met.may_be_inside) & is_other)
        return [found._replace(owner=asked[found.owner])]

    def _over_pits(self, rows: Rows, member_kind: str, revision: Hashable) -> list[_Found]:
        """Heavy gas whose zone covers the mouth of a pit."""
        asked = (self.facts.values("location", "open_pit")[rows] == 1).nonzero()[0]
        if not len(asked):
            return []
        pits, places = rows[asked], self.places
        spaces = self.facts.references("location", "space_above")[pits]
        mouth = np.where(np.isfinite(places.top[pits]), np.maximum(places.top[pits], 0), 0)
        targets = outlines(
            spaces, np.full(len(pits), -1), np.where(places.is_placed[pits], pits, -1), places.floor[pits], mouth
        )
        coverage = self._coverage(member_kind, spaces, revision)
        releases = coverage.regions.release
        met = coverage.meetings(targets, sinks=self._flag(member_kind, "gas_sinks", releases))
        is_heavy = self._flag(member_kind, "gas_is_heavy", releases)
        covers = (met.is_inside | met.may_be_inside | self._fills(coverage, targets, met)) & is_heavy[met.region]
        covers &= coverage.regions.location[met.region] != pits[met.target]
        found = self._found(coverage, met).where(covers)
        own_space = np.where(places.is_room[pits], self.facts.references("location", "air_space")[pits], -1)
        found = self._onward(found, member_kind, own_space)
        return [found._replace(owner=asked[found.owner])]

    def _touching(self, rows: Rows, member_kind: str, revision: Hashable) -> list[_Found]:
        """Outdoor zones against the walls or roof of a room."""
        asked = np.flatnonzero(self.places.is_placed[rows] & self.places.is_room[rows])
        if not len(asked):
            return []
        rooms = rows[asked]
        spaces = self.facts.references("site", "open_air")[self.places.sites[rooms]]
        targets = outlines(spaces, rooms, rooms, self.places.floor[rooms], self.places.top[rooms])
        coverage = self._coverage(member_kind, spaces, revision)
        met = coverage.measured_only().meetings(targets)
        found = self._found(coverage, met).where(met.is_inside)
        return [found._replace(owner=asked[found.owner])]

    def _device_targets(self, rows: Rows) -> tuple[Rows, Targets, Mask]:
        """Each device once for every air space that it may be in; and those whose coordinates belie their location."""
        facts, places = self.facts, self.places
        said, (x, y, z) = facts.references("device", "location")[rows], position(facts, "device", rows)
        sites, is_placed = facts.references("device", "site")[rows], ~np.isnan(x)
        is_misplaced, both = np.zeros(len(rows), np.bool_), np.flatnonzero(is_placed & (said >= 0))
        is_misplaced[both] = places.is_elsewhere(said[both], x[both], y[both], z[both])
        located = np.flatnonzero(is_placed & (said >= 0) & ~is_misplaced)
        free = np.flatnonzero(is_placed & ((said < 0) | is_misplaced))
        at, rooms = places.holding(x[free], y[free], z[free], sites[free])
        owners, locations = np.append(located, free[at]), np.append(said[located], rooms)
        open_air = facts.references("site", "open_air")[sites[owners]]
        spaces = np.append(facts.references("location", "air_space"), -1)[locations]
        spaces = np.where(locations == OUTDOORS, open_air, spaces)
        targets = points(spaces, locations, x[owners], y[owners], z[owners])
        # What is below the ground outdoors lies in some hollow, which holds whatever is at the ground above it.
        targets.high[spaces == open_air] = np.maximum(targets.high[spaces == open_air], 0)
        return owners, targets, is_misplaced

    def _over_devices(self, rows: Rows, member_kind: str, revision: Hashable) -> list[_Found]:
        facts, places = self.facts, self.places
        owners, targets, is_misplaced = self._device_targets(rows)
        everywhere = self._coverage(member_kind, np.arange(facts.size("space")), revision)
        regions, parts = everywhere.regions, []
        # A room with no position may stand at any point that is not said to be in another location.
        adrift = places.is_room[regions.location] & ~places.is_placed[regions.location]
        open_air = facts.references("site", "open_air")[places.sites[regions.location[adrift]]]
        free = np.flatnonzero(targets.location < 0)
        for coverage, asked in (
            (everywhere, np.arange(len(owners))),
            (Coverage(regions[adrift], open_air, places), free),
        ):
            if len(coverage.loose) * len(asked) > _MOST_LOOSE_PAIRS:
                ratings = [facts.values(member_kind, name)[coverage.regions.release] for name in _RATINGS]
                coverage = coverage.with_one_of_each(ratings)
            its = targets[asked]
            met = coverage.meetings(its)
            found = self._found(coverage, met).where(
                met.is_inside | met.may_be_inside | self._fills(coverage, its, met)
            )
            if coverage.regions is not regions:
                found.how[found.how == How.FILLS] = How.NO_POSITION
            parts.append(found._replace(owner=owners[asked[found.owner]]))
        if member_kind == "location":
            said = facts.references("device", "location")[rows]
            at = np.flatnonzero((said >= 0) & (is_misplaced | np.isnan(position(facts, "device", rows)[0])))
            how = np.where(is_misplaced[at], How.MISPLACED, How.ITS_LOCATION)
            parts.append(_plain(at, said[at], zones_of(facts, "location", said[at]), how))
        return parts

    def told(self, measures: Mapping[str, float]) -> str:
        distance, reach = measures["distance"], measures["reach"]
        how = How(int(measures["how"]))
        away = f"{distance:.1f} m away, " if distance == distance and how != How.FILLS else ""
        return away + _TOLD.get(how, f"within its {reach:.1f} m")

    def why_none(self, relation: str, kind: str, row: int) -> str:
        near = self.nearest(kind, row) if kind == "device" or relation == "reaching" else None
        return near.words(self.facts.ids(near.kind)[near.row]) if near else ""

    def nearest(self, kind: str, row: int) -> Nearest | None:
        """The release whose zone comes closest to a device, an opening, an outdoor area or the mouth of a pit."""
        facts, places, rows = self.facts, self.places, np.array([row])
        if kind == "device":
            targets = self._device_targets(rows)[1]
        elif kind == "location":
            is_pit = facts.values(kind, "open_pit")[row] == 1
            if not places.is_placed[row] or (places.is_room[row] and not is_pit):
                return None
            spaces = facts.references(kind, "space_above" if is_pit else "air_space")[rows]
            targets = outlines(spaces, rows, rows, places.floor[rows], places.top[rows])
        else:
            behind = facts.references(kind, "from")[rows]
            targets = points(facts.references(kind, "upstream_space")[rows], behind, *position(facts, kind, rows))
        found = []
        for member_kind in ("source", "passage") if len(targets.space) and targets.space[0] >= 0 else ():
            coverage = self._new_coverage(member_kind, targets.space[:1])
            regions = coverage.regions[coverage.regions.is_measured]
            if member_kind == "passage" and kind in ("opening", "passage"):
                ends = np.full(len(regions), facts.references(kind, "air_space")[row])
                regions = regions[~self.routes.returns(regions.release, ends)]
            distance = coverage.distances(targets[np.zeros(len(regions), np.intp)], regions)
            if np.isfinite(distance).any():
                at = int(np.nanargmin(distance - regions.radius))
                release = int(regions.release[at])
                is_light = kind == "location" and is_pit and facts.values(member_kind, "gas_is_heavy")[release] == 0
                found.append(Nearest(member_kind, release, float(distance[at]), float(regions.radius[at]), is_light))
        return min(found, key=lambda it: it.distance - it.radius, default=None)

    def spaces_of_devices(self, rows: Rows) -> tuple[Rows, Rows]:
        """Each of these devices once for every air space that its coordinates or its location put it in."""
        owners, targets, _ = self._device_targets(rows)
        said = self.facts.references("device", "location")[rows]
        spaces = self.facts.references("location", "air_space")[said[said >= 0]]
        return np.append(rows[owners], rows[said >= 0]), np.append(targets.space, spaces)

    def location_of_device(self, row: int) -> int:
        """That in which it stands, or else that in which it is said to; negative if there is none."""
        placed = self._device_targets(np.array([row]))[1].location
        return int(placed[0] if len(placed) else self.facts.references("device", "location")[row])
