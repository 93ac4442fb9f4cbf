"""One module for each command, with its function or group as `command`; and what they share."""

import json
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer

StudyArgument = Annotated[
    Path, typer.Argument(metavar="STUDY", help="YAML, a workbook, a CSV file or a folder of them.")
]
StandardOption = Annotated[
    str | None, typer.Option("--standard", metavar="PACK", help="A pack's id or folder, instead of the study's own.")
]
EngineOption = Annotated[str, typer.Option("--engine", metavar="numpy|durable", help="What makes the decisions.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON.")]


def print_lines(lines: Iterable[str]) -> None:
    # Joined first, so that a refusal on the way leaves no partial output.
    sys.stdout.write("\n".join(lines) + "\n")


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2 if sys.stdout.isatty() else None, allow_nan=False))


def finish(all_is_well: bool) -> NoReturn:
    raise typer.Exit(0 if all_is_well else 1)
