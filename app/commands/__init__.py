"""What the commands share. Each command is a module that exports its function or group as `command`."""

import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

import click

from zonetrace.reports.text.layout import one_line

from ..files import Force
from ..formats import DOCUMENT_FORMATS
from .progress import end_progress

if TYPE_CHECKING:
    from zonetrace.reports.json_text import InBatches

# The code that opens a path reports whether the path can be read or written.
PATH = click.Path(readable=False, path_type=Path)


def _checked_document(context: click.Context, option: click.Parameter, path: Path | None) -> Path | None:
    from ..reporting import check_output

    if path:
        check_output(path)
    return path


def _force(context: click.Context, option: click.Parameter, is_forced: bool) -> Force:
    """Without --force, a user at a terminal is asked: once for each file, unless it changes after the answer."""
    if is_forced or not (sys.stdin and sys.stdin.isatty()):
        return is_forced
    answers: dict[tuple[Path, int, int], bool] = {}

    def ask(path: Path) -> bool:
        status = path.stat()
        if (state := (path, status.st_mtime_ns, status.st_size)) not in answers:
            end_progress()
            print(one_line(f"{path} exists and holds something else. Replace it? [y/N]"), end=" ", file=sys.stderr)
            sys.stderr.flush()
            answers[state] = sys.stdin.readline().strip().lower() in ("y", "yes")
        return answers[state]

    return ask


study_argument = click.argument("study", type=PATH)
standard_option = click.option("--standard", metavar="PACK", help="A pack's id or folder, instead of the study's own.")
engine_option = click.option("--engine", default="numpy", metavar="numpy|durable", help="What makes the decisions.")
json_option = click.option("--json", is_flag=True, help="Print JSON.")
force_option = click.option("--force", is_flag=True, callback=_force, help="Replace a file without asking.")
_output_option = click.option(
    "--output",
    "-o",
    type=PATH,
    metavar="FILE",
    callback=_checked_document,
    help=f"Also write it: {' '.join(DOCUMENT_FORMATS)}",
)


def document_options(command: Callable[..., None]) -> Callable[..., None]:
    """Adds --output and --force."""
    return _output_option(force_option(command))


def tell(*messages: str) -> None:
    """Prints to stderr, and skips empty messages."""
    for message in filter(None, messages):
        end_progress()
        print(one_line(message), file=sys.stderr)


def wrote(path: Path, notes: Iterable[str]) -> None:
    tell(*notes, f"Wrote {path}")


def print_lines(lines: Iterable[str]) -> None:
    # The lines are joined first, so that a refusal among them leaves no partial output.
    text = "\n".join(lines)
    end_progress()
    print(text)


def print_json(data: "InBatches") -> None:
    from zonetrace.reports.json_text import joined, json_pieces, json_text

    if sys.stdout.isatty():
        print_lines([json_text(joined(data), indented=True)])
    else:
        end_progress()
        sys.stdout.writelines(json_pieces(data))
        print()


def finish(succeeded: bool) -> NoReturn:
    sys.exit(0 if succeeded else 1)
