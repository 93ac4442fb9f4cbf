"""Compares one study under several standards, and finds the clauses at which they differ."""

from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from dataclasses import replace
from functools import cache, cached_property
from typing import Any

import numpy as np

from zonetrace.engine.explaining.paired_evaluations import Pairing
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.running.evaluation import Rows
from zonetrace.engine.running.findings import findings
from zonetrace.engine.running.matchers import Matcher
from zonetrace.kb.geometry.facts import up_to_tenths
from zonetrace.kb.problems import refusal
from zonetrace.kb.progress import counted
from zonetrace.kb.study.model import Study
from zonetrace.reports.as_json import FORMAT
from zonetrace.reports.json_text import InBatches, batches, joined
from zonetrace.reports.result import RELEASES, Result

from ..classification import Classification, pack_for
from ..classifying.engines import matcher_for
from ..packs import PackName, pack_ids
from .attempts import Disputes
from .attribution import Attribution, Method, attribute
from .evidence import Evidence
from .substitutions import COMPARED
from .verdicts import OPEN, RANK, Verdicts

_REASONS = ("undetermined", "out-of-scope")


class _Matrix:
    """The verdicts of every standard on one kind of subject."""

    def __init__(self, kind: str, results: Mapping[str, Result], matcher: Matcher) -> None:
        self.ids = next(iter(results.values())).ids(kind)
        self.verdicts = verdicts = {name: Verdicts(result, kind) for name, result in results.items()}
        self.reasons = {name: _reasons(result, kind, matcher) for name, result in results.items()}
        zones = [of_standard.columns["zone"] for of_standard in verdicts.values()]
        self.ranks = np.array([[-1 if zone in OPEN else RANK[zone] for zone in column] for column in zones], np.int8)
        self.filling = np.array([of_standard.columns["whole_location"] for of_standard in verdicts.values()], float)
        self.extents = np.array([of_standard.columns["extent"] for of_standard in verdicts.values()], float)
        # The most severe is the worst zone. Ties go to a zone that fills its room, then to the largest rounded extent.
        reach = np.where(self.filling == 1, np.inf, up_to_tenths(np.nan_to_num(self.extents)))
        reach[(self.ranks < self.ranks.max(axis=0)) | (self.ranks < 0)] = -1
        self.most_severe = (reach == reach.max(axis=0)) & (reach >= 0)

    def row(self, row: int) -> dict[str, dict[str, Any]]:
        cells = {}
        for (name, verdicts), is_worst in zip(self.verdicts.items(), self.most_severe[:, row].tolist(), strict=True):
            cell = cells[name] = verdicts[row]
            cell["most_severe"] = is_worst
            if cell["zone"] in OPEN:
                cell["reason"] = self.reasons[name].get(self.ids[row], "")
        return cells

    def in_batches(self) -> Iterator[dict[str, Any]]:
        rows = range(len(self.ids))
        return ({self.ids[row]: self.row(row) for row in rows[batch]} for batch in batches(len(rows)))

    def disputes(self, severe: int, mild: int) -> tuple[Rows, Rows]:
        """The rows where `severe` is the first most severe standard and `mild` is milder, with the disputed facts."""
        is_worst = self.most_severe[severe] & (self.most_severe.argmax(axis=0) == severe)
        is_milder = is_worst & (self.ranks[mild] >= 0) & ~self.most_severe[mild]
        fills = self.filling[severe] == 1
        tests = [
            self.ranks[mild] < self.ranks[severe],
            fills & (self.filling[mild] == 0),
            ~fills & (self.extents[mild] > 0),
        ]
        facts = np.select(tests, range(len(COMPARED)), -1)
        rows = np.flatnonzero(is_milder & (facts >= 0))
        return rows, facts[rows]


