"""The plot plan of the example LPG depot, in millimetres, as an owner's drawing office might send it."""

import math

from . import ROOT

_LAYERS = {"FENCE": 3, "ROADS": 8, "PLANT": 4, "CIVIL": 2, "BUILDINGS": 7, "TEXT": 7}
_SHED_CORNER, _SHED_TURN = (8, 12), 15


def _tags(*pairs):
    return "".join(f"{code}\n{value}\n" for code, value in pairs)


def _point(at, code=10):
    return (code, round(at[0] * 1000)), (code + 10, round(at[1] * 1000))


def _polyline(layer, *corners, closed=False):
    """A third number in a corner is the bulge of the side that starts there."""
    vertices = (_tags((0, "VERTEX"), (8, layer), *_point(at), *((42, bulge) for bulge in at[2:])) for at in corners)
    start = _tags((0, "POLYLINE"), (8, layer), (66, 1), *_point((0, 0)), (70, int(closed)))
    return start + "".join(vertices) + _tags((0, "SEQEND"))


def _box(layer, left, bottom, right, top):
    return _polyline(layer, (left, bottom), (right, bottom), (right, top), (left, top), closed=True)


def _label(text, at, turn=0):
    return _tags((0, "TEXT"), (8, "TEXT"), *_point(at), (40, 600), (1, text), (50, turn))


def _in_shed(along, across):
    cos, sin = math.cos(math.radians(_SHED_TURN)), math.sin(math.radians(_SHED_TURN))
    return _SHED_CORNER[0] + along * cos - across * sin, _SHED_CORNER[1] + along * sin + across * cos


def _section(name, *content):
    return _tags((0, "SECTION"), (2, name)) + "".join(content) + _tags((0, "ENDSEC"))


def files():
    # Written tag by tag: ezdxf would add the time of day, and ten times as much in tables that nothing uses.
    layers = (_tags((0, "LAYER"), (2, name), (70, 0), (62, pen), (6, "CONTINUOUS")) for name, pen in _LAYERS.items())
    drawing = [
        _section("HEADER", _tags((9, "$ACADVER"), (1, "AC1009"), (9, "$INSUNITS"), (70, 4))),
        _section("TABLES", _tags((0, "TABLE"), (2, "LAYER"), (70, len(_LAYERS))), *layers, _tags((0, "ENDTAB"))),
        _section(
            "BLOCKS",
            _tags((0, "BLOCK"), (8, "0"), (2, "VESSEL"), (70, 0), *_point((0, 0))),
            _polyline("0", (-5.5, -1.5), (5.5, -1.5, 1), (5.5, 1.5), (-5.5, 1.5, 1), closed=True),
            *(_box("0", x - 0.25, -1.7, x + 0.25, 1.7) for x in (-4, 4)),
            _tags((0, "ENDBLK")),
        ),
        _section(
            "ENTITIES",
            _polyline("FENCE", (60, 0), (70, 0), (70, 45), (0, 45), (0, 0), (52, 0)),
            _polyline("FENCE", (52, 0), (55.8, -1.2)),
            _polyline("FENCE", (60, 0), (56.2, -1.2)),
            _polyline("ROADS", (52, 0), (52, 2), (2, 2), (2, 9), (68, 9), (68, 2), (60, 2), (60, 0)),
            _box("ROADS", 32, 9, 50, 15),
            *(_tags((0, "INSERT"), (8, "PLANT"), (2, "VESSEL"), *_point((17, y))) for y in (34, 27)),
            _box("CIVIL", 28.5, 27, 31.5, 29),
            _box("CIVIL", 33, 24, 35, 26),
            _box("BUILDINGS", 52, 30, 62, 36),
            _polyline("BUILDINGS", *(_in_shed(*at) for at in ((0, 0), (10, 0), (10, 6), (0, 6))), closed=True),
            _label("LPG VESSEL 1", (14, 33)),
            _label("LPG VESSEL 2", (14, 26)),
            _label("PUMPS", (27.5, 26)),
            _label("DRAIN PIT", (32, 22.9)),
            _label("CONTROL ROOM", (54, 36.5)),
            _label("CYLINDER FILLING", _in_shed(1, -1.2), _SHED_TURN),
            _label("TANKER BAY", (32.5, 9.6)),
            _label("ROAD", (20, 5.2)),
            _label("GATE", (55, 0.5)),
        ),
        _tags((0, "EOF")),
    ]
    return {ROOT / "examples" / "lpg-depot-plan.dxf": "".join(drawing)}
