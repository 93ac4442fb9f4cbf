"""One subject's calculation sheet, as a fragment of HTML."""

from html import escape

from ..result import Result
from .wording import fact_label

SHEET_CSS = ".sheet th { text-align: left; }"


def sheet_html(result: Result, kind: str, row: int) -> str:
    """All text in it is escaped, and it needs only `SHEET_CSS`."""
    steps = result.explanation(kind, row).ruled()
    rows = (f"<tr><th>{escape(fact_label(it.cell.key.name))}</th><td>{escape(it.shown)}</td></tr>" for it in steps)
    return f'<article class="sheet"><table>{"".join(rows)}</table></article>'
