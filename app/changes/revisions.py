"""Compares two revisions of a study, and finds which change moved which zone."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from zonetrace.engine.explaining.canonical_rule import canonical_rule
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.printing import shown
from zonetrace.engine.language.schema import Key
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.reports.as_json import FORMAT
from zonetrace.reports.result import Result

from ..classification import Classification
from ..records.inputs import header_part
from .moves import moves_between


class Difference:
    """What `diff` returns. `to_dict` is public."""

    def __init__(self, old: Classification, new: Classification) -> None:
        self.old, self.new = old.result, new.result

    def to_dict(self) -> dict[str, Any]:
        """What `zonetrace diff --json` prints."""
        old, new = self.old, self.new
        input_changes = (change for kind in vocabulary().sections for change in _input_changes(old, new, kind))
        return {
            "format": FORMAT,
            "old": _identity(old),
            "new": _identity(new),
            "added": list(_only_in(new, old)),
            "removed": list(_only_in(old, new)),
            "changed": [*_header_changes(old, new), *input_changes],
            "rules": list(_rule_changes(old.pack, new.pack)),
            "moves": moves_between(old, new),
        }


def diff(old: Classification, new: Classification) -> Difference:
    """Compares two classifications, from `classify` or from `load_record`."""
    return Difference(old, new)


def _identity(result: Result) -> dict[str, str]:
    study = result.study
    return {"title": study.title, "revision": study.header.get("revision", ""), "standard": result.pack.id}


def _only_in(result: Result, other: Result) -> Iterator[dict[str, Any]]:
    for kind in vocabulary().sections:
        has_zone = Key(kind, "zone") in result.pack.facts
        zones = result.zones(kind) if has_zone else [None] * len(result.ids(kind))
        for subject, zone in zip(result.ids(kind), zones, strict=True):
            if subject not in other.evaluation.subjects[kind].row_of:
                yield {"kind": kind, "subject": subject, "zone": zone}


def _header_changes(old: Result, new: Result) -> Iterator[dict[str, Any]]:
    before, after = header_part(old.study), header_part(new.study)
    for field in dict.fromkeys([*before, *after]):
        was, now = before.get(field), after.get(field)
        if was != now:
            yield {"kind": "study", "subject": "", "field": field, "old": was, "new": now}


def _stated(result: Result, kind: str, field: str) -> list[Any]:
    """The values are in SI, so that the same quantity in another unit is not a change."""
    table = result.study.tables[kind]
    if field not in table.columns:
        return [text or None for text in result.texts(kind, field)]
    column = table.columns[field]
    values = np.where(np.isnan(column.values), np.array(None), column.values).tolist()
    return [None if value is None else (value, column.reasons.get(row)) for row, value in enumerate(values)]


def _in_words(result: Result, key: Key, stated: Any) -> str | None:
    if not isinstance(stated, tuple):
        return None if stated is None else str(stated)
    value, reason = stated
    fact = result.pack.facts.get(key)
    return (shown(result.pack.domain, fact, value) if fact else f"{value:g}") + (f" ({reason})" if reason else "")


def _input_changes(old: Result, new: Result, kind: str) -> Iterator[dict[str, Any]]:
    tables = old.study.tables[kind], new.study.tables[kind]
    links = vocabulary().sections[kind].written_references
    fields = dict.fromkeys([*links, *(name for table in tables for name in (*table.columns, *table.texts))])
    rows = old.evaluation.subjects[kind].row_of
    pairs = [(subject, rows[subject], row) for row, subject in enumerate(new.ids(kind)) if subject in rows]
    found = []
    for field in fields:
        before, after, key = _stated(old, kind, field), _stated(new, kind, field), Key(kind, field)
        name = new.pack.declarations[kind].get(field, {}).get("written_as", field)
        for subject, was, now in pairs:
            if before[was] != after[now]:
                words = {"old": _in_words(old, key, before[was]), "new": _in_words(new, key, after[now])}
                found.append((now, {"kind": kind, "subject": subject, "field": name, **words}))
    yield from (change for _, change in sorted(found, key=lambda pair: pair[0]))


def _rule_changes(old: Pack, new: Pack) -> Iterator[dict[str, str]]:
    """The rules of either pack that have no rule of the same meaning in the other."""
    was, now = (_unmatched(*packs) for packs in ((old, new), (new, old)))
    for rule in dict.fromkeys([*was, *now]):
        change = "changed" if rule in was and rule in now else "added" if rule in now else "removed"
        yield {"rule": rule, "change": change, "clause": now.get(rule) or was[rule]}


def _unmatched(pack: Pack, other: Pack) -> dict[str, str]:
    theirs = {(key, canonical_rule(rule)) for key, rivals in other.rules.items() for rule in rivals}
    return {
        rule.id: f"{rule.citation.document} {rule.citation.clause}"
        for key, rivals in pack.rules.items()
        for rule in rivals
        if (key, canonical_rule(rule)) not in theirs
    }
