"""Finds a pressure in plain bar that is compared with a gauge pressure, or assigned to one."""

from collections.abc import Iterator
from itertools import product

from ..language.pack import FindingRule, Rule
from ..language.schema import Key
from ..language.syntax import COMPARISONS, Node
from .context import CheckContext
from .remarks import Remark, remark
from .written import as_written, rules_and_findings


def bare_pressures(context: CheckContext) -> Iterator[Remark]:
    pack, reference = context.pack, context.conventions.reference_of
    for copies in as_written(rule for rule in rules_and_findings(pack) if context.is_own(rule.entry)):
        found = {
            (literal.text, key.name): line
            for rule in copies
            for key, literal, line in _quantities_for_facts(rule)
            if key in pack.facts and reference(pack.facts[key].unit) == "gauge" and not reference(literal.unit)
        }
        for (text, name), line in found.items():
            message = (
                f"'{text}' is taken as absolute, but {name} is usually a gauge pressure. "
                "Say which is meant, as in barg or bara."
            )
            yield remark("bare-pressure", "warning", copies[0], message, line)


def _quantities_for_facts(rule: Rule | FindingRule) -> Iterator[tuple[Key, Node, int]]:
    """Each quantity that a rule compares with a fact or assigns to one, with the fact and the line."""
    yield from _compared(rule.when, rule.entry.lines.get("when", 0))
    if isinstance(rule, Rule):
        for row in rule.rows:
            yield from _compared(row.condition, row.line)
            yield from _compared(row.result, row.line)
            if row.result.unit:
                yield rule.key, row.result, row.line
        for gathering in rule.aggregate.gatherings if rule.aggregate else ():
            yield from _compared(gathering.where, 0)


def _compared(node: Node | None, line: int) -> Iterator[tuple[Key, Node, int]]:
    if node is None:
        return
    if node.op in (*COMPARISONS, "in") or node.text in ("min", "max"):
        pairs = product(node.args, repeat=2)
        yield from ((name.read.key, literal, line) for name, literal in pairs if name.read and literal.unit)
    for arg in node.args:
        yield from _compared(arg, line)
