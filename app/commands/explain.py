"""zonetrace explain"""

from enum import StrEnum
from typing import Annotated

import typer

from ..audit.opening import open_classification
from ..reports.as_json import FORMAT
from ..reports.graph_text import dot_lines, mermaid_lines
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
    form: Annotated[Form, typer.Option("--format", help="How to print it.")] = Form.tree,
    json: JsonOption = False,
) -> None:
    """Show why a source got its zone, from the conclusion down to the inputs."""
    classification = open_classification(study, standard, engine)
    explanation = classification.explanation(id, facts)
    if json or form == Form.json:
        print_json({"format": FORMAT, "standard": classification.standard, **explanation.to_dict()})
    elif form == Form.tree:
        print_lines([*heading_lines(classification.result), *tree_lines(explanation, depth)])
    else:
        print_lines((dot_lines if form == Form.dot else mermaid_lines)(explanation.graph()))
    finish(not explanation.missing)
