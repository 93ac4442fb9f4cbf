"""What a review of an existing classification found, as plain data."""

from collections import Counter
from dataclasses import asdict, dataclass
from typing import Any

from zonetrace.kb.vocabulary.outcomes import ZONES, Scale

from .as_json import FORMAT, scale_to_dict
from .equipment import NOT_CHECKABLE, SUITABLE, UNSUITABLE, EquipmentCheck

AGREED, UNDER, OVER = "agreed", "under-classified", "over-classified"


@dataclass(frozen=True)
class ZoneCheck:
    """A declared zone and extent beside those of the rules. Extents are in metres."""

    kind: str
    subject: str
    verdict: str
    reason: str
    declared_zone: str | None
    zone: str
    declared_extent: float | None
    extent: float | None
    declared_whole_location: bool | None
    whole_location: bool | None
    document: str
    clause: str


@dataclass(frozen=True)
class Override:
    """A result that the study states in place of the rules. `reason` may be empty for a number."""

    kind: str
    subject: str
    fact: str
    value: str
    by_rules: str
    reason: str
    lowers_zone: bool
    was_tried: bool
    """False if there were too many to try, or a record's values are stored. It is then taken to lower a zone."""
    clause: str


@dataclass(frozen=True)
class Assumed:
    fact: str
    value: str
    clause: str
    says: str
    subjects: list[str]


@dataclass(frozen=True)
class WeakRule:
    """A reconstructed or unconfirmed rule, and the subjects whose results rest on it."""

    rule: str
    basis: str
    document: str
    clause: str
    says: str
    check: str
    subjects: list[str]


@dataclass(frozen=True)
class InputError:
    """One wrong input, and the zone that it would give."""

    kind: str
    subject: str
    fact: str
    now: str
    shown: str
    value: float
    """In SI."""
    zone: str


@dataclass(frozen=True)
class FragileZone:
    kind: str
    subject: str
    zone: str
    errors: list[InputError]
    has_untried_errors: bool
    """Further errors together worsen the zone, but were too many to try singly. `errors` may then be empty."""


@dataclass(frozen=True)
class Review:
    title: str
    standard: str
    zones: list[ZoneCheck]
    """Every source, and whatever else declares something or has a zone that the drawing leaves off."""
    equipment: list[EquipmentCheck]
    overrides: list[Override]
    """Overrides that lower a zone come first."""
    assumptions: list[Assumed]
    weak_rules: list[WeakRule]
    input_error: float
    """The relative error that was tried on each input."""
    fragile_zones: list[FragileZone]
    warnings: list[str]
    doubt: str = ""
    """Why the record under review cannot be trusted. Empty for a sound record."""
    scale: Scale = ZONES

    @property
    def passed(self) -> bool:
        verdicts = {check.verdict for check in self.zones} | {check.verdict for check in self.equipment}
        return bool(verdicts) and verdicts.isdisjoint((UNDER, UNSUITABLE, NOT_CHECKABLE)) and not self.doubt

    def verdicts(self) -> dict[str, str]:
        """The verdict on each source's zone, by its id."""
        return {check.subject: check.verdict for check in self.zones if check.kind == "source"}

    def counts(self) -> dict[str, dict[str, int]]:
        zones = Counter(check.verdict for check in self.zones)
        equipment = Counter(check.verdict for check in self.equipment)
        return {
            "zones": {verdict: zones[verdict] for verdict in (UNDER, NOT_CHECKABLE, OVER, AGREED)},
            "equipment": {verdict: equipment[verdict] for verdict in (UNSUITABLE, NOT_CHECKABLE, SUITABLE)},
        }

    def to_dict(self) -> dict[str, Any]:
        """What `zonetrace review --json` prints."""
        data = {"format": FORMAT, "passed": self.passed, "counts": self.counts(), **asdict(self)}
        del data["scale"]
        return data | ({"scale": scale_to_dict(self.scale)} if self.scale.is_own else {})
