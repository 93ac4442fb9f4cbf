"""Builds the site model from a result, with a note for each zone that cannot be drawn."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

import numpy as np
import shapely

from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Status
from zonetrace.kb.geometry.distance_table_solids import has_table_distances
from zonetrace.kb.geometry.facts import WALL, position
from zonetrace.kb.geometry.places import Places
from zonetrace.kb.geometry.region_table import Regions, Side, SphereReason
from zonetrace.kb.geometry.site import Device, Note, Place, Release, Site, solids_of
from zonetrace.kb.geometry.solids import PLAN, Cylinder, Solid

from ..equipment import UNSUITABLE
from ..regions import release_regions
from ..result import HAZARDOUS, NON_HAZARDOUS, NOT_APPLICABLE, UNDETERMINED, Result, follows_passages
from .captions import caption_of

Facts = dict[str, Any]
"""One subject's facts by name: those of the pack, and those that `_rows` and `_Survey._releases` add."""

_UNCLASSIFIED = {
    UNDETERMINED: "Zone undetermined; do not take the surroundings as safe",
    NOT_APPLICABLE: "Outside the scope of the method; classify by other means",
}
_NO_COORDINATES = "Zone not drawn, for want of coordinates"
_NO_EXTENT = "Zone not drawn: it has no extent"
_NO_OUTER_EXTENT = "Surrounding zone not drawn: state an outer_extent beyond the inner zone"
_NO_LOCATION = "Zone fills a location that is not drawn"
_NO_WALLS = "Zone not cut off at its walls, as its room is not drawn"
_UNAIMED = {
    SphereReason.NO_DIRECTION: "it has no direction",
    SphereReason.NOT_UNDERSTOOD: "its direction is not understood",
    SphereReason.STRIKES: "it may strike the ground or a wall",
}
_RELEASE_FACTS = (
    "extent",
    "whole_location",
    "outer_zone",
    "negligible_zone",
    "shape_margin",
    "contained",
    "way_back",
    "grade",
    "regions",
)


class _TableRegion(NamedTuple):
    """One region from a table of distances."""

    zone: str
    solid: Solid | None
    fills: bool
    is_above_pit: bool


class _Gap(NamedTuple):
    """Why a zone is missing from the drawing, and the most severe zone that it may be."""

    why: str
    worst: str


def survey(result: Result) -> Site:
    return _Survey(result).site


def _rows(result: Result, kind: str, names: tuple[str, ...], **more: list[Any]) -> Iterator[Facts]:
    columns = {name: result.values(kind, name) for name in names} | more
    columns |= {"id": result.ids(kind), "zone": result.zones(kind), "label": result.zone_labels(kind)}
    columns["rating"] = result.ratings(kind)
    return (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))


