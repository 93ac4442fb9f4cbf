"""zonetrace report"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ..audit.opening import open_classification
from ..reporting import REPORT_FORMATS, check_output, report
from ..reports.plain_text import one_line
from . import EngineOption, StandardOption, finish

_MOST_NOTES = 10


def command(
    study: Annotated[Path, typer.Argument(metavar="STUDY", help="A study, or a record of one.")],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help=f"The file to write: {' '.join(REPORT_FORMATS)}")
    ],
    standard: StandardOption = None,
    engine: EngineOption = "numpy",
    template: Annotated[Path | None, typer.Option(metavar="FILE", help="Your company's template.")] = None,
    logo: Annotated[Path | None, typer.Option(metavar="FILE", help="Your company's logo: PNG, JPEG or SVG.")] = None,
    calculations: Annotated[
        bool | None, typer.Option(help="Whether HTML and PDF show the steps behind each zone.", show_default=False)
    ] = None,
) -> None:
    """Write a report, data sheets or zone drawings."""
    check_output(output, REPORT_FORMATS)
    classification = open_classification(study, standard, engine)
    left_out = report(classification, output, template=template, logo=logo, calculations=calculations)
    notes = left_out[:_MOST_NOTES]
    if len(left_out) > len(notes):
        notes.append(f"... and {len(left_out) - len(notes):,} more.")
    if not classification.result.is_settled:
        notes.append("Some zones or extents are undetermined. 'zonetrace classify' says what would settle them.")
    if classification.doubt:
        notes.append(classification.doubt)
    for note in (*notes, f"Wrote {output}"):
        print(one_line(note), file=sys.stderr)
    finish(classification.result.is_settled and not classification.doubt)
