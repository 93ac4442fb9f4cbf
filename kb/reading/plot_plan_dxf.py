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
"""The name of each unit and its length in metres, by its number in $INSUNITS."""
_CURVES = {"LWPOLYLINE", "POLYLINE", "CIRCLE", "ARC", "ELLIPSE", "SPLINE", "HELIX", "SOLID", "TRACE", "3DFACE"}
_NOT_PLOTTED = {"POINT", "XLINE", "RAY", "VIEWPORT", "WIPEOUT", "LIGHT"}
_FLATNESS = 1 / 2000
"""How far a chord may stray from its curve, as a fraction of the curve's size."""

logging.getLogger("ezdxf").addHandler(logging.NullHandler())


class _Piece(NamedTuple):
    layer: str
    points: NDArray[np.float64]
    """3D points. A text has three: its start, and the points one capital height along and up from there."""
    text: str = ""


@dataclass
class _Block:
    pieces: list[_Piece] = field(default_factory=list)
    left_out: set[tuple[str, str]] = field(default_factory=set)
    """The layer and kind of each object that cannot be drawn."""


def read_linework(plan: PlotPlan) -> Linework:
    """Raises `BadValue` if the drawing cannot be used."""
    try:
        document = _document(plan.path, data := plan.path.read_bytes())
        # If a drawing has no header, ezdxf supplies one that says metres.
        stated = _UNITS.get(document.units) if b"$INSUNITS" in data else None
        metres = plan.placing.units or (stated[1] if stated else None)
        if metres is None:
            raise BadValue("the drawing does not state its units", "Add them to the study, as in plot_plan_units: mm.")
        reader = _Reader(document)
        model_space = reader.block(document.modelspace(), ())
    except BadValue:
        raise
    except Exception:  # ezdxf raises many unrelated types for a damaged file
        raise BadValue("the drawing is damaged or cut short", "Run AUDIT on it in CAD, and save it again.") from None
    axes, origin = np.array(plan.placing.axes(metres)), (plan.placing.x, plan.placing.y)
    layers, lines, labels = [], [], []
    for layer, points, text in model_space.pieces:
        if layer.lower() in reader.hidden:
            continue
        if not np.abs(placed := points[:, :2] @ axes + origin).max() < FARTHEST:
            model_space.left_out.add((layer, "objects far off the site"))
        elif text:
            at, along, up = map(tuple, np.vstack([placed[0], placed[1:] - placed[0]]).tolist())
            labels.append(Label(layer, text, at, along, up))
        else:
            layers.append(layer)
            lines.append(placed)
    left_out = sorted({kind for layer, kind in model_space.left_out if layer.lower() not in reader.hidden})
    if not lines:
        what = "the drawing shows no lines in model space" + f", only {', '.join(left_out[:4])}" * bool(left_out)
        raise BadValue(what, "Turn its layers on and bind its external references, or plot it to PDF and use that.")
    strings = shapely.linestrings(np.concatenate(lines), indices=np.repeat(range(len(lines)), list(map(len, lines))))
    return Linework(np.asarray(strings), np.array(layers, object), labels, _describe_units(metres, stated), left_out)


def _document(path: Path, data: bytes) -> Drawing:
    """Removes the byte-order mark and line padding that some editors leave, because ezdxf accepts neither."""
    has_mark = data.startswith(codecs.BOM_UTF8)
    if not has_mark and b"SECTION " not in data[:1024]:
        return readfile(path)
    with tempfile.TemporaryDirectory() as folder:
        tidied = Path(folder) / "plan.dxf"
        tidied.write_bytes(re.sub(rb"(?<! ) ++(?=\r?\n|\Z)", b"", data.removeprefix(codecs.BOM_UTF8)))
        return readfile(tidied, encoding="utf-8" if has_mark else None)


def _describe_units(metres: float, stated: tuple[str, float] | None) -> str:
    name = next((name for name, size in _UNITS.values() if size == metres), f"units of {metres:g} m")
    return f"in {name}" + (f" by the study, though it states {stated[0]}" if stated and stated[1] != metres else "")


class _FontMetrics:
    """Measures text as the drawing sheets set it, whichever fonts this computer has."""

    def get_font_measurements(self, font_face: FontFace, cap_height: float = 1.0) -> FontMeasurements:
        return FontMeasurements(0, cap_height, 0.75 * cap_height, 0.3 * cap_height)

    def get_text_line_width(self, text: str, font_face: FontFace, cap_height: float = 1.0) -> float:
        return len(text) * LETTER_WIDTH * cap_height / CAPITAL_HEIGHT


