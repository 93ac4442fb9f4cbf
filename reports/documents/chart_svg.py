"""Draws charts as SVG: lines on two logarithmic axes, and the marker plot of a comparison."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element

import numpy as np

from zonetrace.engine.running.evaluation import Values

from ..drawings.markup import element, svg_root, svg_text
from .blocks import Plot
from .wording import fact_label

SERIES_COLOURS = ("#0b5394", "#d55e00", "#00875f", "#b0559a", "#3aa0d8", "#b88400", "#1b2430", "#7a7f87")
"""People with colour blindness can tell these apart. Each series also has a shape of its own."""
_SHAPES = (
    "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
    "m-4-4h8v8h-8z",
    "m0-5l5 9h-10z",
    "m0-5.5l5.5 5.5l-5.5 5.5l-5.5-5.5z",
    "m0 5l5-9h-10z",
    "m-4-4l8 8m0-8l-8 8",
    "m-5 0h10m-5-5v10",
    "m-4-5l9 5l-9 5z",
)
_DASHES = ("none", "7 3", "2 3")
_BAND_FILLS = ("#eef6ec", "#fdf8e3", "#fbeae6")
_INK, _RED, _FONTS = "#1b2430", "#b3261e", "'Segoe UI', Arial, 'Libertinus Serif', sans-serif"
WIDTH, HEIGHT = 480, 330
_LEFT, _RIGHT, _TOP, _BOTTOM = 58, 462, 12, 284


@dataclass(frozen=True)
class Axis:
    """Logarithmic, between two powers of ten."""

    label: str
    low: int
    high: int

    def at(self, value: float, start: float, end: float) -> float:
        """The position of a value between `start` and `end`. A value beyond the axis is put at its end."""
        share = (math.log10(value) - self.low) / (self.high - self.low) if value > 0 else 0
        return round(start + min(max(share, 0), 1) * (end - start), 1)

    def ticks(self, start: float, end: float) -> Iterator[tuple[float, str]]:
        """Where each grid line goes; only decades have a label."""
        decades = self.high - self.low
        for power in range(self.low, self.high + 1, 1 + decades // 11):
            yield self.at(10.0**power, start, end), f"{10.0**power:g}" if -4 < power < 5 else f"1e{power}"
            for step in range(2, 10) if power < self.high and decades < 11 else ():
                yield self.at(step * 10.0**power, start, end), ""


def _text(x: float, y: float, text: str, anchor: str = "middle", **attributes: str) -> Element:
    return element("text", text, x=f"{x:g}", y=f"{y:g}", text_anchor=anchor, **attributes)


def _svg(size: tuple[int, int], label: str, parts: Iterable[Element]) -> Element:
    return svg_root(size, *parts, role="img", aria_label=label, font_family=_FONTS, font_size=12, fill=_INK)


def _grid(lines: Sequence[tuple[str, str]]) -> Iterator[Element]:
    """`lines` pairs each path with its label. Labelled lines are darker."""
    for is_major, opacity in ((False, 0.07), (True, 0.25)):
        path = "".join(line for line, label in lines if bool(label) == is_major)
        yield element("path", d=path, stroke=_INK, stroke_opacity=opacity, stroke_width=0.7, fill="none")


@dataclass(frozen=True)
class LogChart:
    title: str
    source: str
    across: Axis
    up: Axis
    xs: Values
    lines: Mapping[str, Values]
    bands: Sequence[str]
    """If given, the names of the bands above, between and below the lines, which then have no names of their own."""

    def _place(self, x: float, y: float) -> tuple[float, float]:
        return self.across.at(x, _LEFT, _RIGHT), self.up.at(y, _BOTTOM, _TOP)

    def fractions(self, x: float, y: float) -> tuple[float, float]:
        left, top = self._place(x, y)
        return round(left / WIDTH, 4), round(top / HEIGHT, 4)

    def svg(self, points: Iterable[tuple[float, float]] = ()) -> str:
        return svg_text(self.picture(points, radius=3))

    def picture(self, points: Iterable[tuple[float, float]], radius: float) -> Element:
        """`points` are fractions of the picture's width and height."""
        across, up = list(self.across.ticks(_LEFT, _RIGHT)), list(self.up.ticks(_BOTTOM, _TOP))
        dots = dict.fromkeys((round(left * WIDTH), round(top * HEIGHT)) for left, top in points)
        grid = [(f"M{x} {_TOP}V{_BOTTOM}", label) for x, label in across]
        grid += [(f"M{_LEFT} {y}H{_RIGHT}", label) for y, label in up]
        parts = [
            *self._band_shapes(),
            *_grid(grid),
            *(_text(x, _BOTTOM + 16, label) for x, label in across if label),
            *(_text(_LEFT - 6, y + 4, label, "end") for y, label in up if label),
            _text((_LEFT + _RIGHT) / 2, HEIGHT - 9, self.across.label),
            _text(-(_TOP + _BOTTOM) / 2, 14, self.up.label, transform="rotate(-90)"),
            *self._strokes(),
            element("path", d=f"M{_LEFT} {_TOP}H{_RIGHT}V{_BOTTOM}H{_LEFT}z", fill="none", stroke=_INK),
            *(element("circle", cx=x, cy=y, r=radius, fill=_RED, stroke="#fff", stroke_width=0.8) for x, y in dots),
        ]
        return _svg((WIDTH, HEIGHT), self.title, parts)

    def _edge(self, ys: Values) -> list[tuple[float, float]]:
        return [self._place(x, y) for x, y in zip(self.xs.tolist(), np.nan_to_num(ys).tolist(), strict=True)]

    def _band_shapes(self) -> Iterator[Element]:
        if not self.bands:
            return
        top, bottom = (np.full(len(self.xs), 10.0**power) for power in (self.up.high, self.up.low))
        edges = [self._edge(ys) for ys in (top, *self.lines.values(), bottom)]
        for name, fill, upper, lower in zip(self.bands, _BAND_FILLS, edges, edges[1:], strict=False):
            outline = "L".join(f"{x} {y}" for x, y in (*upper, *reversed(lower)))
            yield element("path", d=f"M{outline}z", fill=fill)
            # The label goes at the band's centre of area, if the band is large enough to hold it.
            depths = np.array([low - high for (_, high), (_, low) in zip(upper, lower, strict=True)])
            if depths.mean() > 12:
                x = float(np.average([x for x, _ in upper], weights=depths))
                y = float(np.average([y for _, y in upper] + depths / 2, weights=depths))
                yield _text(round(min(max(x, _LEFT + 45), _RIGHT - 45)), round(y), name, font_style="italic")

    def _strokes(self) -> Iterator[Element]:
        drawn = [(name, ys) for name, ys in self.lines.items() if (ys > 0).any()]
        for at, (name, ys) in enumerate(reversed(drawn)):
            inside = (ys >= 10.0**self.up.low) & (ys <= 10.0**self.up.high)
            # The first sample past the frame is kept, so that the line reaches it.
            kept = (np.convolve(inside, [1, 1, 1], "same") > 0) & (ys > 0)
            path = "".join(
                f"{'L' if index and kept[index - 1] else 'M'}{x} {y}"
                for index, (x, y) in enumerate(self._edge(ys))
                if kept[index]
            )
            dash = "none" if self.bands else _DASHES[at % len(_DASHES)]
            pen = {"fill": "none", "stroke": SERIES_COLOURS[0], "stroke_width": 1.6, "stroke_dasharray": dash}
            yield element("path", d=path, **pen)
            if not self.bands and len(drawn) > 1:
                yield element("path", d=f"M{_LEFT + 12} {_TOP + 16 + 16 * at}h28", **pen)
                yield _text(_LEFT + 46, _TOP + 20 + 16 * at, fact_label(name), "start")


