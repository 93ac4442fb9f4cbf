"""Builds the site model from a result, with a note for each zone that cannot be drawn."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import shapely

from ...engine.language.schema import Key
from ...engine.running.evaluation import Status
from ...kb.geometry.site import Note, Place, Release, Site
from ...kb.geometry.solids import PLAN, Drum, Jet, Solid, Sphere, Vector, direction_of
from ..result import HAZARDOUS, NON_HAZARDOUS, NOT_APPLICABLE, RELEASES, UNDETERMINED, Result, rounded_up

Facts = dict[str, Any]

# Rooms are given by their inside faces, so a point on a wall may miss its room by the wall's thickness.
_WALL = 0.5
# No map grid runs so far, and arithmetic on more would lose the zones in rounding.
_FARTHEST = 1e9
_UNCLASSIFIED = {
    UNDETERMINED: "Zone undetermined; do not take the surroundings as safe",
    NOT_APPLICABLE: "Outside the scope of the method; classify by other means",
}
_UNZONED = {UNDETERMINED: "undetermined", NOT_APPLICABLE: "not classified"}
_NO_COORDINATES = "Zone not drawn, for want of coordinates"
_SHAPE_FACTS = ("shape", "shape_margin", "shape_rise", "shape_near_radius", "shape_far_radius")
_RELEASE_FACTS = (
    "extent",
    "whole_location",
    "outer_zone",
    "outer_extent",
    "negligible_zone",
    "state",
    *_SHAPE_FACTS,
)
_LOCATION_FACTS = ("type", "x", "y", "length", "width", "height", "floor_level")


def survey(result: Result) -> Site:
    return _Survey(result).site


def _rows(result: Result, kind: str, names: tuple[str, ...], **more: list[Any]) -> Iterator[Facts]:
    columns = {name: result.values(kind, name) for name in names} | more
    columns |= {"id": result.ids(kind), "zone": result.zones(kind), "label": result.zone_labels(kind)}
    columns["rating"] = result.ratings(kind)
    return (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))


def _statuses(result: Result, kind: str, name: str) -> list[int]:
    return list(result.evaluation.column(Key(kind, name)).status.tolist())


def _stated(result: Result, kind: str, name: str) -> list[float]:
    """A pack's default height is cautious for dilution, and says nothing of where a source is."""
    table = result.study.tables[kind]
    return list(table.columns[name].values.tolist()) if name in table.columns else [math.nan] * len(table.ids)


def _caption(facts: Facts, release: Release) -> str:
    """Such as 'Z2 R1.3 IIA T1'."""
    if facts["zone"] not in HAZARDOUS:
        return f"Z{facts['negligible_zone']} NE" if facts["negligible_zone"] else _UNZONED.get(facts["zone"], "")
    solid, around = release.solid, f"{release.reach:.1f}" if release.surround else "?"
    form = "jet " if isinstance(solid, Jet) else "pool+" if isinstance(solid, Drum) and facts["shape_margin"] else "R"
    metres = f"{rounded_up(facts['extent']):.1f}" if facts["extent"] else "?"
    reach = "room" if facts["whole_location"] else form + metres
    outer = f" +Z{facts['outer_zone']} R{around}" if facts["outer_zone"] else ""
    return f"Z{facts['zone']} {reach}{outer} {facts['rating']}"


