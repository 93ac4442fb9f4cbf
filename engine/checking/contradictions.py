"""Finds two rules that define one fact at once, and two results that contradict each other."""

from collections.abc import Iterator
from itertools import combinations, product

from ..language.pack import Rule
from ..language.schema import Key
from .context import CheckContext
from .conventions import Ranking
from .logic import Statement, all_of
from .model import Model
from .remarks import Remark, remark, shown_by
from .search import find_case


def conflicts(context: CheckContext) -> Iterator[Remark]:
    reported = set()
    for key, rivals in context.pack.rules.items():
        model = context.models[key.kind]
        for pair in combinations((rule for rule in rivals if not rule.bound), 2):
            other, rule = sorted(pair, key=lambda rule: context.is_own(rule.entry))
            if (place := (id(other.entry.lines), id(rule.entry.lines))) in reported:
                continue
            if (case := find_case(model, all_of(model.guard(rule).true for rule in pair))) is None:
                continue
            reported.add(place)
            inherited = "the inherited rule " * (context.is_own(rule.entry) and not context.is_own(other.entry))
            cited = "internal" if other.is_internal else f"{other.citation.document} {other.citation.clause}"
            is_closed = inherited and other.is_internal
            ranking = "'overrides: all'" if is_closed else f"'overrides: {other.id}' or 'replaces: {other.id}'"
            message = (
                f"it and {inherited}{other.id} ({cited}) both define {key} {{where}}, "
                f"so such a study would be refused. Narrow its 'when', or add {ranking}."
            )
            claim = remark("conflict", "error", rule, message)
            yield shown_by(claim, model, case, [rule.when, other.when], f"it and {other.id} can both apply")


def contradictions(context: CheckContext, ranking: Ranking) -> Iterator[Remark]:
    """Looks only at pairs in which the author's rule gives one result and an inherited rule gives the other."""
    pack, reported = context.pack, set()
    for kind in pack.domain.subjects:
        model = context.models[kind]
        higher, lower = (pack.rules.get(Key(kind, name), ()) for name in (ranking.higher, ranking.lower))
        for high, low in product(higher, lower):
            own = [rule for rule in (high, low) if context.is_own(rule.entry)]
            if len(own) != 1 or high.entry.pack == low.entry.pack or (place := (high.id, low.id)) in reported:
                continue
            if all(any(rule.id == own[0].id for rule in rules) for rules in (higher, lower)):
                continue
            for (above, one), (below, other) in product(_literal_results(model, high), _literal_results(model, low)):
                if above <= below and (case := find_case(model, all_of([one, other]))) and case.is_certain:
                    reported.add(place)
                    choices = pack.facts[high.key].type.choices
                    mine, theirs = (high, low) if own[0] is high else (low, high)
                    message = (
                        f"{high.key.name} can be {choices[above]} ({high.id}) while {low.key.name} is "
                        f"{choices[below]} ({low.id}), {{where}}. Define {theirs.key.name} for the same subjects too, "
                        "with 'overrides: all'; n/a says that there is none."
                    )
                    claim = remark("contradiction", "error", mine, message)
                    yield shown_by(claim, model, case, [high.when, low.when], "the two agree")
                    break


def _literal_results(model: Model, rule: Rule) -> list[tuple[int, Statement]]:
    """Each literal result of a rule, with its condition. A computed result is skipped: it may track the other fact."""
    if rule.bound == "at_most":
        return []
    guard = model.truth(rule.when).true if rule.bound else model.guard(rule).true
    return [
        (int(row.result.value), all_of([truth.true, guard, reached]))
        for row, reached, truth in model.tried(rule)
        if row.result.op == "literal"
    ]
