"""A study before and after its values are understood."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..problems import Problem, quoted
from ..vocabulary import Declarations

FORMAT = 1
HEADER_FIELDS = {
    "format": "Version of the study format",
    "title": "Title of the study",
    "standard": "Id of a pack, or the folder of one",
    "pressures": "gauge or absolute: what a pressure in plain bar, kPa or psi means",
    "site": "Plant or site",
    "client": "Owner of the plant",
    "document": "Document number",
    "revision": "Revision",
    "date": "Date of this revision",
    "prepared": "Who prepared it",
    "checked": "Who checked it",
    "approved": "Who approved it",
    "notes": "Free text",
}
EXTRA = "extra"
"""The field that holds free text by name, such as the columns of a table that no rule uses."""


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


def garbled_notice(path: Path, sample: str) -> Notice:
    message = f"{path.name} was read as Western European text, and {quoted(sample)} looks wrong. Save it as UTF-8."
    return Notice("text-encoding", "warning", "", "", message)


@dataclass
class Draft:
    """What a reader found, whatever the file format. Nothing in it has been checked."""

    header: Entry
    entries: dict[str, list[Entry]]
    files: list[Path] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    read_rest: Callable[["Draft", Callable[[], Declarations]], None] | None = None
    """Reads into the draft the columns that only a pack's own fields can explain, and carries the others along."""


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

    def extras(self) -> dict[str, dict[int, str]]:
        """The text that is only carried along, by heading and then by row."""
        found: dict[str, dict[int, str]] = {}
        for row, entry in enumerate(self.entries):
            for heading, text in (entry.fields.get(EXTRA) or {}).items():
                found.setdefault(heading, {})[row] = str(text or "")
        return found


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
