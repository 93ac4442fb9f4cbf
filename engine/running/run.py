"""Runs a pack over the subjects of a study, choosing the rule that applies to each."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..language.compile import conflict
from ..language.defects import Defect, PackError
from ..language.pack import Pack, Rule
from ..language.schema import BOOLEAN, Fact, Key
from ..language.syntax import Node
from .aggregates import gather
from .evaluation import Evaluation, Mask, Rows, Status, Subjects, Values
from .expressions import Scope, values_of
from .matchers import NO_MATCH, Matcher, NumpyMatcher
from .sweep import sweep

# By a matcher's verdict on one condition: matched, UNDECIDED (-2) and NO_MATCH (-1).
_TRUTH_OF_VERDICT = np.array([1.0, np.nan, 0.0])


def run(pack: Pack, subjects: Mapping[str, Subjects], matcher: Matcher | None = None) -> Evaluation:
    return run_on(Evaluation(pack, subjects), matcher)


def run_on(evaluation: Evaluation, matcher: Matcher | None = None, only: str = "") -> Evaluation:
    """With `only`, just the rules about that kind of subject are run."""
    pack = evaluation.pack
    runner = Runner(evaluation, matcher or NumpyMatcher())
    for key, rivals in pack.rules.items():
        for start in (rule.starts_at for rule in rivals if rule.starts_at and only in ("", key.kind)):
            column = evaluation.column(key)
            unstated = column.status < Status.LOOKED_UP
            column.by_rules[:], column.values[unstated], column.status[unstated] = (
                start.value,
                start.value,
                Status.DERIVED,
            )
    with np.errstate(all="ignore"):
        sweep(evaluation, runner.update, only)
    return evaluation


@dataclass(frozen=True)
class Guards:
    """For each of a fact's rules: where it applies, and where it might."""

    applies: list[Mask]
    might: list[Mask]


def guards(rivals: tuple[Rule, ...], scope: Scope, matcher: Matcher) -> Guards:
    always = np.zeros(len(scope), np.int8)
    verdicts = [matcher.first_match([rule.when], scope) if rule.when else always for rule in rivals]
    applies, might = [], []
    for rule, verdict in zip(rivals, verdicts, strict=True):
        sure, possible = verdict == 0, verdict != NO_MATCH
        for other, its in zip(rivals, verdicts, strict=True):
            if rule.id in other.overrides:
                sure, possible = sure & (its == NO_MATCH), possible & (its != 0)
        applies.append(sure)
        might.append(possible)
    return Guards(applies, might)


@dataclass(frozen=True)
class _Outcome:
    values: Values
    status: NDArray[np.uint8]
    rule: NDArray[np.int16]
    row: NDArray[np.int16]
    unbounded: Values
    """Empty if the fact has no bound."""

    def at(self, positions: Rows) -> Rows | slice:
        """Positions are distinct and rising, so as many as there are subjects can be written as one block."""
        return slice(None) if len(positions) == len(self.values) else positions


