"""zonetrace review"""

from pathlib import Path

import click

from ..audit.opening import open_classification
from ..audit.reviewing import review
from ..reporting import write_review
from ..reports.review_text import review_lines
from ..reports.schedule import heading_lines
from . import (
    document_option,
    engine_option,
    finish,
    json_option,
    print_json,
    print_lines,
    standard_option,
    study_argument,
    wrote,
)


@click.command(short_help="Check an existing classification.")
@study_argument
@standard_option
@engine_option
@document_option
@json_option
def command(study: Path, standard: str | None, engine: str, output: Path | None, json: bool) -> None:
    """Check an existing classification: its declared zones and extents, and the equipment installed in them."""
    classification = open_classification(study, standard, engine)
    found = review(classification)
    if output:
        wrote(output, write_review(found.to_dict(), output, classification.study.files, classification))
    if json:
        print_json(found.to_dict())
    else:
        print_lines([*heading_lines(classification.result), *review_lines(found)])
    finish(found.passed)
