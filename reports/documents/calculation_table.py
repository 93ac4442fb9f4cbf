"""The calculation sheets as one table, for a workbook: a row for each input and each step."""

from .blocks import ReportColumn, Table
from .calculation_sheets import CalculationSheet, Line, Sheets
from .equations import linear
from .wording import sentence


def calculation_table(sheets: Sheets) -> Table:
    rows: list[tuple[CalculationSheet, str, Line]] = []
    for sheet in sheets:
        rows += [(sheet, "input", line) for line in sheet.inputs]
        rows += [(sheet, "step" if line.is_key else "working", line) for line in sheet.steps]
    lines = [line for _, _, line in rows]
    working = [_formula_and_numbers(line) for line in lines]
    values = [_number_and_unit(line.reason.value) for line in lines]
    reasons = [line.reason.because or ("" if line.equation else line.origin) for line in lines]
    columns = [
        ReportColumn("Tag", [sheet.heading["id"] for sheet, _, _ in rows]),
        ReportColumn("Kind", ["opening" if sheet.kind == "passage" else sheet.kind for sheet, _, _ in rows]),
        ReportColumn("Role", [role for _, role, _ in rows]),
        ReportColumn("Quantity", [line.name for line in lines]),
        ReportColumn("Symbol", [line.reason.symbol for line in lines]),
        ReportColumn("Formula", [formula for formula, _ in working]),
        ReportColumn("With numbers", [numbers for _, numbers in working]),
        ReportColumn("Result", [number for number, _ in values], style="number", tones=[line.tone for line in lines]),
        ReportColumn("Unit", [unit for _, unit in values]),
        ReportColumn("Because", list(map(sentence, reasons))),
        ReportColumn("Clause", [line.reason.clause for line in lines]),
        ReportColumn("Basis", [line.reason.basis for line in lines]),
    ]
    note = "The inputs and steps behind each zone, to four significant figures. Filter on a tag to read one sheet."
    return Table("Calculations", columns, note, medium="spreadsheets")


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
