"""zonetrace init: writes a study to start from."""

from pathlib import Path

import click

from ..starters import write_starter
from . import PATH, tell


@click.command(short_help="Write a study to start from.")
@click.argument("file", type=PATH)
def command(file: Path) -> None:
    """Write a working study to start from (FILE.yaml or FILE.xlsx), or the schema for editors (FILE.schema.json)."""
    write_starter(file)
    next_step = "" if file.suffix.lower() == ".json" else f' Fill it in, then run: zonetrace classify "{file}"'
    tell(f"Wrote {file}.{next_step}")
