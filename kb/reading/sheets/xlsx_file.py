"""Reads a workbook into sheets.

No library fits. openpyxl does not read Strict workbooks. The fast libraries give a per-cent cell as a bare fraction
and an error as an empty cell, and they allocate the whole rectangle out to the farthest cell.
"""

import posixpath
import re
from collections.abc import Callable
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import NamedTuple

from ...limits import MOST_CELL_CHARACTERS, MOST_CELLS, MOST_COLUMNS, MOST_SUBJECTS
from ...study.failed_formulas import is_error
from .number_formats import BUILT_IN, number_reader, text_suffix
from .rich_text import Font, Runs, TextHandler, visible_text
from .sheet import UNCALCULATED, Merge, Sheet
from .xlsx_parts import Attributes, Parts

_LEAST_VISIBLE = 0.5
"""A row lower than this many points, or a column narrower than this many characters, counts as hidden."""
_DIGITS = "0123456789"
_TRUE = ("1", "true")


@lru_cache(maxsize=MOST_COLUMNS)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters.upper()[::-1])) - 1


class _Style(NamedTuple):
    code: str = ""
    font: Font = Font()
    text_suffix: str = ""


_PLAIN = _Style()


def _is_hidden(attributes: Attributes, size: str) -> bool:
    return attributes.get("hidden") in _TRUE or (size in attributes and float(attributes[size]) < _LEAST_VISIBLE)


class _SharedStrings(TextHandler):
    def __init__(self, parts: Parts) -> None:
        super().__init__()
        self.parts = parts
        self.strings: list[str | Runs] = []

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        self.start_inside(self.local[name], attributes)

    def end(self, name: str) -> None:
        self.depth -= 1
        self.gathering = False
        if self.local[name] == "si":
            self.strings.append(self.take())
            if len(self.strings) > MOST_CELLS:
                raise self.parts.damaged()


class _Cells(TextHandler):
    def __init__(self, book: "Workbook", sheet: Sheet) -> None:
        super().__init__()
        self.book, self.sheet = book, sheet
        self.number, self.column, self.has_formula, self.has_result = 0, -1, False, False
        self.row: list[str] = []
        self.cell: Attributes = {}
        self.row_attributes: Attributes = {}

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        name = self.local[name]
        if name == "c":
            self.cell, self.text, self.has_formula, self.has_result = attributes, "", False, False
            self.column = _column(attributes["r"].rstrip(_DIGITS)) if "r" in attributes else self.column + 1
        elif name == "v":
            # Some programs write an inline string as a value too.
            self.gathering, self.has_result = not self.text, True
        elif name == "is":
            self.text, self.phonetic, self.starts = "", False, []
        elif name == "row":
            self.number, self.column, self.row = int(attributes.get("r", self.number + 1)), -1, []
            self.row_attributes = attributes
        elif name == "f":
            self.has_formula = True
        elif name == "col" and _is_hidden(attributes, "width") and len(self.sheet.hidden_columns) < MOST_COLUMNS:
            self.sheet.hidden_columns.append(range(int(attributes["min"]) - 1, int(attributes["max"])))
        elif name == "mergeCell" and ":" in attributes["ref"]:
            corners = [(cell, cell.rstrip(_DIGITS)) for cell in attributes["ref"].split(":")]
            first, last = ((int(cell[len(letters) :]), _column(letters)) for cell, letters in corners)
            self.sheet.merges.append(Merge(*first, *last))
            if len(self.sheet.merges) > MOST_SUBJECTS:
                raise self.sheet.refusal(f"has more than {MOST_SUBJECTS:,} merged ranges", "Unmerge its cells.")
        else:
            self.start_inside(name, attributes)

    def end(self, name: str) -> None:
        self.depth -= 1
        self.gathering = False
        name = self.local[name]
        if name == "c" and (self.text or self.has_formula):
            value, is_struck = self.value(self.book.styles.get(self.cell.get("s", "0"), _PLAIN))
            if value:
                self.place(value, is_struck)
        elif name == "row" and self.row:
            self.sheet.add(self.number, self.row)
            self.row = []
            if _is_hidden(self.row_attributes, "ht"):
                self.sheet.hidden_rows.add(self.number)

    def place(self, value: str, is_struck: bool) -> None:
        if self.column >= MOST_COLUMNS:
            raise self.book.parts.damaged()
        if len(value) > MOST_CELL_CHARACTERS:
            raise self.sheet.too_long(self.number, self.column)
        if self.column >= len(self.row):
            self.row += [""] * (self.column + 1 - len(self.row))
        self.row[self.column] = value
        if is_struck:
            self.sheet.struck.setdefault(self.number, set()).add(self.column)

    def value(self, style: _Style) -> tuple[str, bool]:
        """The text, and whether it is struck out."""
        kind, is_struck = self.cell.get("t", "n"), style.font.is_struck
        if self.has_formula and self.lacks_result(kind):
            return UNCALCULATED, is_struck
        if kind == "n":
            return self.book.number(style.code, self.text) if self.text.strip() else "", is_struck
        if kind == "b":
            return "true" if self.text in _TRUE else "false", is_struck
        if kind == "d":
            return self.text.removesuffix("T00:00:00"), is_struck
        text = self.book.strings[int(self.text)] if kind == "s" else self.take()
        if not isinstance(text, str):
            text, is_struck = visible_text(text, style.font)
        if kind == "e" and not is_error(text):
            return "#VALUE!", is_struck
        return text + style.text_suffix if text[-1:].isdigit() else text, is_struck

    def lacks_result(self, kind: str) -> bool:
        # Programs that cannot calculate save a formula with no result, or with a blank and a request to recalculate.
        if self.book.awaits_calculation and self.text in ("", "0"):
            return True
        return not self.text and not (kind == "str" and self.has_result)


