"""Runs the rules for selecting Ex equipment, which are in rules/common/installed-equipment."""

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from zonetrace.engine.language.compile import load_pack
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Stated, Subjects, Values
from zonetrace.engine.running.matchers import Matcher
from zonetrace.engine.running.run import run
from zonetrace.reports.equipment import MarkingCheck

from ..packs import domain

# The selection rules are the same for every kind of subject, so all equipment is run as this kind.
_KIND = "location"


@cache
def _pack() -> Pack:
    return load_pack(domain(), domain().shipped_packs / "common" / "installed-equipment")


def run_selection(rows: Sequence[Mapping[str, object]], matcher: Matcher) -> Evaluation:
    """Each row holds the facts of one piece of equipment and of the place where it stands."""
    pack, stated = _pack(), {}
    for name in rows[0] if rows else ():
        values = [row[name] for row in rows]
        if choices := pack.facts[Key(_KIND, name)].type.choices:
            values = [choices.index(value) if value in choices else None for value in values]
        stated[name] = Stated(np.array(values, np.float64))
    subjects = {kind: Subjects([]) for kind in pack.domain.subjects} | {_KIND: Subjects([""] * len(rows), {}, stated)}
    return run(pack, subjects, matcher)


def suitability(selected: Evaluation, part: str) -> Values:
    """For each row, 1 if this part of the marking suits, 0 if it does not, and NaN if that is unknown."""
    return selected.column(Key(_KIND, f"{part}_suits")).values


def marking_check(part: str, installed: str, required: str | None, verdict: str, reason: str) -> MarkingCheck:
    """Cites the rule for this part of the marking, or the rule for the EPL if the part has none."""
    rules = _pack().rules
    cited = (rules.get(Key(_KIND, f"{part}_suits")) or rules[Key(_KIND, "epl_suits")])[0].citation
    return MarkingCheck(part, installed, required, verdict, reason, cited.document, cited.clause, cited.basis)
