"""Reads and runs the worked examples that a pack carries in its `examples` folder."""

from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from zonetrace.engine.language.defects import nearest
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.pack_files import line_of
from zonetrace.engine.running.matchers import Matcher
from zonetrace.kb.reading.yaml_study import draft_from_data
from zonetrace.kb.study.build import build_study

from ..classification import Classification
from ..packs import domain
from .expectations import Check, Example, checks_of, malformed

_KEYS = ("name", "source", "study", "expect", "findings", "no_findings", "published", "not_printed", "fitted")
_PUBLISHED_AS = ("calculation", "table")
_NO_VALUE = ("n/a", "unknown", "undetermined")


@dataclass(frozen=True)
class Outcome:
    example: Example
    classification: Classification
    checks: list[Check]

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if not check.passed]


def read_examples(folder: Path) -> list[Example]:
    examples = []
    for file in sorted(
        (it for it in (folder / "examples").glob("*") if it.suffix.lower() in (".yaml", ".yml")), key=lambda it: it.name
    ):
        data = domain().read_yaml(file)
        listed = data.get("examples") if isinstance(data, dict) else None
        if not isinstance(listed, list):
            raise malformed(file, 1, "list the examples under 'examples:'.")
        for it in listed:
            is_whole = isinstance(it, dict) and {"name", "source", "study"} <= it.keys()
            if not (is_whole and any(it.get(key) for key in ("expect", "findings", "no_findings"))):
                raise malformed(file, line_of(it), "an example has 'name', 'source', 'study' and something to expect.")
            for key in it.keys() - _KEYS:
                raise malformed(file, line_of(it, key), f"unknown key '{key}'.{nearest(key, _KEYS)}")
            _check_marks(file, it)
            examples.append(Example(str(it["name"]), str(it["source"]), it, file))
    return examples


def _check_marks(file: Path, data: Any) -> None:
    if data.keys() & {"published", "not_printed", "fitted"} and data.get("published") not in _PUBLISHED_AS:
        message = "say what the document prints, as 'published: calculation' or 'published: table'."
        raise malformed(file, line_of(data, "published"), message)
    left_out, fitted = data.get("not_printed", []), data.get("fitted", {})
    if not (isinstance(left_out, list) and all(isinstance(it, str) for it in left_out)):
        raise malformed(file, line_of(data, "not_printed"), "write it as 'not_printed: [fact, ID/fact]'.")
    if not (isinstance(fitted, dict) and all(it and isinstance(it, str) for it in fitted.values())):
        raise malformed(file, line_of(data, "fitted"), "write it as 'fitted: {ID/fact: what was chosen}'.")


def run_example(example: Example, pack: Pack, matcher: Matcher) -> Outcome:
    draft = draft_from_data(example.data["study"], str(example.file))
    declarations: Any = pack.declarations
    classification = Classification(build_study(draft, lambda: [declarations]), pack, matcher)
    return Outcome(example, classification, _marked(example, list(checks_of(example, classification))))


def _marked(example: Example, checks: list[Check]) -> list[Check]:
    """The checks, each with whether the document prints its value and whether its agreement was fitted."""
    if "published" not in example.data:
        return checks

    def named(key: str) -> dict[Check, str]:
        found = {}
        for name in example.data.get(key, ()):
            pattern = str(name) if "/" in str(name) else f"*/{name}"
            matches = {it: name for it in checks if fnmatchcase(f"{it.subject}/{it.fact}", pattern)}
            if not matches:
                message = f"'{name}' under '{key}' names nothing that the example expects. Write 'fact' or 'ID/fact'."
                raise malformed(example.file, line_of(example.data, key), message)
            found.update(matches)
        return found

    left_out, fitted = named("not_printed"), named("fitted")
    return [
        replace(
            it,
            is_published=it.kind != "finding" and it not in left_out and (it.printed or it.expected) not in _NO_VALUE,
            fitted=example.data["fitted"][fitted[it]] if it in fitted else "",
        )
        for it in checks
    ]
