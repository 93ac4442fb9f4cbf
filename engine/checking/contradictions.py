"""Finds results that contradict each other, and bare pressures that are held against gauge ones."""

from collections.abc import Iterator
from itertools import product

from ..language.pack import FindingRule, Pack, Rule
from ..language.schema import Key
from ..language.syntax import COMPARISONS, Node
from .conventions import Conventions, Ranking
from .gaps import TableChecks
from .logic import Statement, all_of
from .model import Model
from .remarks import Remark, remark, shown_by
from .search import find_case
from .written import as_written, rules_and_findings


def contradictions(checks: TableChecks, ranking: Ranking) -> Iterator[Remark]:
    """Only where the author's rule gives one of the two results, and leaves the other to an inherited rule."""
    pack, told = checks.pack, set()
    for kind in pack.domain.subjects:
        model = checks.models[kind]
        higher, lower = (pack.rules.get(Key(kind, name), ()) for name in (ranking.higher, ranking.lower))
        for high, low in product(higher, lower):
            own = [it for it in (high, low) if checks.is_own(it.entry)]
            if len(own) != 1 or high.entry.pack == low.entry.pack or (place := (high.id, low.id)) in told:
                continue
            if all(any(it.id == own[0].id for it in rules) for rules in (higher, lower)):
                continue
            for (above, one), (below, other) in product(_results(model, high), _results(model, low)):
                if above <= below and (case := find_case(model, all_of([one, other]))) and case.is_certain:
                    told.add(place)
                    choices, (mine, theirs) = (
                        pack.facts[high.key].type.choices,
                        (high, low)[:: 1 if own[0] is high else -1],
                    )
                    message = (
                        f"{high.key.name} can be {choices[above]} ({high.id}) while {low.key.name} is "
                        f"{choices[below]} ({low.id}), {{where}}. Define {theirs.key.name} for the same subjects too, "
                        "with 'overrides: all'; n/a says that there is none."
                    )
                    claim = remark("contradiction", "error", mine, message)
                    yield shown_by(claim, model, case, [high.when, low.when], "the two agree")
                    break


def _results(model: Model, rule: Rule) -> list[tuple[int, Statement]]:
    """Each fixed result of a rule, with where it gives it. What is worked out from other facts may follow them."""
    if rule.bound == "at_most":
        return []
    guard = model.truth(rule.when).true if rule.bound else model.guard(rule).true
    return [
        (int(row.result.value), all_of([truth.true, guard, reached]))
        for row, reached, truth in model.tried(rule)
        if row.result.op == "literal"
    ]


def bare_pressures(checks: TableChecks, conventions: Conventions) -> Iterator[Remark]:
    pack = checks.pack
    for copies in as_written(it for it in rules_and_findings(pack) if checks.is_own(it.entry)):
        found = {
            (literal.text, key.name): line
            for rule in copies
            for key, literal, line in _held_against(rule)
            if _is_bare(pack, conventions, key, literal)
        }
        for (text, name), line in found.items():
            message = (
                f"'{text}' is taken as absolute, but {name} is usually a gauge pressure. "
                "Say which is meant, as in barg or bara."
            )
            yield remark("bare-pressure", "warning", copies[0], message, line)


def _is_bare(pack: Pack, conventions: Conventions, key: Key, literal: Node) -> bool:
    reference = conventions.reference_of
    return key in pack.facts and reference(pack.facts[key].unit) == "gauge" and not reference(literal.unit)


def _held_against(rule: Rule | FindingRule) -> Iterator[tuple[Key, Node, int]]:
    """Each quantity that is compared with a fact, or is given to it."""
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
        yield from ((a.read.key, b, line) for a, b in product(node.args, repeat=2) if a.read and b.unit)
    for arg in node.args:
        yield from _compared(arg, line)
