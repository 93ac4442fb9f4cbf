"""Varies the inputs of the release behind a zone, to find the nearest change for `why`."""

import numpy as np

from zonetrace.engine.explaining.folding import Subject
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Cell, Status
from zonetrace.engine.running.matchers import Matcher
from zonetrace.reports.result import NON_HAZARDOUS, RELEASES, UNDETERMINED
from zonetrace.reports.why.accounts import Accounts
from zonetrace.reports.why.summary import TrialResults

from .assumption_sensitivity import sensitive_zones_of_subject
from .margins import margins_of


def trials_for(accounts: Accounts, matcher: Matcher, path: list[Subject]) -> TrialResults:
    """Finds the margins of the last subject of `path`, and the zones that its assumptions and choices decide."""
    result, (kind, row) = accounts.result, path[-1]
    if kind not in (*RELEASES, "passage") or accounts.verdict(kind, row) == UNDETERMINED:
        return TrialResults(path[-1])
    is_negligible = kind == "source" and accounts.verdict(kind, row) == NON_HAZARDOUS
    if accounts.falls_short(path) and not is_negligible:
        return _what_would_reach(accounts, path)
    # A passage has the inputs of its opening, so only those of its location can be varied separately.
    cells = [cell for cell in _variable_cells(accounts, kind, row) if cell.key.kind != "passage"]
    margins = margins_of(result.study, result.evaluation, matcher, kind, row) if kind in RELEASES else None
    return TrialResults(
        path[-1], margins, sensitive_zones_of_subject(result.evaluation, {kind: np.array([row])}, cells)
    )


def _what_would_reach(accounts: Accounts, path: list[Subject]) -> TrialResults:
    """Watches the zone of the first subject of `path`, which the releases of the others do not reach."""
    (kind, row), cells = path[0], []
    for key, at in (cell for subject in path for cell in _variable_cells(accounts, *subject)):
        if key.kind == "passage":
            key, at = Key("opening", key.name), accounts.referred("passage", at, "whole_opening")
        cells.append(Cell(key, at))
    watched = {kind: np.array([row])}
    if kind == "opening":
        watched["passage"] = np.flatnonzero(accounts.evaluation.subjects["passage"].references["back_of"] == row)
    return TrialResults(path[0], None, sensitive_zones_of_subject(accounts.evaluation, watched, cells))


def _variable_cells(accounts: Accounts, kind: str, row: int) -> list[Cell]:
    folder = accounts.reader
    behind = folder.behind(accounts.roots(kind, row), accounts.own(kind, row))
    stated = [cell for cell in accounts.key_steps(kind, row) if folder.status(cell) == Status.GIVEN]
    choices = [cell for cell in stated if accounts.pack.facts[cell.key].type.choices]
    return choices + [cell for cell in behind if folder.status(cell) == Status.ASSUMED]
