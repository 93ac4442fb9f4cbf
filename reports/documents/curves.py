"""Evaluates a pack's own rules along a range of inputs, to draw the lines that they stand for."""

from collections.abc import Iterator, Mapping
from functools import lru_cache

import numpy as np

from zonetrace.engine.language.graphs import reachable
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Key
from zonetrace.engine.language.syntax import Read
from zonetrace.engine.running.evaluation import Evaluation, Rows, Values
from zonetrace.engine.running.expressions import Scope, truth_of, values_of
from zonetrace.engine.running.matchers import NumpyMatcher
from zonetrace.engine.running.run import guards

# The zone is never recomputed, so that a distance is drawn even at release rates too small to give a zone.
_FIXED = "zone"


@lru_cache(maxsize=1024)
def upstream_facts(pack: Pack, key: Key, short_of: str = "") -> frozenset[str]:
    """The names of the same subject's facts that `key` depends on, other than through `short_of`."""

    def reads(fact: Key) -> Iterator[Key]:
        for read, gathering in (link for rule in pack.rules.get(fact, ()) for link in rule.prerequisites):
            if not gathering and not read.path and read.key.name not in (_FIXED, short_of):
                yield read.key

    return frozenset(fact.name for fact in reachable([key], reads) if fact != key)


class _Varied(Scope):
    """Copies of one subject, with some of its facts changed and those that follow from them worked out again."""

    def __init__(self, evaluation: Evaluation, kind: str, rows: Rows, varied: Mapping[str, Values]) -> None:
        super().__init__(evaluation, kind, rows)
        self.known, self.varied = dict(varied), set(varied)

    def values(self, read: Read) -> Values:
        name = read.key.name
        if read.path:
            return super().values(read)
        if name not in (*self.known, _FIXED) and self.varied & upstream_facts(self.evaluation.pack, read.key):
            # The old value stands in while the new one is computed, so that a cycle of rules ends.
            self.known[name] = super().values(read)
            self.known[name] = self.decided(read.key)
        return self.known[name] if name in self.known else super().values(read)

    def decided(self, key: Key) -> Values:
        values, rules = np.full(len(self), np.nan), self.evaluation.pack.rules[key]
        bounds = []
        for rule, undecided in zip(rules, guards(rules, self, NumpyMatcher()).applies, strict=True):
            if rule.bound:
                bounds.append((rule, undecided))
                continue
            for row in rule.rows:
                true, false = truth_of(row.condition, self) if row.condition else (undecided, ~undecided)
                values = np.where(undecided & true, values_of(row.result, self), values)
                undecided = undecided & false
        for rule, applies in bounds:
            nearest = np.maximum if rule.bound == "at_least" else np.minimum
            values = np.where(applies, nearest(values, values_of(rule.rows[0].result, self)), values)
        return values


def curve(evaluation: Evaluation, key: Key, row: int, varied: Mapping[str, Values]) -> Values:
    """What the rules would give one subject for `key`, for each of these values of its other facts."""
    size = len(next(iter(varied.values())))
    with np.errstate(all="ignore"):
        return _Varied(evaluation, key.kind, np.full(size, row), varied).decided(key)
