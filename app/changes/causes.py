"""A cause of a difference between two classifications, as plain data."""

from typing import Any

from zonetrace.engine.explaining.divergence import Divergence, TracedCause
from zonetrace.engine.explaining.paired_evaluations import Reading
from zonetrace.engine.language.schema import Key
from zonetrace.reports.missing_inputs import as_listed

_MOST_CAUSES = 8


def causes_of(divergence: Divergence, kind: str, subject: str, facts: list[str]) -> dict[str, Any]:
    """The `causes`, each with two `sides`, and two lists of `tests`. Each pair is in the order of the two results."""
    found = divergence.trace([Key(kind, fact) for fact in facts], subject)
    causes = list({_as_written(divergence, cause): readings for cause, readings in found.causes}.items())
    if len(causes) > _MOST_CAUSES:
        causes = [*causes[: _MOST_CAUSES - 1], causes[-1]]
    # A test of a value that is already listed adds nothing.
    listed = tuple(f"{name} is " for name in (*facts, *(cause.key.name for cause, _ in causes)))
    tests = [[test for test in made if not test.startswith(listed)] for made in found.tests]
    return {"causes": [_cause(*pair) for pair in causes], "tests": tests}


def _as_written(divergence: Divergence, cause: TracedCause) -> TracedCause:
    """A study lists no passage or arrival. Nor does it state an opening's location, which is a copy of its `to`."""
    sides = [walk.side.evaluation for walk in divergence.walks]
    for side in (side for side in sides if cause.key.kind in side.subjects):
        if (row := side.subjects[cause.key.kind].row_of.get(cause.subject)) is not None:
            kind, row = as_listed(side, cause.key.kind, row)
            listed = side.subjects[kind].ids[row]
            # An opening that has only been turned or led elsewhere is not new, although its passages are.
            if cause.why != "subject" or not all(listed in other.subjects[kind].row_of for other in sides):
                cause = cause._replace(key=cause.key._replace(kind=kind), subject=listed)
            break
    return cause._replace(key=Key("opening", "to")) if cause.key == Key("opening", "location") else cause


def _cause(cause: TracedCause, readings: tuple[Reading, Reading]) -> dict[str, Any]:
    sides = [side_data(reading) for reading in readings]
    return {"why": cause.why, "kind": cause.key.kind, "subject": cause.subject, "fact": cause.key.name, "sides": sides}


def side_data(reading: Reading) -> dict[str, Any]:
    side = {"value": reading.value, "shown": reading.shown, "status": reading.status}
    if reading.rule and reading.citation and not reading.rule.is_internal:
        cited = reading.citation
        side |= {"rule": reading.rule.id, "document": cited.document, "clause": cited.clause, "basis": cited.basis}
    return side
