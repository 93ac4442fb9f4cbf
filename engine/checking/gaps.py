"""Finds the cases that no row of a table matches, and those that two rows of a grid match."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from ..explaining.canonical_rule import canonical_node
from ..language.pack import SEVERITIES, Rule
from .context import CheckContext
from .logic import TRUE, Narrowed, Statement, all_of, among, any_of, outside, simplified, variables_of
from .model import Model
from .remarks import Remark, remark, shown_by
from .search import Case, find_case
from .written import all_rules, as_written

_MOST_FOR_A_TABLE = 20


def gaps_and_overlaps(context: CheckContext) -> Iterator[Remark]:
    for copies in as_written(rule for rule in all_rules(context.pack) if rule.is_table):
        for check in (_gaps, _overlaps):
            # Only the copy with the worst faults is reported, because the others would repeat them.
            found = (list(check(context, outputs)) for outputs in _by_subject(copies))
            yield from max(found, key=_severity_counts)


def _where_applied(context: CheckContext, outputs: Sequence[Rule]) -> tuple[Model, Statement]:
    """The table's model, and the statement that the table gives at least one of its results."""
    model = context.models[outputs[0].key.kind]
    is_overridden = all(any(rule.id in other.overrides for other in context.pack.rules[rule.key]) for rule in outputs)
    guards = (model.guard(rule).true for rule in outputs)
    return model, any_of(guards) if is_overridden else model.truth(outputs[0].when).true


def _gaps(context: CheckContext, outputs: Sequence[Rule]) -> Iterator[Remark]:
    rule, (model, applies) = outputs[0], _where_applied(context, outputs)
    unmatched = all_of(model.truth(row.condition).false for row in rule.rows)
    conditions = [*(row.condition for row in rule.rows), rule.when]
    rest = all_of([applies, unmatched, *_without_added_choices(context, model, rule)])
    for count in range(1, _MOST_FOR_A_TABLE + 1):
        if (case := find_case(model, rest)) is None:
            return
        gap = _minimal_case(unmatched, case.narrowed)
        needed = {*gap, *variables_of(applies)}
        shown = {variable: values for variable, values in case.narrowed.items() if variable in needed or not gap}
        rest = all_of([rest, outside(gap)])
        more = " There may be more." if count == _MOST_FOR_A_TABLE else ""
        claim = remark("gap", "error", rule, f"no row matches {{where}}. Add a row, even if it says 'unknown'.{more}")
        yield shown_by(claim, model, Case(shown, case.numbers, case.doubt), conditions, "some row always matches")
        if not case.is_certain:
            return


def _without_added_choices(context: CheckContext, model: Model, rule: Rule) -> Iterator[Statement]:
    """An inherited table needs no row for a choice that an overlay added. Its result is then unknown."""
    nodes = [] if context.is_own(rule.entry) else [row.condition for row in rule.rows if row.condition]
    for read in dict.fromkeys(read for node in nodes for read in model.rebased(node).reads()):
        if added := context.pack.declarations[read.key.kind][read.key.name].get("added"):
            new = {context.pack.facts[read.key].type.choices.index(choice) for choice in added}
            yield among(value := model.value(read), [index for index in value.values if index not in new])


def _overlaps(context: CheckContext, outputs: Sequence[Rule]) -> Iterator[Remark]:
    rule, (model, applies), count = outputs[0], _where_applied(context, outputs), 0
    truths = [model.truth(row.condition).true for row in rule.rows] if rule.is_grid else []
    for first, second in combinations(range(len(truths)), 2):
        if (case := find_case(model, all_of([truths[first], truths[second], applies]))) is None:
            continue
        results = ((output.rows[first].result, output.rows[second].result) for output in outputs)
        agree = all(canonical_node(one) == canonical_node(other) for one, other in results)
        rows = f"rows {first + 1} and {second + 1}"
        outcome = "They agree" if agree else f"They differ, and row {first + 1} would win"
        message = f"{rows} both match {{where}}. {outcome}. Narrow one of them."
        claim = remark("overlap", "warning" if agree else "error", rule, message, rule.rows[second].line)
        conditions = [rule.rows[first].condition, rule.rows[second].condition, rule.when]
        yield shown_by(claim, model, case, conditions, f"{rows} overlap")
        if (count := count + 1) == _MOST_FOR_A_TABLE:
            return


def _severity_counts(remarks: Sequence[Remark]) -> list[int]:
    return [sum(fault.severity == severity for fault in remarks) for severity in SEVERITIES]


def _by_subject(copies: Sequence[Rule]) -> list[list[Rule]]:
    """Groups the copies that differ only in which of a row's results they take."""
    groups: dict[tuple[str, str], list[Rule]] = {}
    for rule in copies:
        groups.setdefault((rule.id, rule.key.kind), []).append(rule)
    return list(groups.values())


def _minimal_case(statement: Statement, narrowed: Narrowed) -> Narrowed:
    """Drops every narrowed variable that is not needed to make the statement true."""
    gap = {variable: narrowed[variable] for variable in variables_of(statement) if variable in narrowed}
    for variable in list(gap):
        without = {other: values for other, values in gap.items() if other is not variable}
        if simplified(statement, without) is TRUE:
            gap = without
    return gap
