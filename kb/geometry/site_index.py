"""The places and indexed regions of one evaluation, shared by all the spatial relations."""

from collections.abc import Hashable
from functools import cached_property

import numpy as np

from .coverage import Coverage
from .facts import Mask, Rows, SiteFacts
from .places import Places
from .region_table import unbounded
from .regions import regions_of


class SiteIndex:
    def __init__(self, facts: SiteFacts) -> None:
        self.facts = facts
        self._coverages: dict[str, tuple[Hashable, Coverage]] = {}

    @cached_property
    def places(self) -> Places:
        return Places(self.facts, self.facts.references("location", "site"))

    def coverage(self, kind: str, revision: Hashable) -> Coverage:
        """The regions of one kind of subject on the whole site. They are indexed again when `revision` changes."""
        if kind not in self._coverages or self._coverages[kind][0] != revision:
            self._coverages[kind] = revision, self.new_coverage(kind, np.arange(self.facts.size("space")))
        return self._coverages[kind][1]

    def new_coverage(self, kind: str, spaces: Rows) -> Coverage:
        facts = self.facts
        rows = facts.members(kind, "air_space", spaces)[1]
        if kind == "location":
            rows = rows[(facts.values(kind, "filling_zone")[rows] > 0) | facts.is_unknown(kind, "filling_zone", rows)]
            regions = unbounded(rows, rows, facts.values(kind, "filling_zone")[rows], *np.zeros((3, len(rows))))
            regions.fills[:] = True
        else:
            regions = regions_of(facts, self.places, kind, self._with_releases_in_pits(kind, rows, spaces))
        in_spaces = facts.references(kind, "air_space")[regions.release]
        if regions.is_above_pit.any():
            above = facts.references("location", "space_above")[regions.location]
            in_spaces = np.where(regions.is_above_pit, above, in_spaces)
        return Coverage(regions, in_spaces, self.places)

    def _with_releases_in_pits(self, kind: str, rows: Rows, spaces: Rows) -> Rows:
        """Adds the releases in pits below `spaces`, since a table of distances may give them a region above."""
        if not self.facts.choices(kind, "regions"):
            return rows
        below = self.facts.members("location", "space_above", spaces)[1]
        return np.union1d(rows, self.facts.members(kind, "location", below)[1])

    def may_be(self, kind: str, name: str, rows: Rows) -> Mask:
        """Whether a flag is true or unknown."""
        flag: Mask = (self.facts.values(kind, name)[rows] == 1) | self.facts.is_unknown(kind, name, rows)
        return flag
