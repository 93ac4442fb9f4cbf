"""Spells out a pack's scale of outcomes and its tables of regions as plain facts and rules, which the engine runs."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from dataclasses import replace
from pathlib import Path
from typing import Any

from zonetrace.engine.language.compile_rule import as_list
from zonetrace.engine.language.defects import Defect, PackError
from zonetrace.engine.language.pack import BOUNDS, Entry, PackText
from zonetrace.engine.language.pack_files import line_of
from zonetrace.kb.geometry.distance_table_parser import FORMS, TableRegion, fills, nested_parts, widest
from zonetrace.kb.problems import BadValue, quoted
from zonetrace.kb.units import to_si
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.kb.vocabulary.outcomes import ZONES, Scale, read_scale

REGIONS = "source.regions"
# The facts that each row of a table of regions gives, after the regions themselves.
_BY_TABLE = ("zone", "whole_location", "prescribed_extent", "outer_zone", "outer_extent")
# What a calculation would say of the same release, and a table of regions must not leave standing.
_SILENCED = ("negligible_zone", "shape_rise")
_ZONED = ("release", "location", "item", "device")
_NO_VALUE = ("n/a", "unknown")


def spell_out(text: PackText) -> None:
    scales = []
    for name, entry in text.scales.items():
        with _refusing(entry):
            scales.append(read_scale(name, entry.data))
            _name_zones(text, scales[-1], entry)
    tables = [entry for entry in text.rules.values() if REGIONS in as_list(entry.data.get("defines"))]
    if tables:
        _RegionTables(text, scales or [ZONES], tables).spell_out()


@contextmanager
def _refusing(entry: Entry, line: int = 0) -> Iterator[None]:
    try:
        yield
    except BadValue as error:
        where = entry.file, line or entry.line, entry.data.get("id", "")
        raise PackError([Defect("malformed", *where, f"{error.what}. {error.fix}")]) from None


def _defines(entry: Entry, *names: str) -> bool:
    paths = (str(it).partition(".") for it in as_list(entry.data.get("defines")))
    return any(name in names and kind in ("source", "release") for kind, _, name in paths)


def _add(text: PackText, beside: Entry, **rule: Any) -> None:
    """A rule that nobody wrote has no file, and its author owes it no example."""
    text.rules[rule["id"]] = Entry(rule, beside.pack, beside.document)


def _name_zones(text: PackText, scale: Scale, entry: Entry) -> None:
    """The scale's fact follows the zone of each subject, and a study may write its labels for a zone."""
    words = vocabulary()
    if any(scale.name in facts for facts in words.facts.values()):
        raise BadValue(f"{quoted(scale.name)} is already a fact", "Give the scale another name.")
    for rule in text.rules.values():
        if any(str(it).endswith(f".{scale.name}") for it in as_list(rule.data.get("defines"))):
            with _refusing(rule):
                fix = f"Define {REGIONS} instead, with results such as '{scale.outcomes[0].label}'."
                raise BadValue(f"{scale.name} is a scale, and follows from the zone", fix)
    zones, mildest_first = words.scales["zone"], scale.outcomes[::-1]
    declaration = {
        "choices": [it.value for it in mildest_first],
        "also": {_spelling(it.label): it.value for it in scale.outcomes},
        "stands_for": {"zone": [str(zones.index(it.zone)) for it in mildest_first]},
        "result": "true",
        "unknown_as": "undetermined",
        "help": scale.title,
    }
    cited = {"clause": "scale", "basis": "primary", "says": f"Each {scale.title} has a nearest zone."}
    cited |= {key: entry.data[key] for key in ("clause", "basis", "says", "check") if key in entry.data}
    # A zone that the scale lacks takes the next outcome that is more severe, or else the worst.
    rows = [
        [it.zone, next((own for own in mildest_first if own.zone <= it.zone), scale.outcomes[0]).value]
        for it in ZONES.outcomes
    ]
    for kind in _ZONED:
        text.facts[f"{kind}.{scale.name}"] = replace(entry, data=declaration)
        table = {"when": "applies(zone)", "columns": ["zone"], "table": [*rows, ["not-applicable", "n/a"]]}
        _add(text, entry, id=f"{scale.name}-of-{kind}", defines=f"{kind}.{scale.name}", **cited, **table)
    spellings = {"add_spellings": {_spelling(it.label): it.zone for it in scale.outcomes}}
    for path in (f"{kind}.{name}" for kind in ("release", "location", "device") for name in ("zone", "declared_zone")):
        text.facts[path] = replace(entry, data=spellings)


def _spelling(label: str) -> str:
    return "-".join(label.casefold().replace("_", " ").split())


def _extent(parts: tuple[TableRegion, ...]) -> str:
    """In an expression 'in' is no unit."""
    reach = widest(parts)
    return f"{to_si(reach):.12g} m" if reach.endswith("in") else reach or "n/a"


