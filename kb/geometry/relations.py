"""The spatial relations that rules gather over: the releases whose zones reach an opening, a place or a device."""

from collections.abc import Hashable, Mapping
from functools import cached_property

import numpy as np

from .at_devices import over_devices
from .facts import Rows, SiteFacts, Values
from .nearest import nearest
from .over_places import over_areas, touching
from .pairs import NO_PAIRS, ZonePairs, describe_pair, merged
from .routing.at_openings import reached_from_afar, reaching
from .routing.corridors import corridors
from .routing.into_pits import over_pits
from .routing.routes import Routes
from .site_index import SiteIndex

Pairs = tuple[Rows, Rows, Mapping[str, Values]]


class SiteRelations:
    """The engine's `Finder` for one evaluation."""

    def __init__(self, facts: SiteFacts) -> None:
        self.facts, self.site = facts, SiteIndex(facts)

    def pairs(self, relation: str, kind: str, rows: Rows, member_kind: str, revision: Hashable) -> Pairs:
        with np.errstate(all="ignore"):
            found = self._found(relation, kind, rows, member_kind, revision)
        measures = {"zone": found.zone, "how": found.how.astype(np.float64), "distance": found.distance}
        return found.owner, found.member, {**measures, "reach": found.reach}

    def _found(self, relation: str, kind: str, rows: Rows, member_kind: str, revision: Hashable) -> ZonePairs:
        if not self.facts.size(member_kind):
            return NO_PAIRS
        if relation == "reaching":
            return reaching(self.site, kind, rows, member_kind, revision)
        if relation == "touching":
            return merged(touching(self.site, rows, member_kind, revision))
        finders = [over_areas, over_pits] if kind == "location" else [over_devices]
        return merged([part for find in finders for part in find(self.site, rows, member_kind, revision)])

    def reaching_far(self, relation: str, kind: str) -> Rows:
        return reached_from_afar(self.site, kind) if relation == "reaching" else np.arange(self.facts.size(kind))

    def corridors(self, kind: str) -> list[tuple[Rows, Rows]]:
        return self._corridors if kind == "passage" else []

    @cached_property
    def _corridors(self) -> list[tuple[Rows, Rows]]:
        return corridors(self.facts, Routes(self.facts))

    def told(self, measures: Mapping[str, float]) -> str:
        return describe_pair(measures)

    def why_none(self, relation: str, kind: str, row: int) -> str:
        near = nearest(self.site, kind, row) if kind == "device" or relation == "reaching" else None
        return near.words(self.facts.ids(near.kind)[near.row]) if near else ""
