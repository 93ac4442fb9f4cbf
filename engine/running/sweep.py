"""Visits the facts of a pack in order, and goes round its loops until nothing changes."""

from collections.abc import Callable, Hashable

import numpy as np

from ..language.defects import Defect, PackError
from ..language.pack import Link, Stage
from ..language.schema import Key, Members
from .evaluation import Evaluation, Rows

Update = Callable[[Key, Rows, bool], Rows]
"""Works a fact out again for some rows. If the flag is set, it returns those that changed."""


def sweep(evaluation: Evaluation, update: Update, only: str = "") -> None:
    for stage in (it for it in evaluation.pack.stages if only in ("", it.keys[0].kind)):
        if stage.readers:
            _settle(evaluation, stage, update)
        elif size := evaluation.size(stage.keys[0].kind):
            update(stage.keys[0], np.arange(size), False)


def _settle(evaluation: Evaluation, stage: Stage, update: Update) -> None:
    """Only the readers of what changed are visited again, so a long chain costs no more than its length."""
    stale = {key: [np.arange(evaluation.size(key.kind))] for key in stage.keys if evaluation.size(key.kind)}
    seeded = [rule for key in stage.keys for rule in evaluation.pack.rules[key] if rule.starts_at]
    first_pass = set(stale)
    related = {
        key: rows for key, rows in stale.items() if any(rule.is_over_relation for rule in evaluation.pack.rules[key])
    }
    is_confirmed = not related
    for _ in range(100 + 10 * sum(evaluation.size(rule.key.kind) for rule in seeded)):
        for key in stage.keys:
            if key not in stale:
                continue
            batches = stale.pop(key)
            changed = update(key, batches[0] if key in first_pass else _united(batches), True)
            first_pass.discard(key)
            is_confirmed = is_confirmed and not (related and len(changed))
            reached: dict[Hashable, Rows] = {}
            for reader, link in stage.readers[key] if len(changed) else ():
                if reader in first_pass or not evaluation.size(reader.kind):
                    continue
                # Many readers get to a fact by one route.
                route = (reader.kind, link.read.path, link.gathering and (link.gathering.members, link.gathering.path))
                if route not in reached:
                    reached[route] = _readers(evaluation, reader.kind, link, changed)
                if len(rows := reached[route]):
                    stale.setdefault(reader, []).append(rows)
        if not stale and is_confirmed:
            return
        if not stale:
            # A relation may depend on subjects that no link leads to, so all of it is looked at once more.
            stale, is_confirmed = {key: list(rows) for key, rows in related.items()}, True
    rule = seeded[0]
    message = "the loop through this fact never settles. Pass values round a loop with max, not with sum."
    raise PackError([Defect("cycle", rule.entry.file, rule.entry.line, rule.id, message)])


def _united(batches: list[Rows]) -> Rows:
    rows = np.sort(np.concatenate(batches))
    distinct: Rows = rows[np.append(True, rows[1:] != rows[:-1])]
    return distinct


def _readers(evaluation: Evaluation, kind: str, link: Link, changed: Rows) -> Rows:
    """The subjects of `kind` that reach one of the changed rows along `link`."""
    if link.gathering is None:
        return _referring(evaluation, kind, link.read.path, changed)
    members = link.gathering.members
    rows = _referring(evaluation, members.kind, link.read.path, changed)
    owners = np.unique(evaluation.subjects[members.kind].references[members.reference][rows])
    return _referring(evaluation, kind, link.gathering.path, owners[owners >= 0])


def _referring(evaluation: Evaluation, kind: str, path: tuple[str, ...], rows: Rows) -> Rows:
    if not path:
        return rows
    onward = _referring(evaluation, evaluation.pack.domain.references(kind)[path[0]], path[1:], rows)
    return evaluation.members(Members(kind, path[0]), onward)[1]
