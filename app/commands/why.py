"""zonetrace why: tells one zone in its key steps."""

from pathlib import Path

import click

from zonetrace.reports.text.why import why_lines

from ..loading import open_classification
from . import engine_option, finish, json_option, print_json, print_lines, standard_option, study_argument, tell


@click.command(short_help="Tell in a few steps why something got its zone.")
@study_argument
@click.argument("id")
@standard_option
@engine_option
@json_option
def command(study: Path, id: str, standard: str | None, engine: str, json: bool) -> None:
    """Tell why a source, opening, location, item or device got its zone. 'explain' gives the full trace."""
    classification = open_classification(study, standard, engine)
    why = classification.why(id)
    tell(classification.doubt)
    if json:
        print_json(why.to_dict())
    else:
        print_lines(why_lines(why, classification.result.standard))
    finish(why.is_settled and not classification.doubt)
