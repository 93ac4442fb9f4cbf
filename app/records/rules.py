"""Writes a pack and its vocabulary into a record, and reads them back."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from zonetrace.engine.language.compile import compile_pack
from zonetrace.engine.language.pack import Entry, Pack, PackText

from ..packs import domain
from .digests import Data, checked


def rules_part(pack: Pack) -> Data:
    text = pack.text
    called = sorted({name for entry in text.rules.values() for name in _calls(entry.data)})
    parts = {"facts": text.facts, "rules": text.rules, "steps": text.steps, "scales": text.scales}
    return {
        # `extends` may be a path on this machine, and the lineage says the same.
        "about": {key: value for key, value in text.about.items() if key != "extends"},
        "lineage": list(text.lineage),
        **{part: _lines(entries) for part, entries in parts.items() if entries or part in ("facts", "rules")},
        "calculators": [checked({"id": name, "equation": pack.domain.calculators[name].equation}) for name in called],
    }


def _lines(entries: Mapping[str, Entry]) -> list[Data]:
    return [
        checked({"id": name, "pack": entry.pack, "document": entry.document, "text": entry.data})
        for name, entry in entries.items()
    ]


def _calls(data: Any) -> Iterator[str]:
    if isinstance(data, dict) and isinstance(data.get("call"), str):
        yield data["call"]
    for inner in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from _calls(inner)


def vocabulary_part(pack: Pack) -> Data:
    vocabulary = pack.domain
    return {
        "subjects": vocabulary.subjects,
        "groups": vocabulary.groups,
        "scales": vocabulary.scales,
        "facts": [
            checked({"id": f"{kind}.{name}", "text": declaration})
            for kind, facts in vocabulary.facts.items()
            for name, declaration in facts.items()
        ],
    }


def recorded_pack(record: Data, file: str) -> Pack:
    """Only the calculators and the units come from this installation."""
    rules, vocabulary = record["rules"], record["vocabulary"]
    # A kind of subject that is newer than the record is added, with no facts and no subjects.
    newer = {kind: about for kind, about in domain().subjects.items() if kind not in vocabulary["subjects"]}
    subjects = vocabulary["subjects"] | newer
    if "arrival" in newer:
        subjects = {kind: _with_reaching_routed(about) for kind, about in subjects.items()}
    facts: dict[str, Data] = {kind: {} for kind in subjects}
    for line in vocabulary["facts"]:
        kind, _, name = line["id"].partition(".")
        facts[kind][name] = line["text"]
    parts = (
        {line["id"]: Entry(line["text"], line["pack"], line["document"], file) for line in rules.get(part, ())}
        for part in ("facts", "rules", "steps", "scales")
    )
    own = replace(domain(), subjects=subjects, groups=vocabulary["groups"], scales=vocabulary["scales"], facts=facts)
    own = replace(own, router=None) if "arrival" in newer else own
    return compile_pack(own, PackText(rules["about"], rules["lineage"], *parts))


def _with_reaching_routed(subject: Data) -> Data:
    """Only a router finds what reaches an opening, but the vocabularies from before there was one do not say so."""
    if "reaching" not in (relations := subject.get("relations", {})):
        return subject
    return {**subject, "relations": {**relations, "reaching": {**relations["reaching"], "routed": "true"}}}
