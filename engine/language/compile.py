"""Checks the text of a pack and turns it into rules that can run."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from .compile_rule import RuleCompiler, defined_keys
from .defects import Defect, Flaw, PackError, nearest
from .internal import named_internal_facts, without_idle_rules
from .order import stages
from .pack import ADDING, DECLARING, Entry, FindingRule, Pack, PackText, Rule, conflict
from .pack_files import additions, read_pack
from .pack_folders import MANIFEST
from .resolve import Resolver
from .schema import Domain, Fact, Key
from .syntax import Node

_DECLARATION_KEYS = (
    *DECLARING,
    *ADDING,
    "help",
    "result",
    "min",
    "max",
    "above",
    "whole",
    "difference",
    "also",
    "unknown_as",
    "or_as",
    "stands_for",
)

Declarations = dict[str, dict[str, Mapping[str, Any]]]


def load_pack(domain: Domain, folder: Path) -> Pack:
    text, left_out = read_pack(domain, folder)
    try:
        pack = compile_pack(domain, text)
    except PackError:
        # An internal rule may have lost what it reads, together with all that reads it.
        compiler = _Compiler(domain, text)
        compiler.declare_all()
        pack = compile_pack(domain, without_idle_rules(domain, compiler.facts, text, str(folder / MANIFEST)))
    if defects := list(named_internal_facts(pack, left_out)):
        raise PackError(defects)
    return pack


def compile_pack(domain: Domain, text: PackText) -> Pack:
    compiler = _Compiler(domain, text)
    compiler.declare_all()
    rules: dict[Key, list[Rule]] = {}
    findings: list[FindingRule] = []
    resolved: dict[Any, Node] = {}
    for entry in text.rules.values():
        rule = RuleCompiler(domain, compiler.facts, entry, resolved)
        try:
            if "finding" in entry.data:
                findings += rule.findings()
            else:
                for compiled in rule.rules():
                    rules.setdefault(compiled.key, []).append(compiled)
        except Flaw as flaw:
            compiler.report(entry, flaw, rule.line)
    by_key = {key: _expand_overrides_all(rules[key]) for key in rules}
    if not compiler.defects:
        compiler.check_conflicts(by_key)
        compiler.check_needs(by_key)
    if compiler.defects:
        raise PackError(compiler.defects)
    rests_on = {
        Key(kind, name): Resolver(domain, compiler.facts, kind).existing(tuple(declaration["rests_on"]))
        for kind in domain.routed_kinds
        for name, declaration in domain.facts[kind].items()
        if "rests_on" in declaration
    }
    ordered = stages(domain, by_key)
    return Pack(domain, text, compiler.declarations, compiler.facts, by_key, tuple(findings), ordered, rests_on)


def _expand_overrides_all(rules: list[Rule]) -> tuple[Rule, ...]:
    """Replaces `overrides: all` by the ids of the fact's other rules.

    It leaves out bounds, rules that override this one by name, and later rules that also say `all`.
    A bound that says `all` overrides nothing, but is applied after the other bounds.
    """
    last = [rule for rule in rules if rule.bound and "all" in rule.overrides]
    rules = [*(rule for rule in rules if rule not in last), *(replace(rule, overrides=()) for rule in last)]

    def yields_to(other: Rule, rule: Rule) -> bool:
        is_later = "all" in other.overrides and rules.index(other) > rules.index(rule)
        return not (other is rule or other.bound or is_later or rule.id in other.overrides)

    return tuple(
        replace(rule, overrides=tuple(other.id for other in rules if yields_to(other, rule)))
        if "all" in rule.overrides
        else rule
        for rule in rules
    )


def declarations_of(domain: Domain, text: PackText) -> Declarations:
    """The vocabulary with the pack's own facts, without the cost of compiling its rules."""
    compiler = _Compiler(domain, text)
    compiler.declare_all()
    return compiler.declarations


