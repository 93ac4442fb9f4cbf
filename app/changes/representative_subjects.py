"""Chooses the subject whose value is quoted for a cause, when a trial changed the values of many."""

from collections.abc import Sequence

import numpy as np

from zonetrace.engine.explaining.paired_evaluations import Pairing
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Rows

from ..what_if.trials import Change


def representative_subjects(pairing: Pairing, changes: Sequence[Change], kind: str, rows: Rows) -> tuple[Rows, Rows]:
    """For each subject, the index of the change to quote, and the row to quote.

    The subject's own value is quoted if it differs, else that of a subject it refers to, else the nearest upstream.
    """
    evaluation = pairing.side.evaluation
    which, found = np.full(len(rows), -1), np.full(len(rows), -1)
    differing = [change.narrowed(~pairing.agrees(change.key)[change.rows]) for change in changes]
    differing = [one if len(one.rows) else whole for one, whole in zip(differing, changes, strict=True)]

    def offer(number: int, offered: Rows) -> None:
        taken = (found < 0) & (offered >= 0)
        which[taken], found[taken] = number, offered[taken]

    references, targets = evaluation.subjects[kind].references, evaluation.pack.domain.references(kind)
    paths = [(kind, rows)]
    paths += [(target, references[name][rows]) for name, target in targets.items() if name in references]
    for target, named in paths:
        for number, change in enumerate(differing):
            if change.key.kind == target:
                offer(number, np.where(np.isin(named, change.rows), named, -1))
    for number, change in enumerate(differing):
        if (found < 0).any():
            nearest = _nearest(pairing, change)
            for name in (name for name in ("from", "location") if name in references):
                offer(number, nearest[references[name][rows]])
    offer(0, np.full(len(rows), differing[0].rows[0]))
    return which, found


def _nearest(pairing: Pairing, change: Change) -> Rows:
    """For each location, a changed row in it or upstream. A differing zone wins, and then the largest change."""
    evaluation, kind = pairing.side.evaluation, change.key.kind
    nearest = np.full(evaluation.size("location") + 1, -1)
    with np.errstate(all="ignore"):
        ratio = np.abs(np.log(change.values / evaluation.column(change.key).values[change.rows]))
    rows = change.rows[np.lexsort((np.nan_to_num(ratio), ~pairing.agrees(Key(kind, "zone"))[change.rows]))]
    if kind == "location":
        nearest[rows] = rows
    elif "location" in evaluation.subjects[kind].references:
        nearest[evaluation.subjects[kind].references["location"][rows]] = rows
        nearest[-1] = -1
    start, end = (evaluation.subjects["opening"].references[name] for name in ("from", "to"))
    while (onward := (nearest[start] >= 0) & (nearest[end] < 0) & (end >= 0)).any():
        nearest[end[onward]] = nearest[start[onward]]
    return nearest
