"""Reads and runs the worked examples that a pack carries in its `examples` folder."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from ..classification import Classification
from ..engine.language.defects import Defect, PackError, nearest
from ..engine.language.pack import Pack
from ..engine.language.pack_files import line_of
from ..engine.language.schema import Key
from ..engine.running.evaluation import Status
from ..engine.running.matchers import Matcher
from ..kb.problems import BadValue
from ..kb.reading.yaml_study import draft_from_data
from ..kb.study.build import build_study
from ..kb.study.fields import Field
from ..kb.units import to_si
from ..packs import domain

_KEYS = ("name", "source", "study", "expect", "findings", "no_findings", "published", "not_printed", "fitted")
_PUBLISHED_AS = ("calculation", "table")
_NO_VALUE = ("n/a", "unknown", "undetermined")
_EXPECTATION_KEYS = ("is", "printed", "note")
_EXACT = 1e-9


@dataclass(frozen=True)
class Example:
    name: str
    source: str
    """Where the expected values come from."""
    data: Any
    file: Path


@dataclass(frozen=True)
class Check:
    """One expected value, or finding, beside what the pack gave."""

    kind: str
    subject: str
    fact: str
    expected: str
    got: str
    passed: bool
    line: int
    value: float | None = None
    """What the pack gave, in SI, if it is a number."""
    printed: str = ""
    """What the document prints, where that is not what is expected."""
    note: str = ""
    is_published: bool = False
    """The example's document prints a value for this fact."""
    fitted: str = ""
    """What was chosen so that this value would agree with the print."""


@dataclass(frozen=True)
class Outcome:
    example: Example
    classification: Classification
    checks: list[Check]

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if not check.passed]


def _malformed(file: Path, line: int, message: str) -> PackError:
    return PackError([Defect("malformed", str(file), line, "", message)])


def read_examples(folder: Path) -> list[Example]:
    examples = []
    for file in sorted(
        (it for it in (folder / "examples").glob("*") if it.suffix.lower() in (".yaml", ".yml")), key=lambda it: it.name
    ):
        data = domain().read_yaml(file)
        listed = data.get("examples") if isinstance(data, dict) else None
        if not isinstance(listed, list):
            raise _malformed(file, 1, "list the examples under 'examples:'.")
        for it in listed:
            is_whole = isinstance(it, dict) and {"name", "source", "study"} <= it.keys()
            if not (is_whole and any(it.get(key) for key in ("expect", "findings", "no_findings"))):
                raise _malformed(file, line_of(it), "an example has 'name', 'source', 'study' and something to expect.")
            for key in it.keys() - _KEYS:
                raise _malformed(file, line_of(it, key), f"unknown key '{key}'.{nearest(key, _KEYS)}")
            _check_marks(file, it)
            examples.append(Example(str(it["name"]), str(it["source"]), it, file))
    return examples


def _check_marks(file: Path, data: Any) -> None:
    if data.keys() & {"published", "not_printed", "fitted"} and data.get("published") not in _PUBLISHED_AS:
        message = "say what the document prints, as 'published: calculation' or 'published: table'."
        raise _malformed(file, line_of(data, "published"), message)
    left_out, fitted = data.get("not_printed", []), data.get("fitted", {})
    if not (isinstance(left_out, list) and all(isinstance(it, str) for it in left_out)):
        raise _malformed(file, line_of(data, "not_printed"), "write it as 'not_printed: [fact, ID/fact]'.")
    if not (isinstance(fitted, dict) and all(it and isinstance(it, str) for it in fitted.values())):
        raise _malformed(file, line_of(data, "fitted"), "write it as 'fitted: {ID/fact: what was chosen}'.")


def run_example(example: Example, pack: Pack, matcher: Matcher) -> Outcome:
    draft = draft_from_data(example.data["study"], str(example.file))
    declarations: Any = pack.declarations
    classification = Classification(build_study(draft, lambda: [declarations]), pack, matcher)
    return Outcome(example, classification, _marked(example, list(checks_of(example, classification))))


def checks_of(example: Example, classification: Classification) -> Iterator[Check]:
    """Values come first, as findings take far longer to work out."""
    yield from _values(example, classification)
    yield from _findings(example, classification)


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
                raise _malformed(example.file, line_of(example.data, key), message)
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


def _mapping(example: Example, node: Any, line: int) -> dict[str, Any]:
    if not isinstance(node, dict):
        raise _malformed(
            example.file, line, "write it as 'expect: {sources: {ID: {fact: value}}}' or 'findings: {ID: [code]}'."
        )
    return node


def _values(example: Example, classification: Classification) -> Iterator[Check]:
    kinds = {subject.get("section", f"{kind}s"): kind for kind, subject in domain().subjects.items()}
    line = line_of(example.data, "expect")
    for section, subjects in _mapping(example, example.data.get("expect", {}), line).items():
        for subject, facts in _mapping(example, subjects, line).items():
            for name, wanted in _mapping(example, facts, line).items():
                key, at = Key(kinds.get(section, section), name), line_of(facts, name)
                if (
                    key not in classification.pack.facts
                    or subject not in classification.evaluation.subjects[key.kind].row_of
                ):
                    raise _malformed(example.file, at, f"the study has no {section}/{subject}/{name} to check.")
                written = wanted if isinstance(wanted, dict) else {"is": wanted}
                if "is" not in written or written.keys() - _EXPECTATION_KEYS:
                    raise _malformed(example.file, at, "write a value, or {is: ..., printed: ..., note: ...}.")
                try:
                    yield _checked(classification, key, subject, written, at)
                except BadValue as error:
                    raise _malformed(example.file, at, f"{name}: {error.what}. {error.fix}") from None


def _checked(classification: Classification, key: Key, subject: str, written: dict[str, Any], line: int) -> Check:
    evaluation, fact = classification.evaluation, classification.pack.facts[key]
    row, expected = evaluation.subjects[key.kind].row_of[subject], str(written["is"])
    value, status = float(evaluation.column(key).values[row]), evaluation.column(key).status[row]
    if expected in ("n/a", "unknown", fact.unknown_as):
        passed = status == (Status.NOT_APPLICABLE if expected == "n/a" else Status.UNKNOWN)
    else:
        declaration = classification.pack.declarations[key.kind][key.name]
        # An expected value need not keep to the bounds of an input.
        unbounded = {
            name: it for name, it in declaration.items() if name not in ("min", "max", "above", "not", "whole")
        }
        text, _, tolerance = expected.partition("+-")
        number = Field(key.name, unbounded).parse(text.strip())
        passed = abs(value - number) <= abs(number) * (to_si(tolerance) if tolerance else _EXACT)
    number_got = value if fact.type.sort == "number" and status > Status.UNKNOWN else None
    printed, note = str(written.get("printed", "")), str(written.get("note", ""))
    return Check(
        key.kind, subject, key.name, expected, evaluation.shown(key, row), bool(passed), line, number_got, printed, note
    )


def _findings(example: Example, classification: Classification) -> Iterator[Check]:
    for key, wanted in (("findings", True), ("no_findings", False)):
        line = line_of(example.data, key)
        for subject, codes in _mapping(example, example.data.get(key, {}), line).items():
            if not any(subject in subjects.row_of for subjects in classification.evaluation.subjects.values()):
                raise _malformed(example.file, line, f"the study has nothing called '{subject}'.")
            raised = {finding.code for finding in classification.result.findings if finding.subject == subject}
            for code in map(str, codes if isinstance(codes, list) else [codes]):
                words = {True: "raised", False: "not raised"}
                yield Check(
                    "finding", subject, code, words[wanted], words[code in raised], (code in raised) == wanted, line
                )
