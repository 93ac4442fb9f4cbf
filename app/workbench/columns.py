"""The columns of each table, with their units, choices and help, and the reading of what is typed into them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from zonetrace.kb.problems import BadValue
from zonetrace.kb.reading.registers.cells import Decimals, Quantities, plain_cell
from zonetrace.kb.study.fields import Field
from zonetrace.kb.study.reference import accepted_values, key_field, text_field, written_fields
from zonetrace.kb.units import split_quantity
from zonetrace.kb.vocabulary import Declarations, vocabulary
from zonetrace.reports.documents.study_sheets import heading_of, is_override

from .content import KINDS, OWN, REASON, REFUSED, UNPUBLISHED, Content

_ROWS_SAMPLED = 200
_FREE_TEXT = ("item", "description", "remarks")


@dataclass(frozen=True)
class GridColumn:
    name: str
    title: str
    field: Field
    unit: str = ""
    """The unit of a number that is typed without one."""

    @cached_property
    def help(self) -> str:
        values = "" if self.field.type == "text" else f"Values: {accepted_values(self.field)}"
        return ". ".join(filter(None, (self.field.help, values)))

    @property
    def choices(self) -> list[str]:
        return ["yes", "no"] if self.field.type == "boolean" else self.field.allowed

    def typed(self, text: str, unit: str = "") -> str:
        """Reads typed text like a register's cell. Unreadable text is returned unchanged, for the check to mark."""
        if not (text := text.strip()) or self.field.type == "text":
            return text
        with suppress(BadValue):
            if (cell := plain_cell(text, self.field)) and self.field.type == "number":
                return Quantities(self.field, self.title, unit or self.unit, Decimals(), True).read(cell, True)
            return cell
        return text


class Columns:
    """A column's unit is the commonest in the study as it was opened, and does not shift while it is edited."""

    def __init__(self, opened: Content, packs: Iterable[Declarations]) -> None:
        self.packs = list(packs)
        self.known: dict[str, dict[str, GridColumn]] = {}
        for kind in KINDS:
            rows = list(opened[kind].values())[:_ROWS_SAMPLED]
            key = key_field(kind)
            id_title = "Tag" if vocabulary().sections[kind].has_tags else "Name"
            title = id_title if key.name == "id" else heading_of(key.name)
            self.known[kind] = {key.name: GridColumn(key.name, title, key)}
            for field in written_fields(kind, self.packs):
                title = heading_of(field.name) + (" override" if is_override(field) else "")
                unit = _commonest_unit(field, (row[field.name] for row in rows if field.name in row))
                self.known[kind][field.name] = GridColumn(field.name, title, field, unit)

    def get(self, kind: str, name: str) -> GridColumn:
        if name in self.known.get(kind, ()):
            return self.known[kind][name]
        if name.startswith(REASON):
            title = f"{heading_of(name.removeprefix(REASON))} reason"
            return GridColumn(name, title, text_field("reason", "Why the rules do not hold here"))
        if name.startswith(UNPUBLISHED):
            help = "Your own column. It is kept, no rule reads it, and no document shows it"
            return GridColumn(name, f"{name.removeprefix(UNPUBLISHED)} (private)", text_field("remarks", help))
        help = "Your own column. It is kept, and no rule reads it" if name.startswith(OWN) else ""
        return GridColumn(name, name.removeprefix(OWN), text_field("remarks", help))

    def shown(self, kind: str, content: Content, before: Sequence[str] = ()) -> list[GridColumn]:
        """The columns that hold something, then the other usual ones. The columns in `before` keep their places."""
        present = dict.fromkeys(name for row in content[kind].values() for name in row)
        first, *known = self.known[kind]
        section = vocabulary().sections[kind]
        usual, leading = sorted(section.columns, key=lambda name: name in _FREE_TEXT), section.leading_columns
        used = (name for name in (*usual, *known) if name in present or name in leading)
        fields = (name for name in (*before, first, *used, *present, *usual) if not name.startswith((REFUSED, REASON)))
        names = [column for name in fields for column in (name, REASON + name) if column == name or column in present]
        return [self.get(kind, name) for name in dict.fromkeys([*names, *present]) if not name.startswith(REFUSED)]


def _commonest_unit(field: Field, texts: Iterable[str]) -> str:
    units: Counter[str] = Counter()
    for text in texts if field.type == "number" and field.unit else ():
        with suppress(BadValue):
            if field.read(text)[0] == field.name and (unit := split_quantity(text)[1]):
                units[unit] += 1
    return max(units, key=units.__getitem__, default=field.unit)
