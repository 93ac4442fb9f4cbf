"""Runs a changed pack over a finished evaluation, and recomputes only the facts that the change affects."""

from functools import cache

import numpy as np

from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation
from zonetrace.engine.running.matchers import NumpyMatcher
from zonetrace.engine.running.rounds import run_rounds
from zonetrace.engine.running.run import Runner

_OPEN_PIT = Key("location", "open_pit")


def is_same(one, other):
    return np.array_equal(one.status, other.status) and np.array_equal(one.values, other.values, equal_nan=True)


@cache
def _keys_behind_stages(pack):
    return [
        {*stage.keys, *(link.read.key for key in stage.keys for rule in pack.rules[key] for link in rule.links)}
        for stage in pack.stages
    ]


class Rerun(Evaluation):
    """`pack` differs from that of `before` only in its findings, and in constants of the rules for `keys`."""

    def __init__(self, before, pack, keys):
        super().__init__(pack, before.subjects)
        self.before, self.keys = before, keys

    def changes(self):
        """Yields each changed fact as soon as it is final. The evaluation is complete once the iterator ends."""
        before, update, stale = self.before, Runner(self, NumpyMatcher()).update, set(self.keys)
        # Any fact may move the gas to other openings and pits, so a study with those is run whole.
        if before.size("passage") or _OPEN_PIT in stale or (before.column(_OPEN_PIT).values == 1).any():
            run_rounds(self, update)
            yield from (key for key in self.pack.rules if not is_same(self.column(key), before.column(key)))
            return
        self._columns = dict(before._columns)
        for stage, behind in zip(self.pack.stages, _keys_behind_stages(before.pack), strict=True):
            (key,) = stage.keys
            if self.size(key.kind) and not stale.isdisjoint(behind):
                update(key)
                if not is_same(self.column(key), before.column(key)):
                    stale.add(key)
                    yield key
