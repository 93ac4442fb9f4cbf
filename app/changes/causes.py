"""Why two classifications differ on one subject, as plain data."""

from typing import Any

from ..engine.explaining.divergence import Divergence, Spot
from ..engine.explaining.sides import Reading
from ..engine.language.schema import Key
from ..reports.result import NON_HAZARDOUS, NOT_APPLICABLE, UNDETERMINED, Result

RANK = {NON_HAZARDOUS: 0, NOT_APPLICABLE: 1, "2": 2, "1": 3, UNDETERMINED: 4, "0": 5, None: -1}
"""An open question ranks above any zone that could still be worse."""
OPEN = (UNDETERMINED, NOT_APPLICABLE)

_VERDICT = ("zone", "negligible_zone", "outer_zone", "extent", "whole_location", "cloud_volume")
_MOST_CAUSES = 8


def verdicts(result: Result, kind: str) -> list[dict[str, Any]]:
    """Each subject's zone, extent and cloud volume, with the words in which a schedule shows them."""
    columns = {name: result.values(kind, name) for name in _VERDICT}
    columns |= {
        "zone": result.zones(kind),
        "label": result.zone_labels(kind),
        "extent_label": result.extent_labels(kind),
    }
    return [dict(zip(columns, values, strict=True)) for values in zip(*columns.values(), strict=True)]


def causes_of(divergence: Divergence, kind: str, subject: str, fact: str) -> dict[str, Any]:
    """`causes`, each with a pair of `sides`, and a pair of lists of `tests`, in the order of the two results."""
    parting = divergence.parting(Key(kind, fact), subject)
    causes = (
        parting.causes
        if len(parting.causes) <= _MOST_CAUSES
        else [*parting.causes[: _MOST_CAUSES - 1], parting.causes[-1]]
    )
    return {"causes": [_cause(*cause) for cause in causes], "tests": list(parting.tests)}


def _cause(spot: Spot, readings: tuple[Reading, Reading]) -> dict[str, Any]:
    sides = [_side(reading) for reading in readings]
    return {"why": spot.why, "kind": spot.key.kind, "subject": spot.subject, "fact": spot.key.name, "sides": sides}


def _side(reading: Reading) -> dict[str, Any]:
    side = {"value": reading.value, "shown": reading.shown, "status": reading.status}
    if reading.rule and reading.citation:
        cited = reading.citation
        side |= {"rule": reading.rule.id, "document": cited.document, "clause": cited.clause, "basis": cited.basis}
    return side
