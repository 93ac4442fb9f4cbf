"""Finds out whether a file holds tables that somebody keeps, before a command writes over it."""

from contextlib import suppress
from pathlib import Path

from ..problems import StudyError
from ..study.draft import Draft, Entry
from .registers.books import Books, Sheets
from .sheets.file_kinds import COMPOUND_START, WORKBOOKS, ZIP_START
from .sheets.own_reports import is_csv_report, is_front_of_report
from .sheets.sheet import Sheet


def _sheets(path: Path) -> Sheets:
    return Books(Draft(Entry("", {}, str(path), 0), {})).open(path)


def is_own_report(path: Path) -> bool:
    """Whether zonetrace wrote the file as a report, and nobody has added a study to it since."""
    if path.suffix.lower() in WORKBOOKS:
        with suppress(StudyError):
            sheets = _sheets(path)
            return is_front_of_report(next(iter(sheets.values()))()) and "study" not in map(str.casefold, sheets)
    return is_csv_report(path)


def holds_kept_tables(path: Path) -> bool:
    """True for any study, even one that is faulty or needs a map of its headings. False for our own reports."""
    try:
        return not is_own_report(path) and any(_is_table(read()) for read in _sheets(path).values())
    except StudyError:
        # A file with a password, an unknown code page or a stray quotation mark is still somebody's work.
        return _may_hold_rows(path)


def _is_table(sheet: Sheet) -> bool:
    return any(len(row) - row.count("") >= 3 for row in sheet.rows) or sum(len(row) > 1 for row in sheet.rows) > 1


def _may_hold_rows(path: Path) -> bool:
    with path.open("rb") as file:
        start = file.read(4096)
    return start.startswith((ZIP_START, COMPOUND_START)) or start.strip().count(b"\n") > 0
