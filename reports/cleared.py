"""The non-hazardous openings, places and devices that rest on each assumption, though no zone reaches them."""

import networkx as nx
import numpy as np

from ..kb.geometry.facts import Rows, rank
from ..kb.geometry.relations import SiteRelations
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
            rows, spaces = SiteRelations(facts).spaces_of_devices(rows)
        else:
            spaces = facts.references(kind, "air_space")[rows] if len(rows) else rows
        ids = result.ids(kind)
        for row, its in zip(rows.tolist(), tract[spaces].tolist(), strict=True):
            clear.setdefault(its, []).append(ids[row])
    if not clear:
        return [[] for _ in result.assumptions]
    tracts_of: dict[str, set[int]] = {}
    for kind in RELEASES:
        tracts = tract[facts.references(kind, "air_space")].tolist()
        behind = result.provenance.grounds(result.verdict_keys(kind))
        for (_, its), grounds in dict(zip(zip(map(id, behind), tracts, strict=True), behind, strict=True)).items():
            for ground in (it for it in grounds if it.assumed and its in clear):
                tracts_of.setdefault(ground.rule.id, set()).add(its)
    found = [frozenset(tracts_of.get(it.ground.rule.id, ())) for it in result.assumptions]
    names = {tracts: sorted({name for it in tracts for name in clear[it]}) for tracts in set(found)}
    return [list(names[tracts]) for tracts in found]


def _tracts(result: Result) -> Rows:
    """For each air space, a number that it shares with all those that openings and the mouths of pits join it to."""
    facts = result.site_facts
    joined: nx.utils.UnionFind[int] = nx.utils.UnionFind()
    pits = facts.values("location", "open_pit") == 1
    for kind, other, rows in (("opening", "upstream_space", slice(None)), ("location", "space_above", pits)):
        ends = (facts.references(kind, name)[rows].tolist() for name in ("air_space", other))
        for pair in set(zip(*ends, strict=True)):
            joined.union(*(it for it in pair if it >= 0))
    return np.array([joined[space] for space in range(facts.size("space"))], np.intp)
