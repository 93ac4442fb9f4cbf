"""Margins: how far one input can move, either way, before a zone changes."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np

from zonetrace.engine.explaining.parents import parents
from zonetrace.engine.language.printing import quantity
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Status
from zonetrace.engine.running.matchers import Matcher, NumpyMatcher
from zonetrace.kb.problems import BadValue
from zonetrace.kb.study.model import Study
from zonetrace.kb.units import parse_unit, split_quantity
from zonetrace.reports.margins import Limit, Margin, Margins

from .ranks import is_verdict, zone_name, zone_ranks
from .scans import ChoiceScan, NumberScan, Scan
from .trials import Change, ScenarioRunner, Subset, Trial, allowed_range, size_of

_MOST_POINTS, _FEWEST_POINTS = 150, 2
_SUBJECTS_IN_A_SCAN = 20_000


@dataclass(frozen=True)
class _Input:
    key: Key
    row: int
    also: dict[str, str | None] = field(default_factory=dict)


def margins_of(study: Study, evaluation: Evaluation, matcher: Matcher, kind: str, row: int) -> Margins:
    search = _Search(study, evaluation, matcher, kind, row)
    found = search.margins([it for it in _inputs(evaluation, kind, row) if it.key in search.runner.needed])
    return Margins(kind, evaluation.subjects[kind].ids[row], zone_name(evaluation, search.rank), found)


def _inputs(evaluation: Evaluation, kind: str, row: int) -> Iterator[_Input]:
    place = int(evaluation.subjects[kind].references["location"][row])

    def status(owner: str, name: str) -> int:
        key, at = Key(owner, name), place if owner == "location" else row
        return int(evaluation.column(key).status[at]) if key in evaluation.pack.facts else Status.NOT_APPLICABLE

    def stated(owner: str, name: str) -> bool:
        return status(owner, name) >= Status.LOOKED_UP

    def without(owner: str, name: str) -> dict[str, str | None]:
        return {name: None} if stated(owner, name) else {}

    if stated(kind, "release_rate"):
        yield _Input(Key(kind, "release_rate"), row)
    if stated(kind, "hole_diameter"):
        yield _Input(Key(kind, "hole_diameter"), row, without(kind, "hole_area"))
    elif status(kind, "hole_area") > Status.UNKNOWN:
        yield _Input(Key(kind, "hole_area"), row)
    yield from (_Input(Key(kind, it), row) for it in ("pressure", "pool_area") if status(kind, it) > Status.UNKNOWN)
    is_shut = evaluation.shown(Key("location", "ventilation"), place) == "none"
    fans: dict[str, str | None] = {"ventilation": "artificial"} if is_shut else {}
    if status("location", "air_flow") > Status.UNKNOWN:
        yield _Input(Key("location", "air_flow"), place, without("location", "air_changes") | fans)
    if stated("location", "air_changes"):
        yield _Input(Key("location", "air_changes"), place, without("location", "air_flow") | fans)
    is_outdoors = evaluation.shown(Key("location", "type"), place) == "outdoor"
    if stated("location", "air_velocity") and not stated(kind, "air_velocity"):
        yield _Input(Key("location", "air_velocity"), place)
    elif stated(kind, "air_velocity") or (is_outdoors and status(kind, "air_velocity") > Status.UNKNOWN):
        yield _Input(Key(kind, "air_velocity"), row)
    if stated(kind, "availability"):
        yield _Input(Key(kind, "availability"), row)
    elif status("location", "availability") > Status.UNKNOWN:
        name = "availability" if stated("location", "availability") else "stated_availability"
        yield _Input(Key("location", name), place)


class _Search:
    def __init__(self, study: Study, evaluation: Evaluation, matcher: Matcher, kind: str, row: int) -> None:
        self.study, self.evaluation, self.matcher, self.kind, self.row = study, evaluation, matcher, kind, row
        self.runner = ScenarioRunner(evaluation, [kind])
        self.rank = float(zone_ranks(evaluation, kind)[row])
        self.surroundings = self.runner.around(kind, np.array([row]))
        self.part = self.surroundings
        if self.stands_alone():
            self.part = self.runner.around(kind, np.array([row]), with_members=False)

    def stands_alone(self) -> bool:
        """Nothing behind its zone is gathered from other subjects, as is usual outdoors."""
        pending = [(Key(self.kind, "zone"), self.row)]
        seen = set(pending)
        while pending:
            key, row = pending.pop()
            if (rule := self.evaluation.rule_at(key, row)) and rule.aggregate:
                return False
            behind = parents(self.evaluation, key, np.array([row]))
            pending += (new := {(edges.key, it) for edges in behind for it in edges.rows.tolist()} - seen)
            seen |= new
        return True

    def ranks(self, tries: list[tuple[_Input, float]], part: Subset, matcher: Matcher) -> Iterator[float]:
        trials = (Trial(part, list(self.changes(it, value))) for it, value in tries)
        for copies in self.runner.run(trials, matcher):
            yield from zone_ranks(copies.evaluation, self.kind)[copies.original[self.kind] == self.row].tolist()

    def changes(self, it: _Input, value: float) -> Iterator[Change]:
        yield Change(it.key, np.array([it.row]), np.array([value]))
        for name, word in it.also.items():
            key = Key(it.key.kind, name)
            place = math.nan if word is None else self.evaluation.pack.facts[key].type.choices.index(word)
            yield Change(key, np.array([it.row]), np.array([place]))

    def margins(self, inputs: list[_Input]) -> list[Margin]:
        """All scans go in step and share their runs: a long chain of rooms makes each run slow, however small."""
        scans = [(it, scan) for it in inputs for scan in self.scans(it)]
        points = min(_MOST_POINTS, max(_FEWEST_POINTS, _SUBJECTS_IN_A_SCAN // size_of(self.part)))
        quickest = self.matcher if isinstance(self.matcher, NumpyMatcher) else NumpyMatcher()
        while asked := [(it, scan, values) for it, scan in scans if (values := scan.next_values(points))]:
            ranks = self.ranks([(it, value) for it, _, values in asked for value in values], self.part, quickest)
            for _, scan, values in asked:
                scan.learn([rank != self.rank for rank in islice(ranks, len(values))])
        # Each input has two scans, down and then up.
        limits = self.confirmed(scans)
        return [self.margin(it, below, above) for it, below, above in zip(inputs, limits, limits, strict=True)]

    def confirmed(self, scans: list[tuple[_Input, Scan]]) -> Iterator[Limit | None]:
        """Classifies with each value once more, among all the neighbours and on the chosen engine."""
        tries = [(it, scan.value(scan.found)) for it, scan in scans if scan.found is not None]
        ranks = self.ranks(tries, self.surroundings, self.matcher)
        is_sure = is_verdict(self.evaluation, np.array(self.rank))
        for _, scan in scans:
            if scan.found is None or (rank := next(ranks)) == self.rank:
                yield None
            else:
                text, is_worse = scan.text(scan.found), bool(is_sure and rank > self.rank)
                value = scan.value(scan.found) if isinstance(scan, NumberScan) else text
                yield Limit(value, text, zone_name(self.evaluation, rank), is_worse)

    def declaration(self, it: _Input) -> Mapping[str, Any]:
        return self.evaluation.pack.declarations[it.key.kind][it.key.name]

    def present(self, it: _Input) -> tuple[float, Status]:
        """An input that only stands in for a decision has that decision's value, unless the study gives it."""
        column = self.evaluation.column(it.key)
        if column.status[it.row] <= Status.UNKNOWN:
            column = self.evaluation.column(Key(it.key.kind, self.declaration(it).get("written_as", it.key.name)))
        return float(column.values[it.row]), Status(column.status[it.row])

    def scans(self, it: _Input) -> list[Scan]:
        now, choices = self.present(it)[0], self.evaluation.pack.facts[it.key].type.choices
        if choices:
            return [ChoiceScan(choices, int(now), way) for way in (-1, 1)]
        _, most = allowed_range(self.evaluation.pack, it.key)
        return [NumberScan(self.spelling(it), now, way, most) for way in (-1, 1)]

    def margin(self, it: _Input, below: Limit | None, above: Limit | None) -> Margin:
        (now, status), choices = self.present(it), self.evaluation.pack.facts[it.key].type.choices
        text = choices[int(now)] if choices else quantity(self.evaluation.pack.domain, now, self.spelling(it))
        subject = self.evaluation.subjects[it.key.kind].ids[it.row]
        name = self.declaration(it).get("written_as", it.key.name)
        return Margin(it.key.kind, subject, name, text if choices else now, text, str(status), below, above, it.also)

    def spelling(self, it: _Input) -> str:
        """The unit in which the study wrote it, if that is clear by itself."""
        usual = self.evaluation.pack.facts[it.key].unit
        try:
            _, written = split_quantity(str(self.study.tables[it.key.kind].entries[it.row].fields.get(it.key.name)))
            return written if bool(parse_unit(written).reference) == bool(parse_unit(usual).reference) else usual
        except BadValue:
            return usual
