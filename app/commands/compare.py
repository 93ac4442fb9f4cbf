"""zonetrace compare: sets a study's zones under several standards side by side."""

from pathlib import Path

import click

from ..changes.comparison import compare
from ..loading import load_study
from ..reporting import write_comparison
from ..reports.text.changes import comparison_lines
from . import document_option, engine_option, finish, json_option, print_json, print_lines, study_argument, wrote


@click.command(short_help="Hold several standards against each other.")
@study_argument
@click.option("--standards", metavar="PACK,PACK", help="These packs, instead of all.")
@engine_option
@document_option
@json_option
def command(study: Path, standards: str | None, engine: str, output: Path | None, json: bool) -> None:
    """Classify a study under several standards, and show the clauses at which they part."""
    names = None if standards is None else [name.strip() for name in standards.split(",") if name.strip()]
    comparison = compare(load_study(study, names or ()), names, engine)
    data = comparison.to_dict()
    if output:
        wrote(output, write_comparison(data, output, comparison.study.files, comparison.study.header))
    if json:
        print_json(data)
    else:
        print_lines(comparison_lines(data))
    finish(all(it.result.is_settled for it in comparison.classifications.values()))
