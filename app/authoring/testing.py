"""Runs a pack's examples, and finds the rules and rows that they leave untried."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from zonetrace.engine.checking.coverage import WHOLE, RuleRow, parts_to_reach, reached
from zonetrace.engine.checking.written import as_written, rules_and_findings
from zonetrace.engine.language.defects import PackError
from zonetrace.engine.language.pack import FindingRule, Rule
from zonetrace.engine.language.printing import written
from zonetrace.engine.running.matchers import Matcher, NumpyMatcher
from zonetrace.kb.problems import StudyError

from ..packs import pack_ids
from .examples import ExampleResult, read_examples, run_example
from .expectations import Check, Example
from .layers import Layer, open_layer


@dataclass(frozen=True)
class Moved:
    """An inherited example whose results have changed."""

    pack: str
    example: Example
    checks: list[Check]
    refusal: str = ""


@dataclass(frozen=True)
class PackTestResult:
    """The results of a pack's examples, and how much of the pack they reach."""

    layer: Layer
    outcomes: list[ExampleResult]
    matcher: Matcher
    parts: int
    """How many rules, findings and table rows must be reached."""
    reached_elsewhere: int
    unreached: list[dict[str, Any]]

    @cached_property
    def moved(self) -> list[Moved]:
        return list(_moved(self.layer, self.matcher))

    @property
    def passed(self) -> bool:
        return not self.unreached and not any(outcome.failures for outcome in self.outcomes)

    def to_dict(self) -> dict[str, Any]:
        return {
            "pack": self.layer.pack.id,
            "passed": self.passed,
            "examples": [
                _example(outcome.example, outcome.failures, passed=not outcome.failures, checks=len(outcome.checks))
                for outcome in self.outcomes
            ],
            "coverage": {
                "total": self.parts,
                "reached": self.parts - len(self.unreached),
                "reached_by_other_packs": self.reached_elsewhere,
            },
            "unreached": self.unreached,
            "moved": [
                {"pack": moved.pack, **_example(moved.example, moved.checks, refusal=moved.refusal)}
                for moved in self.moved
            ],
        }


def _example(example: Example, failures: list[Check], **more: Any) -> dict[str, Any]:
    names = ("kind", "subject", "fact", "expected", "got", "line")
    failed = [{name: getattr(check, name) for name in names} for check in failures]
    return {"name": example.name, "source": example.source, "file": str(example.file), "failures": failed, **more}


def run_pack_tests(layer: Layer, matcher: Matcher) -> PackTestResult:
    """The examples must reach every rule of a shipped pack, but only the rules in the folder of any other pack."""
    is_cached = layer.is_shipped and matcher.name == NumpyMatcher.name
    outcomes = shipped_outcomes(layer.pack.id) if is_cached else _run(layer, matcher)
    own = _reached(outcomes, matcher)
    in_files = (rule for rule in rules_and_findings(layer.pack) if rule.entry.file)
    required = as_written(rule for rule in in_files if layer.is_shipped or layer.wrote(rule.entry))
    parts = [(copies[0], same) for copies in required for same in parts_to_reach(copies)]
    missed = [(rule, same) for rule, same in parts if own.isdisjoint(same)]
    unreached = missed
    for other in dict.fromkeys([*layer.pack.text.lineage, *pack_ids()]) if layer.is_shipped else ():
        if other != layer.pack.id and unreached and _shares(other, {same[0].file for _, same in unreached}):
            unreached = [(rule, same) for rule, same in unreached if _reached_by(other).isdisjoint(same)]
    listed = [_unreached(rule, same[0].row) for rule, same in unreached]
    return PackTestResult(layer, outcomes, matcher, len(parts), len(missed) - len(unreached), listed)


@cache
def shipped_outcomes(shipped: str) -> list[ExampleResult]:
    """Cached, as the examples of one shipped pack also cover the rules that other packs share with it."""
    return _run(open_layer(shipped), NumpyMatcher())


def _run(layer: Layer, matcher: Matcher) -> list[ExampleResult]:
    return [run_example(example, layer.pack, matcher) for example in read_examples(layer.folder)]


def _reached(outcomes: list[ExampleResult], matcher: Matcher) -> set[RuleRow]:
    results = [outcome.classification.result for outcome in outcomes]
    return {part for result in results for part in reached(result.evaluation, matcher, result.doubts.values())}


def _shares(shipped: str, files: set[str]) -> bool:
    return any(entry.file in files for entry in open_layer(shipped).pack.text.rules.values())


@cache
def _reached_by(shipped: str) -> set[RuleRow]:
    return _reached(shipped_outcomes(shipped), NumpyMatcher())


def _unreached(rule: Rule | FindingRule, row: int) -> dict[str, Any]:
    what, line, condition = "finding" if isinstance(rule, FindingRule) else "rule", rule.entry.line, rule.when
    if isinstance(rule, Rule) and row != WHOLE:
        what, line, condition = "row", rule.rows[row].line, rule.rows[row].condition
    return {
        "what": what,
        "rule": rule.id,
        "row": None if row == WHOLE else row + 1,
        "condition": written(condition) if condition else "always" if row == WHOLE else "otherwise",
        "file": rule.entry.file,
        "line": line,
    }


def _moved(layer: Layer, matcher: Matcher) -> Iterator[Moved]:
    """Leaves out the changes that the base packs had already made."""
    bases = layer.bases()
    for base in bases:
        for example in read_examples(base.folder):
            checks, refusal = _attempt(example, layer, matcher)
            if not (checks or refusal):
                continue
            before, was_refused = _attempt(example, bases[0], matcher)
            fresh = [check for check in checks if check not in before]
            if fresh or (refusal and not was_refused):
                yield Moved(base.pack.id, example, fresh, refusal)


def _attempt(example: Example, layer: Layer, matcher: Matcher) -> tuple[list[Check], str]:
    try:
        return run_example(example, layer.pack, matcher).failures, ""
    except (PackError, StudyError) as error:
        return [], str(error.problems[0])
