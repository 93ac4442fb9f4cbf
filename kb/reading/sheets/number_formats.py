"""Turns a workbook's stored number into the text that it stands for. Nothing is rounded to what the cell shows."""

import operator
import re
from collections.abc import Callable
from datetime import datetime, timedelta

from .sheet import AmbiguousCell, StoredNumber

BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((14, 15, 16, 17, 22, *range(27, 37), *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((18, 19, 20, 21, 45, 46, 47), "hh:mm"),
}
_TOKEN = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|general|(?<=[0#?.])e[-+]|am/pm|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)\]", re.IGNORECASE)
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_PLACEHOLDERS = ("0", "#", "?", "general", "@")
_PLAIN_FORMAT = "Give the cell a plain number format, and type what it should show."


def _plain(value: float) -> str:
    # Excel keeps 15 digits; what lies beyond them is the noise of binary arithmetic.
    return f"{value:.15g}"


def _date(serial: float, from_1904: bool) -> str:
    try:
        moment = (datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)) + timedelta(0, round(serial * 86400))
    except (OverflowError, ValueError):
        return "#NUM!"
    return moment.isoformat(" ").removesuffix(" 00:00:00")


def _literal(token: str) -> str:
    """The fixed text that a token of a format code displays."""
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if len(token) == 1:
        return "" if token in ".,%" else token
    return token[1:-1] if token[0] == '"' else token[1] if token[0] == "\\" else ""


class _Section:
    """One section of a format code. Semicolons separate the sections."""

    def __init__(self, tokens: list[str]) -> None:
        self.condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
        codes = (token for token in tokens if len(token) == 1 or re.fullmatch(r"\[(?:h+|m+|s+)\]", token, re.I))
        bare = re.sub(r"(?<=[s\]])\.0+", "", "".join(codes).lower())
        places = [at for at, token in enumerate(tokens) if token.lower() in _PLACEHOLDERS]
        is_clock = not re.search("[0#?@]", bare) and "general" not in map(str.lower, tokens)
        self.is_date = is_clock and bool(re.search("[yd]|(?<!\\[)mmm", bare) or re.fullmatch("m+", bare))
        self.is_time = is_clock and bool(re.search("[hms]", bare))
        first, last = (places[0], places[-1] + 1) if places else (len(tokens), len(tokens))
        self.figures, self.per_cent = tokens[first:last], "%" in bare
        self.before, self.after = ("".join(map(_literal, part)) for part in (tokens[:first], tokens[last:]))
        self.thousands = _leading_commas(tokens[last:]) + (
            _leading_commas(tokens[: tokens.index(".")][::-1]) if "." in tokens else 0
        )

    def applies_to(self, value: float) -> bool:
        return self.condition is None or _TESTS[self.condition[1]](value, float(self.condition[2]))

    def text(self, value: float) -> str:
        if self.is_time:
            return StoredNumber(f"{_plain(value * 24)} h")
        if self.per_cent:
            return StoredNumber(f"{_plain(value * 100)}%")
        before, after = (part.rstrip(" )") if _is_meaningful(part) else "" for part in (self.before, self.after))
        if not self.figures and (before or value or not self.before.strip()):
            what = "is hidden by the number format of its cell"
            return before.strip() or AmbiguousCell(_plain(value), what, _PLAIN_FORMAT)
        number = _plain(value / 1000**self.thousands)
        # After a scaled number, K and M name the scale and are not units.
        if self.thousands and len(after.strip().removesuffix("M")) < 2 and after.strip() != "t":
            what = f"is what a number format makes of {_plain(value)}"
            return AmbiguousCell(number + after, what, _PLAIN_FORMAT)
        after += ")" * (after.count("(") - after.count(")"))
        return StoredNumber(((self.before if before else "") + self._padded(number) + after).strip())

    def _padded(self, number: str) -> str:
        """A whole number with the leading zeros and separators that the format gives it."""
        if not number.isdigit() or any(token in (".", ",", "/") or token[0] in "eEgG@" for token in self.figures):
            return number
        digits, shown = list(number.zfill(self.figures.count("0"))), ""
        for token in reversed(self.figures):
            if token not in _PLACEHOLDERS:
                shown = _literal(token).strip(" '") + shown
            elif digits:
                shown = digits.pop() + shown
        return "".join(digits) + shown


def _leading_commas(tokens: list[str]) -> int:
    return next((at for at, token in enumerate(tokens) if token != ","), len(tokens))


def _is_meaningful(literal: str) -> bool:
    return any(character.isalnum() or character in '%°"℃℉<>≤≥' for character in literal)


def _sections(code: str) -> list[_Section]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255] or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return list(map(_Section, parts))


def number_reader(code: str, from_1904: bool) -> Callable[[float], str]:
    """The reader for one format code, which may show a percentage, date, time, tag or number with a unit."""
    sections = [section for section in _sections(code)[:3] if section.figures != ["@"]] or _sections("")
    by_sign = not any(section.condition for section in sections)

    def read(value: float) -> str:
        if by_sign:
            place = 0 if value > 0 else 1 if value < 0 else 2
            section = sections[place if place < len(sections) else 0]
        else:
            section = next((section for section in sections if section.applies_to(value)), sections[-1])
        return _date(value, from_1904) if section.is_date else section.text(value)

    return read


def text_suffix(code: str) -> str:
    """What the format shows after a cell that holds text, such as a unit."""
    last = _sections(code)[-1]
    return last.after.rstrip() if last.figures == ["@"] and _is_meaningful(last.after) else ""
