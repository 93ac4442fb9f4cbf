"""Translates a pack's conditions into three-valued logic: true, false and unknown."""

import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import reduce
from itertools import product
from typing import NamedTuple

from ..explaining.canonical_rule import MIRRORED, OPPOSITE, TESTS, constant, rounded
from ..language.pack import Pack, Row, Rule
from ..language.schema import Key, Unit
from ..language.syntax import Node, Read, parts_of
from .conventions import Bounds, Conventions
from .logic import FALSE, TRUE, Statement, Variable, all_of, among, any_of
from .quantities import SIGNS, Pair, Term, term_of

NUMBER, UNKNOWN, NOT_APPLICABLE = "number", "unknown", "n/a"
ABSENT = frozenset((UNKNOWN, NOT_APPLICABLE))
GIVEN, ASSUMED, DERIVED = "given", "assumed", "derived"


class Value(NamedTuple):
    """The value of a fact. Its variable takes the index of a choice, 0 or 1, NUMBER, or one of ABSENT."""

    read: Read
    name: str = "value"


class Origin(NamedTuple):
    read: Read
    name: str = "origin"


class Truth(NamedTuple):
    true: Statement
    false: Statement
    unknown: Statement

    def negated(self) -> "Truth":
        return Truth(self.false, self.true, self.unknown)


def _conjunction(parts: Iterable[Truth]) -> Truth:
    """An `and` is unknown if some part is unknown and no part is false."""
    trues, falses, unknowns = zip(*parts, strict=True)
    unknown = all_of([any_of(unknowns), *map(any_of, zip(trues, unknowns, strict=True))])
    return Truth(all_of(trues), any_of(falses), unknown)


