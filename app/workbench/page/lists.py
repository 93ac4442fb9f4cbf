"""The views that list the findings, and the changes since the study was opened."""

from collections.abc import Sequence
from typing import Any

from nicegui import ui

from zonetrace.reports.text.changes import DIRECTIONS, cause_words, cautions, other_changes, verdict_words
from zonetrace.reports.text.layout import some_of

_ROWS_A_PAGE = 100


def _table(title: str, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    if not rows:
        return
    ui.label(title).classes("zt-heading")
    columns = [{"name": it, "label": it, "field": it, "align": "left", "sortable": True} for it in headings]
    lines = [dict(zip(headings, row, strict=True), id=number) for number, row in enumerate(rows)]
    pages = _ROWS_A_PAGE if len(rows) > _ROWS_A_PAGE else None
    ui.table(columns=columns, rows=lines, pagination=pages).props("dense flat bordered wrap-cells")


def show_findings(alike: dict[tuple[str, str, str], list[str]]) -> None:
    ui.label("Findings" if alike else "There are no findings.").classes("zt-title")
    for severity in ("error", "warning", "note"):
        rows = [
            (some_of(subjects) if any(subjects) else "The study", message, clause)
            for (its, message, clause), subjects in alike.items()
            if its == severity
        ]
        _table(f"{severity.capitalize()}s", ("About", "Finding", "Clause"), rows)


def _reasons(move: dict[str, Any]) -> str:
    causes = (cause_words(it, move["subject"]) for it in move["causes"])
    return "; ".join([*causes, *other_changes(move), *cautions(move)]).replace(" -> ", " → ")


def show_changes(data: dict[str, Any]) -> None:
    ui.label("Since the study was opened").classes("zt-title")
    if not data["moves"]:
        ui.label("No zone, extent or rating has moved.").classes("zt-muted")
    for direction, title in DIRECTIONS.items():
        rows = [
            (
                f"{it['subject']} ({it['kind']})",
                verdict_words(it["old"]),
                verdict_words(it["new"]),
                _reasons(it),
            )
            for it in data["moves"]
            if it["direction"] == direction
        ]
        _table(title, ("What", "Was", "Now", "Because"), rows)
    changed = [
        (
            it["subject"] or it["kind"],
            it["field"].replace("_", " "),
            it["old"] or "not stated",
            it["new"] or "not stated",
        )
        for it in data["changed"]
    ]
    _table("Inputs changed", ("Of", "Field", "Was", "Now"), changed)
    for name in ("added", "removed"):
        rows_of = [(it["subject"], it["kind"], it["zone"] or "") for it in data[name]]
        _table(name.capitalize(), ("What", "Kind", "Zone"), rows_of)
