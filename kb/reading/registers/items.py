"""Gives each row its own id where one tag stands on several: they are the sources of one plant item."""

from collections import defaultdict

from .entries import Entries, Row


def name_rows(table: Entries) -> list[str]:
    """Returns the tags that stood on several rows. A row that repeats another wholly keeps its id, and is refused."""
    if table.kind not in ("source", "opening", "device"):
        return []
    if table.kind == "device":
        for row in table.rows:
            row.id = row.id or f"row {row.line}"
    if len({row.id for row in table.rows}) == len(table.rows):
        return []
    by_tag: dict[str, list[tuple[int, Row]]] = defaultdict(list)
    for place, row in enumerate(table.rows):
        by_tag[row.id].append((place, row))
    shared = []
    for tag, placed in by_tag.items():
        if not tag or len(placed) == 1:
            continue
        struck = [row for _, row in placed if row.line in table.struck_rows]
        for number, row in enumerate(struck, 1):
            row.id = f"{tag} (struck out{f' {number}' * (len(struck) > 1)})"
        live = [(place, row) for place, row in placed if row.line not in table.struck_rows]
        distinct = {tuple(column.cells[place] for column in table.layout.columns) for place, _ in live}
        if len(live) > 1 and (table.kind == "device" or (table.kind == "source" and len(distinct) == len(live))):
            _tell_apart(tag, [row for _, row in live], table.kind)
            shared.append(tag)
    return shared


def _tell_apart(tag: str, rows: list[Row], kind: str) -> None:
    """By what each is, if that differs, so that sorting the rows renames none."""
    texts = ([row.fields.get(name) for row in rows] for name in ("description", "equipment", "grade"))
    telling = (its for its in texts if all(isinstance(it, str) and len(it) <= 40 for it in its))
    labels = [[" ".join(str(it).split()) for it in its] for its in telling]
    numbers = [str(number) for number in range(1, len(rows) + 1)]
    for row, label in zip(rows, next((it for it in labels if len(set(it)) == len(rows)), numbers), strict=True):
        row.id = f"{tag} ({label})"
        if kind == "source":
            row.fields.setdefault("item", tag)
