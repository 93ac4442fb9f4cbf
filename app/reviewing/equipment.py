"""Checks the Ex markings of installed equipment against the zone in which it stands."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from ..engine.language.compile import load_pack
from ..engine.language.pack import Pack
from ..engine.language.schema import Key
from ..engine.running.evaluation import Evaluation, Mask, Rows, Stated, Status, Subjects, Values
from ..engine.running.matchers import Matcher
from ..engine.running.run import run
from ..packs import domain
from ..reports.result import HAZARDOUS, RELEASES, Result
from ..reports.review import NOT_CHECKABLE, SUITABLE, UNSUITABLE, EquipmentCheck, MarkingCheck
from ..what_if.ranks import is_verdict, scale, zone_name, zone_ranks

KINDS = (*RELEASES, "location")
# Each part of a marking, and the fact that says what is needed of it.
NEEDS = {"category": "epl", "epl": "epl", "group": "gas_group", "temperature_class": "temperature_class"}
_WORDS = {"category": "category", "epl": "EPL", "group": "group", "gas_group": "group", "temperature_class": "class"}


@cache
def _selection_rules() -> Pack:
    return load_pack(domain(), domain().shipped_packs / "common" / "installed-equipment")


def equipment_checks(result: Result, matcher: Matcher) -> list[EquipmentCheck]:
    return [check for kind in KINDS for check in _Installed(result, kind, matcher).checks()]


class _Installed:
    def __init__(self, result: Result, kind: str, matcher: Matcher) -> None:
        self.result, self.evaluation, self.kind, self.matcher = result, result.evaluation, kind, matcher
        self.marked = {name: result.values(kind, f"installed_{name}") for name in NEEDS}

    def checks(self) -> Iterator[EquipmentCheck]:
        if not any(any(marks) for marks in self.marked.values()):
            return
        zones = self.zones()
        stated = {f"installed_{name}": self.values(self.kind, f"installed_{name}") for name in NEEDS}
        stated |= {"zone": np.where(zones % 1 == 0, zones, np.nan), "iic_is_hydrogen": self.iic_is_hydrogen()}
        needs = {name: self.needed(name) for name in dict.fromkeys(NEEDS.values())}
        subjects = {kind: Subjects([]) for kind in self.evaluation.subjects}
        columns = stated | {name: values for name, (values, _) in needs.items()}
        subjects[self.kind] = Subjects(
            self.result.ids(self.kind), {}, {name: self.translated(name, values) for name, values in columns.items()}
        )
        judged = run(_selection_rules(), subjects, self.matcher)
        own = zone_ranks(self.evaluation, self.kind)
        for row, subject in enumerate(self.result.ids(self.kind)):
            zone = zone_name(self.evaluation, zones[row])
            where = f"zone {zone}" + (", which fills the room," if zones[row] > own[row] else "")
            markings = [
                self.marking(judged, row, name, zone, where, bool(needs[NEEDS[name]][1][row]))
                for name, marks in self.marked.items()
                if marks[row]
            ]
            if markings:
                verdicts, given = [it.verdict for it in markings], {NEEDS[it.marking] for it in markings}
                verdict = next(it for it in (UNSUITABLE, NOT_CHECKABLE, SUITABLE) if it in verdicts)
                silent = [name for name in NEEDS if name != "category" and NEEDS[name] not in given]
                yield EquipmentCheck(self.kind, subject, verdict, markings, silent if zone in HAZARDOUS else [])

    def translated(self, name: str, values: Values) -> Stated:
        """A record numbers its choices as the release that wrote it did."""
        ours, theirs = (pack.facts.get(Key(self.kind, name)) for pack in (_selection_rules(), self.evaluation.pack))
        if not (ours and theirs and theirs.type.choices):
            return Stated(values)
        places = [ours.type.choices.index(it) if it in ours.type.choices else np.nan for it in theirs.type.choices]
        return Stated(np.array([*places, np.nan])[np.nan_to_num(values, nan=-1).astype(np.intp)])

    def marking(
        self, judged: Evaluation, row: int, name: str, zone: str, where: str, may_be_more: bool
    ) -> MarkingCheck:
        key, need, installed = Key(self.kind, f"{name}_suits"), Key(self.kind, NEEDS[name]), self.marked[name][row]
        suits, citation = judged.column(key).values[row], judged.pack.rules[key][0].citation
        is_known = zone in HAZARDOUS and judged.column(need).status[row] > Status.UNKNOWN
        required = judged.shown(need, row) if is_known else None
        has = "not certified for gas" if installed == "none" else f"{_WORDS[name]} {installed}"
        needs = f"{where} needs {_WORDS[need.name]} {required}" if required else f"the place is {zone}"
        if suits == 0:
            verdict, reason = UNSUITABLE, f"{has}, but {needs}"
        elif suits == 1 and not may_be_more:
            verdict, reason = SUITABLE, f"{has}; {needs}"
        elif zone in HAZARDOUS and not required:
            verdict, reason = NOT_CHECKABLE, f"{has}, but the {need.name} that is needed here is unknown"
        elif suits == 1:
            verdict, reason = NOT_CHECKABLE, f"{has}, but what another release in the room needs is unknown"
        else:
            verdict, reason = NOT_CHECKABLE, f"{has} does not settle it: {needs}"
        return MarkingCheck(
            name, installed, required, verdict, reason, citation.document, citation.clause, citation.basis
        )

    def values(self, kind: str, name: str) -> Values:
        if Key(kind, name) not in self.evaluation.pack.facts:
            return np.full(self.evaluation.size(kind), np.nan)
        return self.evaluation.column(Key(kind, name)).values

    def places(self, kind: str) -> Rows:
        subjects = self.evaluation.subjects[kind]
        return np.arange(len(subjects.ids)) if kind == "location" else subjects.references["location"]

    def is_hazardous(self, kind: str) -> Mask:
        return zone_ranks(self.evaluation, kind) >= scale(self.evaluation).index("2")

    def fills_room(self, kind: str) -> Mask:
        fills: Mask = self.is_hazardous(kind) & (self.values(kind, "whole_location") == 1)
        return fills

    def highest_in_room(self, of_releases: dict[str, Values]) -> Values:
        """For each subject, the highest known value among the releases of its location; NaN if there is none."""
        highest = np.full(self.evaluation.size("location"), np.nan)
        for kind, values in of_releases.items():
            np.fmax.at(highest, self.places(kind), values)
        return highest[self.places(self.kind)]

    def with_room(self, own: Values, name: str) -> Values:
        """Equipment at one release also stands in every zone that fills its room."""
        filling = {kind: np.where(self.fills_room(kind), self.values(kind, name), np.nan) for kind in RELEASES}
        return np.fmax(own, self.highest_in_room(filling))

    def zones(self) -> Values:
        return self.with_room(zone_ranks(self.evaluation, self.kind), "zone")

    def needed(self, name: str) -> tuple[Values, Mask]:
        """The least that is known to be needed, and where something unknown might ask for more."""
        own, ranks = self.values(self.kind, name), zone_ranks(self.evaluation, self.kind)
        indoor = np.array([it != "outdoor" for it in self.result.values("location", "type")], np.bool_)
        doubtful = {}
        for kind in RELEASES:
            no_zone = ~is_verdict(self.evaluation, zone_ranks(self.evaluation, kind)) & indoor[self.places(kind)]
            doubtful[kind] = (no_zone | (self.fills_room(kind) & np.isnan(self.values(kind, name)))).astype(np.float64)
        own_doubt = ~is_verdict(self.evaluation, ranks) | (self.is_hazardous(self.kind) & np.isnan(own))
        least = self.with_room(np.where(self.is_hazardous(self.kind), own, np.nan), name)
        return least, own_doubt | (self.highest_in_room(doubtful) == 1)

    def iic_is_hydrogen(self) -> Values:
        families = np.array(self.result.values("substance", "family"), dtype=object)
        family = families[self.evaluation.subjects["source"].references["substance"]]
        is_iic = {kind: np.array(self.result.values(kind, "gas_group"), dtype=object) == "IIC" for kind in RELEASES}
        # 0: no other IIC gas, 1: perhaps another, 2: surely another.
        other = {
            "source": np.where(
                is_iic["source"], np.select([family == "hydrogen", family == "other"], [0.0, 2.0], 1.0), 0.0
            )
        }
        other["opening"] = np.where(is_iic["opening"], min(other["source"].max(initial=0), 1), 0.0)
        reaches = self.is_hazardous if self.kind == "location" else self.fills_room
        worst = self.highest_in_room({kind: other[kind] * reaches(kind) for kind in RELEASES})
        if self.kind != "location":
            worst = np.fmax(worst, other[self.kind] * self.is_hazardous(self.kind))
        return np.select([worst == 2, worst == 1], [0.0, np.nan], 1.0)
