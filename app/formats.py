"""The report formats that the commands and the workbench offer. Each writer is imported on first use."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

if TYPE_CHECKING:
    from zonetrace.reports.as_json import Data
    from zonetrace.reports.documents.blocks import Document
    from zonetrace.reports.documents.house_style import HouseStyle
    from zonetrace.reports.result import Result

_Content = TypeVar("_Content")


class StyledDocument(NamedTuple):
    document: "Document"
    style: "HouseStyle"
    data: Callable[[], "Data"]
    """Gives what `--json` prints, for a company's template."""
    calculations: "Data | None" = None


class SealedResult(NamedTuple):
    result: "Result"
    digest: str


class Format(NamedTuple, Generic[_Content]):
    label: str
    report_name: str
    """What a classification's report is called in this format."""
    write: Callable[[_Content, Path], list[str]]
    """Returns a sentence for each thing that the file could not show."""


def _html(content: StyledDocument, path: Path) -> list[str]:
    from zonetrace.reports.documents.as_html import html_of

    path.write_bytes(html_of(*content))
    return []


def _pdf(content: StyledDocument, path: Path) -> list[str]:
    from zonetrace.reports.documents.as_pdf import pdf_of

    pdf, notes = pdf_of(content.document, content.style, content.calculations)
    path.write_bytes(pdf)
    return notes


def _xlsx(content: StyledDocument, path: Path) -> list[str]:
    from zonetrace.reports.documents.as_xlsx import write_xlsx

    write_xlsx(content.document, content.style, path)
    return []


def _csv(content: SealedResult, path: Path) -> list[str]:
    from zonetrace.reports.documents.as_csv import write_csv
    from zonetrace.reports.documents.flat_table import flat_table

    write_csv(flat_table(*content), path)
    return []


def _drawing(content: SealedResult, path: Path) -> list[str]:
    from zonetrace.reports.drawings import dxf_file, omissions, svg_file

    path.write_bytes((svg_file if path.suffix.lower() == ".svg" else dxf_file)(*content))
    return omissions(content.result)


DOCUMENT_FORMATS = {
    ".pdf": Format("PDF", "Report", _pdf),
    ".html": Format("web page", "Report", _html),
    ".xlsx": Format("Excel", "Data sheets", _xlsx),
}
"""The formats of any document: a report, a review, a comparison or an impact."""
RESULT_FORMATS = {
    ".csv": Format("CSV", "Schedule", _csv),
    ".dxf": Format("DXF", "Drawing", _drawing),
    ".svg": Format("SVG", "Drawing", _drawing),
}
"""The formats that only a classification can be written in."""
REPORT_FORMATS = DOCUMENT_FORMATS | RESULT_FORMATS
