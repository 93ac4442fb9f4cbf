"""zonetrace classify"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ..audit.opening import open_classification
from ..reports.plain_text import one_line
from ..reports.schedule import schedule_lines
from . import EngineOption, JsonOption, StandardOption, StudyArgument, finish, print_json, print_lines


def command(
    study: StudyArgument,
    standard: StandardOption = None,
    engine: EngineOption = "numpy",
    record: Annotated[
        Path | None, typer.Option("--record", metavar="FILE", help="Also write a record that 'verify' can check.")
    ] = None,
    json: JsonOption = False,
) -> None:
    """Print the zone schedule of a study, with its findings and assumptions."""
    classification = open_classification(study, standard, engine)
    if record:
        print(one_line(f"Wrote {record}, SHA-256 {classification.save_record(record)}"), file=sys.stderr)
    if json:
        print_json(classification.to_dict())
    else:
        print_lines(schedule_lines(classification.result))
    finish(classification.result.is_settled and not classification.doubt)
