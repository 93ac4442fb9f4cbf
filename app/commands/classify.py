"""zonetrace classify: prints the zone schedule of a study."""

from pathlib import Path

import click

from zonetrace.reports.text.assumptions import assumption_lines
from zonetrace.reports.text.schedule import schedule_lines

from ..files import Force, check_writable
from ..loading import open_classification
from ..records.digests import KIND
from . import (
    PATH,
    engine_option,
    finish,
    force_option,
    json_option,
    print_json,
    print_lines,
    standard_option,
    study_argument,
    tell,
)


@click.command(short_help="Print the zone schedule of a study.")
@study_argument
@standard_option
@engine_option
@click.option("--record", type=PATH, metavar="FILE", help="Also write a record that 'verify' can check.")
@force_option
@json_option
def command(study: Path, standard: str | None, engine: str, record: Path | None, force: Force, json: bool) -> None:
    """Print the zone schedule of a study, with its findings and assumptions."""
    if record:
        check_writable(record, [study], force, mark=KIND)
    classification = open_classification(study, standard, engine)
    if record:
        tell(f"Wrote {record}, SHA-256 {classification.save_record(record, force=force)}")
    if json:
        from zonetrace.reports.as_json import result_data

        print_json(result_data(classification.result))
    else:
        result = classification.result
        print_lines([*schedule_lines(result), *assumption_lines(result, classification.sensitive_zones)])
    finish(classification.result.is_settled and classification.study.is_whole and not classification.doubt)
