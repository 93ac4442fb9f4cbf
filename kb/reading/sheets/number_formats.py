"""Turns a workbook's stored number into the text that it stands for. Nothing is rounded to what the cell shows."""

import re
from collections.abc import Callable
from datetime import datetime, timedelta

from ...units import common_unit
from .sheet import StoredNumber

BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((14, 15, 16, 17, 22, *range(27, 37), *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((18, 19, 20, 21, 45, 46, 47), "hh:mm"),
}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].')


def _plain(value: float) -> str:
    # Excel keeps 15 digits; what lies beyond them is the noise of binary arithmetic.
    return f"{value:.15g}"


def _date(serial: float, from_1904: bool) -> str:
    try:
        moment = (datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)) + timedelta(0, round(serial * 86400))
    except (OverflowError, ValueError):
        return "#NUM!"
    return moment.isoformat(" ").removesuffix(" 00:00:00")


def number_reader(code: str, from_1904: bool) -> Callable[[float], str]:
    """For one format code: a per-cent cell, a date, a tag with leading zeros, or a number shown with a unit."""
    code = code[:255].split(";")[0]
    pattern = _LITERAL.sub("", code).lower().replace("general", "").strip()
    shown = "".join(match[1] or match[2] or "" for match in _LITERAL.finditer(code)).strip()
    if "%" in pattern:
        return lambda value: StoredNumber(f"{_plain(value * 100)}%")
    if re.search("[yd]", pattern):
        return lambda value: _date(value, from_1904)
    if re.search("[hms]", pattern):
        return lambda value: StoredNumber(f"{_plain(value * 24)} h")
    if shown.strip("-") and common_unit(shown) and not code.startswith(('"', "\\")):
        return lambda value: StoredNumber(f"{_plain(value)} {shown}")
    if re.fullmatch("0+", pattern):
        prefix = shown if code.startswith(('"', "\\")) and code.endswith("0") and shown[:1].isalpha() else ""
        return lambda value: StoredNumber(prefix + _plain(value).zfill(len(pattern)))
    return lambda value: StoredNumber(_plain(value))