class _Survey:
    def __init__(self, result: Result) -> None:
        self.site = Site([], [], [])
        self.places: dict[str, Place] = {}
        locations = list(_rows(result, "location", _LOCATION_FACTS, status=_statuses(result, "location", "zone")))
        self.indoors = {it["id"] for it in locations if it["type"] == "indoor"}
        self.zones_in: dict[str, set[str]] = {it["id"]: set() for it in locations}
        for facts in locations:
            self._add_place(facts)
        self.rooms = list(self.site.rooms(PLAN))
        self.room_index = shapely.STRtree([room.outline(PLAN) for room in self.rooms])
        for kind in RELEASES:
            more: dict[str, list[Any]] = {
                "at": list(zip(*(_stated(result, kind, name) for name in ("x", "y", "elevation")), strict=True)),
                "location": result.texts(kind, "location" if kind == "source" else "to"),
                "direction": result.texts(kind, "direction"),
                "reach": result.extent_labels(kind),
                "fill_status": _statuses(result, kind, "whole_location"),
            }
            for facts in _rows(result, kind, _RELEASE_FACTS, **more):
                self._add_release(kind, facts)
        for facts in locations:
            self._add_zone_of_location(facts)
        self._doubt_pits({it["id"]: it for it in locations})
        for place in self.site.places:
            if place.doubts:
                place.caption = "In doubt" if place.caption == "Non-hazardous" else place.caption
                place.caption += ", see notes"

    def _note(self, facts: Facts, text: str, is_gap: bool = False, is_omission: bool = True) -> None:
        verdict = ", ".join(part for part in (facts["label"], facts.get("reach", "").strip("?")) if part)
        self.site.notes.append(Note(facts["id"], verdict, text, is_gap, is_omission))

    def _add_place(self, facts: Facts) -> None:
        is_room = facts["id"] in self.indoors
        if any(facts[name] is None or abs(facts[name]) >= _FARTHEST for name in ("x", "y", "length", "width")):
            if is_room:
                self._note(facts, "Room not drawn, for want of x, y, length or width")
            return
        floor, height = facts["floor_level"] or 0.0, facts["height"] if is_room else None
        if is_room and not height:
            self._note(facts, "Room on the plan only, for want of a height")
        high = facts["x"] + facts["length"], facts["y"] + facts["width"], floor + (height or math.inf)
        caption = f"{facts['label']} {facts['rating']}" if facts["zone"] in HAZARDOUS else facts["label"]
        self.places[facts["id"]] = Place(facts["id"], is_room, (facts["x"], facts["y"], floor), high, caption)
        self.site.places.append(self.places[facts["id"]])

    def _add_zone_of_location(self, facts: Facts) -> None:
        """A zone that the engineer or the pack gave to the place itself, and not to a release in it."""
        zone, place = facts["zone"], self.places.get(facts["id"])
        if zone == NON_HAZARDOUS or (zone in self.zones_in[facts["id"]] and facts["status"] < Status.GIVEN):
            return
        if zone in _UNCLASSIFIED:
            self._note(facts, _UNCLASSIFIED[zone], is_gap=True)
            if place:
                place.doubts.add(HAZARDOUS[0])
        elif place:
            place.zones.add(zone)
        else:
            self._note(facts, "Zone fills a location that is not drawn", is_gap=True)

    def _doubt_pits(self, locations: dict[str, Facts]) -> None:
        """A zone is cut off at the ground, but heavy gas runs on into an open pit."""
        for it in self.site.releases:
            if isinstance(it.solid, Drum) and not it.room:
                for row in self.room_index.query(it.solid.outline(PLAN), "intersects").tolist():
                    pit = self.rooms[row]
                    if (
                        pit.low[2] < 0
                        and pit.high[2] < _WALL
                        and not any(zone <= it.zone for zone in pit.zones | pit.doubts)
                    ):
                        pit.doubts.add(it.zone)
                        self._note(
                            locations[pit.id], f"Pit under a low zone {it.zone}; gas may collect in it", is_gap=True
                        )

    def _add_release(self, kind: str, facts: Facts) -> None:
        place, zone = self.places.get(facts["location"]), facts["zone"]
        self.zones_in.get(facts["location"], set()).add(zone)
        x, y, z = facts["at"]
        if math.isnan(z) and facts["state"] == "pool":
            z = place.low[2] if place else 0.0
        release = Release(facts["id"], kind, (x, y, z), zone, place if place and place.is_room else None)
        is_placed = abs(x) < _FARTHEST and abs(y) < _FARTHEST and not abs(z) >= _FARTHEST
        gaps = list(self._draw_zone(release, facts, place, is_placed))
        outer, radius = facts["outer_zone"], rounded_up(facts["outer_extent"] or 0)
        if outer and release.solid and radius > release.solid.radius:
            release.surround = replace(release, zone=outer, solid=Sphere(release.at, radius))
        elif outer:
            gaps.append(("Surrounding zone not drawn: state an outer_extent beyond the inner zone", outer))
        for text, doubt in gaps:
            self._note(facts, text, is_gap=True)
            if release.room:
                release.room.doubts.add(doubt)
        release.is_open, release.caption = bool(gaps), _caption(facts, release)
        if is_placed:
            self.site.releases.append(release)
            if math.isnan(z):
                self._note(facts, "On the plan only, for want of an elevation")
        elif not any(text == _NO_COORDINATES for text, _ in gaps):
            self._note(facts, "Position not marked, for want of coordinates")

    def _draw_zone(
        self, release: Release, facts: Facts, place: Place | None, is_placed: bool
    ) -> Iterator[tuple[str, str]]:
        """Gives the release its solid or fills its room. Yields why a zone is missing, and the worst it may be."""
        zone = release.zone
        if zone in _UNCLASSIFIED:
            yield _UNCLASSIFIED[zone], HAZARDOUS[0]
        elif zone not in HAZARDOUS:
            return
        elif facts["whole_location"] and place:
            place.zones.add(zone)
        elif facts["whole_location"]:
            yield "Zone fills a location that is not drawn", zone
        elif not facts["extent"]:
            yield "Zone not drawn: it has no extent", zone
        elif not is_placed:
            yield _NO_COORDINATES, zone
        else:
            if release.room and facts["fill_status"] == Status.UNKNOWN:
                yield "Zone may fill its room; that is undetermined", zone
            if release.room and not release.room.holds(release.at, _WALL):
                yield "Coordinates lie outside its room; check them", zone
            if facts["location"] in self.indoors and not place:
                self._note(facts, "Zone not cut off at its walls, as its room is not drawn", is_omission=False)
            elif not release.room and not math.isnan(release.at[2]):
                for room in self._rooms_at(release.at, release.at):
                    if room.holds(release.at, -_WALL):
                        room.doubts.add(zone)
                        yield "Outdoors by the study, yet its coordinates lie in a room; check them", zone
            release.solid = self._solid(release, facts)

    def _rooms_at(self, start: Vector, end: Vector) -> list[Place]:
        return [self.rooms[row] for row in self.room_index.query(shapely.LineString([start[:2], end[:2]])).tolist()]

    def _solid(self, release: Release, facts: Facts) -> Solid:
        at, extent = release.at, rounded_up(facts["extent"])
        if facts["shape"] == "low":
            floor = release.room.low[2] if release.room else 0.0
            radius, rise = extent + rounded_up(facts["shape_margin"] or 0), rounded_up(facts["shape_rise"] or extent)
            return Drum(at, radius, min(floor, at[2]), at[2] + rise)
        if facts["shape"] == "jet":
            direction = direction_of(facts["direction"])
            near, far = (rounded_up(facts[name] or extent) for name in ("shape_near_radius", "shape_far_radius"))
            if direction is None:
                cause = "its direction is not understood" if facts["direction"] else "it has no direction"
            elif self._is_stopped(jet := Jet(at, extent, direction, near, far), release.room):
                cause = "it may strike the ground or a wall"
            else:
                return jet
            self._note(facts, f"Jet drawn as a full sphere, as {cause}", is_omission=False)
        return Sphere(at, extent)

    def _is_stopped(self, jet: Jet, room: Place | None) -> bool:
        """A jet that strikes something spreads along it, so that cutting its cone off would lose gas."""
        tip = jet.along(jet.radius)
        if math.isnan(tip[2]) and (jet.direction[2] < 0 or (room and jet.direction[2])):
            return True
        if (not room.holds(tip)) if room else tip[2] < min(0, jet.centre[2]):
            return True
        others = [
            it for it in self._rooms_at(jet.centre, tip) if not (room and it.holds(room.low) and it.holds(room.high))
        ]
        return any(it.is_crossed_by(jet.centre, tip) for it in others)
