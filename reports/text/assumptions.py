"""The assumptions of a study, as text: one line to each fact."""

from collections.abc import Iterator, Sequence

from ..assumed import SensitiveZone, assumed_facts
from ..result import Result
from .layout import one_line, some_of


def assumption_lines(result: Result, sensitive_zones: Sequence[SensitiveZone] = ()) -> Iterator[str]:
    """Nothing, if nothing was assumed; otherwise it starts with an empty line."""
    facts = assumed_facts(result, sensitive_zones)
    if facts:
        yield ""
        yield "Assumed, where the study is silent"
    for it in facts:
        bearing = f"decides the zone of {some_of(it.decides, 2)}" if it.decides else f"for {some_of(it.subjects, 2)}"
        yield one_line(f"  {it.words} [{some_of(it.clauses, 2)}], {bearing}")
