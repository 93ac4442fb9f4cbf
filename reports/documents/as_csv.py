"""One table as CSV."""

import csv
from pathlib import Path

from .blocks import Table, Value
from .wording import printable

_FORMULA_STARTS = ("=", "+", "-", "@")


def _cell(value: Value) -> Value:
    """CSV cannot mark a cell as text, so an apostrophe keeps a spreadsheet from running it."""
    if not isinstance(value, str):
        return int(value) if value is not None and value == int(value) else value
    text = printable(value)
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text


def write_csv(table: Table, path: Path) -> None:
    # Excel reads the file as UTF-8 only if it starts with a byte-order mark.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(_cell(column.title) for column in table.columns)
        writer.writerows(zip(*(map(_cell, column.cells) for column in table.columns), strict=True))
