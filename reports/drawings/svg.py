"""Writes sheets as SVG, one unit to the millimetre. Styles are attributes, so that a page's own cannot clash."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from xml.etree.ElementTree import Element

import numpy as np
import shapely
from numpy.typing import ArrayLike

from zonetrace.kb.vocabulary.outcomes import ZONES, Scale

from .markup import element, svg_root, svg_text
from .primitives import (
    DOT,
    HATCH_PITCH,
    PAPER,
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
from .underlay_svg import plan_element
from .zone_areas import polygons_of

_FONTS = "'DejaVu Sans Mono', Menlo, Consolas, 'Liberation Mono', monospace"
_GAP = 8.0
_TINT_OPACITY = 0.2
_MIDDLE = HATCH_PITCH / 2
# The content of each tile, and its angle. Lines stay off the tile's edges, where they would be clipped.
_HATCHES = {
    "rings": (element("circle", cx=_MIDDLE, cy=_MIDDLE, r=0.5), 45),
    "crossed": (element("path", d=f"M0 {_MIDDLE}H{HATCH_PITCH}M{_MIDDLE} 0V{HATCH_PITCH}"), 45),
    "diagonal": (element("path", d=f"M{_MIDDLE} 0V{HATCH_PITCH}"), 45),
    "broken": (element("path", d=f"M0.4 {_MIDDLE}H{HATCH_PITCH - 0.4}", stroke_width=0.35), 0),
}
_TILE = {"width": HATCH_PITCH, "height": HATCH_PITCH, "patternUnits": "userSpaceOnUse"}


def svg_of(pages: Sequence[Page], name: str, title: str) -> str:
    """The pages one below the other. `name` starts every id, so that several drawings can share a document."""
    width, height = size = f"{PAPER[0]:g}", f"{(PAPER[1] + _GAP) * len(pages) - _GAP:g}"
    parts = [
        element("title", legible(title)),
        element("defs", *_patterns(name, pages[0].outcomes if pages else ZONES)),
        element("rect", width=width, height=height, fill="#fff"),
    ]
    for number, page in enumerate(pages):
        has_plan = any(isinstance(primitive, Backdrop) for figure in page.figures for primitive in figure.primitives)
        layers = (layer for figure in page.figures for layer in _Writer(figure, name, has_plan, page.outcomes).layers())
        parts.append(element("g", *layers, transform=f"translate(0 {number * (PAPER[1] + _GAP):g})"))
    style = {"font_family": _FONTS, "fill": "none", "stroke_linejoin": "round"}
    return svg_text(svg_root(size, *parts, width=f"{width}mm", height=f"{height}mm", role="img", **style))


def _patterns(name: str, outcomes: Scale) -> Iterator[Element]:
    for pen in (pen for pen in pens_for(outcomes).values() if pen.hatch):
        strokes, angle = _HATCHES[pen.hatch]
        group = element("g", strokes, fill="none", stroke=pen.colour, stroke_width=0.18)
        yield element("pattern", group, id=f"{name}-{pen.hatch}", **_TILE, patternTransform=f"rotate({angle})")


def _translucent(tint: str) -> dict[str, object]:
    """The fill that gives the same tint on white paper, and lets a plot plan show through."""
    deeper = bytes(max(round(255 - (255 - channel) / _TINT_OPACITY), 0) for channel in bytes.fromhex(tint[1:]))
    return {"fill": f"#{deeper.hex()}", "fill_opacity": _TINT_OPACITY}


class _Writer:
    """Converts coordinates to the paper itself, since viewers use single precision, too coarse for a survey grid."""

    def __init__(self, figure: Figure, name: str, has_plan: bool, outcomes: Scale) -> None:
        self.outcomes, self.pens = outcomes, pens_for(outcomes)
        self.figure, self.name, self.has_plan = figure, name, has_plan

    def layers(self) -> Iterator[Element]:
        for layer, primitives in groupby(self.figure.primitives, lambda primitive: primitive.layer):
            if shapes := [shape for primitive in primitives for shape in self._elements(primitive)]:
                pen, name = self.pens[layer], layer_name(layer, self.outcomes)
                style = {"stroke_width": pen.weight, "stroke_dasharray": " ".join(map(str, pen.dashes)) or None}
                yield element("g", *shapes, data_layer=name, stroke=pen.colour, **style)

    def _on_paper(self, at: Sequence[float]) -> Point:
        zoom, (x, y) = self.figure.zoom, self.figure.origin
        return x + at[0] * zoom, PAPER[1] - y - at[1] * zoom

    def _path(self, points: ArrayLike) -> str:
        zoom, (x, y) = self.figure.zoom, self.figure.origin
        numbers = (np.asarray(points) * (zoom, -zoom) + (x, PAPER[1] - y)).ravel().tolist()
        return "M" + ("%.2f,%.2f " * (len(numbers) // 2) % tuple(numbers)).rstrip()

    def _elements(self, primitive: Primitive) -> Iterator[Element]:
        pen = self.pens[primitive.layer]
        match primitive:
            case Area(_, geometry):
                rings = shapely.get_rings(np.array(polygons_of(geometry), object))
                if path := "".join(self._path(shapely.get_coordinates(ring)[:-1]) + "Z" for ring in rings):
                    if pen.tint:
                        tint = _translucent(pen.tint) if self.has_plan else {"fill": pen.tint}
                        yield element("path", d=path, fill_rule="evenodd", **tint, stroke="none")
                    hatch = f"url(#{self.name}-{pen.hatch})" if pen.hatch else None
                    yield element("path", d=path, fill_rule="evenodd", fill=hatch)
            case Line(_, points, is_filled):
                yield element("path", d=self._path(points), fill=pen.colour if is_filled else None)
            case Symbol(_, at, name, size):
                (x, y), glyph = self._on_paper(at), SYMBOLS[name]
                fill = pen.colour if glyph.is_filled else "#fff"
                if corners := " ".join(f"{x + dx * size:.2f},{y - dy * size:.2f}" for dx, dy in glyph.corners):
                    yield element("path", d=f"M{corners}Z", fill=fill)
                else:
                    yield element("circle", cx=f"{x:.2f}", cy=f"{y:.2f}", r=f"{DOT * size:.2g}", fill=fill)
            case Text():
                yield from self._text(primitive, pen.colour)
            case Backdrop(_, _, content, window):
                yield plan_element(content, window, self.figure.zoom, self._on_paper((window[0], window[3])))

    def _text(self, text: Text, colour: str) -> Iterator[Element]:
        x, y = self._on_paper(text.at)
        if text.is_masked:
            left, bottom, right, top = text.mask()
            size = {"width": f"{right - left:.2f}", "height": f"{top - bottom:.2f}"}
            yield element("rect", x=f"{x + left:.2f}", y=f"{y - top:.2f}", **size, fill="#fff", stroke="none")
        style = {
            "font_size": f"{text.size:.3g}",
            "text_anchor": None if text.anchor == "start" else text.anchor,
            "font_weight": "bold" if text.is_bold else None,
            "xml:space": "preserve" if "  " in text.text else None,
        }
        yield element("text", legible(text.text), x=f"{x:.2f}", y=f"{y:.2f}", fill=colour, stroke="none", **style)
