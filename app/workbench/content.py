"""A study as the workbench holds it: tables of rows of text. An edit replaces rows and never alters them."""

import os
import secrets
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from zonetrace.kb.study.draft import EXTRA, PRIVATE
from zonetrace.kb.vocabulary import vocabulary

from ..packs import pack_ids

Row = Mapping[str, str]
"""Text by column. A column is `id`, a field, or one of the prefixes below with a heading or a field."""
Content = Mapping[str, Mapping[str, Row]]
"""By kind of subject, then by a key that a row keeps when it is renamed."""
Changes = Mapping[str, Mapping[str, Row | None]]
"""None removes a row."""

KINDS = vocabulary().tabs
STUDY = "study"
"""Both the kind and the key of the row that holds the header."""
OWN, REASON, REFUSED = "extra:", "reason:", "held:"
"""The prefixes of a user's own column, of an override's reason, and of why a register's cell was refused."""
UNPUBLISHED = f"{PRIVATE}:"
"""The prefix of a user's own column that was hidden or ignored, and that no document shows."""


def new_key() -> str:
    return secrets.token_hex(6)


def header_of(content: Content) -> Row:
    return content[STUDY][STUDY]


def applied(content: Content, changes: Changes) -> Content:
    tables = dict(content)
    for kind, rows in changes.items():
        tables[kind] = {key: row for key, row in {**content[kind], **rows}.items() if row is not None}
    return tables


def changes_between(old: Content, new: Content) -> Changes:
    found: dict[str, dict[str, Row | None]] = {}
    for kind, rows in new.items():
        if (before := old[kind]) is not rows:
            found[kind] = {key: row for key, row in rows.items() if before.get(key) is not row}
            found[kind].update(dict.fromkeys(before.keys() - rows.keys()))
    return {kind: rows for kind, rows in found.items() if rows}


def with_keys_of(old: Content, new: Content) -> Content:
    """A file that is read again keeps the keys of its rows, so that only what differs counts as changed."""
    tables = {}
    for kind, rows in new.items():
        keys = {row["id"]: key for key, row in old[kind].items() if "id" in row}
        keyed = ((keys.pop(row.get("id", ""), key), row) for key, row in rows.items())
        tables[kind] = {key: old[kind][key] if old[kind].get(key) == row else row for key, row in keyed}
    return tables


def row_of(id: str, fields: Mapping[str, Any]) -> dict[str, str]:
    """Turns the fields of a draft's entry into a row."""
    row = {"id": id}
    for name, raw in fields.items():
        if name in (EXTRA, PRIVATE) and isinstance(raw, dict):
            row |= {f"{name}:{heading}": str(text or "") for heading, text in raw.items()}
        elif name == "composition" and isinstance(raw, dict):
            row[name] = "; ".join(f"{part} {share}" for part, share in raw.items())
        elif name == "outline" and isinstance(raw, list) and all(isinstance(corner, list) for corner in raw):
            row[name] = "; ".join(", ".join(map(str, corner)) for corner in raw)
        elif isinstance(raw, dict) and raw.keys() == {"value", "reason"} and all(raw.values()):
            row[name], row[REASON + name] = str(raw["value"]), str(raw["reason"])
        elif raw:
            row[name] = str(raw)
    return {column: text.strip() for column, text in row.items() if text.strip()}


def fields_of(row: Row) -> dict[str, Any]:
    """Turns a row into the fields of a YAML study. A refused cell gets a '?', so no command reads it as a value."""
    fields: dict[str, Any] = {}
    own: dict[str, dict[str, str]] = {}
    for column, text in row.items():
        if column.startswith((OWN, UNPUBLISHED)):
            place, _, heading = column.partition(":")
            own.setdefault(place, {})[heading] = text
        elif column.startswith(REASON) and column.removeprefix(REASON) not in row:
            own.setdefault(EXTRA, {})[f"{column.removeprefix(REASON)} reason"] = text
        elif column != "id" and not column.startswith((REASON, REFUSED)):
            value = f"{text} ?" if REFUSED + column in row else text
            fields[column] = {"value": value, "reason": row[REASON + column]} if REASON + column in row else value
    return fields | own


def _paths_in(header: Row) -> list[str]:
    return [name for name in ("plot_plan", "standard") if name in header and header[name] not in pack_ids()]


def with_absolute_paths(header: Row, home: Path) -> dict[str, str]:
    """Absolute paths stay valid wherever the study is saved."""
    paths = {name: os.path.normpath(home / header[name].replace("\\", "/")) for name in _paths_in(header)}
    return {**header, **paths}


def with_relative_paths(header: Row, home: Path) -> dict[str, str]:
    """Makes the paths relative to `home`, the study's folder."""
    found = dict(header)
    for name in _paths_in(header):
        # A path on another drive stays absolute.
        with suppress(ValueError):
            found[name] = Path(os.path.relpath(home / header[name], home)).as_posix()
    return found
