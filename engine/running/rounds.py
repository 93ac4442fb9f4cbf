"""Visits the facts of a pack in order, and repeats those that read the routes until the routes no longer change."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..language.defects import Defect, PackError
from ..language.pack import Phase, Stage
from ..language.schema import Key
from .evaluation import DERIVED, LOOKED_UP, Evaluation, Stated, Subjects
from .relations import relations_of

Update = Callable[[Key], None]
"""Computes one fact for all its subjects."""
_SPARE_PASSES, _PASSES_FOR_A_SUBJECT = 100, 10


class Routes(Protocol):
    """The tables that the domain builds from one round of the rules."""

    @property
    def digest(self) -> bytes:
        """Equal for two rounds exactly if their tables are, and empty if they have no rows."""

    def tables(self) -> Mapping[str, Any]:
        """For each routed kind of subject, its `ids`, `references` and `stated` columns."""


class Router(Protocol):
    most_rounds: int

    def next_round(self, last: Any) -> Routes:
        """Reads an evaluation that was run on the `last` routes, which are None at first."""

    def in_doubt(self, unsettled: list[Any]) -> Routes:
        """Routes that hold every row of these, with unknown values wherever they differ."""


class _Visitor(NamedTuple):
    evaluation: Evaluation
    update: Update

    def visit(self, stages: Iterable[Stage]) -> None:
        for stage in stages:
            keys = [key for key in stage.keys if self.evaluation.size(key.kind)]
            if stage.is_loop:
                self._go_round_loop(keys)
            elif keys:
                self.update(keys[0])

    def _go_round_loop(self, keys: list[Key]) -> None:
        """Each seeded fact begins at its `starts_at`. All are then computed again until none of those changes."""
        evaluation, starts = self.evaluation, self.evaluation.pack.starts
        seeded = [key for key in keys if key in starts]
        for key in seeded:
            column, unstated = evaluation.column(key), evaluation.stated_status(key) < LOOKED_UP
            column.values[unstated], column.status[unstated] = starts[key], DERIVED
            evaluation.write(key, column)

        def state() -> list[bytes]:
            return [(column.values.tobytes() + column.status.tobytes()) for column in map(evaluation.column, seeded)]

        for _ in range(_SPARE_PASSES + _PASSES_FOR_A_SUBJECT * sum(evaluation.size(key.kind) for key in seeded)):
            before = state()
            for key in keys:
                self.update(key)
            if state() == before:
                return
        rule = next(rule for rule in evaluation.pack.rules[seeded[0]] if rule.starts_at)
        message = "the loop through this fact never settles. Pass values round a loop with max, not with sum."
        raise PackError([Defect("cycle", rule.entry.file, rule.entry.line, rule.id, message)])


def run_kind(evaluation: Evaluation, update: Update, kind: str) -> None:
    """Runs only the rules for one kind of subject, on which no route depends."""
    _Visitor(evaluation, update).visit(stage for stage in evaluation.pack.stages if stage.keys[0].kind == kind)


def run_rounds(evaluation: Evaluation, update: Update) -> None:
    visitor, pack = _Visitor(evaluation, update), evaluation.pack
    first, each_round, last = ([stage for stage in pack.stages if stage.phase == phase] for phase in Phase)
    _set_tables(evaluation, {})
    visitor.visit([*first, *each_round])

    def run_on(routes: Routes) -> None:
        _set_tables(evaluation, routes.tables())
        visitor.visit(each_round)

    keys = (key for stage in pack.stages for key in stage.keys if evaluation.size(key.kind))
    if pack.domain.router and any(rule.reads_routes(pack.domain) for key in keys for rule in pack.rules[key]):
        _settle(pack.domain.router(relations_of(evaluation).finder), run_on)
    visitor.visit(last)


def _set_tables(evaluation: Evaluation, tables: Mapping[str, Any]) -> None:
    domain = evaluation.pack.domain
    for kind in domain.routed_kinds:
        subjects = Subjects([], dict.fromkeys(domain.references(kind), np.empty(0, np.intp)))
        if table := tables.get(kind):
            subjects = Subjects(
                table.ids, table.references, {name: Stated(column) for name, column in table.stated.items()}
            )
        evaluation.replace_subjects(kind, subjects)


def _settle(router: Router, run_on: Callable[[Routes], None]) -> None:
    """Rounds end when the routes stay the same. If earlier routes come back, or none do, what differs is unknown."""
    tried: dict[bytes, Routes] = {}
    routes: Routes | None = None
    while len(tried) < router.most_rounds:
        following = router.next_round(routes)
        if following.digest == (routes.digest if routes else b""):
            return
        if following.digest in tried:
            run_on(router.in_doubt(list(tried.values())[list(tried).index(following.digest) :]))
            return
        routes = tried[following.digest] = following
        run_on(routes)
    run_on(router.in_doubt(list(tried.values())[len(tried) // 2 :]))
