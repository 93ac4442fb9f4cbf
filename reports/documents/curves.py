"""Evaluates a pack's own rules along a range of inputs, to draw the lines that they stand for."""

from collections.abc import Mapping
from functools import cache, lru_cache

import numpy as np

from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Key
from zonetrace.engine.language.syntax import Read
from zonetrace.engine.running.evaluation import Evaluation, Rows, Values
from zonetrace.engine.running.expressions import Scope, truth_of, values_of
from zonetrace.engine.running.matchers import NumpyMatcher
from zonetrace.engine.running.run import guards

# A distance is drawn for a subject that has its zone, even at release rates that would not give it one.
_HELD = "zone"


@lru_cache(maxsize=1024)
def behind(pack: Pack, key: Key, short_of: str = "") -> frozenset[str]:
    """The facts of the same subject that a fact follows from, other than by way of `short_of`."""
    found: set[str] = set()
    pending = [key]
    while pending:
        for rule in pack.rules.get(pending.pop(), ()):
            for read, gathering in rule.prerequisites:
                if not gathering and not read.path and read.key.name not in (*found, _HELD, short_of):
                    found.add(read.key.name)
                    pending.append(read.key)
    return frozenset(found)


class _Varied(Scope):
    """Copies of one subject, with some of its facts changed and those that follow from them worked out again."""

    def __init__(self, evaluation: Evaluation, kind: str, rows: Rows, varied: Mapping[str, Values]) -> None:
        super().__init__(evaluation, kind, rows)
        self.known, self.varied = dict(varied), set(varied)
        self.follows = cache(lambda key: key.name != _HELD and not self.varied.isdisjoint(behind(evaluation.pack, key)))

    def values(self, read: Read) -> Values:
        if not read.path and read.key.name not in self.known and self.follows(read.key):
            # Stands in while it is worked out, which ends any loop.
            self.known[read.key.name] = super().values(read)
            self.known[read.key.name] = self.decided(read.key)
        return self.known[read.key.name] if not read.path and read.key.name in self.known else super().values(read)

    def decided(self, key: Key) -> Values:
        values, rivals = np.full(len(self), np.nan), self.evaluation.pack.rules[key]
        bounds = []
        for rule, undone in zip(rivals, guards(rivals, self, NumpyMatcher()).applies, strict=True):
            if rule.bound:
                bounds.append((rule, undone))
                continue
            for row in rule.rows:
                true, false = truth_of(row.condition, self) if row.condition else (undone, ~undone)
                values = np.where(undone & true, values_of(row.result, self), values)
                undone = undone & false
        for rule, applies in bounds:
            nearest = np.maximum if rule.bound == "at_least" else np.minimum
            values = np.where(applies, nearest(values, values_of(rule.rows[0].result, self)), values)
        return values


def curve(evaluation: Evaluation, key: Key, row: int, varied: Mapping[str, Values]) -> Values:
    """What the rules would give one subject for `key`, for each of these values of its other facts."""
    size = len(next(iter(varied.values())))
    with np.errstate(all="ignore"):
        return _Varied(evaluation, key.kind, np.full(size, row), varied).decided(key)
