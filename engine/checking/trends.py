"""Finds where a worse circumstance gives a milder result."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, product
from typing import NamedTuple

from ..language.pack import Rule
from ..language.schema import Key
from ..language.syntax import Node, Read
from .context import CheckContext
from .conventions import Trend
from .logic import FALSE, Statement, all_of, among, simplified
from .model import Model, name_of
from .remarks import Remark, remark, shown_by
from .search import Case, find_case


class _Outcome(NamedTuple):
    rule: Rule
    row: int
    result: int
    statement: Statement

    @property
    def place(self) -> tuple[int, int]:
        return id(self.rule.entry.lines), self.row

    def conditions(self) -> list[Node | None]:
        return [self.rule.rows[self.row].condition, self.rule.rows[self.row].result, self.rule.when]

    def text(self, trend: Trend) -> str:
        return f"{trend.scale[self.result]} ({self.rule.id}{f', row {self.row + 1}' * self.rule.is_table})"


def broken_trends(context: CheckContext, trend: Trend) -> Iterator[Remark]:
    reported: set[tuple[int, int]] = set()
    for key in (key for key in context.pack.rules if context.pack.facts[key].type.choices == trend.scale):
        model = context.models[key.kind]
        for factor, better, worse, severe, mild in _candidates(model, key, trend):
            is_new = reported.isdisjoint((severe.place, mild.place))
            if is_new and (case := _shared_case(model, factor, better, worse, severe, mild)):
                reported |= {severe.place, mild.place}
                only_severe_is_own = context.is_own(severe.rule.entry) and not context.is_own(mild.rule.entry)
                blamed = severe if only_severe_is_own else mild
                name = name_of(factor)
                message = (
                    f"{key.name} is {severe.text(trend)} if {name} is {trend.factor[better]}, but only "
                    f"{mild.text(trend)} if it is {trend.factor[worse]}, {{where}}. Check both against the clause."
                )
                claim = remark("not-monotonic", "warning", blamed.rule, message, blamed.rule.rows[blamed.row].line)
                question = f"a worse {name} can give a milder {key.name}"
                yield shown_by(claim, model, case, [*mild.conditions(), *severe.conditions()], question)


def _candidates(model: Model, key: Key, trend: Trend) -> Iterator[tuple[Read, int, int, _Outcome, _Outcome]]:
    """A factor, a better and a worse value, a severe outcome under the better, and a milder one under the worse."""
    outcomes = [
        _Outcome(rule, at, result, all_of([case, truth.true, model.guard(rule).true, reached]))
        for rule in model.pack.rules[key]
        if not rule.bound
        for at, (row, reached, truth) in enumerate(model.tried(rule))
        for result, case in model.cases(model.rebased(row.result)).items()
        if trend.scale[result] not in trend.unranked
    ]
    nodes = [model.rebased(node) for outcome in outcomes for node in outcome.conditions() if node]
    reads = [read for node in nodes for read in node.reads()]
    for factor in dict.fromkeys(read for read in reads if model.pack.facts[read.key].type.choices == trend.factor):
        value = model.value(factor)
        steps = sorted((index for index in value.values if isinstance(index, int)), reverse=not trend.rises)
        possible: dict[int, list[_Outcome]] = {step: [] for step in steps}
        for step, outcome in product(steps, outcomes):
            if (rest := simplified(outcome.statement, {value: frozenset([step])})) is not FALSE:
                possible[step].append(outcome._replace(statement=rest))
        for better, worse in sorted(combinations(steps, 2), key=lambda pair: abs(pair[0] - pair[1])):
            for severe, mild in product(possible[better], possible[worse]):
                if severe.result > mild.result:
                    yield factor, better, worse, severe, mild


def _shared_case(model: Model, factor: Read, better: int, worse: int, severe: _Outcome, mild: _Outcome) -> Case | None:
    """A case in which all else is equal, and which the rules allow under either value of the factor."""
    value, shared = model.value(factor), all_of([severe.statement, mild.statement])
    under_better = find_case(model, all_of([among(value, [better]), shared]))
    under_worse = under_better and find_case(model, all_of([among(value, [worse]), shared]))
    if not (under_better and under_worse):
        return None
    narrowed = {variable: values for variable, values in under_worse.narrowed.items() if variable is not value}
    return replace(under_worse, narrowed=narrowed, doubt=under_worse.doubt or under_better.doubt)
