"""Reads a study that is a workbook, a CSV file or a folder of CSV files."""

from collections import Counter
from pathlib import Path

from ...problems import quoted, refusal
from ...study.draft import WRITTEN_KINDS, Draft, Notice
from ..sheets.file_kinds import is_folder
from .assembly import add_tables, no_headings
from .books import TABLE_KINDS, Books
from .settings import Header, about_hidden, read_column_map, read_header, read_value_map
from .sheet_kinds import about_skipped, kind_by_name, lists_sources, sorted_out, tags_in

_SOURCES_FIX = "Name its sheet 'Sources' and give it headings such as Tag, Location, Substance and Grade."


def read_table_study(path: Path) -> Draft:
    header = Header("", {}, str(path), 0, {})
    draft = Draft(header, {kind: [] for kind in WRITTEN_KINDS})
    books = Books(draft)
    sheets = books.open(path)
    mapped: dict[str, dict[str, str]] = {kind: {} for kind in TABLE_KINDS}
    others, named = dict(sheets), {name: kind_by_name(name) for name in sheets if len(sheets) > 1}
    for name, (kind, is_exact) in named.items():
        if kind == "study" and not lists_sources(sheets[name](), books):
            read_header(others.pop(name)(), header, draft)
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
    books.use_map(mapped)
    for name, (kind, is_exact) in named.items():
        if kind == "values" and is_exact and (values := read_value_map(sheets[name](), books)):
            books.use_map(mapped, values)
            del others[name]
        if name not in others and kind != "help":
            draft.notices += about_hidden(sheets[name]())
    tables, unread = sorted_out(others, books)
    if not any(kind in ("source", "opening") for kind, _ in tables):
        if any(kind == "device" for kind, _ in tables):
            fix = "Put it beside the sources as a sheet or file, or name it in a study under 'devices'."
            raise refusal(path, "lists installed equipment, and no sources of release", fix)
        if len(others) == 1:
            raise no_headings(next(iter(others.values()))(), "source")
        raise refusal(path, "holds no list of sources", _SOURCES_FIX)
    if is_folder(path):
        # So that neither the names of the files nor a system's way of sorting them leaves a trace in a record.
        alike = Counter(kind for kind, _ in tables)
        tables.sort(key=lambda it: tags_in(it[0], it[1], books)[:1] if alike[it[0]] > 1 else [])
        tables.sort(key=lambda it: TABLE_KINDS.index(it[0]))
    if not any(kind == "source" for kind, _ in tables):
        for name in (name for name, (kind, _) in named.items() if kind == "source" and not sheets[name]().rows):
            message = f"{quoted(name)} is empty, as after a failed export, so no result here can be trusted."
            draft.notices.append(Notice("empty-sources", "error", "", "", message))
    tags = add_tables(draft, tables, books)
    for name, sheet in unread.items():
        plain = Notice("unread-table", "note", "", "", f"{quoted(name)} was not read.")
        draft.notices.append(about_skipped(name, sheet, books, tags) or plain)
    return draft
