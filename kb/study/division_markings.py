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
_T_CODE = re.compile(r"\bT[2-4][A-D]\b")


class Approval(NamedTuple):
    """A marking on a scale other than the zones."""

    scale: str
    zone: str
    """The nearest to the most severe outcome that it is approved for; non-hazardous if that is none in gas."""
    group_fact: str
    groups: tuple[str, ...]
    temperature: Marking
    """Holds only its class or its surface temperature."""
    is_between_classes: bool
    """It is cooler than its class says, as T2D is."""


def read_approval(fields: Mapping[str, str]) -> Approval | None:
    """None if it names no Division, or if it may be the marking of something else, as on a barrier."""
    text = " ".join(" ".join(str(fields.get(name) or "") for name in MARKING_FIELDS).upper().split())
    text = _SHORT.sub(r"CLASS I DIV \1", _BRACKETS.sub(" ", text[:2000]))
    if _ASSOCIATED.search(text) or not _DIVISION.search(text):
        return None
    starts = list(_CLASS.finditer(text))
    ends = [it.start() for it in starts[1:]] + [len(text)] * bool(starts)
    lines = [
        text[it.end() : end] for it, end in zip(starts, ends, strict=True) if {"I", "1"} & {*re.split(r"\W+", it[1])}
    ]
    rated = [(min(filter(None, it.groups())), _groups(line)) for line in lines if (it := _DIVISION.search(line))]
    if not starts or (lines and not rated):
        return None
    # Of several lines for gas the most severe is read, with its own groups alone.
    zone, groups = min(rated, default=("non-hazardous", ()))
    if not groups and (own := str(fields.get("installed_group") or "").upper()):
        groups = _groups(f"GROUP {own}")
    codes = re.findall(r"\bT[1-6][A-D]?\b|\b(?<!TA )(?<!TA=)T ?\d{2,3} ?°? ?C\b", text)
    hottest = min((it for it in codes if not it[2:3].isdigit() and it[1] != " "), default="")
    temperature = read_marking({"installed_temperature_class": hottest or " ".join(codes[:1])})
    return Approval("division", zone, "nec_group", groups, temperature, bool(_T_CODE.fullmatch(hottest)))


def _groups(line: str) -> tuple[str, ...]:
    letters = "".join(it[1] for it in _GROUPS.finditer(line))
    letters = re.sub(r" ?(?:-|TO|THRU) ?", "-", letters.replace("AND", ","))
    spanned = re.sub(r"([A-G])-([A-G])", lambda it: "".join(map(chr, range(ord(it[1]), ord(it[2]) + 1))), letters)
    return tuple(f"Group {it}" for it in "ABCD" if it in spanned)
