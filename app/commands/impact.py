"""zonetrace impact"""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from ..changes.fleet import impact
from ..kb.problems import Problem, StudyError
from ..reports.change_text import impact_lines
from ..reports.plain_text import one_line
from . import EngineOption, JsonOption, finish, print_json, print_lines


def command(
    studies: Annotated[list[Path], typer.Argument(metavar="STUDY...", help="Studies, or folders of them.")],
    old: Annotated[str, typer.Option("--from", metavar="PACK", help="The rules in use.")],
    new: Annotated[str, typer.Option("--to", metavar="PACK", help="The rules to change to.")],
    engine: EngineOption = "numpy",
    json: JsonOption = False,
) -> None:
    """Show which zones and extents move when the rules change, and which rule moves each."""
    from rich.console import Console
    from rich.progress import Progress

    with Progress(
        console=Console(stderr=True), transient=True, auto_refresh=False, disable=not sys.stderr.isatty()
    ) as bar:
        task = bar.add_task("Studies", total=None)
        found = impact(
            studies,
            old,
            new,
            engine=engine,
            workers=os.cpu_count() or 1,
            progress=lambda done, total: bar.update(task, completed=done, total=total, refresh=True),
        )
    data = found.to_dict()
    problems = [problem for refused in data["refused"] for problem in refused["problems"]]
    if not data["studies"]:
        raise StudyError(Problem("", problem.removesuffix(".")) for problem in problems)
    for problem in problems:
        print(one_line(problem), file=sys.stderr)
    if json:
        print_json(data)
    else:
        print_lines(impact_lines(data))
    finish(not problems and all(move["new"]["zone"] != "undetermined" for move in data["moves"]))
