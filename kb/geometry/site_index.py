"""The places and indexed regions of one evaluation, each found once for all the spatial relations."""

from collections.abc import Hashable
from functools import cached_property

import numpy as np

from .coverage import Coverage
from .facts import Mask, Rows, SiteFacts
from .places import Places
from .region_table import unbounded
from .regions import regions_of

# For so few releases, or for this share of the air spaces, one index of the whole site serves every question.
_FEW, _LARGE_SHARE = 200, 0.125


class SiteIndex:
    def __init__(self, facts: SiteFacts) -> None:
        self.facts = facts
        self._coverages: dict[str, tuple[Hashable, Mask, Coverage]] = {}

    @cached_property
    def places(self) -> Places:
        return Places(self.facts, self.facts.references("location", "site"))

    def coverage(self, kind: str, spaces: Rows, revision: Hashable) -> Coverage:
        """The regions of one kind in these air spaces, and maybe in others. The last is kept."""
        its_revision, is_covered, coverage = self._coverages.get(kind, (None, None, None))
        if coverage is None or is_covered is None or its_revision != revision or not is_covered[spaces].all():
            is_covered = np.zeros(self.facts.size("space"), np.bool_)
            is_covered[spaces] = True
            if self.facts.size(kind) <= _FEW or np.count_nonzero(is_covered) > _LARGE_SHARE * len(is_covered):
                is_covered[:] = True
            coverage = self.new_coverage(kind, is_covered.nonzero()[0])
            self._coverages[kind] = revision, is_covered, coverage
        return coverage

    def new_coverage(self, kind: str, spaces: Rows) -> Coverage:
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

    def may_be(self, kind: str, name: str, rows: Rows) -> Mask:
        """What may be true counts as true."""
        flag: Mask = (self.facts.values(kind, name)[rows] == 1) | self.facts.is_unknown(kind, name, rows)
        return flag
