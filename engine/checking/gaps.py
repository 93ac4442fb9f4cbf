"""Finds gaps, overlaps and dead rows in tables, and rules that collide or can never apply."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations

from ..explaining.meaning import node_meaning
from ..language.pack import SEVERITIES, Entry, FindingRule, Pack, Rule
from .conventions import Conventions
from .logic import TRUE, Narrowed, Statement, all_of, among, any_of, outside, simplified, variables_of
from .model import Model
from .remarks import Remark, remark, shown_by
from .search import DEPTHS, Case, find_case
from .written import all_rules, as_written, kind_of, rules_and_findings

_MOST_FOR_A_TABLE = 20


class TableChecks:
    """`is_own` tells the rules that the pack's author wrote from those that it inherits or shares."""

    def __init__(self, pack: Pack, conventions: Conventions, is_own: Callable[[Entry], bool]) -> None:
        self.pack, self.is_own = pack, is_own
        self.models = {kind: Model(pack, conventions, kind) for kind in pack.domain.subjects}
        self.lenient = {kind: Model(pack, conventions, kind, lenient=True) for kind in pack.domain.subjects}

    def remarks(self) -> Iterator[Remark]:
        for copies in as_written(rules_and_findings(self.pack)):
            yield from self.dead(copies)
        for written in as_written(rule for rule in all_rules(self.pack) if rule.is_table):
            for check in (self.gaps, self.overlaps):
                # A fault that one copy of the rule shows need not be told again for the others.
                found = (list(check(outputs)) for outputs in _by_subject(written))
                yield from max(found, key=_weight)
        yield from self.conflicts()

    def in_force(self, outputs: Sequence[Rule]) -> tuple[Model, Statement]:
        model = self.models[outputs[0].key.kind]
        is_overridden = all(any(rule.id in it.overrides for it in self.pack.rules[rule.key]) for rule in outputs)
        guards = (model.guard(rule).true for rule in outputs)
        return model, any_of(guards) if is_overridden else model.truth(outputs[0].when).true

    def gaps(self, outputs: Sequence[Rule]) -> Iterator[Remark]:
        rule, (model, applies) = outputs[0], self.in_force(outputs)
        unmatched = all_of(model.truth(row.condition).false for row in rule.rows)
        conditions = [*(row.condition for row in rule.rows), rule.when]
        rest = all_of([applies, unmatched, *self.foreseen(model, rule)])
        for count in range(1, _MOST_FOR_A_TABLE + 1):
            if (case := find_case(model, rest)) is None:
                return
            region = _widest(unmatched, case.narrowed)
            needed = {*region, *variables_of(applies)}
            shown = {it: values for it, values in case.narrowed.items() if it in needed or not region}
            rest = all_of([rest, outside(region)])
            more = " There may be more." if count == _MOST_FOR_A_TABLE else ""
            claim = remark(
                "gap", "error", rule, f"no row matches {{where}}. Add a row, even if it says 'unknown'.{more}"
            )
            yield shown_by(claim, model, Case(shown, case.numbers, case.doubt), conditions, "some row always matches")
            if not case.is_certain:
                return

    def foreseen(self, model: Model, rule: Rule) -> Iterator[Statement]:
        """An inherited table owes no row to a choice that was added above it. Its result is then unknown."""
        nodes = [] if self.is_own(rule.entry) else [row.condition for row in rule.rows if row.condition]
        for read in dict.fromkeys(read for node in nodes for read in model.placed(node).reads()):
            if added := self.pack.declarations[read.key.kind][read.key.name].get("added"):
                new = {self.pack.facts[read.key].type.choices.index(it) for it in added}
                yield among(value := model.value(read), [it for it in value.values if it not in new])

    def overlaps(self, outputs: Sequence[Rule]) -> Iterator[Remark]:
        rule, (model, applies), count = outputs[0], self.in_force(outputs), 0
        truths = [model.truth(row.condition).true for row in rule.rows] if rule.is_grid else []
        for first, second in combinations(range(len(truths)), 2):
            if (case := find_case(model, all_of([truths[first], truths[second], applies]))) is None:
                continue
            agree = all(node_meaning(it.rows[first].result) == node_meaning(it.rows[second].result) for it in outputs)
            rows = f"rows {first + 1} and {second + 1}"
            outcome = "They agree" if agree else f"They differ, and row {first + 1} would win"
            message = f"{rows} both match {{where}}. {outcome}. Narrow one of them."
            claim = remark("overlap", "warning" if agree else "error", rule, message, rule.rows[second].line)
            conditions = [rule.rows[first].condition, rule.rows[second].condition, rule.when]
            yield shown_by(claim, model, case, conditions, f"{rows} overlap")
            if (count := count + 1) == _MOST_FOR_A_TABLE:
                return

    def dead(self, copies: Sequence[Rule | FindingRule]) -> Iterator[Remark]:
        """A shared rule may have rows that only other packs need, so it is judged by its own words alone."""
        first = copies[0]
        depths = DEPTHS if self.is_own(first.entry) else DEPTHS[:1]
        models = [self.lenient[kind_of(rule)] for rule in copies]
        applying = [
            model.guard(rule).true if isinstance(rule, Rule) and len(depths) > 1 else model.truth(rule.when).true
            for model, rule in zip(models, copies, strict=True)
        ]

        def cases(statements: Sequence[Statement], depths: Sequence[int] = depths) -> Iterator[Case]:
            return filter(None, (find_case(*it, depths) for it in zip(models, statements, strict=True)))

        if not any(cases(applying)):
            holds = any(cases([model.truth(rule.when).true for model, rule in zip(models, copies, strict=True)]))
            why = "another rule overrides it wherever its 'when' holds" if holds else "its 'when' can never hold"
            yield remark(
                "never-applies", "warning", first, f"{why}. Mend it or remove it.", first.entry.lines.get("when", 0)
            )
            return
        tables = [rule for rule in copies if isinstance(rule, Rule) and rule.is_table]
        tried = [model.tried(rule) for model, rule in zip(models, tables, strict=False)]
        for number, rows in enumerate(zip(*tried, strict=False), 1):
            matching = [all_of([truth.true, it]) for (_, _, truth), it in zip(rows, applying, strict=True)]
            winning = [all_of([it, reached]) for (_, reached, _), it in zip(rows, matching, strict=True)]
            if any(cases(winning)) and any(case.is_certain for case in cases(winning, DEPTHS[:1])):
                continue
            row = rows[0][0]
            why = "the rows above it match first, as {where}" if any(cases(matching)) else "its condition cannot hold"
            claim = remark("unreachable-row", "error", first, f"row {number} is never used: {why}.", row.line)
            case = next(cases(winning), None) or next((it for it in cases(matching) if it.is_certain), Case({}))
            yield shown_by(claim, models[0], case, [row.condition], f"row {number} can be reached")

    def conflicts(self) -> Iterator[Remark]:
        told = set()
        for key, rivals in self.pack.rules.items():
            model = self.models[key.kind]
            for pair in combinations((rule for rule in rivals if not rule.bound), 2):
                other, rule = sorted(pair, key=lambda it: self.is_own(it.entry))
                if (place := (id(other.entry.lines), id(rule.entry.lines))) in told:
                    continue
                if (case := find_case(model, all_of(model.guard(it).true for it in pair))) is None:
                    continue
                told.add(place)
                inherited = "the inherited rule " * (self.is_own(rule.entry) and not self.is_own(other.entry))
                message = (
                    f"it and {inherited}{other.id} ({other.citation.document} {other.citation.clause}) both define "
                    f"{key} {{where}}, so such a study would be refused. "
                    f"Narrow its 'when', or add 'overrides: {other.id}' or 'replaces: {other.id}'."
                )
                claim = remark("conflict", "error", rule, message)
                yield shown_by(claim, model, case, [rule.when, other.when], f"it and {other.id} can both apply")


def _weight(remarks: Sequence[Remark]) -> list[int]:
    return [sum(it.severity == severity for it in remarks) for severity in SEVERITIES]


def _by_subject(copies: Sequence[Rule]) -> list[list[Rule]]:
    """Copies that differ only in which of a row's results they take."""
    groups: dict[tuple[str, str], list[Rule]] = {}
    for rule in copies:
        groups.setdefault((rule.id, rule.key.kind), []).append(rule)
    return list(groups.values())


def _widest(statement: Statement, narrowed: Narrowed) -> Narrowed:
    """As few of the narrowed variables as still make the statement true."""
    region = {it: narrowed[it] for it in variables_of(statement) if it in narrowed}
    for variable in list(region):
        without = {it: values for it, values in region.items() if it is not variable}
        if simplified(statement, without) is TRUE:
            region = without
    return region
