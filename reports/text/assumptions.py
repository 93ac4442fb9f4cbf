"""The assumptions of a study, as text: one line for each fact."""

from collections.abc import Iterator, Sequence

from ..assumed import SensitiveZone, assumed_facts
from ..result import Result
from .layout import one_line, some_of


def assumption_lines(result: Result, sensitive_zones: Sequence[SensitiveZone] = ()) -> Iterator[str]:
    facts = assumed_facts(result, sensitive_zones)
    yield from ("", "Assumed, where the study is silent") if facts else ()
    for fact in facts:
        bearing, subjects = ("decides the zone of", fact.decides) if fact.decides else ("for", fact.subjects)
        yield one_line(f"  {fact.words} [{some_of(fact.clauses, 2)}], {bearing} {some_of(subjects, 2)}")
