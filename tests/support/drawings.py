"""Small studies to draw, and the drawings read back from their files."""

import io
import re
from xml.etree import ElementTree

import ezdxf
import shapely

from zonetrace.reports.drawings import dxf_file

from support import classified
from support.plants import METHANE, YARD, leak

SVG = "{http://www.w3.org/2000/svg}"
SUBSTANCES = {"gas": METHANE, "vapour": {"molar_mass": "86 kg/kmol", "lfl": "1 %"}}


def _in_metres(**lengths):
    return {name: f"{value} m" for name, value in lengths.items() if value is not None}


def source(x=None, y=None, z=None, extent=None, **more):
    """Of medium dilution in the yard, so that a secondary grade gives zone 2, and so on."""
    return leak(**{"release_rate": "5 g/s", **_in_metres(x=x, y=y, elevation=z, extent=extent), **more})


def room(x=None, y=None, length=10, width=8, height=4, **more):
    ventilation = {"air_flow": "20 m3/s", "air_velocity": "0.5 m/s", "availability": "good", "mixing_factor": 1}
    return {"type": "indoor", **_in_metres(x=x, y=y, length=length, width=width, height=height), **ventilation, **more}


def result_of(sources, rooms=None, openings=None, standard="iec-2015", engine="numpy", **header):
    locations = {"yard": YARD, **(rooms or {})}
    study = {"substances": SUBSTANCES, "locations": locations, "sources": sources, "openings": openings or {}}
    return classified({"format": 1, **header, **study}, standard, engine).result


def dxf_of(result):
    return ezdxf.read(io.StringIO(dxf_file(result, "c0ffee").decode()))


def hatched(document, layer):
    """What a layer's hatches cover, in model space."""
    rings = (
        [[vertex[:2] for vertex in path.vertices] for path in hatch.paths]
        for hatch in document.modelspace().query(f"HATCH[layer=='{layer}']")
    )
    return shapely.union_all([shapely.Polygon(outer, holes) for outer, *holes in rings])


def svg_texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def svg_layer(svg, layer):
    groups = ElementTree.fromstring(svg).iter(f"{SVG}g")
    return [element for group in groups if group.get("data-layer") == layer for element in group]


def points_of(path):
    return [(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+),(-?[\d.]+)", path.get("d"))]
