"""Gives each row its own id where several rows share a tag. Such rows are the sources of one plant item."""

from collections import defaultdict

from .entries import RegisterTable, Row


def name_rows(table: RegisterTable) -> list[str]:
    """Returns the shared tags. An exact duplicate of a row keeps its id, and is refused later."""
    if table.kind not in ("source", "opening", "device"):
        return []
    by_tag: dict[str, list[tuple[int, Row]]] = defaultdict(list)
    for place, row in enumerate(table.rows):
        if table.kind == "device" and not row.id:
            row.id = f"row {row.line}"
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
            _give_distinct_ids(tag, [row for _, row in live], table.kind)
            shared.append(tag)
    return shared


def _give_distinct_ids(tag: str, rows: list[Row], kind: str) -> None:
    """Labels the rows by a text that differs between them, so that sorting does not rename them. Else numbers them."""
    columns = ([row.fields.get(name) for row in rows] for name in ("description", "equipment", "grade"))
    short = (texts for texts in columns if all(isinstance(text, str) and len(text) <= 40 for text in texts))
    tidied = ([" ".join(str(text).split()) for text in texts] for texts in short)
    labels = next((texts for texts in tidied if len(set(texts)) == len(rows)), range(1, len(rows) + 1))
    for row, label in zip(rows, labels, strict=True):
        row.id = f"{tag} ({label})"
        if kind == "source":
            row.fields.setdefault("item", tag)
