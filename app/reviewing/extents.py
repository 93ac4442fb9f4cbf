"""Checks the extent of a zone on a drawing against the extent that the rules give."""

import math
from typing import NamedTuple

from zonetrace.engine.language.printing import figure
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Status
from zonetrace.kb.geometry.places import Places
from zonetrace.reports.equipment import NOT_CHECKABLE
from zonetrace.reports.missing_inputs import needs_phrase
from zonetrace.reports.result import Result, rounded_up
from zonetrace.reports.review import AGREED, OVER, UNDER

# Drawings round distances up, so an extent is too large only if it exceeds both this factor and this margin.
_EXCESS_FACTOR, _EXCESS_METRES = 2.0, 1.0
_NEARLY_ONE = 1 - 1e-9


class Ruling(NamedTuple):
    verdict: str
    reason: str
    fact: str
    """The fact whose clause is cited for the verdict."""


class Extents:
    """Checks the declared extents of one kind of subject. Each list has an entry for each row."""

    def __init__(self, result: Result, kind: str) -> None:
        self.result, self.kind = result, kind
        self.declared, self.derived = result.values(kind, "declared_extent"), result.values(kind, "extent")
        self.declares_room = result.values(kind, "declared_whole_location")
        self.fills_room = result.values(kind, "whole_location")
        self._x, self._y = result.values(kind, "x"), result.values(kind, "y")
        self._locations = {name: result.values("location", name) for name in ("type", "length", "width", "height")}
        self._places = Places(result.site_facts)

    def location_of(self, row: int) -> int:
        return int(self.result.study.tables[self.kind].references["location"][row])

    def judge(self, row: int) -> Ruling | None:
        """None if the subject declares no extent."""
        declared = self.declared[row]
        if self.declares_room[row]:
            return self._drawn_over_room(row)
        if self.fills_room[row] and (declared is not None or self.declares_room[row] is False):
            return self._filling_room(row)
        return None if declared is None else self._drawn_to(row, declared)

    def is_stated_short(self, row: int) -> bool:
        """The study states, with no reason, a smaller extent than the rules give."""
        column = self.result.evaluation.column(Key(self.kind, "extent"))
        return bool(column.status[row] == Status.GIVEN and column.values[row] < column.by_rules[row] * _NEARLY_ONE)

    def judge_stated(self, row: int) -> Ruling | None:
        """A stated extent that is too short fails, unless the drawing shows the full extent by the rules."""
        by_rules = float(self.result.evaluation.column(Key(self.kind, "extent")).by_rules[row])
        if not self.is_stated_short(row) or self.declares_room[row] or (self.declared[row] or 0) >= by_rules:
            return None
        stated = f"The study states an extent of {figure(self.derived[row])} m with no reason"
        return Ruling(UNDER, f"{stated}, but the rules give {rounded_up(by_rules):g} m.", "extent")

    def _drawn_over_room(self, row: int) -> Ruling:
        extent, across = self.derived[row], self._farthest_corner(row)
        if self._locations["type"][self.location_of(row)] == "outdoor":
            return Ruling(NOT_CHECKABLE, "An outdoor zone has no room to fill. Give declared_extent.", "extent")
        if not self.fills_room[row] and extent is not None and across is not None and _is_excessive(across, extent):
            return Ruling(OVER, f"Declared over the whole room, but it reaches {rounded_up(extent):g} m.", "extent")
        return Ruling(AGREED, "", "whole_location")

    def _filling_room(self, row: int) -> Ruling:
        """The zone fills its room, and the drawing does not say so."""
        declared, across = self.declared[row], self._farthest_corner(row)
        fills = f"the {self.result.scale.noun} fills the room"
        if declared is None:
            return Ruling(UNDER, f"Declared over part of the room, but {fills}.", "whole_location")
        if across is not None and declared >= across * _NEARLY_ONE:
            return Ruling(AGREED, "", "whole_location")
        if across is None and self.declares_room[row] is None and declared >= (self.derived[row] or 0):
            reason = "It fills the room, whose size is not given. Give that, or declared_whole_location."
            return Ruling(NOT_CHECKABLE, reason, "whole_location")
        return Ruling(UNDER, f"Declared to {figure(declared)} m, but {fills}.", "whole_location")

    def _drawn_to(self, row: int, declared: float) -> Ruling:
        extent = self.derived[row]
        if extent is None:
            why = f"{self.result.pack.id} gives none."
            if missing := self.result.missing(self.kind).get(row):
                why = f"It is undetermined. Give {needs_phrase(missing[1])}."
            return Ruling(NOT_CHECKABLE, f"The declared extent cannot be checked. {why}", "extent")
        contrast = f"Declared to {figure(declared)} m, but it reaches {rounded_up(extent):g} m."
        if declared < extent * _NEARLY_ONE:
            return Ruling(UNDER, contrast, "extent")
        return Ruling(OVER if _is_excessive(declared, extent) else AGREED, contrast, "extent")

    def _farthest_corner(self, row: int) -> float | None:
        """Without coordinates, the release is taken to stand in a corner."""
        room, x, y = self.location_of(row), self._x[row], self._y[row]
        spans = [self._locations[name][room] for name in ("length", "width", "height")]
        if None in spans:
            return None
        if self._places.is_placed[room] and None not in (x, y):
            spans[:2] = [max(math.dist((x, y), corner) for corner in self._places.outlines[room].exterior.coords)]
        return math.hypot(*spans)


def _is_excessive(declared: float, extent: float) -> bool:
    return declared > max(_EXCESS_FACTOR * extent, extent + _EXCESS_METRES)
