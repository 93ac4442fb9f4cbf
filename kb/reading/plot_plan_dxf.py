"""Reads the model space of a DXF plot plan into lines and lettering, in site metres.

ezdxf's own renderer is not used: it opens the plot styles and pictures that a drawing names, and shows blocks on
frozen layers.
"""

import codecs
import logging
import re
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely
from ezdxf import path as paths
from ezdxf.addons.drawing.text import simplified_text_chunks
from ezdxf.document import Drawing
from ezdxf.filemanagement import readfile
from ezdxf.fonts.font_face import FontFace
from ezdxf.fonts.font_measurements import FontMeasurements
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.protocols import SupportsVirtualEntities
from ezdxf.xclip import XClip
from numpy.typing import NDArray

from ..problems import BadValue
from ..units import FARTHEST
from .plot_plan import PlotPlan
from .plot_plan_content import CAPITAL_HEIGHT, LETTER_WIDTH, Label, Linework

MOST_PIECES, MOST_POINTS, MOST_NESTING = 500_000, 5_000_000, 32
_SURVEY_FOOT = 1200 / 3937
_UNITS = {
    1: ("inches", 0.0254),
    2: ("feet", 0.3048),
    3: ("miles", 1609.344),
    4: ("millimetres", 0.001),
    5: ("centimetres", 0.01),
    6: ("metres", 1.0),
    7: ("kilometres", 1000.0),
    10: ("yards", 0.9144),
    14: ("decimetres", 0.1),
    15: ("decametres", 10.0),
    16: ("hectometres", 100.0),
    21: ("US survey feet", _SURVEY_FOOT),
    22: ("US survey inches", _SURVEY_FOOT / 12),
    23: ("US survey yards", _SURVEY_FOOT * 3),
}
"""By their number in $INSUNITS."""
_CURVES = {"LWPOLYLINE", "POLYLINE", "CIRCLE", "ARC", "ELLIPSE", "SPLINE", "HELIX", "SOLID", "TRACE", "3DFACE"}
_NOT_PLOTTED = {"POINT", "XLINE", "RAY", "VIEWPORT", "WIPEOUT", "LIGHT"}
_FLATNESS = 1 / 2000
"""Of a curve's size: how far its chords may stray from it."""

logging.getLogger("ezdxf").addHandler(logging.NullHandler())


class _Piece(NamedTuple):
    layer: str
    points: NDArray[np.float64]
    """In three dimensions. For lettering: its start, and a capital's height along it and up from it."""
    text: str = ""


@dataclass
class _Block:
    pieces: list[_Piece] = field(default_factory=list)
    left_out: set[tuple[str, str]] = field(default_factory=set)
    """The layer and the kind of what cannot be drawn."""


def read_linework(plan: PlotPlan) -> Linework:
    """Raises `BadValue` if the drawing cannot be used."""
    try:
        document = _document(plan.path, data := plan.path.read_bytes())
        # ezdxf gives a drawing without a header one that says metres.
        stated = _UNITS.get(document.units) if b"$INSUNITS" in data else None
        metres = plan.placing.units or (stated[1] if stated else None)
        if metres is None:
            raise BadValue("the drawing does not state its units", "Add them to the study, as in plot_plan_units: mm.")
        reader = _Reader(document)
        whole = reader.block(document.modelspace(), ())
    except BadValue:
        raise
    except Exception:  # ezdxf raises many unrelated types for a damaged file
        raise BadValue("the drawing is damaged or cut short", "Run AUDIT on it in CAD, and save it again.") from None
    axes, origin = np.array(plan.placing.axes(metres)), (plan.placing.x, plan.placing.y)
    layers, lines, labels = [], [], []
    for layer, points, text in whole.pieces:
        if layer.lower() in reader.hidden:
            continue
        if not np.abs(placed := points[:, :2] @ axes + origin).max() < FARTHEST:
            whole.left_out.add((layer, "objects far off the site"))
        elif text:
            at, along, up = (tuple(it.tolist()) for it in (placed[0], placed[1] - placed[0], placed[2] - placed[0]))
            labels.append(Label(layer, text, at, along, up))
        else:
            layers.append(layer)
            lines.append(placed)
    left_out = sorted({kind for layer, kind in whole.left_out if layer.lower() not in reader.hidden})
    if not lines:
        what = "the drawing shows no lines in model space" + f", only {', '.join(left_out[:4])}" * bool(left_out)
        raise BadValue(what, "Turn its layers on and bind its external references, or plot it to PDF and use that.")
    strings = shapely.linestrings(np.concatenate(lines), indices=np.repeat(range(len(lines)), list(map(len, lines))))
    return Linework(np.asarray(strings), np.array(layers, object), labels, _units_said(metres, stated), left_out)


