"""The spatial relations that rules gather over: the releases whose zones reach an opening, a place or a device."""

from collections.abc import Hashable, Mapping
from enum import IntEnum
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from .coverage import Coverage, Meetings, Targets, outlines, points
from .facts import Mask, Rows, SiteFacts, Values, position, rank
from .places import OUTDOORS, Places
from .region_table import unbounded
from .regions import regions_of, zones_of
from .routes import Routes

Pairs = tuple[Rows, Rows, Mapping[str, Values]]
# Past this many pairs, one of each sort stands for the regions that may cover any point.
_MOST_LOOSE_PAIRS = 200_000
# For so few releases, one index of the whole site costs less than one for each question.
_FEW = 200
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
        parts: tuple[Any, ...] = self
        return _Found(*(part[kept] for part in parts))


def _plain(owners: Rows, members: Rows, zones: Values, how: How | Rows) -> _Found:
    nothing = np.full(len(owners), np.nan)
    return _Found(owners, members, zones, np.broadcast_to(how, len(owners)), nothing, nothing)


def _merged(parts: list[_Found]) -> Pairs:
    """One pair for each owner and member, by the most severe of its regions. An undetermined one may be that."""
    found = _Found(*(np.concatenate(it) for it in zip(*parts, strict=True)))
    found = found.where(np.lexsort((found.how, -np.nan_to_num(found.zone, nan=np.inf), found.member, found.owner)))
    found = found.where((np.diff(found.owner, prepend=-1) != 0) | (np.diff(found.member, prepend=-1) != 0))
    measures = {
        "zone": found.zone,
        "how": found.how.astype(np.float64),
        "distance": found.distance,
        "reach": found.reach,
    }
    return found.owner, found.member, measures


