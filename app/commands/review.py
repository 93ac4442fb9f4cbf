"""zonetrace review: checks declared zones and installed equipment."""

from pathlib import Path

import click

from zonetrace.reports.text.review import review_lines
from zonetrace.reports.text.schedule import heading_lines

from ..files import Force, check_writable
from ..loading import open_classification
from ..reporting import write_review
from ..reviewing.review import review
from . import (
    document_options,
    engine_option,
    finish,
    json_option,
    print_json,
    print_lines,
    standard_option,
    study_argument,
    tell,
    wrote,
)


@click.command(short_help="Check an existing classification.")
@study_argument
@standard_option
@engine_option
@document_options
@json_option
def command(study: Path, standard: str | None, engine: str, output: Path | None, force: Force, json: bool) -> None:
    """Check an existing classification: its declared zones and extents, and the equipment installed in them."""
    classification = open_classification(study, standard, engine)
    if output:
        check_writable(output, classification.study.files, force, mark=classification.record_digest())
    found = review(classification)
    if output:
        wrote(output, write_review(found.to_dict(), output, classification.study.files, classification, force=force))
    if json:
        print_json(found.to_dict())
    else:
        print_lines([*heading_lines(classification.result), *review_lines(found)])
    tell(*(notice.message for notice in classification.study.notices if notice.severity == "error"))
    finish(found.passed and classification.study.is_whole)
