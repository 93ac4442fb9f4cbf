"""The folder in which the commands keep what is theirs: compiled packs, and the workbench's unsaved work."""

import os
from contextvars import ContextVar
from pathlib import Path

keeping_packs_in: ContextVar[Path | None] = ContextVar("keeping_packs_in", default=None)
"""Set by the command line alone, so that a program which imports zonetrace has no file written unasked."""


def home_folder() -> Path:
    import click

    return Path(os.environ.get("ZONETRACE_HOME") or click.get_app_dir("zonetrace"))
