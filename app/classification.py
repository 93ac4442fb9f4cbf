"""Classifies a study under one pack."""

from dataclasses import replace
from functools import cached_property, partial
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from zonetrace.engine.language.pack import Pack
from zonetrace.engine.running.matchers import Matcher
from zonetrace.kb.problems import quoted, refusal, suggest
from zonetrace.kb.study.model import Study
from zonetrace.kb.units import FARTHEST
from zonetrace.reports.result import RELEASES, ZONED, Result

from .classifying.engines import matcher_for
from .classifying.evaluating import Amendment, evaluate
from .classifying.points import Probe, facts_at_point
from .classifying.studies import study_folder
from .files import Force
from .packs import PackName, open_pack, pack_ids

if TYPE_CHECKING:
    import networkx as nx

    from zonetrace.engine.explaining.explanation import Explanation
    from zonetrace.reports.assumed import SensitiveZone
    from zonetrace.reports.equipment import EquipmentCheck
    from zonetrace.reports.margins import Margins
    from zonetrace.reports.why.summary import Why

_EARLIER_ROUTING = (
    "The record was routed by an earlier release. What reaches an opening, a place or a device is as stored, "
    "and stays so when another input is tried. Its assumptions and causes are those of all that might have reached it. "
    "For today's routing, give --standard."
)


