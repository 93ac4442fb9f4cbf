"""Writes sheets as DXF. Model space is in metres, with the plan at the study's coordinates and the rest below it."""

import io
import math
import re
from collections import OrderedDict
from collections.abc import Sequence
from typing import Any

from ezdxf import colors, options, units  # type: ignore[attr-defined]
from ezdxf.document import Drawing
from ezdxf.entities.polygon import DXFPolygon
from ezdxf.filemanagement import new
from ezdxf.lldxf import const

from zonetrace.kb.vocabulary.outcomes import Scale

from .primitives import (
    DOT,
    HATCH_PITCH,
    PAPER,
    PENS,
    SYMBOLS,
    Area,
    Backdrop,
    Figure,
    Line,
    Page,
    Point,
    Primitive,
    Symbol,
    Text,
    layer_name,
    legible,
    pens_for,
)
from .underlay_dxf import add_plan
from .zone_areas import polygons_of

_STYLE = "ZONETRACE"
_CAPITAL_HEIGHT = 0.66
"""As a fraction of the font size. CAD sizes text by the height of its capitals."""
_BOTTOM_ATTACHMENT = {
    "start": const.MTEXT_BOTTOM_LEFT,
    "middle": const.MTEXT_BOTTOM_CENTER,
    "end": const.MTEXT_BOTTOM_RIGHT,
}
_GAP = 15.0
_RING_SIDE = 0.8

Stroke = tuple[float, Point, Point, tuple[float, ...]]
"""A family of parallel hatch lines: the angle, a point on one line, the step to the next line, and the dashes."""
_STEP = HATCH_PITCH / math.sqrt(2)
_RISING: Stroke = (45, (0, 0), (-_STEP, _STEP), ())
_DASHES = (_RING_SIDE, _RING_SIDE - HATCH_PITCH)
_HATCHES: dict[str, list[Stroke]] = {
    # Patterns are made of straight lines, so the rings are square.
    "rings": [
        *((0, (0, side), (0, HATCH_PITCH), _DASHES) for side in (0, _RING_SIDE)),
        *((90, (side, 0), (HATCH_PITCH, 0), _DASHES) for side in (0, _RING_SIDE)),
    ],
    "crossed": [_RISING, (135, (0, 0), (_STEP, _STEP), ())],
    "diagonal": [_RISING],
    "broken": [(0, (0, 0), (0, HATCH_PITCH), (HATCH_PITCH - 0.8, -0.8))],
}


def dxf_of(pages: Sequence[Page]) -> bytes:
    """The same pages give the same bytes: the file holds no time and no random id."""
    before, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        document = _drawing_of(pages)
        # ezdxf adds the classes in the order of a set, which differs from one run to the next.
        document.classes.add_required_classes(document.dxfversion)
        document.classes.classes = OrderedDict(sorted(document.classes.classes.items()))
        document.write(stream := io.StringIO())
    finally:
        options.write_fixed_meta_data_for_testing = before
    return document.encode(stream.getvalue())


def _drawing_of(pages: Sequence[Page]) -> Drawing:
    document = new("R2013", units=units.M)
    document.header["$LWDISPLAY"] = 1
    document.header["$PSLTSCALE"] = 0
    document.styles.add(_STYLE, font="consola.ttf")
    document.objects.set_wipeout_variables(frame=0)
    _add_symbols(document)
    boxes: list[tuple[float, float, float]] = []
    for number, page in enumerate(pages, 1):
        metres = page.scale / 1000 if page.scale else boxes[0][2] if boxes else 0.1
        if boxes:
            left, bottom = boxes[0][0], boxes[-1][1] - (PAPER[1] + _GAP) * metres
        else:
            left, bottom = (-side * metres for side in page.figures[0].origin)
        boxes.append((left, bottom, metres))
        for figure in page.figures:
            _Writer(document, figure, (left, bottom), metres, page.outcomes).write()
        _add_layout(document, f"{number} {page.title.replace(',', '')}", (left, bottom), metres)
    document.layouts.delete("Layout1")
    left, bottom, metres = boxes[0]
    right = left + PAPER[0] * max(box[2] for box in boxes)
    document.modelspace().reset_extents((left, boxes[-1][1], 0), (right, bottom + PAPER[1] * metres, 0))
    document.set_modelspace_vport(PAPER[1] * metres, (left + PAPER[0] * metres / 2, bottom + PAPER[1] * metres / 2))
    return document


def _add_layout(document: Drawing, name: str, corner: Point, metres: float) -> None:
    """Adds a paper space that prints one sheet to scale. `metres` is the model's length for a millimetre of paper."""
    layout = document.layouts.new(name)
    layout.page_setup(size=PAPER, margins=(0, 0, 0, 0), units="mm")
    middle = PAPER[0] / 2, PAPER[1] / 2
    target = corner[0] + middle[0] * metres, corner[1] + middle[1] * metres
    layout.add_viewport(middle, PAPER, target, PAPER[1] * metres)


def _add_symbols(document: Drawing) -> None:
    for name, glyph in SYMBOLS.items():
        block = document.blocks.new(f"ZT_{name.upper()}")
        if glyph.corners:
            block.add_lwpolyline(glyph.corners, close=True)
        elif glyph.is_filled:
            half_circles = [(-DOT / 2, 0, 1), (DOT / 2, 0, 1)]
            block.add_lwpolyline(half_circles, "xyb", close=True, dxfattribs={"const_width": DOT})
        else:
            block.add_circle((0, 0), DOT)


