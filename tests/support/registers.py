"""Builds tables for the tests of the readers."""

import zipfile

import pytest
import xlsxwriter

import zonetrace

HEADINGS = "Tag,Area,Location type,Fluid,MW,LEL (%),Grade,Pressure (barg),Temperature (degC),Hole area (mm2)"
ROWS = [
    "001,Yard,outdoor,site gas,17.8,4.4,secondary,16.5,15,2.5",
    "NO,Yard,outdoor,site gas,17.8,4.4,primary,4,-5,0.25",
]
CLEAN = "\n".join([HEADINGS, *ROWS]) + "\n"
# The same in SI; a grade is its place on the scale none, secondary, primary, continuous.
CLEAN_FACTS = {
    "001": {"grade": 1, "pressure": 1_751_325, "temperature": 288.15, "hole_area": 2.5e-6},
    "NO": {"grade": 2, "pressure": 501_325, "temperature": 268.15, "hole_area": 0.25e-6},
}


STRUCK, RAISED = {"font_strikeout": True}, {"font_script": 1}


def struck(row):
    return [(cell, STRUCK) for cell in row]


def rewritten(path, old, new):
    """The workbook with a piece of its first sheet's XML replaced."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old.encode() in parts["xl/worksheets/sheet1.xml"]
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content.replace(old.encode(), new.encode()))
    return path


def saved(folder, content, name="list.csv"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def workbook(folder, sheets, finish=None):
    """A cell is a value, or a value and its number format or whole style; or a list of runs of rich text."""
    path = folder / "book.xlsx"
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                for column, cell in enumerate(row):
                    value, code = cell if isinstance(cell, tuple) else (cell, None)
                    style = [book.add_format(code if isinstance(code, dict) else {"num_format": code})] if code else []
                    if isinstance(value, list):
                        runs = [book.add_format(run) if isinstance(run, dict) else run for run in value]
                        sheet.write_rich_string(number, column, *runs, *style)
                    else:
                        sheet.write(number, column, value, *style)
        if finish:
            finish(book)
    return path


def facts(study, kind="source"):
    """The numbers that the study itself states."""
    table = study.tables[kind]
    return {
        subject: {
            name: float(column.values[row])
            for name, column in table.columns.items()
            if column.values[row] == column.values[row] and row not in column.origins
        }
        for row, subject in enumerate(table.ids)
    }


def notices(study, code):
    return [notice for notice in study.notices if notice.code == code]


def refusal(path):
    with pytest.raises(zonetrace.StudyError) as caught:
        zonetrace.load_study(path)
    return caught.value


def with_columns(folder, headings, *rows):
    """A list of methane sources S1, S2, ... whose further columns start at D."""
    lines = [f"S{number},yard,methane,{row}" for number, row in enumerate(rows, 1)]
    return saved(folder, "\n".join([f"Tag,Area,Fluid,{headings}", *lines]))
