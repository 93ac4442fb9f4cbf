"""Reads YAML as plain text, lists and mappings that remember their lines.

Every scalar stays text, so the tags `001` and `NO` survive and no YAML tag can build an object.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from .limits import (
    ALIAS_ALLOWANCE,
    MOST_ALIAS_GROWTH,
    MOST_EXPANDED_VALUES,
    MOST_PROBLEMS,
    MOST_YAML_BYTES,
    MOST_YAML_DEPTH,
    MOST_YAML_VALUES,
)
from .problems import Problem, StudyError, quoted
from .progress import task
from .text_files import DecodedText, decode, read_bytes

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_USE_TABLES = "List the sources in a CSV file, and name it in the study, as in 'sources: sources.csv'."


class Mapping(dict[str, Any]):
    """A mapping with the line on which it starts and the line of each key."""

    __slots__ = ("line", "lines")

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: dict[str, int] = {}


class Sequence(list[Any]):
    """A list with the line on which it starts and the line of each position."""

    __slots__ = ("line", "lines")

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: dict[int, int] = {}


@dataclass(slots=True)
class _Open:
    """A list or mapping whose end has not been read yet."""

    node: Mapping | Sequence
    anchor: str | None
    values_before: int
    key: str | None = None
    key_line: int = 0
    merged: list[Any] | None = None


class _Builder:
    def __init__(self, name: str, problems: list[Problem]) -> None:
        self.name, self.problems = name, problems
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.documents: list[Any] = []
        self.written = self.expanded = 0

    def refuse(self, line: int, what: str, fix: str) -> StudyError:
        return StudyError([*self.problems, Problem(f"{self.name}:{line}", what, fix)])

    def limit_error(self, event: Any) -> StudyError:
        if len(self.problems) > MOST_PROBLEMS:
            return StudyError(self.problems)
        return self.refuse(event.start_mark.line + 1, f"holds more than {MOST_YAML_VALUES:,} values", _USE_TABLES)

    def take(self, event: Any) -> None:
        kind, line = type(event), event.start_mark.line + 1
        if kind is yaml.ScalarEvent:
            value = None if not event.style and event.value in _NULLS else event.value
            self.written += 1
            self.expanded += 1
            if event.anchor:
                self.anchors[event.anchor] = (value, 1)
            self.place(value, line)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            if len(self.open) >= MOST_YAML_DEPTH:
                raise self.refuse(line, f"is nested more than {MOST_YAML_DEPTH} deep", "Check the brackets.")
            node = Mapping(line) if kind is yaml.MappingStartEvent else Sequence(line)
            self.open.append(_Open(node, event.anchor, self.expanded))
            self.written += 1
            self.expanded += 1
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            self.close(self.open.pop(), line)
        elif kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                raise self.refuse(line, f"the alias *{event.anchor} has no anchor", "Define it above, with &.")
            value, size = self.anchors[event.anchor]
            self.expanded += size
            if self.expanded > ALIAS_ALLOWANCE + MOST_ALIAS_GROWTH * self.written:
                raise self.refuse(line, "its aliases expand to too many values", "Do not nest aliases.")
            if self.expanded > MOST_EXPANDED_VALUES:
                raise self.refuse(line, f"its aliases expand to more than {MOST_EXPANDED_VALUES:,} values", _USE_TABLES)
            self.place(value, line)

    def close(self, ended: _Open, line: int) -> None:
        for other in ended.merged or ():
            if not (isinstance(other, Mapping) and isinstance(ended.node, Mapping)):
                raise self.refuse(line, "'<<' can only merge mappings", "Write <<: *name.")
            for key in other:
                if key not in ended.node:
                    ended.node[key], ended.node.lines[key] = other[key], other.lines[key]
        if ended.anchor:
            self.anchors[ended.anchor] = (ended.node, self.expanded - ended.values_before)
        self.place(ended.node, line)

    def place(self, value: Any, line: int) -> None:
        if not self.open:
            self.documents.append(value)
            return
        parent = self.open[-1]
        if isinstance(parent.node, Sequence):
            parent.node.lines[len(parent.node)] = getattr(value, "line", line)
            parent.node.append(value)
        elif parent.key is None:
            if not isinstance(value, str):
                raise self.refuse(line, "a key is empty or is not text", "Put the key in quotes.")
            parent.key, parent.key_line = value.strip(), line
        else:
            key, parent.key = parent.key, None
            if key == "<<":
                parent.merged = [*(parent.merged or ()), *(value if isinstance(value, list) else [value])]
            elif key in parent.node:
                what = f"duplicate {quoted(key)}, first on line {parent.node.lines[key]}"
                self.problems.append(Problem(f"{self.name}:{parent.key_line}", what, "Rename or remove one of them."))
            else:
                parent.node[key], parent.node.lines[key] = value, parent.key_line


def parse_yaml(text: str, name: str, problems: list[Problem] | None = None) -> Any:
    """The one document in `text`. Duplicate keys go to `problems` if it is given, and are raised otherwise."""
    builder = _Builder(name, [] if problems is None else problems)
    try:
        with task(f"Reading {Path(name).name}", len(text)) as advance:
            for count, event in enumerate(yaml.parse(text, Loader=_Loader), 1):
                builder.take(event)
                if count > MOST_YAML_VALUES or len(builder.problems) > MOST_PROBLEMS:
                    raise builder.limit_error(event)
                if count % 65536 == 0 and event.start_mark:
                    advance(event.start_mark.index)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        context = f" ({error.context} from line {error.context_mark.line + 1})" if error.context_mark else ""
        fix = "Indent with spaces, close every bracket, and quote text that holds a colon or starts with a symbol."
        raise builder.refuse(line, f"broken YAML: {error.problem}{context}", fix) from None
    except (yaml.YAMLError, UnicodeError):
        raise builder.refuse(1, "broken YAML: it holds characters that are not text", "Save it as UTF-8.") from None
    documents = [document for document in builder.documents if document is not None]
    if len(documents) > 1:
        raise builder.refuse(1, "holds more than one YAML document", "Remove the '---' lines.")
    if problems is None and builder.problems:
        raise StudyError(builder.problems)
    return documents[0] if documents else None


def yaml_text(path: Path) -> DecodedText:
    return decode(read_bytes(path, MOST_YAML_BYTES, _USE_TABLES), str(path))


def read_yaml(path: Path) -> Any:
    return parse_yaml(yaml_text(path).text, str(path))
