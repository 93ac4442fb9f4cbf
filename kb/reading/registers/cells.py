"""Turns a cell into the text that a YAML study would hold, with its unit attached."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ...problems import BadValue, quoted
from ...study.failed_formulas import refuse_error, refuse_error_or_zero
from ...study.fields import Field
from ...units import PRESSURE, common_unit, doubt_about, find_unit, parse_unit, with_exponent
from ...vocabulary import vocabulary
from ..sheets.sheet import UNCALCULATED, AmbiguousCell, StruckCell, half_width

_BLANK = frozenset({"-", "--", "---", "–", "—", "n/a", "n.a.", "na", "null"})
_DITTO = frozenset({'"', "''", "”", "〃", "ditto", "-do-", "as above"})
_NAMES = ("id", *(name for section in vocabulary().sections.values() for name in section.refers))
_PROSE = ("description", "remarks")
# What a number format may show beside a number without changing its meaning.
_AFFIX = re.compile(r"\(?(?:approx|ca|est|typ|max|nom|dia|[øØ⌀]|el|elev|[ENXYZ](?=[ =]))\.?\)?[ =+]*", re.IGNORECASE)
_DATE = re.compile(
    r"\d{4}-\d\d-\d\d|\d\d?([./-])\d\d?\1\d{2,4}$|\d\d?[-. ]+(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)", re.I
)
_FIGURES = re.compile(
    r"([-+−]?(?:\d{1,3}(?:[ '’\u202f\u2009]\d{3})+(?!\d)[\d.,]*|[.,]?\d[\d.,]*))([eE][-+]?\d+)?\s*(.*)", re.S
)
_GROUPED = re.compile(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_SPACERS = re.compile("[ '’\u202f\u2009]")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
_SECOND_NUMBER = re.compile(r"[^\w\s]+\s*\d")


class ColumnFault(BadValue):
    """A fault in a heading. One message serves for the whole column."""


@dataclass(frozen=True)
class Decimals:
    """The evidence for a table's decimal mark, which decides whether 1,250 and 1.250 can be read."""

    comma_is_certain: bool = False
    point_is_doubtful: bool = False

    @staticmethod
    def inferred_from(typed: Iterable[str], delimiter: str, is_foreign: bool) -> "Decimals":
        numbers = (_FIGURES.fullmatch(cell) for cell in typed if "," in cell or "." in cell)
        marks = {_decimal_mark(number[1], bool(number[2])) for number in numbers if number}
        # One program wrote all the numbers of a CSV file; the text cells of a workbook were typed one by one.
        certain = bool(delimiter) and "," in marks and "." not in marks
        return Decimals(certain, "," in marks or ((is_foreign or delimiter not in ("", ",")) and "." not in marks))


def _decimal_mark(figures: str, has_exponent: bool) -> str:
    """The decimal mark, if these figures leave no doubt about it. Otherwise empty."""
    last = figures[max(figures.rfind(","), figures.rfind("."))]
    grouped = None if has_exponent else _GROUPED.fullmatch(figures)
    if grouped:
        return last if last != grouped[1] else "" if figures.count(last) == 1 else ",."[last == ","]
    return last if last in ",." and figures.count(last) == 1 and not figures.endswith(last) else ""


def plain_cell(cell: str, field: Field) -> str:
    """Empty if the cell only says that there is no value."""
    if isinstance(cell, AmbiguousCell):
        is_struck = isinstance(cell, StruckCell)
        if field.name in _PROSE or (
            field.type != "number" and not is_struck and (field.type == "text" or str(cell) == "-")
        ):
            return ""
        raise BadValue(f"{quoted(cell)} {cell.what}", cell.fix)
    if cell[0] == "=" and (match := _TEXT_FORMULA.fullmatch(cell)):
        return match[1].strip()
    if cell == UNCALCULATED:
        raise BadValue("is a formula that was saved without its result", "Open the workbook, recalculate and save it.")
    (refuse_error_or_zero if field.name in (*_NAMES, "reason") else refuse_error)(cell)
    if field.type == "text" and field.name in ("id", *_PROSE):
        return str(cell)
    folded = cell.casefold()
    if folded in _DITTO:
        raise BadValue(f"{quoted(cell)} points to another row", "Write the value itself: rows may be sorted.")
    if (field.name, folded) == ("flash_point", "gas"):
        # Data sheets write "gas" for a substance that has no flash point.
        return ""
    is_name = field.type == "text" and folded in ("na", "null")
    return "" if folded in _BLANK and not is_name else str(cell)


