"""Joins tables into one draft."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from ...limits import MOST_PROBLEMS, MOST_ROWS_ABOVE_HEADINGS, MOST_SUGGESTIONS
from ...problems import Problem, StudyError, quoted, suggest
from ...study.draft import Draft, Entry
from ...study.fields import Field
from ...vocabulary import Declarations, vocabulary
from ..sheets.sheet import Sheet
from . import notices
from .books import Books
from .entries import Entries, Row, agree
from .headings import Target
from .layout import lay_out


@dataclass(slots=True)
class Described(Entry):
    """A location or substance that takes facts from the rows of its sources."""

    first: Entry
    cells: dict[str, str]

    def where(self, field: str = "") -> str:
        return self.cells.get(field) or self.cells.get("") or self.first.where(field)


class Vent(dict[str, Any]):
    """The fields of a vent, with the row that gave them."""

    entry: Entry


def no_headings(sheet: Sheet, kind: str) -> StudyError:
    if not sheet.rows:
        return sheet.refusal("is empty", "'zonetrace init register.xlsx' writes a workbook to start from.")
    what = f"has no headings for {vocabulary().section(kind)} in its first {MOST_ROWS_ABOVE_HEADINGS} rows"
    return sheet.refusal(what, "Use headings such as Tag, Location and Substance, or map yours under 'columns'.")


def add_tables(draft: Draft, sheets: list[tuple[str, Sheet]], books: Books) -> None:
    tables = []
    for kind, sheet in sheets:
        layout = lay_out(sheet, books.lexicons[kind])
        if layout is None:
            raise no_headings(sheet, kind)
        sheet.rows = []
        stated = bool(draft.header.fields.get("pressures"))
        tables.append(Entries(layout, books.lexicons[kind], stated, draft.problems))
    if missing := [problem for table in tables for problem in table.missing_columns()]:
        raise StudyError([*draft.problems, *missing])
    for table in tables:
        table.read_own()
        if table.kind != "vent":
            draft.entries[table.kind] += table.rows
    related = _Related(draft, lists_locations=bool(draft.entries["location"]))
    for table in tables:
        related.settle_names(table)
        table.read_related(related.describe)
    for table in tables:
        if table.kind == "vent":
            related.attach_vents(table)
    draft.notices += notices.about_reading(tables, related.only_named())
    draft.read_rest = partial(_read_rest, tables)


def _read_rest(tables: list[Entries], draft: Draft, declarations: Callable[[], Declarations]) -> None:
    for table in tables:
        if any(any(column.cells) for column in table.free):
            rest = table.read_rest(draft, declarations(), _Related(draft, lists_locations=True).describe)
            draft.notices += notices.about_rest(rest)


def _folded(name: str) -> str:
    return " ".join(name.casefold().split())


class _Related:
    """The subjects that the rows of a table name."""

    def __init__(self, draft: Draft, lists_locations: bool) -> None:
        self.draft, self.lists_locations = draft, lists_locations
        self.rows: dict[str, dict[str, int]] = {}
        self.spelt: dict[str, dict[str, str | None]] = {"item": {}}
        for kind in ("location", "substance"):
            self.rows[kind] = {entry.id: row for row, entry in enumerate(draft.entries[kind])}
            spelt = self.spelt[kind] = {}
            for name in self.rows[kind]:
                spelt[_folded(name)] = None if _folded(name) in spelt else name

    def settle_names(self, table: Entries) -> None:
        """Letter case and stray spaces do not make another subject, unless the study lists both spellings."""
        for name, kind in vocabulary().references(table.kind).items():
            settled: dict[str, str] = {}
            for row in table.rows if name in table.places else ():
                if written := row.fields.get(name):
                    if written not in settled:
                        settled[written] = self._settled(kind, written, row, name)
                    row.fields[name] = settled[written]

    def _settled(self, kind: str, written: str, row: Row, field: str) -> str:
        if written in self.rows.get(kind, ()):
            return written
        name = self.spelt[kind].setdefault(_folded(written), " ".join(written.split())) or written
        if kind == "location" and not self.lists_locations and name not in self.rows[kind]:
            self._add(kind, name, row, field)
        return name

    def _add(self, kind: str, name: str, row: Row, field: str) -> None:
        self.rows[kind][name] = len(self.draft.entries[kind])
        self.draft.entries[kind].append(Described(name, {}, row.file, row.line, row, {"": row.where(field)}))

    def only_named(self) -> list[Entry]:
        return [] if self.lists_locations else [it for it in self.draft.entries["location"] if "type" not in it.fields]

    def describe(self, target: Target, field: Field, source: Row, value: str, cell: str) -> None:
        kind, name = target.kind, source.fields.get(target.kind)
        if name and name not in self.rows[kind] and kind == "substance":
            self._add(kind, name, source, kind)
        if name not in self.rows[kind]:
            return
        entries, row = self.draft.entries[kind], self.rows[kind][name]
        entry = entries[row]
        if entry.fields.get(target.name) in (None, ""):
            if not isinstance(entry, Described):
                entry = entries[row] = Described(entry.id, dict(entry.fields), entry.file, entry.line, entry, {})
            entry.fields[target.name], entry.cells[target.name] = value, cell
        elif not agree(field, entry.fields[target.name], value) and len(self.draft.problems) <= MOST_PROBLEMS:
            what = f"{quoted(value)} disagrees with {quoted(entry.fields[target.name])} at {entry.where(target.name)}"
            fix = f"A {kind} has one value: make them agree, or give the two {kind}s different names."
            self.draft.problems.append(Problem(cell, what, fix, f"{kind} {name}", target.name))

    def attach_vents(self, table: Entries) -> None:
        by_location: dict[str, list[Vent]] = {}
        for row in table.rows:
            name = row.fields.pop("location", "")
            vent = row.fields = Vent(row.fields)
            vent.entry = row
            if name in self.rows["location"]:
                by_location.setdefault(name, []).append(vent)
            elif len(self.draft.problems) <= MOST_PROBLEMS:
                near = list(self.rows["location"]) if len(self.draft.problems) < MOST_SUGGESTIONS else []
                what, fix = f"there is no location {quoted(name)}", suggest(name, near, "Name the vent's location.")
                self.draft.problems.append(Problem(row.where("location"), what, fix, "vent", "location"))
        for name, vents in by_location.items():
            fields = self.draft.entries["location"][self.rows["location"][name]].fields
            listed = fields.get("vents") or []
            fields["vents"] = [*listed, *vents] if isinstance(listed, list) else listed
