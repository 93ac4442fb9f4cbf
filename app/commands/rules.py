"""zonetrace rules: lists, shows, checks, tests and starts rule packs."""

from collections.abc import Callable, Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from zonetrace.reports.as_json import FORMAT
from zonetrace.reports.text.layout import one_line
from zonetrace.reports.text.pack_verdicts import check_lines, diff_lines, examination_lines
from zonetrace.reports.text.packs import chosen_lines, list_lines, pack_lines

from ..authoring.checking import check_pack, passes
from ..authoring.describing import description, summary
from ..authoring.diffing import pack_diff
from ..authoring.layers import open_layer
from ..authoring.scaffold import new_overlay
from ..authoring.testing import run_pack_tests
from ..classifying.engines import matcher_for
from ..files import Force
from ..packs import open_pack, pack_ids
from . import PATH, engine_option, finish, force_option, json_option, print_json, print_lines


@click.group()
def command() -> None:
    """Read, write, check, test and compare rule packs. PACK is an id or a folder."""


def _print(data: dict[str, Any], lines: Callable[[Any], Iterable[str]], json: bool) -> None:
    if json:
        print_json({"format": FORMAT, **data})
    else:
        print_lines(lines(data))


@command.command("list")
@json_option
def list_packs(json: bool) -> None:
    """List the packs that come with zonetrace."""
    _print({"packs": [summary(open_pack(name)) for name in pack_ids()]}, lambda data: list_lines(data["packs"]), json)


@command.command()
@click.argument("pack")
@click.argument("wanted", required=False, metavar="[RULE|CLAUSE]")
@json_option
def show(pack: str, wanted: str | None, json: bool) -> None:
    """Print a pack's scope and rules as tables and formulas; or only one rule, or those of a clause or a fact."""
    _print(description(open_pack(pack), wanted), chosen_lines if wanted else pack_lines, json)


@command.command()
@click.argument("folder", type=PATH)
@click.option("--extends", required=True, metavar="PACK", help="The pack to build on.")
@force_option
@json_option
def new(folder: Path, extends: str, force: Force, json: bool) -> None:
    """Start an overlay, with one sample rule and its test."""
    files = [str(file) for file in new_overlay(folder, extends, force=force)]
    data = {"folder": str(folder), "extends": extends, "files": files}
    _print(data, lambda _: (one_line(f"Wrote {file}") for file in files), json)


@command.command()
@click.argument("pack")
@json_option
def check(pack: str, json: bool) -> None:
    """Find mistakes in a pack: names, units, citations, and gaps and overlaps in its tables."""
    remarks = check_pack(pack)
    _print({"pack": pack, "passed": passes(remarks), "problems": list(map(asdict, remarks))}, check_lines, json)
    finish(passes(remarks))


@command.command()
@click.argument("pack")
@engine_option
@json_option
def test(pack: str, engine: str, json: bool) -> None:
    """Run a pack's examples, and name the rules and table rows that none reaches."""
    examination = run_pack_tests(open_layer(pack), matcher_for(engine))
    _print(examination.to_dict(), examination_lines, json)
    finish(examination.passed)


@command.command()
@click.argument("before")
@click.argument("after")
@json_option
def diff(before: str, after: str, json: bool) -> None:
    """Show which clause, threshold, formula or table cell differs between two packs."""
    _print(pack_diff(open_pack(before), open_pack(after)), diff_lines, json)
