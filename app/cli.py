"""The `zonetrace` command."""

import importlib
import io
import os
import pkgutil
import sys
from typing import Annotated

import typer

from . import commands
from .engine.defects import PackError
from .kb.problems import StudyError
from .kb.progress import watched_by
from .progress import ProgressBar
from .reports.plain_text import one_line

REFUSED = 2


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"zonetrace {version('zonetrace')}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Classify hazardous areas, and trace every zone to its clause.

    Exit 0: done. 1: done, but something is undetermined or a check disagrees. 2: refused.
    """


def build_app(arguments: list[str]) -> typer.Typer:
    """Each module of `commands` is one command. Only the one that is asked for is imported."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_options)
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in [name for name in names if [name] == arguments[:1]] or names:
        command = importlib.import_module(f"{commands.__name__}.{name}").command
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def main(arguments: list[str] | None = None) -> None:
    arguments = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A console or pipe on Windows may not have every character of a user's tags.
            stream.reconfigure(errors="backslashreplace")
    try:
        with watched_by(ProgressBar(sys.stderr)):
            build_app(arguments)(arguments, prog_name="zonetrace")
    except (StudyError, PackError) as error:
        print("\n".join(one_line(line) for line in str(error).split("\n")), file=sys.stderr)
        sys.exit(REFUSED)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
