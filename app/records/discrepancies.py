"""Finds where a record disagrees with its digests, or with what follows from its own inputs and rules."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice, zip_longest
from typing import Any

import numpy as np

from zonetrace.engine.explaining.parents import parents
from zonetrace.engine.language.printing import quantity, shown
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, FactColumn, Mask, Status
from zonetrace.kb.problems import quoted
from zonetrace.reports.as_json import finding_to_dict
from zonetrace.reports.result import Result

from .conclusions import recorded_columns, recorded_keys, schedule_part
from .digests import PARTS, Data, check_of, sha256, whole_digest
from .writing import versions

_TOLERANCE = 1e-9
"""Relative. Machines differ in about the sixteenth digit, and no edit that matters is this small."""
_MOST_ALIKE = 20
# Two values are shown with many digits only where few would make them look the same.
_FEW_DIGITS, _MANY_DIGITS = 4, 11


@dataclass(frozen=True)
class Discrepancy:
    part: str
    """The part of the record, or `digest` for the record's head."""
    place: str
    message: str

    def __str__(self) -> str:
        return f"{', '.join(filter(None, (self.part, self.place)))}: {self.message}"


def digest_mismatches(record: Data) -> Iterator[Discrepancy]:
    listed = [("inputs", kind, lines) for kind, lines in record["inputs"].items()]
    listed += [("rules", name[:-1], record["rules"][name]) for name in ("rules", "facts", "calculators")]
    listed += [("vocabulary", "fact", record["vocabulary"]["facts"])]
    for part, kind, lines in listed:
        for line in islice((line for line in lines if line["check"] != check_of(line)), _MOST_ALIKE):
            yield Discrepancy(part, f"{kind} {line['id']}", "was edited after the record was written")
    for part in PARTS:
        if record["digests"][part] != sha256(record[part]):
            yield Discrepancy(part, "", "does not match its digest")
    if record["digest"] != whole_digest(record):
        yield Discrepancy("digest", "", "does not match the versions and the digests of the parts")


def inconsistencies(record: Data, derived: Result) -> Iterator[Discrepancy]:
    """Causes come before their effects."""
    yield from _conclusions(record["conclusions"], derived.evaluation)
    yield from _schedule(record["schedule"], schedule_part(derived))
    yield from _findings(record, derived)


def _conclusions(tables: Data, derived: Evaluation) -> Iterator[Discrepancy]:
    held: dict[Key, FactColumn] = {}
    of_routes: list[Discrepancy] = []
    for kind in dict.fromkeys([*derived.subjects, *tables]):
        table = tables.get(kind, {"facts": [], "subjects": []})
        ids = derived.subjects[kind].ids if kind in derived.subjects else []
        names = [key.name for key in recorded_keys(derived, kind)] if ids else []
        mismatches = [
            *_unmatched(kind, [line[0] for line in table["subjects"]], list(ids) if names else []),
            *_unmatched(f"{kind} fact", [line["fact"] for line in table["facts"]], names),
        ]
        if not mismatches:
            held |= recorded_columns(table, kind, derived.pack)
        elif kind in derived.pack.domain.routed_kinds:
            # These subjects follow from values, and so come after them.
            of_routes += mismatches
        else:
            yield from mismatches
    yield from _differing_values(held, derived, bool(of_routes))
    yield from of_routes


def _differing_values(held: dict[Key, FactColumn], derived: Evaluation, routes_differ: bool) -> Iterator[Discrepancy]:
    """Values with no differing parent come first. Within that, inputs come first, then the order of evaluation."""
    differs = {key: _differences(column, derived.column(key)) for key, column in held.items()}
    order = derived.pack.order
    found = []
    for key in (key for key in held if differs[key].any()):
        rows = np.flatnonzero(differs[key])
        reads_routes = any(rule.reads_routes(derived.pack.domain) for rule in derived.pack.rules.get(key, ()))
        is_effect = np.full(len(rows), routes_differ and reads_routes)
        for edges in parents(derived, key, rows, of_stated=True):
            if edges.key in differs:
                is_effect[edges.positions[differs[edges.key][edges.rows]]] = True
        for at in np.argsort(is_effect, kind="stable")[:_MOST_ALIKE].tolist():
            place = -1 if derived.column(key).status[rows[at]] >= Status.LOOKED_UP else order.get(key, -1)
            found.append(((bool(is_effect[at]), place), _contrast(derived, key, int(rows[at]), held[key])))
    yield from (discrepancy for _, discrepancy in sorted(found, key=lambda pair: pair[0]))


