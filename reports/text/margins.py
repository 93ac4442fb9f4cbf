"""The margins of one zone, as text."""

from collections.abc import Iterator

from zonetrace.kb.vocabulary.outcomes import ZONES, Scale

from ..margins import Limit, Margins
from .layout import table, wrapped


def margin_lines(margins: Margins, scale: Scale = ZONES) -> Iterator[str]:
    yield from wrapped(f"Margins of {margins.subject}, now {scale.words(margins.zone)}, changing one input at a time")
    inputs = margins.inputs
    if not inputs:
        yield "No hole size, pressure, air flow or availability is known that bears on it."
    columns = {
        "Input": [it.fact if it.kind == margins.kind else f"{it.fact} of {it.subject}" for it in inputs],
        "Now": [f"{it.shown} ({it.status})" for it in inputs],
        "Lower": [_limit(it.below, "up to", scale) for it in inputs],
        "Higher": [_limit(it.above, "from", scale) for it in inputs],
    }
    yield from table(list(columns), list(columns.values()))
    for it in inputs:
        if (it.below or it.above) and (needs := [f"{name}: {word}" for name, word in it.also.items() if word]):
            yield f"Another {it.fact} also needs {', '.join(needs)}."


def _limit(limit: Limit | None, reach: str, scale: Scale) -> str:
    if limit is None:
        return "no change"
    return f"{scale.words(limit.zone)} {'if' if isinstance(limit.value, str) else reach} {limit.shown}"
