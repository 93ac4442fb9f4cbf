"""The charts of dilution and of distance, with the point of each release. A pack without such rules has none."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from zonetrace.engine.language.printing import figure
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Mask, Rows, Values

from ..result import RELEASES, Result
from .chart_svg import Axis, LogChart
from .curves import behind, curve

_SAMPLES = 161
_MOST_VARIANTS = 6
_LEAST_DECADES = 3


class Point(NamedTuple):
    chart: int
    left: float
    top: float
    """Fractions of the picture's width and height."""
    caption: str


@dataclass
class Charts:
    drawn: list[LogChart] = field(default_factory=list)
    points: dict[tuple[str, int], list[Point]] = field(default_factory=dict)

    def marks(self, chart: int) -> list[tuple[float, float]]:
        return sorted({(it.left, it.top) for points in self.points.values() for it in points if it.chart == chart})


@dataclass(frozen=True)
class _Recipe:
    title: str
    x: str
    y: str
    x_label: str
    y_label: str
    y_unit: str
    facts: tuple[str, ...]
    """Those whose rules give the lines."""
    for_each: str = ""
    """A choice that has a line for each of its values."""
    bands: tuple[str, ...] = ()


_RECIPES = (
    _Recipe(
        "Degree of dilution",
        "summed_release_characteristic",
        "air_velocity",
        "Release characteristic, summed in a room",
        "Ventilation velocity",
        "m/s",
        ("high_dilution_velocity", "low_dilution_velocity"),
        bands=("High dilution", "Medium dilution", "Low dilution"),
    ),
    _Recipe(
        "Hazardous distance",
        "release_characteristic",
        "extent",
        "Release characteristic",
        "Distance",
        "m",
        ("extent",),
        for_each="dispersion",
    ),
)


def charts_of(result: Result) -> Charts:
    charts = Charts()
    for recipe in _RECIPES:
        _Plotter(result, recipe).add_to(charts)
    return charts


def _decades(values: Values) -> tuple[int, int]:
    logs = np.log10(values[np.isfinite(values) & (values > 0)])
    low, high = (math.floor(logs.min() - 0.1), math.ceil(logs.max() + 0.1)) if len(logs) else (0, 0)
    spare = max(_LEAST_DECADES - (high - low), 0)
    return low - spare // 2, high + spare - spare // 2


class _Plotter:
    """Lines are worked out on one release. Those that do not lie on them, as an overlay may cause, get their own."""

    def __init__(self, result: Result, recipe: _Recipe) -> None:
        self.result, self.recipe, self.evaluation = result, recipe, result.evaluation
        self.unplotted = {kind: rows for kind in RELEASES if len(rows := self._plottable(kind))}

    def _values(self, kind: str, name: str) -> Values:
        return self.evaluation.column(Key(kind, name)).values

    def _plottable(self, kind: str) -> Rows:
        recipe, pack = self.recipe, self.result.pack
        keys = [Key(kind, name) for name in recipe.facts]
        if Key(kind, recipe.y) not in pack.facts or not all(recipe.x in behind(pack, key) for key in keys):
            return np.empty(0, np.intp)
        usable = (self._values(kind, recipe.x) > 0) & (self._values(kind, recipe.y) >= 0)
        for key in keys:
            usable &= self.evaluation.column(key).by_rules > 0
        return np.flatnonzero(usable)

    def add_to(self, charts: Charts) -> None:
        if not self.unplotted:
            return
        recipe = self.recipe
        xs, ys = (
            np.concatenate([self._values(kind, name)[rows] for kind, rows in self.unplotted.items()])
            for name in (recipe.x, recipe.y)
        )
        across = Axis(f"{recipe.x_label} (m³/s)", *_decades(xs))
        samples = np.logspace(across.low, across.high, _SAMPLES)
        for _ in range(_MOST_VARIANTS):
            if not self.unplotted:
                return
            kind, row = next((kind, int(rows[0])) for kind, rows in self.unplotted.items())
            lines = {name: line(samples) for name, line in self._lines(kind, row)}
            shown = ys if recipe.bands else np.concatenate([ys, *(line[:1] for line in lines.values())])
            up = Axis(f"{recipe.y_label} ({recipe.y_unit})", *_decades(shown))
            chart = LogChart(recipe.title, self._source(kind, row), across, up, samples, lines, recipe.bands)
            self._place(charts, chart, (kind, row))

    def _lines(self, kind: str, row: int) -> Iterator[tuple[str, Callable[[Values], Values]]]:
        recipe, pack = self.recipe, self.result.pack

        def line(key: Key, **choices: int) -> Callable[[Values], Values]:
            return lambda xs: curve(
                self.evaluation,
                key,
                row,
                {recipe.x: xs, **{name: np.full(len(xs), at) for name, at in choices.items()}},
            )

        for key in (Key(kind, name) for name in recipe.facts):
            if recipe.for_each in behind(pack, key, short_of=recipe.x):
                for at, choice in enumerate(pack.facts[Key(kind, recipe.for_each)].type.choices):
                    yield choice, line(key, **{recipe.for_each: at})
            else:
                yield key.name, line(key)

    def _lies_on(self, template: tuple[str, int], kind: str, rows: Rows) -> Mask:
        recipe = self.recipe
        varied = {name: self._values(kind, name)[rows] for name in (recipe.x, recipe.for_each) if name}
        fits = np.ones(len(rows), np.bool_)
        for name in recipe.facts:
            own = self.evaluation.column(Key(kind, name)).by_rules[rows]
            fits &= np.isclose(
                curve(self.evaluation, Key(template[0], name), template[1], varied), own, rtol=1e-6, atol=0
            )
        return fits

    def _place(self, charts: Charts, chart: LogChart, template: tuple[str, int]) -> None:
        recipe, unplotted, placed = self.recipe, {}, False
        for kind, rows in self.unplotted.items():
            fits = self._lies_on(template, kind, rows)
            columns = (self._values(kind, name)[rows[fits]].tolist() for name in (recipe.x, recipe.y))
            for row, x, y in zip(rows[fits].tolist(), *columns, strict=True):
                caption = f"{figure(x, 3)} m³/s, {figure(y, 3)} {recipe.y_unit}"
                point = Point(len(charts.drawn), *chart.fractions(x, y), caption)
                charts.points.setdefault((kind, row), []).append(point)
                placed = True
            if kind == template[0]:
                # The template is done with even if its own rules cannot be drawn.
                fits[0] = True
            if not fits.all():
                unplotted[kind] = rows[~fits]
        self.unplotted = unplotted
        if placed:
            charts.drawn.append(chart)

    def _source(self, kind: str, row: int) -> str:
        cited: dict[str, None] = {}
        for key in (Key(kind, name) for name in self.recipe.facts):
            if rule := self.evaluation.rule_at(key, row):
                it = rule.citation_of(int(self.evaluation.column(key).row[row]))
                cited[f"{it.document} {it.clause} ({it.basis})"] = None
        return "; ".join(cited)
