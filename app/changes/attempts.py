"""Runs the trials of a comparison, many to a run, and reads what each gave."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

import numpy as np

from zonetrace.engine.language.defects import PackError
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Mask, Rows, Values

from ..what_if.trials import Copies, ScenarioRunner, Subset, Trial, in_runs
from .substitutions import COMPARED, Substitution, digest_of

_SUBJECTS_IN_A_RUN = 25_000


@dataclass(frozen=True)
class Disputes:
    """Some subjects of one kind, and for each the one of COMPARED on which two methods differ."""

    kind: str
    rows: Rows
    facts: Rows

    def keys(self, among: Mask) -> tuple[Key, ...]:
        return tuple(Key(self.kind, COMPARED[it]) for it in np.unique(self.facts[among]).tolist())

    def answers(self, evaluation: Evaluation, rows: Rows, among: Mask) -> Values:
        """`rows` are the subjects' places in this evaluation."""
        answers = np.full(len(rows), np.nan)
        for number, name in enumerate(COMPARED):
            if (chosen := among & (self.facts == number)).any():
                answers[chosen] = evaluation.column(Key(self.kind, name)).values[rows[chosen]]
        return answers


@dataclass(eq=False)
class Attempt:
    """One trial, and what it gave. Its arrays run over all the disputes, with NaN for those not tried."""

    disputes: Disputes
    taker: int
    """0 for the more severe method, 1 for the milder."""
    lent: Sequence[Substitution]
    tried: Mask
    part: Subset
    is_narrowed: bool = False
    """Its part is smaller than the one for which the loans were found."""
    watched: dict[Key, Rows] = field(default_factory=dict)
    """Other facts to read in the trial, with the row for each dispute."""
    seen: dict[Key, Values] = field(default_factory=dict)
    gives: Values = field(init=False)

    def digest(self) -> Hashable:
        """Equal for attempts that are the same trial."""
        return frozenset(it.digest for it in self.lent), digest_of(*self.part.values())

    def trial(self) -> Trial:
        changes = [change for substitution in self.lent for change in substitution.changes]
        if self.is_narrowed:
            changes = [it.narrowed(np.isin(it.rows, self.part[it.key.kind])) for it in changes]
        return Trial(self.part, changes)

    def give_up(self) -> None:
        self.gives = np.full(len(self.tried), np.nan)
        self.seen = dict.fromkeys(self.watched, self.gives)

    def read(self, copies: Copies, number: int) -> None:
        rows = copies.copies_of(self.disputes.kind, number, self.disputes.rows)
        self.gives = self.disputes.answers(copies.evaluation, rows, self.tried)
        for key, rows in self.watched.items():
            self.seen[key] = copies.evaluation.column(key).values[copies.copies_of(key.kind, number, rows)]


def run_attempts(runner: ScenarioRunner, attempts: Sequence[Attempt]) -> None:
    """Methods that are akin lend the same values, and each such trial is run once."""
    alike: dict[Hashable, list[Attempt]] = {}
    for attempt in attempts:
        alike.setdefault(attempt.digest(), []).append(attempt)
    for batch in in_runs(alike.values(), lambda it: it[0].part, _SUBJECTS_IN_A_RUN):
        _run(runner, batch)


def _run(runner: ScenarioRunner, batch: Sequence[list[Attempt]]) -> None:
    """Another method's value may be one for which a pack's rules conflict. That trial then shows nothing."""
    waiting = iter(batch)
    try:
        for copies in runner.run([alike[0].trial() for alike in batch]):
            for number in range(len(copies.trials)):
                for attempt in next(waiting):
                    attempt.read(copies, number)
    except PackError:
        if len(batch) == 1:
            for attempt in batch[0]:
                attempt.give_up()
        else:
            _run(runner, batch[: len(batch) // 2])
            _run(runner, batch[len(batch) // 2 :])
