"""Drawing primitives for SVG and DXF: lines, areas, symbols and text. Coordinates run right and up."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from zonetrace.kb.reading.plot_plan import PlotPlan
from zonetrace.kb.reading.plot_plan_content import Box, Linework, Raster
from zonetrace.kb.vocabulary.outcomes import ZONES, Scale

from ..equipment import NOT_CHECKABLE, SUITABLE, UNSUITABLE
from ..text.layout import one_line

Point = tuple[float, float]
PAPER = (420.0, 297.0)
"""A3, in millimetres."""
LETTER_WIDTH = 0.61
"""As a fraction of the font size. The lettering is monospaced, so that a label's width is known without the font."""
_NOT_CHARACTERS = re.compile("[\ud800-\udfff\ufffe\uffff]")


class Pen(NamedTuple):
    """How a layer is drawn. Lengths are millimetres on paper."""

    colour: str
    weight: float
    dashes: tuple[float, ...] = ()
    hatch: str = ""
    tint: str = ""

    @property
    def cad_colour(self) -> int:
        """The nearest of CAD's numbered colours; 7 is black on white and white on black."""
        return _CAD_COLOURS.get(self.colour, 7)


_INK, _RED, _ORANGE, _BLUE, _PURPLE, _GREEN = "#1a1a1a", "#b71c1c", "#c25e00", "#1565c0", "#8e24aa", "#2e7d32"
_GREY, _PALE = "#555555", "#d4d4d4"
_CAD_COLOURS = {_RED: 1, _ORANGE: 30, _BLUE: 150, _PURPLE: 6, _GREEN: 3, _GREY: 8, _PALE: 9}
PENS = {
    "ZONE_0": Pen(_RED, 0.35, hatch="rings", tint="#fbdcdc"),
    "ZONE_1": Pen(_ORANGE, 0.35, hatch="crossed", tint="#fdebd3"),
    "ZONE_2": Pen(_BLUE, 0.35, hatch="diagonal", tint="#e8f1fb"),
    "ZONE_0_BEYOND": Pen(_RED, 0.5, (0.6, 0.8)),
    "ZONE_1_BEYOND": Pen(_ORANGE, 0.5, (3, 0.8, 0.6, 0.8)),
    "ZONE_2_BEYOND": Pen(_BLUE, 0.5, (2.4, 1.2)),
    "UNRESOLVED": Pen(_PURPLE, 0.35, hatch="broken"),
    "ROOMS": Pen(_INK, 0.7),
    "AREAS": Pen(_GREY, 0.25, (6, 1, 1, 1)),
    "GROUND": Pen(_INK, 0.5),
    "SOURCES": Pen(_INK, 0.25),
    "OPENINGS": Pen(_INK, 0.25),
    "DEVICES": Pen(_GREEN, 0.25),
    "DEVICES_UNSUITABLE": Pen(_RED, 0.35),
    "DEVICES_UNCHECKED": Pen(_PURPLE, 0.35),
    "TAGS": Pen(_INK, 0.18),
    "PLOT_PLAN": Pen(_GREY, 0.25),
    "GRID": Pen(_PALE, 0.09),
    "AXES": Pen(_GREY, 0.18),
    "DETAILS": Pen(_GREEN, 0.35, (4, 1.5)),
    "FRAME": Pen(_INK, 0.5),
    "SHEET": Pen(_INK, 0.18),
    "WARNING": Pen(_PURPLE, 0.5),
}
HATCH_PITCH = 2.4


def pens_for(outcomes: Scale) -> dict[str, Pen]:
    """PENS, in the colours that a scale gives to its outcomes."""
    pens = dict(PENS)
    for outcome in (outcome for outcome in outcomes.hazardous if outcome.has_own_colour):
        area, beyond = f"ZONE_{outcome.zone}", f"ZONE_{outcome.zone}_BEYOND"
        pens[area] = PENS[area]._replace(colour=outcome.colour, tint=outcome.tint(0.15))
        pens[beyond] = PENS[beyond]._replace(colour=outcome.colour)
    return pens


