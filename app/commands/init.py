"""zonetrace init"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ..starters import write_starter


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A new .yaml, .xlsx or .schema.json file.")],
) -> None:
    """Write a working study to start from, as YAML or as a workbook; or the JSON Schema for editors."""
    write_starter(file)
    next_step = "" if file.suffix.lower() == ".json" else f' Fill it in, then run: zonetrace classify "{file}"'
    print(f"Wrote {file}.{next_step}", file=sys.stderr)
