"""Finds by trial why two methods disagree: one is given the other's values, and what closes the gap is a cause."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from zonetrace.engine.explaining.differing_tests import deciding_tests
from zonetrace.engine.explaining.paired_evaluations import IndexedEvaluation, Pairing
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Mask, Rows, Values
from zonetrace.reports.result import HAZARDOUS, NON_HAZARDOUS, RELEASES

from ..what_if.trials import ScenarioRunner
from .attempts import Attempt, Disputes, run_attempts
from .evidence import Cause, Evidence, Readings
from .representative_subjects import representative_subjects
from .substitutions import COMPARED, Substitution, feeds, lone_assumptions, substitutions

LEAST_SHARE = 0.1
"""Of the gap, that a cause must close."""
_ZONE, _EXTENT = COMPARED.index("zone"), COMPARED.index("extent")
_STEPS = {zone: step for step, zone in enumerate((NON_HAZARDOUS, *HAZARDOUS[::-1]))}


Paired = Callable[[IndexedEvaluation, IndexedEvaluation], Pairing]
"""Gives a pairing, which inquiries into the same two methods may share."""


class Method:
    """One standard's evaluation, ready to be held against others and to take their values."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.side, self.runner = IndexedEvaluation(evaluation), ScenarioRunner(evaluation, RELEASES, COMPARED)


class _Credit(NamedTuple):
    """A loan, the disputes of which it is a cause, and the trial that showed it."""

    substitution: Substitution
    counts: Mask
    shares: Values
    attempt: Attempt
    is_joint: bool = False


