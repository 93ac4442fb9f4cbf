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
        "Input": [margin.fact + f" of {margin.subject}" * (margin.kind != margins.kind) for margin in inputs],
        "Now": [f"{margin.shown} ({margin.status})" for margin in inputs],
        "Lower": [_limit(margin.below, "up to", scale) for margin in inputs],
        "Higher": [_limit(margin.above, "from", scale) for margin in inputs],
    }
    yield from table(columns.items())
    for margin in inputs:
        needs = [f"{name}: {word}" for name, word in margin.also.items() if word]
        if needs and (margin.below or margin.above):
            yield f"Another {margin.fact} also needs {', '.join(needs)}."


def _limit(limit: Limit | None, reach: str, scale: Scale) -> str:
    if limit is None:
        return "no change"
    return f"{scale.words(limit.zone)} {'if' if isinstance(limit.value, str) else reach} {limit.shown}"
