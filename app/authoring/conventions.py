"""Gives the pack checks their knowledge of the domain: bounds, published facts and the order of zones."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from ..engine.checking.conventions import Bounds, Conventions, Ranking, Trend
from ..engine.checking.remarks import Remark
from ..engine.language.pack import Pack
from ..engine.language.schema import Key
from ..kb import vocabulary
from ..kb.problems import BadValue
from ..kb.units import parse_unit, split_quantity, to_si
from ..kb.yaml_files import read_yaml

_LIMITS = ("above", "min", "max")
_FLAGS = ("result", "whole", "difference")


@cache
def _checks() -> Any:
    return read_yaml(Path(vocabulary.__file__).parent / "checks.yaml")["checks"]


def conventions_of(pack: Pack) -> Conventions:
    domain, checks = pack.domain, _checks()
    bounds = {}
    for key, fact in pack.facts.items():
        with suppress(BadValue):
            if fact.type.sort == "number":
                bounds[key] = _bounds(pack.declarations[key.kind][key.name])
    return Conventions(
        bounds=bounds,
        published={
            *(Key(kind, name) for kind, facts in domain.facts.items() for name in facts),
            *(key for path in (*pack.text.facts, *checks["read_by_reports"]) for key in domain.keys(path)),
            *(
                key
                for key, rivals in pack.rules.items()
                if Path(rivals[0].entry.file).name in checks["kept_for_overlays"]
            ),
        },
        same_references={Key(*path.split(".")): name for path, name in checks["same_references"].items()},
        optional_references={Key(*path.split(".")) for path in checks["optional_references"]},
        looked_up=checks["looked_up"],
        rankings=tuple(Ranking(*pair) for pair in checks["ranked"]),
        reference_of=lambda unit: parse_unit(unit).reference or "",
        trends=tuple(
            Trend(tuple(domain.scales[scale]), tuple(domain.scales[factor]), way == "rises_with", tuple(it["unranked"]))
            for scale, it in checks["monotonic"].items()
            for way in ("rises_with", "falls_with")
            for factor in it[way]
        ),
    )


def _bounds(declaration: Mapping[str, Any]) -> Bounds:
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
    _bounds(declaration)
