"""Reads the tables that a YAML study points to."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...problems import StudyError, quoted, refusal, suggest
from ...study.draft import Draft
from ...vocabulary import vocabulary
from ..sheets.sheet import Sheet
from .assembly import add_tables
from .books import Books
from .sheet_kinds import about_skipped, sorted_out


def read_pointed_tables(draft: Draft, pointers: dict[str, Any], home: Path) -> None:
    books = Books(draft)
    if pointers.get("encoding"):
        books.use_code_page(pointers["encoding"], draft.header.where("encoding"))
    columns = _column_map(pointers.get("columns") or {}, draft.header.where("columns"))
    books.use_map(columns, _value_map(pointers.get("values") or {}, draft.header.where("values")))
    tables: list[tuple[str, Sheet]] = []
    unread: dict[str, Sheet] = {}
    for kind in vocabulary().sections:
        section = vocabulary().section(kind)
        written = pointers.get(section, [])
        for pointer in [written] if isinstance(written, str) else written:
            where = draft.header.where(section)
            for sheet in _sheets(pointer, kind, home, books, where, unread):
                if any(sheet is other for _, other in tables):
                    raise refusal(where, f"{quoted(pointer)} is named twice", "Name it once.", field=section)
                tables.append((kind, sheet))
    skipped = {name: sheet for name, sheet in unread.items() if not any(sheet is it for _, it in tables)}
    tags = add_tables(draft, tables, books)
    draft.notices += filter(None, (about_skipped(name, sheet, books, tags) for name, sheet in skipped.items()))


def _value_map(written: Any, where: str) -> dict[str, dict[str, str]]:
    maps = written.values() if isinstance(written, dict) else [None]
    if not all(isinstance(it, dict) and all(isinstance(value, str | None) for value in it.values()) for it in maps):
        fix = "Write values: {grade: {your word: secondary, ...}, ...}."
        raise refusal(where, "must map, for each field, your words to its values", fix, field="values")
    return {field: {word: value or "" for word, value in words.items()} for field, words in written.items()}


def _column_map(written: Any, where: str) -> dict[str, dict[str, str]]:
    kinds = {vocabulary().section(kind): kind for kind in vocabulary().sections}
    fix = "Write columns: {Your heading: field, ...}, or the same under the name of one table, such as sources."
    refused = refusal(where, "must map headings to fields", fix, field="columns")
    if not isinstance(written, dict):
        raise refused
    mapped = {kind: {key: it for key, it in written.items() if isinstance(it, str)} for kind in vocabulary().sections}
    for key, value in written.items():
        if key in kinds and isinstance(value, dict) and all(isinstance(it, str) for it in value.values()):
            mapped[kinds[key]].update(value)
        elif not isinstance(value, str):
            raise refused
    return mapped


def _sheets(pointer: str, kind: str, home: Path, books: Books, where: str, unread: dict[str, Sheet]) -> Iterator[Sheet]:
    """Adds to `unread` the other sheets of a workbook whose sources are taken without naming a sheet."""

    def refused(what: str, fix: str) -> StudyError:
        return refusal(where, what, fix, field=vocabulary().section(kind))

    def located(name: str) -> Path | None:
        path = home / name.strip().replace("\\", "/")
        try:
            return path if path.is_file() else None
        except (OSError, ValueError):
            return None

    file, _, wanted = (pointer, "", "") if located(pointer) or "#" not in pointer else pointer.rpartition("#")
    if (path := located(file)) is None:
        fix = "Name a CSV file or a workbook, counted from the study's folder; or write 'ID: {field: value}' below."
        raise refused(f"there is no file {quoted(file)}", fix)
    sheets = books.open(path)
    if wanted:
        name = next((it for it in sheets if it.strip().casefold() == wanted.strip().casefold()), None)
        if name is None:
            fix = suggest(wanted, sheets, f"Its sheets are {', '.join(map(quoted, sheets))}.")
            raise refused(f"{path.name} has no sheet {quoted(wanted)}", fix)
        yield sheets[name]()
    elif len(sheets) == 1:
        yield next(iter(sheets.values()))()
    else:
        tables, others = sorted_out(sheets, books)
        if not (found := [sheet for its, sheet in tables if its == kind]):
            fix = f"Name the sheet, as in {path.name}#{next(iter(sheets))}."
            raise refused(f"no sheet of {path.name} is plainly the {vocabulary().section(kind)}", fix)
        unread.update(others if kind == "source" else {})
        yield from found
