"""Finds the zones that an error in one input would make more severe.

The same error is made in all subjects at once, which clears most zones and shows the one cause of most others. Where
several errors met in a zone, they are split and tried apart.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from zonetrace.engine.language.printing import shown
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Mask, Rows, Status
from zonetrace.kb.units import parse_unit
from zonetrace.reports.result import RELEASES
from zonetrace.reports.review import FragileZone, InputError

from .causes import SEVERAL, sole_causes
from .ranks import is_verdict, zone_name, zone_ranks
from .trials import Change, Copies, ScenarioRunner, Subset, Trial, allowed_range, size_of

ERROR = 0.2
SPLITTING_ALLOWANCE, SPLITTING_PER_SUBJECT = 1_000_000, 30
"""Copies of subjects that splitting may take, which keeps the whole check linear."""
FURTHER_CAUSES_ALLOWANCE = 100_000
"""After this many copies, a zone that has one known cause is searched for no more."""
_FIRST = (
    "hole_area",
    "hole_diameter",
    "pressure",
    "release_rate",
    "pool_area",
    "air_flow",
    "air_changes",
    "air_velocity",
)
# A share of a position on the plan means nothing. Nor does one of a temperature, which is told by its unit.
_POSITIONS = ("x", "y", "rotation")


@dataclass(frozen=True)
class _Doubt:
    """Several errors that together worsen these zones."""

    change: Change
    zones: Subset
    part: Subset


def fragile_zones(evaluation: Evaluation) -> list[FragileZone]:
    return _Check(evaluation).run()


def _errors(runner: ScenarioRunner) -> Iterator[Change]:
    evaluation = runner.evaluation
    written = (key for key in runner.inputs if "section" in evaluation.pack.domain.subjects[key.kind])
    for key in sorted(written, key=lambda key: ((*_FIRST, key.name).index(key.name), key)):
        fact, declaration = evaluation.pack.facts[key], evaluation.pack.declarations[key.kind][key.name]
        if fact.type.sort != "number" or key.name in _POSITIONS or declaration.get("whole") == "true":
            continue
        unit = parse_unit(fact.unit)
        if unit.offset and not unit.reference:
            continue
        rows = np.flatnonzero(_is_input(evaluation, key))
        values = evaluation.column(key).values[rows]
        least, most = allowed_range(evaluation.pack, key)
        for share in (ERROR, -ERROR):
            wrong = np.clip(values + share * (values - unit.offset), least, most)
            if (differs := wrong != values).any():
                yield Change(key, rows[differs], wrong[differs], as_given=False)


def _is_input(evaluation: Evaluation, key: Key) -> Mask:
    """Stated and assumed values; also holes and ventilation that the rules work out, which are no surer."""
    status = evaluation.column(key).status
    is_derived: Mask = status == Status.DERIVED
    if twin := {"hole_area": "hole_diameter", "air_flow": "air_changes"}.get(key.name):
        is_derived &= evaluation.column(Key(key.kind, twin)).status < Status.LOOKED_UP
    elif key.name == "air_velocity" and key.kind in RELEASES:
        places, place_type = evaluation.subjects[key.kind].references["location"], Key("location", "type")
        outdoor = evaluation.pack.facts[place_type].type.choices.index("outdoor")
        is_derived &= evaluation.column(place_type).values[places] == outdoor
        is_derived &= evaluation.column(Key("location", "air_velocity")).status[places] < Status.LOOKED_UP
    else:
        is_derived[:] = False
    return is_derived | (status >= Status.ASSUMED)


class _Check:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.runner = evaluation, ScenarioRunner(evaluation, RELEASES)
        self.ranks = {key.kind: zone_ranks(evaluation, key.kind) for key in self.runner.zones}
        self.found: dict[str, dict[int, list[InputError]]] = {kind: {} for kind in self.ranks}
        self.is_found = {kind: np.zeros(len(ranks), np.bool_) for kind, ranks in self.ranks.items()}
        self.spent, self.allowance = 0, SPLITTING_ALLOWANCE + SPLITTING_PER_SUBJECT * size_of(self.runner.whole)
        self.unresolved = {kind: np.zeros(len(ranks), np.bool_) for kind, ranks in self.ranks.items()}
        self.parts: dict[int, Subset] = {}

    def run(self) -> list[FragileZone]:
        whole = self.runner.whole
        doubts = self.attempt([_Doubt(change, whole, whole) for change in _errors(self.runner)])
        doubts = [local for doubt in doubts for local in self.by_location(doubt)]
        while doubts:
            doubts.sort(key=lambda doubt: size_of(doubt.part))
            doubts = self.attempt([share for doubt in doubts for share in self.split(doubt)])
        return [
            FragileZone(
                kind,
                self.evaluation.subjects[kind].ids[row],
                zone_name(self.evaluation, ranks[row]),
                self.found[kind].get(row, []),
                bool(self.unresolved[kind][row]),
            )
            for kind, ranks in self.ranks.items()
            for row in np.flatnonzero(self.is_found[kind] | self.unresolved[kind]).tolist()
        ]

    def attempt(self, doubts: list[_Doubt]) -> list[_Doubt]:
        """Notes each zone that one error worsens, and returns what is still in doubt."""
        left, start = [], 0
        for copies in self.runner.run(Trial(doubt.part, [doubt.change]) for doubt in doubts):
            tried = doubts[start : (start := start + len(copies.trials))]
            for number, zones in self.judge(copies, tried).items():
                left.append(replace(tried[number], zones=zones))
        return left

    def judge(self, copies: Copies, tried: list[_Doubt]) -> dict[int, Subset]:
        causes: dict[Key, Rows] = {}
        shared: dict[int, Subset] = {}
        for kind, ranks in self.ranks.items():
            original, now = copies.original[kind], zone_ranks(copies.evaluation, kind)
            worse = np.flatnonzero((now > ranks[original]) & is_verdict(self.evaluation, ranks[original]))
            numbers, starts = np.unique(copies.trial[kind][worse], return_index=True)
            for number, places in zip(numbers.tolist(), np.split(worse, starts[1:]), strict=False):
                change = tried[number].change
                places = places[np.isin(original[places], tried[number].zones.get(kind, []))]
                if len(change.rows) == 1:
                    culprits = np.full(len(places), change.rows[0])
                else:
                    causes = causes or sole_causes(copies, self.runner.zones)
                    culprits = causes[Key(kind, "zone")][places]
                alone = culprits != SEVERAL
                self.note(kind, original[places[alone]], now[places[alone]].tolist(), change, culprits[alone])
                if not alone.all():
                    shared.setdefault(number, {})[kind] = original[places[~alone]]
        return shared

    def note(self, kind: str, rows: Rows, ranks: list[float], change: Change, culprits: Rows) -> None:
        key, pack = change.key, self.evaluation.pack
        wrong = change.values[np.searchsorted(change.rows, culprits)].tolist()
        told: dict[tuple[int, float], InputError] = {}
        self.is_found[kind][rows] = True
        for row, rank, culprit, value in zip(rows.tolist(), ranks, culprits.tolist(), wrong, strict=True):
            if (culprit, rank) not in told:
                subject, now = self.evaluation.subjects[key.kind].ids[culprit], self.evaluation.shown(key, culprit)
                text, zone = shown(pack.domain, pack.facts[key], value), zone_name(self.evaluation, rank)
                told[culprit, rank] = InputError(key.kind, subject, key.name, now, text, value, zone)
            self.found[kind].setdefault(row, []).append(told[culprit, rank])

    def still_open(self, zones: Subset) -> Subset:
        if self.spent < FURTHER_CAUSES_ALLOWANCE:
            return zones
        self.give_up({kind: rows[self.is_found[kind][rows]] for kind, rows in zones.items()})
        return {kind: left for kind, rows in zones.items() if len(left := rows[~self.is_found[kind][rows]])}

    def give_up(self, zones: Subset) -> None:
        for kind, rows in zones.items():
            self.unresolved[kind][rows] = True

    def by_location(self, doubt: _Doubt) -> Iterator[_Doubt]:
        """Each location's doubt needs only what bears on that location."""
        local: dict[int, dict[str, list[int]]] = {}
        for kind, rows in self.still_open(doubt.zones).items():
            places = self.evaluation.subjects[kind].references["location"][rows]
            for row, place in zip(rows.tolist(), places.tolist(), strict=True):
                local.setdefault(place, {}).setdefault(kind, []).append(row)
        is_changed = np.zeros(self.evaluation.size(doubt.change.key.kind), np.bool_)
        is_changed[doubt.change.rows] = True
        for place, listed in local.items():
            zones = {kind: np.array(rows) for kind, rows in listed.items()}
            if self.spent >= self.allowance:
                self.give_up(zones)
                continue
            part = self.around(place)
            rows = part[doubt.change.key.kind]
            yield _Doubt(doubt.change.narrowed(np.searchsorted(doubt.change.rows, rows[is_changed[rows]])), zones, part)

    def around(self, place: int) -> Subset:
        if place not in self.parts:
            self.parts[place] = self.runner.around("location", np.array([place]))
            self.spent += size_of(self.parts[place])
        return self.parts[place]

    def split(self, doubt: _Doubt) -> list[_Doubt]:
        """The largest release by itself, as the likeliest cause, and the rest in two halves."""
        zones, change = self.still_open(doubt.zones), doubt.change
        if not zones or self.spent + 3 * size_of(doubt.part) > self.allowance:
            self.give_up(zones)
            return []
        order = np.arange(len(change.rows))
        if change.key.kind in RELEASES:
            order = np.argsort(
                -self.evaluation.column(Key(change.key.kind, "release_rate")).values[change.rows], kind="stable"
            )
        shares = [np.sort(share) for share in (order[:1], order[1::2], order[2::2]) if len(share)]
        self.spent += len(shares) * size_of(doubt.part)
        return [_Doubt(change.narrowed(share), zones, doubt.part) for share in shares]
