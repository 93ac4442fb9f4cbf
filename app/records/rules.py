"""Puts a pack into a record with the vocabulary that it stands on, and takes it out again."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from zonetrace.engine.language.compile import compile_pack
from zonetrace.engine.language.pack import Entry, Pack, PackText

from ..packs import domain
from .digests import Data, checked


def rules_part(pack: Pack) -> Data:
    text = pack.text
    called = sorted({name for entry in text.rules.values() for name in _calls(entry.data)})
    return {
        # `extends` may be a path on this machine, and the lineage says the same.
        "about": {key: value for key, value in text.about.items() if key != "extends"},
        "lineage": list(text.lineage),
        "facts": [_line(name, entry) for name, entry in text.facts.items()],
        "rules": [_line(name, entry) for name, entry in text.rules.items()],
        **{
            part: [_line(name, entry) for name, entry in listed.items()]
            for part, listed in (("steps", text.steps), ("scales", text.scales))
            if listed
        },
        "calculators": [checked({"id": it, "equation": pack.domain.calculators[it].equation}) for it in called],
    }


def _line(name: str, entry: Entry) -> Data:
    return checked({"id": name, "pack": entry.pack, "document": entry.document, "text": entry.data})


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
    # A kind of subject that is newer than the record is there too, with no facts and no subjects.
    newer = {kind: it for kind, it in domain().subjects.items() if kind not in vocabulary["subjects"]}
    subjects = vocabulary["subjects"] | newer
    facts: dict[str, Data] = {kind: {} for kind in subjects}
    for line in vocabulary["facts"]:
        kind, _, name = line["id"].partition(".")
        facts[kind][name] = line["text"]
    parts = (
        {line["id"]: Entry(line["text"], line["pack"], line["document"], file) for line in rules.get(part, ())}
        for part in ("facts", "rules", "steps", "scales")
    )
    own = replace(domain(), subjects=subjects, groups=vocabulary["groups"], scales=vocabulary["scales"], facts=facts)
    return compile_pack(own, PackText(rules["about"], rules["lineage"], *parts))
