"""Visits the facts of a pack in order, and goes round its loops until nothing changes."""

from collections.abc import Callable

import numpy as np

from .defects import Defect, PackError
from .pack import Link, Stage
from .record import Record, Rows
from .schema import Key, Members

Update = Callable[[Key, Rows, bool], Rows]
"""Works a fact out again for some rows. If the flag is set, it returns those that changed."""


def sweep(record: Record, update: Update) -> None:
    for stage in record.pack.stages:
        if stage.readers:
            _settle(record, stage, update)
        elif size := record.size(stage.keys[0].kind):
            update(stage.keys[0], np.arange(size), False)


def _settle(record: Record, stage: Stage, update: Update) -> None:
    """Only the readers of what changed are visited again, so a long chain costs no more than its length."""
    stale = {key: [np.arange(record.size(key.kind))] for key in stage.keys if record.size(key.kind)}
    seeded = [rule for key in stage.keys for rule in record.pack.rules[key] if rule.starts_at]
    first_pass = set(stale)
    for _ in range(100 + 10 * sum(record.size(rule.key.kind) for rule in seeded)):
        for key in stage.keys:
            if key not in stale:
                continue
            batches = stale.pop(key)
            changed = update(key, batches[0] if key in first_pass else np.unique(np.concatenate(batches)), True)
            first_pass.discard(key)
            for reader, link in stage.readers[key] if len(changed) else ():
                if reader not in first_pass and len(rows := _readers(record, reader.kind, link, changed)):
                    stale.setdefault(reader, []).append(rows)
        if not stale:
            return
    rule = seeded[0]
    message = "the loop through this fact never settles. Pass values round a loop with max, not with sum."
    raise PackError([Defect("cycle", rule.entry.file, rule.entry.line, rule.id, message)])


def _readers(record: Record, kind: str, link: Link, changed: Rows) -> Rows:
    """The subjects of `kind` that reach one of the changed rows along `link`."""
    if link.gathering is None:
        return _referring(record, kind, link.read.path, changed)
    members = link.gathering.members
    rows = _referring(record, members.kind, link.read.path, changed)
    owners = np.unique(record.subjects[members.kind].references[members.reference][rows])
    return _referring(record, kind, link.gathering.path, owners[owners >= 0])


def _referring(record: Record, kind: str, path: tuple[str, ...], rows: Rows) -> Rows:
    if not path:
        return rows
    onward = _referring(record, record.pack.domain.references(kind)[path[0]], path[1:], rows)
    return record.members(Members(kind, path[0]), onward)[1]
