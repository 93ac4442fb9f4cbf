"""Resolves the names in an expression and checks its types and dimensions."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from .defects import Flaw, nearest
from .printing import written
from .retired import retired_facts, retired_words
from .schema import BOOLEAN, PAIR, Domain, Fact, Key, Type
from .syntax import COMPARISONS, Node, Read, parse

PROBES = ("known", "given", "assumed", "applies")
_FUNCTIONS = ("min", "max", "abs", "sqrt", "exp", "ln", "ceil", "floor")
_PLAIN = re.compile(r"\d+|[A-Za-z_]\w*(?:-[A-Za-z_]\w*)*")


@dataclass
class Resolver:
    """Reads the expressions of a rule about `kind`; in an aggregate, `owner` is the kind that `this` names."""

    domain: Domain
    facts: Mapping[Key, Fact]
    kind: str
    owner: str | None = None
    resolved: dict[Any, Any] = field(default_factory=dict)
    """Shared within a pack, so that a test which many rows repeat is one node, and is evaluated once."""
    measures: Mapping[Key, Fact] = field(default_factory=dict)

    def existing(self, names: tuple[str, ...]) -> tuple[Node, ...]:
        """A node for each name that is a fact of this pack. Other names are skipped."""
        key = (self.kind, self.owner, names)
        if key not in self.resolved:
            reads = ((name, self.follow(name)) for name in names)
            self.resolved[key] = tuple(
                Node("name", text=name, type=self.facts[read.key].type, read=read)
                for name, read in reads
                if not isinstance(read, str) and read.key in self.facts
            )
        found: tuple[Node, ...] = self.resolved[key]
        return found

    def value(self, source: Any, expected: Type) -> Node:
        """A result: an expression, a call, or one of the words `unknown` and `n/a`."""
        if isinstance(source, dict) and "call" in source:
            return self.require(self.call(source), expected)
        if source in ("unknown", "n/a"):
            return Node(source, text=source, type=expected)
        return self.expression(source, expected)

    def expression(self, source: Any, expected: Type) -> Node:
        if not isinstance(source, str):
            raise Flaw("malformed", "expected an expression here, written as text.")
        key = (self.kind, self.owner, source, expected, tuple(self.measures))
        if key not in self.resolved:
            try:
                node = Node("name", text=source) if source in expected.choices else parse(source)
                self.resolved[key] = self.typed(node, expected)
            except Flaw:
                if (with_quotes := self.quoting(source)) == source:
                    raise
                self.resolved[key] = self.typed(parse(with_quotes), expected)
        typed: Node = self.resolved[key]
        return typed

    def quoting(self, source: str) -> str:
        """Puts quotes round the choices that are not plain words, such as G(i) or Class 2."""
        choices = {choice for fact in self.facts.values() for choice in fact.type.choices if choice in source}
        printed = sorted((choice for choice in choices if not _PLAIN.fullmatch(choice)), key=len, reverse=True)
        pattern = rf'"[^"]*"|(?<![\w.-])({"|".join(map(re.escape, printed))})(?![\w.-])'
        return re.sub(pattern, lambda match: f'"{match[1]}"' if match[1] else match[0], source) if printed else source

    def condition(self, source: Any) -> Node:
        """An expression, a list of conditions that must all hold, or a mapping from fact to its allowed values."""
        if isinstance(source, dict):
            parts = [self.cell(name, wanted) for name, wanted in source.items()]
        elif isinstance(source, list):
            parts = [self.condition(part) for part in source]
        else:
            return self.expression(source, BOOLEAN)
        if not parts:
            return Node("literal", text="true", value=1.0)
        joined: Node = self.resolved.setdefault(tuple(parts), Node("and", tuple(parts))) if parts[1:] else parts[0]
        return joined

    def cell(self, name: str, wanted: Any) -> Node:
        if isinstance(wanted, list):
            return self.expression(f"{name} in [{', '.join(map(str, wanted))}]", BOOLEAN)
        if wanted in ("true", "false"):
            return self.expression(name if wanted == "true" else f"not ({name})", BOOLEAN)
        read = self.follow(name)
        fact = None if isinstance(read, str) else self.facts.get(read.key)
        if fact and wanted in fact.type.choices and not _PLAIN.fullmatch(wanted):
            return self.expression(f'{name} == "{wanted}"', BOOLEAN)
        tests = [test.strip() for test in str(wanted).split(" and ")]
        text = " and ".join(f"{name} {test}" if test.startswith(COMPARISONS) else f"{name} == {test}" for test in tests)
        return self.expression(text, BOOLEAN)

    def call(self, source: Mapping[str, Any], of_members: bool = False) -> Node:
        name, given = str(source["call"]), source.get("with")
        calculator = self.domain.calculators.get(name)
        if calculator is None:
            raise Flaw("unknown-name", f"there is no calculator '{name}'.{nearest(name, self.domain.calculators)}")
        if calculator.of_members != of_members:
            raise Flaw("malformed", f"{name} {'needs' if calculator.of_members else 'does not take'} 'over'.")
        if not isinstance(given, dict) or given.keys() != calculator.parameters.keys():
            raise Flaw("malformed", f"{name} needs 'with' for exactly: {', '.join(calculator.parameters)}.")
        units = calculator.parameters
        args = [self.expression(given[param], self.domain.number_type(units[param])) for param in units]
        return Node("call", tuple(args), name, type=self.domain.number_type(calculator.returns), calculator=calculator)

    def typed(self, node: Node, expected: Type) -> Node:
        return self.require(self.resolve(node, expected), expected)

    def require(self, node: Node, expected: Type) -> Node:
        if node.type != expected:
            code = "unit-mismatch" if node.type.sort == expected.sort == "number" else "type-mismatch"
            found, wanted = self.domain.describe(node.type), self.domain.describe(expected)
            raise Flaw(code, f"'{written(node)}' is {found}, where {wanted} is needed.")
        return node

    def resolve(self, node: Node, hint: Type | None = None) -> Node:
        """`hint` lets a bare word be read as a choice, and a bare 0 take any unit."""
        if node.op in ("name", "literal"):
            key = (self.kind, self.owner, node.op, node.text, hint, tuple(self.measures))
            leaf: Node = self.resolved.get(key) or self.resolved.setdefault(key, self.leaf(node, hint))
            return leaf
        if node.op in ("and", "or", "not"):
            return Node(node.op, tuple(self.typed(arg, BOOLEAN) for arg in node.args))
        if node.op in (*COMPARISONS, "in"):
            args = self.same_typed(node.args, None)
            if args[0].type == BOOLEAN:
                raise Flaw("type-mismatch", f"'{written(args[0])}' is true or false: write it alone, or after 'not'.")
            return Node(node.op, args)
        return self.function(node, hint) if node.op == "function" else self.arithmetic(node)

    def leaf(self, node: Node, hint: Type | None) -> Node:
        if hint and node.text in hint.choices:
            return Node("literal", text=node.text, value=hint.choices.index(node.text), type=hint)
        if node.op == "literal":
            unit = self.domain.unit(node.unit)
            if not math.isfinite(value := unit.to_si(node.value)):
                raise Flaw("syntax", f"'{node.text}' is too large.")
            type = hint if node.text == "0" and hint and hint.sort == "number" else Type("number", unit.dimension)
            return Node("literal", text=node.text, value=value, unit=node.unit, type=type)
        if node.text in ("true", "false"):
            return Node("literal", text=node.text, value=float(node.text == "true"))
        if node.text == "pi":
            return Node("literal", text="pi", value=math.pi, type=self.domain.number_type(""))
        if measure := self.measures.get(Key(*node.text.partition(".")[::2])):
            return Node("name", text=node.text, type=measure.type, read=Read(measure.key))
        read = self.read(node.text, hint)
        return Node("name", text=node.text, type=self.facts[read.key].type, read=read)

    def follow(self, text: str) -> Read | str:
        """Follows the references in a dotted name, or returns an error message. The fact itself need not exist."""
        *path, name = text.split(".")
        of_owner = path[:1] == ["this"] and self.owner is not None
        kind = self.owner if of_owner and self.owner else self.kind
        path = path[of_owner:]
        for step in path:
            references = self.domain.references(kind)
            if step == PAIR and self.measures:
                return f"the pair has only: {', '.join(key.name for key in self.measures)}."
            if step not in references:
                return f"the {kind} has no '{step}' in '{text}'.{nearest(step, references)}"
            kind = references[step]
        return Read(Key(kind, name), tuple(path), of_owner)

    def read(self, text: str, hint: Type | None = None) -> Read:
        if isinstance(read := self.follow(text), str):
            raise Flaw("unknown-name", read)
        if read.key not in self.facts:
            kind, name = read.key
            known = [*(key.name for key in self.facts if key.kind == kind), *(hint.choices if hint else ())]
            advice = nearest(name, known) or (" Put spaces round a minus sign." if "-" in name else "")
            if read.key.name in self.domain.removed.get("facts", {}).get(read.key.kind, ()):
                advice = " It is no longer shipped. CHANGELOG.md gives the rule to copy into your pack."
            if read.key in retired_facts(self.domain):
                raise Flaw("retired-name", retired_words(name))
            raise Flaw("unknown-name", f"the {kind} has no fact '{name}'.{advice}")
        return read

    def same_typed(self, args: tuple[Node, ...], hint: Type | None) -> tuple[Node, ...]:
        """Resolves operands that must share a type. The first operand with a type of its own sets it."""
        first = next((arg for arg in args if self.has_own_type(arg)), args[0])
        resolved = self.resolve(first, hint)
        return tuple(resolved if arg is first else self.typed(arg, resolved.type) for arg in args)

    def has_own_type(self, node: Node) -> bool:
        if node.op == "name":
            return "." in node.text or Key(self.kind, node.text) in self.facts
        return node.op != "literal" or bool(node.unit)

    def number(self, node: Node) -> Node:
        if node.type.sort != "number":
            raise Flaw("type-mismatch", f"'{written(node)}' is {self.domain.describe(node.type)}, not a number.")
        return node

    def arithmetic(self, node: Node) -> Node:
        if node.op in ("+", "-", "negative"):
            args = self.same_typed(node.args, None)
            return Node(node.op, args, type=self.number(args[0]).type)
        left, right = (self.number(self.resolve(arg)) for arg in node.args)
        if node.op == "^":
            self.require(right, self.domain.number_type(""))
            return Node("^", (left, right), type=_raised(left, _constant(right)))
        sign = 1 if node.op == "*" else -1
        dimension = tuple(
            round(a + sign * b, 9) for a, b in zip(left.type.dimension, right.type.dimension, strict=True)
        )
        return Node(node.op, (left, right), type=Type("number", dimension))

    def function(self, node: Node, hint: Type | None) -> Node:
        name = node.text
        if name not in (*PROBES, *_FUNCTIONS):
            raise Flaw("unknown-name", f"there is no function '{name}'. Use: {', '.join((*_FUNCTIONS, *PROBES))}.")
        if name in ("min", "max"):
            args = self.same_typed(node.args, hint)
            return Node("function", args, name, type=args[0].type)
        if len(node.args) != 1:
            raise Flaw("syntax", f"{name} takes one value.")
        arg = self.resolve(node.args[0])
        if name in PROBES:
            if arg.read is None or arg.read.key.kind == PAIR:
                raise Flaw("syntax", f"{name} takes the name of a fact.")
            return Node("probe", (arg,), name)
        if name in ("abs", "sqrt"):
            return Node("function", (arg,), name, type=_raised(self.number(arg), 0.5 if name == "sqrt" else 1))
        return Node("function", (arg,), name, type=self.require(arg, self.domain.number_type("")).type)


def _constant(node: Node) -> float | None:
    if node.op == "/" and all(arg.op == "literal" for arg in node.args) and node.args[1].value:
        return node.args[0].value / node.args[1].value
    return node.value if node.op == "literal" else None


def _raised(base: Node, power: float | None) -> Type:
    if power is None and any(base.type.dimension):
        raise Flaw("unit-mismatch", f"'{written(base)}' has a unit, so its power must be a fixed number.")
    return Type("number", tuple(round(exponent * (power or 0), 9) for exponent in base.type.dimension))