def _differences(held: FactColumn, ours: FactColumn) -> Mask:
    differs: Mask = (held.status != ours.status) | (held.rule != ours.rule) | (held.row != ours.row)
    return differs | ~np.isclose(held.values, ours.values, rtol=_TOLERANCE, atol=0, equal_nan=True)


def _unmatched(kind: str, held: list[str], derived: list[str]) -> Iterator[Discrepancy]:
    if held == derived:
        return
    extra, missing = Counter(held) - Counter(derived), Counter(derived) - Counter(held)
    mismatches = [(name, "does not follow from the inputs and rules") for name in extra]
    mismatches += [(name, "follows from the inputs and rules, but is left out") for name in missing]
    for name, message in mismatches[:_MOST_ALIKE] or [("", "the order is not that of the inputs")]:
        yield Discrepancy("conclusions", f"{kind} {name}".strip(), message)


def _contrast(derived: Evaluation, key: Key, row: int, held: FactColumn) -> Discrepancy:
    fact, rules = derived.pack.facts[key], derived.pack.rules.get(key, ())

    def in_words(column: FactColumn, digits: int) -> str:
        value, status, position = float(column.values[row]), Status(column.status[row]), int(column.rule[row])
        if status == Status.NOT_APPLICABLE and math.isnan(value):
            text = "n/a"
        elif fact.type.sort == "number":
            text = quantity(derived.pack.domain, value, fact.unit, digits)
        else:
            text = shown(derived.pack.domain, fact, value)
        if position < 0 or (status >= Status.LOOKED_UP and digits == _FEW_DIGITS):
            return f"{text} ({status})"
        rule = f"rule {rules[position].id}" if position < len(rules) else "a rule that does not define it"
        if position >= len(rules) or rules[position].is_table or column.row[row] > 0:
            rule += f", row {column.row[row] + 1}"
        return f"{text} ({status} by {rule})"

    ours = derived.column(key)
    digits = _FEW_DIGITS if in_words(held, _FEW_DIGITS) != in_words(ours, _FEW_DIGITS) else _MANY_DIGITS
    giver = "input gives" if ours.status[row] >= Status.LOOKED_UP else "rules give"
    place = f"{key.kind} {derived.subjects[key.kind].ids[row]}, {key.name}"
    message = f"recorded as {in_words(held, digits)}, but the {giver} {in_words(ours, digits)}"
    return Discrepancy("conclusions", place, message)


def _schedule(held: Data, derived: Data) -> Iterator[Discrepancy]:
    for kind in dict.fromkeys([*derived, *held]):
        yield from islice(_differing_lines(kind, held.get(kind, []), derived.get(kind, [])), _MOST_ALIKE)


def _differing_lines(kind: str, held: list[Data], derived: list[Data]) -> Iterator[Discrepancy]:
    for line, ours in zip_longest(held, derived, fillvalue=dict[str, Any]()):
        for name in dict.fromkeys([*ours, *line]):
            if not is_close(line.get(name), ours.get(name)):
                was, now = ("nothing" if side.get(name) is None else quoted(side[name]) for side in (line, ours))
                place = f"{kind} {ours.get('id', line.get('id'))}, {name}"
                yield Discrepancy("schedule", place, f"recorded as {was}, but the rules give {now}")


def is_close(one: Any, other: Any) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=_TOLERANCE)
    return bool(one == other)


def _findings(record: Data, derived: Result) -> Iterator[Discrepancy]:
    """The program's own findings vary by version. A record of another version need only have one for each override."""
    fixed = {*(rule.id for rule in derived.pack.findings), *(notice.code for notice in derived.study.notices)}
    same_version = record["versions"] == versions()

    def compared(findings: Iterable[Data]) -> Iterator[tuple[str, ...]]:
        for finding in findings:
            if same_version or finding["code"] in fixed:
                yield tuple(finding[key] for key in ("kind", "subject", "code", "severity", "clause", "message"))
            elif finding["code"] == "override":
                yield finding["kind"], finding["subject"], finding["code"]

    held, ours = Counter(compared(record["findings"])), Counter(compared(map(finding_to_dict, derived.findings)))
    for mismatches, what in ((ours - held, "is left out or reworded"), (held - ours, "does not follow")):
        for kind, subject, code, *_ in islice(mismatches, _MOST_ALIKE):
            yield Discrepancy("findings", f"{kind} {subject}".strip(), f"the finding {quoted(code)} {what}")
