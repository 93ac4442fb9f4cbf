"""Reads a study that is a workbook, a CSV file or a folder of CSV files."""

from dataclasses import dataclass
from pathlib import Path

from ...problems import Problem, quoted, refusal
from ...study.draft import HEADER_FIELDS, WRITTEN_KINDS, Draft, Entry, Notice
from ...vocabulary import vocabulary
from ..sheets.file_kinds import TEXT_TABLES, is_folder
from ..sheets.sheet import Sheet
from .assembly import add_tables, no_headings
from .books import TABLE_KINDS, Books, Sheets
from .headings import key_of, spellings, table_named, words_of
from .layout import find_headings

_SOURCES_FIX = "Name its sheet 'Sources' and give it headings such as Tag, Location, Substance and Grade."


@dataclass(slots=True)
class Header(Entry):
    cells: dict[str, str]

    def where(self, field: str = "") -> str:
        return self.cells.get(field, self.file)


def read_table_study(path: Path) -> Draft:
    header = Header("", {}, str(path), 0, {})
    draft = Draft(header, {kind: [] for kind in WRITTEN_KINDS})
    books = Books(draft)
    sheets = books.open(path)
    mapped: dict[str, dict[str, str]] = {kind: {} for kind in TABLE_KINDS}
    others = dict(sheets)
    for name in sheets if len(sheets) > 1 else ():
        kind, is_exact = table_named(sheets_own_name(name))
        if kind == "study" and not lists_sources(sheets[name](), books):
            _read_header(others.pop(name)(), header, draft)
        elif kind == "columns":
            _read_map(others.pop(name)(), mapped)
        elif kind == "help" and is_exact:
            del others[name]
    standard = header.fields.get("standard")
    if standard and not is_folder((path if is_folder(path) else path.parent) / standard):
        # Spreadsheets capitalise as one types, and the ids of packs are in lower case.
        header.fields["standard"] = standard.lower()
    if "encoding" in header.fields:
        books.use_code_page(header.fields.pop("encoding"), header.where("encoding"))
    books.use_map(mapped)
    tables, unread = sorted_out(others, books)
    if not tables:
        if len(others) == 1:
            raise no_headings(next(iter(others.values()))(), "source")
        raise refusal(path, "holds no list of sources", _SOURCES_FIX)
    for name, lists in unread.items():
        why = "It looks like a list of sources: put 'sources' in its name to have it read." if lists else ""
        message = f"{quoted(name)} was not read. {why}".strip()
        draft.notices.append(Notice("unread-table", "warning" if lists else "note", "", "", message))
    add_tables(draft, tables, books)
    return draft


def sheets_own_name(name: str) -> str:
    """Without a file's suffix, or the name of the workbook that a spreadsheet puts before it on export."""
    stem, _, suffix = name.rpartition(".")
    if f".{suffix.lower()}" not in TEXT_TABLES:
        return name
    last = stem.rpartition("-")[2]
    return last if table_named(last)[1] else stem


def lists_sources(sheet: Sheet, books: Books) -> bool:
    """Whether the sheet has headings that only a list of sources has."""
    lexicon = books.lexicons["source"]
    found = find_headings(sheet, lexicon)
    if found is None:
        return False
    names: set[str] = set()
    for text in (" ".join(parts[start:]) for parts in found[1] for start in range(len(parts))):
        mapping = lexicon.mapping(text)
        if heading := lexicon.parse(lexicon.mapped[mapping[0]] if mapping else text):
            loose = (target for key, target in lexicon.loose if key == heading.key)
            target = lexicon.usual.get(heading.key) or next(loose, None)
            names.update([target.name] if target else [])
    releases = names & {"grade", "pressure", "hole_area", "hole_diameter", "release_rate", "pool_area"}
    return {"id", "location", "substance"} <= names or bool(releases and names & {"location", "substance"})


def sorted_out(sheets: Sheets, books: Books) -> tuple[list[tuple[str, Sheet]], dict[str, bool]]:
    """The kind of each table, and the names of the other sheets with whether each looks like a list of sources."""
    named = {name: table_named(sheets_own_name(name)) for name in sheets}
    exact = {kind for kind, is_exact in named.values() if is_exact}
    tables, unread = [], {}
    for name, (kind, is_exact) in named.items():
        sheet = sheets[name]()
        if not sheet.rows:
            continue
        # A sheet called "Vents" or "Area 1" may well list sources.
        lists = not (is_exact and kind == "source") and lists_sources(sheet, books)
        is_copy = not set(words_of(name)).isdisjoint(spellings()["earlier_copies"])
        if len(sheets) == 1 or (lists and (kind == "source" or is_exact or "source" not in exact or not is_copy)):
            tables.append(("source", sheet))
        elif kind in TABLE_KINDS and (is_exact or (kind not in exact and find_headings(sheet, books.lexicons[kind]))):
            tables.append((kind, sheet))
        else:
            unread[name] = lists
    has_subjects = any(kind in ("source", "opening") for kind, _ in tables)
    return tables if has_subjects else [], unread


def _read_header(sheet: Sheet, header: Header, draft: Draft) -> None:
    """A name and its value in each row; or all the names in one row, above their values."""
    names = {key_of(name): name for name in (*HEADER_FIELDS, "encoding")}
    names |= {key_of(other): name for name, others in spellings()["header"].items() for other in others}
    pairs, unknown = [], []
    if len(sheet.rows) == 2 and sum(key_of(cell) in names for cell in sheet.rows[0]) > 1:
        for column, (label, value) in enumerate(zip(*sheet.rows, strict=False)):
            pairs.append((label, value, sheet.where(sheet.numbers[1], column)))
    else:
        for number, row in zip(sheet.numbers, sheet.rows, strict=True):
            column = next(column for column, cell in enumerate(row) if cell) + 1
            merged = (it.right + 1 for it in sheet.merges[:1000] if (it.top, it.left) == (number, column - 1))
            label, column = row[column - 1], next(merged, column)
            pairs.append((label, row[column] if column < len(row) else "", sheet.where(number, column)))
    for label, value, where in pairs:
        name = names.get(key_of(label))
        if value and name in header.fields:
            draft.problems.append(Problem(where, f"is also given at {header.where(name)}", "Keep one.", field=name))
        elif value and name:
            header.fields[name], header.cells[name] = str(value), where
        elif value and key_of(value):
            unknown.append(quoted(label))
    if unknown:
        message = f"These rows of {quoted(sheet.name)} were not used: {', '.join(unknown[:30])}."
        draft.notices.append(Notice("unused-rows", "note", "", "", message))


def _read_map(sheet: Sheet, mapped: dict[str, dict[str, str]]) -> None:
    """Each row holds a heading, its field, and perhaps the one table in which it holds."""
    for row in sheet.rows:
        heading, field, table, *_ = [*(cell for cell in row if cell), "", ""]
        if field and key_of(field) != "field":
            for kind in TABLE_KINDS:
                if key_of(table) in ("", kind, vocabulary().section(kind)):
                    mapped[kind][heading] = field
