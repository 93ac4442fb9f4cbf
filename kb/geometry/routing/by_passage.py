"""Sorts the routes to each way of an opening into its passages, one for the gas of each zone."""

import numpy as np

from ..facts import Mask, Rows, Values, joined, rank
from .arrivals import Arrivals, merged_routes, row_of, same
from .carriers import Carriers


def by_passage(routes: Arrivals, carriers: Carriers, way_of: Rows) -> Arrivals:
    """The targets of `routes` are ways. A route joins the passage of its zone, and every milder one.

    A passage that would only repeat the next worse one gets no arrivals.
    """
    facts = carriers.facts
    unclassified, mildest, worst = (rank(facts, "passage", "zone", zone) for zone in ("not-applicable", "2", "0"))
    carried, is_undivided = facts.values("passage", "carried_zone"), facts.values("passage", "carries_all_zones") == 1
    sums_with = carriers.values("sums_with")[routes.carrier]
    joins = np.where(np.isnan(routes.zone), np.nan_to_num(sums_with, nan=worst), np.fmax(routes.zone, sums_with))
    route, passage = joined(routes.target, way_of)
    kept = (carried[passage] == mildest) | (~is_undivided[passage] & (joins[route] >= carried[passage]))
    found = merged_routes(routes.where(route[kept])._replace(target=passage[kept]), carriers.precedence)
    is_live, least = is_undivided.copy(), np.where(carried == mildest, unclassified, carried)
    is_live[found.target[_adds_something(found, least, carriers.count, way_of)]] = True
    limit = np.where(is_undivided, worst, carried)[found.target]
    return found._replace(zone=np.minimum(found.zone, limit)).where(is_live[found.target])


def _adds_something(found: Arrivals, least_zone: Values, origins: int, way_of: Rows) -> Mask:
    """Whether an arrival brings its passage's zone, and more than it brings to the way's next worse passage."""
    brings_zone, keys = ~(found.zone < least_zone[found.target]), found.keys(origins)
    worse = row_of(keys, keys + origins)
    is_repeat = (worse >= 0) & (way_of[found.target[worse]] == way_of[found.target]) & brings_zone[worse]
    is_repeat &= same(found.share, found.share[worse]) & (found.rooms == found.rooms[worse])
    is_repeat &= same(found.relative_distance, found.relative_distance[worse])
    adds: Mask = brings_zone & ~is_repeat
    return adds
