"""The non-hazardous openings, places and devices that rest on each assumption, though no zone reaches them."""

import numpy as np

from zonetrace.engine.running.evaluation import distinct
from zonetrace.kb.geometry.at_devices import spaces_of_devices
from zonetrace.kb.geometry.facts import Rows, rank
from zonetrace.kb.geometry.routing.routes import tracts
from zonetrace.kb.geometry.site_index import SiteIndex

from .result import NON_HAZARDOUS, RELEASES, Result, follows_passages


def cleared_by(result: Result) -> list[list[str]]:
    """For each assumption of the result: what is non-hazardous, wherever the gas of its releases could get.

    A zone that fell short might not have done so with another value, however far away its release stands.
    """
    if not (result.assumptions and follows_passages(result.pack)):
        return [[] for _ in result.assumptions]
    facts, tract = result.site_facts, _tracts(result)
    clear: dict[int, list[str]] = {}
    for kind in (it for it in result.zoned_kinds if it not in ("source", "item")):
        rows = np.flatnonzero(facts.values(kind, "zone") == rank(facts, kind, "zone", NON_HAZARDOUS))
        if kind == "device" and len(rows):
            rows, spaces = spaces_of_devices(SiteIndex(facts), rows)
        else:
            spaces = facts.references(kind, "air_space")[rows] if len(rows) else rows
        ids = result.ids(kind)
        for row, its in zip(rows.tolist(), tract[spaces].tolist(), strict=True):
            clear.setdefault(its, []).append(ids[row])
    if not clear:
        return [[] for _ in result.assumptions]
    tracts_of: dict[str, set[int]] = {}
    for kind in RELEASES:
        its_tracts = tract[facts.references(kind, "air_space")]
        for ground, rests in result.provenance.assumed(result.verdict_keys(kind)):
            tracts_of.setdefault(ground.rule.id, set()).update(clear.keys() & distinct(its_tracts[rests]).tolist())
    found = [frozenset(tracts_of.get(it.ground.rule.id, ())) for it in result.assumptions]
    names = {some: sorted({name for it in some for name in clear[it]}) for some in set(found)}
    return [list(names[some]) for some in found]


def _tracts(result: Result) -> Rows:
    """For each air space, a number that it shares with all those that openings and the mouths of pits join it to."""
    facts = result.site_facts
    pits, joins = facts.values("location", "open_pit") == 1, list[tuple[int, int]]()
    for kind, other, rows in (("opening", "upstream_space", slice(None)), ("location", "space_above", pits)):
        joins += zip(*(facts.references(kind, name)[rows].tolist() for name in ("air_space", other)), strict=True)
    tract, joined = np.arange(facts.size("space")), tracts(it for it in joins if min(it) >= 0)
    tract[list(joined)] = list(joined.values())
    return tract
