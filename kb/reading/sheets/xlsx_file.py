"""Reads a workbook into sheets.

It is streamed here because the fast libraries drop what a register needs: they give a per-cent cell as a bare
fraction and an error as an empty cell, and they allocate the whole rectangle out to the farthest cell.
"""

import posixpath
import re
from collections.abc import Callable
from functools import lru_cache, partial
from pathlib import Path

from ...limits import MOST_CELL_CHARACTERS, MOST_CELLS, MOST_COLUMNS, MOST_SUBJECTS
from .number_formats import BUILT_IN, number_reader
from .sheet import UNCALCULATED, Merge, Sheet, tidy
from .xlsx_parts import Attributes, Handler, Parts

_ESCAPED = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_DIGITS = "0123456789"


@lru_cache(maxsize=MOST_COLUMNS)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters.upper()[::-1])) - 1


def _text(raw: str) -> str:
    return tidy(_ESCAPED.sub(lambda match: chr(int(match[1], 16)), raw) if "_x" in raw else raw)


class _Texts(Handler):
    """Gathers the characters of a cell or of a shared string."""

    def __init__(self, too_long: Callable[[], Exception]) -> None:
        super().__init__()
        self.too_long, self.text, self.gathering, self.phonetic = too_long, "", False, False

    def characters(self, text: str) -> None:
        if self.gathering:
            self.text += text
            if len(self.text) > 2 * MOST_CELL_CHARACTERS:
                raise self.too_long()


class _SharedStrings(_Texts):
    def __init__(self, too_long: Callable[[], Exception]) -> None:
        super().__init__(too_long)
        self.strings: list[str] = []

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        self.phonetic = self.phonetic or self.local[name] == "rPh"
        self.gathering = self.local[name] == "t" and not self.phonetic

    def end(self, name: str) -> None:
        self.depth -= 1
        self.gathering = False
        if self.local[name] == "si":
            self.strings.append(_text(self.text))
            self.text, self.phonetic = "", False
            if len(self.strings) > MOST_CELLS:
                raise self.too_long()


class _Cells(_Texts):
    def __init__(self, book: "Workbook", sheet: Sheet) -> None:
        super().__init__(book.parts.damaged)
        self.book, self.sheet = book, sheet
        self.number, self.column, self.has_formula = 0, -1, False
        self.row: list[str] = []
        self.cell: Attributes = {}

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        name = self.local[name]
        if name == "c":
            self.cell, self.text, self.has_formula, self.phonetic = attributes, "", False, False
            self.column = _column(attributes["r"].rstrip(_DIGITS)) if "r" in attributes else self.column + 1
        elif name == "v" or name == "t":
            self.gathering = not self.phonetic
        elif name == "row":
            self.number, self.column, self.row = int(attributes.get("r", self.number + 1)), -1, []
        elif name == "f":
            self.has_formula = True
        elif name == "rPh":
            self.phonetic = True
        elif name == "mergeCell" and ":" in attributes["ref"]:
            corners = [(it, it.rstrip(_DIGITS)) for it in attributes["ref"].split(":")]
            first, last = ((int(it[len(letters) :]), _column(letters)) for it, letters in corners)
            self.sheet.merges.append(Merge(*first, *last))
            if len(self.sheet.merges) > MOST_SUBJECTS:
                raise self.sheet.refusal(f"has more than {MOST_SUBJECTS:,} merged ranges", "Unmerge its cells.")

    def end(self, name: str) -> None:
        self.depth -= 1
        self.gathering = False
        name = self.local[name]
        if name == "c":
            if (self.text or self.has_formula) and (value := self.value()):
                if self.column >= MOST_COLUMNS:
                    raise self.book.parts.damaged()
                if self.column >= len(self.row):
                    self.row += [""] * (self.column + 1 - len(self.row))
                self.row[self.column] = value
        elif name == "row" and self.row:
            self.sheet.add(self.number, self.row)
            self.row = []

    def value(self) -> str:
        kind = self.cell.get("t", "n")
        if kind == "s":
            return self.book.strings[int(self.text)]
        if kind == "n":
            # Programs that cannot calculate save a formula with no result, or with 0 and a request to recalculate.
            if self.has_formula and (not self.text or (self.text == "0" and self.book.awaits_calculation)):
                return UNCALCULATED
            return self.book.number(self.cell.get("s", "0"), self.text) if self.text.strip() else ""
        if kind == "b":
            return "true" if self.text in ("1", "true") else "false"
        return self.text.removesuffix("T00:00:00") if kind == "d" else _text(self.text)


class Workbook:
    """`sheets` gives, by name, a function that reads each worksheet."""

    def __init__(self, data: bytes, path: Path) -> None:
        self.parts, self.cells = Parts(data, path), 0
        main = dict(self._related("").values()).get("officeDocument", "xl/workbook.xml")
        related = self._related(main)
        by_type = dict(related.values())
        listed = self.parts.elements(main, "sheet", "workbookPr", "calcPr")
        flags = {key for name, it in listed if name != "sheet" for key, value in it.items() if value in ("1", "true")}
        self.awaits_calculation = "fullCalcOnLoad" in flags
        self.sheets: dict[str, Callable[[], Sheet]] = {}
        for name, it in listed:
            kind, part = related.get(it.get("id", ""), ("", ""))
            if name == "sheet" and kind == "worksheet":
                self.sheets[it.get("name", "")] = partial(self._read, it.get("name", ""), part)
        if not self.sheets:
            raise self.parts.damaged()
        shared = _SharedStrings(self.parts.damaged)
        if by_type.get("sharedStrings", "").lower() in self.parts.members:
            self.parts.stream(by_type["sharedStrings"], shared)
        self.strings = shared.strings
        codes = self._format_codes(by_type.get("styles", ""))
        readers = {code: number_reader(code, "date1904" in flags) for code in {"", *codes.values()}}
        self.number = lru_cache(2**16)(lambda style, text: readers[codes.get(style, "")](float(text)))

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """The type and the path of each part that this one refers to, by its id."""
        folder, name = posixpath.split(part)
        return {
            it.get("Id", ""): (
                it.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, it.get("Target", ""))).lstrip("/"),
            )
            for _, it in self.parts.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        }

    def _format_codes(self, part: str) -> dict[str, str]:
        """The number format of each cell style."""
        known = {str(number): code for number, code in BUILT_IN.items()}
        codes: dict[str, str] = {}
        within = ""
        for name, it in self.parts.elements(part, "numFmts", "cellStyleXfs", "cellXfs", "dxfs", "numFmt", "xf"):
            if name == "numFmt" and within == "numFmts":
                known[it.get("numFmtId", "")] = it.get("formatCode", "")
            elif name == "xf" and within == "cellXfs":
                codes[str(len(codes))] = known.get(it.get("numFmtId", "0"), "")
            elif name not in ("numFmt", "xf"):
                within = name
        return codes

    def _read(self, name: str, part: str) -> Sheet:
        sheet = Sheet(str(self.parts.path), name, cells=self.cells)
        self.parts.stream(part, _Cells(self, sheet))
        self.cells, sheet.cells = sheet.cells, 0
        return sheet
