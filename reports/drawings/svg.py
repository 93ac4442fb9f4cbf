"""Writes sheets as SVG, one unit to the millimetre. Styles are attributes, so that a page's own cannot clash."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby

import numpy as np
import shapely
from numpy.typing import ArrayLike

from zonetrace.kb.vocabulary.outcomes import ZONES, Scale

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
from .underlay_svg import plan_elements
from .zone_areas import polygons_of

_FONTS = "'DejaVu Sans Mono', Menlo, Consolas, 'Liberation Mono', monospace"
_GAP = 8.0
_TINT_OPACITY = 0.2
_P = HATCH_PITCH
# Each with the angle by which its tile is turned. Lines stay off the tile's edges, where they would be clipped.
_HATCHES = {
    "rings": (f'<circle cx="{_P / 2}" cy="{_P / 2}" r="0.5"/>', 45),
    "crossed": (f'<path d="M0 {_P / 2}H{_P}M{_P / 2} 0V{_P}"/>', 45),
    "diagonal": (f'<path d="M{_P / 2} 0V{_P}"/>', 45),
    "broken": (f'<path d="M0.4 {_P / 2}H{_P - 0.4}" stroke-width="0.35"/>', 0),
}


def svg_of(pages: Sequence[Page], name: str, title: str) -> str:
    """The pages one below the other. `name` keeps its ids apart from those of other drawings in a document."""
    width, height = PAPER[0], (PAPER[1] + _GAP) * len(pages) - _GAP
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
        f'viewBox="0 0 {width:g} {height:g}" role="img" font-family="{_FONTS}" fill="none" stroke-linejoin="round">',
        f"<title>{escape(legible(title))}</title>",
        f"<defs>{''.join(_patterns(name, pages[0].outcomes if pages else ZONES))}</defs>",
        f'<rect width="{width:g}" height="{height:g}" fill="#fff"/>',
    ]
    for number, page in enumerate(pages):
        lines.append(f'<g transform="translate(0 {number * (PAPER[1] + _GAP):g})">')
        has_plan = any(isinstance(primitive, Backdrop) for figure in page.figures for primitive in figure.primitives)
        for figure in page.figures:
            lines += _Writer(figure, name, has_plan, page.outcomes).lines()
        lines.append("</g>")
    return "\n".join([*lines, "</svg>", ""])


def _patterns(name: str, outcomes: Scale) -> Iterator[str]:
    for pen in (pen for pen in pens_for(outcomes).values() if pen.hatch):
        strokes, turn = _HATCHES[pen.hatch]
        yield (
            f'<pattern id="{name}-{pen.hatch}" width="{_P}" height="{_P}" patternUnits="userSpaceOnUse" '
            f'patternTransform="rotate({turn})">'
            f'<g fill="none" stroke="{pen.colour}" stroke-width="0.18">{strokes}</g></pattern>'
        )


def _translucent(tint: str) -> str:
    """The fill that gives the same tint on white paper, and lets a plot plan show through."""
    deeper = bytes(max(round(255 - (255 - it) / _TINT_OPACITY), 0) for it in bytes.fromhex(tint[1:]))
    return f'fill="#{deeper.hex()}" fill-opacity="{_TINT_OPACITY}"'


class _Writer:
    """Coordinates are brought onto the paper here: viewers work in single precision, too coarse for a survey grid."""

    def __init__(self, figure: Figure, name: str, has_plan: bool, outcomes: Scale) -> None:
        self.outcomes, self.pens = outcomes, pens_for(outcomes)
        self.figure, self.name, self.has_plan = figure, name, has_plan

    def lines(self) -> Iterator[str]:
        for layer, primitives in groupby(self.figure.primitives, lambda primitive: primitive.layer):
            pen = self.pens[layer]
            dashes = f' stroke-dasharray="{" ".join(map(str, pen.dashes))}"' if pen.dashes else ""
            if elements := [element for primitive in primitives for element in self._elements(primitive)]:
                name = layer_name(layer, self.outcomes)
                yield f'<g data-layer="{name}" stroke="{pen.colour}" stroke-width="{pen.weight}"{dashes}>'
                yield from elements
                yield "</g>"

    def _on_paper(self, at: Sequence[float]) -> Point:
        zoom, (x, y) = self.figure.zoom, self.figure.origin
        return x + at[0] * zoom, PAPER[1] - y - at[1] * zoom

    def _path(self, points: ArrayLike) -> str:
        zoom, (x, y) = self.figure.zoom, self.figure.origin
        numbers = (np.asarray(points) * (zoom, -zoom) + (x, PAPER[1] - y)).ravel().tolist()
        return "M" + ("%.2f,%.2f " * (len(numbers) // 2) % tuple(numbers)).rstrip()

    def _elements(self, primitive: Primitive) -> Iterator[str]:
        pen = self.pens[primitive.layer]
        match primitive:
            case Area(_, geometry):
                rings = shapely.get_rings(np.array(polygons_of(geometry), object))
                if path := "".join(self._path(shapely.get_coordinates(ring)[:-1]) + "Z" for ring in rings):
                    if pen.tint:
                        tint = _translucent(pen.tint) if self.has_plan else f'fill="{pen.tint}"'
                        yield f'<path d="{path}" fill-rule="evenodd" {tint} stroke="none"/>'
                    hatch = f' fill="url(#{self.name}-{pen.hatch})"' if pen.hatch else ""
                    yield f'<path d="{path}" fill-rule="evenodd"{hatch}/>'
            case Line(_, points, is_filled):
                fill = f' fill="{pen.colour}"' if is_filled else ""
                yield f'<path d="{self._path(points)}"{fill}/>'
            case Symbol(_, at, name, size):
                (x, y), glyph = self._on_paper(at), SYMBOLS[name]
                fill = pen.colour if glyph.is_filled else "#fff"
                corners = " ".join(f"{x + dx * size:.2f},{y - dy * size:.2f}" for dx, dy in glyph.corners)
                shape = f'path d="M{corners}Z"' if corners else f'circle cx="{x:.2f}" cy="{y:.2f}" r="{DOT * size:.2g}"'
                yield f'<{shape} fill="{fill}"/>'
            case Text():
                yield from self._text(primitive, pen.colour)
            case Backdrop(_, _, content, window):
                yield from plan_elements(content, window, self.figure.zoom, self._on_paper((window[0], window[3])))

    def _text(self, primitive: Text, colour: str) -> Iterator[str]:
        (x, y), size = self._on_paper(primitive.at), primitive.size
        if primitive.is_masked:
            left, bottom, right, top = primitive.mask()
            yield (
                f'<rect x="{x + left:.2f}" y="{y - top:.2f}" width="{right - left:.2f}" '
                f'height="{top - bottom:.2f}" fill="#fff" stroke="none"/>'
            )
        style = (
            f' text-anchor="{primitive.anchor}"' * (primitive.anchor != "start")
            + ' font-weight="bold"' * primitive.is_bold
        )
        style += ' xml:space="preserve"' * ("  " in primitive.text)
        yield (
            f'<text x="{x:.2f}" y="{y:.2f}" font-size="{size:.3g}" fill="{colour}" stroke="none"{style}>'
            f"{escape(legible(primitive.text))}</text>"
        )
