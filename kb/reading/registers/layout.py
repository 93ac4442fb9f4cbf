"""Finds the table in a sheet: its headings, which may take several rows, and the rows below them."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise, zip_longest

from ...limits import MOST_ROWS_ABOVE_HEADINGS, MOST_SUBJECTS
from ...problems import Problem
from ...study.failed_formulas import is_error
from ...units import common_unit
from ..sheets.sheet import Sheet, StruckCell, column_letters
from .headings import Lexicon, is_other_condition, is_printed, key_of

_MOST_HEADING_ROWS = 4
_TALLEST_HEADING = 12
_WIDEST_SEARCH = 500
_NUMBER = re.compile(r"[-+]?[.,]?\d")
_ZONES = re.compile(r"0\W+1\W+2")
_NO_UNIT = re.compile(r"[(\[]?(?:[-–—]+|units?|text|n/?a)[)\]:]?", re.IGNORECASE)
_REMARK = re.compile(r"//|(?:notes?|legend|totals?)\s*(?::|$|\d+\s*[:.)])", re.IGNORECASE)
_TOTALS = frozenset({"total", "totals", "subtotal", "grand total", "sum"})
_MOST_FOOTER_CELLS = 2


@dataclass
class SheetColumn:
    index: int
    parts: list[str]
    """Its heading, from the top row down."""
    cells: list[str]

    @property
    def label(self) -> str:
        return " ".join(" ".join(self.parts).split()) or f"column {column_letters(self.index)}"


@dataclass
class Layout:
    sheet: Sheet
    heading_row: int
    columns: list[SheetColumn]
    numbers: list[int]
    """The numbers of the rows that are subjects, as a spreadsheet shows them."""
    skipped: list[tuple[int, int, str]]
    """The row, column and text that start each caption, note or total between or below the subjects."""
    problems: list[Problem]
    struck_columns: list[SheetColumn] = field(default_factory=list)

    @cached_property
    def is_report(self) -> bool:
        """Whether the table was copied from one of our reports."""
        return any(is_printed(column.parts, "signs") for column in self.columns)

    def refuse_heading(self, column: SheetColumn, what: str, fix: str) -> None:
        self.problems.append(Problem(self.sheet.where(self.heading_row, column.index), what, fix))


def find_headings(sheet: Sheet, lexicon: Lexicon) -> tuple[range, list[list[str]]] | None:
    """Which of the sheet's rows are headings, and the parts of each column's heading."""
    top = [row[:_WIDEST_SEARCH] for row in sheet.rows[: MOST_ROWS_ABOVE_HEADINGS + 1]]
    # A line of a title block, such as "Area: North", holds labels too.
    scores = [len({cell for cell in row if lexicon.knows(cell)}) - _is_title(row) / 2 for row in top]
    if not scores or max(scores) < 1:
        return None
    first = last = scores.index(max(scores))
    while first and last - first < 2 and _holds_group_headings(sheet, first - 1, lexicon):
        first -= 1
    while last + 1 < min(len(sheet.rows), first + _MOST_HEADING_ROWS) and _continues_headings(
        _stacked(sheet, range(first, last + 1)), sheet.rows[last + 1], lexicon
    ):
        last += 1
    # The rows beside a heading that is merged down are headings too.
    tall = (merge for merge in sheet.merges if sheet.numbers[first] <= merge.top <= sheet.numbers[last] < merge.bottom)
    known = (merge for merge in tall if lexicon.knows(_cell(sheet, merge.top, merge.left)))
    reach = max((merge.bottom for merge in known if merge.bottom - merge.top < _TALLEST_HEADING), default=0)
    last = max(last, bisect_right(sheet.numbers, reach) - 1)
    stacked = _stacked(sheet, range(first, last + 1))
    _add_from_above(stacked, sheet, first, lexicon)
    return range(first, last + 1), stacked


def _cell(sheet: Sheet, number: int, column: int) -> str:
    index = bisect_left(sheet.numbers, number)
    row = sheet.rows[index] if sheet.numbers[index : index + 1] == [number] else []
    return row[column] if column < len(row) else ""


def _add_from_above(stacked: list[list[str]], sheet: Sheet, first: int, lexicon: Lexicon) -> None:
    """Adds headings from higher rows. A merged heading has its text in the top row only, and CSV loses the merge."""
    number = sheet.numbers[first]
    merged = [merge for merge in sheet.merges if merge.top < number <= merge.bottom + 1][:_WIDEST_SEARCH]
    above = [(_cell(sheet, merge.top, merge.left), merge) for merge in merged if merge.bottom > merge.top]
    for text, merge in above:
        stacked += [[] for _ in range(len(stacked), merge.left + 1 if text else 0)]
        for parts in stacked[merge.left : merge.right + 1] if text else ():
            if merge.bottom >= number or (parts and is_other_condition(text)):
                parts.insert(0, text)
    near = range(bisect_left(sheet.numbers, number - _TALLEST_HEADING), first)
    for index in reversed(near) if sheet.delimiter else ():
        for column, text in enumerate(sheet.rows[index][: len(stacked)]):
            heading = lexicon.parse(text) if not stacked[column] and ":" not in text else None
            if heading and (heading.unit or heading.key in lexicon.usual):
                stacked[column] = [text]


def _is_title(row: list[str]) -> bool:
    filled = [cell for cell in row if cell]
    return any(cell.endswith(":") for cell in filled) and not all(cell.endswith(":") for cell in filled)


def _holds_group_headings(sheet: Sheet, index: int, lexicon: Lexicon) -> bool:
    """Whether this row holds group headings for the headings in the row below."""
    row, below = sheet.rows[index], sheet.rows[index + 1]
    filled = [column for column, cell in enumerate(row) if cell]
    if sheet.numbers[index] + 1 != sheet.numbers[index + 1] or any(":" in cell or _NUMBER.match(cell) for cell in row):
        return False
    start = next(column for column, cell in enumerate(below) if cell)
    return not row[filled[0]].startswith("#") and (
        filled[-1] > start or (filled[0] < start and lexicon.knows(row[filled[0]]))
    )


def _continues_headings(stacked: list[list[str]], row: list[str], lexicon: Lexicon) -> bool:
    """Whether the row holds units or the lower halves of headings. A row with a tag or a number is a subject."""
    ids = {key for key, target in lexicon.loose if target.name == "id"}
    fitting = others = 0
    for parts, cell in zip(stacked + [[]] * len(row), row[:_WIDEST_SEARCH], strict=False):
        if not cell:
            continue
        above, joined = lexicon.parse(" ".join(parts)), lexicon.parse(" ".join([*parts, cell]))
        is_unit = common_unit(cell.strip("()[]")) is not None and cell != "1"
        if _NUMBER.match(cell) and not is_unit and not _ZONES.fullmatch(cell):
            return False
        renames = joined is not None and not joined.unit
        aside = bool(_NO_UNIT.fullmatch(cell)) or cell[0] in "([" or cell in parts
        if above and above.key in ids and not (renames or aside):
            return False
        fits = renames or aside or is_unit or lexicon.knows(cell)
        fitting, others = fitting + fits, others + (not fits)
    return fitting >= max(others, 1)


def _stacked(sheet: Sheet, rows: range) -> list[list[str]]:
    grid = [list(column) for column in zip_longest(*(sheet.rows[index] for index in rows), fillvalue="")]
    for level, index in enumerate(rows):
        merges = [merge for merge in sheet.merges if merge.top == sheet.numbers[index]]
        for merge in merges[:_WIDEST_SEARCH]:
            for column in grid[merge.left + 1 : merge.right + 1]:
                column[level] = grid[merge.left][level]
        # CSV keeps no merges, so a group heading stands only above the first of its columns.
        for left, column in pairwise(grid) if not merges else ():
            if not column[level] and column[:level] == left[:level]:
                column[level] = left[level] if any(column[level + 1 :]) and any(left[level + 1 :]) else ""
    return [[part for part in dict.fromkeys(column) if part and not _is_filler(part)] for column in grid]


def _is_filler(part: str) -> bool:
    return bool(_NO_UNIT.fullmatch(part)) and not key_of(part).startswith("unit")


def lay_out(sheet: Sheet, lexicon: Lexicon) -> Layout | None:
    found = find_headings(sheet, lexicon)
    if found is None:
        return None
    heading_rows, stacked = found
    layout = Layout(sheet, sheet.numbers[heading_rows[-1]], [], [], [], [])
    rows = _subject_rows(layout, heading_rows, lexicon, stacked)
    if len(rows) > MOST_SUBJECTS:
        raise sheet.refusal(f"has more than {MOST_SUBJECTS:,} rows", "Split the study.")
    stacked += [[] for _ in range(len(stacked), max(map(len, rows), default=0))]
    unheaded = [index for index, parts in enumerate(stacked) if not parts]
    # The search stops at the end of each row, so one far-off cell does not make it slow.
    filled = {index for row in rows for index in unheaded[: bisect_left(unheaded, len(row))] if row[index]}
    used = [index for index, parts in enumerate(stacked) if parts or index in filled]
    sheet.cells = 0
    sheet.count_cells(len(rows) * len(used))
    for index in used:
        cells = [row[index] if index < len(row) else "" for row in rows]
        layout.columns.append(SheetColumn(index, stacked[index], cells))
    _mark_struck(layout, [sheet.numbers[index] for index in heading_rows])
    _fill_merged(layout)
    for column in layout.columns:
        if (error := next(filter(is_error, column.parts), None)) and any(column.cells):
            layout.refuse_heading(column, f"the heading is the spreadsheet error {error}", "Type the heading.")
    return layout


def _mark_struck(layout: Layout, heading_numbers: list[int]) -> None:
    sheet = layout.sheet
    for column in list(layout.columns):
        lowest = max((number for number in heading_numbers if _cell(sheet, number, column.index)), default=0)
        if column.index in sheet.struck.get(lowest, ()):
            layout.columns.remove(column)
            layout.struck_columns.append(column)
    by_index = {column.index: column for column in layout.columns}
    for place, number in enumerate(layout.numbers):
        for index in sheet.struck.get(number, set()) & by_index.keys():
            by_index[index].cells[place] = StruckCell(by_index[index].cells[place])


def _subject_rows(layout: Layout, heading_rows: range, lexicon: Lexicon, stacked: list[list[str]]) -> list[list[str]]:
    sheet, rows = layout.sheet, []
    headings = [sheet.rows[index] for index in heading_rows]
    width = len(stacked)
    body = sheet.rows[heading_rows.stop :]
    # Some programs end every row with one more delimiter than the headings have.
    usual_width = max(width, min((length for length in set(map(len, body)) if length >= width), default=0))
    banners = {merge.top for merge in sheet.merges if merge.right - merge.left + 1 >= min(3, width)}
    continued: set[int] = set()
    for merge in sheet.merges:
        below = sheet.numbers[bisect_right(sheet.numbers, merge.top) : bisect_right(sheet.numbers, merge.bottom)]
        sheet.count_cells(len(below))
        continued.update(below)
    for number, row in zip(sheet.numbers[heading_rows.stop :], body, strict=True):
        count = len(row) - row.count("")
        if row in headings:
            continue
        first = row[0] or next(filter(None, row))
        if first.startswith("# ") or (
            first.casefold() in _TOTALS and all(map(_is_number_or_empty, row[row.index(first) + 1 :]))
        ):
            layout.skipped.append((number, row.index(first), first))
            continue
        if count <= _MOST_FOOTER_CELLS:
            index = row.index(first)
            # A row with only a tag is an unfinished subject. It must be refused, not skipped.
            is_prose = lexicon.kind in ("source", "opening", "device") and " " in first and number not in continued
            lone = count == 1 and (number in banners or is_prose or index >= width or not stacked[index])
            if lone or first.endswith(":") or _REMARK.match(first):
                layout.skipped.append((number, row.index(first), first))
                continue
        if sheet.delimiter and len(row) > width and (len(row) > usual_width or any(row[width:])):
            what = f"the row has {len(row)} cells, but there are {width} headings"
            fix = f"Put quotation marks around any cell that holds {sheet.delimiter!r}, or add the missing heading."
            layout.problems.append(Problem(sheet.where(number, width), what, fix))
            continue
        rows.append(row)
        layout.numbers.append(number)
    return rows


def _is_number_or_empty(cell: str) -> bool:
    return not cell or bool(_NUMBER.match(cell))


def _fill_merged(layout: Layout) -> None:
    """A cell that is merged down over several subjects holds for each of them."""
    by_index = {column.index: column for column in layout.columns}
    for merge in layout.sheet.merges:
        start, stop = bisect_left(layout.numbers, merge.top), bisect_right(layout.numbers, merge.bottom)
        if stop - start > 1 and layout.numbers[start] == merge.top and merge.left in by_index:
            layout.sheet.count_cells(stop - start)
            cells = by_index[merge.left].cells
            cells[start:stop] = [cells[start]] * (stop - start)
