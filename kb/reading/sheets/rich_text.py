"""Reads the text of a workbook's cell as it is seen: without what is struck out, and with superscripts kept apart."""

import re
from typing import NamedTuple

from ...limits import MOST_CELL_CHARACTERS
from .sheet import tidy
from .xlsx_parts import Attributes, Handler

_ESCAPED = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_HAS_SUPERSCRIPT = "0123456789-−+() ,"
_SUPERSCRIPTS = str.maketrans(_HAS_SUPERSCRIPT, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺⁽⁾ ,")
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# An escape such as _x000D_ takes seven characters for one.
_MOST_STORED = 7 * MOST_CELL_CHARACTERS


class Font(NamedTuple):
    is_struck: bool = False
    level: str = "baseline"

    def with_property(self, name: str, attributes: Attributes) -> "Font":
        if name == "strike":
            return self._replace(is_struck=attributes.get("val", "1") in ("1", "true"))
        return self._replace(level=attributes.get("val", "")) if name == "vertAlign" else self


Runs = tuple[tuple[str, Font | None], ...]
"""The pieces of a text, each with its font. None stands for the font of the cell."""


def unescaped(raw: str) -> str:
    return tidy(_ESCAPED.sub(lambda match: chr(int(match[1], 16)), raw) if "_x" in raw else raw)


def visible_text(runs: Runs, cell_font: Font) -> tuple[str, bool]:
    """The text, and whether all of it is struck out."""
    pieces = [(text, font or cell_font) for text, font in runs]
    is_struck = all(font.is_struck for text, font in pieces if text.strip())
    kept = [(text, font) for text, font in pieces if is_struck or not font.is_struck]
    is_one_level = len({font.level for text, font in kept if text.strip()}) < 2
    seen = ""
    for text, font in kept:
        if font.level == "superscript" and not is_one_level:
            text = _superscript(text)
        elif font.level == "subscript" and not is_one_level and seen.rstrip()[-1:].isdigit():
            text = text.translate(_SUBSCRIPTS)
        seen += text
    return unescaped(seen), is_struck


def _superscript(text: str) -> str:
    if text.strip() in ("o", "O", "°", "º"):
        return "°"
    return text.translate(_SUPERSCRIPTS) if set(text) <= set(_HAS_SUPERSCRIPT) else f"^{text.strip()} "


class TextHandler(Handler):
    """Gathers the characters and the runs of a cell or of a shared string."""

    def __init__(self) -> None:
        super().__init__()
        self.text, self.gathering, self.phonetic = "", False, False
        self.starts: list[tuple[int, Font | None]] = []

    def characters(self, text: str) -> None:
        # The characters up to this limit are enough to show that the cell is too long.
        if self.gathering and len(self.text) <= _MOST_STORED:
            self.text += text

    def start_inside(self, name: str, attributes: Attributes) -> None:
        if name == "t":
            self.gathering = not self.phonetic
        elif name == "rPh":
            self.phonetic = True
        elif name == "r" and len(self.starts) <= MOST_CELL_CHARACTERS:
            self.starts.append((len(self.text), None))
        elif name in ("rPr", "strike", "vertAlign") and self.starts:
            start, font = self.starts[-1]
            self.starts[-1] = start, (font or Font()).with_property(name, attributes)

    def take(self) -> str | Runs:
        text, starts = self.text, self.starts
        self.text, self.phonetic = "", False
        if not starts:
            return unescaped(text)
        starts, self.starts = [(0, None), *starts], []
        stops = [*(start for start, _ in starts[1:]), len(text)]
        return tuple((text[start:stop], font) for (start, font), stop in zip(starts, stops, strict=True))
