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
from zonetrace.kb.reading.registers.columns import IGNORE, Matcher
from zonetrace.kb.reading.registers.headings import Lexicon, Target, key_of, readings
from zonetrace.kb.reading.registers.languages import english_substance
from zonetrace.kb.reading.registers.layout import find_headings, lay_out
from zonetrace.kb.reading.registers.settings import Header, read_column_map, read_header, read_value_map
from zonetrace.kb.reading.registers.sheet_kinds import kind_by_name, sorted_out
from zonetrace.kb.reading.registers.words import Words
from zonetrace.kb.reading.sheets.sheet import Sheet
from zonetrace.kb.study.draft import FORMAT, Draft
from zonetrace.kb.study.fields import Field
from zonetrace.kb.substances import library
from zonetrace.kb.units import find_unit
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.reports.documents.study_sheets import heading_of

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
    """Each distinct one once."""
    field: str = IGNORE
    unit: str = ""
    understood: tuple[str, str] = (IGNORE, "")
    """The field and unit that the reader takes without a mapping."""


@dataclass
class ListedSheet:
    name: str
    sheet: Sheet
    kind: str = ""
    """Empty if it is not read."""
    headings: list[Heading] = field(default_factory=list)


@cache
def fields_offered(kind: str) -> dict[str, Field]:
    """By the name that `columns` takes. A register's old results are offered only as what it declares."""
    lexicon, offered = Lexicon(kind, all_declarations()), {}
    for target, it in lexicon.fields.items():
        is_working_fact = it.is_result and target.name not in vocabulary().facts[target.kind]
        heading = lexicon.parse(name := _named(kind, target))
        names_another = heading is None or heading.key != key_of(name)
        names_another |= lexicon.usual.get(key_of(name), target) != target
        if not (it.needs_reason or "written_as" in it.declaration or is_working_fact or names_another):
            offered[name] = it
    return offered


def field_title(name: str) -> str:
    return "Tag or name" if name == "id" else heading_of(name.replace(" ", "_"))


def _named(kind: str, target: Target) -> str:
    return target.name if target.kind == kind else f"{target.kind} {target.name}"


class Import:
    """Starts from what the reader understands, and from what was chosen for the same headings and words before."""

    def __init__(self, store: Store, path: Path, code_page: str = "") -> None:
        self.store, self.path, self._before = store, path, store.mappings()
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
        books.use_map(self._own_columns)
        tables = sorted_out(sheets, books)[0]
        self.sheets = [ListedSheet(name, read()) for name, read in sheets.items() if read().rows]
        if not self.sheets:
            raise refusal(path, "is empty", "Choose a register that lists sources.")
        for it in self.sheets:
            self.read_as(it, next((kind for kind, sheet in tables if sheet is it.sheet), ""))
        if not any(it.kind == "source" for it in self.sheets):
            self.read_as(max(self.sheets, key=lambda it: (not it.kind, len(it.sheet.rows))), "source")

    def read_as(self, listed: ListedSheet, kind: str) -> None:
        listed.kind, listed.headings = kind, []
        if not kind:
            return
        lexicon = Lexicon(kind, vocabulary().facts, self._own_columns[kind])
        layout = lay_out(listed.sheet, _finding_headings(listed.sheet, lexicon))
        if layout is None:
            return
        uses = {it.column.index: it for it in Matcher(layout, lexicon, layout.columns, set()).match(False)}
        free, taken = [it for it in layout.columns if it.index not in uses], {it.target for it in uses.values()}
        with_packs = Lexicon(kind, all_declarations(), self._own_columns[kind])
        uses |= {it.column.index: it for it in Matcher(layout, with_packs, free, taken).match(True)}
        for column in layout.columns:
            heading = Heading(column.label, [str(it) for it in dict.fromkeys(column.cells) if it])
            if use := uses.get(column.index):
                name = _named(kind, use.target) + " reason" * (use.role == "reason")
                heading.field, heading.unit = heading.understood = name, use.unit
            else:
                heading.unit = next((unit for _, unit in readings(column.label) if unit and find_unit(unit)), "")
            heading.field, heading.unit = self._before.get(f"{kind}: {column.label}", (heading.field, heading.unit))
            listed.headings.append(heading)

    def unknown_words(self) -> Iterator[tuple[Heading, Field, str]]:
        """Those in columns of choices and of substances. What was chosen for one before is filled in."""
        listed = (it for sheet in self.sheets if sheet.kind == "substance" for it in sheet.headings if it.field == "id")
        substances = {cell.casefold() for it in listed for cell in it.cells}
        for kind, heading in ((sheet.kind, it) for sheet in self.sheets for it in sheet.headings):
            target = fields_offered(kind).get(heading.field)
            if target is None or not (target.type in ("choice", "boolean") or target.name == "substance"):
                continue
            unknown = [it for it in heading.cells if it.casefold() not in substances and not _is_known(target, it)]
            for word in unknown[:MOST_WORDS]:
                if before := self._before.get(f"{heading.label} as {heading.field}: {word}"):
                    self.words.setdefault(heading.label, {}).setdefault(word, before)
                yield heading, target, word

    def save(self) -> Path:
        """Raises `StudyError`, and writes nothing, if the register cannot be read with this mapping."""
        data: dict[str, Any] = {"format": str(FORMAT), **{name: it for name, it in self.header.items() if it}}
        columns: dict[str, dict[str, str]] = {}
        remembered: dict[str, Any] = {}
        for sheet in (it for it in self.sheets if it.kind):
            section = vocabulary().section(sheet.kind)
            data.setdefault(section, []).append(self.path.name + f"#{sheet.name}" * self._has_sheets)
            mapped = columns.setdefault(section, dict(self._own_columns[sheet.kind]))
            for it in sheet.headings:
                target = fields_offered(sheet.kind).get(it.field)
                if (it.field, it.unit) != it.understood and (it.field, it.understood[0]) != (IGNORE, IGNORE):
                    mapped[it.label] = f"{it.field} ({it.unit})" if it.unit and target and target.unit else it.field
                    remembered[f"{sheet.kind}: {it.label}"] = it.field, it.unit
                for word, value in self.words.get(it.label, {}).items():
                    remembered[f"{it.label} as {it.field}: {word}"] = value
        values = {name: {word: it for word, it in words.items() if it} for name, words in self.words.items()}
        for name, maps in (("columns", columns), ("values", values)):
            if any(maps.values()):
                data[name] = {key: it for key, it in maps.items() if it}
        path = self.path.with_name(f"{self.path.stem}-mapping.yaml")
        if path.exists() and not self.store.wrote(path, f"mapping of {self.path.name}"):
            path = free_name(path.parent, path.stem, path.suffix)
        write_own(self.store, path, f"mapping of {self.path.name}", yaml_bytes(data), check=open_file)
        with suppress(StudyError):
            self.store.remember_mappings(remembered)
        return path


def _finding_headings(sheet: Sheet, lexicon: Lexicon) -> Lexicon:
    """Where hardly a heading is known, the first of the fullest rows of words is taken to hold them."""
    found = find_headings(sheet, lexicon)
    if found and sum(lexicon.knows(" ".join(parts)) for parts in found[1]) > 1:
        return lexicon
    row = max(sheet.rows[:_ROWS_SEARCHED], key=lambda cells: sum(bool(re.match(r"\D", it)) for it in cells))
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
