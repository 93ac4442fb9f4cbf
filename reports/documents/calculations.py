"""The calculations of a report, as the data from which its pages are drawn, and the rules that they cite."""

from typing import Any

from ...engine.language.pack import Citation
from .blocks import Column, Table
from .equations import linear
from .sheet_html import input_rows, step_rows
from .sheets import STATUS_TONES, Line, Sheet, Sheets, origin_words, sentence
from .wording import fact_label, typeset
from .workings import Told, Workings

_SHORT_FORMULA, _LETTERS_IN_A_LINE, _LINES_IN_A_PAGE = 90, 100, 72


class Calculations:
    def __init__(self, sheets: Sheets) -> None:
        self.sheets, self.result = sheets, sheets.result
        self._numbers: dict[Citation, int] = {}

    def rule_list(self) -> Table:
        """Of the rules that `for_browser` or `for_print` cited."""
        cited = self._numbers
        says = [it.says.strip() + (f" Check: {it.check.strip()}" if it.check else "") for it in cited]
        own = self.result.pack.about["document"]
        columns = [
            Column("Rule", [f"R{number}" for number in cited.values()]),
            Column("What it says", says),
            Column("Clause", [it.clause if it.document == own else f"{it.document}, {it.clause}" for it in cited]),
            Column("Basis", [it.basis for it in cited], tones=[_basis_tone(it.basis) for it in cited], is_filter=True),
        ]
        note = f"The rules are paraphrased. Clauses are those of {own} unless another document is named."
        return Table("Rules", columns, note, medium="pages")

    def _number(self, citation: Citation | None) -> int:
        return self._numbers.setdefault(citation, len(self._numbers) + 1) if citation else 0

    def _step(self, told: Told) -> list[Any]:
        rule = self._number(told.citation)
        return [told.shown, str(told.status), rule, told.matched, told.formula, told.filled, told.note, told.others]

    def _rules(self) -> list[dict[str, str]]:
        own = self.result.pack.about["document"]
        return [
            {
                "clause": it.clause,
                "document": "" if it.document == own else it.document,
                "basis": it.basis,
                "tone": _basis_tone(it.basis),
                "says": it.says.strip(),
                "check": it.check.strip(),
            }
            for it in self._numbers
        ]

    def for_browser(self, with_sheets: bool) -> dict[str, Any]:
        """Everything from which a page can put any sheet, and the full trace behind it, together on request."""
        accounts, domain = self.sheets.accounts, self.result.pack.domain
        passages = [it for row in range(len(self.result.ids("opening"))) for it in accounts.passages("opening", row)]
        workings = Workings(self.result, passages)
        self._numbers = dict(workings.rule_numbers)
        number = {key: at for at, key in enumerate(workings.which)}
        rows: dict[str, int] = {}
        sheets = {}
        for kind, row in self.sheets.subjects() if with_sheets else ():
            sheet = self.sheets.sheet(kind, row)
            sheets[f"{kind}:{row}"] = [
                *([rows.setdefault(it, len(rows)) for it in part] for part in (input_rows(sheet), step_rows(sheet))),
                [*accounts.followed(kind, row)[1:2], *(("passage", it) for it in accounts.passages(kind, row))],
            ]
        return {
            "standard": self.result.pack.about["document"],
            "sheets": sheets,
            "rows": list(rows),
            "facts": [(key.kind, fact_label(key.name), which) for key, which in workings.which.items()],
            "steps": [
                [*self._step(told), [(number[key], route) for key, route in told.parents]] for told in workings.steps
            ],
            "rules": self._rules(),
            "charts": self.sheets.pictures,
            "kinds": {
                kind: {
                    "references": {name: (domain.references(kind)[name], rows) for name, rows in references.items()},
                    "subjects": self.sheets.headings(kind),
                    "roots": [[number[key] for key in keys] for keys in workings.roots.get(kind, ())],
                }
                for kind, references in workings.references.items()
            },
        }

    def for_print(self) -> dict[str, Any]:
        printed = [
            {
                **sheet.heading,
                "is_release": sheet.kind in ("source", "opening", "passage"),
                "fullness": _lines(sheet) / _LINES_IN_A_PAGE,
                "link": f"{sheet.kind}:{sheet.row}",
                "inputs": [self._input(it) for it in sheet.inputs],
                "steps": [self._printed(it) for it in sheet.steps],
            }
            for sheet in (self.sheets.sheet(*it) for it in self.sheets.subjects())
        ]
        return {"charts": self.sheets.pictures, "sheets": printed}

    def _input(self, line: Line) -> dict[str, Any]:
        it = line.reason
        return {
            "name": f"{it.name} of {line.owner}" if line.owner else it.name,
            "symbol": it.symbol.partition("_")[::2] if it.symbol != it.name else ("", ""),
            "value": typeset(it.value),
            "origin": origin_words(line),
            "rule": self._number(line.citation),
            "tone": STATUS_TONES.get(it.status, ""),
        }

    def _printed(self, line: Line) -> dict[str, Any]:
        it = line.reason
        return {
            "name": it.name,
            "is_key": line.is_key,
            "sides": line.equation[:-1],
            "is_long": any(len(linear(side)) > _SHORT_FORMULA for side in line.equation),
            "result": line.equation[-1] if line.equation else ("words", it.value),
            "because": sentence(it.because),
            "clause": it.clause,
            "basis": "" if it.basis == "primary" else it.basis,
            "rule": self._number(line.citation),
            "tone": STATUS_TONES.get(it.status, ""),
        }


def _lines(sheet: Sheet) -> float:
    """About how tall a sheet is in print. typst is slow to measure, so it measures only those that may not fit."""
    heading = sheet.heading
    texts = [heading["description"], str(heading["fields"]), *(text for text, _ in heading["findings"])]
    lines = (
        sum(1 + len(it) / _LETTERS_IN_A_LINE for it in texts) + len(sheet.inputs) * 0.6 + 14 * bool(heading["points"])
    )
    for line in sheet.steps:
        working = " ".join(map(linear, line.equation))
        lines += (1.7 if len(line.equation) > 2 else 1.2) * (
            1 + len(working + line.reason.because) // _LETTERS_IN_A_LINE
        )
    return lines


def _basis_tone(basis: str) -> str:
    return "" if basis == "primary" else "warning"
