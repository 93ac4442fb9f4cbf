"""Writes reports, data sheets and drawings to a file, whose extension chooses the format."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path

from zonetrace.kb.problems import quoted, refusal
from zonetrace.reports.as_json import Data
from zonetrace.reports.documents.blocks import Document, Section, Text
from zonetrace.reports.documents.house_style import HouseStyle, house_style
from zonetrace.reports.result import RELEASES

from .classification import Classification
from .files import Force, check_writable, replacing
from .formats import DOCUMENT_FORMATS, REPORT_FORMATS, RESULT_FORMATS, SealedResult, StyledDocument

MOST_CALCULATION_SHEETS = 500
"""A PDF or workbook of more sources and openings than this has no calculation sheets, unless they are asked for."""

MOST_SHEETS_IN_HTML = 2_000
"""The same limit for HTML. Above this limit, the report still has the full trace of every zone."""

MOST_IN_A_PDF, MOST_SHEETS_ON_REQUEST = 20_000, 2_000
"""typst keeps a whole document in memory, and would need many gigabytes above these limits."""

AnyPath = str | PathLike[str]


def check_output(path: Path, formats: Collection[str] = DOCUMENT_FORMATS) -> str:
    """Returns the extension of `path`, or refuses a file that cannot be written. Call this before any long work."""
    suffix = ".html" if path.suffix.lower() == ".htm" else path.suffix.lower()
    if suffix not in formats:
        what = f"cannot be written as {quoted(path.suffix)}" if path.suffix else "has no extension"
        raise refusal(path, what, f"End its name with one of: {', '.join(formats)}.")
    check_writable(path)
    return suffix


def report(
    classification: Classification,
    path: AnyPath,
    *,
    template: AnyPath | None = None,
    logo: AnyPath | None = None,
    calculations: bool | None = None,
    force: Force = False,
) -> list[str]:
    """Writes a report, data sheets or drawings, as the extension of `path` says.

    `calculations` says whether HTML, PDF and a workbook show the steps behind each zone. By default they do, except
    in a very large study. A file that holds anything else is replaced only with `force`. Returns a sentence for each
    thing that the file leaves out.
    """
    path = Path(path)
    suffix = check_output(path, REPORT_FORMATS)
    if (template or logo) and suffix not in DOCUMENT_FORMATS:
        raise refusal(path, "takes no template or logo", f"They serve {', '.join(DOCUMENT_FORMATS)}.")
    style = house_style(Path(template) if template else None, Path(logo) if logo else None)
    inputs = [*classification.study.files, *(Path(file) for file in (template, logo) if file)]
    # A company's template need not show the digest.
    check_writable(path, inputs, force, mark="" if template and suffix == ".html" else classification.record_digest())
    if suffix == ".pdf":
        _refuse_oversized_pdf(classification, path, bool(calculations))
    if suffix in RESULT_FORMATS:
        sealed = SealedResult(classification.result, classification.record_digest())
        with replacing(path, inputs, force) as scratch:
            return RESULT_FORMATS[suffix].write(sealed, scratch)
    document, steps, left_out = _document(classification, suffix, calculations)
    return left_out + _write(StyledDocument(document, style, classification.to_dict, steps), path, inputs, force)


def write_comparison(
    data: Data, path: Path, inputs: Iterable[Path], header: Mapping[str, str] | None = None, *, force: Force = False
) -> list[str]:
    """The study's `header` fills the title block."""
    from zonetrace.reports.documents.changes import comparison_document

    document = comparison_document(data, header or {})
    return _write(StyledDocument(document, HouseStyle(), lambda: data), path, inputs, force)


def write_impact(data: Data, path: Path, inputs: Iterable[Path], *, force: Force = False) -> list[str]:
    from zonetrace.reports.documents.changes import impact_document

    return _write(StyledDocument(impact_document(data), HouseStyle(), lambda: data), path, inputs, force)


def write_review(
    data: Data, path: Path, inputs: Iterable[Path], classification: Classification, *, force: Force = False
) -> list[str]:
    """The classification under review gives the title block, the standard's status and the digest."""
    from zonetrace.reports.documents.review import review_document

    document = review_document(data, classification.result, classification.record_digest())
    return _write(StyledDocument(document, HouseStyle(), lambda: data), path, inputs, force)


def _release_count(classification: Classification) -> int:
    return sum(len(classification.result.ids(kind)) for kind in RELEASES)


def _refuse_oversized_pdf(classification: Classification, path: Path, with_sheets: bool) -> None:
    most = MOST_SHEETS_ON_REQUEST if with_sheets else MOST_IN_A_PDF
    if _release_count(classification) > most:
        what = f"a PDF{' with calculation sheets' if with_sheets else ''} holds at most {most:,} sources and openings"
        raise refusal(path, what, "Write .html or .xlsx, or split the study.")


def _document(
    classification: Classification, suffix: str, sheets_wanted: bool | None
) -> tuple[Document, Data | None, list[str]]:
    """Returns the report, the data for the calculation sheets of HTML and PDF, and notes on what is left out."""
    from zonetrace.reports.documents.calculation_browser import for_browser
    from zonetrace.reports.documents.calculation_print import for_print
    from zonetrace.reports.documents.calculation_sheets import Sheets
    from zonetrace.reports.documents.calculation_table import calculation_table
    from zonetrace.reports.documents.classification import chart_sections, classification_document, drawing_section

    result, digest, sheets = classification.result, classification.record_digest(), Sheets(classification.result)
    pictures = [] if suffix == ".xlsx" else [drawing_section(result, digest), *chart_sections(sheets.charts)]
    document = classification_document(result, digest, classification.sensitive_zones, pictures)
    most = MOST_SHEETS_IN_HTML if suffix == ".html" else MOST_CALCULATION_SHEETS
    is_too_large = sheets_wanted is None and _release_count(classification) > most
    has_sheets = not is_too_large if sheets_wanted is None else sheets_wanted
    sections, steps = list(document.sections), None
    if has_sheets and suffix == ".xlsx":
        sections.append(Section("Calculations", [calculation_table(sheets)]))
    elif has_sheets or (is_too_large and suffix == ".html"):
        steps, rules = for_browser(sheets, has_sheets) if suffix == ".html" else for_print(sheets)
        sections.append(Section("Rules applied", [rules.table()]))
    left_out = [_no_sheets_note(suffix, most)] if is_too_large else []
    doubts = [Text(classification.doubt, "error")] if classification.doubt else []
    doubts += [Text(classification.stored_note, "neutral")] if classification.stored_note else []
    notices = [*doubts, *document.notices, *(Text(text, "neutral") for text in left_out)]
    return replace(document, sections=sections, notices=notices), steps, left_out


def _no_sheets_note(suffix: str, most: int) -> str:
    remedy = f"up to {MOST_SHEETS_ON_REQUEST:,} in the PDF" if suffix == ".pdf" else "them in"
    return (
        f"The calculation sheets are left out, as the study has more than {most:,} sources and openings. "
        f"The HTML report has the full trace of every one, and --calculations puts {remedy}."
    )


def _write(content: StyledDocument, path: Path, inputs: Iterable[Path], force: Force) -> list[str]:
    write = DOCUMENT_FORMATS[check_output(path)].write
    with replacing(path, inputs, force) as scratch:
        return write(content, scratch)
