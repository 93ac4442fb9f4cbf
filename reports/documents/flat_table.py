"""The schedule as a CSV file holds it: a row for each release, with its substance and findings beside it."""

from dataclasses import replace

from ..result import RELEASES, Result
from .blocks import ReportColumn, Table
from .columns import CARRIED, through
from .data_sheets import source_list, substance_list, surrounding_column


def flat_table(result: Result, digest: str) -> Table:
    """Programs rely on the order of its columns, so a new one goes at the end of ours, before the register's own."""
    sources = source_list(result, in_full=True)
    listed = [*sources.columns, *(_of_substance(result, it) for it in substance_list(result).columns[1:])]
    columns = [
        *(it for it in listed if it.group != CARRIED),
        _findings(result),
        ReportColumn("Standard", [result.standard] * len(sources)),
        ReportColumn("Record digest", [digest] * len(sources)),
        surrounding_column(result),
        *(it for it in listed if it.group == CARRIED),
    ]
    return replace(sources, columns=columns)


def _of_substance(result: Result, column: ReportColumn) -> ReportColumn:
    cells = [cell for kind in RELEASES for cell in through(result, kind, "substance", column.cells)]
    return replace(column, heading=f"Substance: {column.heading}", cells=cells, tones=())


def _findings(result: Result) -> ReportColumn:
    """For each release: the findings on it, on its location, substance and item, and on the whole study."""
    said: dict[tuple[str, str], list[str]] = {}
    for it in result.findings:
        about = f"{it.kind} {it.subject}: " if it.subject and it.kind not in RELEASES else ""
        text = f"{it.severity}: {about}{it.message}" + (f" [{it.clause}]" if it.clause else "")
        said.setdefault((it.kind, it.subject) if it.subject else ("", ""), []).append(text)
    cells = []
    for kind in RELEASES:
        owners = {
            kind: result.ids(kind),
            **{name: result.texts(kind, name) for name in ("location", "substance", "item")},
        }
        for names in zip(*owners.values(), strict=True):
            subjects = [*zip(owners, names, strict=True), ("", "")]
            cells.append(" | ".join(text for subject in subjects for text in said.get(subject, ())))
    return ReportColumn("Findings", cells)