def _marker(series: int, x: float, y: float) -> Element:
    colour, shape = SERIES_COLOURS[series % len(SERIES_COLOURS)], _SHAPES[series % len(_SHAPES)]
    return element("path", d=f"M{x} {y:g}{shape}", fill=colour, fill_opacity=0.2, stroke=colour, stroke_width=1.4)


def _shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def plot_svg(plot: Plot) -> str:
    """A dot plot: a row for each category, with a marker for each series."""
    width, left, right, pitch, legend_columns = 740, 170, 720, 19, 4
    logs = [math.log10(value) for values in plot.series.values() for value in values if value]
    axis = Axis(plot.axis, math.floor(min(logs) - 0.02), math.ceil(max(logs) + 0.02))
    # A series keeps its marker from one plot to the next, whichever others are empty.
    legend = [(at, name) for at, (name, values) in enumerate(plot.series.items()) if any(values)]
    top = 16 + 18 * math.ceil(len(legend) / legend_columns)
    bottom, ticks = top + pitch * len(plot.categories), list(axis.ticks(left, right))
    parts = []
    for place, (at, name) in enumerate(legend):
        x, y = left + 6 + place % legend_columns * 138, 12 + place // legend_columns * 18
        parts += [_marker(at, x, y), _text(x + 11, y + 4, _shortened(name, 20), "start")]
    for row, name in enumerate(plot.categories):
        y = top + pitch * row
        if row % 2 == 0:
            parts.append(element("path", d=f"M{left} {y}H{right}v{pitch}H{left}z", fill="#f3f5f8"))
        parts.append(_text(left - 8, y + pitch / 2 + 4, _shortened(name, 26), "end"))
    parts += _grid([(f"M{x} {top}V{bottom}", label) for x, label in ticks])
    for at, values in enumerate(plot.series.values()):
        points = ((axis.at(value, left, right), top + pitch * (row + 0.5)) for row, value in enumerate(values) if value)
        parts += (_marker(at, x, y) for x, y in points)
    parts += (_text(x, bottom + 16, label) for x, label in ticks if label)
    parts.append(element("path", d=f"M{left} {top}H{right}V{bottom}H{left}z", fill="none", stroke=_INK))
    parts.append(_text((left + right) / 2, bottom + 36, plot.axis))
    return svg_text(_svg((width, bottom + 44), plot.caption, parts))
