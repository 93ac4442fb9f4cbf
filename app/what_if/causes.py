"""Finds the one changed input behind each zone that moved in a trial of many changes."""

import numpy as np

from zonetrace.engine.explaining.parents import parents
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Rows, Status
from zonetrace.engine.running.fixed_point import run_to_fixed_point

from .trials import Copies

SEVERAL = -1
_NONE = np.iinfo(np.intp).max


def sole_causes(copies: Copies, zones: list[Key]) -> dict[Key, Rows]:
    """For each zone that moved, the row of the one changed input behind it, or SEVERAL.

    The least and the greatest changed row are propagated along the explanation graph, through the values that moved.
    Where the two are equal, a single input is the cause.
    """
    evaluation = copies.evaluation
    least: dict[Key, Rows] = {}
    greatest: dict[Key, Rows] = {}

    def labels(key: Key) -> tuple[Rows, Rows]:
        if key not in least:
            size = evaluation.size(key.kind)
            least[key], greatest[key] = np.full(size, _NONE), np.full(size, SEVERAL)
        return least[key], greatest[key]

    def update(key: Key, rows: Rows, in_loop: bool) -> Rows:
        now, before, original = evaluation.column(key), copies.base.column(key), copies.original[key.kind][rows]
        moved = (np.abs(now.values[rows] - before.values[original]) > 0) | (now.status[rows] != before.status[original])
        rows = rows[moved & (now.status[rows] < Status.LOOKED_UP)]
        if not len(rows):
            return np.empty(0, np.intp)
        lowest, highest = labels(key)
        low, high = lowest[rows], highest[rows]
        for edges in parents(evaluation, key, rows):
            if edges.key in least:
                np.minimum.at(low, edges.positions, least[edges.key][edges.rows])
                np.maximum.at(high, edges.positions, greatest[edges.key][edges.rows])
        changed: Rows = rows[(low != lowest[rows]) | (high != highest[rows])]
        lowest[rows], highest[rows] = low, high
        return changed

    for number, trial in enumerate(copies.trials):
        for change in trial.changes:
            for side in labels(change.key):
                side[copies.copies_of(change.key.kind, number, change.rows)] = change.rows
    run_to_fixed_point(evaluation, update)
    return {key: np.where(np.equal(*labels(key)), least[key], SEVERAL) for key in zones}
