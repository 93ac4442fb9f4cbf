"""zonetrace compare"""

from typing import Annotated

import typer

from ..changes.comparison import compare
from ..reports.change_text import comparison_lines
from ..studies import load_study
from . import EngineOption, JsonOption, StudyArgument, finish, print_json, print_lines


def command(
    study: StudyArgument,
    standards: Annotated[str | None, typer.Option(metavar="PACK,PACK", help="These packs, instead of all.")] = None,
    engine: EngineOption = "numpy",
    json: JsonOption = False,
) -> None:
    """Classify a study under several standards, and show the clauses at which they part."""
    names = None if standards is None else [name.strip() for name in standards.split(",") if name.strip()]
    comparison = compare(load_study(study, names or ()), names, engine)
    data = comparison.to_dict()
    if json:
        print_json(data)
    else:
        print_lines(comparison_lines(data))
    finish(all(it.result.is_settled for it in comparison.classifications.values()))
