"""zonetrace rules"""

from collections.abc import Callable, Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer

from ..authoring.checking import check_pack, passes
from ..authoring.describing import comparison, description, summary
from ..authoring.layers import open_layer
from ..authoring.scaffold import new_overlay
from ..authoring.testing import try_pack
from ..engines import matcher_for
from ..packs import open_pack, pack_ids
from ..reports.as_json import FORMAT
from ..reports.pack_text import chosen_lines, list_lines, pack_lines
from ..reports.pack_verdicts import check_lines, comparison_lines, trial_lines
from ..reports.plain_text import one_line
from . import EngineOption, JsonOption, finish, print_json, print_lines

command = typer.Typer(
    help="Read, write, check, test and compare rule packs.", no_args_is_help=True, rich_markup_mode=None
)

PackArgument = Annotated[str, typer.Argument(metavar="PACK", help="A pack's id or folder.")]


def _print(data: dict[str, Any], lines: Callable[[Any], Iterable[str]], json: bool) -> None:
    if json:
        print_json({"format": FORMAT, **data})
    else:
        print_lines(lines(data))


@command.command("list")
def list_packs(json: JsonOption = False) -> None:
    """List the packs that come with zonetrace."""
    _print({"packs": [summary(open_pack(name)) for name in pack_ids()]}, lambda it: list_lines(it["packs"]), json)


@command.command()
def show(
    pack: PackArgument,
    wanted: Annotated[
        str | None, typer.Argument(metavar="[RULE|CLAUSE]", help="Only this rule, or the rules of a clause or a fact.")
    ] = None,
    json: JsonOption = False,
) -> None:
    """Print a pack's scope and its rules, as tables and formulas."""
    _print(description(open_pack(pack), wanted), chosen_lines if wanted else pack_lines, json)


@command.command()
def new(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="A new or empty folder.")],
    extends: Annotated[str, typer.Option("--extends", metavar="PACK", help="The pack to build on: an id or a folder.")],
    json: JsonOption = False,
) -> None:
    """Start an overlay, with one sample rule and its test."""
    files = [str(file) for file in new_overlay(folder, extends)]
    data = {"folder": str(folder), "extends": extends, "files": files}
    _print(data, lambda _: (one_line(f"Wrote {file}") for file in files), json)


@command.command()
def check(pack: PackArgument, json: JsonOption = False) -> None:
    """Find mistakes in a pack: names, units, citations, and gaps and overlaps in its tables."""
    remarks = check_pack(pack)
    _print({"pack": pack, "passed": passes(remarks), "problems": [asdict(it) for it in remarks]}, check_lines, json)
    finish(passes(remarks))


@command.command()
def test(pack: PackArgument, engine: EngineOption = "numpy", json: JsonOption = False) -> None:
    """Run a pack's examples, and name the rules and table rows that none reaches."""
    trial = try_pack(open_layer(pack), matcher_for(engine))
    _print(trial.to_dict(), trial_lines, json)
    finish(trial.passed)


@command.command()
def diff(before: PackArgument, after: PackArgument, json: JsonOption = False) -> None:
    """Show which clause, threshold, formula or table cell differs between two packs."""
    _print(comparison(open_pack(before), open_pack(after)), comparison_lines, json)
