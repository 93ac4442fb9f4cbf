"""Reads the tables that a YAML study points to."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...problems import StudyError, quoted, refusal, suggest
from ...study.draft import Draft
from ...vocabulary import vocabulary
from ..sheets.sheet import Sheet
from .assembly import add_tables
from .books import Books
from .sheet_kinds import about_skipped, sheets_by_kind


def read_pointed_tables(draft: Draft, pointers: dict[str, Any], folder: Path) -> None:
    books = Books(draft)
    if pointers.get("encoding"):
        books.use_code_page(pointers["encoding"], draft.header.where("encoding"))
    columns = _column_map(pointers.get("columns") or {}, draft.header.where("columns"))
    books.use_map(columns, _value_map(pointers.get("values") or {}, draft.header.where("values")))
    kinds: dict[Sheet, str] = {}
    unread: dict[str, Sheet] = {}
    for kind in vocabulary().sections:
        section = vocabulary().section(kind)
        written, where = pointers.get(section, []), draft.header.where(section)
        for pointer in [written] if isinstance(written, str) else written:
            for sheet in _sheets(pointer, kind, folder, books, where, unread):
                if sheet in kinds:
                    raise refusal(where, f"{quoted(pointer)} is named twice", "Name it once.", field=section)
                kinds[sheet] = kind
    tags = add_tables(draft, [(kind, sheet) for sheet, kind in kinds.items()], books)
    skipped = (about_skipped(name, sheet, books, tags) for name, sheet in unread.items() if sheet not in kinds)
    draft.notices += filter(None, skipped)


def _maps_to(written: Any, value_type: Any) -> bool:
    return isinstance(written, dict) and all(isinstance(value, value_type) for value in written.values())


def _value_map(written: Any, where: str) -> dict[str, dict[str, str]]:
    if not (isinstance(written, dict) and all(_maps_to(words, str | None) for words in written.values())):
        fix = "Write values: {grade: {your word: secondary, ...}, ...}."
        raise refusal(where, "must map, for each field, your words to its values", fix, field="values")
    return {field: {word: value or "" for word, value in words.items()} for field, words in written.items()}


def _column_map(written: Any, where: str) -> dict[str, dict[str, str]]:
    kinds = {vocabulary().section(kind): kind for kind in vocabulary().sections}
    fix = "Write columns: {Your heading: field, ...}, or the same under the name of one table, such as sources."
    refused = refusal(where, "must map headings to fields", fix, field="columns")
    if not isinstance(written, dict):
        raise refused
    shared = {heading: field for heading, field in written.items() if isinstance(field, str)}
    mapped = {kind: dict(shared) for kind in vocabulary().sections}
    for key, value in written.items():
        if key in kinds and _maps_to(value, str):
            mapped[kinds[key]].update(value)
        elif not isinstance(value, str):
            raise refused
    return mapped


def _sheets(
    pointer: str, kind: str, folder: Path, books: Books, where: str, unread: dict[str, Sheet]
) -> Iterator[Sheet]:
    """The sheets that a pointer names. If sources point to a whole workbook, its unread sheets go into `unread`."""

    def refused(what: str, fix: str) -> StudyError:
        return refusal(where, what, fix, field=vocabulary().section(kind))

    def located(name: str) -> Path | None:
        path = folder / name.strip().replace("\\", "/")
        # Unlike Path.is_file, this raises nothing for a name that no file can have.
        return path if os.path.isfile(path) else None  # noqa: PTH113

    file, _, wanted = (pointer, "", "") if located(pointer) or "#" not in pointer else pointer.rpartition("#")
    if (path := located(file)) is None:
        fix = "Name a CSV file or a workbook, counted from the study's folder; or write 'ID: {field: value}' below."
        raise refused(f"there is no file {quoted(file)}", fix)
    sheets = books.open(path)
    if wanted:
        name = next((name for name in sheets if name.strip().casefold() == wanted.strip().casefold()), None)
        if name is None:
            fix = suggest(wanted, sheets, f"Its sheets are {', '.join(map(quoted, sheets))}.")
            raise refused(f"{path.name} has no sheet {quoted(wanted)}", fix)
        yield sheets[name]()
    elif len(sheets) == 1:
        yield next(iter(sheets.values()))()
    else:
        tables, others = sheets_by_kind(sheets, books)
        if not (found := [sheet for sheet_kind, sheet in tables if sheet_kind == kind]):
            fix = f"Name the sheet, as in {path.name}#{next(iter(sheets))}."
            raise refused(f"no sheet of {path.name} is plainly the {vocabulary().section(kind)}", fix)
        unread.update(others if kind == "source" else {})
        yield from found
