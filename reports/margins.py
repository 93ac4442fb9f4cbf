"""The margins of one zone: as plain data, and as text."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from typing import Any

from .plain_text import table, wrapped
from .result import zone_words


@dataclass(frozen=True)
class Limit:
    """The nearest value of an input, on one side, at which the zone is another."""

    value: float | str
    """In SI, or a choice."""
    shown: str
    """As a study would state it."""
    zone: str
    more_severe: bool


@dataclass(frozen=True)
class Margin:
    kind: str
    subject: str
    fact: str
    value: float | str
    shown: str
    status: str
    below: Limit | None
    above: Limit | None
    also: dict[str, str | None] = field(default_factory=dict)
    """Fields of the same subject that change with it, or go (None), lest the study contradict itself."""


@dataclass(frozen=True)
class Margins:
    kind: str
    subject: str
    zone: str
    inputs: list[Margin]

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def margin_lines(margins: Margins) -> Iterator[str]:
    yield from wrapped(f"Margins of {margins.subject}, now {zone_words(margins.zone)}, changing one input at a time")
    inputs = margins.inputs
    if not inputs:
        yield "No hole size, pressure, air flow or availability is known that bears on it."
    columns = {
        "Input": [it.fact if it.kind == margins.kind else f"{it.fact} of {it.subject}" for it in inputs],
        "Now": [f"{it.shown} ({it.status})" for it in inputs],
        "Lower": [_limit(it.below, "up to") for it in inputs],
        "Higher": [_limit(it.above, "from") for it in inputs],
    }
    yield from table(list(columns), list(columns.values()))
    for it in inputs:
        if (it.below or it.above) and (needs := [f"{name}: {word}" for name, word in it.also.items() if word]):
            yield f"Another {it.fact} also needs {', '.join(needs)}."


def _limit(limit: Limit | None, reach: str) -> str:
    if limit is None:
        return "no change"
    return f"{zone_words(limit.zone)} {'if' if isinstance(limit.value, str) else reach} {limit.shown}"
