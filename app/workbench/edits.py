"""The edits that a table takes: cells, overrides, new rows and rows pasted from a spreadsheet."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count

from zonetrace.kb.problems import quoted, refusal
from zonetrace.kb.reading.registers.columns import ColumnMatcher
from zonetrace.kb.reading.registers.headings import plain_lexicon
from zonetrace.kb.reading.registers.layout import Layout, SheetColumn
from zonetrace.kb.reading.sheets.sheet import Sheet
from zonetrace.kb.vocabulary import vocabulary

from .columns import Columns
from .content import KINDS, OWN, REASON, REFUSED, Changes, Content, Row, new_key


def with_cells(row: Row, cells: Row) -> Row:
    """An empty text clears its cell, and any reason for overriding that cell."""
    gone = {REFUSED + name for name in cells} | {REASON + name for name, text in cells.items() if not text}
    return {name: text for name, text in {**row, **cells}.items() if text and name not in gone}


def set_cells(content: Content, kind: str, cells: Mapping[str, Row]) -> Changes:
    """`cells` holds the new texts by key. References to a renamed subject are updated too."""
    if not cells.keys() <= content[kind].keys():
        raise refusal("", "that row has been removed", "Undo brings it back.")
    changes = {kind: {key: with_cells(content[kind][key], texts) for key, texts in cells.items()}}
    before = {row.get("id") for row in content[kind].values()}
    after = {row.get("id") for row in {**content[kind], **changes[kind]}.values()}
    names = ((content[kind][key].get("id"), row.get("id")) for key, row in changes[kind].items())
    renamed = {old: new for old, new in names if old and new and old not in after and new not in before}
    for other in KINDS if renamed else ():
        links = [name for name, target in vocabulary().references(other).items() if target == kind]
        for key, row in content[other].items():
            if updated := {name: renamed[row[name]] for name in links if row.get(name) in renamed}:
                changes.setdefault(other, {})[key] = {**row, **updated}
    return changes


def override(content: Content, kind: str, key: str, name: str, value: str, reason: str) -> Changes:
    if not value.strip():
        raise refusal("", "an override needs a value", "Give one.")
    if not reason.strip():
        raise refusal("", "an override needs a reason", "Say why the rules do not hold here.")
    return set_cells(content, kind, {key: {name: value, REASON + name: reason.strip()}})


def free_ids(content: Content, kind: str, prefix: str = "") -> Iterator[str]:
    taken = {row.get("id") for row in content[kind].values()}
    prefix = prefix or vocabulary().sections[kind].new_id or kind.capitalize()
    return (id for number in count(1) if (id := f"{prefix}-{number}") not in taken)


def new_row(content: Content, kind: str, cells: Row | None = None, prefix: str = "") -> Changes:
    """A new row takes its location and substance from the last row."""
    last = next(reversed(list(content[kind].values())), {})
    row = {} if kind == "vent" else {"id": next(free_ids(content, kind, prefix))}
    if "location" in vocabulary().sections[kind].written_references and cells is None:
        first = next(iter(content["location"].values()), {})
        row["location"] = last.get("location") or first.get("id", "")
    if kind == "source":
        row["substance"] = last.get("substance", "")
    return {kind: {new_key(): with_cells(row, cells or {})}}


def remove_rows(kind: str, keys: Iterable[str]) -> Changes:
    return {kind: dict.fromkeys(keys)}


def paste(
    content: Content, columns: Columns, kind: str, text: str, keys: Sequence[str], names: Sequence[str]
) -> Changes:
    """`keys` and `names` are the rows and columns on screen from the cursor on. Rows past the last are added.

    If the text has a line of headings, those choose the columns. A known tag is then updated, and a new one added.
    """
    try:
        lines = list(csv.reader(io.StringIO(text, newline=""), delimiter="\t"))
    except csv.Error as error:
        raise refusal("", f"the clipboard cannot be read as rows: {error}", "Copy the cells again.") from None
    if not any(map(any, lines)):
        return {}
    targets, places = [(name, "") for name in names], [*keys[: len(lines)], *[""] * (len(lines) - len(keys))]
    if headed := _by_headings(columns, kind, lines):
        targets, lines = headed, lines[1:]
        known = {row.get("id"): key for key, row in content[kind].items()}
        at = [name for name, _ in targets].index("id")
        places = [known.pop(line[at].strip(), "") if line[at:] else "" for line in lines]
    if lost := [cell for line in lines for cell in line[len(targets) :] if cell.strip()]:
        raise refusal("", f"there is no column for {quoted(lost[0])}", "Paste further left, or copy the headings too.")
    edited, added = {}, {}
    ids = free_ids(content, kind)
    for key, line in zip(places, lines, strict=True):
        pasted = zip(targets, line, strict=False)
        cells = {name: columns.get(kind, name).typed(cell, unit) for (name, unit), cell in pasted}
        if key:
            edited[key] = cells
        elif any(cells.values()):
            added[new_key()] = with_cells({} if kind == "vent" or "id" in cells else {"id": next(ids)}, cells)
    changes = set_cells(content, kind, edited)
    return {**changes, kind: {**changes[kind], **added}}


def _by_headings(columns: Columns, kind: str, lines: list[list[str]]) -> list[tuple[str, str]]:
    """The column and unit of each heading. Empty unless the first line holds headings, including one for the tag."""
    body = [[*line, *[""] * len(lines[0])] for line in lines[1:]]
    listed = [SheetColumn(at, [heading.strip()], [line[at] for line in body]) for at, heading in enumerate(lines[0])]
    layout = Layout(Sheet("", ""), 1, listed, [], [], [])
    uses = ColumnMatcher(layout, plain_lexicon(kind), listed, set()).match(False)
    found = {
        use.column.index: (REASON * (use.role == "reason") + use.target.name, use.unit)
        for use in uses
        if use.target.kind == kind
    }
    if len(found) < 2 or ("id", "") not in found.values():
        return []
    targets = [found.get(column.index, (OWN + column.label, "")) for column in listed]
    for column, (name, unit) in zip(listed, targets, strict=True):
        if [other for other, _ in targets].count(name) > 1:
            raise refusal("", f"{quoted(column.label)} and another heading give the same column", "Copy one of them.")
        # The unit of our own column says nothing about numbers that were copied from under another heading.
        is_bare = any(cell.strip()[-1:].isdigit() and " " not in cell.strip() for cell in column.cells)
        if columns.get(kind, name).unit and not unit and is_bare:
            raise refusal("", f"the heading {quoted(column.label)} has no unit", "Put the unit in it, and copy again.")
    return targets
