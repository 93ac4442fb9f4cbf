"""Reads delimited text into a sheet."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from pathlib import Path

from ...limits import MOST_CELL_CHARACTERS, MOST_COLUMNS, MOST_ROWS_ABOVE_HEADINGS
from ...progress import task
from .sheet import AmbiguousCell, Sheet, tidy

_DELIMITERS = ("\t", ";", ",", "|")
_DECLARED = re.compile(r'"?sep=([\t;,|])"?[\t;,|]*(?:\r\n|\r|\n)', re.IGNORECASE)
_MOST_ROW_CHARACTERS = 2**20
_QUOTE_FIX = 'Close the quotation mark, and write one that is part of the text twice ("").'
_PADDED_DASH = re.compile(r"\s*-\s+")
_ACCOUNTING_ZERO = AmbiguousCell(
    "-",
    "is padded with spaces, which is how an accounting format shows zero",
    "Write 0, or empty the cell if it is not known.",
)


def read_csv(text: str, path: Path, is_heading: Callable[[str], bool]) -> Sheet:
    declared = _DECLARED.match(text)
    sheet = Sheet(str(path), path.stem, declared[1] if declared else _delimiter(text, is_heading))
    position = row_start = declared.end() if declared else 0
    # Cells with the same text share one string, which saves memory.
    number, tidied = 0, lru_cache(100_000)(tidy)

    def lines() -> Iterator[str]:
        nonlocal position
        for line in _lines(text[position:]):
            position += len(line)
            if position - row_start > _MOST_ROW_CHARACTERS:
                raise sheet.refusal("the row is far too long", "Check that this file is a table.", number + 1)
            yield line

    reader = csv.reader(lines(), delimiter=sheet.delimiter, skipinitialspace=True, strict=True)
    lines_read = 0
    with task(f"Reading {path.name}", len(text)) as advance:
        try:
            for number, raw in enumerate(reader, 1):
                if reader.line_num > lines_read + 1 or position - row_start > MOST_COLUMNS:
                    _check_long_row(sheet, number, raw)
                row_start, lines_read = position, reader.line_num
                if any(raw) and any(row := list(map(tidied, raw))):
                    sheet.add(number, _mark_accounting_zeros(raw, row) if "-" in row else row)
                if number % 8192 == 0:
                    advance(position)
        except csv.Error:
            what = "a quotation mark is out of place or is never closed, or a cell is too long"
            raise sheet.refusal(what, _QUOTE_FIX, number + 1) from None
    return sheet


def _lines(text: str) -> Iterator[str]:
    """Keeps the line endings as they are. A StringIO would take four bytes for each character."""
    return io.TextIOWrapper(io.BytesIO(text.encode(errors="surrogatepass")), "utf-8", "surrogatepass", newline="")


def _mark_accounting_zeros(raw: list[str], row: list[str]) -> list[str]:
    words = [cell for cell in raw[:-1] if cell[:1].isalpha()]
    # If the columns are lined up with spaces, a padded dash is not a sign of an accounting zero.
    if 2 * sum(cell[-1].isspace() for cell in words) > len(words):
        return row
    return [_ACCOUNTING_ZERO if _PADDED_DASH.fullmatch(text) else cell for text, cell in zip(raw, row, strict=True)]


def _check_long_row(sheet: Sheet, number: int, row: list[str]) -> None:
    if len(row) > MOST_COLUMNS:
        raise sheet.refusal(f"has more than {MOST_COLUMNS:,} columns", "Check that this file is a table.", number)
    for column, cell in enumerate(row):
        if len(cell) > MOST_CELL_CHARACTERS:
            raise sheet.too_long(number, column)
        # Two stray quotation marks make one cell of all the rows between them.
        inner_delimiters = cell.count(sheet.delimiter) - cell.count(sheet.delimiter + " ")
        if inner_delimiters >= max(len(row) - 1, 3) and ("\n" in cell or "\r" in cell):
            raise sheet.refusal("a quotation mark makes one cell of several rows", _QUOTE_FIX, number, column)


def _delimiter(text: str, is_heading: Callable[[str], bool]) -> str:
    """The delimiter that gives the most known headings in one row. The most regular table breaks a tie."""
    filled = (line for line in _lines(text[:200_000]) if line.strip("\t;,| \r\n"))
    start = list(islice(filled, MOST_ROWS_ABOVE_HEADINGS + 10))
    tables: dict[str, list[list[str]]] = {delimiter: [] for delimiter in _DELIMITERS}
    for delimiter, rows in tables.items():
        with suppress(csv.Error):
            rows.extend(row for row in csv.reader(start, delimiter=delimiter, skipinitialspace=True) if len(row) > 1)

    def score(delimiter: str) -> tuple[int, int]:
        rows = tables[delimiter]
        return max(sum(map(is_heading, row[:200])) for row in rows), max(Counter(map(len, rows)).values())

    return max((delimiter for delimiter, rows in tables.items() if rows), key=score, default=_DELIMITERS[0])
