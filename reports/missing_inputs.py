"""Finds and words the inputs that would settle an undetermined zone."""

from collections.abc import Callable, Sequence

import numpy as np

from zonetrace.engine.explaining.provenance import Provenance
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Status
from zonetrace.engine.running.relations import FactView
from zonetrace.kb.study.model import Study

Missing = dict[int, tuple[str, list[str]]]
"""By row, the first undetermined fact of VERDICT and the inputs that would settle it."""

VERDICT = ("zone", "extent", "reverse_zone")
NO_SOURCES = "the study's sources"
POOL_SIZERS = ("pool_area", "release_duration", "vaporised_fraction")
"""A leak of liquid needs only one of these."""
ON_POOLS = (
    "The pool_area is that of the bund or tray. With a release_duration, give the detection_time too. "
    "State a vaporised_fraction only where it is known."
)
_ALTERNATIVE_INPUTS = {
    "releases_in_normal_operation": "The grade will do in place of releases_in_normal_operation.",
    "pressure_coefficient": (
        "In place of the wind, a room's air_flow or air_changes will do, "
        "or its stack_height with a temperature above its outdoor_temperature."
    ),
}


class MissingInputs:
    def __init__(self, study: Study, provenance: Provenance) -> None:
        self.study, self.provenance, self.evaluation = study, provenance, provenance.evaluation
        self._by_kind: dict[str, Missing] = {}
        self._lacking: dict[Key, tuple[set[int], dict[int, int]]] = {}

    def of(self, kind: str, verdict: list[Key]) -> Missing:
        if kind not in self._by_kind:
            found: Missing = {}
            fills_room = FactView(self.evaluation).values(kind, "whole_location") == 1
            for key in verdict:
                needs = self.provenance.missing(key)
                for row in np.flatnonzero(self.evaluation.column(key).status == Status.UNKNOWN).tolist():
                    if row not in found and (key.name != "extent" or not fills_room[row]):
                        found[row] = key.name, [self._named(kind, row, need) for need in needs[row]] or [key.name]
            self._by_kind[kind] = dict(sorted(found.items()))
        return self._by_kind[kind]

    def _named(self, kind: str, row: int, need: Key) -> str:
        """The name of a missing fact. If another subject lacks the fact, the nearest such subject is named too."""
        if words := in_place_of(need):
            return words
        lacking, first_in_location = self._rows_lacking(need)
        if need.kind == kind and (row in lacking or need.name in VERDICT):
            return need.name
        domain = self.evaluation.pack.domain
        targets = domain.references(kind)
        references = [(targets[name], int(rows[row])) for name, rows in self.study.tables[kind].references.items()]
        near = [target_row for target, target_row in references if target == need.kind and target_row in lacking]
        places = (place for target, place in references if target == "location")
        near += [first_in_location[place] for place in places if place in first_in_location]
        if near:
            return f"{need.name} of {need.kind} {self.evaluation.subjects[need.kind].ids[near[0]]}"
        return f"{need.name} of another {domain.whole_of(need.kind)} that bears on it"

    def _rows_lacking(self, key: Key) -> tuple[set[int], dict[int, int]]:
        """The rows that lack a fact, and the first of them in each location."""
        if key not in self._lacking:
            rows = np.flatnonzero(self.provenance.wanted(key))[::-1]
            locations = self.evaluation.subjects[key.kind].references.get("location")
            first = {} if locations is None else dict(zip(locations[rows].tolist(), rows.tolist(), strict=True))
            self._lacking[key] = set(rows.tolist()), first
        return self._lacking[key]


def in_place_of(unknown: Key) -> str:
    """What to give instead of an unknown fact that a study should not state. Empty for any other fact."""
    if unknown.kind == "site":
        return NO_SOURCES
    return "its location, or its x and y" if unknown == Key("device", "zone") else ""


def lacks_a_pool(needs: Sequence[str]) -> bool:
    return {need.partition(" of ")[0] for need in needs} >= set(POOL_SIZERS)


def as_alternatives(needs: Sequence[str]) -> list[str]:
    """Merges the inputs that can each size a pool into one "either" entry, which comes last."""
    if not lacks_a_pool(needs):
        return list(needs)
    parts = [need.partition(" of ") for need in needs]
    owners = dict.fromkeys(of + subject for name, of, subject in parts if name == POOL_SIZERS[-1])
    choices = {name + owner for owner in owners for name in POOL_SIZERS}
    either = f"either {' or '.join(POOL_SIZERS)}"
    return [*(need for need in needs if need not in choices), *(either + owner for owner in owners)]


def needs_phrase(needs: Sequence[str], spoken: Callable[[str], str] = str) -> str:
    """The needs as one phrase, grouped by subject. Those that name no other subject come first."""
    by_subject: dict[str, list[str]] = {"": []}
    for need in as_alternatives(needs):
        name, of, subject = need.partition(" of ")
        by_subject.setdefault(of + subject, []).append(spoken(name))
    return "; ".join(", ".join(names) + subject for subject, names in by_subject.items() if names)


def hints(needs: Sequence[str]) -> list[str]:
    """Sentences on how to give these inputs, or what to give in their place."""
    names = {need.partition(" of ")[0] for need in needs}
    return [*[ON_POOLS] * lacks_a_pool(needs), *(text for name, text in _ALTERNATIVE_INPUTS.items() if name in names)]
