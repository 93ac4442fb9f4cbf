"""On random workbooks from two writers, our reader and openpyxl find the same in every cell."""

import io
import random
from datetime import datetime, timedelta
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from openpyxl.cell.rich_text import CellRichText

from zonetrace.kb.reading.sheets.xlsx_file import Workbook

WORDS = ["FL-1", "001", "1E5", "a & <b>", "Süd", "漏れ", "two\nlines", " padded ", "1,250", "it's", '"q"']
CODES = ["General", "0.00", "#,##0.0", "0.00E+00", "0.0%", "yyyy-mm-dd", "d-mmm-yy hh:mm", "[h]:mm", "[mm]", "[Red]0.0"]


def random_workbook(chance):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "date_1904": chance.random() < 0.3}) as book:
        for number in range(chance.randint(1, 3)):
            sheet = book.add_worksheet(f"Tab {number} é&")
            sheet.hidden = number and chance.choice([0, 0, 1, 2])
            for _ in range(chance.randint(0, 40)):
                random_cell(chance, book, sheet, chance.randrange(12), chance.choice([0, 1, 2, 3, 27, 703]))
            for row in chance.sample(range(12), 2):
                sheet.set_row(row, options={"hidden": True})
            sheet.set_column(first := chance.randrange(4), first, options={"hidden": True})
            sheet.merge_range(14, 1, 14 + chance.randrange(3), 2 + chance.randrange(3), "merged")
    return content.getvalue()


def random_cell(chance, book, sheet, row, column):
    looks, code = {"font_strikeout": chance.random() < 0.2}, chance.choice(CODES)
    number = chance.choice([1, -1]) * chance.choice(
        [chance.randrange(999), chance.random() * 10 ** chance.randint(-9, 9)]
    )
    number = chance.randrange(100 * 24, 50_000 * 24) / 24 if "m" in code else number
    match chance.randrange(6):
        case 0:
            sheet.write_string(row, column, chance.choice(WORDS), book.add_format(looks))
        case 1:
            sheet.write_boolean(row, column, chance.random() < 0.5, book.add_format(looks))
        case 2:
            sheet.write_formula(row, column, "=A99", book.add_format(looks), chance.choice([2.5, "text", "#N/A", True]))
        case 3:
            fonts = [book.add_format({"bold": True, "font_strikeout": chance.random() < 0.4}) for _ in range(3)]
            sheet.write_rich_string(row, column, *(run for font in fonts for run in (font, chance.choice(WORDS))))
        case _:
            sheet.write_number(row, column, number, book.add_format({**looks, "num_format": code}))


def saved_again(data):
    openpyxl.load_workbook(io.BytesIO(data), data_only=True, rich_text=True).save(content := io.BytesIO())
    return content.getvalue()


def check_cell(text, is_struck, cell):
    value, struck = cell.value, bool(cell.font.strike)
    if isinstance(value, CellRichText):
        struck = all(run.font.strike for run in value)
        value = "".join(run.text for run in value if struck or not run.font.strike)
    assert is_struck == struck
    if isinstance(value, bool):
        assert text == str(value).lower()
    elif isinstance(value, str):
        assert text == value.strip()
    elif isinstance(value, datetime):
        assert abs(datetime.fromisoformat(text) - value) < timedelta(seconds=1)
    elif isinstance(value, timedelta):
        assert float(text.removesuffix(" h")) == pytest.approx(value / timedelta(hours=1))
    else:
        assert text.endswith("%") == ("%" in cell.number_format)
        assert float(text.rstrip("%")) == pytest.approx(value * (100 if "%" in text else 1), rel=1e-13, abs=0)


@pytest.mark.parametrize("saved", [bytes, saved_again])
@pytest.mark.parametrize("seed", range(20))
def test_the_two_readers_agree(seed, saved):
    data = saved(random_workbook(random.Random(seed)))
    ours = Workbook(data, Path("random.xlsx")).sheets
    theirs = openpyxl.load_workbook(io.BytesIO(data), data_only=True, rich_text=True)
    assert list(ours) == theirs.sheetnames
    for other in theirs:
        sheet = ours[other.title]()
        rows = zip(sheet.numbers, sheet.rows, strict=True)
        texts = {(number, column): text for number, row in rows for column, text in enumerate(row) if text}
        cells = {(row, column - 1): cell for (row, column), cell in other._cells.items() if cell.value is not None}
        assert texts.keys() == cells.keys()
        for (number, column), text in texts.items():
            check_cell(text, column in sheet.struck.get(number, ()), cells[number, column])
        assert sheet.is_hidden == (other.sheet_state != "visible")
        assert sheet.hidden_rows == {number for number in sheet.numbers if other.row_dimensions[number].hidden}
        assert sheet.hidden_columns == [
            range(span.min - 1, span.max) for span in other.column_dimensions.values() if span.hidden
        ]
        assert sheet.merges == [
            (merge.min_row, merge.min_col - 1, merge.max_row, merge.max_col - 1) for merge in other.merged_cells
        ]
