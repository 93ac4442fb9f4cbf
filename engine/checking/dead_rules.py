"""Finds rules that can never apply or that no result uses, and rows that can never be reached."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from ..language.pack import Pack, Rule
from ..language.schema import Key
from .context import CheckContext
from .logic import Statement, all_of
from .model import Model
from .remarks import Remark, remark, shown_by
from .search import DEPTHS, Case, find_case
from .written import AnyRule, all_rules, as_written, kind_of, rules_and_findings


def unused_rules(pack: Pack, published: Collection[Key]) -> Iterator[list[Rule]]:
    """The written rules on which no published fact and no finding rests."""
    used = pack.behind([*published, *(read.key for finding in pack.findings for read in finding.reads())]).keys()
    return (copies for copies in as_written(all_rules(pack)) if used.isdisjoint(rule.key for rule in copies))


def dead_rules(context: CheckContext) -> Iterator[Remark]:
    """A shared rule may have rows that only other packs need, so only its own conditions are checked."""
    for rules in as_written(rules_and_findings(context.pack)):
        models = [context.lenient_models[kind_of(rule)] for rule in rules]
        yield from _WrittenRule(rules, models, context.is_own(rules[0].entry)).remarks()


class _WrittenRule:
    """The compiled copies of one written rule. A rule or row is dead only if it is dead in every copy."""

    def __init__(self, rules: Sequence[AnyRule], models: Sequence[Model], is_own: bool) -> None:
        self.rules, self.models = rules, models
        self.depths = DEPTHS if is_own else DEPTHS[:1]
        self.applying = [
            model.guard(rule).true if is_own and isinstance(rule, Rule) else model.truth(rule.when).true
            for model, rule in zip(models, rules, strict=True)
        ]

    def cases(self, statements: Sequence[Statement], depths: Sequence[int] = ()) -> Iterator[Case]:
        """Takes one statement for each copy."""
        pairs = zip(self.models, statements, strict=True)
        return filter(None, (find_case(model, statement, depths or self.depths) for model, statement in pairs))

    def remarks(self) -> Iterable[Remark]:
        return self.unreachable_rows() if any(self.cases(self.applying)) else [self.never_applies()]

    def never_applies(self) -> Remark:
        first = self.rules[0]
        conditions = [model.truth(rule.when).true for model, rule in zip(self.models, self.rules, strict=True)]
        can_hold = any(self.cases(conditions))
        why = "another rule overrides it wherever its 'when' holds" if can_hold else "its 'when' can never hold"
        line = first.entry.lines.get("when", 0)
        return remark("never-applies", "warning", first, f"{why}. Mend it or remove it.", line)

    def unreachable_rows(self) -> Iterator[Remark]:
        tables = [rule for rule in self.rules if isinstance(rule, Rule) and rule.is_table]
        tried = [model.tried(rule) for model, rule in zip(self.models, tables, strict=False)]
        for number, rows in enumerate(zip(*tried, strict=False), 1):
            matching = [
                all_of([truth.true, applies]) for (_, _, truth), applies in zip(rows, self.applying, strict=True)
            ]
            winning = [all_of([match, reached]) for (_, reached, _), match in zip(rows, matching, strict=True)]
            wins = next(self.cases(winning), None)
            if wins and any(case.is_certain for case in self.cases(winning, DEPTHS[:1])):
                continue
            row, matches = rows[0][0], list(self.cases(matching))
            why = "the rows above it match first, as {where}" if matches else "its condition cannot hold"
            claim = remark("unreachable-row", "error", tables[0], f"row {number} is never used: {why}.", row.line)
            case = wins or next((case for case in matches if case.is_certain), Case({}))
            yield shown_by(claim, self.models[0], case, [row.condition], f"row {number} can be reached")