def _document(path: Path, data: bytes) -> Drawing:
    """ezdxf takes neither the byte-order mark nor the padded lines that some editors and converters leave."""
    has_mark = data.startswith(codecs.BOM_UTF8)
    if not has_mark and b"SECTION " not in data[:1024]:
        return readfile(path)
    with tempfile.TemporaryDirectory() as folder:
        tidied = Path(folder) / "plan.dxf"
        tidied.write_bytes(re.sub(rb"(?<! ) ++(?=\r?\n|\Z)", b"", data.removeprefix(codecs.BOM_UTF8)))
        return readfile(tidied, encoding="utf-8" if has_mark else None)


def _units_said(metres: float, stated: tuple[str, float] | None) -> str:
    name = next((name for name, size in _UNITS.values() if size == metres), f"units of {metres:g} m")
    return f"in {name}" + (f" by the study, though it states {stated[0]}" if stated and stated[1] != metres else "")


class _Typeface:
    """Measures lettering as the sheets set it, whatever fonts this computer has."""

    def get_font_measurements(self, font_face: FontFace, cap_height: float = 1.0) -> FontMeasurements:
        return FontMeasurements(0, cap_height, 0.75 * cap_height, 0.3 * cap_height)

    def get_text_line_width(self, text: str, font_face: FontFace, cap_height: float = 1.0) -> float:
        return len(text) * LETTER_WIDTH * cap_height / CAPITAL_HEIGHT


class _Reader:
    """Each block is read once, and its copies are counted before they are made."""

    def __init__(self, document: Drawing) -> None:
        layers = {it.dxf.name.lower(): it for it in document.layers}
        self.frozen = {name for name, it in layers.items() if it.is_frozen()}
        self.hidden = self.frozen | {name for name, it in layers.items() if it.is_off()}
        self.blocks: dict[str, _Block] = {}
        self.spent: Counter[str] = Counter()

    def _spend(self, pieces: int, points: int) -> None:
        self.spent.update(pieces=pieces, points=points)
        if self.spent["pieces"] > MOST_PIECES or self.spent["points"] > MOST_POINTS:
            what = f"the drawing has more than {MOST_PIECES:,} objects or {MOST_POINTS:,} points, with its blocks"
            raise BadValue(what, "Freeze the layers that are not needed, or plot it to PDF and use that.")

    def block(self, entities: Iterable[Any], within: tuple[str, ...]) -> _Block:
        if len(within) > MOST_NESTING:
            what = f"a block of the drawing contains itself, or blocks are nested more than {MOST_NESTING} deep"
            raise BadValue(what, "Run AUDIT on it in CAD, and save it again.")
        block = _Block()
        for entity in entities:
            kind = entity.dxftype()
            layer = entity.dxf.layer if entity.dxf.is_supported("layer") else "0"
            is_invisible = entity.dxf.is_supported("invisible") and entity.dxf.invisible
            # What is on layer 0 in a block takes the layer of its reference. A reference that is only off still
            # shows what is on other layers.
            is_hidden = layer.lower() in (self.frozen if kind == "INSERT" else self.hidden)
            if is_invisible or (is_hidden and not (within and layer == "0")) or kind in _NOT_PLOTTED:
                continue
            try:
                self._add(block, entity, layer, within)
            except BadValue:
                raise
            except Exception:  # as above; one bad object need not cost the whole plan
                block.left_out.add((layer, "damaged objects"))
        return block

    def _add(self, block: _Block, entity: Any, layer: str, within: tuple[str, ...]) -> None:
        kind = entity.dxftype()
        if kind == "INSERT":
            self._add_reference(block, entity, layer, within)
        elif kind in ("TEXT", "MTEXT", "ATTRIB", "ATTDEF"):
            self._keep(block, _lettering(entity, layer))
        elif kind == "LINE":
            self._keep(block, [_Piece(layer, np.array([entity.dxf.start.xyz, entity.dxf.end.xyz]))])
        elif kind in ("HATCH", "MPOLYGON"):
            self._keep(block, _outlines(paths.from_hatch(entity), layer))
        elif kind in _CURVES and not (kind == "POLYLINE" and (entity.is_poly_face_mesh or entity.is_polygon_mesh)):
            self._keep(block, _outlines([paths.make_path(entity)], layer))
        elif kind == "POLYLINE" or isinstance(entity, SupportsVirtualEntities):
            self._merge(block, self.block(entity.virtual_entities(), (*within, kind)), layer, np.eye(4))
        else:
            block.left_out.add((layer, "pictures" if kind == "IMAGE" else f"{kind[:30]} objects"))

    def _keep(self, block: _Block, pieces: Iterable[_Piece]) -> None:
        for piece in pieces:
            self._spend(1, len(piece.points))
            block.pieces.append(piece)

    def _add_reference(self, block: _Block, reference: Any, layer: str, within: tuple[str, ...]) -> None:
        definition = reference.block()
        if definition.block.is_xref or definition.block.is_xref_overlay:
            block.left_out.add((layer, "external references"))
            return
        if definition.name not in self.blocks:
            self.blocks[definition.name] = self.block(definition, (*within, definition.name))
        inner, clip = self.blocks[definition.name], XClip(reference)
        if clip.has_clipping_path and clip.is_clipping_enabled and not clip.is_inverted_clip:
            self._spend(len(inner.pieces), 0)
            inner = _clipped(inner, [(it.x, it.y) for it in clip.get_block_clipping_path().vertices])
        self._spend(reference.mcount * (len(inner.pieces) + 1), 0)
        self._spend(0, reference.mcount * sum(len(it.points) for it in inner.pieces))
        for copy in reference.multi_insert() if reference.mcount > 1 else [reference]:
            self._merge(block, inner, layer, np.array(list(copy.matrix44().rows())))
            self._merge(block, self.block(copy.attribs, (*within, "ATTRIB")), layer, np.eye(4))

    @staticmethod
    def _merge(block: _Block, inner: _Block, layer: str, matrix: NDArray[np.float64]) -> None:
        turn, shift = matrix[:3, :3], matrix[3, :3]
        with np.errstate(all="ignore"):
            block.pieces += (
                _Piece(layer if own == "0" else own, points @ turn + shift, text) for own, points, text in inner.pieces
            )
        block.left_out |= {(layer if own == "0" else own, kind) for own, kind in inner.left_out}


