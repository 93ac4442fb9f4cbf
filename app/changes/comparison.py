"""Compares one study under several standards, and finds the clauses at which they differ."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

from ..classification import Classification, classify
from ..engine.explaining.divergence import Divergence
from ..engine.explaining.sides import Side
from ..kb.problems import refusal
from ..kb.study.model import Study
from ..packs import PackName, pack_ids
from ..reports.as_json import FORMAT
from ..reports.result import RELEASES, rounded_up
from .causes import OPEN, RANK, causes_of, verdicts

_REASONS = ("undetermined", "out-of-scope")

Verdicts = dict[str, dict[str, Any]]
"""One subject's verdict under each standard."""


class Comparison:
    """What `compare` returns. `standards`, `zones` and `to_dict` are public."""

    def __init__(self, study: Study, classifications: dict[str, Classification]) -> None:
        self.study, self.classifications = study, classifications
        self._sides = {name: Side(it.evaluation) for name, it in classifications.items()}
        self._divergences: dict[tuple[str, str], Divergence] = {}

    @property
    def standards(self) -> list[str]:
        return list(self.classifications)

    def zones(self) -> dict[str, dict[str, str]]:
        """For each source, its zone under each standard."""
        by_standard = {name: it.zones() for name, it in self.classifications.items()}
        ids = self.study.tables["source"].ids
        return {source: {name: zones[source] for name, zones in by_standard.items()} for source in ids}

    def to_dict(self) -> dict[str, Any]:
        """What `zonetrace compare --json` prints."""
        rows = {kind: dict(self._rows(kind)) for kind in RELEASES}
        return {
            "format": FORMAT,
            "title": self.study.title,
            "standards": self.standards,
            "packs": {
                name: {key: it.pack.about[key] for key in ("title", "document", "status")}
                for name, it in self.classifications.items()
            },
            "sources": rows["source"],
            "openings": rows["opening"],
            "disagreements": [
                disagreement
                for kind in RELEASES
                for subject, row in rows[kind].items()
                for disagreement in self._disagreements(kind, subject, row)
            ],
        }

    @cached_property
    def _reasons(self) -> dict[tuple[str, str, str], str]:
        return {
            (name, finding.kind, finding.subject): finding.message
            for name, it in self.classifications.items()
            for finding in it.result.findings
            if finding.code.startswith(_REASONS)
        }

    def _rows(self, kind: str) -> Iterator[tuple[str, Verdicts]]:
        columns = {name: verdicts(it.result, kind) for name, it in self.classifications.items()}
        for subject, *cells in zip(self.study.tables[kind].ids, *columns.values(), strict=True):
            row = dict(zip(columns, cells, strict=True))
            worst = max((_severity(cell) for cell in cells if cell["zone"] not in OPEN), default=None)
            for name, cell in row.items():
                cell["most_severe"] = cell["zone"] not in OPEN and _severity(cell) == worst
                if cell["zone"] in OPEN:
                    cell["reason"] = self._reasons.get((name, kind, subject), "")
            yield subject, row

    def _disagreements(self, kind: str, subject: str, row: Verdicts) -> Iterator[dict[str, Any]]:
        """Each milder zone against the most severe; and within that zone, each shorter extent against the longest."""
        worst = next((name for name, cell in row.items() if cell["most_severe"]), None)
        if worst is None:
            return
        zone = row[worst]["zone"]
        pairs = [("zone", worst, name) for name, cell in row.items() if cell["zone"] not in (*OPEN, zone)]
        peers = {name: cell for name, cell in row.items() if cell["zone"] == zone}
        if row[worst]["whole_location"]:
            pairs += [
                ("whole_location", worst, name) for name, cell in peers.items() if cell["whole_location"] is False
            ]
        else:
            shorter = [name for name, cell in peers.items() if cell["extent"] and not cell["most_severe"]]
            pairs += [("extent", worst, name) for name in shorter]
        for fact, one, other in pairs:
            if (one, other) not in self._divergences:
                self._divergences[one, other] = Divergence(self._sides[one], self._sides[other], in_both=True)
            causes = causes_of(self._divergences[one, other], kind, subject, fact)
            yield {"kind": kind, "subject": subject, "fact": fact, "standards": [one, other], **causes}


def _severity(cell: dict[str, Any]) -> tuple[int, bool, float]:
    fills_room = bool(cell["whole_location"])
    return RANK[cell["zone"]], fills_room, 0 if fills_room else rounded_up(cell["extent"] or 0)


def compare(study: Study, standards: Iterable[PackName] | None = None, engine: str = "numpy") -> Comparison:
    """Classifies a study under several packs: all that are shipped, unless `standards` names some."""
    classifications: dict[str, Classification] = {}
    if isinstance(standards, str):
        standards = standards.split(",")
    for name in dict.fromkeys(pack_ids() if standards is None else standards):
        classification = classify(study, name, engine)
        if classifications.setdefault(classification.standard, classification) is not classification:
            what = f"two of the packs have the id '{classification.standard}'"
            raise refusal(name, what, "Give each its own 'id' in its pack.yaml.")
    if not classifications:
        raise refusal("", "no standard is named", f"Choose from: {', '.join(pack_ids())}.")
    return Comparison(study, classifications)
