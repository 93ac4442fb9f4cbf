"""The solids that the zones fill, as plain data. Lengths are in metres."""

import sys
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..kb.geometry.places import Places
from ..kb.geometry.region_table import Regions, Shape
from ..kb.geometry.regions import regions_of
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
    """Of the sources, and of the gas that passes the openings."""
    for kind in ("source", "passage" if follows_passages(result.pack) else "opening"):
        with np.errstate(all="ignore"):
            yield kind, regions_of(result.site_facts, places, kind, np.arange(result.evaluation.size(kind)))


def regions_to_list(result: Result) -> list[dict[str, Any]]:
    listed: list[dict[str, Any]] = []
    for kind, regions in release_regions(result, Places(result.site_facts)):
        zones = result.site_facts.choices(kind, "zone")
        regions = regions[np.isin(regions.zone, [zones.index(it) for it in HAZARDOUS])]
        listed += _lines(result, kind, regions[np.argsort(regions.release, kind="stable")])
    return listed


def _lines(result: Result, kind: str, regions: Regions) -> list[dict[str, Any]]:
    def named(names: Sequence[str], rows: NDArray[Any]) -> list[str]:
        return [names[row] for row in rows.astype(np.intp).tolist()]

    zones, shapes = result.site_facts.choices(kind, "zone"), np.where(regions.fills, len(Shape), regions.shape)
    ids, kind = (result.texts(kind, "whole_opening"), "opening") if kind == "passage" else (result.ids(kind), kind)
    lines: list[dict[str, Any]] = [
        {"kind": kind, "subject": subject, "location": location, "zone": zone, "shape": shape}
        for subject, location, zone, shape in zip(
            named(ids, regions.release),
            named(result.ids("location"), regions.location),
            named(zones, regions.zone),
            named(_SHAPES, shapes),
            strict=True,
        )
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
