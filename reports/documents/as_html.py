"""A document as one HTML file that needs nothing else."""

import gzip
import json
import re
import traceback
from base64 import b64encode
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

from jinja2 import ChoiceLoader, FileSystemLoader, PrefixLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from zonetrace.kb.problems import refusal
from zonetrace.kb.vocabulary import vocabulary

from .blocks import Block, Counts, Document, Fields, Figure, Plot, ReportColumn, Table, Text, group_spans
from .calculation_html import SHEET_CSS
from .chart_svg import plot_svg
from .house_style import HouseStyle, data_address
from .wording import printable

_TEMPLATES = Path(__file__).parent / "templates"
_PREFIX = "zonetrace"
_SHORT = 16


def html_of(
    document: Document, style: HouseStyle, data: Callable[[], Mapping[str, Any]], calculations: Any = None
) -> bytes:
    """`data` gives what `--json` prints, for a company's template to read."""
    loaders = [PrefixLoader({_PREFIX: FileSystemLoader(_TEMPLATES)})]
    environment = ImmutableSandboxedEnvironment(
        loader=ChoiceLoader([*loaders, *([FileSystemLoader(style.template.parent)] if style.template else [])]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    context = _context(document, style, calculations)
    if style.template is None:
        text = environment.get_template(f"{_PREFIX}/report.html.j2").render(context)
    else:
        context["result"] = data()
        try:
            text = environment.from_string(style.source).render(context)
        except Exception as error:  # a template can raise whatever its expressions can
            raise _template_refusal(style.template, error) from None
    return printable(text.replace("\t", " ")).encode()


def _template_refusal(template: Path, error: Exception) -> Exception:
    where = str(template)
    for frame in traceback.extract_tb(error.__traceback__):
        if frame.filename == "<template>":
            where = f"{template}:{frame.lineno}"
    if isinstance(error, TemplateSyntaxError) and error.filename:
        where = f"{error.filename}:{error.lineno}"
    if isinstance(error, TemplateNotFound):
        fix = f"Name a file beside the template, or '{_PREFIX}/report.html.j2'."
        return refusal(where, f"there is no template {error.name!r}", fix)
    return refusal(where, str(error).rstrip(".") or type(error).__name__, "Correct the template.")


def _context(document: Document, style: HouseStyle, calculations: Any) -> dict[str, Any]:
    """Holds only plain data, so that a template can reach nothing else."""
    sections = [
        {
            "title": section.title,
            "anchor": re.sub(r"\W+", "-", section.title.lower()),
            "blocks": [part for block in section.blocks for part in _block(block, calculations is not None)],
        }
        for section in document.sections
    ]
    packed = gzip.compress(json.dumps(calculations, separators=(",", ":")).encode(), 6, mtime=0)
    return {
        "kind": document.kind,
        "title": document.title,
        "study": {
            name: document.header.get(name, "") for name in vocabulary().header_shown("title-block", "sign-off", "text")
        },
        "digest": document.digest,
        "logo": style.logo.address if style.logo else "",
        "company": style.company,
        "footer": style.footer,
        "colour": style.colour,
        "paper": style.paper,
        "internal": {
            "reference": document.reference,
            "title_block": document.title_block(),
            "sign_off": document.sign_off(),
            "notices": [(notice.text, notice.tone) for notice in document.notices],
            "sections": sections,
            "tones": document.tones,
            "sheet_css": Markup(SHEET_CSS),
            "calculations": b64encode(packed).decode() if calculations else "",
        },
    }


def _block(block: Block, can_explain: bool) -> Iterator[dict[str, Any]]:
    match block:
        case Text():
            yield {"type": "text", "text": block.text, "tone": block.tone}
        case Fields():
            yield {"type": "fields", "pairs": block.pairs}
        case Counts():
            yield {"type": "counts", "tiles": block.tiles}
        case Figure(is_drawing=True):
            # Embedding a drawing as an image keeps its ids and styles from clashing with another drawing's.
            yield {"type": "drawing", "address": data_address(block.svg.encode(), "svg"), "caption": block.caption}
        case Figure():
            yield {"type": "chart", "svg": Markup(block.svg), "caption": block.caption}
        case Plot():
            yield {"type": "plot", "svg": Markup(plot_svg(block)), "caption": block.caption}
        case Table() if block.medium != "spreadsheets":
            yield _table(block, can_explain) if len(block) else {"type": "text", "text": block.if_empty, "tone": ""}


def _table(table: Table, can_explain: bool) -> dict[str, Any]:
    columns = table.page_columns()
    links = table.links if can_explain else ()
    cells = [_cells(column, at == 0, bool(links)) for at, column in enumerate(columns)]
    return {
        "type": "table",
        "name": table.name,
        "note": table.note,
        "explains": bool(links),
        "groups": group_spans(columns),
        "columns": [
            {
                "heading": column.short or column.heading,
                "title": column.heading,
                "unit": column.unit,
                "is_number": column.style != "text",
                "is_filter": column.is_filter,
            }
            for column in columns
        ],
        "rows": [(link, row) for link, *row in zip(links or [""] * len(table), *cells, strict=True)],
    }


def _cells(column: ReportColumn, is_header: bool, has_links: bool) -> list[tuple[str, str, bool, bool]]:
    """Each cell is a tuple for the template to unpack, because the sandbox is slow to look up attributes."""
    texts = column.texts()
    longest = max(map(len, texts))
    shape = "n" if column.style != "text" else "s" if longest <= _SHORT else "l" if longest > 3 * _SHORT else "m"
    toned = zip(texts, column.tones or [""] * len(texts), strict=True)
    return [(text, f"{shape} {tone}".strip(), is_header, column.opens and has_links) for text, tone in toned]
