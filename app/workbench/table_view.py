"""One table as a tab shows it. After the first time, only the rows that differ are sent."""

from contextlib import suppress
from functools import lru_cache
from typing import Any

from zonetrace.kb.problems import BadValue
from zonetrace.kb.study.fields import Field
from zonetrace.kb.substances import library
from zonetrace.kb.substances.data_files import common
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.reports.documents.study_sheets import with_unit

from .columns import GridColumn
from .content import Content, Row
from .outcomes import RowOutcome, outcomes
from .session import Session

_Line = tuple[Row, RowOutcome, dict[str, str] | None]


def common_substances() -> list[str]:
    return sorted((library.name_of(cas) for cas in common() if not library.is_inert(cas)), key=str.casefold)


class TableView:
    def __init__(self, session: Session, kind: str) -> None:
        self.session, self.kind = session, kind
        self.columns = session.columns.shown(kind, session.content)
        self._lines: dict[str, _Line] | None = None
        self._described: list[dict[str, Any]] = []

    def add_column(self, name: str) -> None:
        self.columns = self.session.columns.shown(self.kind, self.session.content, [*self._names(), name])

    def _names(self) -> list[str]:
        return [column.name for column in self.columns]

    def changes(self) -> dict[str, Any]:
        session, kind, old = self.session, self.kind, self._lines or {}
        faults, found = session.checked.faults.get(kind, {}), outcomes(session.checked, kind)
        lines = {key: (row, found[key], faults.get(key)) for key, row in session.content[kind].items()}
        changed = [key for key, line in lines.items() if old.get(key) != line]
        if {name for key in changed for name in (*lines[key][0], *faults.get(key, ()))} - set(self._names()):
            wanted = [*self._names(), *(name for cells in faults.values() for name in cells)]
            self.columns = session.columns.shown(kind, session.content, wanted)
        numbers = {column.name: column.field for column in self.columns if column.field.type == "number"}
        changes: dict[str, Any] = {
            "kind": kind,
            "revision": session.revision,
            "rows": [_row(key, lines[key], numbers) for key in changed],
            "removed": list(old.keys() - lines.keys()),
        }
        if self._lines is None or list(lines) != [key for key in old | lines if key in lines]:
            changes["order"] = list(lines)
        if (described := [self._describe(column, session.content) for column in self.columns]) != self._described:
            changes["columns"] = self._described = described
        self._lines = lines
        return changes

    def _describe(self, column: GridColumn, content: Content) -> dict[str, Any]:
        offered = []
        if (target := vocabulary().references(self.kind).get(column.name, "")) in content:
            offered = [row["id"] for row in content[target].values() if "id" in row]
            offered += common_substances() if target == "substance" else []
        return {
            "name": column.name,
            "title": with_unit(column.title, column.unit),
            "help": column.help,
            "choices": column.choices or offered,
            "isNumber": column.field.type == "number",
        }


def _row(key: str, line: _Line, numbers: dict[str, Field]) -> dict[str, Any]:
    row, (label, paint, extent, rating, note), faults = line
    sizes = {name: _size(numbers[name], text) for name, text in row.items() if name in numbers}
    outcome = {"label": label, "ink": paint.ink, "tint": paint.tint, "extent": extent, "rating": rating, "note": note}
    return {"key": key, "cells": row, "sizes": sizes, "faults": faults or {}, "outcome": outcome}


@lru_cache(maxsize=65536)
def _size(field: Field, text: str) -> float | None:
    """The value in SI, so that a column of mixed units sorts by size."""
    with suppress(BadValue):
        return field.read(text, "gauge")[1]
    return None