class Quantities:
    """Reads the cells of one column of numbers."""

    def __init__(self, field: Field, label: str, unit: str, decimals: Decimals, pressures_stated: bool) -> None:
        self.field, self.label, self.decimals = field, label, decimals
        self.expected = parse_unit(field.unit)
        # Every unit in which molar mass is tabulated gives the same number.
        self.unit = unit or ("kg/kmol" if field.name == "molar_mass" else "")
        self.needs_reference = self.expected.dimension == PRESSURE and self.expected.reference and not pressures_stated

    def read(self, cell: str, is_typed: bool) -> str:
        cell = with_exponent(half_width(cell) if is_typed else self._without_affixes(cell))
        if _DATE.match(cell):
            fix = "A spreadsheet may have made it of a number or a range. Type the number again."
            raise BadValue(f"{quoted(cell)} is a date, not a number", fix)
        match = _FIGURES.fullmatch(cell.removeprefix("'"))
        if match is None:
            return cell
        figures, exponent, own = match[1], match[2] or "", match[3]
        unit = self._unit(cell, own)
        number = self._number(figures, bool(exponent)) if is_typed else figures
        # A range or a fraction stays as it was written, since the refusal quotes it.
        gap = "" if _SECOND_NUMBER.match(match.string, max(match.end(1), match.end(2))) else " "
        return f"{number}{exponent}{gap}{unit}".strip()

    def _without_affixes(self, cell: str) -> str:
        """Removes the text that a number format puts round a stored number, unless that text may be a unit."""
        if not (match := re.fullmatch(r"(\D*?)(-?\d[\d.]*(?:e[-+]\d+)?)(.*)", cell, re.DOTALL)):
            return cell
        before, number, after = match.groups()
        before, after = ("" if _AFFIX.fullmatch(text) else text.strip() for text in (before, after.strip()))
        if not self.field.unit and not common_unit(after) and not re.search(r"\d", after):
            after = ""
        if before and not after and find_unit(before):
            return f"{number} {before}"
        return f"{before}{number} {after}".strip()

    def _number(self, figures: str, has_exponent: bool) -> str:
        spaced, figures = _SPACERS.search(figures), _SPACERS.sub("", figures)
        grouped = None if has_exponent or spaced else _GROUPED.fullmatch(figures)
        if grouped and _decimal_mark(figures, False):
            figures = figures.replace(grouped[1], "")
        elif grouped and (self.decimals.point_is_doubtful if grouped[1] == "." else not self.decimals.comma_is_certain):
            mark = "point" if grouped[1] == "." else "comma"
            fix = f"Write {figures.replace(grouped[1], '')} for thousands, or {figures}0 for decimals."
            raise BadValue(f"{quoted(figures)} is ambiguous: the {mark} may mark decimals or thousands", fix)
        return figures.replace(",", ".") if figures.count(",") == 1 else figures

    def _unit(self, cell: str, own: str) -> str:
        spelling, under = own or self.unit, f"{quoted(cell)} under {quoted(self.label)}"
        unit, heading = find_unit(spelling), common_unit(self.unit)
        if unit is None:
            if own:
                return own
            if fix := doubt_about(spelling):
                raise ColumnFault(f"{under} has the unit {quoted(spelling)}, which has more than one meaning", fix)
            raise ColumnFault(f"{under} has the unknown unit {quoted(spelling)}", self.field.conversion_advice)
        if self.field.name == "hole_area" and unit.dimension == parse_unit("m").dimension:
            what = f"{under} is ambiguous: a hole in {spelling} may be a diameter, or an area that has lost its square"
            raise ColumnFault(what, f"Head the column 'Hole diameter ({spelling})' or 'Hole area ({spelling}2)'.")
        if not own and not self.field.field_for_unit(unit):
            if spelling:
                raise ColumnFault(f"{under} has the wrong kind of unit", self.field.conversion_advice)
            fix = f"Put the unit that the numbers are in, such as {self.field.unit}, in the heading or in each cell."
            raise ColumnFault(f"{under} has no unit", fix)
        if unit.dimension == PRESSURE and not unit.reference:
            if heading and heading.reference:
                return f"{spelling}({heading.reference[0]})"
            if self.needs_reference:
                fix = f"Write {spelling}g or {spelling}a in the {'cell' if own else 'heading'}."
                raise ColumnFault(f"{under} does not say whether it is gauge or absolute", fix)
        return spelling


def title_of(field: Field) -> str:
    """The heading that we write for a field."""
    words = [word.upper() if word in ("lfl", "ufl", "cas", "epl", "id") else word for word in field.name.split("_")]
    name = " ".join(words)
    unit = "1" + field.unit if field.unit.startswith("/") else field.unit
    return name[0].upper() + name[1:] + (f" ({unit})" if unit else "")
