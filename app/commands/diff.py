"""zonetrace diff"""

from pathlib import Path
from typing import Annotated

import typer

from ..audit.opening import open_classification
from ..changes.revisions import diff
from ..reports.change_text import difference_lines
from . import EngineOption, JsonOption, StandardOption, finish, print_json, print_lines


def command(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A record or a study.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="A record or a study.")],
    standard: StandardOption = None,
    engine: EngineOption = "numpy",
    json: JsonOption = False,
) -> None:
    """Show what changed between two records or studies, and which change moved which zone."""
    difference = diff(*(open_classification(path, standard, engine) for path in (old, new)))
    if json:
        print_json(difference.to_dict())
    else:
        print_lines(difference_lines(difference.to_dict()))
    finish(difference.new.is_settled)
