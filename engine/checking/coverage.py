"""Finds the rules, findings and table rows that a run reaches."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..language.pack import FindingRule, Rule
from ..language.syntax import Node
from ..running.evaluation import Evaluation, Mask, Status
from ..running.expressions import Scope
from ..running.findings import Finding, findings
from ..running.matchers import Matcher

WHOLE = -1


class RuleRow(NamedTuple):
    """A row of a table, or a WHOLE rule. It is the same in every pack that shares the rule's file."""

    file: str
    rule: str
    row: int


def parts_to_reach(copies: Sequence[Rule | FindingRule]) -> list[list[RuleRow]]:
    """For each row of a written table, or for a whole rule that is no table, that part in every compiled copy."""
    first = copies[0]
    rows = range(len(first.rows)) if isinstance(first, Rule) and first.is_table else [WHOLE]
    return [[RuleRow(rule.entry.file, rule.id, row) for rule in copies] for row in rows]


def reached(evaluation: Evaluation, matcher: Matcher, raised_before: Iterable[Finding] = ()) -> set[RuleRow]:
    """The rules and rows that gave a value. A rule that lacked inputs, or lost to a stated value, gave none."""
    entries = evaluation.pack.text.rules
    raised = (*raised_before, *findings(evaluation, matcher))
    parts = {RuleRow(entries[finding.code].file, finding.code, WHOLE) for finding in raised}
    for key, rivals in evaluation.pack.rules.items():
        column = evaluation.column(key)
        by_rule = (column.rule >= 0) & (column.status < Status.LOOKED_UP)
        outcomes = np.column_stack([column.rule, column.row, column.status == Status.UNKNOWN])[by_rule]
        for index, row, is_unknown in set(map(tuple, outcomes.tolist())):
            rule = rivals[index]
            if is_unknown and rule.bound and rule.when:
                # Such a bound is reached if it surely applies to some subject, or a rule says that this is unknown.
                scope = Scope(evaluation, key.kind, np.flatnonzero(column.rule == index))
                is_unknown = not ((matcher.first_match([rule.when], scope) == 0) | _is_ruled(rule.when, scope)).any()
            if not is_unknown or (row >= 0 and rule.rows[row].result.op == "unknown"):
                parts.add(RuleRow(rule.entry.file, rule.id, row if rule.is_table else WHOLE))
    return parts


def _is_ruled(condition: Node, scope: Scope) -> Mask:
    """Whether a condition is one fact, and a row of its rule gave it."""
    if condition.read is None:
        return np.zeros(len(scope), np.bool_)
    return scope.evaluation.column(condition.read.key).row[scope.targets(condition.read)] >= 0
