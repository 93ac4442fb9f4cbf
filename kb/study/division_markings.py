"""Reads a North American marking by Class and Division, such as 'Class I, Div 1, Groups C & D, T3C'."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from .markings import MARKING_FIELDS, Marking, read_marking

_CLASS = re.compile(r"\bCL(?:ASS|\.)? ?((?:I{1,3}|[123])(?: ?(?:[,/&]|AND) ?I{1,3}\b)*)(?![A-CE-Z]|D(?!IV|[12]))")
_SHORT = re.compile(r"\bC[1I] ?D([12])\b")
_DIVISION = re.compile(r"\bDIV(?:ISIONS?|S?\.?) ?([12])(?: ?(?:[,/&]|AND) ?([12])\b)?")
_GROUPS = re.compile(r"\bG(?:ROUPS?|RPS?|PS?|R)\.? ?((?:[A-G]+\b(?: ?(?:[,/&-]|AND|TO|THRU)? ?))+)")
_BRACKETS = re.compile(r"\[[^]]*\]?")
_ASSOCIATED = re.compile(
    r"ASSOCIATED|PROVIDES|CONNECTIONS? (?:TO|FOR)|OUTPUTS? (?:TO|FOR)|\bAIS\b|\bNOT\b|\bNON(?!-?INCENDIVE)"
)
_SUBCLASS = re.compile(r"\bT[2-4][A-D]\b")


class Approval(NamedTuple):
    """A marking on a scale other than the zones."""

    scale: str
    zone: str
    """The zone nearest to the most severe approved outcome. Non-hazardous if nothing is approved for gas."""
    group_fact: str
    groups: tuple[str, ...]
    temperature: Marking
    """Holds only the temperature class or the surface temperature."""
    is_between_classes: bool
    """True for a code such as T2D, which is cooler than its class."""


def read_approval(fields: Mapping[str, str]) -> Approval | None:
    """None if the marking names no Division, or may describe other equipment, as a barrier's marking does."""
    text = " ".join(" ".join(str(fields.get(name) or "") for name in MARKING_FIELDS).upper().split())
    text = _SHORT.sub(r"CLASS I DIV \1", _BRACKETS.sub(" ", text[:2000]))
    if _ASSOCIATED.search(text) or not _DIVISION.search(text):
        return None
    # Splitting gives the text before the first Class, and then each Class followed by its line.
    _, *parts = _CLASS.split(text)
    classes = zip(parts[::2], parts[1::2], strict=True)
    lines = [line for numerals, line in classes if {"I", "1"} & {*re.split(r"\W+", numerals)}]
    rated = [(min(filter(None, match.groups())), _groups(line)) for line in lines if (match := _DIVISION.search(line))]
    if not parts or (lines and not rated):
        return None
    # If there are several lines for gas, only the most severe is read, with the groups on that line.
    zone, groups = min(rated, default=("non-hazardous", ()))
    if not groups and (own := str(fields.get("installed_group") or "").upper()):
        groups = _groups(f"GROUP {own}")
    codes = re.findall(r"\bT[1-6][A-D]?\b|\b(?<!TA )(?<!TA=)T ?\d{2,3} ?°? ?C\b", text)
    hottest = min((code for code in codes if not code[2:3].isdigit() and code[1] != " "), default="")
    temperature = read_marking({"installed_temperature_class": hottest or " ".join(codes[:1])})
    return Approval("division", zone, "nec_group", groups, temperature, bool(_SUBCLASS.fullmatch(hottest)))


def _groups(line: str) -> tuple[str, ...]:
    letters = "".join(_GROUPS.findall(line))
    letters = re.sub(r" ?(?:-|TO|THRU) ?", "-", letters.replace("AND", ","))
    spanned = re.sub(r"([A-G])-([A-G])", lambda span: "".join(map(chr, range(ord(span[1]), ord(span[2]) + 1))), letters)
    return tuple(f"Group {letter}" for letter in "ABCD" if letter in spanned)
