"""The calculation sheets and the full trace as the data that an HTML report holds, for `explanation.js`."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any
from xml.etree.ElementTree import Element

from zonetrace.engine.language.schema import Key

from ..drawings.markup import html_text
from .calculation_html import input_row, step_row
from .calculation_sheets import Line, Sheets
from .cited_rules import CitedRules
from .full_trace import FullTrace, TraceStep
from .wording import fact_label


def for_browser(sheets: Sheets, with_sheets: bool) -> tuple[dict[str, Any], CitedRules]:
    """The data from which the page builds a subject's sheet and trace when the reader opens them."""
    result, accounts = sheets.result, sheets.accounts
    passages = [passage for row in range(len(result.ids("opening"))) for passage in accounts.passages("opening", row)]
    trace = FullTrace(result, passages)
    rules = CitedRules(result.pack, trace.citations())
    facts = {key: at for at, key in enumerate(trace.step_indexes)}
    targets, routed = result.pack.domain.references, result.pack.domain.routed_kinds
    data = {
        "standard": rules.own_document,
        **(_sheets_and_rows(sheets) if with_sheets else {"sheets": {}, "rows": []}),
        "facts": [(key.kind, fact_label(key.name), steps) for key, steps in trace.step_indexes.items()],
        "steps": [_step(step, rules, facts) for step in trace.steps],
        "rules": rules.to_list(),
        "charts": sheets.pictures,
        "kinds": {
            kind: {
                "references": {name: (targets(kind)[name], rows) for name, rows in references.items()},
                "subjects": [{"id": id} for id in result.ids(kind)] if kind in routed else sheets.headings(kind),
                "roots": [[facts[key] for key in keys] for keys in trace.roots.get(kind, ())],
            }
            for kind, references in trace.references.items()
        },
    }
    return data, rules


def _sheets_and_rows(sheets: Sheets) -> dict[str, Any]:
    """`rows` holds each distinct row of HTML once. A sheet lists its inputs and steps by index, then its links."""
    accounts, rows, listed = sheets.accounts, dict[str, int](), {}

    @cache
    def index(make_row: Callable[[Line], Element], line: Line) -> int:
        return rows.setdefault(html_text(make_row(line)), len(rows))

    def indexes(make_row: Callable[[Line], Element], lines: list[Line]) -> list[int]:
        # A row shows neither the term nor the subject. Without them, most lines repeat and are found in the cache.
        return [index(make_row, replace(line, term=None, reason=replace(line.reason, subject=""))) for line in lines]

    for sheet in sheets:
        kind, row = sheet.kind, sheet.row
        listed[f"{kind}:{row}"] = [
            indexes(input_row, sheet.inputs),
            indexes(step_row, sheet.steps),
            [*accounts.followed(kind, row)[1:2], *(("passage", passage) for passage in accounts.passages(kind, row))],
        ]
    return {"sheets": listed, "rows": list(rows)}


def _step(step: TraceStep, rules: CitedRules, facts: dict[Key, int]) -> list[Any]:
    """In the order in which `gather`, in explanation.js, unpacks a step."""
    rule, parents = rules.number(step.citation), [(facts[key], route) for key, route in step.parents]
    working = step.matched, step.formula, step.filled, step.note, step.others
    return [step.shown, str(step.status), rule, *working, parents, int(step.is_folded)]
