"""A pack and its rules as plain data, for `rules list` and `rules show`."""

from collections import Counter
from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import Any

from zonetrace.engine.checking.written import AnyRule, rules_and_findings
from zonetrace.engine.explaining.steps import aggregate_formula, formula_of, rule_formula
from zonetrace.engine.language.defects import Defect, PackError, nearest
from zonetrace.engine.language.pack import BASES, Citation, Entry, FindingRule, Pack, Row, Rule
from zonetrace.engine.language.pack_files import additions, as_list
from zonetrace.engine.language.printing import written

_ABOUT = ("id", "title", "document", "edition", "status", "status_note", "scope")
_DECLARED = ("unit", "choices", "type", "min", "above", "max", "whole", "result")


def summary(pack: Pack) -> dict[str, Any]:
    public = [rule for rule in rules_and_findings(pack) if not rule.entry.is_internal]
    bases = Counter(copies[0].citation.basis for copies in _by_id(public))
    return {
        **{name: str(pack.about.get(name, "")).strip() for name in _ABOUT},
        "extends": pack.text.lineage[1:],
        "counts": {basis: bases[basis] for basis in BASES},
    }


def description(pack: Pack, wanted: str | None = None) -> dict[str, Any]:
    """An internal rule is described only if it is `wanted`."""
    rules = [described(copies) for copies in _by_id(rules_and_findings(pack))]
    clauses = {part: {key: str(text) for key, text in pack.about.get(part, {}).items()} for part in ("covers", "omits")}
    facts = [_fact(path, entry) for path, entry in pack.text.facts.items()]
    shown = _chosen(pack, rules, wanted) if wanted else [rule for rule in rules if not rule["internal"]]
    internal = sum(rule["internal"] for rule in rules)
    return {**summary(pack), **clauses, "facts": facts, "internal_rules": internal, "rules": shown}


def _fact(path: str, entry: Entry) -> dict[str, str]:
    help_text = str(entry.data.get("help") or "")
    return {"fact": path, "pack": entry.pack, "declared": declaration_words(entry), "help": help_text}


def _by_id(rules: Sequence[AnyRule]) -> list[list[AnyRule]]:
    groups: dict[str, list[AnyRule]] = {}
    for rule in rules:
        groups.setdefault(rule.id, []).append(rule)
    return list(groups.values())


def _chosen(pack: Pack, rules: list[dict[str, Any]], wanted: str) -> list[dict[str, Any]]:
    """Chooses rules by id, by the fact that they define, or by a clause that they or their rows cite."""

    def is_named(rule: dict[str, Any]) -> bool:
        facts = [
            name for path in rule["defines"] for key in pack.domain.keys(path) for name in (path, str(key), key.name)
        ]
        clauses = [rule["clause"], *(row["clause"] for row in rule.get("rows", ()))]
        return fnmatchcase(rule["id"], wanted) or wanted in facts or any(_within(clause, wanted) for clause in clauses)

    if chosen := [rule for rule in rules if rule["id"] == wanted] or [rule for rule in rules if is_named(rule)]:
        return chosen
    omitted = [str(words) for clause, words in pack.about.get("omits", {}).items() if _within(clause, wanted)]
    names = [name for rule in rules for name in (rule["id"], rule["clause"])]
    advice = f" It leaves that out: {omitted[0]}." if omitted else nearest(wanted, names)
    message = f"{pack.id} has no rule, fact or clause '{wanted}'.{advice} 'rules show' alone lists its rules."
    raise PackError([Defect("unknown-name", "", 0, "", message)])


def _within(clause: str, wanted: str) -> bool:
    """C.3.5 is within C.3 and Annex C, and so is Table C.3; C.31 is not."""
    wanted = wanted.casefold().strip().removeprefix("annex ").removeprefix("clause ")
    for part in (piece.strip() for piece in clause.casefold().split(",")):
        for text in (part, part.strip("()"), part.partition(" ")[2] if part[:1].isalpha() else ""):
            if wanted and text.startswith(wanted) and not text[len(wanted) :][:1].isalnum():
                return True
    return False


def _cited(citation: Citation) -> dict[str, str]:
    """An internal rule cites no clause, and so has no document or basis either."""
    cited = citation if citation.clause else citation._replace(document="", basis="")
    return {name: getattr(cited, name).strip() for name in ("document", "clause", "basis", "says", "check")}


def origin_of(rule: AnyRule) -> dict[str, Any]:
    entry = rule.entry
    place = {"id": rule.id, "pack": entry.pack, "file": entry.file, "line": entry.line}
    return {**place, "internal": entry.is_internal, **_cited(rule.citation)}


def described(copies: Sequence[AnyRule]) -> dict[str, Any]:
    """Describes one written rule, given all the copies that were compiled from it."""
    rule, data = copies[0], copies[0].entry.data
    when = written(rule.when) if rule.when else ""
    common = {**origin_of(rule), "defines": as_list(data.get("defines")), "when": when}
    if isinstance(rule, FindingRule):
        about, message = as_list(data["about"]), str(data.get("message") or "").strip()
        return {**common, "form": "finding", "severity": rule.severity, "about": about, "message": message}
    common |= {
        "assumed": rule.assumed,
        "overrides": list(rule.overrides),
        "replaces": as_list(data.get("replaces")),
        "alternative": rule.alternative.text if rule.alternative else "",
        "starts_at": rule.starts_at.text if rule.starts_at else "",
    }
    if rule.aggregate:
        empty = f"; if there are none, {written(rule.aggregate.if_none)}" if rule.aggregate.if_none else ""
        return {**common, "form": "aggregate", "formula": aggregate_formula(rule.aggregate) + empty}
    if not rule.is_table:
        return {**common, "form": "formula", "formula": rule_formula(rule)}
    by_fact = {copy.key.name: copy for copy in reversed(copies) if isinstance(copy, Rule)}
    outputs = [by_fact[str(fact).partition(".")[2]] for fact in common["defines"]]
    grid = [[_cell(cell) for cell in row[: -len(outputs)]] for row in data["table"]] if rule.is_grid else []
    rows = [_row([output.rows[at] for output in outputs], grid[at] if grid else []) for at in range(len(rule.rows))]
    return {**common, "form": "table", "columns": list(map(str, as_list(data.get("columns")))), "rows": rows}


def _cell(cell: Any) -> str:
    return ", ".join(map(str, as_list(cell)))


def _row(outputs: Sequence[Row], cells: list[str]) -> dict[str, Any]:
    row = outputs[0]
    return {
        "if": written(row.condition) if row.condition else "",
        "cells": cells,
        "then": [formula_of(output.result) for output in outputs],
        "assumed": row.assumed,
        "line": row.line,
        **_cited(row.citation),
    }


def declaration_words(entry: Entry) -> str:
    words = [f"{name}: {_cell(entry.data[name])}" for name in _DECLARED if entry.data.get(name)]
    words += [f"adds: {', '.join(added)}"] if (added := additions(entry.data)) else []
    return ", ".join(words) or ("more spellings" if "add_spellings" in entry.data else "a number")
