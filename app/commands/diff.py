"""zonetrace diff: shows the zones that moved between two revisions."""

from pathlib import Path

import click

from zonetrace.reports.text.changes import difference_lines

from ..changes.revisions import diff
from ..loading import open_classification
from . import PATH, engine_option, finish, json_option, print_json, print_lines, standard_option, tell


@click.command(short_help="Show what changed between two revisions.")
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@standard_option
@engine_option
@json_option
def command(old: Path, new: Path, standard: str | None, engine: str, json: bool) -> None:
    """Show what changed between two records or studies, and which change moved which zone."""
    before, after = (open_classification(path, standard, engine) for path in (old, new))
    difference = diff(before, after)
    tell(before.doubt, after.doubt, before.stored_note or after.stored_note)
    if json:
        print_json(difference.to_dict())
    else:
        print_lines(difference_lines(difference.to_dict()))
    finish(difference.new.is_settled and after.study.is_whole and not before.doubt and not after.doubt)
