"""Keeps a pack from relying on the internal rules of another, which any release may change."""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from .compile_rule import RuleCompiler, defined_keys
from .defects import Defect, Flaw
from .graphs import reachable
from .pack import Entry, FindingRule, Pack, PackText, Rule
from .pack_folders import is_closed, is_shipped
from .retired import retired_facts, retired_words
from .schema import Domain, Fact, Key
from .syntax import Read


def named_internal_facts(pack: Pack, left_out: Sequence[Entry]) -> Iterator[Defect]:
    """Each read, definition or declaration of a fact that only the internal rules of another pack define.

    A rule may read what the public rules for the same fact read, those `left_out` included. Otherwise a public rule
    that reads an internal fact could not be amended.
    """
    domain, text = pack.domain, pack.text
    for entry in (entry for entry in text.rules.values() if not is_shipped(domain, entry.file)):
        yield from _defining(pack, entry, _defined(domain, entry))
        # One name may stand for a fact of several kinds, as in a sum over two collections.
        by_name: dict[Hashable, list[Key]] = {}
        for read in _reads(_compiled(domain, pack.facts, entry)):
            by_name.setdefault((read.path, read.key.name), []).append(read.key)
        if closed := [keys[0] for keys in by_name.values() if all(_is_closed(pack, key, entry) for key in keys)]:
            amended = (old for old in (*text.rules.values(), *left_out) if _amends(domain, entry, old))
            inherited = {read.key for old in amended for read in _reads(_compiled(domain, pack.facts, old))}
            yield from (_defect(pack, entry, key, "read a public fact") for key in closed if key not in inherited)
    for path, entry in text.facts.items():
        yield from _defining(pack, entry, domain.keys(path))


def _defining(pack: Pack, entry: Entry, keys: Iterable[Key]) -> Iterator[Defect]:
    return (_defect(pack, entry, key, "choose another name") for key in sorted(keys) if _is_closed(pack, key, entry))


def _is_closed(pack: Pack, key: Key, naming: Entry) -> bool:
    """A fact is open if the vocabulary declares it, its owner has a public rule for it too, or its parts' is open."""
    domain, entries = pack.domain, [rule.entry for rule in pack.rules.get(key, ())]
    owner = next((entry for entry in entries if is_closed(domain, entry, naming.file)), None)
    if owner is None or key.name in domain.facts[key.kind]:
        return False
    if any(not entry.is_internal and not is_closed(domain, owner, entry.file) for entry in entries):
        return False
    parts = (Key(kind, key.name) for kind in domain.subjects if kind != key.kind and domain.whole_of(kind) == key.kind)
    return all(_is_closed(pack, part, naming) for part in parts if part in pack.facts)


def _amends(domain: Domain, entry: Entry, old: Entry) -> bool:
    if old.is_internal or old.file == entry.file:
        return False
    is_named = old.data["id"] in (entry.data["id"], entry.data.get("replaces"))
    return is_named or not _defined(domain, entry).isdisjoint(_defined(domain, old))


def _defect(pack: Pack, entry: Entry, key: Key, advice: str) -> Defect:
    if key in retired_facts(pack.domain):
        return Defect("retired-name", entry.file, entry.line, entry.data.get("id", ""), retired_words(key.name))
    owner = next(rule for rule in pack.rules[key] if rule.is_internal)
    fact = Key(pack.domain.whole_of(key.kind), key.name)
    message = f"{fact} belongs to the internal rule {owner.id}, which any release may change, so {advice}."
    return Defect("internal-name", entry.file, entry.line, entry.data.get("id", ""), message)


def without_idle_rules(domain: Domain, facts: Mapping[Key, Fact], text: PackText, manifest: str) -> PackText:
    """The text without the internal rules of other packs that nothing needs, since this pack cannot drop them."""
    optional = {name for name, entry in text.rules.items() if is_closed(domain, entry, manifest)}
    serving: dict[Key, list[str]] = {}
    for name in optional:
        for key in _defined(domain, text.rules[name]):
            serving.setdefault(key, []).append(name)

    def needed_by(name: str) -> Iterator[str]:
        compiled = _compiled(domain, facts, text.rules[name])
        # A faulty rule keeps whatever it mentions, so that only its own fault is reported.
        words = () if compiled else re.findall(r"\w+", str(text.rules[name].data))
        keys = [*(read.key for read in _reads(compiled)), *(key for key in serving if key.name in words)]
        for rule in (rule for rule in compiled if isinstance(rule, Rule)):
            keys += [Key(domain.whole_of(rule.key.kind), rule.key.name), *(link.read.key for link in rule.links)]
            relations = filter(None, (part.relation for part in (rule.aggregate.gatherings if rule.aggregate else ())))
            keys += [key for relation in relations for path in relation.needs for key in domain.keys(path)]
        return (other for key in keys for other in serving.get(key, ()))

    kept = set(reachable(text.rules.keys() - optional, needed_by))
    return replace(text, rules={name: entry for name, entry in text.rules.items() if name in kept})


def _compiled(domain: Domain, facts: Mapping[Key, Fact], entry: Entry) -> Sequence[Rule | FindingRule]:
    """Empty for a faulty entry, whose faults the compiler of the pack reports."""
    compiler = RuleCompiler(domain, facts, entry, {})
    try:
        return list(compiler.findings()) if "finding" in entry.data else compiler.rules()
    except Flaw:
        return []


def _defined(domain: Domain, entry: Entry) -> set[Key]:
    try:
        return {key for _, key in defined_keys(domain, entry)}
    except Flaw:
        return set()


def _reads(compiled: Sequence[Rule | FindingRule]) -> Iterator[Read]:
    """The facts that the rules name, without those that a relation reads to find its members."""
    for rule in compiled:
        if isinstance(rule, FindingRule):
            yield from rule.reads()
            continue
        if rule.aggregate:
            gatherings = tuple(replace(part, found_from=()) for part in rule.aggregate.gatherings)
            rule = replace(rule, aggregate=rule.aggregate._replace(gatherings=gatherings))
        yield from (link.read for link in rule.links)
