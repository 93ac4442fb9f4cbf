"""A document as PDF. Its content reaches typst as JSON, so no text is ever read as markup."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from .blocks import Block, Counts, Document, Fields, Figure, Plot, ReportColumn, Table, Text, group_spans
from .chart_svg import plot_svg
from .house_style import HouseStyle
from .typesetting import can_print, compiled
from .wording import printable

_TEMPLATES = Path(__file__).parent / "templates"
# Outside Latin, Greek, Cyrillic and common signs, the fonts that come with typst need those of the system.
_RARE_CHARACTER = re.compile(r"[^\x00-\u052f\u1e00-\u22ff▲]")
_SHEET_SIZE = re.compile(r'<svg[^>]*?\swidth="([\d.]+)mm"[^>]*?\sheight="([\d.]+)mm"')
_LONGEST_WORD, _LONGEST_LINE, _BOLD = 30, 160, 1.12
_POINTS_A_LETTER, _PADDING = 0.47, 6.0
_TEXT_WIDTHS = {"portrait": 490.0, "landscape": 725.0, "large": 1110.0}
"""In points, on whichever of A4 and letter is narrower."""


def pdf_of(
    document: Document, style: HouseStyle, calculations: Mapping[str, Any] | None = None
) -> tuple[bytes, list[str]]:
    """The PDF, and a sentence for each thing that it could not show."""
    data = {
        "kind": document.kind,
        "title": document.title,
        "reference": document.reference,
        "title_block": document.title_block(),
        "sign_off": document.sign_off(),
        "notices": [(notice.text, notice.tone) for notice in document.notices],
        "digest": document.digest,
        "tones": document.tones,
        **{name: getattr(style, name) for name in ("company", "footer", "colour", "paper")},
        "logo": style.logo and (f"logo.{style.logo.format}", style.logo.aspect),
        "runs": _runs(document),
        "calculations": calculations,
    }
    text = json.dumps(_cleaned(data), ensure_ascii=False)
    files = {path.name: path.read_bytes() for path in _TEMPLATES.glob("*.typ")} | {"data.json": text.encode()}
    if style.logo:
        files[f"logo.{style.logo.format}"] = style.logo.content
    rare, notes = " ".join(sorted(set(_RARE_CHARACTER.findall(text)))), []
    if rare and not can_print(rare):
        more = f"and {len(rare[40:].split())} more" if rare[40:] else ""
        notes.append(
            "This computer has no font for some of these characters, so the PDF shows boxes for them: "
            f"{rare[:40]}{more}. Install a font that has them, or write HTML."
        )
    return compiled(files, "report.typ", "pdf", system_fonts=bool(rare)), notes


def _cleaned(data: Any) -> Any:
    if isinstance(data, str):
        return printable(data)
    if isinstance(data, Mapping):
        return {key: _cleaned(value) for key, value in data.items()}
    return [_cleaned(item) for item in data] if isinstance(data, list | tuple) else data


def _runs(document: Document) -> list[dict[str, Any]]:
    """Headings and blocks, gathered into runs that share a size of page."""
    runs: list[dict[str, Any]] = []
    for section in document.sections:
        page = "portrait"
        if section.is_wide:
            tables = [block for block in section.blocks if isinstance(block, Table) and block.medium != "spreadsheets"]
            fits = all(_Layout(table.page_columns()).font_size("landscape") >= 6.5 for table in tables if len(table))
            page = "landscape" if fits else "large"
        heading = [{"type": "heading", "text": section.title}]
        for block in (data for part in section.blocks for data in _block(part, page)):
            size = block.get("size", page)
            if not runs or runs[-1]["page"] != size or block["type"] == "drawing":
                runs.append({"page": size, "blocks": []})
            runs[-1]["blocks"] += [*heading, block]
            heading = []
    return runs


def _block(block: Block, page: str) -> Iterator[dict[str, Any]]:
    match block:
        case Text():
            yield {"type": "text", "text": block.text, "tone": block.tone}
        case Fields():
            yield {"type": "fields", "pairs": block.pairs}
        case Counts():
            yield {"type": "counts", "tiles": [(label, f"{number:,}", tone) for label, number, tone in block.tiles]}
        case Figure(is_drawing=True) if size := _SHEET_SIZE.search(block.svg):
            millimetres = list(map(float, size.groups()))
            yield {"type": "drawing", "svg": block.svg, "caption": block.caption, "size": millimetres}
        case Figure():
            yield {"type": "chart", "svg": block.svg, "caption": block.caption}
        case Plot():
            yield {"type": "plot", "svg": plot_svg(block), "caption": block.caption}
        case Table() if block.medium != "spreadsheets":
            yield _table(block, page) if len(block) else {"type": "text", "text": block.if_empty, "tone": ""}


class _Layout:
    """A table's font size and column widths. They come from counting letters, as typst is slow to measure a table."""

    def __init__(self, columns: Sequence[ReportColumn]) -> None:
        self.texts = [column.texts() for column in columns]
        self.least, self.most = [], []
        for column, texts in zip(columns, self.texts, strict=True):
            heading, distinct = column.short or column.heading, set(texts)
            words = {word for text in distinct for word in text.split()}
            least = max(
                min(max(map(_letters, words), default=0), _LONGEST_WORD),
                *(_BOLD * _letters(word) for word in (*heading.split(), f"({column.unit})")),
            )
            lengths = {text: _letters(text) for text in distinct}
            usual = sorted(lengths[text] for text in texts if text)[sum(map(bool, texts)) * 6 // 7]
            if sum(map(bool, texts)) < len(texts) / 3:
                usual = min(usual, 24)
            self.least.append(least)
            self.most.append(max(least, usual, _BOLD * _letters(heading) if len(columns) < 7 else 0))

    def _room(self, page: str) -> float:
        return _TEXT_WIDTHS[page] - _PADDING * len(self.least)

    def font_size(self, page: str) -> float:
        comfortable = sum(low + min(high - low, 60) / 5 for low, high in zip(self.least, self.most, strict=True))
        return max(min(self._room(page) / (comfortable * _POINTS_A_LETTER), 8.5), 4)

    def shares(self, page: str) -> tuple[list[float], float]:
        """The width of each column in points, and the share of the page that the table takes."""
        letter = self.font_size(page) * _POINTS_A_LETTER
        widths, spare = list(self.least), self._room(page) / letter - sum(self.least)
        # Columns that need little more are satisfied first, and those of long text share what is left.
        order = sorted(range(len(widths)), key=lambda at: self.most[at] - self.least[at])
        for done, at in enumerate(order):
            fair = spare * self.most[at] ** 1.3 / sum(self.most[later] ** 1.3 for later in order[done:])
            wanted = self.most[at] - self.least[at]
            growth = max(wanted if wanted < min(8, spare / (len(order) - done)) else min(wanted, fair), 0)
            widths[at], spare = widths[at] + growth, spare - growth
        points = [width * letter + _PADDING for width in widths]
        return points, min(max(2 * sum(points) / _TEXT_WIDTHS[page], 0.3), 1)

    def has_tall_rows(self, widths: Sequence[float]) -> bool:
        return any(
            len(text) * 5 / width + text.count("\n") > 20
            for texts, width in zip(self.texts, widths, strict=True)
            for text in texts
        )


def _letters(text: str) -> float:
    """The approximate width of a text, in lower-case letters."""
    line = text[:_LONGEST_LINE]
    return sum(2.1 if letter > "\u2e80" else 1.4 if letter.isupper() or letter in "mw%" else 1 for letter in line)


def _table(table: Table, page: str) -> dict[str, Any]:
    columns = table.page_columns()
    layout = _Layout(columns)
    widths, share = layout.shares(page)
    return {
        "type": "table",
        "note": table.note,
        "font_size": layout.font_size(page),
        "widths": widths,
        "share": share,
        "has_tall_rows": layout.has_tall_rows(widths),
        "groups": group_spans(columns),
        "headings": [(column.short or column.heading, column.unit) for column in columns],
        "is_number": [column.style != "text" for column in columns],
        "rows": list(zip(*layout.texts, strict=True)),
        "tones": [list(column.tones) for column in columns],
        "links": list(table.links),
    }
