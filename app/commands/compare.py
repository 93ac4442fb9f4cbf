"""zonetrace compare: sets a study's zones under several standards side by side."""

from pathlib import Path

import click

from zonetrace.kb.reading.sheets.own_reports import COMPARISON
from zonetrace.reports.text.comparison import comparison_lines

from ..changes.comparison import compare
from ..classifying.studies import standards_in
from ..files import Force, check_writable
from ..loading import load_study
from . import document_options, engine_option, finish, json_option, print_json, print_lines, study_argument, wrote


@click.command(short_help="Hold several standards against each other.")
@study_argument
@click.option("--standards", metavar="PACK,PACK", help="These packs, instead of all.")
@click.option("--full", is_flag=True, help="Tell every disagreement, however long that is.")
@engine_option
@document_options
@json_option
def command(
    study: Path, standards: str | None, full: bool, engine: str, output: Path | None, force: Force, json: bool
) -> None:
    """Classify a study under several standards, and find by trial why they differ."""
    names = None if standards is None else standards_in(standards)
    loaded = load_study(study, names or ())
    if output:
        check_writable(output, loaded.files, force, mark=COMPARISON)
    comparison = compare(loaded, names, engine)
    if output:
        from ..reporting import write_comparison

        wrote(output, write_comparison(comparison.to_dict(), output, loaded.files, loaded.header, force=force))
    if json:
        print_json(comparison.in_batches())
    else:
        print_lines(comparison_lines(comparison.to_dict(), full))
    finish(comparison.is_settled and comparison.study.is_whole)
