"""Visits the facts of a pack in order, and goes round its loops until nothing changes."""

from collections.abc import Callable, Hashable, Iterable
from copy import copy

import numpy as np

from ..language.defects import Defect, PackError
from ..language.pack import Link, Stage
from ..language.schema import Key, Members
from .evaluation import Evaluation, Rows, distinct
from .relations import relations_of

Update = Callable[[Key, Rows, bool], Rows]
"""Recomputes a fact for some rows. If the flag `in_loop` is set, returns only the rows that changed."""
Leap = Callable[["Loop"], bool]
"""Tries to skip some passes of a long loop, and returns whether that worked."""
_PASSES_BEFORE_A_LEAP = 4


def run_to_fixed_point(evaluation: Evaluation, update: Update, only: str = "", leap: Leap = lambda _: False) -> None:
    for stage in (stage for stage in evaluation.pack.stages if only in ("", stage.keys[0].kind)):
        if stage.readers:
            Loop(evaluation, stage, update).settle(leap)
        elif size := evaluation.size(stage.keys[0].kind):
            update(stage.keys[0], np.arange(size), False)


class Loop:
    """Only the readers of what changed are visited again, so a long chain costs no more than its length."""

    def __init__(self, evaluation: Evaluation, stage: Stage, update: Update) -> None:
        self.evaluation, self.stage, self.update = evaluation, stage, update
        self.keys = [key for key in stage.keys if evaluation.size(key.kind)]
        self.stale = {key: [np.arange(evaluation.size(key.kind))] for key in self.keys}
        self.unvisited = set(self.keys)
        self.closing = [key for key in stage.keys if key in evaluation.pack.starts]
        self.passes_left = 100 + 10 * sum(evaluation.size(key.kind) for key in self.closing)
        self.changes = 0
        self._routes: dict[Key, list[tuple[Link, list[Key]]]] = {}

    def settle(self, leap: Leap) -> None:
        confirmed_at, passes = -1, 0
        while self.stale:
            self.go_round(self.keys)
            passes += 1
            # Short cuts are tried after 2, 4, 8, ... passes, so that they cost little where they do not help.
            if passes > 1 and passes.bit_count() == 1:
                self.settle_inner_loops()
                if passes >= _PASSES_BEFORE_A_LEAP and self.stale and leap(self):
                    passes = 0
            if not self.stale and confirmed_at < self.changes:
                self.stale, confirmed_at = self._far_reaching(), self.changes

    def repeated_on(self, evaluation: Evaluation, update: Update) -> "Loop":
        """A copy of this loop in its present state, which runs on another evaluation."""
        other = copy(self)
        other.evaluation, other.update = evaluation, update
        other.stale = {key: list(batches) for key, batches in self.stale.items()}
        return other

    def settle_inner_loops(self) -> None:
        """Without this, a flow that adds up along a chain would have every room recomputed for each door."""
        for keys in self.stage.inner:
            while not self.stale.keys().isdisjoint(keys):
                self.go_round(keys)
        if self.stage.inner:
            self.go_round(key for key in self.closing if not self.relations_of(key))

    def go_round(self, keys: Iterable[Key]) -> None:
        self.passes_left -= 1
        if self.passes_left < 0:
            rule = next(rule for rule in self.evaluation.pack.rules[self.closing[0]] if rule.starts_at)
            message = "the loop through this fact never settles. Pass values round a loop with max, not with sum."
            raise PackError([Defect("cycle", rule.entry.file, rule.entry.line, rule.id, message)])
        for key in keys:
            if batches := self.stale.pop(key, None):
                self.unvisited.discard(key)
                rows = distinct(np.concatenate(batches)) if batches[1:] else batches[0]
                self.mark_readers(key, self.update(key, rows, True))

    def mark_readers(self, key: Key, changed: Rows) -> None:
        if not len(changed):
            return
        self.changes += 1
        for link, readers in self._routes_from(key):
            readers = [reader for reader in readers if reader not in self.unvisited] if self.unvisited else readers
            if readers and len(rows := _readers(self.evaluation, readers[0].kind, link, changed)):
                for reader in readers:
                    self.stale.setdefault(reader, []).append(rows)

    def _routes_from(self, key: Key) -> list[tuple[Link, list[Key]]]:
        """The readers of a fact, grouped by the route along which they reach it."""
        if key not in self._routes:
            routes: dict[Hashable, tuple[Link, list[Key]]] = {}
            for reader, link in self.stage.readers[key]:
                if self.evaluation.size(reader.kind):
                    among = link.gathering and (link.gathering.members, link.gathering.path)
                    routes.setdefault((reader.kind, link.read.path, among), (link, []))[1].append(reader)
            self._routes[key] = list(routes.values())
        return self._routes[key]

    def relations_of(self, key: Key) -> set[str]:
        return {name for rule in self.evaluation.pack.rules[key] for name in rule.relations}

    def _far_reaching(self) -> dict[Key, list[Rows]]:
        """A relation may depend on subjects that no link leads to, so its owners may need another visit."""
        stale: dict[Key, list[Rows]] = {}
        for key in self.keys:
            for name in self.relations_of(key):
                if len(rows := relations_of(self.evaluation).finder.reaching_far(name, key.kind)):
                    stale.setdefault(key, []).append(rows)
        return stale


def _readers(evaluation: Evaluation, kind: str, link: Link, changed: Rows) -> Rows:
    """The subjects of `kind` that reach one of the changed rows along `link`, in ascending order."""
    if link.gathering is None:
        return _referring(evaluation, kind, link.read.path, changed)
    members = link.gathering.members
    rows = _referring(evaluation, members.kind, link.read.path, changed)
    owners = evaluation.subjects[members.kind].references[members.reference].take(rows)
    return _referring(evaluation, kind, link.gathering.path, distinct(owners[owners >= 0]))


def _referring(evaluation: Evaluation, kind: str, path: tuple[str, ...], rows: Rows) -> Rows:
    if not path:
        return rows
    onward = _referring(evaluation, evaluation.pack.domain.references(kind)[path[0]], path[1:], rows)
    return distinct(evaluation.members(Members(kind, path[0]), onward)[1])
