"""The differences between two packs as plain data, for `rules diff`."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from zonetrace.engine.checking.differences import Difference, differences
from zonetrace.engine.checking.written import rules_and_findings
from zonetrace.engine.language.pack import Entry, Pack
from zonetrace.engine.language.schema import Key
from zonetrace.kb.problems import BadValue
from zonetrace.kb.units import to_si

from .describing import declaration_words, described, origin_of, summary


def pack_diff(before: Pack, after: Pack) -> dict[str, Any]:
    changes = [_change(difference, after if difference.after else before) for difference in differences(before, after)]
    facts = list(_changed_facts(before, after))
    is_same = not facts and all(change["change"] == "cited" for change in changes)
    return {"from": summary(before), "to": summary(after), "same_meaning": is_same, "rules": changes, "facts": facts}


def _change(difference: Difference, pack: Pack) -> dict[str, Any]:
    rule = difference.after or difference.before
    assert rule is not None
    sides = {"before": difference.before, "after": difference.after}
    whole = described([copy for copy in rules_and_findings(pack) if copy.id == rule.id])
    return {
        "change": difference.change,
        "rule": rule.id,
        "facts": list(difference.facts),
        **{side: found and (origin_of(found) if difference.details else whole) for side, found in sides.items()},
        "details": [detail._asdict() for detail in difference.details],
    }


def _declarations(pack: Pack) -> dict[Key, Entry]:
    declared = pack.text.facts.items()
    return {key: entry for path, entry in declared for key in pack.domain.keys(path) if key.kind != "passage"}


def _changed_facts(before: Pack, after: Pack) -> Iterator[dict[str, Any]]:
    was, now = _declarations(before), _declarations(after)
    for key in {**now, **was}:
        old, new = was.get(key), now.get(key)
        if old and new and before.facts[key].type == after.facts[key].type and _limits(old.data) == _limits(new.data):
            continue
        words = {"before": old and declaration_words(old), "after": new and declaration_words(new)}
        yield {"change": "changed" if old and new else "added" if new else "removed", "fact": str(key), **words}


def _limits(declaration: Mapping[str, Any]) -> dict[str, Any]:
    limits: dict[str, Any] = {name: str(declaration.get(name)).lower() == "true" for name in ("whole", "result")}
    for name in declaration.keys() & {"min", "above", "max"}:
        limits[name] = declaration[name]
        with suppress(BadValue):
            limits[name] = to_si(str(declaration[name]))
    return limits
