"""zonetrace report: writes a report, data sheets or drawings."""

from pathlib import Path

import click

from ..files import Force
from ..formats import REPORT_FORMATS
from ..loading import open_classification
from ..reporting import check_output, report
from . import PATH, engine_option, finish, force_option, standard_option, study_argument, wrote

_MOST_NOTES = 10


@click.command()
@study_argument
@click.option("--output", "-o", type=PATH, metavar="FILE", required=True, help=f"One of: {' '.join(REPORT_FORMATS)}")
@force_option
@standard_option
@engine_option
@click.option("--template", type=PATH, metavar="FILE", help="Your company's template.")
@click.option("--logo", type=PATH, metavar="FILE", help="Your company's logo: PNG, JPEG or SVG.")
@click.option("--calculations/--no-calculations", default=None, help="Show the steps behind each zone.")
def command(
    study: Path,
    output: Path,
    force: Force,
    standard: str | None,
    engine: str,
    template: Path | None,
    logo: Path | None,
    calculations: bool | None,
) -> None:
    """Write a report, data sheets or zone drawings."""
    check_output(output, REPORT_FORMATS)
    classification = open_classification(study, standard, engine)
    left_out = report(classification, output, template=template, logo=logo, calculations=calculations, force=force)
    notes = left_out[:_MOST_NOTES]
    if len(left_out) > len(notes):
        notes.append(f"... and {len(left_out) - len(notes):,} more.")
    if not classification.result.is_settled:
        notes.append("Some zones or extents are undetermined. 'zonetrace classify' says what would settle them.")
    notes += [notice.message for notice in classification.study.notices if notice.severity == "error"]
    wrote(output, [*notes, classification.doubt])
    finish(classification.result.is_settled and classification.study.is_whole and not classification.doubt)
