"""The calculation sheets as the data from which `sheets.typ` sets their pages in a PDF."""

from typing import Any

from .calculation_sheets import CalculationSheet, Line, Sheets
from .cited_rules import CitedRules
from .equations import linear
from .wording import sentence, typeset

_SHORT_FORMULA, _LETTERS_IN_A_LINE, _LINES_IN_A_PAGE = 90, 100, 72


def for_print(sheets: Sheets) -> tuple[dict[str, Any], CitedRules]:
    rules = CitedRules(sheets.result.pack)
    printed = [
        {
            **sheet.heading,
            "is_release": sheet.kind in ("source", "opening", "passage"),
            "fullness": _lines(sheet) / _LINES_IN_A_PAGE,
            "link": f"{sheet.kind}:{sheet.row}",
            "inputs": [_input(line, rules) for line in sheet.inputs],
            "steps": [_step(line, rules) for line in sheet.steps],
        }
        for sheet in sheets
    ]
    return {"charts": sheets.pictures, "sheets": printed}, rules


def _input(line: Line, rules: CitedRules) -> dict[str, Any]:
    reason = line.reason
    return {
        "name": line.name,
        "symbol": reason.symbol.partition("_")[::2] if reason.symbol != reason.name else ("", ""),
        "value": typeset(reason.value),
        "origin": line.origin,
        "rule": rules.number(line.citation),
        "tone": line.tone,
    }


def _step(line: Line, rules: CitedRules) -> dict[str, Any]:
    reason = line.reason
    return {
        "name": reason.name,
        "is_key": line.is_key,
        "sides": line.equation[:-1],
        "is_long": any(len(linear(side)) > _SHORT_FORMULA for side in line.equation),
        "result": line.equation[-1] if line.equation else ("words", reason.value),
        "because": sentence(reason.because),
        "clause": reason.clause,
        "basis": "" if reason.basis == "primary" else reason.basis,
        "rule": rules.number(line.citation),
        "tone": line.tone,
    }


def _lines(sheet: CalculationSheet) -> float:
    """A sheet's estimated height in lines. typst is slow to measure, so it measures only sheets that may not fit."""
    heading = sheet.heading
    texts = [heading["description"], str(heading["fields"]), *(text for text, _ in heading["findings"])]
    lines = sum(1 + len(text) / _LETTERS_IN_A_LINE for text in texts) + len(sheet.inputs) * 0.6
    lines += 14 * bool(heading["points"])
    for line in sheet.steps:
        letters = len(" ".join(map(linear, line.equation)) + line.reason.because)
        lines += (1.7 if len(line.equation) > 2 else 1.2) * (1 + letters // _LETTERS_IN_A_LINE)
    return lines
