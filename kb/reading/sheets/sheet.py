"""A grid of text, whatever file it came from."""

import re
import unicodedata
from dataclasses import dataclass, field
from typing import NamedTuple

from ...limits import MOST_CELL_CHARACTERS, MOST_CELLS, MOST_ROWS_ABOVE_HEADINGS, MOST_SUBJECTS
from ...problems import StudyError, refusal

UNCALCULATED = "#UNCALCULATED"
"""Stands for a formula that was saved without its result."""

_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff\u00ad]")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


class StoredNumber(str):
    """The text of a cell that a workbook stores as a number. Its point is certainly a decimal point."""

    __slots__ = ()


class AmbiguousCell(str):
    """The text of a cell that shows one number and may mean another. It never equals the same text in a plain cell."""

    what: str
    fix: str

    def __new__(cls, text: str, what: str, fix: str) -> "AmbiguousCell":
        cell = super().__new__(cls, text)
        cell.what, cell.fix = what, fix
        return cell

    def __eq__(self, other: object) -> bool:
        return isinstance(other, AmbiguousCell) and (str(self), self.what) == (str(other), other.what)

    def __hash__(self) -> int:
        return hash((str(self), self.what))


class StruckCell(AmbiguousCell):
    """The text of a cell that is wholly struck out."""

    plain: str

    def __new__(cls, text: str) -> "StruckCell":
        cell = str.__new__(cls, text)
        cell.what, cell.fix, cell.plain = "is struck out", "Write the value that holds now, or empty the cell.", text
        return cell


class Merge(NamedTuple):
    """Rows count from 1 and columns from 0; both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(eq=False)
class Sheet:
    file: str
    name: str
    delimiter: str = ""
    """Empty in a workbook."""
    rows: list[list[str]] = field(default_factory=list)
    """Only the rows that hold something."""
    numbers: list[int] = field(default_factory=list)
    """The number of each row in `rows`, as a spreadsheet shows it."""
    merges: list[Merge] = field(default_factory=list)
    cells: int = 0
    is_hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)
    struck: dict[int, set[int]] = field(default_factory=dict)
    """By row, the columns whose whole text is struck out."""

    def add(self, number: int, row: list[str]) -> None:
        self.rows.append(row)
        self.numbers.append(number)
        self.count_cells(len(row))
        if len(self.rows) > MOST_SUBJECTS + MOST_ROWS_ABOVE_HEADINGS:
            raise self.refusal(f"has more than {MOST_SUBJECTS:,} rows", "Split the study.")

    def hides(self, number: int = 0, column: int = -1) -> bool:
        """Whether the sheet, this row or this column is hidden."""
        return self.is_hidden or number in self.hidden_rows or any(column in span for span in self.hidden_columns)

    def count_cells(self, cells: int) -> None:
        self.cells += cells
        if self.cells > MOST_CELLS:
            fix = "Delete what stands far to the right of the table, or split the study."
            raise self.refusal(f"spreads over more than {MOST_CELLS:,} cells", fix)

    def where(self, number: int = 0, column: int | None = None) -> str:
        """As in register.xlsx:Sources!E7 or sources.csv:E7. Without a column, the row alone."""
        cell = f"{'' if column is None else column_letters(column)}{number or ''}"
        inside = "!".join(part for part in ("" if self.delimiter else self.name, cell) if part)
        return f"{self.file}:{inside}" if inside else self.file

    def too_long(self, number: int, column: int) -> StudyError:
        return self.refusal(f"holds more than {MOST_CELL_CHARACTERS:,} characters", "Shorten it.", number, column)

    def refusal(self, what: str, fix: str, number: int = 0, column: int | None = None) -> StudyError:
        return refusal(self.where(number, column), what, fix)


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def half_width(text: str) -> str:
    """Replaces the full-width digits and brackets of East Asian keyboards with ASCII."""
    return text if text.isascii() else text.translate(_FULL_WIDTH)


def tidy(text: str) -> str:
    """Removes the outer spaces and invisible characters that typing and pasting leave."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).replace("\xa0", " ")
    return text.replace("\r\n", "\n").replace("\r", "\n").strip()