class _Reader:
    """Each block is read once, and its copies are counted before they are made."""

    def __init__(self, document: Drawing) -> None:
        layers = {layer.dxf.name.lower(): layer for layer in document.layers}
        self.frozen = {name for name, layer in layers.items() if layer.is_frozen()}
        self.hidden = self.frozen | {name for name, layer in layers.items() if layer.is_off()}
        self.blocks: dict[str, _Block] = {}
        self.counts: Counter[str] = Counter()

    def _count(self, pieces: int, points: int) -> None:
        self.counts.update(pieces=pieces, points=points)
        if self.counts["pieces"] > MOST_PIECES or self.counts["points"] > MOST_POINTS:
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
            # An object on layer 0 in a block takes the layer of the block's reference. A reference whose layer is
            # off, but not frozen, still shows the objects on other layers.
            is_hidden = layer.lower() in (self.frozen if kind == "INSERT" else self.hidden)
            if is_invisible or (is_hidden and not (within and layer == "0")) or kind in _NOT_PLOTTED:
                continue
            try:
                self._add(block, entity, layer, within)
            except BadValue:
                raise
            except Exception:  # ezdxf raises many types, and one bad object must not lose the whole plan
                block.left_out.add((layer, "damaged objects"))
        return block

    def _add(self, block: _Block, entity: Any, layer: str, within: tuple[str, ...]) -> None:
        kind = entity.dxftype()
        if kind == "INSERT":
            self._add_reference(block, entity, layer, within)
        elif kind in ("TEXT", "MTEXT", "ATTRIB", "ATTDEF"):
            self._add_pieces(block, _text_pieces(entity, layer))
        elif kind == "LINE":
            self._add_pieces(block, [_Piece(layer, np.array([entity.dxf.start.xyz, entity.dxf.end.xyz]))])
        elif kind in ("HATCH", "MPOLYGON"):
            self._add_pieces(block, _outlines(paths.from_hatch(entity), layer))
        elif kind in _CURVES and not (kind == "POLYLINE" and (entity.is_poly_face_mesh or entity.is_polygon_mesh)):
            self._add_pieces(block, _outlines([paths.make_path(entity)], layer))
        elif kind == "POLYLINE" or isinstance(entity, SupportsVirtualEntities):
            self._merge(block, self.block(entity.virtual_entities(), (*within, kind)), layer, np.eye(4))
        else:
            block.left_out.add((layer, "pictures" if kind == "IMAGE" else f"{kind[:30]} objects"))

    def _add_pieces(self, block: _Block, pieces: Iterable[_Piece]) -> None:
        for piece in pieces:
            self._count(1, len(piece.points))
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
            self._count(len(inner.pieces), 0)
            inner = _clipped(inner, [(point.x, point.y) for point in clip.get_block_clipping_path().vertices])
        self._count(reference.mcount * (len(inner.pieces) + 1), 0)
        self._count(0, reference.mcount * sum(len(piece.points) for piece in inner.pieces))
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
    for curve in (part for path in curves for part in path.sub_paths() if len(part)):
        points = np.array([point.xyz for point in curve.control_vertices()])
        if not np.abs(points).max() < 1e13:
            raise OverflowError
        if curve.has_curves and (size := float(np.ptp(points, axis=0).max())) > 1e-9 * np.abs(points).max():
            points = np.array([point.xyz for point in curve.flattening(size * _FLATNESS, segments=2)])
        yield _Piece(layer, points)


def _text_pieces(entity: Any, layer: str) -> Iterator[_Piece]:
    kind = entity.dxftype()
    if kind.startswith("ATT"):
        if entity.is_invisible or (kind == "ATTDEF" and not entity.is_const):
            return
        entity = entity.virtual_mtext_entity() if entity.has_embedded_mtext_entity else entity
    metrics: Any = _FontMetrics()
    for line, matrix, height in simplified_text_chunks(entity, metrics, font_face=FontFace()):
        if line.strip() and height > 0:
            corners = matrix.transform_vertices([(0, 0), (height, 0), (0, height)])
            yield _Piece(layer, np.array([corner.xyz for corner in corners]), decode_dxf_unicode(line))


def _clipped(block: _Block, corners: list[tuple[float, float]]) -> _Block:
    """What a clipped reference shows of its block."""
    frame = shapely.MultiPoint(corners).envelope if len(corners) == 2 else shapely.Polygon(corners).buffer(0)
    pieces = [piece for piece in block.pieces if piece.text and frame.intersects(shapely.Point(piece.points[0]))]
    for piece in (piece for piece in block.pieces if not piece.text):
        parts = shapely.get_parts(shapely.LineString(piece.points[:, :2]) & frame)
        pieces += (piece._replace(points=np.pad(part.coords, ((0, 0), (0, 1)))) for part in parts if part.length)
    return _Block(pieces, block.left_out)