class _Survey:
    def __init__(self, result: Result) -> None:
        self.result, self.site = result, Site([], [], [], outcomes=result.scale)
        self.geometry = Places(result.site_facts)
        self.places: dict[str, Place] = {}
        statuses = result.evaluation.column(Key("location", "zone")).status.tolist()
        locations = list(_rows(result, "location", ("filling_zone", "height"), status=statuses))
        self.indoors = {facts["id"] for facts, is_room in zip(locations, self.geometry.is_room, strict=True) if is_room}
        self.zones_in: dict[str, set[str]] = {facts["id"]: set() for facts in locations}
        for row, facts in enumerate(locations):
            self._add_place(row, facts)
        for kind, regions in release_regions(result, self.geometry):
            releases = self._releases(kind, regions)
            for facts, parts in self._by_opening(releases) if kind == "passage" else ((row, [row]) for row in releases):
                self._add_release("opening" if kind == "passage" else kind, facts, parts)
        for facts in locations:
            self._add_zone_of_location(facts)
        if not follows_passages(result.pack):
            self._doubt_pits({facts["id"]: facts for facts in locations})
        for place in self.site.places:
            if place.doubts:
                place.caption = "In doubt" if place.caption == result.scale.label(NON_HAZARDOUS) else place.caption
                place.caption += ", see notes"
        self._add_devices()

    def _note(self, facts: Facts, text: str, is_gap: bool = False, is_omission: bool = True) -> None:
        verdict = ", ".join(part for part in (facts["label"], facts.get("extent_label", "").strip("?+ ")) if part)
        verdict = f"way back, {verdict}" if facts.get("way_back") else verdict
        note = Note(facts["id"], verdict, text, is_gap, is_omission)
        # The passages of one opening may all give the same note.
        if note not in self.site.notes[-6:]:
            self.site.notes.append(note)

    def _add_place(self, row: int, facts: Facts) -> None:
        geometry, is_room = self.geometry, facts["id"] in self.indoors
        if not geometry.is_placed[row]:
            if is_room:
                self._note(facts, "Room not drawn, for want of x, y, length or width")
            return
        if is_room and math.isinf(geometry.top[row]):
            self._note(facts, "Room on the plan only, for want of a height")
        caption = f"{facts['label']} {facts['rating']}" if facts["zone"] in HAZARDOUS else facts["label"]
        floor, top = float(geometry.floor[row]), float(geometry.top[row])
        place = Place(facts["id"], is_room, geometry.outlines[row], floor, top, caption)
        self.places[place.id] = place
        self.site.places.append(place)

    def _add_zone_of_location(self, facts: Facts) -> None:
        """Adds the zone that a location has as a whole, as opposed to the zones of the releases in it."""
        zone, place = facts["filling_zone"], self.places.get(facts["id"])
        if Key("location", "filling_zone") not in self.result.pack.rules:
            is_own = facts["zone"] not in self.zones_in[facts["id"]] or facts["status"] >= Status.GIVEN
            zone = facts["zone"] if is_own else None
        elif facts["zone"] in _UNCLASSIFIED and facts["zone"] not in self.zones_in[facts["id"]]:
            zone = facts["zone"]
        if zone in (None, NON_HAZARDOUS):
            return
        if zone in _UNCLASSIFIED:
            self._note(facts, _UNCLASSIFIED[zone], is_gap=True)
            if place:
                place.doubts.add(HAZARDOUS[0])
        elif place:
            place.zones.add(zone)
        else:
            self._note(facts, _NO_LOCATION, is_gap=True)

    def _doubt_pits(self, locations: dict[str, Facts]) -> None:
        """Marks each pit under a low zone as doubtful, as the rules of the earliest records let no gas into pits."""
        pits = [room for room in self.site.rooms(PLAN) if room.floor < 0 and room.top < WALL]
        for release, pit in product(self.site.releases, pits):
            solid, zone = release.solid, release.zone
            is_over = isinstance(solid, Cylinder) and not release.room and solid.outline(PLAN).intersects(pit.footprint)
            if is_over and not any(known <= zone for known in pit.zones | pit.doubts):
                pit.doubts.add(zone)
                self._note(locations[pit.id], f"Pit under a low zone {zone}; gas may collect in it", is_gap=True)

    def _releases(self, kind: str, regions: Regions) -> list[Facts]:
        """The facts of each release, with its position and the solids of its regions."""
        result, rows = self.result, np.arange(self.result.evaluation.size(kind))
        locations, (x, y, z) = result.site_facts.references(kind, "location"), position(result.site_facts, kind, rows)
        is_calculated = ~has_table_distances(result.site_facts, kind, regions.release)
        z[regions.release[is_calculated]] = regions.z[is_calculated]
        is_elsewhere, placed = np.zeros(len(rows), np.bool_), np.flatnonzero(~np.isnan(x))
        is_elsewhere[placed] = self.geometry.is_elsewhere(locations[placed], x[placed], y[placed], z[placed])
        # A surrounding zone is a key of `solids` even where it has no solid.
        solids: list[dict[str, Solid | None]] = [{} for _ in rows]
        table_regions: list[list[_TableRegion]] = [[] for _ in rows]
        hazardous = {at: zone for at, zone in enumerate(result.site_facts.choices(kind, "zone")) if zone in HAZARDOUS}
        for at, (row, solid) in enumerate(zip(regions.release.tolist(), solids_of(regions), strict=True)):
            if not is_calculated[at] and (zone := hazardous.get(regions.zone[at])):
                region = _TableRegion(zone, solid, bool(regions.fills[at]), regions.side[at] == Side.ABOVE_PIT)
                table_regions[row].append(region)
            else:
                solids[row]["outer" if regions.is_outer[at] else "inner"] = solid
        unaimed = np.zeros(len(rows), np.intp)
        np.maximum.at(unaimed, regions.release, regions.unaimed)
        more: dict[str, list[Any]] = {
            "at": list(zip(x.tolist(), y.tolist(), z.tolist(), strict=True)),
            "location": result.texts(kind, "location"),
            "extent_label": result.extent_labels(kind),
            "fill_status": result.evaluation.column(Key(kind, "whole_location")).status.tolist(),
            "is_elsewhere": is_elsewhere.tolist(),
            "solids": solids,
            "table_regions": table_regions,
            "unaimed": unaimed.tolist(),
        }
        return list(_rows(result, kind, _RELEASE_FACTS, **more))

    def _by_opening(self, passages: list[Facts]) -> Iterator[tuple[Facts, list[Facts]]]:
        """Each opening with its passages. The passage whose zone the opening shows comes first."""
        result = self.result
        parts: dict[str, list[Facts]] = defaultdict(list)
        openings, zones = result.texts("passage", "whole_opening"), result.values("passage", "carried_zone")
        for facts, opening, zone in zip(passages, openings, zones, strict=True):
            parts[opening].append({**facts, "id": opening, "carried_zone": zone})
        labels = result.extent_labels("opening")
        for facts in _rows(result, "opening", (*_RELEASE_FACTS, "carried_zone"), extent_label=labels):
            own = parts[facts["id"]]
            own.sort(key=lambda part: (bool(part["way_back"]), part["carried_zone"] != facts["carried_zone"]))
            yield facts, own

    def _add_release(self, kind: str, facts: Facts, parts: list[Facts]) -> None:
        """`parts` are an opening's passages, or just the source itself."""
        drawn: list[Release] = []
        gaps = [gap for part in parts for gap in self._draw_part(kind, part, drawn)]
        release, *others = drawn
        # The caption counts only the regions on the release's own side of the wall.
        release.others = [other for other in others if other.solid and other.room is release.room]
        release.is_open, release.caption = bool(gaps), caption_of(facts, release, self.result.scale)
        release.others = [other for other in others if other.solid]
        if back := [part for part in parts if part["way_back"] and part["zone"] in HAZARDOUS]:
            worst = self.result.scale.short(min(part["zone"] for part in back))
            release.caption = ", ".join(filter(None, (release.caption, f"back {worst}")))
        if not math.isnan(release.at[0]):
            self.site.releases.append(release)
            if math.isnan(release.at[2]):
                self._note(facts, "On the plan only, for want of an elevation")
        elif release.others:
            # A region shaped by a room or pit is drawn even if its source has no position. The tag goes beside it.
            self.site.releases.append(replace(release, at=release.others[0].at))
            self._note(facts, "Position is nominal, for want of coordinates", is_omission=False)
        elif not any(gap.why == _NO_COORDINATES for gap in gaps):
            self._note(facts, "Position not marked, for want of coordinates")

    def _draw_part(self, kind: str, facts: Facts, drawn: list[Release]) -> list[_Gap]:
        """Adds the release to `drawn`, and then a copy of it for each further region."""
        place = self.places.get(facts["location"])
        self.zones_in[facts["location"]].add(facts["zone"])
        release = Release(facts["id"], kind, facts["at"], facts["zone"], place if place and place.is_room else None)
        drawn.append(release)
        if facts["table_regions"]:
            gaps = list(self._draw_table_regions(release, facts, place, drawn))
        else:
            gaps = list(self._draw_calculated(release, facts, place))
        if solid := facts["solids"].get("outer"):
            drawn.append(replace(release, zone=facts["outer_zone"], solid=solid, others=[]))
        elif "outer" in facts["solids"]:
            gaps.append(_Gap(_NO_OUTER_EXTENT, facts["outer_zone"]))
        for gap in gaps:
            self._note(facts, gap.why, is_gap=True)
            if release.room:
                release.room.doubts.add(gap.worst)
        return gaps

    def _draw_table_regions(
        self, release: Release, facts: Facts, place: Place | None, drawn: list[Release]
    ) -> Iterator[_Gap]:
        """Each region either fills its location or is added to `drawn`."""
        for zone, solid, fills, is_above_pit in facts["table_regions"]:
            if fills and place:
                place.zones.add(zone)
            elif fills:
                yield _Gap(_NO_LOCATION, zone)
            elif solid is None:
                yield _Gap(_NO_COORDINATES if math.isnan(release.at[0]) else _NO_EXTENT, zone)
            else:
                room = self._room_above(facts["location"]) if is_above_pit else release.room
                drawn.append(replace(release, zone=zone, solid=solid, at=solid.centre, room=room, others=[]))
        if facts["is_elsewhere"]:
            yield _Gap("Its coordinates do not lie in its location; check them", release.zone)
        if facts["location"] in self.indoors and not place:
            self._note(facts, _NO_WALLS, is_omission=False)

    def _room_above(self, pit: str) -> Place | None:
        ids = self.result.ids("location")
        above = int(self.geometry.above(np.array([ids.index(pit)]))[0])
        return self.places.get(ids[above]) if above >= 0 else None

    def _draw_calculated(self, release: Release, facts: Facts, place: Place | None) -> Iterator[_Gap]:
        """Gives the release its solid or fills its room."""
        zone = release.zone
        if zone in _UNCLASSIFIED:
            yield _Gap(_UNCLASSIFIED[zone], HAZARDOUS[0])
        elif zone not in HAZARDOUS or facts["contained"]:
            return
        elif facts["whole_location"] and place:
            place.zones.add(zone)
        elif facts["whole_location"]:
            yield _Gap(_NO_LOCATION, zone)
        elif not facts["extent"]:
            yield _Gap(_NO_EXTENT, zone)
        elif math.isnan(release.at[0]):
            yield _Gap(_NO_COORDINATES, zone)
        else:
            if release.room and facts["fill_status"] == Status.UNKNOWN:
                yield _Gap("Zone may fill its room; that is undetermined", zone)
            if facts["is_elsewhere"] and release.room:
                yield _Gap("Coordinates lie outside its room; check them", zone)
            elif facts["is_elsewhere"]:
                for room in self.site.rooms(PLAN):
                    room.doubts.update([zone] * room.footprint.intersects(shapely.Point(release.at[:2])))
                yield _Gap("Outdoors by the study, yet its coordinates lie in a room; check them", zone)
            if facts["location"] in self.indoors and not place:
                self._note(facts, _NO_WALLS, is_omission=False)
            if facts["unaimed"]:
                self._note(facts, f"Jet drawn as a full sphere, as {_UNAIMED[facts['unaimed']]}", is_omission=False)
            release.solid = facts["solids"]["inner"]

    def _add_devices(self) -> None:
        result = self.result
        if not result.ids("device"):
            return
        verdicts = {check.subject: check.verdict for check in result.equipment if check.kind == "device"}
        x, y, z = (axis.tolist() for axis in position(result.site_facts, "device", np.arange(len(verdicts))))
        for (id, verdict), *at in zip(verdicts.items(), x, y, z, strict=True):
            if not math.isnan(at[0]):
                self.site.devices.append(Device(id, (at[0], at[1], at[2]), verdict))
            elif verdict == UNSUITABLE:
                self.site.notes.append(Note(id, verdict, "Device not marked, for want of coordinates", False, True))
