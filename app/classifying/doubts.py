"""Runs a pack so that no finding with `doubt: true` stands beside a clearance. rules/common/doubts.yaml says how."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Stated, Subjects
from zonetrace.engine.running.findings import Finding, findings
from zonetrace.engine.running.matchers import Matcher
from zonetrace.engine.running.run import run

_FLAG = "in_doubt"


def run_with_doubts(pack: Pack, subjects: Mapping[str, Subjects], matcher: Matcher) -> tuple[Evaluation, list[Finding]]:
    """Also returns those findings. One that reads the zone which it unsettles would not be raised a second time."""
    doubting = [rule for rule in pack.findings if rule.casts_doubt and Key(rule.kind, _FLAG) in pack.rules]
    raised: dict[tuple[str, str, str], Finding] = {}
    while True:
        evaluation = run(pack, _flagged(subjects, list(raised.values())), matcher)
        flagged = {name[:2] for name in raised}
        raised |= {(found.kind, found.subject, found.code): found for found in findings(evaluation, matcher, doubting)}
        if flagged == {name[:2] for name in raised}:
            return evaluation, list(raised.values())


def _flagged(subjects: Mapping[str, Subjects], doubts: list[Finding]) -> dict[str, Subjects]:
    flagged = dict(subjects)
    for kind in {doubt.kind for doubt in doubts}:
        own = subjects[kind]
        origins = {own.row_of[doubt.subject]: f"the finding {doubt.code}" for doubt in doubts if doubt.kind == kind}
        values = np.full(len(own.ids), np.nan)
        values[list(origins)] = 1
        flagged[kind] = replace(own, stated={**own.stated, _FLAG: Stated(values, origins=origins)})
    return flagged
