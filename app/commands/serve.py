"""zonetrace serve: opens the workbench in the browser."""

import os
from contextlib import suppress
from pathlib import Path

import click

from zonetrace.kb.problems import refusal

from . import PATH, tell
from .progress import end_progress


@click.command(short_help="Open the workbench in the browser.")
@click.argument("study", type=PATH, required=False)
@click.option("--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="This port, instead of a free one.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def command(study: Path | None, port: int, no_browser: bool) -> None:
    """Open the workbench in the browser, to edit a study, see its zones on the plan and download its reports."""
    from ..workbench.store import Store
    from ..workbench.workspace import Workspace

    folder = Path(os.environ.get("ZONETRACE_HOME") or click.get_app_dir("zonetrace"))
    try:
        workspace = Workspace(Store(folder), Path.cwd())
    except OSError as error:
        what = f"cannot hold unsaved work: {error.strerror}"
        raise refusal(folder, what, "Set ZONETRACE_HOME to a folder that you may write in.") from None
    if study:
        workspace.open(study)

    from ..workbench.server import serve

    def tell_address(address: str) -> None:
        end_progress()
        print(address, flush=True)
        tell("The workbench is at that address, on this computer only. Ctrl+C stops it.")

    with suppress(KeyboardInterrupt):
        serve(workspace, port, not no_browser, tell_address)
