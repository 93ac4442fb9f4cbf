"""The margins of one zone, as plain data."""

from dataclasses import asdict, dataclass, field
from typing import Any


@dataclass(frozen=True)
class Limit:
    """The nearest value of an input, above or below the present one, that changes the zone."""

    value: float | str
    """In SI, or a choice."""
    shown: str
    """The value as a study would state it."""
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
    """Other fields of the subject that must change too, to keep the study consistent. None removes a field."""


@dataclass(frozen=True)
class Margins:
    kind: str
    subject: str
    zone: str
    inputs: list[Margin]

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)
