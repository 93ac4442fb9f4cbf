"""Makes the whole set of sheets: the views, and the notes that say what they leave out."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ...engine.language.schema import Key
from ...kb.geometry.site import Note, Site
from ..result import Result
from . import furniture
from .furniture import BORDER, KEY_BOTTOM, PANEL_LEFT, PANEL_RIGHT, TEXT_SIZE, TITLE_TOP, TOP, wrapped_to
from .marks import Figure, Mark, Page, Point, Text, legible
from .pages import drawn_pages
from .survey import survey
from .underlay import WARNING, underlay_of

_LEADING = 3.0
_PANEL_WIDTH = PANEL_RIGHT - PANEL_LEFT - 6
_PANEL_LINES = int((KEY_BOTTOM - TITLE_TOP - 12) / _LEADING)
_COLUMNS, _COLUMN_WIDTH, _COLUMN_LINES = 3, 101.0, 85
_INDENT = 4.5
_GENERAL = (
    "Metres throughout. Extents are rounded up to 0.1 m.",
    "Where zones overlap, the more severe is shown.",
    "The proportions of jets and low zones are not taken from the standard. Obstacles and slopes are not allowed for.",
)


class _Row(NamedTuple):
    number: str
    text: str
    layer: str = "SHEET"
    is_bold: bool = False


def pages_of(result: Result, digest: str = "", for_cad: bool = False) -> list[Page]:
    site = survey(result)
    pages = drawn_pages(site, underlay_of(result.study), for_cad)
    lead = [] if pages else ["Nothing in the study has coordinates, so there is no plan."]
    for page in pages if Key("source", "regions") in result.pack.rules else ():
        page.remarks.append("Regions from a table of distances are drawn to its own lengths, unrounded.")
    panels = (
        [_panel(page, _gaps(site, page), _note_rows(site.notes, _PANEL_WIDTH)) for page in pages]
        if len(site.notes) < 200
        else []
    )
    if not panels or any(len(panel) > _PANEL_LINES for panel in panels):
        listing = [_Row("", line, "WARNING", True) for line in lead] + _note_rows(site.notes, _COLUMN_WIDTH - 5)
        onward = f"See sheet {len(pages) + 1} for the notes on single sources, openings and rooms."
        pages += _note_pages(listing)
        panels = [
            _panel(page, _gaps(site, page), [_Row("", line, is_bold=True) for line in _wrap(onward)] * bool(page.scale))
            for page in pages
        ]
    header = {**result.study.header, "standard": result.standard, "digest": digest}
    header = {name: legible(value) for name, value in header.items()}
    for number, (page, panel) in enumerate(zip(pages, panels, strict=True), 1):
        marks = [
            *furniture.frame(),
            *furniture.key(is_complete=not _gaps(site, page), has_devices=bool(site.devices), outcomes=result.scale),
            Text("SHEET", (PANEL_LEFT + 3, KEY_BOTTOM - 6), "NOTES", 3, is_bold=True),
            *_written(panel, (PANEL_LEFT + 3, KEY_BOTTOM - 11)),
            *furniture.title_block(header, page, f"{number} of {len(pages)}"),
        ]
        page.figures.append(Figure(marks))
        page.outcomes = result.scale
    return pages


def _gaps(site: Site, page: Page) -> int:
    return len(site.missing_from_plan | site.missing_from_elevations if page.has_elevations else site.missing_from_plan)


def _wrap(text: str, width: float = _PANEL_WIDTH) -> list[str]:
    return wrapped_to(text, width - _INDENT, TEXT_SIZE)


def _panel(page: Page, gaps: int, ending: list[_Row]) -> list[_Row]:
    rows = []
    if gaps:
        warning = f"INCOMPLETE: the zones of {gaps:,} of the sources, openings and rooms are not drawn in full."
        rows += [_Row("!" * (n == 0), line, "WARNING", True) for n, line in enumerate(_wrap(warning))]
    for number, text in enumerate([*_GENERAL, *page.remarks] if page.scale else [], 1):
        style = ("WARNING", True) if text.startswith(WARNING) else ("SHEET", False)
        rows += [_Row(f"{number}." * (n == 0), line, *style) for n, line in enumerate(_wrap(text))]
    return rows + ending


def _note_rows(notes: list[Note], width: float) -> list[_Row]:
    """Subjects under what is said of them, with missing zones first."""
    groups: dict[tuple[bool, str], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for note in sorted(notes, key=lambda note: not note.is_gap):
        groups[note.is_gap, note.text][note.verdict].append(legible(note.subject))
    rows = []
    for (is_gap, text), verdicts in groups.items():
        rows.append(_Row("", ""))
        layer = "WARNING" if is_gap else "SHEET"
        rows += [_Row("•" * (n == 0), line, layer, True) for n, line in enumerate(_wrap(f"{text}:", width))]
        for verdict, subjects in verdicts.items():
            rows += [
                _Row("-" * (n == 0), line) for n, line in enumerate(_wrap(f"{verdict}: {', '.join(subjects)}", width))
            ]
    return rows


def _note_pages(rows: list[_Row]) -> Iterator[Page]:
    for start in range(0, len(rows), _COLUMNS * _COLUMN_LINES):
        marks: list[Mark] = [Text("SHEET", (BORDER + 5, TOP - 8), "NOT DRAWN, OR NOT DRAWN IN FULL", 3.5, is_bold=True)]
        for column in range(_COLUMNS):
            part = rows[start + column * _COLUMN_LINES :][:_COLUMN_LINES]
            marks += _written(part, (BORDER + 5 + column * _COLUMN_WIDTH, TOP - 16))
        yield Page("Notes" if start == 0 else "Notes, continued", figures=[Figure(marks)])


def _written(rows: list[_Row], at: Point) -> Iterator[Mark]:
    for n, row in enumerate(rows):
        for indent, text in ((0, row.number), (_INDENT, row.text)):
            if text:
                yield Text(row.layer, (at[0] + indent, at[1] - n * _LEADING), text, TEXT_SIZE, is_bold=row.is_bold)
