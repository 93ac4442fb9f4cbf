"""Decides what hidden and struck-out rows count for: what may release gas stays, and what is struck earns no credit."""

from collections.abc import Iterator

from ...problems import listed, quoted
from ...study.draft import Draft, Notice, general_notice
from ...vocabulary import vocabulary
from .entries import Entries
from .words import folded

_DESCRIBED = ("location", "substance")


def withdraw(tables: list[Entries], draft: Draft) -> Iterator[Notice]:
    """Takes out what earns no credit, and tells of it. Call it before the rows are read."""
    for table in tables:
        yield from _about(table)
        if table.kind == "vent":
            table.leave_out(table.struck_rows | _hidden_rows(table))
    if not any(table.struck_rows for table in tables):
        return
    for kind in _DESCRIBED:
        live, struck = _named(kind, tables, draft)
        for table in tables:
            if table.kind == kind:
                _withdraw_subjects(table, live, struck, [it for it in tables if it.kind == kind])
            elif table.kind == "source":
                table.silent[kind] = {row for row, name in _names(table, kind, struck=True) if name in live}


def _names(table: Entries, field: str, *, struck: bool) -> list[tuple[int, str]]:
    """The number of each struck-out row, or of each other row, and the name that it has in this field."""
    cells = zip(table.layout.numbers, table.cells_of(field), strict=False)
    return [(row, folded(cell)) for row, cell in cells if (row in table.struck_rows) == struck]


def _named(kind: str, tables: list[Entries], draft: Draft) -> tuple[set[str], set[str]]:
    """The subjects of a kind that live rows name, and those that struck-out rows do."""
    live, struck = set[str](), set[str]()
    for owner in ("source", "opening", "vent"):
        for field in (name for name, target in vocabulary().references(owner).items() if target == kind):
            live.update(folded(str(entry.fields.get(field))) for entry in draft.entries.get(owner, ()))
            for table in (it for it in tables if it.kind == owner):
                live.update(name for _, name in _names(table, field, struck=False))
                struck.update(name for _, name in _names(table, field, struck=True))
    return live, struck


def _withdraw_subjects(table: Entries, live: set[str], struck: set[str], alike: list[Entries]) -> None:
    """A struck-out location or substance keeps its id if a live row needs it, and its values if only struck ones do."""
    standing = {name for other in alike for _, name in _names(other, "id", struck=False)}
    gone, emptied = set(), set()
    for row, name in _names(table, "id", struck=True):
        if name in standing or not (name in live or name in struck):
            gone.add(row)
        elif name in live:
            emptied.add(row)
        standing.add(name)
    table.keep_only_ids(emptied)
    table.leave_out(gone)


def _hidden_rows(table: Entries) -> set[int]:
    if table.sheet.is_hidden and table.kind == "vent":
        return set(table.layout.numbers)
    return table.sheet.hidden_rows.intersection(table.layout.numbers) if table.sheet.hidden_rows else set()


def _about(table: Entries) -> Iterator[Notice]:
    def warning(code: str, message: str) -> Notice:
        return general_notice(code, "warning", message)

    def rows(numbers: set[int]) -> str:
        tags = dict(zip(table.layout.numbers, table.cells_of("id") or table.cells_of("location"), strict=False))
        return listed([f"{number} ({quoted(tags.get(number, ''))})" for number in sorted(numbers)])

    name, sheet, is_vent = table.name, table.sheet, table.kind == "vent"
    if sheet.is_hidden and table.rows and not is_vent:
        what = f"The sheet {name} is hidden, and was read: rows {rows(set(table.layout.numbers))}."
        yield warning("hidden-cells", f"{what} Its values may ease a zone: show it and check them, or delete it.")
    if hidden := _hidden_rows(table):
        fate = "their vents earn no credit" if is_vent else "were read like the others"
        what = f"These rows of {name} are hidden or filtered out, and {fate}: {rows(hidden)}."
        yield warning("hidden-cells", f"{what} Show them and check them, or delete them.")
    filled = (it for it in table.layout.columns if any(it.index in span for span in sheet.hidden_columns))
    if columns := [quoted(it.label) for it in filled if any(it.cells)]:
        yield warning("hidden-cells", f"These columns of {name} are hidden, and were read: {listed(columns)}.")
    if table.struck_rows:
        fate = "their values are not used for any row that stands" if table.kind in _DESCRIBED else "still count"
        what = f"These rows of {name} are struck out, and {'their vents earn no credit' if is_vent else fate}"
        yield warning("struck-out", f"{what}: {rows(table.struck_rows)}. Delete them if they are gone.")
    if columns := [quoted(label) for label in table.layout.struck_columns]:
        yield warning("struck-out", f"These columns of {name} are struck out, and were not used: {listed(columns)}.")