def _escaped(text: str) -> str:
    """Escapes CAD's formatting codes. A code that has no escape is split by an empty group, {}."""
    text = re.sub(r"[\\{}]", r"\\\g<0>", legible(text)).replace("^", "^ ")
    return re.sub(r"(?<=%)(?=[%<])|(?<=\\)(?=[UuMm]\+)", "{}", text)


class _Writer:
    def __init__(self, document: Drawing, figure: Figure, corner: Point, metres: float, outcomes: Scale) -> None:
        self.outcomes, self.pens = outcomes, pens_for(outcomes)
        self.document, self.space, self.figure = document, document.modelspace(), figure
        self.zoom, self.millimetre = round(figure.zoom * metres, 12), metres * figure.pen_size
        self.shift = corner[0] + figure.origin[0] * metres, corner[1] + figure.origin[1] * metres
        self.is_furniture = figure.origin == (0, 0) and figure.zoom == 1

    def write(self) -> None:
        for primitive in self.figure.primitives:
            if isinstance(primitive, Backdrop):
                add_plan(self.document, primitive, _STYLE, _escaped)
            elif not isinstance(primitive, Area) or not primitive.geometry.is_empty:
                self._add(primitive, self._attributes(primitive.layer))

    def _at(self, point: Sequence[float]) -> Point:
        return self.shift[0] + point[0] * self.zoom, self.shift[1] + point[1] * self.zoom

    def _attributes(self, layer: str) -> dict[str, Any]:
        """Only the plan's layers have no prefix, so that the plan alone can be laid over a plot plan."""
        prefix = "ELEV_" if self.figure.is_elevation else "SHEET_" if self.is_furniture and layer != "SHEET" else ""
        pen, name = self.pens[layer], prefix + layer_name(layer, self.outcomes)
        if name not in self.document.layers:
            entry = self.document.layers.add(name, color=pen.cad_colour, lineweight=round(pen.weight * 100))
            if pen.cad_colour != colors.BLACK or pen != PENS[layer]:
                entry.rgb = colors.RGB.from_hex(pen.colour)
            if pen.dashes:
                if layer not in self.document.linetypes:
                    dashes = [-dash if n % 2 else dash for n, dash in enumerate(pen.dashes)]
                    self.document.linetypes.add(layer, [sum(pen.dashes), *dashes])
                entry.dxf.linetype = layer
        return {"layer": name, "ltscale": self.millimetre} if pen.dashes else {"layer": name}

    def _add(self, primitive: Primitive, attributes: dict[str, Any]) -> None:
        match primitive:
            case Area():
                self._add_area(primitive, attributes)
            case Line(_, points, is_filled):
                is_closed = len(points) > 2 and points[0] == points[-1]
                corners = [self._at(point) for point in (points[:-1] if is_closed else points)]
                if primitive.layer == "ROOMS":
                    attributes["const_width"] = PENS[primitive.layer].weight * self.millimetre
                self.space.add_lwpolyline(corners, close=is_closed, dxfattribs=attributes)
                if is_filled:
                    self.space.add_hatch(const.BYLAYER, attributes).paths.add_polyline_path(corners)
            case Symbol(_, at, name, size):
                reference = self.space.add_blockref(f"ZT_{name.upper()}", self._at(at), attributes)
                reference.set_scale(size * self.millimetre)
            case Text():
                self._add_text(primitive, attributes)

    def _add_text(self, text: Text, attributes: dict[str, Any]) -> None:
        (x, y), size = self._at(text.at), self.millimetre
        if text.is_masked:
            left, bottom, right, top = (side * size for side in text.mask())
            self.space.add_wipeout([(x + left, y + bottom), (x + right, y + top)], attributes)
        lettering = {
            "style": _STYLE,
            "char_height": text.size * _CAPITAL_HEIGHT * size,
            "insert": (x, y),
            "attachment_point": _BOTTOM_ATTACHMENT[text.anchor],
        }
        self.space.add_mtext(_escaped(text.text), attributes | lettering)

    def _add_area(self, area: Area, attributes: dict[str, Any]) -> None:
        for polygon in polygons_of(area.geometry):
            rings = [[self._at(point) for point in ring.coords[:-1]] for ring in (polygon.exterior, *polygon.interiors)]
            if hatch_name := PENS[area.layer].hatch:
                hatch = self.space.add_hatch(const.BYLAYER, attributes | {"lineweight": 13})
                self._set_pattern(hatch, hatch_name, rings[0][0])
                for n, ring in enumerate(rings):
                    flags = const.BOUNDARY_PATH_OUTERMOST if n else const.BOUNDARY_PATH_EXTERNAL
                    hatch.paths.add_polyline_path(ring, flags=flags)
            for ring in rings:
                self.space.add_lwpolyline(ring, close=True, dxfattribs=attributes)

    def _set_pattern(self, hatch: DXFPolygon, name: str, near: Point) -> None:
        """The pattern's origin is put near the hatched area, because CAD garbles a pattern far from its origin."""
        size = self.millimetre
        lines = [
            [angle, (near[0] + x * size, near[1] + y * size), (dx * size, dy * size), [dash * size for dash in dashes]]
            for angle, (x, y), (dx, dy), dashes in _HATCHES[name]
        ]
        hatch.set_pattern_fill(
            f"ZT_{name.upper()}", const.BYLAYER, pattern_type=const.HATCH_TYPE_CUSTOM, definition=lines
        )
