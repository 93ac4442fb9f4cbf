"""Why a subject has its zone, as plain data: the conclusion, the key steps and what they rest on."""

from dataclasses import asdict, dataclass, field
from typing import Any

from .as_json import FORMAT


@dataclass(frozen=True)
class Reason:
    """One key step."""

    fact: str
    subject: str
    name: str
    symbol: str
    value: str
    because: str
    clause: str
    basis: str
    status: str


@dataclass(frozen=True)
class Why:
    standard: str
    kind: str
    id: str
    zone: str
    conclusion: str
    steps: list[Reason]
    assumptions: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    changes: list[str] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        """What `zonetrace why --json` prints."""
        return {"format": FORMAT, **asdict(self)}