class Runner:
    def __init__(self, evaluation: Evaluation, matcher: Matcher) -> None:
        self.evaluation, self.matcher = evaluation, matcher

    def update(self, key: Key, rows: Rows, in_loop: bool) -> Rows:
        column, pack = self.evaluation.column(key), self.evaluation.pack
        scope = Scope(self.evaluation, key.kind, rows)
        scope.is_whole = len(rows) == len(column.values) and not in_loop
        at = slice(None) if len(rows) == len(column.values) else rows
        outcome = self.decide(key, scope)
        values, status = outcome.values, outcome.status
        if in_loop and any(rule.starts_at for rule in pack.rules[key]):
            fell = _severity(pack.facts[key], values) < _severity(pack.facts[key], column.by_rules[rows])
            values[fell] = column.by_rules[rows[fell]]
            status[fell] = np.where(np.isnan(values[fell]), Status.UNKNOWN, Status.DERIVED)
        if (stated := self.evaluation.stated(key)) is not None:
            column.by_rules[at] = values
            origin = self.evaluation.stated_status(key)[at]
            kept = np.flatnonzero(origin >= int(Status.LOOKED_UP))
            values[kept], status[kept] = stated.values[rows[kept]], origin[kept]
            if len(outcome.unbounded):
                outcome.unbounded[kept] = np.nan
            self.bound(key, scope, outcome, kept[origin[kept] != Status.OVERRIDDEN])
        column.rule[at], column.row[at] = outcome.rule, outcome.row
        if any(rule.bound for rule in pack.rules[key]):
            if column.unbounded is None:
                column.unbounded = np.full(len(column.values), np.nan)
            column.unbounded[at] = outcome.unbounded
        changed = rows
        if in_loop:
            changed = rows[(status != column.status[at]) | (np.abs(values - column.values[at]) > 0)]
        column.values[at], column.status[at] = values, status
        self.evaluation.revisions[key] += bool(len(changed))
        return changed

    def decide(self, key: Key, scope: Scope) -> _Outcome:
        rivals, size = self.evaluation.pack.rules[key], len(scope)
        outcome = _Outcome(
            np.full(size, np.nan),
            np.full(size, self.evaluation.absent(key), np.uint8),
            np.full(size, -1, np.int16),
            np.full(size, -1, np.int16),
            np.full(size if any(rule.bound for rule in rivals) else 0, np.nan),
        )
        if len(rivals) == 1 and not (rivals[0].when or rivals[0].bound):
            outcome.status[:], outcome.rule[:] = Status.UNKNOWN, 0
            self.apply(rivals[0], scope, np.arange(size), outcome)
            return outcome
        guarded = guards(rivals, scope, self.matcher)
        for rule, might in zip(rivals, guarded.might, strict=True):
            if not rule.bound:
                outcome.status[might] = Status.UNKNOWN
        for index, (rule, applies) in enumerate(zip(rivals, guarded.applies, strict=True)):
            positions = applies.nonzero()[0]
            if rule.bound or not len(positions):
                continue
            if index and len(clash := positions[outcome.rule[positions] >= 0]):
                subject = self.evaluation.subjects[key.kind].ids[scope.rows[clash[0]]]
                message = conflict(key, rivals[outcome.rule[clash[0]]], rule, subject)
                raise PackError([Defect("conflict", rule.entry.file, rule.entry.line, rule.id, message)])
            outcome.rule[outcome.at(positions)] = index
            self.apply(rule, scope.narrowed(positions), positions, outcome)
        self.bound(key, scope, outcome, None)
        return outcome

    def bound(self, key: Key, scope: Scope, outcome: _Outcome, positions: Rows | None) -> None:
        """A value that a bound may or may not move becomes unknown."""
        rivals = self.evaluation.pack.rules[key]
        if not any(rule.bound for rule in rivals):
            return
        positions = np.arange(len(scope)) if positions is None else positions
        scope = scope.narrowed(positions)
        guarded = guards(rivals, scope, self.matcher)
        for index, rule in ((index, rule) for index, rule in enumerate(rivals) if rule.bound):
            limit, now = values_of(rule.rows[0].result, scope), outcome.values[positions]
            keeps = now >= limit if rule.bound == "at_least" else now <= limit
            moved = np.flatnonzero(guarded.might[index] & ~keeps & ~np.isnan(now))
            at, sure = positions[moved], moved[guarded.applies[index][moved]]
            outcome.unbounded[at] = np.where(np.isnan(outcome.unbounded[at]), now[moved], outcome.unbounded[at])
            outcome.values[at], outcome.status[at], outcome.rule[at], outcome.row[at] = np.nan, Status.UNKNOWN, index, 0
            _store(outcome, positions[sure], limit[sure], rule.assumed)

    def apply(self, rule: Rule, scope: Scope, positions: Rows, outcome: _Outcome) -> None:
        if rule.aggregate:
            gathered = gather(rule.aggregate, self.evaluation.pack.facts[rule.key].type, scope, self.matcher)
            _store(outcome, positions, gathered.values, rule.assumed)
            if rule.aggregate.if_none and rule.aggregate.if_none.op == "n/a":
                outcome.status[positions[gathered.is_empty]] = Status.NOT_APPLICABLE
            return
        conditions = [row.condition for row in rule.rows if row.condition]
        if not conditions:
            self.take(rule, 0, scope, positions, outcome)
            return
        matched = self.matcher.first_match(conditions, scope)
        if len(conditions) < len(rule.rows):
            matched[matched == NO_MATCH] = len(conditions)
        for index in np.bincount(matched[matched >= 0]).nonzero()[0].tolist():
            chosen = (matched == index).nonzero()[0]
            self.take(rule, index, scope.narrowed(chosen), positions[chosen], outcome)

    def take(self, rule: Rule, index: int, scope: Scope, positions: Rows, outcome: _Outcome) -> None:
        row, outcome.row[outcome.at(positions)] = rule.rows[index], index
        if row.result.op == "n/a":
            outcome.status[outcome.at(positions)] = Status.NOT_APPLICABLE
        else:
            _store(outcome, positions, self.result(row.result, scope), row.assumed)

    def result(self, node: Node, scope: Scope) -> Values:
        if node.type == BOOLEAN and node.args:
            verdict = self.matcher.first_match([node], scope)
            return _TRUTH_OF_VERDICT.take(verdict)
        return values_of(node, scope)


def _store(outcome: _Outcome, positions: Rows, values: Values, assumed: bool) -> None:
    """A result that is not a finite number stays unknown."""
    finite = np.isfinite(values)
    if not finite.all():
        positions, values = positions[finite], values[finite]
    at = outcome.at(positions)
    outcome.values[at] = values
    outcome.status[at] = Status.ASSUMED if assumed else Status.DERIVED


def _severity(fact: Fact, values: Values) -> Values:
    """Unknown ranks above every value but the last choice, which nothing could pass."""
    unknown = np.inf if fact.type.sort == "number" else max(len(fact.type.choices) - 1, 1) - 0.5
    return np.where(np.isnan(values), unknown, values)
