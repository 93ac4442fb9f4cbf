"""The non-hazardous openings, places and devices that rest on each assumption, though no zone reaches them."""

from collections import defaultdict

import networkx as nx
import numpy as np

from zonetrace.kb.geometry.at_devices import spaces_of_devices
from zonetrace.kb.geometry.facts import Rows, rank
from zonetrace.kb.geometry.site_index import SiteIndex

from .result import NON_HAZARDOUS, RELEASES, Result, follows_passages


def cleared_by_assumption(result: Result) -> list[list[str]]:
    """For each assumption, the non-hazardous subjects in the air spaces that the gas of its releases could enter.

    Distance is ignored, because another value could make a zone reach however far away its release stands.
    """
    if not (result.assumptions and follows_passages(result.pack)):
        return [[] for _ in result.assumptions]
    facts, group_of = result.site_facts, _connected_spaces(result)
    cleared: dict[int, list[str]] = {}
    for kind in (zoned for zoned in result.zoned_kinds if zoned not in ("source", "item")):
        rows = np.flatnonzero(facts.values(kind, "zone") == rank(facts, kind, "zone", NON_HAZARDOUS))
        if kind == "device" and len(rows):
            rows, spaces = spaces_of_devices(SiteIndex(facts), rows)
        else:
            spaces = facts.references(kind, "air_space")[rows] if len(rows) else rows
        ids = result.ids(kind)
        for row, group in zip(rows.tolist(), group_of[spaces].tolist(), strict=True):
            cleared.setdefault(group, []).append(ids[row])
    by_rule: defaultdict[str, set[str]] = defaultdict(set)
    for kind in RELEASES:
        groups = group_of[facts.references(kind, "air_space")]
        for caveat, rests in result.provenance.assumed(result.verdict_keys(kind)):
            by_rule[caveat.rule.id].update(*(cleared.get(group, ()) for group in set(groups[rests].tolist())))
    return [sorted(by_rule[assumption.caveat.rule.id]) for assumption in result.assumptions]


def _connected_spaces(result: Result) -> Rows:
    """A group number for each air space. Spaces that openings or the mouths of pits connect have the same number."""
    facts = result.site_facts
    pits, joins = facts.values("location", "open_pit") == 1, list[tuple[int, int]]()
    for kind, other, rows in (("opening", "upstream_space", slice(None)), ("location", "space_above", pits)):
        joins += zip(*(facts.references(kind, name)[rows].tolist() for name in ("air_space", other)), strict=True)
    group_of = np.arange(facts.size("space"))
    for spaces in nx.connected_components(nx.from_edgelist(join for join in joins if min(join) >= 0)):
        group_of[list(spaces)] = min(spaces)
    return group_of
