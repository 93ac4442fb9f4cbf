"""zonetrace impact: shows the zones that a change of rules moves in many studies."""

import multiprocessing
import os
from pathlib import Path

import click

from zonetrace.kb.problems import Problem, StudyError
from zonetrace.kb.progress import task, watched_by
from zonetrace.kb.reading.sheets.own_reports import IMPACT
from zonetrace.reports.result import UNDETERMINED
from zonetrace.reports.text.changes import impact_lines

from ..changes.impact import impact
from ..changes.moves import ZONE_AND_EXTENT
from ..changes.study_files import find_studies
from ..files import Force, check_writable
from ..reporting import write_impact
from . import PATH, document_options, engine_option, finish, json_option, print_json, print_lines, tell, wrote


@click.command(short_help="Show what moves when the rules change.")
@click.argument("studies", type=PATH, nargs=-1, required=True, metavar="STUDY...")
@click.option("--from", "old", required=True, metavar="PACK", help="The rules in use.")
@click.option("--to", "new", required=True, metavar="PACK", help="The rules to change to.")
@engine_option
@document_options
@json_option
def command(
    studies: tuple[Path, ...], old: str, new: str, engine: str, output: Path | None, force: Force, json: bool
) -> None:
    """Show which zones, extents and ratings of studies, or folders of them, move when the rules change, and why."""
    if output:
        check_writable(output, find_studies(list(studies)), force, mark=IMPACT)
    # A forked worker could inherit a stream that the progress bar has locked.
    multiprocessing.set_start_method("spawn", force=True)
    workers = os.cpu_count() or 1
    # The bar counts studies, so the progress of reading each study is ignored.
    with task("Studies", 1) as advance, watched_by(lambda label, share: None):
        found = impact(
            studies, old, new, engine=engine, workers=workers, progress=lambda done, total: advance(done / total)
        )
    data = found.to_dict()
    problems = [problem for refused in data["refused"] for problem in refused["problems"]]
    if not data["studies"]:
        raise StudyError(Problem("", problem.removesuffix(".")) for problem in problems)
    tell(*problems)
    if output:
        wrote(output, write_impact(found.for_document(), output, found.files, force=force))
    if json:
        print_json(data)
    else:
        print_lines(impact_lines(data))
    new_zones = [move["new"]["zone"] for move in data["moves"] if move["fact"] in ZONE_AND_EXTENT]
    finish(not problems and UNDETERMINED not in new_zones)