def layer_name(layer: str, outcomes: Scale) -> str:
    """Under a pack's own scale, a zone's layer is named after its outcome, in the characters that CAD allows."""

    def named(zone: re.Match[str]) -> str:
        names = {own.zone: re.sub(r"[^A-Z0-9]+", "_", own.label.upper()).strip("_") for own in outcomes.hazardous}
        name = names.get(zone[1], "")
        return name if name and name not in PENS and list(names.values()).count(name) == 1 else zone[0]

    return re.sub(r"^ZONE_(\d)", named, layer) if outcomes.is_own else layer


class Area(NamedTuple):
    """Outlined, and hatched if its pen has a hatch."""

    layer: str
    geometry: BaseGeometry


class Line(NamedTuple):
    layer: str
    points: Sequence[Point]
    is_filled: bool = False


class Symbol(NamedTuple):
    layer: str
    at: Point
    name: str
    size: float = 1


class Text(NamedTuple):
    """One line, placed by its baseline. Its size is in millimetres on paper."""

    layer: str
    at: Point
    text: str
    size: float
    anchor: str = "start"
    is_bold: bool = False
    is_masked: bool = False

    def mask(self) -> tuple[float, float, float, float]:
        """The box to blank out behind the text, in millimetres from `at`."""
        width = width_of(self.text, self.size)
        left = -width * {"start": 0, "middle": 0.5, "end": 1}[self.anchor]
        return left - 0.2, -0.25 * self.size, left + width + 0.2, 0.95 * self.size


class Backdrop(NamedTuple):
    """As much of the owner's plot plan as a window shows, in site metres."""

    layer: str
    plan: PlotPlan
    content: Linework | Raster
    window: Box


Primitive = Area | Line | Symbol | Text | Backdrop


class Glyph(NamedTuple):
    """A symbol's outline in millimetres; a circle of radius DOT if it has none."""

    corners: tuple[Point, ...]
    is_filled: bool


DOT = 0.75
_CROSS = ((0, 0.6), (1.1, 1.7), (1.7, 1.1), (0.6, 0), (1.7, -1.1), (1.1, -1.7), (0, -0.6), (-1.1, -1.7), (-1.7, -1.1),
          (-0.6, 0), (-1.7, 1.1), (-1.1, 1.7))  # fmt: skip
SYMBOLS = {
    "source": Glyph((), True),
    "harmless": Glyph((), False),
    "opening": Glyph(((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)), False),
    "unresolved": Glyph(((-2.6, -1.5), (2.6, -1.5), (0, 3)), False),
    "device": Glyph(((-1, 0), (0, -1), (1, 0), (0, 1)), False),
    "unchecked": Glyph(((-1.3, 0), (0, -1.3), (1.3, 0), (0, 1.3)), True),
    "unsuitable": Glyph(_CROSS, True),
}
DEVICE_MARKS = {
    SUITABLE: ("DEVICES", "device"),
    NOT_CHECKABLE: ("DEVICES_UNCHECKED", "unchecked"),
    UNSUITABLE: ("DEVICES_UNSUITABLE", "unsuitable"),
}
"""The layer and the symbol of a device, by the verdict on its marking."""


@dataclass
class Figure:
    """Primitives in their own units, and where they go on the paper."""

    primitives: list[Primitive]
    zoom: float = 1.0
    """Millimetres of paper to one unit."""
    origin: Point = (0.0, 0.0)
    """Where the figure's (0, 0) falls on the paper."""
    pen_size: float = 1.0
    """Less than 1 for lettering, symbols and hatching that are meant to be zoomed in on."""
    is_elevation: bool = False


@dataclass
class Page:
    title: str
    scale: float = 0
    """200 for 1:200; 0 on a sheet of notes."""
    figures: list[Figure] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    outcomes: Scale = ZONES

    @property
    def has_elevations(self) -> bool:
        return any(figure.is_elevation for figure in self.figures)


def legible(text: str) -> str:
    return _NOT_CHARACTERS.sub("\ufffd", one_line(text))


def width_of(text: str, size: float) -> float:
    wide = 0 if text.isascii() else sum(unicodedata.east_asian_width(letter) in "WF" for letter in text)
    return (len(text) + wide) * size * LETTER_WIDTH


def rectangle(layer: str, left: float, bottom: float, right: float, top: float, is_filled: bool = False) -> Line:
    return Line(layer, [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)], is_filled)
