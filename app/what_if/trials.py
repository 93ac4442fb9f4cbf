"""Runs the rules on many altered copies of a study at once."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Mask, Rows, Stated, Status, Subjects, Values
from zonetrace.engine.running.matchers import Matcher
from zonetrace.engine.running.run import run
from zonetrace.kb.units import to_si

SUBJECTS_IN_A_RUN = 200_000

_Tried = TypeVar("_Tried")

Subset = dict[str, Rows]
"""Some subjects of each kind, in rising order, with all that they refer to."""


class Change(NamedTuple):
    """Other values for one fact of some subjects. NaN takes a stated value away."""

    key: Key
    rows: Rows
    values: Values
    as_given: bool = True
    """If not, rules that ask whether the study gave the value get the same answer as before."""

    def narrowed(self, positions: Rows | Mask | slice) -> "Change":
        return self._replace(rows=self.rows[positions], values=self.values[positions])

    def one_by_one(self) -> list["Change"]:
        return [self.narrowed(slice(at, at + 1)) for at in range(len(self.rows))]


class Trial(NamedTuple):
    part: Subset
    changes: Sequence[Change]


def size_of(part: Subset) -> int:
    return sum(map(len, part.values()))


def in_runs(trials: Iterable[_Tried], part_of: Callable[[_Tried], Subset], most: int) -> Iterator[list[_Tried]]:
    """Consecutive batches of no more than `most` subjects, unless one trial alone has more."""
    batch, size = list[_Tried](), 0
    for trial in trials:
        its = size_of(part_of(trial))
        if batch and size + its > most:
            yield batch
            batch, size = [], 0
        batch.append(trial)
        size += its
    if batch:
        yield batch


def allowed_range(pack: Pack, key: Key) -> tuple[float, float]:
    """The least and the most that a study may state, in SI."""
    declaration = pack.declarations[key.kind].get(key.name, {})
    return to_si(declaration.get("min", "-1e300")), to_si(declaration.get("max", "1e300"))


class Copies:
    """The subjects of several trials side by side, and what the rules made of them."""

    def __init__(self, runner: "ScenarioRunner", trials: Sequence[Trial], matcher: Matcher | None) -> None:
        self.base, self.trials = runner.evaluation, trials
        kinds = list(self.base.subjects)
        self.original = {kind: np.concatenate([trial.part[kind] for trial in trials]) for kind in kinds}
        self.trial = {kind: np.repeat(np.arange(len(trials)), [len(it.part[kind]) for it in trials]) for kind in kinds}
        self._places = {kind: self.trial[kind] * self.base.size(kind) + self.original[kind] for kind in kinds}
        changes: dict[Key, list[tuple[int, Change]]] = {}
        for number, trial in enumerate(trials):
            for change in trial.changes:
                changes.setdefault(change.key, []).append((number, change))
        subjects = {}
        for kind in kinds:
            own = self.base.subjects[kind]
            keys = [key for key in runner.inputs if key.kind == kind and (key in changes or key.name in own.stated)]
            stated = {key.name: self._stated(key, changes.get(key, [])) for key in keys}
            subjects[kind] = Subjects(
                runner.ids[kind][self.original[kind]].tolist(),
                self._references(kind),
                stated,
                {name: texts[self.original[kind]] for name, texts in own.texts.items()},
            )
        self.evaluation = run(runner.pack, subjects, matcher)

    def copies_of(self, kind: str, trials: Rows | int, rows: Rows) -> Rows:
        copies: Rows = np.searchsorted(self._places[kind], trials * self.base.size(kind) + rows)
        return copies

    def _references(self, kind: str) -> dict[str, Rows]:
        references = {}
        targets = self.base.pack.domain.references(kind)
        for name, all_rows in self.base.subjects[kind].references.items():
            rows, target = all_rows[self.original[kind]], targets[name]
            references[name] = np.where(rows < 0, -1, self.copies_of(target, self.trial[kind], rows))
        return references

    def _stated(self, key: Key, changes: list[tuple[int, Change]]) -> Stated:
        stated, original = self.base.stated(key), self.original[key.kind]
        status = self.base.stated_status(key)[original]
        values = stated.values[original] if stated else np.full(len(original), np.nan)
        for number, change in changes:
            copies = self.copies_of(key.kind, number, change.rows)
            values[copies] = change.values
            status[copies] = np.maximum(status[copies], Status.GIVEN if change.as_given else Status.LOOKED_UP)
        reasons, origins = (
            dict.fromkeys(np.flatnonzero((status == wanted) & ~np.isnan(values)).tolist(), "")
            for wanted in (Status.OVERRIDDEN, Status.LOOKED_UP)
        )
        return Stated(values, reasons, origins)


class ScenarioRunner:
    """Runs only the rules that bear on the zones of these kinds of subject, and on the facts named in `also`."""

    def __init__(self, evaluation: Evaluation, kinds: Sequence[str], also: Sequence[str] = ()) -> None:
        self.evaluation = evaluation
        self.zones = [key for kind in kinds if (key := Key(kind, "zone")) in evaluation.pack.facts]
        others = (key for kind in kinds for name in also if (key := Key(kind, name)) in evaluation.pack.facts)
        self.needed = evaluation.pack.behind([*self.zones, *others], evaluation.absent_kinds)
        aggregates = (rule.aggregate for key in self.needed for rule in evaluation.pack.rules.get(key, ()))
        self._gathered = {it.members for aggregate in aggregates if aggregate for it in aggregate.gatherings}
        stages = (it.only(self.needed) for it in evaluation.pack.stages)
        self.pack = replace(evaluation.pack, stages=tuple(it for it in stages if it.keys))
        wholes = (Key(evaluation.pack.domain.whole_of(key.kind), key.name) for key in self.needed)
        self.inputs = [key for key in dict.fromkeys([*self.needed, *wholes]) if key in evaluation.pack.facts]
        """The facts whose stated values a trial must have: a part has those of its whole."""
        self.whole: Subset = {kind: np.arange(evaluation.size(kind)) for kind in evaluation.subjects}

    @cached_property
    def ids(self) -> dict[str, NDArray[np.object_]]:
        return {kind: np.array(subjects.ids, dtype=object) for kind, subjects in self.evaluation.subjects.items()}

    def around(self, kind: str, rows: Rows, with_members: bool = True) -> Subset:
        """These subjects and all that can bear on their zones: what they refer to, and what is summed with them."""
        evaluation, domain = self.evaluation, self.evaluation.pack.domain
        seen: dict[str, set[int]] = {name: set() for name in evaluation.subjects}
        pending = [(kind, rows)]
        while pending:
            kind, rows = pending.pop()
            if not (new := set(rows.tolist()) - seen[kind] - {-1}):
                continue
            seen[kind] |= new
            rows = np.fromiter(new, np.intp, len(new))
            references = evaluation.subjects[kind].references
            pending += [(domain.references(kind)[name], targets[rows]) for name, targets in references.items()]
            if with_members:
                pending += [
                    (members.kind, evaluation.members(members, rows)[1])
                    for members in domain.members(kind).values()
                    if members in self._gathered
                ]
        return {name: np.array(sorted(found), dtype=np.intp) for name, found in seen.items()}

    def run(self, trials: Iterable[Trial], matcher: Matcher | None = None) -> Iterator[Copies]:
        """In as few runs as memory allows, in the order of the trials."""
        for batch in in_runs(trials, lambda it: it.part, SUBJECTS_IN_A_RUN):
            yield Copies(self, batch, matcher)
