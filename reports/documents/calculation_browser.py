"""The calculation sheets and the full trace as the data that an HTML report holds, for `explanation.js`."""

from typing import Any

from zonetrace.engine.language.schema import Key

from .calculation_html import input_rows, step_rows
from .calculation_sheets import Sheets
from .cited_rules import CitedRules
from .full_trace import FullTrace, TraceStep
from .wording import fact_label


def for_browser(sheets: Sheets, with_sheets: bool) -> tuple[dict[str, Any], CitedRules]:
    """A page puts any one sheet and its trace together from this, on request."""
    result, accounts = sheets.result, sheets.accounts
    passages = [it for row in range(len(result.ids("opening"))) for it in accounts.passages("opening", row)]
    trace = FullTrace(result, passages)
    rules = CitedRules(result.pack, trace.citations())
    facts = {key: at for at, key in enumerate(trace.which)}
    data = {
        "standard": rules.own_document,
        **(_sheets_and_rows(sheets) if with_sheets else {"sheets": {}, "rows": []}),
        "facts": [(key.kind, fact_label(key.name), which) for key, which in trace.which.items()],
        "steps": [_step(it, rules, facts) for it in trace.steps],
        "rules": rules.to_list(),
        "charts": sheets.pictures,
        "kinds": {
            kind: {
                "references": {name: (result.pack.domain.references(kind)[name], rows) for name, rows in its.items()},
                "subjects": sheets.headings(kind),
                "roots": [[facts[key] for key in keys] for keys in trace.roots.get(kind, ())],
            }
            for kind, its in trace.references.items()
        },
    }
    return data, rules


def _sheets_and_rows(sheets: Sheets) -> dict[str, Any]:
    """Each distinct row of HTML once. A sheet is the numbers of its inputs and steps, and the sheets it leads to."""
    accounts, rows, listed = sheets.accounts, dict[str, int](), {}
    for sheet in sheets:
        kind, row = sheet.kind, sheet.row
        listed[f"{kind}:{row}"] = [
            [rows.setdefault(it, len(rows)) for it in input_rows(sheet)],
            [rows.setdefault(it, len(rows)) for it in step_rows(sheet)],
            [*accounts.followed(kind, row)[1:2], *(("passage", it) for it in accounts.passages(kind, row))],
        ]
    return {"sheets": listed, "rows": list(rows)}


def _step(step: TraceStep, rules: CitedRules, facts: dict[Key, int]) -> list[Any]:
    rule, parents = rules.number(step.citation), [(facts[key], route) for key, route in step.parents]
    return [
        step.shown,
        str(step.status),
        rule,
        step.matched,
        step.formula,
        step.filled,
        step.note,
        step.others,
        parents,
    ]
