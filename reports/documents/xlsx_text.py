"""Writes text into a cell of a workbook, so that it stays text."""

from typing import Any


def write_text(sheet: Any, row: int, column: int, text: str, *format: Any) -> None:
    """XlsxWriter's `write` takes {=A1} for a formula. `write_string` takes <r>text</r> for markup, so it is split."""
    if text.startswith("<r>") and text.endswith("</r>"):
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], *format)
    else:
        sheet.write_string(row, column, text, *format)
