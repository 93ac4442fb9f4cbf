"""The calculation sheets as one table, for a workbook: a row for each input and each step."""

from .blocks import Column, Table
from .equations import linear
from .sheets import STATUS_TONES, Line, Sheets, origin_words, sentence

_HEADINGS = ("Tag", "Kind", "Role", "Quantity", "Symbol", "Formula", "With numbers")


def calculation_table(sheets: Sheets) -> Table:
    rows: list[tuple[tuple[str, ...], Line]] = []
    for sheet in (sheets.sheet(*it) for it in sheets.subjects()):
        kind = "opening" if sheet.kind == "passage" else sheet.kind
        for role, line in (*(("input", it) for it in sheet.inputs), *(("step", it) for it in sheet.steps)):
            it = line.reason
            formula, numbers, *_ = *map(linear, line.equation[bool(it.symbol) : -1]), "", ""
            name = f"{it.name} of {line.owner}" if line.owner else it.name
            role = "working" if role == "step" and not line.is_key else role
            rows.append(((sheet.heading["id"], kind, role, name, it.symbol, formula, numbers), line))
    reasons = [line.reason for _, line in rows]
    values = [_number_and_unit(it.value) for it in reasons]
    columns = [
        *(Column(name, [cells[at] for cells, _ in rows]) for at, name in enumerate(_HEADINGS)),
        Column(
            "Result",
            [it for it, _ in values],
            style="number",
            tones=[STATUS_TONES.get(it.status, "") for it in reasons],
        ),
        Column("Unit", [it for _, it in values]),
        Column(
            "Because", [sentence(line.reason.because or origin_words(line) * (not line.equation)) for _, line in rows]
        ),
        Column("Clause", [it.clause for it in reasons]),
        Column("Basis", [it.basis for it in reasons]),
    ]
    note = "The inputs and steps behind each zone, to four significant figures. Filter on a tag to read one sheet."
    return Table("Calculations", columns, note, medium="sheets")


def _number_and_unit(value: str) -> tuple[float | str, str]:
    figures, _, unit = value.partition(" ")
    try:
        return (float(figures), sentence(f"0 {unit}")[2:]) if figures[-1:].isdigit() else (value, "")
    except ValueError:
        return value, ""
