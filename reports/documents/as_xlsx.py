"""A document as a workbook: a front sheet, and a sheet for each table. Rows are written in order and not kept."""

import io
import math
import re
from collections.abc import Sequence
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.image import Image

from zonetrace.kb.limits import MOST_CELL_CHARACTERS

from .blocks import Counts, Document, Fields, Plot, ReportColumn, Table, Text, Value, group_spans
from .chart_svg import SERIES_COLOURS
from .house_style import HouseStyle
from .wording import printable
from .xlsx_text import write_text

_ROWS_IN_A_SHEET = 1_048_576
_HEAD_ROWS = 5
_SAMPLED = 500
_LINE, _TALLEST = 13.5, 409
_LOGO_PIXELS = 60
_NUMBER_FORMATS = {"scientific": "0.00E+00", "tenths": "0.0"}
_MARKERS = ("circle", "square", "triangle", "diamond", "star", "x", "plus", "long_dash")
_RULED: dict[str, Any] = {"border": 1, "border_color": "#c9d0d8"}
_HEADING = _RULED | {"bold": True, "font_color": "#ffffff", "text_wrap": True}
_FIRST_SHEETS = ("Sources", "Substances", "Locations")
_FRONT_WIDTHS = (22, 34, 30, 16)


def write_xlsx(document: Document, style: HouseStyle, path: Path) -> None:
    book = _Book(document, style, path)
    try:
        book.front()
        tables = [table for table in document.tables() if table.medium != "pages"]
        for table in sorted(tables, key=lambda table: (*_FIRST_SHEETS, table.name).index(table.name)):
            for part, start in enumerate(range(0, max(len(table), 1), _ROWS_IN_A_SHEET - _HEAD_ROWS)):
                book.table(table, f"{table.name} {part + 1}" if part else table.name, start)
        for plot in (block for section in document.sections for block in section.blocks if isinstance(block, Plot)):
            book.plot(plot)
    finally:
        try:
            book.workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None


def _for_footer(text: str) -> str:
    """An ampersand starts a code, and a footer holds 255 characters with its codes."""
    # XlsxWriter takes even a doubled ampersand before G or [ for a code, so the font size is repeated between them.
    escaped = re.sub(r"&&(?=[G\[])", "&&&8", text.replace("&", "&&"))
    return escaped if len(escaped.encode("utf-16-le")) <= 2 * 200 else _for_footer(text[:-1])