class _Compiler:
    def __init__(self, domain: Domain, text: PackText) -> None:
        self.domain, self.text = domain, text
        self.defects: list[Defect] = []
        self.declarations: Declarations = {kind: dict(facts) for kind, facts in domain.facts.items()}
        self.facts: dict[Key, Fact] = {
            Key(kind, name): domain.fact(Key(kind, name), declaration)
            for kind, facts in domain.facts.items()
            for name, declaration in facts.items()
            if declaration.get("type") != "text"
        }

    def report(self, entry: Entry, flaw: Flaw, line: int = 0) -> None:
        self.defects.append(Defect(flaw.code, entry.file, line or entry.line, entry.data.get("id", ""), flaw.message))

    @contextmanager
    def reporting(self, entry: Entry) -> Iterator[None]:
        try:
            yield
        except Flaw as flaw:
            self.report(entry, flaw)

    def declare_all(self) -> None:
        for path, entry in self.text.facts.items():
            with self.reporting(entry):
                for name in entry.data.keys() - _DECLARATION_KEYS:
                    raise Flaw("unknown-key", f"unknown key '{name}'.{nearest(name, _DECLARATION_KEYS)}")
                for key in self.domain.keys(path):
                    if not (entry.data and entry.data.keys() <= set(ADDING)):
                        self.declare(key, entry.data)
                    if not entry.data.keys().isdisjoint(ADDING):
                        self.widen(key, entry.data)
        for entry in self.text.rules.values():
            inline = {name: entry.data[name] for name in DECLARING if name in entry.data}
            with self.reporting(entry):
                for _, key in defined_keys(self.domain, entry) if inline else ():
                    self.declare(key, {**inline, "result": "true"})

    def declare(self, key: Key, declaration: Mapping[str, Any]) -> None:
        declaration = self.domain.with_choices(declaration)
        fact = self.domain.fact(key, declaration)
        if key.name in self.domain.references(key.kind) or key.name in self.declarations[key.kind]:
            if key not in self.facts or self.facts[key].type != fact.type:
                raise Flaw("type-mismatch", f"{key} already means something else. Choose another name.")
        else:
            self.facts[key], self.declarations[key.kind][key.name] = fact, declaration

    def widen(self, key: Key, adding: Mapping[str, Any]) -> None:
        if key not in self.facts or not (choices := self.facts[key].type.choices):
            known = (name for (kind, name), fact in self.facts.items() if kind == key.kind and fact.type.choices)
            raise Flaw("unknown-name", f"{key} is not a field with choices.{nearest(key.name, known)}")
        added, spellings = additions(adding), adding.get("add_spellings", {})
        if not (isinstance(adding.get("add_choices", []), list | dict) and isinstance(spellings, dict)):
            raise Flaw("malformed", "write 'add_choices: [new, ...]' and 'add_spellings: {spelling: choice}'.")
        if added and list(choices) in self.domain.scales.values():
            raise Flaw("type-mismatch", f"the choices of {key} are ranked, so none can be added. Declare a scale.")
        for word, nearest_choice in added.items():
            if nearest_choice and nearest_choice not in choices:
                raise Flaw("unknown-name", f"'{word}' can stand only for one of: {', '.join(choices)}.")
        # A later release may bring the same choice into the vocabulary.
        added = {word: choice or "" for word, choice in added.items() if word not in choices}
        before = self.declarations[key.kind][key.name]
        also = {**before.get("also", {}), **spellings}
        if any(choice not in (*choices, *added) for choice in also.values()):
            raise Flaw("unknown-name", f"each spelling must lead to one of the choices of {key}.")
        after = {**before, "choices": [*choices, *added], "added": {**before.get("added", {}), **added}, "also": also}
        self.facts[key], self.declarations[key.kind][key.name] = self.domain.fact(key, after), after

    def check_conflicts(self, by_key: Mapping[Key, tuple[Rule, ...]]) -> None:
        for key, rules in by_key.items():
            for position, rule in enumerate(rules):
                with self.reporting(rule.entry):
                    for name in rule.overrides:
                        self.check_overridden(rule, name, by_key)
                    for other in (other for other in rules[:position] if not (rule.bound or other.bound)):
                        if other.id in rule.overrides and rule.id in other.overrides:
                            raise Flaw("cycle", f"it and {other.id} override each other.")
                        ranked = other.id in rule.overrides or rule.id in other.overrides
                        outranked = any({rule.id, other.id} <= {*third.overrides} for third in rules if not third.when)
                        if not (rule.when or other.when or ranked or outranked):
                            raise Flaw("conflict", conflict(key, other, rule))

    def check_needs(self, by_key: Mapping[Key, tuple[Rule, ...]]) -> None:
        """A relation reads some facts by name, and would take a missing one for false."""
        users = {
            gathering.relation: rule
            for rules in by_key.values()
            for rule in rules
            for gathering in (rule.aggregate.gatherings if rule.aggregate else ())
            if gathering.relation
        }
        needed = {
            path: (relation.name, meaning, rule)
            for relation, rule in users.items()
            for path, meaning in relation.needs.items()
        }
        for path, (name, meaning, rule) in needed.items():
            if not by_key.keys() >= set(self.domain.keys(path)):
                message = f"'{name}' needs a rule that defines {path}: {meaning}. Write one, or do not drop it."
                self.report(rule.entry, Flaw("undeclared-fact", message))

    def check_overridden(self, rule: Rule, name: str, by_key: Mapping[Key, tuple[Rule, ...]]) -> None:
        ids = {other.id for _, key in defined_keys(self.domain, rule.entry) for other in by_key[key]} - {rule.id}
        if name not in ids:
            message = f"it overrides '{name}', which does not define {rule.key}.{nearest(name, ids)}"
            raise Flaw("replaces-nothing", message)
