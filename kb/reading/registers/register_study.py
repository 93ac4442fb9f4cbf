"""Reads a study that is a workbook, a CSV file or a folder of CSV files."""

from collections import Counter
from pathlib import Path

from ...problems import StudyError, quoted, refusal
from ...study.draft import Draft, general_notice
from ...vocabulary import vocabulary
from ..sheets.file_kinds import is_folder
from .assembly import add_tables, no_headings
from .books import Books, Sheets
from .headings import NamedKind
from .settings import Header, about_hidden, read_column_map, read_header, read_value_map
from .sheet_kinds import about_skipped, kind_by_name, lists_sources, not_read, sheets_by_kind, tags_in


def read_register_study(path: Path) -> Draft:
    header = Header("", {}, str(path), 0, {})
    draft = Draft(header, {kind: [] for kind in vocabulary().top_level_sections.values()})
    books = Books(draft)
    sheets = books.open(path)
    named = {name: kind_by_name(name) for name in sheets if len(sheets) > 1}
    others = _read_settings(path, sheets, named, header, books)
    tables, unread = sheets_by_kind(others, books)
    kinds = Counter(kind for kind, _ in tables)
    if not (kinds["source"] or kinds["opening"]):
        raise _no_sources(path, others, has_devices=kinds["device"] > 0)
    if is_folder(path):
        # Sorted by kind and first tag, so that a record does not depend on file names or on how a system sorts them.
        tables.sort(key=lambda table: tags_in(table[0], table[1], books)[:1] if kinds[table[0]] > 1 else [])
        tables.sort(key=lambda table: list(vocabulary().sections).index(table[0]))
    if not kinds["source"]:
        for name in (name for name, (kind, _) in named.items() if kind == "source" and not sheets[name]().rows):
            message = f"{quoted(name)} is empty, as after a failed export, so no result here can be trusted."
            draft.notices.append(general_notice("empty-sources", "error", message))
    tags = add_tables(draft, tables, books)
    for name, sheet in unread.items():
        plain = general_notice("unread-table", "note", not_read(name, sheet))
        draft.notices.append(about_skipped(name, sheet, books, tags) or plain)
    return draft


def _read_settings(path: Path, sheets: Sheets, named: dict[str, NamedKind], header: Header, books: Books) -> Sheets:
    """Reads the header and the maps of headings and words, and gives the sheets that may list subjects."""
    others = dict(sheets)
    mapped: dict[str, dict[str, str]] = {kind: {} for kind in vocabulary().sections}
    for name, (kind, is_exact) in named.items():
        if kind == "study" and not lists_sources(sheets[name](), books):
            read_header(others.pop(name)(), header, books.draft)
        elif kind == "columns":
            read_column_map(others.pop(name)(), mapped)
        elif kind == "help" and is_exact:
            del others[name]
    standard = header.fields.get("standard")
    if standard and not is_folder((path if is_folder(path) else path.parent) / standard):
        # Spreadsheets capitalise as one types, and the ids of packs are in lower case.
        header.fields["standard"] = standard.lower()
    if "encoding" in header.fields:
        books.use_code_page(header.fields.pop("encoding"), header.where("encoding"))
    # The map of words may name a column by the study's own heading, so the map of headings comes first.
    books.use_map(mapped)
    for name, (kind, is_exact) in named.items():
        if kind == "values" and is_exact and (values := read_value_map(sheets[name](), books)):
            books.use_map(mapped, values)
            del others[name]
        if name not in others and kind != "help":
            books.draft.notices += (hidden := about_hidden(sheets[name]()))
            books.has_hidden_map |= bool(hidden) and kind != "study"
    return others


def _no_sources(path: Path, sheets: Sheets, has_devices: bool) -> StudyError:
    if has_devices:
        fix = "Put it beside the sources as a sheet or file, or name it in a study under 'devices'."
        return refusal(path, "lists installed equipment, and no sources of release", fix)
    if len(sheets) == 1:
        return no_headings(next(iter(sheets.values()))(), "source")
    fix = "Name its sheet 'Sources' and give it headings such as Tag, Location, Substance and Grade."
    return refusal(path, "holds no list of sources", fix)
