"""The `zonetrace` command."""

import glob
import importlib
import io
import pkgutil
import sys
from pathlib import Path

import click

from zonetrace.engine.language.defects import PackError
from zonetrace.kb.problems import StudyError
from zonetrace.reports.text.layout import one_line

from .. import commands
from .progress import ProgressBar, showing

_EXIT_REFUSED = 2
_IS_WINDOWS = sys.platform == "win32"


def command_names() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(commands.__path__) if module.name not in ("cli", "progress")]


class _Commands(click.Group):
    """Each command is the module of the same name in this folder. Only the requested command is imported."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return command_names()

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(f".{cmd_name}", __package__).command
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120})
@click.version_option(package_name="zonetrace", message="%(prog)s %(version)s")
def _zonetrace() -> None:
    """Classify hazardous areas, and trace every zone to its clause.

    A STUDY is YAML, a workbook, a CSV file or a folder of them.

    Exit 0: done. 1: done, but something is undetermined or a check disagrees. 2: refused.
    """


def _with_wildcards_expanded(arguments: list[str]) -> list[str]:
    """Windows leaves wildcards to the program. Only * and ? count, because brackets may be part of a name."""
    expanded = []
    for argument in arguments:
        name = str(Path(argument).expanduser()) if argument.startswith(("~/", "~\\")) else argument
        # Path.glob takes no pattern that starts with a drive.
        found = glob.glob(name.replace("[", "[[]"), recursive=True) if set(name) & set("*?") else []  # noqa: PTH207
        expanded += sorted(found) or [name]
    return expanded


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a pipe or a file a legacy code page, and a terminal may lack characters of a user's tags.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    if arguments is None and _IS_WINDOWS:
        arguments = _with_wildcards_expanded(sys.argv[1:])
    try:
        with showing(ProgressBar(sys.stderr, delay=1)):
            _zonetrace(arguments, prog_name="zonetrace", windows_expand_args=False)
    except (StudyError, PackError) as error:
        print("\n".join(one_line(line) for line in str(error).split("\n")), file=sys.stderr)
        sys.exit(_EXIT_REFUSED)