class _RegionTables:
    """Each row of such a table gives the zone, the extent and the surrounding zone, as well as the regions."""

    def __init__(self, text: PackText, scales: list[Scale], tables: list[Entry]) -> None:
        self.text, self.scale, self.tables = text, scales[-1], tables
        self.zone_of = {it.label.casefold(): it.zone for scale in scales for it in scale.outcomes}
        self.silenced = [name for name in _SILENCED if any(_defines(it, name) for it in text.rules.values())]
        self.choices: dict[str, None] = {}

    def spell_out(self) -> None:
        text, last = self.text, self.tables[-1]
        rewritten = {entry.data["id"]: replace(entry, data=self.rule(entry)) for entry in self.tables}
        text.rules |= rewritten
        regions = {"choices": list(self.choices) or ["none"], "result": "true", "help": "What its table prescribes"}
        text.facts[REGIONS] = replace(last, data=regions)
        _add(
            text, last, id="extent-as-prescribed", defines="source.extent", when="known(prescribed_extent)",
            at_least="prescribed_extent", clause="distances", basis="primary",
            says="A prescribed distance is a minimum.",
        )  # fmt: skip
        for entry in self.tables:
            _add(text, entry, **self.extent_rule(entry))

    def extent_rule(self, table: Entry) -> dict[str, Any]:
        """Apart from the table, so that the prescribed extent is still known where a study states another."""
        data, tables = table.data, [it.data["id"] for it in self.tables]
        named = [str(it) for it in (*as_list(data.get("overrides")), *self.beneath(table, "extent", "regions"))]
        rules = self.text.rules
        rivals = [it for it in named if it in (*tables, "all") or (it in rules and _defines(rules[it], "extent"))]
        return {
            **{key: data[key] for key in ("when", "clause", "basis", "check", "document") if key in data},
            "id": f"extent-by-{data['id']}",
            "defines": "source.extent",
            "says": "The extent is the furthest that the most severe of the regions reach.",
            "overrides": list(dict.fromkeys(f"extent-by-{it}" if it in tables else it for it in rivals)),
            "table": [{"if": "applies(prescribed_extent)", "then": "prescribed_extent"}, {"otherwise": "n/a"}],
        }

    def beneath(self, table: Entry, *names: str) -> Iterator[str]:
        """The inherited and shared rules for these facts. They yield where the table applies."""
        for name, entry in self.text.rules.items():
            if entry is table or name == table.data["id"]:
                return
            is_shared = Path(entry.file).parent != Path(table.file).parent
            is_rival = _defines(entry, *names) and entry.data.keys().isdisjoint(BOUNDS)
            if is_shared and is_rival and table.data["id"] not in as_list(entry.data.get("overrides")):
                yield name

    def rule(self, entry: Entry) -> dict[str, Any]:
        data, names = dict(entry.data), ("regions", *_BY_TABLE, *self.silenced)
        with _refusing(entry):
            if "value" in data and "table" not in data:
                data["table"] = [{"otherwise": data.pop("value")}]
            if len(as_list(data["defines"])) > 1 or not isinstance(data.get("table"), list):
                raise BadValue(
                    f"{REGIONS} comes from a 'table' or a 'value' of its own", "Write it as a separate rule."
                )
        table = copy(data["table"])
        for at, row in enumerate(table):
            with _refusing(entry, line_of(table, at)):
                table[at] = self.row(row)
        overrides = dict.fromkeys([*map(str, as_list(data.get("overrides"))), *self.beneath(entry, *names)])
        return data | {"defines": [f"source.{it}" for it in names], "table": table, "overrides": list(overrides)}

    def row(self, row: Any) -> Any:
        if isinstance(row, Mapping):
            return {key: self.results(it) if key in ("then", "otherwise") else it for key, it in row.items()}
        return [*row[:-1], *self.results(row[-1])] if isinstance(row, list) and row else row

    def results(self, written: Any) -> list[str]:
        if written in _NO_VALUE:
            return [written] * (1 + len(_BY_TABLE)) + ["n/a"] * len(self.silenced)
        if not isinstance(written, str):
            raise BadValue("regions are written as one text", "Part them with semicolons.")
        written = " ".join(written.split())
        nested, zones = nested_parts(written), self.zones(written)
        self.choices[written] = None
        inner = [zones[0], str(fills(nested[0])).lower(), _extent(nested[0])]
        outer = [zones[1], _extent(nested[1])] if len(nested) > 1 and not fills(nested[0]) else ["n/a"] * 2
        return [written, *inner, *outer, *["n/a"] * len(self.silenced)]

    def zones(self, written: str) -> list[str]:
        nested, outcomes = nested_parts(written), self.zone_of
        for part in (part for parts in nested for part in parts):
            if part.label.casefold() not in outcomes:
                labels = ", ".join(it.label for it in self.scale.outcomes)
                fix = f"Write one of {labels}, and then nothing or one of: {'; '.join(FORMS.values())}."
                raise BadValue(f"cannot read {quoted(part.label)}", fix)
            if any(it > 1e4 for it in part.metres):
                raise BadValue(f"a distance in {quoted(written)} is over 10 km", "Check its unit.")
        zones = [outcomes[parts[0].label.casefold()] for parts in nested]
        if zones != sorted(zones):
            raise BadValue(f"{quoted(written)} starts with a milder outcome", "Write the most severe first.")
        if "non-hazardous" in zones and (len(zones) > 1 or nested[0][0].form):
            raise BadValue(f"{quoted(self.scale.outcomes[-1].label)} has no region", "Write it alone, or leave it out.")
        return zones
