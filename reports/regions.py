"""The solids that the zones fill, as plain data. Lengths are in metres."""

import sys
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from zonetrace.kb.geometry.places import Places
from zonetrace.kb.geometry.region_table import Regions, Shape, Side
from zonetrace.kb.geometry.regions import regions_of

from .result import HAZARDOUS, Result, follows_passages

_SHAPES = (*(shape.name.lower() for shape in Shape), "room")
_POSITION = {"x": "x", "y": "y", "elevation": "z"}
_DIMENSIONS: dict[str, dict[str, str]] = {
    "room": {},
    "sphere": {"radius": "radius"},
    "cylinder": {"radius": "radius", "bottom": "bottom", "top": "top"},
    "jet": {"length": "radius", "direction": "axis", "near_radius": "near_radius", "far_radius": "far_radius"},
    "unbounded": {},
}


def release_regions(result: Result, places: Places) -> Iterator[tuple[str, Regions]]:
    """The regions of the sources, and those of the gas that passes the openings."""
    for kind in ("source", "passage" if follows_passages(result.pack) else "opening"):
        with np.errstate(all="ignore"):
            yield kind, regions_of(result.site_facts, places, kind, np.arange(result.evaluation.size(kind)))


class NamedRegions(NamedTuple):
    """The regions of one kind of release. Each list has one entry for each region."""

    kind: str
    regions: Regions
    subjects: list[str]
    locations: list[str | None]
    """A region round the mouth of a pit lies in the room above. None is the open air."""
    zones: list[str]


def hazardous_regions(result: Result) -> Iterator[NamedRegions]:
    """The regions come in the order of their releases. A passage is listed under its opening."""
    places = Places(result.site_facts)
    for kind, regions in release_regions(result, places):
        zones = result.site_facts.choices(kind, "zone")
        regions = regions[np.isin(regions.zone, [zones.index(zone) for zone in HAZARDOUS])]
        regions = regions[np.argsort(regions.release, kind="stable")]
        holders, is_above_pit = regions.location.copy(), regions.side == Side.ABOVE_PIT
        holders[is_above_pit] = places.above(holders[is_above_pit])
        is_passage = kind == "passage"
        yield NamedRegions(
            "opening" if is_passage else kind,
            regions,
            _named(result.texts(kind, "whole_opening") if is_passage else result.ids(kind), regions.release),
            _named([*result.ids("location"), None], holders),
            _named(zones, regions.zone),
        )


def _named(names: Sequence[Any], rows: NDArray[Any]) -> list[Any]:
    return [names[row] for row in rows.astype(np.intp).tolist()]


def regions_to_list(result: Result) -> list[dict[str, Any]]:
    return [line for named in hazardous_regions(result) for line in _lines(result, named)]


def _lines(result: Result, named: NamedRegions) -> list[dict[str, Any]]:
    kind, regions, subjects, locations, zones = named
    shapes = np.where(regions.fills, len(Shape), regions.shape)
    lines: list[dict[str, Any]] = [
        {"kind": kind, "subject": subject, "location": location, "zone": zone, "shape": shape}
        for subject, location, zone, shape in zip(subjects, locations, zones, _named(_SHAPES, shapes), strict=True)
    ]
    for line in lines if result.scale.is_own else ():
        if outcome := result.scale.outcome(line["zone"]):
            line[result.scale.name] = outcome.value
    for number, shape in enumerate(_SHAPES):
        rows = np.flatnonzero(shapes == number)
        for name, field in (_POSITION | _DIMENSIONS[shape]).items():
            # Rounding up an absurd extent can overflow, and JSON has no infinity.
            values = getattr(regions, field).clip(-sys.float_info.max, sys.float_info.max)
            stated = rows if field == "axis" else rows[~np.isnan(values[rows])]
            for row, value in zip(stated.tolist(), values[stated].tolist(), strict=True):
                lines[row][name] = value
    return lines
