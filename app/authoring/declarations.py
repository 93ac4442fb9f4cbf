"""Reads the bounds that a pack declares under `facts:`, and finds the faults there."""

from collections.abc import Iterator, Mapping
from typing import Any

from zonetrace.engine.checking.conventions import Bounds
from zonetrace.engine.checking.remarks import Remark
from zonetrace.engine.language.pack import Pack
from zonetrace.kb.problems import BadValue
from zonetrace.kb.units import parse_unit, split_quantity, to_si

_LIMITS = ("above", "min", "max")
_FLAGS = ("result", "whole", "difference")


def bounds_of(declaration: Mapping[str, Any]) -> Bounds:
    limits = {}
    for name in (name for name in _LIMITS if name in declaration):
        text, unit = str(declaration[name]), declaration.get("unit") or ""
        if parse_unit(split_quantity(text)[1]).dimension != parse_unit(unit).dimension and text != "0":
            raise BadValue(f"'{name}: {text}' has the wrong kind of unit", f"Write it in {unit or 'plain numbers'}.")
        limits[name] = to_si(text)
    free = Bounds()
    low, high = max(limits.get("min", free.low), limits.get("above", free.low)), limits.get("max", free.high)
    if low > high or limits.get("above") == high:
        raise BadValue("its bounds leave no value", "Check them and their units.")
    return Bounds(low, high, limits.get("above") == low, str(declaration.get("whole")).lower() == "true")


def declaration_remarks(pack: Pack) -> Iterator[Remark]:
    """Faults in `facts:` that would otherwise show only when a study states the fact."""
    for path, entry in pack.text.facts.items():
        try:
            _check_declaration(entry.data, pack.facts[pack.domain.keys(path)[0]].type.choices)
        except BadValue as error:
            yield Remark("bad-declaration", "error", entry.file, entry.line, "", f"{path}: {error.what}. {error.fix}")


def _check_declaration(declaration: Mapping[str, Any], choices: tuple[str, ...]) -> None:
    for name in _FLAGS:
        if str(declaration.get(name, "true")).lower() not in ("true", "false"):
            raise BadValue(f"'{name}' is neither true nor false", "Write true or false.")
    if ("choices" in declaration or "type" in declaration) and declaration.keys() & _LIMITS:
        raise BadValue("only a number has bounds", "Remove them.")
    spellings = declaration.get("also", {})
    if not isinstance(spellings, dict) or any(choice not in choices for choice in spellings.values()):
        raise BadValue("'also' must lead from other spellings to its choices", "Write also: {spelling: choice}.")
    bounds_of(declaration)
