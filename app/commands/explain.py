"""zonetrace explain: prints the full trace from a zone to its inputs and clauses."""

from pathlib import Path

import click

from zonetrace.kb.problems import refusal
from zonetrace.reports.as_json import FORMAT
from zonetrace.reports.text.graph import dot_lines, mermaid_lines
from zonetrace.reports.text.margins import margin_lines
from zonetrace.reports.text.schedule import heading_lines
from zonetrace.reports.text.tree import tree_lines

from ..loading import open_classification
from . import engine_option, finish, json_option, print_json, print_lines, standard_option, study_argument, tell


@click.command(short_help="Show the full trace behind a zone.")
@study_argument
@click.argument("id")
@standard_option
@engine_option
@click.option("--fact", "facts", multiple=True, metavar="NAME", help="Explain this instead of zone and extent.")
@click.option("--depth", type=click.IntRange(0), help="Show only this many levels of the tree.")
@click.option("--margins", is_flag=True, help="Also find the nearest inputs at which the zone changes.")
@click.option("--format", "form", type=click.Choice(["tree", "json", "dot", "mermaid"]), default="tree")
@json_option
def command(
    study: Path,
    id: str,
    standard: str | None,
    engine: str,
    facts: tuple[str, ...],
    depth: int | None,
    margins: bool,
    form: str,
    json: bool,
) -> None:
    """Show why a source, opening, location or item got its zone, from the conclusion down to the inputs."""
    as_json = json or form == "json"
    if margins and not as_json and form != "tree":
        raise refusal("--margins", f"cannot be drawn as {form}", "Use --format tree or json.")
    classification = open_classification(study, standard, engine)
    explanation = classification.explanation(id, list(facts))
    found = classification.margins(id) if margins else None
    tell(classification.doubt, classification.stored_note)
    if as_json:
        more = {"margins": found.to_dict()} if found else {}
        print_json({"format": FORMAT, "standard": classification.standard, **explanation.to_dict(), **more})
    elif form == "tree":
        scale = classification.result.scale
        below = ["", *margin_lines(found, scale)] if found else []
        print_lines([*heading_lines(classification.result), *tree_lines(explanation, depth, scale), *below])
    else:
        print_lines((dot_lines if form == "dot" else mermaid_lines)(explanation.graph()))
    finish(not explanation.missing and not classification.doubt)
