"""Finds the one changed input behind each zone that moved in a trial of many changes."""

import numpy as np

from zonetrace.engine.explaining.labels import Labels, Words
from zonetrace.engine.explaining.parents import Edges, parents
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Rows

from .trials import Copies

SEVERAL = -1
_MOST_ROWS = 2**32


def sole_causes(copies: Copies, zones: list[Key]) -> dict[Key, Rows]:
    """For each zone that moved, the row of the one changed input behind it, or SEVERAL.

    The least and the greatest changed row are propagated along the explanation graph, through the values that moved.
    Where the two are equal, a single input is the cause.
    """
    evaluation = copies.evaluation
    changed: dict[Key, Words] = {}
    for number, trial in enumerate(copies.trials):
        for key, rows, *_ in trial.changes:
            words = changed.setdefault(key, np.zeros((2, evaluation.size(key.kind)), np.uint64))
            # Counting from each end lets one maximum keep both the greatest row and the least.
            words[:, copies.copies_of(key.kind, number, rows)] = [rows + 1, _MOST_ROWS - rows]

    def origins(key: Key) -> tuple[Words | None, list[Edges]]:
        rows = _moved(copies, key)
        edges = parents(evaluation, key, rows) if len(rows) else []
        return changed.get(key), [edge._replace(positions=rows[edge.positions]) for edge in edges]

    labels, causes = Labels(evaluation, 2, origins, np.maximum), {}
    for key in zones:
        from_start, from_end = labels.on_any([key]).astype(np.intp)
        causes[key] = np.where(from_start - 1 == _MOST_ROWS - from_end, from_start - 1, SEVERAL)
    return causes


def _moved(copies: Copies, key: Key) -> Rows:
    """Each trial has routes of its own, so any value on those may have moved."""
    if key.kind not in copies.original:
        return np.arange(copies.evaluation.size(key.kind))
    now, before, original = copies.evaluation.column(key), copies.base.column(key), copies.original[key.kind]
    return np.flatnonzero((np.abs(now.values - before.values[original]) > 0) | (now.status != before.status[original]))
