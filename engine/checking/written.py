"""Groups compiled rules by the written rule that they came from."""

from collections.abc import Iterable
from typing import TypeVar

from ..language.pack import FindingRule, Pack, Rule

AnyRule = Rule | FindingRule
SomeRule = TypeVar("SomeRule", bound=AnyRule)


def as_written(rules: Iterable[SomeRule]) -> list[list[SomeRule]]:
    groups: dict[int, list[SomeRule]] = {}
    for rule in rules:
        # Every copy of a written rule shares its table of line numbers, even where two rules share a line.
        groups.setdefault(id(rule.entry.lines), []).append(rule)
    return list(groups.values())


def all_rules(pack: Pack) -> list[Rule]:
    """The compiled rules, in the order in which they are written."""
    order = {name: at for at, name in enumerate(pack.text.rules)}
    kinds = list(pack.domain.subjects)
    rules = (rule for rivals in pack.rules.values() for rule in rivals)
    return sorted(rules, key=lambda rule: (order[rule.id], kinds.index(rule.key.kind)))


def rules_and_findings(pack: Pack) -> list[Rule | FindingRule]:
    return [*all_rules(pack), *pack.findings]


def kind_of(rule: Rule | FindingRule) -> str:
    return rule.key.kind if isinstance(rule, Rule) else rule.kind
