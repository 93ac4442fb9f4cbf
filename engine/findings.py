"""Raises the findings of a pack on a record."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .evaluate import Scope
from .matchers import Matcher
from .record import Record


@dataclass(frozen=True, slots=True)
class Finding:
    code: str
    severity: str
    kind: str
    subject: str
    message: str
    clause: str = ""


def findings(record: Record, matcher: Matcher) -> Iterator[Finding]:
    """A finding is raised only where its condition is true; what is unknown is reported as missing elsewhere."""
    for rule in record.pack.findings:
        if not (size := record.size(rule.kind)):
            continue
        with np.errstate(all="ignore"):
            rows = np.flatnonzero(matcher.first_match([rule.when], Scope(record, rule.kind, np.arange(size))) == 0)
        scope, ids = Scope(record, rule.kind, rows), record.subjects[rule.kind].ids
        clause = record.pack.clause(rule.citation)
        parts = [
            [part] * len(rows)
            if isinstance(part, str)
            else [record.shown(read.key, row) for read in part.reads() for row in scope.targets(read).tolist()]
            for part in rule.message
        ]
        for row, *words in zip(rows.tolist(), *parts, strict=True):
            yield Finding(rule.id, rule.severity, rule.kind, ids[row], "".join(words), clause)
