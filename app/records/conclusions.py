"""Writes every value of an evaluation into a record, with its rule and row, and reads it back."""

from collections.abc import Container
from typing import Any, NamedTuple

import numpy as np

from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Fact, Key
from zonetrace.engine.running.evaluation import Evaluation, FactColumn, Status
from zonetrace.reports.result import RELEASES, Result

from .digests import Data

# Fewer digits than a double has, so that machines whose last digits differ nearly always write the same bytes.
_DIGITS = 13
_STATUSES = {str(status): status for status in Status}


class _Way(NamedTuple):
    """How a value was reached. Rows count from 1, and 0 means no row."""

    status: str
    rule: str
    row: int


def recorded_keys(evaluation: Evaluation, kind: str) -> list[Key]:
    """The facts that are stated or have rules, with the zone first."""
    ruled = [key.name for key in evaluation.pack.rules if key.kind == kind]
    names = sorted({*evaluation.subjects[kind].stated, *ruled}, key=lambda name: (name != "zone", name))
    return [Key(kind, name) for name in names]


def _way_at(evaluation: Evaluation, key: Key, row: int) -> _Way:
    column, rule = evaluation.column(key), evaluation.rule_at(key, row)
    return _Way(str(Status(column.status[row])), rule.id if rule else "", int(column.row[row]) + 1)


def conclusions_part(result: Result) -> Data:
    kinds = [kind for kind in result.evaluation.subjects if result.ids(kind) and recorded_keys(result.evaluation, kind)]
    return {kind: _table(result, kind) for kind in kinds}


def _table(result: Result, kind: str) -> Data:
    evaluation, facts, values, ways = result.evaluation, [], [], []
    for key in recorded_keys(evaluation, kind):
        column = evaluation.column(key)
        # One number for each way, so that numpy can find the distinct ones.
        codes = (column.rule.astype(np.int64) << 24) + ((column.row.astype(np.int64) + 1) << 8) + column.status
        _, firsts, which = np.unique(codes, return_index=True, return_inverse=True)
        facts.append({"fact": key.name, "ways": [list(_way_at(evaluation, key, row)) for row in firsts.tolist()]})
        values.append(_values(result, key))
        ways.append(which.tolist())
    rows = zip(result.ids(kind), zip(*values, strict=True), zip(*ways, strict=True), strict=True)
    return {"facts": facts, "subjects": [[subject, list(row_values), list(how)] for subject, row_values, how in rows]}


def _values(result: Result, key: Key) -> list[Any]:
    if key not in result.pack.facts or result.pack.facts[key].type.sort != "number":
        return result.values(*key)
    distinct, which = np.unique(result.evaluation.column(key).values, return_inverse=True)
    # Adding zero turns -0.0 into 0.0.
    rounded = [None if number != number else float(f"{number:.{_DIGITS}g}") + 0.0 for number in distinct.tolist()]
    return list(np.array(rounded, dtype=object)[which].tolist())


def schedule_part(result: Result) -> Data:
    """The zones again, in a form that a person can read without the legend of the conclusions."""
    return {kind: _schedule(result, kind) for kind in (*RELEASES, "location") if Key(kind, "zone") in result.pack.facts}


def _schedule(result: Result, kind: str) -> list[Data]:
    key, lines = Key(kind, "zone"), []
    names = ("negligible_zone", "outer_zone", "extent", "whole_location")
    details = zip(*(_values(result, Key(kind, name)) for name in names), strict=True)
    for row, (subject, zone, values) in enumerate(zip(result.ids(kind), result.zones(kind), details, strict=True)):
        way, rule = _way_at(result.evaluation, key, row), result.evaluation.rule_at(key, row)
        clause = rule.citation_of(way.row - 1).clause if rule else ""
        known = {name: value for name, value in zip(names, values, strict=True) if value}
        lines.append({"id": subject, "zone": zone, **known, **way._asdict(), "clause": clause})
    return lines


def recorded_columns(table: Data, kind: str, pack: Pack) -> dict[Key, FactColumn]:
    """A rule that the pack does not have for its fact gets a position past the last rule."""
    _, values, ways = zip(*table["subjects"], strict=True) if table["facts"] else ((), (), ())
    columns = {}
    for line, fact_values, how in zip(table["facts"], zip(*values, strict=True), zip(*ways, strict=True), strict=True):
        key = Key(kind, line["fact"])
        rules = {"": -1, **{rule.id: at for at, rule in enumerate(pack.rules.get(key, ()))}}
        legend = [(_STATUSES[status], rules.get(rule, len(rules) - 1), row - 1) for status, rule, row in line["ways"]]
        status, rule, row = np.array(legend, dtype=np.int16)[np.array(how)].T
        numbers = _numbers(pack.facts[key], fact_values)
        columns[key] = FactColumn(numbers, status.astype(np.uint8), rule, row, numbers)
    return columns


def checked_columns(table: Data, kind: str, pack: Pack, among: Container[Key]) -> dict[Key, FactColumn]:
    """The columns that will be shown as they stand. Raises if one names a rule or row that the pack lacks."""
    columns = {key: column for key, column in recorded_columns(table, kind, pack).items() if key in among}
    for key, column in columns.items():
        for position, row in set(zip(column.rule.tolist(), column.row.tolist(), strict=True)):
            if position >= 0:
                pack.rules[key][position].citation_of(row)
    return columns


def _numbers(fact: Fact, values: tuple[Any, ...]) -> Any:
    if fact.type.choices:
        places: dict[Any, float] = {choice: at for at, choice in enumerate(fact.type.choices)}
        places[None] = np.nan
        values = tuple(places[value] for value in values)
    return np.array(values, dtype=np.float64).reshape(len(values))
