"""The notes of a drawing set: the panel on each sheet, and sheets of their own if the panel cannot hold them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from zonetrace.kb.geometry.site import Note, Site

from .furniture import BORDER, KEY_BOTTOM, PANEL_LEFT, PANEL_RIGHT, TEXT_SIZE, TITLE_TOP, TOP, wrapped_to
from .primitives import Figure, Page, Point, Primitive, Text, legible
from .underlay import WARNING

_LEADING = 3.0
_PANEL_WIDTH = PANEL_RIGHT - PANEL_LEFT - 6
_PANEL_LINES = int((KEY_BOTTOM - TITLE_TOP - 12) / _LEADING)
_COLUMNS, _COLUMN_WIDTH, _COLUMN_LINES = 3, 101.0, 85
_INDENT = 4.5
_MOST_NOTES_TRIED = 200
_GENERAL = (
    "Metres throughout. Extents are rounded up to 0.1 m.",
    "Where zones overlap, the more severe is shown. A place is labelled with the most severe anywhere in it.",
    "The proportions of jets and low zones are not taken from the standard. Obstacles and slopes are not allowed for.",
)


class _Row(NamedTuple):
    bullet: str
    text: str
    layer: str = "SHEET"
    is_bold: bool = False


def with_notes(site: Site, views: list[Page]) -> list[tuple[Page, list[Primitive]]]:
    """The sheets of views, then any sheets of notes. Each comes with the text of its notes panel."""
    if views and len(site.notes) < _MOST_NOTES_TRIED:
        panels = [_panel(site, page) + _note_rows(site.notes, _PANEL_WIDTH) for page in views]
        if all(len(panel) <= _PANEL_LINES for panel in panels):
            return [(page, _panel_primitives(panel)) for page, panel in zip(views, panels, strict=True)]
    lead = [] if views else [_Row("", "Nothing in the study has coordinates, so there is no plan.", "WARNING", True)]
    reference = f"See sheet {len(views) + 1} for the notes on single sources, openings and rooms."
    pointer = _item("", reference, _PANEL_WIDTH, is_bold=True)
    listing = _note_pages(lead + _note_rows(site.notes, _COLUMN_WIDTH - 5))
    return [
        *((page, _panel_primitives(_panel(site, page) + pointer)) for page in views),
        *((page, _panel_primitives(_panel(site, page))) for page in listing),
    ]


def gaps_on(site: Site, page: Page) -> int:
    """How many subjects have a zone that the sheet does not show in full."""
    return len(site.missing_from_plan | site.missing_from_elevations if page.has_elevations else site.missing_from_plan)


def _item(bullet: str, text: str, width: float, layer: str = "SHEET", is_bold: bool = False) -> list[_Row]:
    lines = wrapped_to(text, width - _INDENT, TEXT_SIZE)
    return [_Row("" if index else bullet, line, layer, is_bold) for index, line in enumerate(lines)]


def _panel_primitives(rows: list[_Row]) -> list[Primitive]:
    heading = Text("SHEET", (PANEL_LEFT + 3, KEY_BOTTOM - 6), "NOTES", 3, is_bold=True)
    return [heading, *_written(rows, (PANEL_LEFT + 3, KEY_BOTTOM - 11))]


def _panel(site: Site, page: Page) -> list[_Row]:
    """The warning and the numbered remarks that apply to the whole sheet."""
    rows = []
    if gaps := gaps_on(site, page):
        warning = f"INCOMPLETE: the zones of {gaps:,} of the sources, openings and rooms are not drawn in full."
        rows += _item("!", warning, _PANEL_WIDTH, "WARNING", True)
    for number, text in enumerate([*_GENERAL, *page.remarks] if page.scale else [], 1):
        style = ("WARNING", True) if text.startswith(WARNING) else ("SHEET", False)
        rows += _item(f"{number}.", text, _PANEL_WIDTH, *style)
    return rows


def _note_rows(notes: list[Note], width: float) -> list[_Row]:
    """Each note's text as a heading, with its subjects listed below. Notes on missing zones come first."""
    groups: dict[tuple[bool, str], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for note in sorted(notes, key=lambda note: not note.is_gap):
        groups[note.is_gap, note.text][note.verdict].append(legible(note.subject))
    rows = []
    for (is_gap, text), verdicts in groups.items():
        rows += [_Row("", ""), *_item("•", f"{text}:", width, "WARNING" if is_gap else "SHEET", True)]
        for verdict, subjects in verdicts.items():
            rows += _item("-", f"{verdict}: {', '.join(subjects)}", width)
    return rows


def _note_pages(rows: list[_Row]) -> Iterator[Page]:
    for start in range(0, len(rows), _COLUMNS * _COLUMN_LINES):
        title = "NOT DRAWN, OR NOT DRAWN IN FULL"
        primitives: list[Primitive] = [Text("SHEET", (BORDER + 5, TOP - 8), title, 3.5, is_bold=True)]
        for column in range(_COLUMNS):
            part = rows[start + column * _COLUMN_LINES :][:_COLUMN_LINES]
            primitives += _written(part, (BORDER + 5 + column * _COLUMN_WIDTH, TOP - 16))
        yield Page("Notes" if start == 0 else "Notes, continued", figures=[Figure(primitives)])


def _written(rows: list[_Row], at: Point) -> Iterator[Primitive]:
    for n, row in enumerate(rows):
        for indent, text in ((0, row.bullet), (_INDENT, row.text)):
            if text:
                yield Text(row.layer, (at[0] + indent, at[1] - n * _LEADING), text, TEXT_SIZE, is_bold=row.is_bold)
