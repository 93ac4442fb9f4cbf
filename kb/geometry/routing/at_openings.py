"""The releases whose gas gets to an opening."""

from collections.abc import Hashable

import numpy as np

from ..coverage import Coverage, points
from ..facts import Mask, Rows, Values, joined, position, rank
from ..pairs import How, ZonePairs, fills_target, merged, pairs_of, starts_a_run, unmeasured_pairs
from ..regions import zones_of
from ..site_index import SiteIndex
from .into_pits import over_pits
from .routes import Routes, onward


def reaching(site: SiteIndex, kind: str, rows: Rows, member_kind: str, revision: Hashable) -> ZonePairs:
    """The passages of one way through an opening differ in the zone that they carry, not in what reaches them."""
    is_first = starts_a_run(
        *(site.facts.references(kind, name)[rows] for name in ("whole_opening", "from")),
        *(site.may_be(kind, name, rows) for name in ("takes_all_gas", "high_in_room")),
        *(site.facts.values(kind, name)[rows] == 1 for name in ("way_back", "reaches_floor")),
    )
    found = merged(_reaching(site, kind, rows[is_first], member_kind, revision))
    if not len(found.owner):
        return found
    owners, at = joined(is_first.cumsum() - 1, found.owner)
    return found.where(at)._replace(owner=owners)


def _reaching(site: SiteIndex, kind: str, rows: Rows, member_kind: str, revision: Hashable) -> list[ZonePairs]:
    facts = site.facts
    behind, spaces = facts.references(kind, "from")[rows], facts.references(kind, "upstream_space")[rows]
    takes_all, parts = site.may_be(kind, "takes_all_gas", rows), []
    if len(facts.members(member_kind, "air_space", np.unique(spaces))[1]) or facts.choices(member_kind, "regions"):
        parts.append(_within_reach(site, kind, rows, takes_all, site.coverage(member_kind, revision), member_kind))
        field_for_unit = takes_all.nonzero()[0]
        at, members = facts.members(member_kind, "air_space", spaces[field_for_unit])
        zones = zones_of(facts, member_kind, members)
        kept = (zones == rank(facts, member_kind, "zone", "non-hazardous")).nonzero()[0]
        parts.append(unmeasured_pairs(field_for_unit[at[kept]], members[kept], zones[kept], How.WITH_THE_AIR))
    for found in over_pits(site, behind, member_kind, revision):
        pit_zone = _pit_zones(site, behind[found.owner], found.zone)
        parts.append(found._replace(zone=pit_zone, how=np.full(len(pit_zone), How.INTO_PIT)))
    ends = facts.references(kind, "air_space")[rows]
    return [onward(facts, found, member_kind, ends, spaces) for found in parts if len(found.owner)]


def _pit_zones(site: SiteIndex, pits: Rows, zones_above: Values) -> Values:
    """Until the loop has given a pit its zone, the one above stands in: an unknown zone would stay for good."""
    zones = site.facts.values("location", "pit_zone")[pits]
    is_pending = np.isnan(zones) & ~site.facts.is_unknown("location", "pit_zone", pits)
    return np.where(is_pending | np.isnan(zones_above), zones_above, zones)


def _within_reach(
    site: SiteIndex, kind: str, rows: Rows, takes_all: Mask, coverage: Coverage, member_kind: str
) -> ZonePairs:
    """The regions in the air space behind each opening that get to it."""
    facts, places, regions = site.facts, site.places, coverage.regions
    behind, (x, y, z) = facts.references(kind, "from")[rows], position(facts, kind, rows)
    targets = points(facts.references(kind, "upstream_space")[rows], behind, x, y, z)
    # An opening with no coordinates may be anywhere in its place, and so in any zone that overlaps that.
    anywhere = np.isnan(x) & places.is_placed[behind] & ~places.is_room[behind]
    targets.outline[anywhere] = behind[anywhere]
    is_door = facts.values(kind, "reaches_floor")[rows] == 1
    targets.low[is_door] = np.minimum(targets.low, places.floor[behind])[is_door]
    sinks, rises = (site.may_be(member_kind, name, regions.release) for name in ("gas_sinks", "gas_rises"))
    is_high = site.may_be(kind, "high_in_room", rows)
    is_way_back = facts.values(kind, "way_back")[rows] == 1
    hits = coverage.query(targets, takes_all | is_high | anywhere, sinks, rises, is_way_back & ~takes_all)
    target, region = hits.target, hits.region
    is_own = behind.take(target) == regions.location.take(region)
    hits = hits._replace(may_be_inside=hits.may_be_inside | (is_own & anywhere.take(target)))
    both_placed = hits.both_placed & ~anywhere.take(target)
    is_assumed = ~is_way_back.take(target)
    fills = fills_target(coverage, targets, hits)
    risen = rises.take(region) & is_high.take(target) & both_placed & ~(z.take(target) <= regions.z.take(region))
    is_covered = (hits.is_inside | hits.may_be_inside) & (both_placed | is_assumed)
    reached = is_covered | fills | risen | takes_all.take(target)
    otherwise = np.where(fills, How.FILLS.value, np.where(risen, How.RISES.value, How.WITH_THE_AIR.value))
    return pairs_of(coverage, hits, otherwise).where(reached)


def reached_from_afar(site: SiteIndex, kind: str) -> Rows:
    """Gas comes from beyond the air space behind an opening only by way of a pit, or round a ring."""
    facts = site.facts
    is_far = facts.values("location", "open_pit")[facts.references(kind, "from")] == 1
    is_far |= Routes(facts).is_on_ring[facts.references(kind, "air_space")]
    if facts.choices("source", "regions"):
        is_far |= np.isin(facts.references(kind, "upstream_space"), facts.references("location", "space_above"))
    return np.flatnonzero(is_far)