class Model:
    """The logic of one subject of `kind`, and of the subjects that it refers to.

    A `lenient` model allows whatever a study could force by overriding decisions. Any other follows the rules.
    """

    def __init__(self, pack: Pack, conventions: Conventions, kind: str, lenient: bool = False) -> None:
        self.pack, self.conventions, self.kind, self.lenient = pack, conventions, kind, lenient
        self._variables: dict[Hashable, Variable] = {}
        self._truths: dict[tuple[Node, tuple[str, ...]], Truth] = {}
        self._definitions: dict[tuple[Read, bool], Statement] = {}
        self._may_be_missing: set[Read] = set()

    def rebased(self, node: Node, path: tuple[str, ...] = ()) -> Node:
        """Rewrites an expression about the subject at the end of `path`, so that its reads start at this subject."""
        if not node.read:
            return replace(node, args=tuple(self.rebased(arg, path) for arg in node.args))
        kind, steps, is_optional = self.kind, [], False
        for step in (*path, *node.read.path):
            steps.append(self.conventions.same_references.get(Key(kind, step), step))
            is_optional |= Key(kind, step) in self.conventions.optional_references
            kind = self.pack.domain.references(kind)[step]
        read = Read(node.read.key, tuple(steps))
        if is_optional:
            self._may_be_missing.add(read)
        return replace(node, read=read, text=name_of(read))

    def variable(self, about: Hashable, values: Sequence[Hashable]) -> Variable:
        return self._variables.setdefault(about, Variable(about, frozenset(values)))

    def value(self, read: Read) -> Variable:
        if Value(read) in self._variables:
            return self._variables[Value(read)]
        fact, results = self.pack.facts[read.key], self.results(read.key)
        values: list[Hashable] = [NUMBER] if fact.type.sort == "number" else [0, 1]
        if fact.type.choices:
            barred = {*self.pack.declarations[read.key.kind][read.key.name].get("not", ())}
            barred -= {result.text for result in results}
            values = [at for at, choice in enumerate(fact.type.choices) if choice not in barred]
        may_not_apply = fact.is_result or read in self._may_be_missing or any(result.op == "n/a" for result in results)
        return self.variable(Value(read), [*values, UNKNOWN, *[NOT_APPLICABLE] * may_not_apply])

    def results(self, key: Key) -> list[Node]:
        rules = self.pack.rules.get(key, ())
        empty = [rule.aggregate.if_none for rule in rules if rule.aggregate and rule.aggregate.if_none]
        return [*empty, *(row.result for rule in rules for row in rule.rows)]

    def known(self, read: Read) -> Statement:
        return among(self.value(read), self.value(read).values - ABSENT)

    def origin(self, read: Read, *origins: str) -> Statement:
        return among(self.variable(Origin(read), (GIVEN, ASSUMED, DERIVED)), origins)

    def bounds(self, read: Read) -> Bounds:
        """The limits on a stated value do not all hold for a value that a rule computes."""
        bounds = self.conventions.bounds.get(read.key, Bounds())
        if read.key not in self.pack.rules:
            return bounds
        if self.lenient:
            return Bounds()
        return bounds._replace(high=math.inf) if self.pack.facts[read.key].is_result else bounds

    def unit(self, read: Read) -> Unit:
        return self.pack.domain.unit(self.pack.facts[read.key].unit)

    def truth(self, condition: Node | None, path: tuple[str, ...] = ()) -> Truth:
        if condition is None:
            return Truth(TRUE, FALSE, FALSE)
        if (condition, path) not in self._truths:
            self._truths[condition, path] = self._truth(self.rebased(condition, path))
        return self._truths[condition, path]

    def _truth(self, node: Node) -> Truth:
        if node.op == "not":
            return self._truth(node.args[0]).negated()
        if node.op == "and":
            return _conjunction(map(self._truth, node.args))
        if node.op in ("or", "in"):
            return _conjunction(self._truth(part).negated() for part in parts_of(node)).negated()
        if node.op == "probe":
            return self._probe(node.text, node.reads()[0])
        if node.op in TESTS:
            true, false = (self._compared(op, *node.args) for op in (node.op, OPPOSITE[node.op]))
            return Truth(true, false, any_of(map(self.missing, node.args)))
        cases = self.cases(node)
        return Truth(cases.get(1, FALSE), cases.get(0, FALSE), self.missing(node))

    def _probe(self, probe: str, read: Read) -> Truth:
        value = self.value(read)
        absent = {NOT_APPLICABLE} if probe == "applies" else ABSENT
        true, false = among(value, value.values - absent), among(value, absent)
        if probe in (GIVEN, ASSUMED):
            true = all_of([true, self.origin(read, probe)])
            false = any_of([false, self.origin(read, *{GIVEN, ASSUMED, DERIVED} - {probe})])
        return Truth(true, false, FALSE)

    def missing(self, node: Node) -> Statement:
        """The statement that a rebased expression has no value."""
        if node.read:
            return among(self.value(node.read), ABSENT)
        if node.type.sort == "boolean" and node.args and node.op != "function":
            return self._truth(node).unknown
        return TRUE if node.op in ABSENT else any_of(map(self.missing, node.args))

    def cases(self, node: Node) -> dict[int, Statement]:
        """For each value of a rebased choice or condition, the statement that it has that value."""
        if node.read:
            value = self.value(node.read)
            return {at: among(value, [at]) for at in sorted(index for index in value.values if isinstance(index, int))}
        if not node.args:
            return {int(node.value): TRUE} if node.op == "literal" else {}
        if node.op == "function":
            return reduce(lambda one, other: _extreme(node.text, one, other), map(self.cases, node.args))
        true, false, _ = self._truth(node)
        return {0: false, 1: true}

    def _compared(self, op: str, left: Node, right: Node) -> Statement:
        if left.type.sort != "number":
            seconds = self.cases(right).items()
            return any_of(
                all_of([first, any_of(second for other, second in seconds if TESTS[op](one, other))])
                for one, first in self.cases(left).items()
            )
        known = [self.known(read) for read in (*left.reads(), *right.reads())]
        return all_of([*known, self.ordered(op, term_of(left), term_of(right))])

    def ordered(self, op: str, left: Term, right: Term) -> Statement:
        if left.base == right.base:
            left, right = replace(left, times=left.times - right.times), Term(0)
            if not (left.node and left.times):
                return TRUE if TESTS[op](left.times, 0) else FALSE
        if not left.node or Pair(right, left) in self._variables:
            op, left, right = MIRRORED[op], right, left
        if right.node:
            return among(self.variable(Pair(left, right), "<=>"), SIGNS[op])
        op, limit = op if left.times > 0 else MIRRORED[op], rounded(right.times / left.times)
        left = replace(left, times=1.0)
        if not (left.read and self.bounds(left.read).whole and math.isfinite(limit)):
            return among(self.variable(Pair(left, Term(limit)), "<=>"), SIGNS[op])
        # With the cuts halfway between whole numbers, every interval holds a whole number.
        cuts = (math.ceil(limit) - 0.5, math.floor(limit) + 0.5)
        under, over = (self.variable(Pair(left, Term(cut)), "<>") for cut in cuts)
        signs = {"<": among(under, "<"), "=": all_of([among(under, ">"), among(over, "<")]), ">": among(over, ">")}
        return any_of(signs[sign] for sign in SIGNS[op])

    def guard(self, rule: Rule, path: tuple[str, ...] = ()) -> Truth:
        """A rule applies if its own condition holds, and the condition of every rule that overrides it fails."""
        overriding = [other for other in self.pack.rules[rule.key] if rule.id in other.overrides]
        own = self.truth(rule.when, path)
        return _conjunction([own, *(self.truth(other.when, path).negated() for other in overriding)])

    def tried(self, rule: Rule, path: tuple[str, ...] = ()) -> Iterator[tuple[Row, Statement, Truth]]:
        """Each row, with the statement that all earlier rows fail, and the truth of its own condition."""
        reached: Statement = TRUE
        for row in rule.rows:
            truth = self.truth(row.condition, path)
            yield row, reached, truth
            reached = all_of([reached, truth.false])

    def may_be_stated(self, read: Read) -> bool:
        fact = self.pack.facts[read.key]
        is_published = read.key in self.conventions.published
        return not fact.is_result or (is_published and (self.lenient or fact.type.sort == "number"))

    def definition(self, read: Read, may_be_stated: bool) -> Statement:
        """What the rules for a fact say of its value."""
        if (read, may_be_stated) not in self._definitions:
            self._definitions[read, may_be_stated] = self._definition(read, may_be_stated)
        return self._definitions[read, may_be_stated]

    def _definition(self, read: Read, may_be_stated: bool) -> Statement:
        rules, value = self.pack.rules.get(read.key, ()), self.value(read)
        is_free = read in self._may_be_missing or read.key in self.conventions.measured
        if is_free or any(rule.starts_at or rule.bound for rule in rules):
            return TRUE
        origins = (GIVEN, DERIVED) if read.key.kind in self.conventions.looked_up else (GIVEN,)
        guards = [self.guard(rule, read.path) for rule in rules]
        absent = NOT_APPLICABLE if self.pack.facts[read.key].is_result else UNKNOWN
        stated = all_of([self.known(read), self.origin(read, *origins)]) if may_be_stated else FALSE
        ruled = [all_of([guard.true, self._rule_body(rule, read)]) for rule, guard in zip(rules, guards, strict=True)]
        no_rule = all_of([among(value, [absent]), *(guard.false for guard in guards)])
        undecided = all_of([among(value, [UNKNOWN]), any_of(guard.unknown for guard in guards)])
        return any_of([stated, *ruled, no_rule, undecided])

    def _rule_body(self, rule: Rule, read: Read) -> Statement:
        if rule.aggregate:
            may_not_apply = rule.aggregate.if_none and rule.aggregate.if_none.op == NOT_APPLICABLE
            values = self.value(read).values - (set() if may_not_apply else {NOT_APPLICABLE})
            return all_of([among(self.value(read), values), self.origin(read, ASSUMED if rule.assumed else DERIVED)])
        matches, stops = [], [all_of(self.truth(row.condition, read.path).false for row in rule.rows)]
        for row, reached, truth in self.tried(rule, read.path):
            origin = self.origin(read, ASSUMED if row.assumed else DERIVED)
            equals = self._equals_result(read, self.rebased(row.result, read.path))
            matches.append(all_of([equals, origin, truth.true, reached]))
            stops.append(all_of([truth.unknown, reached]))
        return any_of([*matches, all_of([among(self.value(read), [UNKNOWN]), any_of(stops)])])

    def _equals_result(self, read: Read, result: Node) -> Statement:
        value = self.value(read)
        if result.op in ABSENT:
            return among(value, [result.op])
        unknown = all_of([among(value, [UNKNOWN]), self.missing(result)])
        if result.type.sort != "number":
            return any_of([*(all_of([among(value, [at]), case]) for at, case in self.cases(result).items()), unknown])
        known = [self.known(read), *map(self.known, result.reads())]
        if constant(result) is None and not term_of(result).read:
            # A formula may give any number, or none that is finite.
            return any_of([all_of(known), among(value, [UNKNOWN])])
        itself = term_of(Node("name", text=name_of(read), type=result.type, read=read))
        return any_of([all_of([*known, self.ordered("==", itself, term_of(result))]), unknown])


def name_of(read: Read) -> str:
    return ".".join([*read.path, read.key.name])


def _extreme(function: str, one: dict[int, Statement], other: dict[int, Statement]) -> dict[int, Statement]:
    ways: dict[int, list[Statement]] = {}
    for first, second in product(one, other):
        extreme = min(first, second) if function == "min" else max(first, second)
        ways.setdefault(extreme, []).append(all_of([one[first], other[second]]))
    return {value: any_of(listed) for value, listed in ways.items()}
