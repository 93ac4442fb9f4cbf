"""What a classification concludes about each subject: zone, ground covered, rating and the pack's own results."""

from collections.abc import Mapping
from typing import Any

from zonetrace.engine.language.schema import Key
from zonetrace.kb.vocabulary.outcomes import RATINGS
from zonetrace.reports.result import NON_HAZARDOUS, NOT_APPLICABLE, UNDETERMINED, Result, zone_label

RANK = {NON_HAZARDOUS: 0, NOT_APPLICABLE: 1, "2": 2, "1": 3, UNDETERMINED: 4, "0": 5, None: -1}
"""An undetermined zone ranks above every zone but 0, as it may turn out worse than they are."""
OPEN = (UNDETERMINED, NOT_APPLICABLE)

_ALWAYS = ("zone", "negligible_zone", "outer_zone", "extent", "whole_location", "cloud_volume", *RATINGS)


def own_results(result: Result, kind: str) -> list[str]:
    """The results that a pack declares for itself, beside those of the vocabulary."""
    pack = result.pack
    keys = [key for path in pack.text.facts for key in pack.domain.keys(path) if key.kind == kind]
    # The zone's label already shows the outcome on the pack's scale.
    shown = {*pack.domain.facts[kind], *pack.text.scales}
    return [
        key.name
        for key in dict.fromkeys(keys)
        if key in pack.rules and pack.facts[key].is_result and key.name not in shown
    ]


class Verdicts:
    """The verdicts on one kind of subject."""

    def __init__(self, result: Result, kind: str) -> None:
        size, facts = result.evaluation.size(kind), result.pack.facts
        self.columns = {name: result.values(kind, name) for name in _ALWAYS}
        if Key(kind, "zone") in facts:
            self.columns |= {"zone": result.zones(kind), "label": result.zone_labels(kind)}
        else:
            self.columns |= {"zone": [NOT_APPLICABLE] * size, "label": [zone_label(NOT_APPLICABLE)] * size}
        self.columns["extent_label"] = result.extent_labels(kind) if Key(kind, "extent") in facts else [""] * size
        if result.scale.is_own:
            short = {outcome.zone: outcome.short for outcome in result.scale.outcomes}
            self.columns["short_label"] = [short.get(zone) for zone in self.columns["zone"]]
        self.own: Mapping[str, list[Any]] = {name: result.values(kind, name) for name in own_results(result, kind)}

    def __getitem__(self, row: int) -> dict[str, Any]:
        verdict = {name: column[row] for name, column in self.columns.items()}
        verdict["results"] = {name: column[row] for name, column in self.own.items() if column[row] is not None}
        return verdict
