"""Compares one study under several standards, and finds the clauses at which they differ."""

from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from dataclasses import replace
from functools import cache, cached_property, lru_cache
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
from .on_demand import OnDemand
from .substitutions import COMPARED
from .verdicts import OPEN, RANK, Verdicts

_REASONS = ("undetermined", "out-of-scope")
# With more sources than this over all packs, only two evaluations are held at a time.
_MOST_HELD = 100_000


class _Matrix:
    """The verdicts of every standard on one kind of subject."""

    def __init__(self, ids: list[str], verdicts: dict[str, Verdicts], reasons: Mapping[tuple[str, str], str]) -> None:
        self.ids, self.verdicts, self.reasons = ids, verdicts, reasons
        self.row_of = {subject: row for row, subject in enumerate(ids)}
        zones = [it.columns["zone"] for it in verdicts.values()]
        self.ranks = np.array([[-1 if zone in OPEN else RANK[zone] for zone in column] for column in zones], np.int8)
        self.filling, self.extents = (
            np.array([it.numbers(name) for it in verdicts.values()]) for name in ("whole_location", "extent")
        )
        # The worst zone; of those, one that fills its room; of those, the farthest, as a schedule rounds it.
        reach = np.where(self.filling == 1, np.inf, up_to_tenths(np.nan_to_num(self.extents)))
        reach[(self.ranks < self.ranks.max(axis=0)) | (self.ranks < 0)] = -1
        self.most_severe = (reach == reach.max(axis=0)) & (reach >= 0)

    def row(self, subject: str) -> dict[str, dict[str, Any]]:
        row, cells = self.row_of[subject], {}
        for (name, verdicts), is_worst in zip(self.verdicts.items(), self.most_severe[:, row].tolist(), strict=True):
            cell = cells[name] = verdicts[row]
            cell["most_severe"] = is_worst
            if cell["zone"] in OPEN:
                cell["reason"] = self.reasons.get((name, subject), "")
        return cells

    def in_batches(self) -> Iterator[dict[str, Any]]:
        return ({subject: self.row(subject) for subject in self.ids[part]} for part in batches(len(self.ids)))

    def disputes(self, severe: int, mild: int) -> tuple[Rows, Rows]:
        """The rows where one standard is the first of the most severe, and what the other has milder there."""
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
        self._holds_all = len(study.tables["source"].ids) * len(packs) <= _MOST_HELD
        classified = lru_cache(None if self._holds_all else 0)(lambda it: Classification(study, packs[it], matcher))
        self.classifications: Mapping[str, Classification] = OnDemand(packs, classified)
        self.is_settled = True
        verdicts: dict[str, dict[str, Verdicts]] = {kind: {} for kind in RELEASES}
        reasons: dict[str, dict[tuple[str, str], str]] = {kind: {} for kind in RELEASES}
        for name in counted("Standards", packs):
            result = self.classifications[name].result
            self.is_settled &= result.is_settled
            for kind in RELEASES:
                verdicts[kind][name] = Verdicts(result, kind)
            for kind, subject, reason in _reasons(result, matcher):
                reasons[kind][name, subject] = reason
            del result
        self._matrices = {kind: _Matrix(study.tables[kind].ids, verdicts[kind], reasons[kind]) for kind in RELEASES}

    @property
    def standards(self) -> list[str]:
        return list(self.packs)

    def zones(self) -> dict[str, dict[str, str]]:
        """For each source, its zone under each standard."""
        matrix = self._matrices["source"]
        return {
            source: {name: it.columns["zone"][row] for name, it in matrix.verdicts.items()}
            for source, row in matrix.row_of.items()
        }

    def to_dict(self) -> dict[str, Any]:
        """What `zonetrace compare --json` prints."""
        return joined(self.in_batches())

    def in_batches(self) -> InBatches:
        """All of a large study's rows and disagreements would not fit in memory."""
        found = self._disagreements
        return {
            **self._heading(),
            **{f"{kind}s": matrix.in_batches() for kind, matrix in self._matrices.items()},
            "disagreements": (
                [it.data(at, subject) for it, at, subject in self._each_of(found[part])] for part in batches(len(found))
            ),
        }

    def view(self) -> dict[str, Any]:
        """As `to_dict`, but each row and disagreement is made as it is read. `disagreements` can be read once."""
        return {
            **self._heading(),
            **{f"{kind}s": OnDemand(matrix.row_of, matrix.row) for kind, matrix in self._matrices.items()},
            "disagreements": (it.outline(at, subject) for it, at, subject in self._each_of(self._disagreements)),
        }

    def _heading(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "title": self.study.title,
            "standards": self.standards,
            "packs": {
                name: {key: it.about[key] for key in ("title", "document", "status")} for name, it in self.packs.items()
            },
        }

    @cached_property
    def _disagreements(self) -> Rows:
        """Each as its place in one of `_evidence`, and which. By subject; for each, the milder zones first."""
        parts = [
            np.broadcast_arrays(np.arange(len(rows)), number, it.facts, rows, RELEASES.index(it.kind))
            for number, (rows, it) in enumerate(self._evidence)
        ]
        index = np.concatenate([np.empty((5, 0), np.intp), *parts], axis=1)
        places: Rows = index[:2].T[np.lexsort(index)]
        return places

    def _each_of(self, disagreements: Rows) -> Iterator[tuple[Evidence, int, str]]:
        for at, number in map(np.ndarray.tolist, disagreements):
            rows, found = self._evidence[number]
            yield found, at, self._matrices[found.kind].ids[rows.item(at)]

    @cached_property
    def _evidence(self) -> list[tuple[Rows, Evidence]]:
        names, found, waiting = self.standards, list[tuple[Rows, Evidence]](), list[Attribution]()
        methods, paired = dict[int, Method](), cache(Pairing)

        def pair(severe: int, mild: int) -> tuple[Method, Method]:
            """In a large study the others are let go first, so that only two evaluations are ever held."""
            for number in methods.keys() - {severe, mild} if not self._holds_all else ():
                del methods[number]
            for number in {severe, mild} - methods.keys():
                methods[number] = Method(self.classifications[names[number]].evaluation)
            return methods[severe], methods[mild]

        def inquire() -> None:
            found.extend(zip([it.disputes.rows for it in waiting], attribute(waiting), strict=True))
            waiting.clear()
            paired.cache_clear()

        for severe, mild in np.ndindex(len(names), len(names)):
            for kind, matrix in self._matrices.items():
                rows, facts = matrix.disputes(severe, mild)
                if len(rows):
                    waiting.append(Attribution(pair(severe, mild), Disputes(kind, rows, facts), paired))
            if not self._holds_all:
                inquire()
        inquire()
        return found


def _reasons(result: Result, matcher: Matcher) -> Iterator[tuple[str, str, str]]:
    """Why a standard gives no answer. Its other findings would take longer than the classification."""
    pack, evaluation = result.pack, copy(result.evaluation)
    evaluation.pack = replace(pack, findings=tuple(it for it in pack.findings if it.id.startswith(_REASONS)))
    distinct: dict[str, str] = {}
    for it in findings(evaluation, matcher) if result.is_settled else result.findings:
        if it.kind in RELEASES and it.code.startswith(_REASONS):
            yield it.kind, it.subject, distinct.setdefault(it.message, it.message)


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
