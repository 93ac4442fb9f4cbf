"""Checks what a worked example expects against what a pack gives."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from zonetrace.engine.language.defects import Defect, PackError, nearest
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.pack_files import line_of
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Status
from zonetrace.kb.problems import BadValue
from zonetrace.kb.study.fields import Field
from zonetrace.kb.units import to_si

from ..classification import Classification
from ..packs import domain

_EXPECTATION_KEYS = ("is", "printed", "note")
_BOUNDS = ("min", "max", "above", "not", "whole")
_EXACT = 1e-9
_NEARLY_THE_SAME = 0.85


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
    """What was chosen to make this value agree with the printed one."""


def malformed(file: Path, line: int, message: str) -> PackError:
    return PackError([Defect("malformed", str(file), line, "", message)])


def _mapping(example: Example, node: Any, line: int) -> dict[str, Any]:
    if not isinstance(node, dict):
        message = "write it as 'expect: {sources: {ID: {fact: value}}}' or 'findings: {ID: [code]}'."
        raise malformed(example.file, line, message)
    return node


def value_checks(example: Example, classification: Classification) -> Iterator[Check]:
    kinds = {subject.get("section", f"{kind}s"): kind for kind, subject in domain().subjects.items()}
    line, evaluation = line_of(example.data, "expect"), classification.evaluation
    for section, subjects in _mapping(example, example.data.get("expect", {}), line).items():
        for subject, facts in _mapping(example, subjects, line).items():
            for name, wanted in _mapping(example, facts, line).items():
                key, at = Key(kinds.get(section, section), name), line_of(facts, name)
                if key not in classification.pack.facts or subject not in evaluation.subjects[key.kind].row_of:
                    raise malformed(example.file, at, f"the study has no {section}/{subject}/{name} to check.")
                written = wanted if isinstance(wanted, dict) else {"is": wanted}
                if "is" not in written or written.keys() - _EXPECTATION_KEYS:
                    raise malformed(example.file, at, "write a value, or {is: ..., printed: ..., note: ...}.")
                try:
                    yield value_check(evaluation, key, subject, written, at)
                except BadValue as error:
                    raise malformed(example.file, at, f"{name}: {error.what}. {error.fix}") from None


def value_check(evaluation: Evaluation, key: Key, subject: str, written: dict[str, Any], line: int) -> Check:
    fact = evaluation.pack.facts[key]
    row, expected = evaluation.subjects[key.kind].row_of[subject], str(written["is"])
    value, status = float(evaluation.column(key).values[row]), evaluation.column(key).status[row]
    if expected in ("n/a", "unknown", fact.unknown_as):
        passed = status == (Status.NOT_APPLICABLE if expected == "n/a" else Status.UNKNOWN)
    else:
        declaration = evaluation.pack.declarations[key.kind][key.name]
        # An expected value need not keep to the bounds of an input.
        unbounded = {name: setting for name, setting in declaration.items() if name not in _BOUNDS}
        text, _, tolerance = expected.partition("+-")
        number = Field(key.name, unbounded).parse(text.strip())
        passed = abs(value - number) <= abs(number) * (to_si(tolerance) if tolerance else _EXACT)
    got = evaluation.shown(key, row)
    number_got = value if fact.type.sort == "number" and status > Status.UNKNOWN else None
    printed, note = str(written.get("printed", "")), str(written.get("note", ""))
    return Check(key.kind, subject, key.name, expected, got, bool(passed), line, number_got, printed, note)


def finding_checks(example: Example, classification: Classification) -> Iterator[Check]:
    for key, wanted in (("findings", True), ("no_findings", False)):
        line = line_of(example.data, key)
        for subject, codes in _mapping(example, example.data.get(key, {}), line).items():
            if not any(subject in subjects.row_of for subjects in classification.evaluation.subjects.values()):
                raise malformed(example.file, line, f"the study has nothing called '{subject}'.")
            raised = {finding.code for finding in classification.result.findings if finding.subject == subject}
            for code in map(str, codes if isinstance(codes, list) else [codes]):
                if not wanted and code not in raised:
                    _refuse_misspelt(example, line, code, classification.pack)
                expected, got = ("raised" if is_raised else "not raised" for is_raised in (wanted, code in raised))
                yield Check("finding", subject, code, expected, got, got == expected, line)


def _refuse_misspelt(example: Example, line: int, code: str, pack: Pack) -> None:
    """A misspelt code would always pass. A code unlike all of the pack's is allowed, as the program may raise it."""
    codes = [finding.id for finding in pack.findings]
    if code not in codes and (meant := nearest(code, codes, _NEARLY_THE_SAME)):
        raise malformed(example.file, line, f"{pack.id} has no finding '{code}'.{meant}")
