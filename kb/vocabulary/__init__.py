"""The one vocabulary of subjects and facts, merged from the YAML files beside this module."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ..yaml_files import read_yaml

Declarations = dict[str, dict[str, dict[str, Any]]]
"""Kind of subject, then name of fact, then what the vocabulary or a pack says of it."""


class Vocabulary(NamedTuple):
    subjects: dict[str, dict[str, Any]]
    implied: dict[str, dict[str, Any]]
    """The kinds of subject that follow from the layout of a site."""
    groups: dict[str, list[str]]
    """Names for several kinds of subject at once."""
    scales: dict[str, list[str]]
    """Named lists of choices. These are not the scales of outcomes, but records hold them under this name."""
    facts: Declarations

    def section(self, kind: str) -> str:
        return str(self.subjects[kind]["section"])

    def references(self, kind: str) -> dict[str, str]:
        return dict(self.subjects[kind].get("refers", {}))


@cache
def vocabulary() -> Vocabulary:
    files = [read_yaml(path) for path in sorted(Path(__file__).parent.glob("*.yaml"))]
    subjects, implied, groups, scales, written = (
        {name: entry for file in files for name, entry in file.get(part, {}).items()}
        for part in ("subjects", "implied", "groups", "scales", "facts")
    )
    facts: Declarations = {kind: {} for kind in (*subjects, *implied)}
    for path, declaration in written.items():
        owner, name = path.split(".")
        choices = declaration.get("choices")
        for kind in groups.get(owner, [owner]):
            facts[kind][name] = {**declaration, "choices": scales[choices]} if isinstance(choices, str) else declaration
    return Vocabulary(subjects, implied, groups, scales, facts)