def _outlines(curves: Iterable[paths.Path], layer: str) -> Iterator[_Piece]:
    for curve in (part for whole in curves for part in whole.sub_paths() if len(part)):
        points = np.array([it.xyz for it in curve.control_vertices()])
        if not np.abs(points).max() < 1e13:
            raise OverflowError
        if curve.has_curves and (size := float(np.ptp(points, axis=0).max())) > 1e-9 * np.abs(points).max():
            points = np.array([it.xyz for it in curve.flattening(size * _FLATNESS, segments=2)])
        yield _Piece(layer, points)


def _lettering(entity: Any, layer: str) -> Iterator[_Piece]:
    kind = entity.dxftype()
    if kind.startswith("ATT"):
        if entity.is_invisible or (kind == "ATTDEF" and not entity.is_const):
            return
        entity = entity.virtual_mtext_entity() if entity.has_embedded_mtext_entity else entity
    typeface: Any = _Typeface()
    for line, matrix, height in simplified_text_chunks(entity, typeface, font_face=FontFace()):
        if line.strip() and height > 0:
            corners = matrix.transform_vertices([(0, 0), (height, 0), (0, height)])
            yield _Piece(layer, np.array([it.xyz for it in corners]), decode_dxf_unicode(line))


def _clipped(block: _Block, corners: list[tuple[float, float]]) -> _Block:
    """What a clipped reference shows of its block."""
    frame = shapely.MultiPoint(corners).envelope if len(corners) == 2 else shapely.Polygon(corners).buffer(0)
    pieces = [it for it in block.pieces if it.text and frame.intersects(shapely.Point(it.points[0]))]
    for piece in (it for it in block.pieces if not it.text):
        parts = shapely.get_parts(shapely.LineString(piece.points[:, :2]) & frame)
        pieces += (piece._replace(points=np.pad(it.coords, ((0, 0), (0, 1)))) for it in parts if it.length)
    return _Block(pieces, block.left_out)
