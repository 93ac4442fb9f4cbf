"""The plot plan that a study names, and its placing on the site."""

import math
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from ..problems import BadValue, Problem, StudyError, quoted
from ..units import FARTHEST, find_unit, parse_unit, split_quantity
from ..vocabulary import vocabulary

PLOT_PLAN_FIELDS = [name for name in vocabulary().header if name.startswith("plot_plan")]
_SIZE_FIELDS = {"dxf": (), "pdf": ("scale", "length", "width"), "picture": ("length", "width", "pixel_size")}
_OTHER_FIELDS = {"dxf": ("units",), "pdf": ("page",), "picture": ()}
_NAMES = {"dxf": "a DXF", "pdf": "a PDF page", "picture": "a picture"}
# Two sizes measured from one plan may differ by this fraction.
_SIZE_TOLERANCE = 0.02

Point = tuple[float, float]


class Placing(NamedTuple):
    """Where a plan lies on the site. Lengths are metres on the ground; each field is `plot_plan_NAME` in a study."""

    x: float = 0.0
    y: float = 0.0
    rotation: float = 0.0
    """Degrees."""
    length: float | None = None
    width: float | None = None
    scale: float | None = None
    """500 for 1:500."""
    pixel_size: float | None = None
    page: int | None = None
    units: float | None = None
    """Metres to one unit of a DXF."""

    def axes(self, metres: float) -> tuple[Point, Point]:
        """The site vectors of one plan unit to the right and one up. Each is `metres` long."""
        cos, sin = (round(function(math.radians(self.rotation)), 15) * metres for function in (math.cos, math.sin))
        return (cos, sin), (-sin, cos)

    def ground_size(self, across: float, up: float) -> Point:
        """The length and width on the ground. `across` and `up` are metres of paper, or pixels."""
        stated = (self.scale, self.pixel_size, self.length and self.length / across, self.width and self.width / up)
        first, *others = filter(None, stated)
        if any(abs(other / first - 1) > _SIZE_TOLERANCE for other in others):
            what = f"its sizes disagree: by one of them it covers {first * across:.4g} m by {first * up:.4g} m"
            raise BadValue(what, "Give only one size, which is that of the whole page or picture with its margins.")
        if first * max(across, up) >= FARTHEST:
            raise BadValue("it would be larger than any site", "Check its size.")
        return self.length or first * across, self.width or first * up


def with_plan_flattened(fields: Mapping[str, Any]) -> Mapping[str, Any]:
    """`plot_plan: {file: F, x: X}` is the same as `plot_plan: F` and `plot_plan_x: X`, which a sheet can hold."""
    if not isinstance(plan := fields.get("plot_plan"), dict):
        return fields
    placing = {"plot_plan" if name == "file" else f"plot_plan_{name}": value for name, value in plan.items()}
    return {**fields, "plot_plan": None, **placing}


def read_placing(header: Mapping[str, str], kind: str, where: str) -> Placing:
    """`kind` is dxf, pdf or picture. Raises `StudyError` with every field that is wrong."""
    values, problems = {}, []
    allowed = ("x", "y", "rotation", *_SIZE_FIELDS[kind], *_OTHER_FIELDS[kind])
    for name, read in _READERS.items():
        if text := header.get(field := f"plot_plan_{name}"):
            try:
                if name not in allowed:
                    raise BadValue(f"does not apply to {_NAMES[kind]}", f"Remove it. Use: {', '.join(allowed)}.")
                values[name] = read(text)
            except BadValue as error:
                problems.append(Problem(where, error.what, error.fix, field=field))
    if _SIZE_FIELDS[kind] and not problems and not values.keys() & _SIZE_FIELDS[kind]:
        example = "scale: 1:500" if kind == "pdf" else "length: 120 m"
        fix = f"Give one of {', '.join(_SIZE_FIELDS[kind])}, as in plot_plan_{example}."
        problems.append(Problem(where, f"the size of {_NAMES[kind]} on the ground is needed", fix, field="plot_plan"))
    if problems:
        raise StudyError(problems)
    return Placing(**values)


def _unit_of_length(text: str) -> float:
    unit = find_unit(text)
    if unit is None or unit.dimension != parse_unit("m").dimension:
        raise BadValue(f"{quoted(text)} is not a unit of length", "Use one such as m, mm, ft or in.")
    return unit.factor


def _distance(text: str) -> float:
    number, unit = split_quantity(text)
    if not unit and number:
        raise BadValue(f"{quoted(text)} has no unit", "Add one, such as m or ft.")
    if abs(metres := number * _unit_of_length(unit or "m")) >= FARTHEST:
        raise BadValue(f"{quoted(text)} is larger than any site", "Check the number and its unit.")
    return metres


def _size(text: str) -> float:
    if (metres := _distance(text)) < 1e-6:
        raise BadValue(f"{quoted(text)} is no size", "Give a distance above zero.")
    return metres


def _degrees(text: str) -> float:
    number, unit = split_quantity(text)
    degrees = math.degrees(number) if unit.lower() == "rad" else number
    if unit.lower() not in ("", "°", "deg", "degree", "degrees", "rad") or abs(degrees) > 360:
        raise BadValue(f"{quoted(text)} is not an angle", "Write one from -360 deg to 360 deg.")
    return degrees


def _scale(text: str) -> float:
    paper, equals, ground = text.partition("=")
    if equals:
        return _size(re.sub("['′]$", " ft", ground.strip())) / _size(paper.strip())
    # A spreadsheet turns 1:500 into a time, which arrives as a fraction.
    if not (found := re.fullmatch(r"(?:1 ?[:/] ?)?([1-9][0-9]{0,6}|[1-9][0-9]{0,2}[, ][0-9]{3})", text)):
        raise BadValue(f"{quoted(text)} is not a scale", "Write 1:500 or 1 in = 40 ft. In a spreadsheet, write 500.")
    return float(re.sub("[, ]", "", found[1]))


def _page(text: str) -> int:
    if not re.fullmatch("[1-9][0-9]{0,5}", text):
        raise BadValue(f"{quoted(text)} is not a page", "Write its number, counting from 1.")
    return int(text)


_READERS: dict[str, Callable[[str], Any]] = {
    "x": _distance,
    "y": _distance,
    "rotation": _degrees,
    "length": _size,
    "width": _size,
    "scale": _scale,
    "pixel_size": lambda text: _size(re.sub(r" ?/ ?(px|pixel)$", "", text)),
    "page": _page,
    "units": _unit_of_length,
}
