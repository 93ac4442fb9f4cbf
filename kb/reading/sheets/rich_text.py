"""Reads the text of a workbook's cell as it is seen: without what is struck out, and with superscripts kept apart."""

import re
from typing import NamedTuple

from ...limits import MOST_CELL_CHARACTERS
from .sheet import tidy
from .xlsx_parts import Attributes, Handler

_ESCAPED = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_RAISABLE = "0123456789-−+() ,"
_RAISED = str.maketrans(_RAISABLE, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺⁽⁾ ,")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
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
"""The pieces of a text, each with its font, or with none where that of the cell holds."""


def unescaped(raw: str) -> str:
    return tidy(_ESCAPED.sub(lambda match: chr(int(match[1], 16)), raw) if "_x" in raw else raw)


def as_seen(runs: Runs, of_cell: Font) -> tuple[str, bool]:
    """The text, and whether all of it is struck out."""
    pieces = [(text, font or of_cell) for text, font in runs]
    is_struck = all(font.is_struck for text, font in pieces if text.strip())
    kept = [(text, font) for text, font in pieces if is_struck or not font.is_struck]
    is_even = len({font.level for text, font in kept if text.strip()}) < 2
    seen = ""
    for text, font in kept:
        if font.level == "superscript" and not is_even:
            text = _raised(text)
        elif font.level == "subscript" and not is_even and seen.rstrip()[-1:].isdigit():
            text = text.translate(_LOWERED)
        seen += text
    return unescaped(seen), is_struck


def _raised(text: str) -> str:
    if text.strip() in ("o", "O", "°", "º"):
        return "°"
    return text.translate(_RAISED) if set(text) <= set(_RAISABLE) else f"^{text.strip()} "


class Texts(Handler):
    """Gathers the characters and the runs of a cell or of a shared string."""

    def __init__(self) -> None:
        super().__init__()
        self.text, self.gathering, self.phonetic = "", False, False
        self.starts: list[tuple[int, Font | None]] = []

    def characters(self, text: str) -> None:
        # What is kept is enough to show that the cell is too long.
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