class _Book:
    def __init__(self, document: Document, style: HouseStyle, path: Path) -> None:
        self.document, self.style = document, style
        self.workbook = xlsxwriter.Workbook(str(path), {"constant_memory": True})
        names = {"title": printable(document.title), "company": printable(style.company)}
        # The date is fixed, so that the same document gives the same bytes.
        marks = {"keywords": f"{document.kind} {document.digest}".strip(), "created": datetime(2000, 1, 1)}
        self.workbook.set_properties(names | marks)
        self._formats: dict[tuple[Any, ...], Any] = {}
        self.heading: dict[str, Any] = {**_HEADING, "bg_color": style.colour}

    def format(self, tone: str = "", **options: Any) -> Any:
        key = (tone, *options.items())
        if key not in self._formats:
            colours = dict(zip(("bg_color", "font_color"), self.document.tones.get(tone, ()), strict=False))
            self._formats[key] = self.workbook.add_format(
                {"valign": "top", "font_size": 10, "italic": tone == "assumed", **options, **colours}
            )
        return self._formats[key]

    def sheet(self, name: str, is_wide: bool) -> Any:
        sheet = self.workbook.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_paper({"a4": (9, 8), "letter": (1, 3)}[self.style.paper][is_wide])
        sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        sheet.fit_to_pages(1, 0)
        left = printable(" · ".join(filter(None, (self.document.reference, self.style.footer))))[:100]
        sheet.set_footer(f'&L&8&"-,Regular"{_for_footer(left)}&R&8Page &P of &N')
        return sheet

    def line(self, sheet: Any, row: int, first: int, text: str, tone: str = "", **options: Any) -> None:
        """Writes text from column `first` to the front sheet's right edge. Merged cells need their height set."""
        format = self.format(tone, text_wrap=True, **options)
        scale = options.get("font_size", 10) / 10
        lines = _lines(text, sum(_FRONT_WIDTHS[first:]) / scale)
        sheet.set_row(row, min(lines * _LINE * scale + 3, _TALLEST))
        sheet.merge_range(row, first, row, len(_FRONT_WIDTHS) - 1, "", format)
        _write(sheet, row, first, text, format)

    def front(self) -> None:
        document, style = self.document, self.style
        sheet, label = self.sheet("Summary", False), self.format(bold=True, bg_color="#f3f5f8", **_RULED)
        for at, width in enumerate(_FRONT_WIDTHS):
            sheet.set_column(at, at, width)
        if style.logo:
            sheet.set_row(0, 48)
            picture = Image(io.BytesIO(style.logo.png))
            scale = _LOGO_PIXELS * min(1, 4 / style.logo.aspect) / (picture.height * 96 / picture.y_dpi)
            sheet.insert_image(0, 0, picture, {"x_scale": scale, "y_scale": scale, "description": "Logo"})
        self.line(sheet, 1, 0, " · ".join(filter(None, (style.company, document.kind))), font_color="#566170")
        self.line(sheet, 2, 0, document.title, bold=True, font_size=18, font_color=style.colour)
        row = 4
        for name, text in document.title_block() + ([("Record digest", document.digest)] if document.digest else []):
            _write(sheet, row, 0, name, label)
            self.line(sheet, row, 1, text, num_format="@", **_RULED)
            row += 1
        for notice in document.notices:
            self.line(sheet, row := row + 1, 0, notice.text, notice.tone)
        row = self._sign_off(sheet, row + 2, label)
        for section in document.sections:
            if blocks := [block for block in section.blocks if isinstance(block, Text | Counts | Fields)]:
                self.line(sheet, row + 1, 0, section.title, bold=True, font_size=12, font_color=style.colour)
                row = self._prose(sheet, row + 2, blocks, label)

    def _sign_off(self, sheet: Any, row: int, label: Any) -> int:
        sheet.set_row(row, 16)
        for at, text in enumerate(("Role", "Name", "Signature", "Date")):
            _write(sheet, row, at, text, self.format(**self.heading))
        for role, name in self.document.sign_off():
            sheet.set_row(row := row + 1, 28)
            _write(sheet, row, 0, role, label)
            for at, text in enumerate((name, "", ""), 1):
                _write(sheet, row, at, text, self.format(**_RULED, text_wrap=True))
        return row + 1

    def _prose(self, sheet: Any, row: int, blocks: Sequence[Text | Counts | Fields], label: Any) -> int:
        for block in blocks:
            if isinstance(block, Text):
                self.line(sheet, row, 0, block.text, block.tone)
                row += 1
            for name, number, tone in block.tiles if isinstance(block, Counts) else ():
                _write(sheet, row, 0, name, self.format(tone, bold=True, **_RULED))
                _write(sheet, row, 1, number, self.format(align="left", **_RULED))
                row += 1
            for name, text in block.pairs if isinstance(block, Fields) else ():
                _write(sheet, row, 0, name, label)
                self.line(sheet, row, 1, text, **_RULED)
                row += 1
        return row

    def table(self, table: Table, name: str, start: int = 0) -> Any:
        document = self.document
        columns = [column for column in table.columns if not column.only_in_spreadsheets or any(column.cells)]
        widths = [_width(column) for column in columns]
        sheet = self.sheet(name, sum(widths) > 200)
        sheet.set_landscape()
        for at, width in enumerate(widths):
            sheet.set_column(at, at, width)
        sheet.set_row(0, 22)
        title = self.format(bold=True, font_size=14, font_color=self.style.colour)
        _write(sheet, 0, 0, f"{table.name}: {document.title}", title)
        record = document.digest and f"record {document.digest}"
        about = (document.reference, *(text for _, text in document.about), record)
        _write(sheet, 1, 0, " · ".join(filter(None, about)), self.format(font_color="#566170"))
        _write(sheet, 2, 0, table.note if len(table) else table.if_empty, self.format(font_color="#566170"))
        at, group = 0, self.format(**self.heading, align="center")
        for text, span in group_spans(columns):
            if span > 1:
                sheet.merge_range(3, at, 3, at + span - 1, "", group)
            _write(sheet, 3, at, text, group)
            at += span
        lines = max(math.ceil(len(column.title) / width) for column, width in zip(columns, widths, strict=True))
        sheet.set_row(_HEAD_ROWS - 1, min(lines + 1, 5) * _LINE)
        for at, column in enumerate(columns):
            _write(sheet, _HEAD_ROWS - 1, at, column.title, self.format(**self.heading))
        end = min(len(table), start + _ROWS_IN_A_SHEET - _HEAD_ROWS)
        self._body(sheet, columns, widths, range(start, end))
        sheet.freeze_panes(_HEAD_ROWS, 1)
        sheet.repeat_rows(0, _HEAD_ROWS - 1)
        sheet.autofilter(_HEAD_ROWS - 1, 0, _HEAD_ROWS - 1 + end - start, len(columns) - 1)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def _body(self, sheet: Any, columns: Sequence[ReportColumn], widths: Sequence[float], rows: range) -> None:
        @cache
        def format(style: str, tone: str, decimals: int) -> Any:
            if style == "text":
                return self.format(tone, num_format="@", align="left", text_wrap=True, **_RULED)
            digits = _NUMBER_FORMATS.get(style) or ("0." + "0" * decimals).rstrip(".")
            return self.format(tone, num_format=f"{digits}_)", align="right", text_wrap=True, **_RULED)

        for row, index in enumerate(rows, _HEAD_ROWS):
            lines = 1
            for at, column in enumerate(columns):
                value, tone = column.cells[index], column.tones[index] if column.tones else ""
                decimals = _decimals(value) if column.style == "number" and isinstance(value, float) else 0
                _write(sheet, row, at, value, format(column.style, tone, decimals))
                if isinstance(value, str) and (len(value) > widths[at] or "\n" in value):
                    lines = max(lines, _lines(value, widths[at]))
            # Not every spreadsheet program makes room for wrapped text by itself.
            if lines > 1:
                sheet.set_row(row, min(lines * _LINE + 2, _TALLEST))

    def plot(self, plot: Plot) -> None:
        columns = [
            ReportColumn("Source", plot.categories),
            *(ReportColumn(name, values, style="number") for name, values in plot.series.items()),
        ]
        sheet = self.table(Table(plot.name, columns, plot.caption), plot.name)
        chart, last = self.workbook.add_chart({"type": "line"}), _HEAD_ROWS + len(plot.categories) - 1
        for at in (at for at, values in enumerate(plot.series.values()) if any(values)):
            colour = SERIES_COLOURS[at % len(SERIES_COLOURS)]
            marker = {"type": _MARKERS[at % len(_MARKERS)], "size": 7, "border": {"color": colour}}
            chart.add_series(
                {
                    "name": [plot.name, _HEAD_ROWS - 1, at + 1],
                    "categories": [plot.name, _HEAD_ROWS, 0, last, 0],
                    "values": [plot.name, _HEAD_ROWS, at + 1, last, at + 1],
                    "line": {"none": True},
                    "marker": {**marker, "fill": {"color": colour}},
                }
            )
        chart.set_title({"none": True})
        chart.set_y_axis({"name": plot.axis, "log_base": 10, "crossing": "min"})
        chart.set_x_axis({"label_position": "low", "num_font": {"rotation": -45}})
        chart.set_legend({"position": "top"})
        chart.set_size({"width": 900, "height": 440})
        sheet.insert_chart(_HEAD_ROWS, len(columns) + 1, chart)


def _write(sheet: Any, row: int, column: int, value: Value, format: Any) -> None:
    if value is None or value == "":
        sheet.write_blank(row, column, None, format)
    elif not isinstance(value, str):
        sheet.write_number(row, column, value, format)
    else:
        text = printable(value if len(value) <= MOST_CELL_CHARACTERS else value[: MOST_CELL_CHARACTERS - 1] + "…")
        write_text(sheet, row, column, text, format)


def _lines(text: str, width: float) -> int:
    return sum(math.ceil(len(line) / width) or 1 for line in text.split("\n"))


def _decimals(number: float) -> int:
    """The decimal places needed to show four significant figures. The cell still holds the full value."""
    places = min(max(3 - math.floor(math.log10(abs(number) or 1)), 0), 12)
    return len(f"{number:.{places}f}".partition(".")[2].rstrip("0"))


def _width(column: ReportColumn) -> float:
    step = max(len(column.cells) // _SAMPLED, 1)
    longest = max((len(cell) for cell in column.cells[::step] if isinstance(cell, str)), default=0)
    widest = 64 if longest > 100 else 32
    return min(max(longest + 1, max(map(len, column.title.split()), default=0) + 1, 9), widest)