class Attribution:
    """The milder method takes each of the severer's values alone, and then all of them. On top of those it takes the
    result of each equation, after the equations that feed it. What closes the gap only together is left out in turn.

    Where more than an extent differs, the severer also takes each of the milder's values, and drops each caution.
    """

    def __init__(self, methods: tuple[Method, Method], disputes: Disputes, paired: Paired) -> None:
        self.methods, self.disputes = methods, disputes
        severe, mild = (it.side for it in methods)
        self.pairings = paired(severe, mild), paired(mild, severe)
        self.everyone = np.ones(len(disputes.rows), np.bool_)
        answers = (disputes.answers(it.evaluation, disputes.rows, self.everyone) for it in (severe, mild))
        self._ends = list(map(self._measured, answers))
        self.evidence = Evidence((severe.evaluation.pack.id, mild.evaluation.pack.id), disputes.kind, disputes.facts)
        self.part = methods[1].runner.around(disputes.kind, disputes.rows)
        lent = substitutions(self.pairings[1], disputes.keys(self.everyone), self.part)
        self.values = [it for it in lent if it.nature == "value"]
        self.equations = [it for it in lent if it.nature == "equation"]
        self._singles: list[Attempt] = []
        self._steps: dict[tuple[Substitution, ...], Attempt] = {}
        self._omissions: list[tuple[Attempt, dict[Substitution, Attempt]]] = []
        self._credits: list[_Credit] = []
        self._is_closed = ~self.everyone
        """Where one value alone gives the milder method the other's decision."""

    def _measured(self, values: Values) -> Values:
        """In steps for a zone, and as the logarithm for an extent."""
        facts, pack = self.disputes.facts, self.methods[0].side.evaluation.pack
        steps = np.array([_STEPS.get(it, np.nan) for it in (*pack.facts[Key("source", "zone")].type.choices, "")])
        zones = steps[np.where((facts == _ZONE) & ~np.isnan(values), values, -1).astype(np.intp)]
        with np.errstate(all="ignore"):
            return np.where(facts == _ZONE, zones, np.where(facts == _EXTENT, np.log(values), values))

    def _share(self, attempt: Attempt) -> Values:
        """How much of the gap is closed."""
        own, other = self._ends[attempt.taker], self._ends[1 - attempt.taker]
        with np.errstate(all="ignore"):
            shares: Values = (self._measured(attempt.gives) - own) / (other - own)
        return np.where(np.isfinite(shares), shares, np.nan)

    def _step(self, *equations: Substitution) -> Attempt:
        """The trial in which the milder method takes all the values, and the results of these equations."""
        if equations not in self._steps:
            self._steps[equations] = Attempt(self.disputes, 1, [*self.values, *equations], self.everyone, self.part)
        return self._steps[equations]

    def _before_and_after(self, substitution: Substitution) -> tuple[Attempt, Attempt]:
        pack = self.methods[1].side.evaluation.pack
        feeding = [it for it in self.equations if feeds(pack, it.key, substitution.key)]
        return self._step(*feeding), self._step(*feeding, substitution)

    def _witnesses(self, taker: int, substitution: Substitution) -> tuple[Rows, Rows]:
        return representative_subjects(
            self.pairings[taker], substitution.changes, self.disputes.kind, self.disputes.rows
        )

    def first_round(self) -> list[Attempt]:
        disputes = self.disputes
        self._singles = [Attempt(disputes, 1, [it], self.everyone, self.part) for it in self.values]
        if len(self._singles) == 1:
            self._steps[()] = self._singles[0]
        if (decided := disputes.facts != _EXTENT).any():
            part, keys = self.methods[0].runner.around(disputes.kind, disputes.rows[decided]), disputes.keys(decided)
            lent = [it for it in substitutions(self.pairings[0], keys, part) if it.nature == "value"]
            lent += lone_assumptions(self.pairings[0], keys, part)
            self._singles += [Attempt(disputes, 0, [it], decided, part) for it in lent]
        for substitution in self.equations:
            self._before_and_after(substitution)[0].watched[substitution.key] = self._witnesses(1, substitution)[1]
        return list(dict.fromkeys([*self._singles, self._step(), self._step(*self.equations), *self._steps.values()]))

    def second_round(self) -> list[Attempt]:
        by_values = np.nan_to_num(self._share(self._step()))
        self._credits = list(self._single_credits())
        self._leave_out(self._step(), self.values, (by_values >= LEAST_SHARE) & ~self._credited("value", taker=1))
        self._credits += self._equation_credits()
        by_all = np.minimum(self._share(self._step(*self.equations)), 1)
        is_joint = (by_all - by_values >= LEAST_SHARE) & ~self._is_closed & ~self._credited("equation", taker=1)
        for equations, step in sorted(self._steps.items(), key=lambda it: len(it[0])):
            is_enough = is_joint & (self._share(step) > by_all - LEAST_SHARE / 2)
            self._leave_out(step, equations, is_enough)
            is_joint &= ~is_enough
        return [attempt for _, attempts in self._omissions for attempt in attempts.values()]

    def _credited(self, nature: str, taker: int) -> Mask:
        masks = [it.counts for it in self._credits if (it.substitution.nature, it.attempt.taker) == (nature, taker)]
        credited: Mask = np.any([~self.everyone, *masks], axis=0)
        return credited

    def _leave_out(self, whole: Attempt, each: Sequence[Substitution], among: Mask) -> None:
        if each and among.any():
            part = self.methods[1].runner.around(self.disputes.kind, self.disputes.rows[among])
            rest = {substitution: [it for it in whole.lent if it is not substitution] for substitution in each}
            attempts = {it: Attempt(self.disputes, 1, rest[it], among, part, is_narrowed=True) for it in each}
            self._omissions.append((whole, attempts))

    def _single_credits(self) -> Iterator[_Credit]:
        told: dict[str, Mask] = {}
        for single in self._singles:
            (substitution,), shares = single.lent, self._share(single)
            before = told.get(substitution.key.name, ~self.everyone)
            counts = (shares >= LEAST_SHARE) & ~before
            told[substitution.key.name] = before | counts
            self._is_closed |= (shares >= 1) & (self.disputes.facts != _EXTENT) & (single.taker == 1)
            yield _Credit(substitution, counts, shares, single)

    def _equation_credits(self) -> Iterator[_Credit]:
        for substitution in self.equations:
            before, after = self._before_and_after(substitution)
            closed = np.nan_to_num(self._share(before))
            shares = self._share(after) - closed
            yield _Credit(substitution, (shares >= LEAST_SHARE) & (closed < 1) & ~self._is_closed, shares, after)

    def _joint_credits(self) -> Iterator[_Credit]:
        """A loan counts if its omission reopens the gap. If none does, several would each serve, and all count."""
        for whole, attempts in self._omissions:
            closed = np.nan_to_num(self._share(whole))
            losses = np.array([closed - np.nan_to_num(self._share(it)) for it in attempts.values()])
            needed = (losses >= np.minimum(LEAST_SHARE, losses.max(axis=0) / 2)) | (losses.max(axis=0) <= 0)
            for (substitution, attempt), counts in zip(attempts.items(), needed, strict=True):
                yield _Credit(substitution, counts & attempt.tried, closed, whole, is_joint=True)

    def conclude(self) -> Evidence:
        disputes, told = self.disputes, dict[Key, Mask]()
        for credit in sorted(
            [*self._credits, *self._joint_credits()], key=lambda it: it.substitution.nature == "equation"
        ):
            if (counts := credit.counts & ~told.get(credit.substitution.key, ~self.everyone)).any():
                told[credit.substitution.key] = counts | told.get(credit.substitution.key, counts)
                self._keep(credit._replace(counts=counts))
        self._keep_rest(np.any([~self.everyone, *told.values()], axis=0))
        for key in disputes.keys(disputes.facts != _EXTENT):
            chosen = disputes.facts == COMPARED.index(key.name)
            self.evidence.add_tests(chosen, [deciding_tests(it, key, disputes.rows[chosen]) for it in self.pairings])
        return self.evidence

    def _keep(self, credit: _Credit) -> None:
        substitution, attempt = credit.substitution, credit.attempt
        which, rows = self._witnesses(attempt.taker, substitution)
        seen = (
            self._before_and_after(substitution)[0].seen[substitution.key]
            if substitution.nature == "equation"
            else None
        )
        if substitution.nature == "assumption":
            seen = np.full(len(rows), substitution.changes[0].values[0])
        for number, change in enumerate(substitution.changes):
            if (chosen := credit.counts & (which == number)).any():
                ids, sides = self._quoted(attempt.taker, change.key, rows[chosen], substitution.nature)
                shares, gives = credit.shares[chosen], attempt.gives[chosen]
                value = None if seen is None else seen[chosen]
                cause = Cause(substitution.nature, ids, sides, shares, attempt.taker, gives, value, credit.is_joint)
                self.evidence.add(chosen, cause)

    def _keep_rest(self, is_told: Mask) -> None:
        """What no loan closes lies in the last step, or in steps that only one of the methods has."""
        last, rows = self._step(*self.equations), self.disputes.rows
        shares = 1 - np.nan_to_num(self._share(last))
        is_left = ((shares >= LEAST_SHARE) & ~self._is_closed) | ~is_told
        for key in self.disputes.keys(is_left):
            counts = is_left & (self.disputes.facts == COMPARED.index(key.name))
            differs = self.pairings[1].rewritten(key)[rows]
            for nature, chosen in (("equation", counts & differs), ("untraced", counts & ~differs)):
                if chosen.any():
                    ids, sides = self._quoted(1, key, rows[chosen], nature)
                    self.evidence.add(chosen, Cause(nature, ids, sides, shares[chosen], 1, None, last.gives[chosen]))

    def _quoted(self, taker: int, key: Key, rows: Rows, nature: str) -> tuple[list[str], tuple[Readings, Readings]]:
        pairing, with_formulas = self.pairings[taker], nature == "equation"
        own = Readings(pairing.side.evaluation, key, rows, with_formulas)
        other = Readings(pairing.other.evaluation, key, pairing.counterparts(key.kind)[rows], with_formulas)
        ids = pairing.side.evaluation.subjects[key.kind].ids
        return [ids[row] for row in rows.tolist()], (other, own) if taker else (own, other)


def attribute(attributions: Sequence[Attribution]) -> list[Evidence]:
    """The trials that one method is to take run together, whichever inquiry asks for them."""
    for attempts_of in (Attribution.first_round, Attribution.second_round):
        queues: dict[ScenarioRunner, list[Attempt]] = {}
        for attribution in attributions:
            for attempt in attempts_of(attribution):
                queues.setdefault(attribution.methods[attempt.taker].runner, []).append(attempt)
        for runner, queue in queues.items():
            run_attempts(runner, queue)
    return [attribution.conclude() for attribution in attributions]
