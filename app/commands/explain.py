"""zonetrace explain"""

import sys
from enum import StrEnum
from typing import Annotated

import typer

from ..audit.opening import open_classification
from ..kb.problems import Problem, StudyError
from ..reports.as_json import FORMAT
from ..reports.graph_text import dot_lines, mermaid_lines
from ..reports.margins import margin_lines
from ..reports.plain_text import one_line
from ..reports.schedule import heading_lines
from ..reports.tree import tree_lines
from . import EngineOption, JsonOption, StandardOption, StudyArgument, finish, print_json, print_lines


class Form(StrEnum):
    tree = "tree"
    json = "json"
    dot = "dot"
    mermaid = "mermaid"


def command(
    study: StudyArgument,
    id: Annotated[str, typer.Argument(metavar="ID", help="A source, opening, location or item.")],
    standard: StandardOption = None,
    engine: EngineOption = "numpy",
    facts: Annotated[list[str] | None, typer.Option("--fact", help="Explain this instead of zone and extent.")] = None,
    depth: Annotated[int | None, typer.Option(min=0, help="Show only this many levels of the tree.")] = None,
    margins: Annotated[
        bool, typer.Option("--margins", help="Also find the nearest inputs at which the zone changes.")
    ] = False,
    form: Annotated[Form, typer.Option("--format", help="How to print it.")] = Form.tree,
    json: JsonOption = False,
) -> None:
    """Show why a source got its zone, from the conclusion down to the inputs."""
    as_json = json or form == Form.json
    if margins and not as_json and form != Form.tree:
        raise StudyError([Problem("--margins", f"cannot be drawn as {form}", "Use --format tree or json.")])
    classification = open_classification(study, standard, engine)
    explanation = classification.explanation(id, facts)
    found = classification.margins(id) if margins else None
    if classification.doubt:
        print(one_line(classification.doubt), file=sys.stderr)
    if as_json:
        more = {"margins": found.to_dict()} if found else {}
        print_json({"format": FORMAT, "standard": classification.standard, **explanation.to_dict(), **more})
    elif form == Form.tree:
        below = ["", *margin_lines(found)] if found else []
        print_lines([*heading_lines(classification.result), *tree_lines(explanation, depth), *below])
    else:
        print_lines((dot_lines if form == Form.dot else mermaid_lines)(explanation.graph()))
    finish(not explanation.missing and not classification.doubt)
