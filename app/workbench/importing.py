"""Maps the headings and words of a register, and saves the mapping as a study that points to the register."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from zonetrace.kb.problems import BadValue, StudyError, refusal
from zonetrace.kb.reading.registers.books import Books
from zonetrace.kb.reading.registers.cells import plain_cell
from zonetrace.kb.reading.registers.columns import IGNORE, ColumnMatcher
from zonetrace.kb.reading.registers.headings import Lexicon, key_of, readings
from zonetrace.kb.reading.registers.languages import english_substance
from zonetrace.kb.reading.registers.layout import find_headings, lay_out
from zonetrace.kb.reading.registers.near_misses import name_meant, near_misses
from zonetrace.kb.reading.registers.settings import Header, read_column_map, read_header, read_value_map
from zonetrace.kb.reading.registers.sheet_kinds import kind_by_name, sheets_by_kind
from zonetrace.kb.reading.registers.words import Words
from zonetrace.kb.reading.sheets.sheet import Sheet
from zonetrace.kb.study.draft import EXTRA, FORMAT, Draft
from zonetrace.kb.study.fields import Field
from zonetrace.kb.substances import library
from zonetrace.kb.units import find_unit
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.reports.documents.study_sheets import heading_of

from ..classifying.studies import standard_id
from ..files import is_read_only
from .reading import all_declarations, open_file
from .saving import free_name, write_own, yaml_bytes
from .session import FIRST_STANDARD
from .store import Store

MOST_WORDS = 60
_ROWS_SEARCHED = 20


@dataclass
class Heading:
    label: str
    cells: list[str]
    """The distinct texts in the column."""
    field: str = EXTRA
    unit: str = ""
    understood: tuple[str, str] = (EXTRA, "")
    """The field and unit that the reader takes without a mapping. The field is empty for a heading that it refuses."""


@dataclass
class ListedSheet:
    name: str
    sheet: Sheet
    kind: str = ""
    """Empty if the sheet is not read."""
    headings: list[Heading] = field(default_factory=list)


@cache
def fields_offered(kind: str) -> dict[str, Field]:
    """The fields that a heading can give, by their name in `columns`. Old results count only as declared values."""
    lexicon, offered = Lexicon(kind, all_declarations()), {}
    for target, candidate in lexicon.fields.items():
        is_working_fact = candidate.is_result and target.name not in vocabulary().facts[target.kind]
        heading = lexicon.parse(name := lexicon.name_in_maps(target))
        names_another = heading is None or heading.key != key_of(name)
        names_another |= lexicon.usual.get(key_of(name), target) != target
        if not (candidate.needs_reason or "written_as" in candidate.declaration or is_working_fact or names_another):
            offered[name] = candidate
    return offered


def field_title(name: str) -> str:
    return "Tag or name" if name == "id" else heading_of(name.replace(" ", "_"))


class Import:
    """Starts from what the reader understands, and from what was chosen for the same headings and words before."""

    def __init__(self, store: Store, path: Path, code_page: str = "") -> None:
        self.store, self.path, self._remembered = store, path, store.mappings()
        header = Header("", {}, str(path), 0, {})
        books = Books(draft := Draft(header, {}))
        if code_page:
            books.use_code_page(code_page, str(path))
            header.fields["encoding"] = code_page
        sheets = dict(books.open(path))
        self._has_sheets = len(sheets) > 1
        self._own_columns: dict[str, dict[str, str]] = {kind: {} for kind in vocabulary().sections}
        self.words: dict[str, dict[str, str]] = {}
        """By heading, the value that each word stands for."""
        for name in list(sheets) if self._has_sheets else ():
            kind, is_exact = kind_by_name(name)
            if is_exact and kind == "study":
                read_header(sheets.pop(name)(), header, draft)
            elif is_exact and kind == "columns":
                read_column_map(sheets.pop(name)(), self._own_columns)
            elif is_exact and kind == "values":
                self.words |= read_value_map(sheets.pop(name)(), books)
            elif is_exact and kind == "help":
                del sheets[name]
        self.header: dict[str, str] = {"title": path.stem, "standard": FIRST_STANDARD, **header.fields}
        self.header["standard"] = standard_id(self.header["standard"], path.parent)
        books.use_map(self._own_columns)
        tables = sheets_by_kind(sheets, books)[0]
        self.sheets = [ListedSheet(name, read()) for name, read in sheets.items() if read().rows]
        if not self.sheets:
            raise refusal(path, "is empty", "Choose a register that lists sources.")
        for listed in self.sheets:
            self.read_as(listed, next((kind for kind, sheet in tables if sheet is listed.sheet), ""))
        if not any(listed.kind == "source" for listed in self.sheets):
            self.read_as(max(self.sheets, key=lambda listed: (not listed.kind, len(listed.sheet.rows))), "source")

    def read_as(self, listed: ListedSheet, kind: str) -> None:
        listed.kind, listed.headings = kind, []
        if not kind:
            return
        lexicon = Lexicon(kind, vocabulary().facts, self._own_columns[kind])
        layout = lay_out(listed.sheet, _lexicon_for_headings(listed.sheet, lexicon))
        if layout is None:
            return
        uses = {use.column.index: use for use in ColumnMatcher(layout, lexicon, layout.columns, set()).match(False)}
        free = [column for column in layout.columns if column.index not in uses]
        taken = {use.target for use in uses.values()}
        with_packs = Lexicon(kind, all_declarations(), self._own_columns[kind])
        uses |= {use.column.index: use for use in ColumnMatcher(layout, with_packs, free, taken).match(True)}
        free = [column for column in free if column.index not in uses]
        guesses = {use.column.index: use for use in near_misses(layout, with_packs, free, taken)}
        for column in layout.columns:
            heading = Heading(column.label, [str(cell) for cell in dict.fromkeys(column.cells) if cell])
            if use := uses.get(column.index):
                name = lexicon.name_in_maps(use.target) + " reason" * (use.role == "reason")
                heading.field, heading.unit = heading.understood = name, use.unit
            elif use := guesses.get(column.index):
                heading.field, heading.unit, heading.understood = name_meant(use, with_packs), use.unit, ("", "")
            else:
                if lexicon.mapped_to(column.parts) == IGNORE or listed.sheet.hides(column=column.index):
                    heading.field, heading.understood = IGNORE, (IGNORE, "")
                heading.unit = next((unit for _, unit in readings(column.label) if unit and find_unit(unit)), "")
            heading.field, heading.unit = self._remembered.get(f"{kind}: {column.label}", (heading.field, heading.unit))
            listed.headings.append(heading)

    def unknown_words(self) -> Iterator[tuple[Heading, Field, str]]:
        """The unknown words in columns of choices or substances. An earlier choice for a word is filled in."""
        headings = [(sheet.kind, heading) for sheet in self.sheets for heading in sheet.headings]
        ids = (heading for kind, heading in headings if (kind, heading.field) == ("substance", "id"))
        listed = {cell.casefold() for heading in ids for cell in heading.cells}
        for kind, heading in headings:
            target = fields_offered(kind).get(heading.field)
            if target is None or not (target.type in ("choice", "boolean") or target.name == "substance"):
                continue
            unknown = [cell for cell in heading.cells if cell.casefold() not in listed and not _is_known(target, cell)]
            for word in unknown[:MOST_WORDS]:
                if before := self._remembered.get(f"{heading.label} as {heading.field}: {word}"):
                    self.words.setdefault(heading.label, {}).setdefault(word, before)
                yield heading, target, word

    def save(self) -> Path:
        """Raises `StudyError`, and writes nothing, if the register cannot be read with this mapping."""
        data: dict[str, Any] = {"format": str(FORMAT), **{name: text for name, text in self.header.items() if text}}
        columns: dict[str, dict[str, str]] = {}
        remembered: dict[str, Any] = {}
        for sheet in (listed for listed in self.sheets if listed.kind):
            section = vocabulary().section(sheet.kind)
            data.setdefault(section, []).append(self.path.name + f"#{sheet.name}" * self._has_sheets)
            mapped = columns.setdefault(section, dict(self._own_columns[sheet.kind]))
            for heading in sheet.headings:
                label, name, unit = heading.label, heading.field, heading.unit
                target = fields_offered(sheet.kind).get(name)
                if name != heading.understood[0] or (unit != heading.understood[1] and name not in (IGNORE, EXTRA)):
                    mapped[label] = f"{name} ({unit})" if unit and target and target.unit else name
                    remembered[f"{sheet.kind}: {label}"] = name, unit
                for word, value in self.words.get(label, {}).items():
                    remembered[f"{label} as {name}: {word}"] = value
        values = {name: {word: value for word, value in words.items() if value} for name, words in self.words.items()}
        for name, maps in (("columns", columns), ("values", values)):
            if any(maps.values()):
                data[name] = {key: mapping for key, mapping in maps.items() if mapping}
        path = self.path.with_name(f"{self.path.stem}-mapping.yaml")
        if is_read_only(path) or not self.store.wrote(path, f"mapping of {self.path.name}"):
            path = free_name(path.parent, path.stem, path.suffix)
        write_own(self.store, path, f"mapping of {self.path.name}", yaml_bytes(data), [self.path], check=open_file)
        with suppress(StudyError):
            self.store.remember_mappings(remembered)
        return path


def _lexicon_for_headings(sheet: Sheet, lexicon: Lexicon) -> Lexicon:
    """If fewer than two headings are known, the first row with the most words is taken as the row of headings."""
    found = find_headings(sheet, lexicon)
    if found and sum(lexicon.knows(" ".join(parts)) for parts in found[1]) > 1:
        return lexicon
    row = max(sheet.rows[:_ROWS_SEARCHED], key=lambda cells: sum(bool(re.match(r"\D", cell)) for cell in cells))
    return Lexicon(lexicon.kind, vocabulary().facts, dict.fromkeys(filter(None, row), IGNORE))


def _is_known(target: Field, word: str) -> bool:
    if target.name == "substance":
        return bool(library.identify(word) or library.identify(english_substance(word)))
    try:
        # A lone letter means different things in different languages, so it is always asked.
        if cell := Words(target, "", {}, is_foreign=True).in_english(plain_cell(word, target)):
            target.parse(cell)
    except BadValue:
        return False
    return True
