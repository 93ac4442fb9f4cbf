"""The charts of dilution and of distance, with the point of each release. A pack without such rules has none."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from zonetrace.engine.language.printing import figure
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Mask, Rows, Values

from ..result import RELEASES, Result
from .chart_svg import Axis, LogChart
from .curves import curve, upstream_facts

_SAMPLES = 161
MOST_VARIANTS = 6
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
    left_out: set[tuple[str, int]] = field(default_factory=set)
    """The releases that would need more than `MOST_VARIANTS` versions of a chart, and so have no point on it."""

    def positions(self, chart: int) -> list[tuple[float, float]]:
        points = (point for points in self.points.values() for point in points)
        return sorted({(point.left, point.top) for point in points if point.chart == chart})


@dataclass(frozen=True)
class _Recipe:
    title: str
    x: str
    y: str
    x_label: str
    y_label: str
    y_unit: str
    facts: tuple[str, ...]
    """The facts whose rules give the lines."""
    for_each: str = ""
    """A choice fact. Each of its values gets a line."""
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
    """Computes a chart's lines from one release, the model. Releases that are off those lines get a further chart."""

    def __init__(self, result: Result, recipe: _Recipe) -> None:
        self.result, self.recipe, self.evaluation = result, recipe, result.evaluation
        self.unplotted = {kind: rows for kind in RELEASES if len(rows := self._plottable(kind))}

    def _values(self, kind: str, name: str) -> Values:
        return self.evaluation.column(Key(kind, name)).values

    def _plottable(self, kind: str) -> Rows:
        recipe, pack = self.recipe, self.result.pack
        keys = [Key(kind, name) for name in recipe.facts]
        if Key(kind, recipe.y) not in pack.facts or not all(recipe.x in upstream_facts(pack, key) for key in keys):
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
        for _ in range(MOST_VARIANTS):
            if not self.unplotted:
                return
            kind, row = next((kind, int(rows[0])) for kind, rows in self.unplotted.items())
            lines = dict(self._lines(kind, row, samples))
            shown = ys if recipe.bands else np.concatenate([ys, *(line[:1] for line in lines.values())])
            up = Axis(f"{recipe.y_label} ({recipe.y_unit})", *_decades(shown))
            chart = LogChart(recipe.title, self._source(kind, row), across, up, samples, lines, recipe.bands)
            self._place(charts, chart, (kind, row))
        charts.left_out |= {(kind, row) for kind, rows in self.unplotted.items() for row in rows.tolist()}

    def _lines(self, kind: str, row: int, xs: Values) -> Iterator[tuple[str, Values]]:
        recipe, pack = self.recipe, self.result.pack
        for key in (Key(kind, name) for name in recipe.facts):
            if recipe.for_each in upstream_facts(pack, key, short_of=recipe.x):
                for at, choice in enumerate(pack.facts[Key(kind, recipe.for_each)].type.choices):
                    varied = {recipe.x: xs, recipe.for_each: np.full(len(xs), at)}
                    yield choice, curve(self.evaluation, key, row, varied)
            else:
                yield key.name, curve(self.evaluation, key, row, {recipe.x: xs})

    def _lies_on(self, model: tuple[str, int], kind: str, rows: Rows) -> Mask:
        recipe = self.recipe
        varied = {name: self._values(kind, name)[rows] for name in (recipe.x, recipe.for_each) if name}
        fits = np.ones(len(rows), np.bool_)
        for name in recipe.facts:
            own = self.evaluation.column(Key(kind, name)).by_rules[rows]
            on_line = curve(self.evaluation, Key(model[0], name), model[1], varied)
            fits &= np.isclose(on_line, own, rtol=1e-6, atol=0)
        return fits

    def _place(self, charts: Charts, chart: LogChart, model: tuple[str, int]) -> None:
        recipe, unplotted, placed = self.recipe, {}, False
        for kind, rows in self.unplotted.items():
            fits = self._lies_on(model, kind, rows)
            columns = (self._values(kind, name)[rows[fits]].tolist() for name in (recipe.x, recipe.y))
            for row, x, y in zip(rows[fits].tolist(), *columns, strict=True):
                caption = f"{figure(x, 3)} m³/s, {figure(y, 3)} {recipe.y_unit}"
                point = Point(len(charts.drawn), *chart.fractions(x, y), caption)
                charts.points.setdefault((kind, row), []).append(point)
                placed = True
            if kind == model[0]:
                # The model leaves the queue even if its rules cannot be drawn, so that it is not tried again.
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
                citation = rule.citation_of(int(self.evaluation.column(key).row[row]))
                cited[f"{citation.document} {citation.clause} ({citation.basis})"] = None
        return "; ".join(cited)
