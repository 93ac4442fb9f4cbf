"""Tries the inputs of the release behind a zone, for the nearest change that `why` tells."""

from ..engine.running.evaluation import Status
from ..engine.running.matchers import Matcher
from ..reports.accounts import Accounts
from ..reports.assumed import Swing
from ..reports.margins import Margins
from ..reports.result import RELEASES, UNDETERMINED
from .margins import margins_of
from .swings import subject_swings


def trials_for(accounts: Accounts, matcher: Matcher, kind: str, row: int) -> tuple[Margins | None, list[Swing]]:
    """Its margins; and what its assumptions, and the choices that the study states among its steps, decide."""
    result, folder = accounts.result, accounts.folder
    if kind not in (*RELEASES, "passage") or accounts.verdict(kind, row) == UNDETERMINED:
        return None, []
    behind = folder.behind(accounts.roots(kind, row), accounts.own(kind, row))
    stated = [it for it in accounts.key_steps(kind, row) if folder.status(it) == Status.GIVEN]
    cells = [it for it in stated if result.pack.facts[it.key].type.choices]
    cells += [it for it in behind if folder.status(it) == Status.ASSUMED]
    if kind == "passage":
        # Its inputs are those of its opening, so only those of its place can be varied apart.
        cells = [it for it in cells if it.key.kind != kind]
    margins = margins_of(result.study, result.evaluation, matcher, kind, row) if kind in RELEASES else None
    return margins, subject_swings(result.evaluation, kind, row, cells)
