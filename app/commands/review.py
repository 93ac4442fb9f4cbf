"""zonetrace review"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ..audit.opening import open_classification
from ..audit.reviewing import review
from ..reporting import DOCUMENT_FORMATS, check_output, write_review
from ..reports.plain_text import one_line
from ..reports.review_text import review_lines
from ..reports.schedule import heading_lines
from . import EngineOption, JsonOption, StandardOption, StudyArgument, finish, print_json, print_lines


def command(
    study: StudyArgument,
    standard: StandardOption = None,
    engine: EngineOption = "numpy",
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help=f"Also write it: {' '.join(DOCUMENT_FORMATS)}")
    ] = None,
    json: JsonOption = False,
) -> None:
    """Check an existing classification: its declared zones and extents, and the equipment installed in them."""
    if output:
        check_output(output, DOCUMENT_FORMATS)
    classification = open_classification(study, standard, engine)
    found = review(classification)
    if output:
        write_review(found.to_dict(), output, classification.study.files, classification)
        print(one_line(f"Wrote {output}"), file=sys.stderr)
    if json:
        print_json(found.to_dict())
    else:
        print_lines([*heading_lines(classification.result), *review_lines(found)])
    finish(found.passed)
