"""Runs a changed pack over a finished evaluation, and recomputes only the facts that the change affects."""

from dataclasses import replace
from functools import cache

import numpy as np

from zonetrace.engine.running.evaluation import Evaluation
from zonetrace.engine.running.run import run_on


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
        self.before, self.keys, self._columns = before, keys, dict(before._columns)

    def changes(self):
        """Yields each changed fact as soon as it is final. The evaluation is complete once the iterator ends."""
        pack, stale = self.pack, set(self.keys)
        for stage, behind in zip(pack.stages, _keys_behind_stages(self.before.pack), strict=True):
            if stale.isdisjoint(behind):
                continue
            for key in stage.keys:
                self._columns.pop(key, None)
            self.pack = replace(pack, stages=(stage,), rules={key: pack.rules[key] for key in stage.keys})
            run_on(self)
            self.pack = pack
            changed = [key for key in stage.keys if not is_same(self.column(key), self.before.column(key))]
            stale.update(changed)
            yield from changed