class SiteRelations:
    """Finds them for one evaluation."""

    def __init__(self, facts: SiteFacts) -> None:
        self.facts = facts
        self._coverages: dict[Hashable, tuple[Hashable, Coverage]] = {}

    @cached_property
    def places(self) -> Places:
        return Places(self.facts, self.facts.references("location", "site"))

    @cached_property
    def routes(self) -> Routes:
        return Routes(self.facts)

    def pairs(self, relation: str, kind: str, rows: Rows, member_kind: str, revision: Hashable) -> Pairs:
        parts = [_plain(rows[:0], rows[:0], np.empty(0), How.WITHIN)]
        if not self.facts.size(member_kind):
            return _merged(parts)
        with np.errstate(all="ignore"):
            if relation == "reaching":
                parts += self._reaching(kind, rows, member_kind, revision)
            elif relation == "touching":
                parts += self._touching(rows, member_kind, revision)
            elif kind == "location":
                parts += [*self._over_areas(rows, member_kind, revision), *self._over_pits(rows, member_kind, revision)]
            else:
                parts += self._over_devices(rows, member_kind, revision)
            return _merged(parts)

    def _coverage(self, kind: str, spaces: Rows, purpose: str, revision: Hashable) -> Coverage:
        """The regions of one kind in these air spaces. The last is kept for each purpose."""
        if self.facts.size(kind) <= _FEW and purpose != "nearest":
            spaces, purpose = np.arange(self.facts.size("space")), "all"
        spaces = np.unique(spaces)
        key = (revision, spaces.tobytes())
        if self._coverages.get((kind, purpose), (None,))[0] != key:
            rows = self.facts.members(kind, "air_space", spaces)[1]
            if kind == "location":
                rows = rows[
                    (self.facts.values(kind, "filling_zone")[rows] > 0)
                    | self.facts.is_unknown(kind, "filling_zone", rows)
                ]
                regions = unbounded(
                    rows, rows, self.facts.values(kind, "filling_zone")[rows], *np.zeros((3, len(rows)))
                )
                regions.fills[:] = True
            else:
                regions = regions_of(self.facts, self.places, kind, self._with_those_below(kind, rows, spaces))
            in_spaces = self.facts.references(kind, "air_space")[regions.release]
            if regions.is_above_pit.any():
                above = self.facts.references("location", "space_above")[regions.location]
                in_spaces = np.where(regions.is_above_pit, above, in_spaces)
            self._coverages[kind, purpose] = key, Coverage(regions, in_spaces, self.places)
        return self._coverages[kind, purpose][1]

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

    def _found(self, coverage: Coverage, targets: Targets, met: Meetings, otherwise: How | Rows = How.FILLS) -> _Found:
        regions = coverage.regions[met.region]
        is_shown = regions.is_placed & targets.is_measured[met.target]
        in_doubt = met.may_be_inside & ~(regions.fills & is_shown)
        how = np.where(
            met.is_inside, How.WITHIN, np.where(in_doubt, np.where(is_shown, How.NO_EXTENT, How.NO_POSITION), otherwise)
        )
        return _Found(met.target, regions.release, regions.zone, how, met.distance, regions.radius)

    def _fills(self, coverage: Coverage, targets: Targets, met: Meetings) -> Mask:
        regions = coverage.regions
        fills: Mask = (regions.fills | regions.may_fill)[met.region] & (
            met.may_be_inside
            | (targets.location[met.target] == regions.location[met.region])
            | self.places.is_room[regions.location[met.region]]
        )
        return fills

    def _reaching(self, kind: str, rows: Rows, member_kind: str, revision: Hashable) -> list[_Found]:
        facts, places = self.facts, self.places
        behind, spaces = facts.references(kind, "from")[rows], facts.references(kind, "upstream_space")[rows]
        x, y, z = position(facts, kind, rows)
        targets = points(spaces, behind, x, y, z)
        # An opening with no coordinates may be anywhere in its place, and so in any zone that overlaps that.
        anywhere = np.isnan(x) & places.is_placed[behind] & ~places.is_room[behind]
        targets.outline[anywhere] = behind[anywhere]
        is_door = facts.values(kind, "reaches_floor")[rows] == 1
        targets.low[is_door] = np.minimum(targets.low, places.floor[behind])[is_door]
        coverage = self._coverage(member_kind, spaces, "openings", revision)
        regions = coverage.regions
        sinks, rises = (self._flag(member_kind, name, regions.release) for name in ("gas_sinks", "gas_rises"))
        takes_all, is_high = (self._flag(kind, name, rows) for name in ("takes_all_gas", "high_in_room"))
        met = coverage.meetings(targets, takes_all | is_high | anywhere, sinks, rises)
        is_own = behind[met.target] == regions.location[met.region]
        met = met._replace(may_be_inside=met.may_be_inside | (is_own & anywhere[met.target]))
        is_shown = regions.is_placed[met.region] & ~np.isnan(x[met.target])
        is_assumed = facts.values(kind, "way_back")[rows][met.target] != 1
        fills = self._fills(coverage, targets, met)
        risen = rises[met.region] & is_high[met.target] & is_shown & ~(z[met.target] <= regions.z[met.region])
        reached = (
            ((met.is_inside | met.may_be_inside) & (is_shown | is_assumed)) | fills | risen | takes_all[met.target]
        )
        otherwise = np.where(fills, How.FILLS, np.where(risen, How.RISES, How.WITH_THE_AIR))
        parts = [self._found(coverage, targets, met, otherwise).where(reached)]

        at, members = facts.members(member_kind, "air_space", np.where(takes_all, spaces, -1))
        zones = zones_of(facts, member_kind, members)
        is_negligible = zones == rank(facts, member_kind, "zone", "non-hazardous")
        parts.append(_plain(at, members, zones, How.WITH_THE_AIR).where(is_negligible))
        for found in self._over_pits(behind, member_kind, revision):
            pit_zone = np.where(np.isnan(found.zone), np.nan, facts.values("location", "pit_zone")[behind[found.owner]])
            parts.append(found._replace(zone=pit_zone, how=np.full(len(pit_zone), How.INTO_PIT)))
        ends = facts.references(kind, "air_space")[rows]
        return [self._onward(found, member_kind, ends, spaces) for found in parts]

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
        coverage = self._coverage(member_kind, spaces, "areas", revision)
        met = coverage.meetings(targets)
        is_other = coverage.regions.location[met.region] != areas[met.target]
        found = self._found(coverage, targets, met).where((met.is_inside | met.may_be_inside) & is_other)
        return [found._replace(owner=asked[found.owner])]

    def _over_pits(self, rows: Rows, member_kind: str, revision: Hashable) -> list[_Found]:
        """Heavy gas whose zone covers the mouth of a pit."""
        asked = np.flatnonzero(self.facts.values("location", "open_pit")[rows] == 1)
        if not len(asked):
            return []
        pits, places = rows[asked], self.places
        spaces = self.facts.references("location", "space_above")[pits]
        mouth = np.where(np.isfinite(places.top[pits]), np.maximum(places.top[pits], 0), 0)
        targets = outlines(
            spaces, np.full(len(pits), -1), np.where(places.is_placed[pits], pits, -1), places.floor[pits], mouth
        )
        coverage = self._coverage(member_kind, spaces, "pits", revision)
        releases = coverage.regions.release
        met = coverage.meetings(targets, sinks=self._flag(member_kind, "gas_sinks", releases))
        is_heavy = self._flag(member_kind, "gas_is_heavy", releases)
        covers = (met.is_inside | met.may_be_inside | self._fills(coverage, targets, met)) & is_heavy[met.region]
        covers &= coverage.regions.location[met.region] != pits[met.target]
        found = self._found(coverage, targets, met).where(covers)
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
        coverage = self._coverage(member_kind, spaces, "rooms", revision)
        met = coverage.measured_only().meetings(targets)
        found = self._found(coverage, targets, met).where(met.is_inside)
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
        everywhere = self._coverage(member_kind, np.arange(facts.size("space")), "devices", revision)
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
            found = self._found(coverage, its, met).where(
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
            coverage = self._coverage(member_kind, targets.space[:1], "nearest", None)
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