class Workbook:
    """`sheets` gives, by name, a function that reads each worksheet."""

    def __init__(self, data: bytes, path: Path) -> None:
        self.parts, self.cells = Parts(data, path), 0
        main = dict(self._related("").values()).get("officeDocument", "xl/workbook.xml")
        related = self._related(main)
        by_type = dict(related.values())
        listed = self.parts.elements(main, "sheet", "workbookPr", "calcPr")
        flags = {key for name, found in listed if name != "sheet" for key, value in found.items() if value in _TRUE}
        self.awaits_calculation = "fullCalcOnLoad" in flags
        self.sheets: dict[str, Callable[[], Sheet]] = {}
        for sheet in (attributes for name, attributes in listed if name == "sheet"):
            kind, part = related.get(sheet.get("id", ""), ("", ""))
            if kind == "worksheet":
                name = sheet.get("name", "")
                self.sheets[name] = partial(self._read, name, part, sheet.get("state", "visible") != "visible")
        if not self.sheets:
            raise self.parts.damaged()
        shared = _SharedStrings(self.parts)
        if by_type.get("sharedStrings", "").lower() in self.parts.members:
            self.parts.stream(by_type["sharedStrings"], shared)
        self.strings, self.styles = shared.strings, self._styles(by_type.get("styles", ""))
        reader = cache(lambda code: number_reader(code, "date1904" in flags))
        self.number = lru_cache(2**16)(lambda code, text: reader(code)(float(text)))

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """The type and path of each part that `part` refers to, by relationship id."""
        folder, name = posixpath.split(part)
        return {
            link.get("Id", ""): (
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/"),
            )
            for _, link in self.parts.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        }

    def _styles(self, part: str) -> dict[str, _Style]:
        """The number format and the font of each cell style."""
        codes = {str(number): code for number, code in BUILT_IN.items()}
        fonts: list[Font] = []
        styles: dict[str, _Style] = {}
        lists, within = ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs"), ""
        suffix = cache(text_suffix)
        for name, attributes in self.parts.elements(part, *lists, "numFmt", "font", "strike", "vertAlign", "xf"):
            if name in lists:
                within = name
            elif within == "numFmts":
                codes[attributes.get("numFmtId", "")] = attributes.get("formatCode", "")
            elif within == "fonts" and name == "font":
                fonts.append(Font())
            elif within == "fonts" and fonts:
                fonts[-1] = fonts[-1].with_property(name, attributes)
            elif within == "cellXfs":
                code, font = codes.get(attributes.get("numFmtId", "0"), ""), attributes.get("fontId", "0")
                is_listed = re.fullmatch("[0-9]{1,6}", font) and int(font) < len(fonts)
                styles[str(len(styles))] = _Style(code, fonts[int(font)] if is_listed else Font(), suffix(code))
        return styles

    def _read(self, name: str, part: str, is_hidden: bool) -> Sheet:
        sheet = Sheet(str(self.parts.path), name, cells=self.cells, is_hidden=is_hidden)
        self.parts.stream(part, _Cells(self, sheet))
        self.cells, sheet.cells = sheet.cells, 0
        return sheet
