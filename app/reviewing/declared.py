"""Checks the zones and extents on an existing drawing against those that the rules give."""

import math
from collections.abc import Iterator

from ..engine.language.printing import figure
from ..engine.language.schema import Key
from ..engine.running.evaluation import Status
from ..kb.geometry.places import Places
from ..reports.advice import to_give
from ..reports.equipment import NOT_CHECKABLE
from ..reports.result import (
    HAZARDOUS,
    NON_HAZARDOUS,
    NOT_APPLICABLE,
    RELEASES,
    UNDETERMINED,
    Result,
    rounded_up,
)
from ..reports.review import AGREED, OVER, UNDER, ZoneCheck
from ..what_if.ranks import scale

# Drawings round distances up, so an extent is too large only if it passes both of these.
_GENEROUS_TIMES, _GENEROUS_METRES = 2.0, 1.0
_LAST_DIGITS = 1 - 1e-9
_FACTS = ("declared_zone", "declared_extent", "declared_whole_location", "extent", "whole_location", "x", "y")


def zone_checks(result: Result) -> list[ZoneCheck]:
    return [check for kind in result.zoned_kinds if kind != "item" for check in _Declared(result, kind).checks()]


class _Declared:
    def __init__(self, result: Result, kind: str) -> None:
        self.result, self.kind, self.noun = result, kind, result.scale.noun
        self.zones, self.facts = result.zones(kind), {name: result.values(kind, name) for name in _FACTS}
        self.rooms = {
            name: result.values("location", name) for name in ("length", "width", "height", "type", "declared_zone")
        }
        self.places = Places(result.site_facts)

        self.filled = self.filled_rooms()
        self.is_reached_from_outside = self.reached_from_outside() if kind == "location" else []

    def filled_rooms(self) -> dict[str, str]:
        """The most severe zone that fills each room."""
        result, filled = self.result, dict[str, str]()
        for kind in RELEASES:
            columns = result.texts(kind, "location"), result.zones(kind), result.values(kind, "whole_location")
            for room, zone, whole in zip(*columns, strict=True):
                if whole and zone in HAZARDOUS:
                    filled[room] = min(zone, filled.get(room, zone))
        return filled

    def reached_from_outside(self) -> list[bool]:
        """The pits that take a zone from above, and the rooms into which gas comes back through an opening."""
        result = self.result
        into, zones = result.texts("passage", "to") if result.ways_back() else [], result.values("passage", "zone")
        entered = {into[row] for row in result.ways_back() if zones[row] != NON_HAZARDOUS}
        columns = result.ids("location"), result.values("location", "pit_zone"), self.zones
        return [
            zone != NON_HAZARDOUS and (pit_zone is not None or id in entered)
            for id, pit_zone, zone in zip(*columns, strict=True)
        ]

    def checks(self) -> Iterator[ZoneCheck]:
        for row, subject in enumerate(self.result.ids(self.kind)):
            zone, extent, whole, *found = (self.facts[name][row] for name in _FACTS[:5])
            if self.kind == "source" or (zone, extent, whole) != (None, None, None) or self.is_left_off(row):
                verdict, reason, deciding = self.judge(row)
                key = Key(self.kind, deciding)
                column, rule = self.result.evaluation.column(key), self.result.evaluation.rule_at(key, row)
                cited = rule.citation_of(int(column.row[row])) if rule else None
                if verdict in (AGREED, OVER) and (doubt := self.doubt(row)):
                    verdict, reason = NOT_CHECKABLE, doubt
                elif column.status[row] >= Status.GIVEN and not (deciding == "extent" and self.is_short(row)):
                    reason += f" The study itself sets the {deciding}."
                room = self.result.ids("location")[self.place(row)] if self.kind in RELEASES else ""
                if self.filled.get(room, self.zones[row]) < self.zones[row]:
                    reason += f" Another release fills its room with {self.result.scale.words(self.filled[room])}."
                source = (cited.document, cited.clause) if cited else ("", "")
                yield ZoneCheck(
                    self.kind,
                    subject,
                    verdict,
                    reason,
                    zone,
                    self.zones[row],
                    extent,
                    found[0],
                    whole,
                    found[1],
                    *source,
                )

    def is_left_off(self, row: int) -> bool:
        """It declares nothing, yet has a zone or a doubt that the check of no source covers."""
        result, kind = self.result, self.kind
        if (kind, result.ids(kind)[row]) in result.doubts:
            return True
        if kind == "location":
            return self.is_reached_from_outside[row]
        return kind == "opening" and self.zones[row] != NON_HAZARDOUS and not self.is_in_declared_room(row)

    def is_in_declared_room(self, row: int) -> bool:
        """Its zone lies in a room that is declared over with one as severe."""
        place = self.place(row)
        declared = self.rooms["declared_zone"][place]
        return (
            self.rooms["type"][place] == "indoor"
            and declared in HAZARDOUS
            and declared <= self.zones[row] <= HAZARDOUS[-1]
        )

    def doubt(self, row: int) -> str:
        """Why agreement with the rules shows nothing here."""
        if found := self.result.doubts.get((self.kind, self.result.ids(self.kind)[row])):
            return f"The {self.noun} may be more severe than the rules can tell. {found.message}"
        return ""

    def is_short(self, row: int) -> bool:
        """The study states, with no reason, a smaller extent than the rules give."""
        column = self.result.evaluation.column(Key(self.kind, "extent"))
        return bool(column.status[row] == Status.GIVEN and column.values[row] < column.by_rules[row] * _LAST_DIGITS)

    def judge(self, row: int) -> tuple[str, str, str]:
        """The verdict, why, and the fact whose clause decides it."""
        zone, declared = self.zones[row], self.facts["declared_zone"][row]
        if zone == UNDETERMINED:
            needs = self.result.missing(self.kind)[row][1]
            return NOT_CHECKABLE, f"The {self.noun} is undetermined. Give {to_give(needs)}.", "zone"
        if zone == NOT_APPLICABLE:
            return NOT_CHECKABLE, f"It is outside the scope of {self.result.pack.id}.", "zone"
        order = scale(self.result.evaluation)
        words = self.result.scale.words
        contrast = f"Declared {words(declared or '')}, but the rules give {words(zone)}."
        if declared and order.index(declared) < order.index(zone):
            return UNDER, contrast, "zone"
        reach = self.judge_extent(row) if zone in HAZARDOUS else None
        if reach and reach[0] == UNDER:
            return reach
        if zone in HAZARDOUS and self.kind in RELEASES and self.is_short(row):
            by_rules = float(self.result.evaluation.column(Key(self.kind, "extent")).by_rules[row])
            if not (
                self.facts["declared_whole_location"][row] or (self.facts["declared_extent"][row] or 0) >= by_rules
            ):
                stated = f"The study states an extent of {figure(self.facts['extent'][row])} m with no reason"
                return UNDER, f"{stated}, but the rules give {rounded_up(by_rules):g} m.", "extent"
        if not declared:
            return NOT_CHECKABLE, f"No {self.noun} is declared. Give declared_zone.", "zone"
        if reach and reach[0] == NOT_CHECKABLE:
            return reach
        if declared != zone:
            return OVER, contrast, "zone"
        return reach if reach and reach[0] == OVER else (AGREED, self.agreement(zone, reach is not None), "zone")

    def agreement(self, zone: str, with_extent: bool) -> str:
        if with_extent:
            return f"The {self.noun} and its extent agree."
        lacks_extent = zone in HAZARDOUS and self.kind in RELEASES
        return f"The {self.noun} agrees." + " No extent is declared." * lacks_extent

    def judge_extent(self, row: int) -> tuple[str, str, str] | None:
        declared, declares_room, extent, fills_room = (self.facts[name][row] for name in _FACTS[1:5])
        if declares_room:
            across = self.farthest_corner(row)
            if self.rooms["type"][self.place(row)] == "outdoor":
                return NOT_CHECKABLE, "An outdoor zone has no room to fill. Give declared_extent.", "extent"
            if not fills_room and extent is not None and across is not None and _is_generous(across, extent):
                return OVER, f"Declared over the whole room, but it reaches {rounded_up(extent):g} m.", "extent"
            return AGREED, "", "whole_location"
        if fills_room and (declared is not None or declares_room is False):
            across = self.farthest_corner(row)
            if declared is not None and across is not None and declared >= across * _LAST_DIGITS:
                return AGREED, "", "whole_location"
            if declared is not None and across is None and declares_room is None and declared >= (extent or 0):
                reason = "It fills the room, whose size is not given. Give that, or declared_whole_location."
                return NOT_CHECKABLE, reason, "whole_location"
            drawn = "over part of the room" if declared is None else f"to {figure(declared)} m"
            return UNDER, f"Declared {drawn}, but the {self.noun} fills the room.", "whole_location"
        if declared is None:
            return None
        if extent is None:
            missing = self.result.missing(self.kind).get(row)
            why = (
                f"It is undetermined. Give {to_give(missing[1])}." if missing else f"{self.result.pack.id} gives none."
            )
            return NOT_CHECKABLE, f"The declared extent cannot be checked. {why}", "extent"
        contrast = f"Declared to {figure(declared)} m, but it reaches {rounded_up(extent):g} m."
        if declared < extent * _LAST_DIGITS:
            return UNDER, contrast, "extent"
        return OVER if _is_generous(declared, extent) else AGREED, contrast, "extent"

    def place(self, row: int) -> int:
        return int(self.result.study.tables[self.kind].references["location"][row])

    def farthest_corner(self, row: int) -> float | None:
        """Without coordinates, the release is taken to stand in a corner."""
        place = self.place(row)
        spans = [self.rooms[name][place] for name in ("length", "width", "height")]
        if None in spans:
            return None
        x, y = self.facts["x"][row], self.facts["y"][row]
        if self.places.is_placed[place] and None not in (x, y):
            spans[:2] = [max(math.dist((x, y), corner) for corner in self.places.outlines[place].exterior.coords)]
        return math.hypot(*spans)


def _is_generous(declared: float, extent: float) -> bool:
    return declared > max(_GENEROUS_TIMES * extent, extent + _GENEROUS_METRES)
