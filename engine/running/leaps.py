"""Carries values down a long row of subjects in one pass, where the loop would take a pass for each.

Once two steps in a row hold the same values, those are guessed for all the steps ahead, and a copy of the evaluation
goes once round the loop. A step is taken over only if it, and every step before it, gave back the guess.
"""

from collections.abc import Callable

import numpy as np

from ..language.schema import Key
from .evaluation import Evaluation, Mask, Rows
from .fixed_point import Loop, Update
from .relations import relations_of

# A guess costs about as much as this many passes.
_FEWEST_STEPS = 8


def leap(loop: Loop, update_for: Callable[[Evaluation], Update]) -> bool:
    """Whether any step was gained."""
    evaluation, keys = loop.evaluation, loop.closing
    if len({key.kind for key in keys}) > 1 or not any(loop.relations_of(key) for key in loop.keys):
        return False
    # A row and its way back are never guessed together, as each might bear out the other.
    for ways in zip(*relations_of(evaluation).finder.corridors(keys[0].kind), strict=True):
        fronts = [front for steps in ways if len(front := _from_the_front(evaluation, keys, steps)) > _FEWEST_STEPS]
        if fronts and _take_over(loop, _tried(loop, fronts, update_for), fronts):
            return True
    return False


def _from_the_front(evaluation: Evaluation, keys: list[Key], steps: Rows) -> Rows:
    """The last step that repeats the one before it and differs from the next, and all that follow it."""
    repeats = _alike(evaluation, steps[:-1], evaluation, steps[1:], keys)
    ends = np.flatnonzero(repeats[:-1] & ~repeats[1:])
    return steps[ends[-1] + 1 :] if len(ends) else steps[:0]


def _alike(one: Evaluation, its_steps: Rows, other: Evaluation, steps: Rows, keys: list[Key]) -> Mask:
    is_alike = np.ones(steps.shape, np.bool_)
    for first, second in ((one.column(key), other.column(key)) for key in keys):
        differs = np.abs(first.values[its_steps] - second.values[steps]) > 0
        is_alike &= ~differs & (first.status[its_steps] == second.status[steps])
    whole_steps: Mask = np.logical_and.reduce(is_alike, axis=1)
    return whole_steps


def _tried(loop: Loop, fronts: list[Rows], update_for: Callable[[Evaluation], Update]) -> Evaluation:
    trial = loop.evaluation.fork(copied=loop.keys)
    ahead = np.concatenate([front[1:].ravel() for front in fronts])
    models = np.concatenate([np.tile(front[0], len(front) - 1) for front in fronts])
    again, rows = loop.repeated_on(trial, update_for(trial)), np.sort(ahead)
    for key in loop.closing:
        # `by_rules` keeps the true values, so the rules may fall below the guess.
        column = trial.column(key)
        column.values[ahead], column.status[ahead] = column.values[models], column.status[models]
        again.mark_readers(key, rows)
        again.stale.setdefault(key, []).append(rows)
    again.go_round(loop.keys)
    return trial


def _take_over(loop: Loop, trial: Evaluation, fronts: list[Rows]) -> bool:
    evaluation, borne_out = loop.evaluation, []
    for steps in fronts:
        holds = _alike(evaluation, np.broadcast_to(steps[0], steps[1:].shape), trial, steps[1:], loop.closing)
        borne_out.append(steps[1:][np.logical_and.accumulate(holds)].ravel())
    rows = np.sort(np.concatenate(borne_out))
    for key in loop.closing if len(rows) else ():
        evaluation.write(key, rows, trial.column(key).at(rows))
        evaluation.revisions[key] += 1
        loop.mark_readers(key, rows)
    return bool(len(rows))
