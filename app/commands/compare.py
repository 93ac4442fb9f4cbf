"""zonetrace compare: sets a study's zones under several standards side by side."""

import sys
from collections.abc import Iterator, Mapping
from json import JSONEncoder
from pathlib import Path
from typing import Any

import click

from ..changes.comparison import compare
from ..loading import load_study
from ..reporting import write_comparison
from ..reports.text.comparison import comparison_lines
from . import (
    document_option,
    engine_option,
    finish,
    force_option,
    json_option,
    print_json,
    print_lines,
    study_argument,
    wrote,
)


@click.command(short_help="Hold several standards against each other.")
@study_argument
@click.option("--standards", metavar="PACK,PACK", help="These packs, instead of all.")
@click.option("--full", is_flag=True, help="Tell every disagreement, however long that is.")
@engine_option
@document_option
@force_option
@json_option
def command(study: Path, standards: str | None, full: bool, engine: str, output: Path | None, json: bool) -> None:
    """Classify a study under several standards, and find by trial why they differ."""
    names = None if standards is None else [name.strip() for name in standards.split(",") if name.strip()]
    comparison = compare(load_study(study, names or ()), names, engine)
    if output:
        wrote(output, write_comparison(comparison.to_dict(), output, comparison.study.files, comparison.study.header))
    if not json:
        print_lines(comparison_lines(comparison.view(), full))
    elif sys.stdout.isatty():
        print_json(comparison.to_dict())
    else:
        sys.stdout.writelines(_json_pieces(comparison.view()))
    finish(comparison.is_settled and comparison.study.is_whole)


def _json_pieces(data: Mapping[str, Any]) -> Iterator[str]:
    """One row or disagreement at a time, as all of a large study's would not fit in memory."""
    encode = JSONEncoder(allow_nan=False).encode
    for number, (key, value) in enumerate(data.items()):
        yield f"{', ' if number else '{'}{encode(key)}: "
        if isinstance(value, Mapping):
            yield "{"
            yield from (f"{', ' * bool(at)}{encode(name)}: {encode(it)}" for at, (name, it) in enumerate(value.items()))
            yield "}"
        elif isinstance(value, Iterator):
            yield "["
            yield from (", " * bool(at) + encode(it) for at, it in enumerate(value))
            yield "]"
        else:
            yield encode(value)
    yield "}\n"