class Comparison:
    """What `compare` returns. `standards`, `zones` and `to_dict` are public."""

    def __init__(self, study: Study, packs: Mapping[str, Pack], engine: str) -> None:
        self.study, self.packs, matcher = study, packs, matcher_for(engine)
        names = counted("Standards", packs)
        self.results = {name: Classification(study, packs[name], matcher).result for name in names}
        self.is_settled = all(result.is_settled for result in self.results.values())
        self._matrices = {kind: _Matrix(kind, self.results, matcher) for kind in RELEASES}

    @property
    def standards(self) -> list[str]:
        return list(self.packs)

    def zones(self) -> dict[str, dict[str, str]]:
        """For each source, its zone under each standard."""
        matrix = self._matrices["source"]
        return {
            source: {name: verdicts.columns["zone"][row] for name, verdicts in matrix.verdicts.items()}
            for row, source in enumerate(matrix.ids)
        }

    def to_dict(self) -> dict[str, Any]:
        """What `zonetrace compare --json` prints."""
        return joined(self.in_batches())

    def in_batches(self) -> InBatches:
        """What `to_dict` gives, with the long lists made a batch at a time."""
        disagreements = self._disagreements
        return {
            "format": FORMAT,
            "title": self.study.title,
            "standards": self.standards,
            "packs": pack_titles(self.packs.values()),
            **{f"{kind}s": matrix.in_batches() for kind, matrix in self._matrices.items()},
            "disagreements": (
                [evidence.data(position, subject) for evidence, position, subject in disagreements[batch]]
                for batch in batches(len(disagreements))
            ),
        }

    @cached_property
    def _disagreements(self) -> list[tuple[Evidence, int, str]]:
        """For each disagreement: the evidence of its two standards, its index there, and the subject's id."""
        methods, paired = [Method(result.evaluation) for result in self.results.values()], cache(Pairing)
        attributions = []
        for severe, mild in np.ndindex(len(methods), len(methods)):
            for kind, matrix in self._matrices.items():
                rows, facts = matrix.disputes(severe, mild)
                if len(rows):
                    pair = methods[severe], methods[mild]
                    attributions.append(Attribution(pair, Disputes(kind, rows, facts), paired))
        found = {}
        for number, (attribution, evidence) in enumerate(zip(attributions, attribute(attributions), strict=True)):
            for position, row in enumerate(attribution.disputes.rows.tolist()):
                # Within one subject, standards with a milder zone come before those with a shorter extent.
                order = RELEASES.index(evidence.kind), row, evidence.facts.item(position), number
                found[order] = evidence, position, self._matrices[evidence.kind].ids[row]
        return [found[order] for order in sorted(found)]


def pack_titles(packs: Iterable[Pack]) -> dict[str, dict[str, str]]:
    return {pack.id: {key: pack.about[key] for key in ("title", "document", "status")} for pack in packs}


def _reasons(result: Result, kind: str, matcher: Matcher) -> dict[str, str]:
    """Why a standard gives no answer, by subject. Other findings are skipped, as they cost more than classifying."""
    pack, evaluation = result.pack, copy(result.evaluation)
    rules = tuple(rule for rule in pack.findings if rule.kind == kind and rule.id.startswith(_REASONS))
    evaluation.pack = replace(pack, findings=rules)
    found = findings(evaluation, matcher) if result.is_settled else result.findings
    return {why.subject: why.message for why in found if why.kind == kind and why.code.startswith(_REASONS)}


def compare(study: Study, standards: Iterable[PackName] | None = None, engine: str = "numpy") -> Comparison:
    """Classifies a study under several packs: all that are shipped, unless `standards` names some."""
    packs: dict[str, Pack] = {}
    if isinstance(standards, str):
        standards = standards.split(",")
    for name in dict.fromkeys(pack_ids() if standards is None else standards):
        pack = pack_for(study, name)
        if pack.id in packs:
            what = f"two of the packs have the id '{pack.id}'"
            raise refusal(name, what, "Give each its own 'id' in its pack.yaml.")
        packs[pack.id] = pack
    if not packs:
        raise refusal("", "no standard is named", f"Choose from: {', '.join(pack_ids())}.")
    return Comparison(study, packs, engine)
