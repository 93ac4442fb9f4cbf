"""Turns a register's own words, and those of other languages, into the values of a field."""

from collections.abc import Mapping

from ...problems import BadValue, quoted
from ...study.fields import Field
from ..sheets.sheet import half_width, tidy
from .languages import english_word


def folded(text: str) -> str:
    return " ".join(half_width(tidy(text)).casefold().split())


class Words:
    """Reads the cells of one column."""

    def __init__(self, field: Field, heading: str, own: Mapping[str, str], is_foreign: bool) -> None:
        self.field, self.heading, self.is_foreign = field, heading, is_foreign
        self.own = {folded(word): value for word, value in own.items()}

    def mapped(self, cell: str) -> str | None:
        return self.own.get(folded(cell))

    def in_english(self, cell: str) -> str:
        if self.field.type not in ("choice", "boolean"):
            return cell
        if self.is_foreign and len(cell) == 1 and cell.isalpha() and cell.upper() not in self.field.allowed:
            choices = ", ".join(self.field.allowed or ("yes", "no"))
            raise BadValue(
                f"{quoted(cell)} under {quoted(self.heading)} is a code whose meaning depends on the language",
                f"Say under 'values' (or on a sheet 'Values') which it is, for {self.field.name}: {choices}.",
            )
        english = None if self._fits(cell) else english_word(cell)
        return english if english and self._fits(english) else cell

    def _fits(self, text: str) -> bool:
        try:
            self.field.parse(text)
        except BadValue:
            return False
        return True
