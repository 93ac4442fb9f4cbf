"""zonetrace init: writes a study to start from."""

from pathlib import Path

import click

from ..files import Force
from ..starters import write_starter
from . import PATH, force_option, tell


@click.command(short_help="Write a study to start from.")
@click.argument("file", type=PATH)
@force_option
def command(file: Path, force: Force) -> None:
    """Write a working study to start from (FILE.yaml or FILE.xlsx), or the schema for editors (FILE.schema.json)."""
    write_starter(file, force=force)
    next_step = "" if file.suffix.lower() == ".json" else f' Fill it in, then run: zonetrace classify "{file}"'
    tell(f"Wrote {file}.{next_step}")
