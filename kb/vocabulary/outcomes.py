"""A scale of outcomes: the label, order and colour of each, and the zone that is nearest to it."""

import math
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from ..problems import BadValue, quoted
from ..units import parse_unit

GAS_RATINGS = ("gas_group", "temperature_class")
RATINGS = (*GAS_RATINGS, "epl")
"""What equipment in a zone must be rated for. The gas sets the first two, and the zone sets the protection level."""
_COLOURS = {"0": "#b71c1c", "1": "#c25e00", "2": "#1565c0", "non-hazardous": "#2e7d32"}
_SCALE_KEYS = ("title", "outcomes", "lengths_in", "ratings", "clause", "basis", "says", "check")
_OUTCOME_KEYS = ("value", "label", "short", "zone", "colour")
_NAMED_ZONE = re.compile(r"\b[Zz]one ([012])\b")


class Outcome(NamedTuple):
    zone: str
    value: str
    """The value in the JSON."""
    label: str
    short: str
    """The label on a drawing."""
    colour: str

    @property
    def has_own_colour(self) -> bool:
        return self.colour != _COLOURS[self.zone]

    def tint(self, strength: float) -> str:
        """The colour mixed with white."""
        return "#" + bytes(round(255 - (255 - channel) * strength) for channel in bytes.fromhex(self.colour[1:])).hex()


class Scale(NamedTuple):
    """Each outcome maps to a different zone. Zones therefore order the outcomes, and any zone can be shown as one."""

    name: str
    title: str
    outcomes: tuple[Outcome, ...]
    """From the most severe to the one that is not hazardous."""
    lengths_in: str = ""
    """A unit to show beside metres."""
    ratings: tuple[str, ...] = GAS_RATINGS
    """The facts that say what equipment must be rated for."""

    @property
    def is_own(self) -> bool:
        """Whether this is a pack's own scale rather than the zones."""
        return self.name != "zone"

    @property
    def noun(self) -> str:
        """What an outcome is called inside a sentence."""
        return self.title if self.is_own else self.name

    @property
    def hazardous(self) -> tuple[Outcome, ...]:
        return self.outcomes[:-1]

    def outcome(self, zone: str) -> Outcome | None:
        """A zone that the scale lacks keeps its own name. None if `zone` is undetermined or out of scope."""
        return next((outcome for outcome in (*self.outcomes, *ZONES.outcomes) if outcome.zone == zone), None)

    def label(self, zone: str) -> str:
        return outcome.label if (outcome := self.outcome(zone)) else zone.capitalize()

    def words(self, zone: str) -> str:
        """The label as it stands inside a sentence."""
        label = self.label(zone)
        return label if self.is_own and zone.isdigit() else label[:1].lower() + label[1:]

    def short(self, zone: str) -> str:
        return outcome.short if (outcome := self.outcome(zone)) else zone

    def colour(self, zone: str) -> str | None:
        return outcome.colour if (outcome := self.outcome(zone)) else None

    def reworded(self, text: str) -> str:
        """Replaces the zones that a shared rule's sentence names with this scale's labels."""
        return _NAMED_ZONE.sub(lambda match: self.label(match[1]), text) if self.is_own else text

    def converted(self, metres: float) -> float:
        """The length in `lengths_in`, rounded up to a tenth as metres are."""
        return math.ceil(round(parse_unit(self.lengths_in).from_si(metres) * 10, 6)) / 10

    def beside(self, metres: float) -> str:
        """What follows a length in metres: ' (5 ft)'."""
        return f" ({self.converted(metres):g} {self.lengths_in})" if self.lengths_in else ""


ZONES = Scale(
    "zone",
    "Zone",
    (
        *(Outcome(zone, zone, f"Zone {zone}", f"Z{zone}", _COLOURS[zone]) for zone in "012"),
        Outcome("non-hazardous", "non-hazardous", "Non-hazardous", "NH", _COLOURS["non-hazardous"]),
    ),
)


def read_scale(name: str, written: Mapping[str, Any]) -> Scale:
    _refuse_other_keys(written, _SCALE_KEYS)
    if not name.isidentifier() or name == ZONES.name:
        raise BadValue(f"{quoted(name)} cannot name a scale", "Use one word other than 'zone', such as dust_zone.")
    listed, ratings = written.get("outcomes"), written.get("ratings", list(ZONES.ratings))
    if not (isinstance(listed, list) and all(isinstance(entry, dict) for entry in listed)):
        raise BadValue("it has no list of 'outcomes'", "Write each as {value: ..., label: ..., zone: ...}.")
    outcomes = tuple(map(_outcome, listed))
    zones = [outcome.zone for outcome in outcomes]
    if len(zones) < 2 or zones != sorted(set(zones)) or zones[-1] != "non-hazardous":
        fix = "List them from the most severe, each with a zone of its own, and end with 'zone: non-hazardous'."
        raise BadValue("its outcomes are not in the order of their zones", fix)
    values, labels = ({getattr(outcome, part).casefold() for outcome in outcomes} for part in ("value", "label"))
    if min(len(values), len(labels)) < len(outcomes):
        raise BadValue("two outcomes have the same value or label", "Give each its own.")
    if not (isinstance(ratings, list) and all(isinstance(rating, str) for rating in ratings)):
        raise BadValue("'ratings' is not a list of facts", "Write ratings: [gas_group, temperature_class].")
    if (unit := str(written.get("lengths_in", ""))) and not parse_unit(unit).is_like(parse_unit("m")):
        raise BadValue(f"{quoted(unit)} is no unit of length", "Write lengths_in: ft.")
    title = str(written.get("title") or name.replace("_", " ").capitalize())
    return Scale(name, title, outcomes, unit, tuple(ratings))


def _outcome(written: Mapping[str, Any]) -> Outcome:
    _refuse_other_keys(written, _OUTCOME_KEYS)
    is_all_text = all(isinstance(text, str) and text.strip() for text in written.values())
    if not (is_all_text and {"label", "zone"} <= written.keys()):
        raise BadValue("an outcome needs a 'label' and its nearest 'zone', as text", "Put a colour in quotes.")
    zone, label = written["zone"], " ".join(written["label"].split())
    if zone not in _COLOURS:
        raise BadValue(f"{quoted(zone)} is no zone", f"Choose from: {', '.join(_COLOURS)}.")
    if not re.fullmatch("#[0-9a-f]{6}", colour := written.get("colour", _COLOURS[zone]).lower()):
        raise BadValue(f"{quoted(colour)} is no colour", 'Write it as "#c25e00".')
    return Outcome(zone, written.get("value", label), label, written.get("short", label), colour)


def _refuse_other_keys(written: Mapping[str, Any], keys: tuple[str, ...]) -> None:
    for key in written:
        if key not in keys:
            raise BadValue(f"unknown key {quoted(key)}", f"Use: {', '.join(keys)}.")


def scale_in_force(scales: Mapping[str, Any]) -> Scale:
    """The last scale that a pack declares, so that an overlay's scale replaces that of the pack beneath."""
    return next((read_scale(name, entry.data) for name, entry in reversed(list(scales.items()))), ZONES)