class Classification:
    """What `classify` returns.

    `zones`, `zone_at`, `to_dict`, `why`, `explain`, `margins`, `save_record` and `standard` are public.
    The rest may change.
    """

    opened_from: dict[str, Any] | None = None
    """The record from which this classification was opened, if any."""
    doubt = ""
    """Why that record cannot be trusted. Empty if the record is sound."""

    def __init__(self, study: Study, pack: Pack, matcher: Matcher, amend: Amendment = dict) -> None:
        self.study, self.pack, self.matcher = study, pack, matcher
        self.result = evaluate(study, pack, matcher, amend)
        self.result.check_equipment = self._check_equipment
        self.evaluation = self.result.evaluation

    def _check_equipment(self, result: Result) -> "list[EquipmentCheck]":
        from .equipment.checks import equipment_checks

        return equipment_checks(result, self.matcher)

    @property
    def standard(self) -> str:
        return self.pack.id

    @property
    def stored_note(self) -> str:
        """What cannot be traced or tried on a record of the earlier routing. Empty for anything else."""
        return _EARLIER_ROUTING if self.evaluation.has_stored_values else ""

    def zones(self) -> dict[str, str]:
        """The zone of each source, by its id."""
        return dict(zip(self.study.tables["source"].ids, self.result.zones("source"), strict=True))

    def zone_at(self, x: float, y: float, elevation: float) -> dict[str, Any]:
        """The `zone` at a point given in metres, with any `gas_group`, `temperature_class` and `epl` needed there."""
        if not all(isinstance(metres, Real) and abs(float(metres)) < FARTHEST for metres in (x, y, elevation)):
            raise refusal("", "x, y and elevation must be numbers", "Give them in metres.")
        point = Result(self.study, self._probe.at(*np.array([[x], [y], [elevation]], np.float64)), lambda _: [])
        return facts_at_point(point)

    @cached_property
    def _probe(self) -> Probe:
        return Probe(self.evaluation, self.matcher)

    def to_dict(self) -> dict[str, Any]:
        """What `zonetrace classify --json` prints."""
        from zonetrace.reports.as_json import result_data
        from zonetrace.reports.json_text import joined

        return joined(result_data(self.result))

    def explain(self, id: str, fact: str = "zone") -> "nx.DiGraph[str]":
        """The graph from the inputs to one fact of a subject. Write `location:ID` if two kinds share an id."""
        return self.explanation(id, [fact]).graph()

    def why(self, id: str) -> "Why":
        """The key steps behind the zone of a source, an opening, a location, an item or a device."""
        from zonetrace.reports.why.accounts import accounts_of
        from zonetrace.reports.why.summary import why_of

        from .what_if.nearest import trials_for

        kind, row = self.find(id)
        if kind not in (*self.result.zoned_kinds, "passage"):
            raise refusal("", f"{quoted(id)} is a {kind}, which has no zone", "Name a source or a location.")
        accounts = accounts_of(self.result)
        why = why_of(accounts, kind, row, partial(trials_for, accounts, self.matcher))
        return replace(why, warnings=[*why.warnings, f"routing: {self.stored_note}"]) if self.stored_note else why

    @cached_property
    def sensitive_zones(self) -> list["SensitiveZone"]:
        """The zones that depend on an assumption."""
        from .what_if.assumption_sensitivity import sensitive_zones_of_study

        return sensitive_zones_of_study(self.result)

    def margins(self, id: str) -> "Margins":
        """The nearest lower and higher value of each main input that changes the zone of a source or an opening."""
        from .what_if.margins import margins_of

        kind, row = self.find(id)
        if kind not in RELEASES:
            what = f"margins are found for a source or an opening, and {quoted(id)} is neither"
            raise refusal("", what, "Name one of its sources.")
        return margins_of(self.study, self.evaluation, self.matcher, kind, row)

    def save_record(self, path: str | PathLike[str], *, force: Force = False) -> str:
        """Writes one self-contained JSON file that `verify` can check, and returns its SHA-256 digest.

        A file that holds anything else is replaced only with `force`.
        """
        from .records.writing import save_record

        return save_record(self.record(), self.result, Path(path), force)

    def record(self) -> dict[str, Any]:
        """A classification that was opened from a record returns that same record."""
        from .records.writing import record_of

        return self.opened_from or record_of(self.result)

    def record_digest(self) -> str:
        """The SHA-256 digest of the record, in hexadecimal."""
        return str(self.record()["digest"])

    def explanation(self, id: str, facts: list[str] | None = None) -> "Explanation":
        """Explains the zone and its extent, unless `facts` names others."""
        kind, row = self.find(id)
        known = [key.name for key in self.pack.facts if key.kind == kind]
        for fact in facts or ["zone"]:
            if fact not in known:
                fix = suggest(fact, known, "Name one of its facts.")
                raise refusal("", f"a {kind} has no fact {quoted(fact)}", fix)
        return self.result.explanation(kind, row, facts or ())

    def find(self, id: str) -> tuple[str, int]:
        id = str(id)
        prefix, _, rest = id.partition(":")
        kinds = dict.fromkeys([*ZONED, *self.study.tables, "passage"])
        candidates = [(kind, id) for kind in kinds] + [(prefix, rest)] * (prefix in kinds)
        for kind, name in candidates:
            if (row := self.evaluation.subjects[kind].row_of.get(name)) is not None:
                return kind, row
        ids = [name for kind in kinds for name in self.result.ids(kind)]
        fix = suggest(id, ids, "Use the id of a source, an opening, a location, an item or a device.")
        raise refusal("", f"the study has nothing called {quoted(id)}", fix)

    def __repr__(self) -> str:
        return f"<Classification of {self.study.title!r} under {self.standard}>"


def classify(study: Study, standard: PackName | None = None, engine: str = "numpy") -> Classification:
    """Runs a pack over a study. `standard` takes the place of the pack that the study names."""
    return Classification(study, pack_for(study, standard), matcher_for(engine))


def pack_for(study: Study, standard: PackName | None) -> Pack:
    if not isinstance(study, Study):
        raise TypeError(f"expected a study, as from zonetrace.load_study(path), not {type(study).__name__}")
    if standard:
        return open_pack(standard)
    if study.standard:
        return open_pack(study.standard, study_folder(study.files))
    fix = f"Put 'standard:' in the study or give --standard, with one of: {', '.join(pack_ids())}."
    raise refusal(str(study.files[0]) if study.files else "", "no standard is chosen", fix)
