"""The calculation sheets as one table, for a workbook: a row for each input and each step."""

from .blocks import ReportColumn, Table
from .calculation_sheets import Line, Sheet, Sheets
from .equations import linear
from .wording import sentence


def calculation_table(sheets: Sheets) -> Table:
    rows = [(sheet, role, line) for sheet in sheets for role, line in _with_roles(sheet)]
    lines = [line for _, _, line in rows]
    working = [_formula_and_numbers(it) for it in lines]
    values = [_number_and_unit(it.reason.value) for it in lines]
    columns = [
        ReportColumn("Tag", [sheet.heading["id"] for sheet, _, _ in rows]),
        ReportColumn("Kind", ["opening" if sheet.kind == "passage" else sheet.kind for sheet, _, _ in rows]),
        ReportColumn("Role", [role for _, role, _ in rows]),
        ReportColumn("Quantity", [it.name for it in lines]),
        ReportColumn("Symbol", [it.reason.symbol for it in lines]),
        ReportColumn("Formula", [it for it, _ in working]),
        ReportColumn("With numbers", [it for _, it in working]),
        ReportColumn("Result", [it for it, _ in values], style="number", tones=[it.tone for it in lines]),
        ReportColumn("Unit", [it for _, it in values]),
        ReportColumn("Because", [sentence(it.reason.because or ("" if it.equation else it.origin)) for it in lines]),
        ReportColumn("Clause", [it.reason.clause for it in lines]),
        ReportColumn("Basis", [it.reason.basis for it in lines]),
    ]
    note = "The inputs and steps behind each zone, to four significant figures. Filter on a tag to read one sheet."
    return Table("Calculations", columns, note, medium="spreadsheets")


def _with_roles(sheet: Sheet) -> list[tuple[str, Line]]:
    return [*(("input", it) for it in sheet.inputs), *(("step" if it.is_key else "working", it) for it in sheet.steps)]


def _formula_and_numbers(line: Line) -> tuple[str, str]:
    """The sides of the equation between its symbol and its result."""
    between = line.equation[1:-1] if line.reason.symbol else line.equation[:-1]
    formula, numbers, *_ = *map(linear, between), "", ""
    return formula, numbers


def _number_and_unit(value: str) -> tuple[float | str, str]:
    figures, _, unit = value.partition(" ")
    try:
        return (float(figures), sentence(f"0 {unit}")[2:]) if figures[-1:].isdigit() else (value, "")
    except ValueError:
        return value, ""
