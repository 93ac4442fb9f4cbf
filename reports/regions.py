"""The solids that the zones fill, as plain data. Lengths are in metres."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..kb.geometry.places import Places
from ..kb.geometry.region_table import Regions, Shape
from ..kb.geometry.regions import regions_of
from .result import HAZARDOUS, Result, follows_passages

_DIMENSIONS = {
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
    listed = []
    for kind, regions in release_regions(result, Places(result.site_facts)):
        scale, locations = result.site_facts.choices(kind, "zone"), result.ids("location")
        regions = regions[np.isin(regions.zone, [scale.index(it) for it in HAZARDOUS])]
        regions = regions[np.argsort(regions.release, kind="stable")]
        ids, listed_kind = (
            (result.texts(kind, "whole_opening"), "opening") if kind == "passage" else (result.ids(kind), kind)
        )
        names = (
            "release",
            "location",
            "zone",
            "fills",
            "shape",
            "x",
            "y",
            "z",
            "radius",
            "bottom",
            "top",
            "axis",
            "near_radius",
            "far_radius",
        )
        of = {name: getattr(regions, name).tolist() for name in names}
        shapes = [shape.name.lower() for shape in Shape]
        for at, row in enumerate(of["release"]):
            shape = "room" if of["fills"][at] else shapes[of["shape"][at]]
            line = {
                "kind": listed_kind,
                "subject": ids[row],
                "location": locations[of["location"][at]],
                "zone": scale[int(of["zone"][at])],
                "shape": shape,
            }
            if result.scale.is_own and (outcome := result.scale.outcome(line["zone"])):
                line[result.scale.name] = outcome.value
            for name, field in (("x", "x"), ("y", "y"), ("elevation", "z"), *_DIMENSIONS[shape].items()):
                if (value := of[field][at]) == value:
                    line[name] = value
            listed.append(line)
    return listed
