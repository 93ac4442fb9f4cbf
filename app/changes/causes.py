"""A cause of a difference between two classifications, as plain data."""

from typing import Any

from zonetrace.engine.explaining.divergence import Divergence, Spot
from zonetrace.engine.explaining.paired_evaluations import Reading
from zonetrace.engine.language.schema import Key

_MOST_CAUSES = 8


def causes_of(divergence: Divergence, kind: str, subject: str, facts: list[str]) -> dict[str, Any]:
    """`causes`, each with a pair of `sides`, and a pair of lists of `tests`, in the order of the two results."""
    parting = divergence.parting([Key(kind, fact) for fact in facts], subject)
    causes = list({_as_written(spot): readings for spot, readings in parting.causes}.items())
    if len(causes) > _MOST_CAUSES:
        causes = [*causes[: _MOST_CAUSES - 1], causes[-1]]
    # A condition on a value that is told already adds nothing.
    told = tuple(f"{name} is " for name in (*facts, *(spot.key.name for spot, _ in causes)))
    tests = [[it for it in made if not it.startswith(told)] for made in parting.tests]
    return {"causes": [_cause(*cause) for cause in causes], "tests": tests}


def _as_written(spot: Spot) -> Spot:
    """An opening's location is not written in the study: it repeats `to`."""
    return spot._replace(key=Key("opening", "to")) if spot.key == Key("opening", "location") else spot


def _cause(spot: Spot, readings: tuple[Reading, Reading]) -> dict[str, Any]:
    sides = [side_data(reading) for reading in readings]
    return {"why": spot.why, "kind": spot.key.kind, "subject": spot.subject, "fact": spot.key.name, "sides": sides}


def side_data(reading: Reading) -> dict[str, Any]:
    side = {"value": reading.value, "shown": reading.shown, "status": reading.status}
    if reading.rule and reading.citation:
        cited = reading.citation
        side |= {"rule": reading.rule.id, "document": cited.document, "clause": cited.clause, "basis": cited.basis}
    return side
