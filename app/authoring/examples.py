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
from .expectations import Check, Example, finding_checks, malformed, value_checks

_KEYS = ("name", "source", "study", "expect", "findings", "no_findings", "published", "not_printed", "fitted")
_PUBLISHED_AS = ("calculation", "table")
_NO_VALUE = ("n/a", "unknown", "undetermined")


@dataclass(frozen=True)
class ExampleResult:
    example: Example
    classification: Classification
    checks: list[Check]

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if not check.passed]


def read_examples(folder: Path) -> list[Example]:
    examples = []
    files = (file for file in (folder / "examples").glob("*") if file.suffix.lower() in (".yaml", ".yml"))
    for file in sorted(files, key=lambda file: file.name):
        data = domain().read_yaml(file)
        listed = data.get("examples") if isinstance(data, dict) else None
        if not isinstance(listed, list):
            raise malformed(file, 1, "list the examples under 'examples:'.")
        for entry in listed:
            is_whole = isinstance(entry, dict) and {"name", "source", "study"} <= entry.keys()
            if not (is_whole and any(entry.get(key) for key in ("expect", "findings", "no_findings"))):
                message = "an example has 'name', 'source', 'study' and something to expect."
                raise malformed(file, line_of(entry), message)
            for key in entry.keys() - _KEYS:
                raise malformed(file, line_of(entry, key), f"unknown key '{key}'.{nearest(key, _KEYS)}")
            _check_marks(file, entry)
            examples.append(Example(str(entry["name"]), str(entry["source"]), entry, file))
    return examples


def _check_marks(file: Path, data: Any) -> None:
    if data.keys() & {"published", "not_printed", "fitted"} and data.get("published") not in _PUBLISHED_AS:
        message = "say what the document prints, as 'published: calculation' or 'published: table'."
        raise malformed(file, line_of(data, "published"), message)
    left_out, fitted = data.get("not_printed", []), data.get("fitted", {})
    if not (isinstance(left_out, list) and all(isinstance(name, str) for name in left_out)):
        raise malformed(file, line_of(data, "not_printed"), "write it as 'not_printed: [fact, ID/fact]'.")
    if not (isinstance(fitted, dict) and all(reason and isinstance(reason, str) for reason in fitted.values())):
        raise malformed(file, line_of(data, "fitted"), "write it as 'fitted: {ID/fact: what was chosen}'.")


def run_example(example: Example, pack: Pack, matcher: Matcher) -> ExampleResult:
    draft = draft_from_data(example.data["study"], str(example.file))
    declarations: Any = pack.declarations
    classification = Classification(build_study(draft, lambda: [declarations]), pack, matcher)
    checks = [*value_checks(example, classification), *finding_checks(example, classification)]
    return ExampleResult(example, classification, _marked(example, checks))


def _marked(example: Example, checks: list[Check]) -> list[Check]:
    """Marks each check with whether the document prints its value, and whether its agreement was fitted."""
    if "published" not in example.data:
        return checks

    def named(key: str) -> dict[Check, str]:
        found = {}
        for name in example.data.get(key, ()):
            pattern = str(name) if "/" in str(name) else f"*/{name}"
            matches = {check: name for check in checks if fnmatchcase(f"{check.subject}/{check.fact}", pattern)}
            if not matches:
                message = f"'{name}' under '{key}' names nothing that the example expects. Write 'fact' or 'ID/fact'."
                raise malformed(example.file, line_of(example.data, key), message)
            found.update(matches)
        return found

    left_out, fitted, marked = named("not_printed"), named("fitted"), []
    for check in checks:
        has_value = check.kind != "finding" and (check.printed or check.expected) not in _NO_VALUE
        chosen = example.data["fitted"][fitted[check]] if check in fitted else ""
        marked.append(replace(check, is_published=has_value and check not in left_out, fitted=chosen))
    return marked
