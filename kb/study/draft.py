"""The draft: a study as it was written, as text by field, before anything in it is checked."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ..problems import Problem
from ..vocabulary import Declarations, vocabulary

FORMAT = 1
HEADER_FIELDS = {name: field.help for name, field in vocabulary().header.items()}
"""The meaning of each key at the top of a study."""
TABLE_SETTINGS = {
    "columns": "Your own headings in the tables, each with the field that it gives",
    "values": "Your own words in the cells of the tables, by field, each with the value that it stands for",
    "encoding": "Code page of CSV files that are neither Unicode nor Western European, such as cp1251",
}
EXTRA = "extra"
"""The field that holds free text by name, such as the columns of a table that no rule uses."""
PRIVATE = "private"
"""Like EXTRA, for hidden and ignored columns. It stays in the draft, so no document or record can hold it."""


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


class Notice(NamedTuple):
    """Something about the inputs that the engineer should see; it becomes a finding."""

    code: str
    severity: str
    kind: str
    subject: str
    message: str


def general_notice(code: str, severity: str, message: str) -> Notice:
    """A notice that is not about one particular subject."""
    return Notice(code, severity, "", "", message)


@dataclass
class Draft:
    """What a reader found, whatever the file format. Nothing in it has been checked."""

    header: Entry
    entries: dict[str, list[Entry]]
    files: list[Path] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    ambiguous_gas_groups: dict[str, str] = field(default_factory=dict)
    """By substance, the heading in a source list that gave its gas group. That group may be the equipment's."""
    read_rest: Callable[["Draft", Callable[[], Declarations]], None] | None = None
    """The second pass. It reads the columns that match a pack's fields, and keeps the others as extra text."""

    def note_code_page(self, code_page: str) -> None:
        """Notes once that text was not Unicode. The file is not named, because the note goes into records."""
        message = f"Text that is not Unicode was read as code page {code_page}. If names look wrong, save it as UTF-8."
        if code_page and (notice := general_notice("text-encoding", "note", message)) not in self.notices:
            self.notices.append(notice)
