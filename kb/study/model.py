"""A study before and after its values are understood."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..problems import Problem

FORMAT = 1


@dataclass(slots=True)
class Entry:
    """One subject as it was written: text by field. A reader of another format overrides `where`."""

    id: str
    fields: dict[str, Any]
    file: str
    line: int

    def where(self, field: str = "") -> str:
        line = getattr(self.fields, "lines", {}).get(field, self.line)
        return f"{self.file}:{line}" if line else self.file


@dataclass(frozen=True)
class Notice:
    """Something about the inputs that the engineer should see; it becomes a finding."""

    code: str
    severity: str
    kind: str
    subject: str
    message: str


@dataclass
class Draft:
    """What a reader found, whatever the file format. Nothing in it has been checked."""

    header: Entry
    entries: dict[str, list[Entry]]
    files: list[Path] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


@dataclass
class Column:
    """One fact for every subject of a kind. NaN is a value that nobody stated."""

    values: NDArray[np.float64]
    reasons: dict[int, str] = field(default_factory=dict)
    """Rows that override the rules, and why."""
    origins: dict[int, str] = field(default_factory=dict)
    """Rows that were looked up, and where."""


@dataclass
class Table:
    """All subjects of one kind."""

    entries: list[Entry]
    ids: list[str]
    columns: dict[str, Column] = field(default_factory=dict)
    references: dict[str, NDArray[np.intp]] = field(default_factory=dict)
    """The row that each subject refers to, or -1."""
    texts: dict[str, dict[int, str]] = field(default_factory=dict)

    def column(self, name: str) -> Column:
        if name not in self.columns:
            self.columns[name] = Column(np.full(len(self.ids), np.nan))
        return self.columns[name]


@dataclass
class Study:
    """A checked study. Get one from `load_study`; only `title` and `standard` are public."""

    header: dict[str, str]
    tables: dict[str, Table]
    files: list[Path] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self.header.get("title", "")

    @property
    def standard(self) -> str | None:
        return self.header.get("standard")

    def __repr__(self) -> str:
        return f"<Study {self.title!r}: {len(self.tables['source'].ids)} sources>"
