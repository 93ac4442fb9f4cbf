"""Names and values as an engineer reads them: the standard's terms, and no field names."""

import re
from functools import cached_property

from zonetrace.engine.explaining.folding import Folder
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Cell, Status

from .phrases import value_words
from .result import UNDETERMINED, Result

_FIELD = re.compile(r"\b[a-z]+(?:_[a-z0-9]+)+\b")


class Names:
    def __init__(self, result: Result) -> None:
        self.result, self.pack, self.evaluation = result, result.pack, result.evaluation
        self.folder = Folder(result.steps)
        self.marks = self.folder.marks
        self._labels: dict[str, list[str]] = {}
        self._extents: dict[str, list[str]] = {}

    def zone(self, kind: str, row: int) -> str:
        if kind not in self._labels:
            self._labels[kind] = self.result.zone_labels(kind)
        return self._labels[kind][row]

    def extent(self, kind: str, row: int) -> str:
        if kind not in self._extents:
            has_extent = Key(kind, "extent") in self.pack.facts
            self._extents[kind] = self.result.extent_labels(kind) if has_extent else [""] * self.evaluation.size(kind)
        return self._extents[kind][row].replace("?", "undetermined")

    def zone_called(self, zone: str) -> str:
        """The words for a zone that no subject need have."""
        return self.result.scale.label(zone)

    def is_zone(self, key: Key) -> bool:
        return self.pack.facts[key].type == self.pack.facts[Key("source", "zone")].type

    def value(self, cell: Cell) -> str:
        key, row = cell
        if key.name == "zone" and row >= 0 and self.is_zone(key):
            return self.zone(key.kind, row)
        shown = self.evaluation.shown(key, row)
        if self.is_zone(key) and self.folder.status(cell) != Status.NOT_APPLICABLE:
            return self.zone_called(UNDETERMINED if self.folder.status(cell) == Status.UNKNOWN else shown)
        return {"true": "yes", "false": "no"}.get(shown, shown)

    def words(self, cell: Cell) -> str:
        shown = self.value(cell) if self.is_zone(cell.key) else self.evaluation.shown(*cell)
        return value_words(self.pack, cell.key, shown)

    def subject(self, kind: str, row: int) -> str:
        """Its tag. A passage goes by that of its opening."""
        if kind != "passage":
            return self.evaluation.subjects[kind].ids[row]
        opening = self.evaluation.subjects[kind].references["whole_opening"].item(row)
        is_back = self.folder.value(Cell(Key(kind, "way_back"), row)) == 1
        return self.subject("opening", opening) + " (way back)" * is_back

    def referred(self, kind: str, row: int, name: str) -> int:
        rows = self.evaluation.subjects[kind].references.get(name)
        return -1 if rows is None else int(rows.item(row))

    def prose(self, text: str) -> str:
        """A pack's own sentence, with spaces in the names of fields."""
        return _FIELD.sub(
            lambda it: it[0].replace("_", " ") if it[0] in self._fields else it[0], " ".join(text.split())
        )

    @cached_property
    def _fields(self) -> set[str]:
        tags = {tag for table in self.result.study.tables.values() for tag in table.ids}
        return {key.name for key in self.pack.facts} - tags
