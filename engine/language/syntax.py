"""The expression tree, and the parser that builds it. Nothing is ever passed to `eval`."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from .defects import Flaw
from .schema import BOOLEAN, Calculator, Key, Type

MOST_TOKENS = 400
MOST_DEPTH = 30
COMPARISONS = ("==", "!=", "<=", ">=", "<", ">")
_KEYWORDS = ("and", "or", "not", "in")


class Read(NamedTuple):
    """A fact reached from a subject by following references."""

    key: Key
    path: tuple[str, ...] = ()
    of_owner: bool = False
    """In an aggregate: the path starts at the owner (`this.`), not at the member."""


# Treat as immutable. A frozen dataclass would make a pack much slower to compile.
@dataclass(eq=False, slots=True)
class Node:
    """`op` is an operator, or: literal, name, function, probe, call, unknown, n/a."""

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""
    value: float = math.nan
    unit: str = ""
    type: Type = BOOLEAN
    read: Read | None = None
    calculator: Calculator | None = None

    def reads(self) -> list[Read]:
        return [self.read] if self.read else [read for arg in self.args for read in arg.reads()]

    def prerequisites(self) -> list[Read]:
        """The reads that must be evaluated first. Whether a fact was given is known from the start."""
        if self.op == "probe" and self.text == "given":
            return []
        return [self.read] if self.read else [read for arg in self.args for read in arg.prerequisites()]


@lru_cache(maxsize=4096)
def parts_of(node: Node) -> tuple[Node, ...]:
    """The conditions that `and` and `or` join; `in` is an `or` of equalities."""
    return tuple(Node("==", (node.args[0], item)) for item in node.args[1:]) if node.op == "in" else node.args


_TOKEN = re.compile(
    r"""\s*(?:
      (?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)
        (?:(?P<unit>\s*%|\s*(?!(?:and|or|in|not)\b)[A-Za-z°µ][\w°/]*|\s+/[A-Za-z][\w/]*))?
    | (?P<name>[A-Za-z_]\w*(?:[.-][A-Za-z_]\w*)*)
    | "(?P<quoted>[^"]*)"
    | (?P<symbol>[=!<>]=|[-+*/^<>()\[\],])
    )""",
    re.VERBOSE,
)


def _tokens(text: str) -> list[Node | str]:
    tokens: list[Node | str] = []
    position, text = 0, text.rstrip()
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            rest = text[position:].strip()
            hint = " Compare with '=='." if rest.startswith("=") else ""
            raise Flaw("syntax", f"cannot read '{rest[:30]}'.{hint}")
        if len(tokens) >= MOST_TOKENS:
            raise Flaw("syntax", f"the expression has more than {MOST_TOKENS} parts. Split it into several rules.")
        position = match.end()
        if match["number"]:
            unit = (match["unit"] or "").strip()
            tokens.append(
                Node("literal", text=f"{match['number']} {unit}".strip(), value=float(match["number"]), unit=unit)
            )
        elif match["symbol"] or match["name"] in _KEYWORDS:
            tokens.append(match["symbol"] or match["name"])
        else:
            tokens.append(Node("name", text=match["name"] or match["quoted"]))
    return tokens


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens = _tokens(text)[::-1]
        self.depth = 0

    def take(self, *symbols: str) -> str | None:
        if self.tokens and isinstance(token := self.tokens[-1], str) and token in symbols:
            self.tokens.pop()
            return token
        return None

    def unexpected(self, wanted: str) -> Flaw:
        token = self.tokens[-1] if self.tokens else None
        found = "the end" if token is None else f"'{token if isinstance(token, str) else token.text}'"
        return Flaw("syntax", f"expected {wanted}, found {found}.")

    def expect(self, symbol: str) -> None:
        if not self.take(symbol):
            raise self.unexpected(f"'{symbol}'")

    def nested(self, part: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > MOST_DEPTH:
            raise Flaw("syntax", f"the expression is nested more than {MOST_DEPTH} deep. Split it into several rules.")
        node = part()
        self.depth -= 1
        return node

    def joined(self, op: str, part: Callable[[], Node]) -> Node:
        parts = [part()]
        while self.take(op):
            parts.append(part())
        return parts[0] if len(parts) == 1 else Node(op, tuple(parts))

    def chained(self, ops: tuple[str, ...], part: Callable[[], Node]) -> Node:
        node = part()
        while op := self.take(*ops):
            node = Node(op, (node, part()))
        return node

    def listed(self, closing: str) -> tuple[Node, ...]:
        items = [self.nested(self.expression)]
        while self.take(","):
            items.append(self.nested(self.expression))
        self.expect(closing)
        return tuple(items)

    def expression(self) -> Node:
        return self.joined("or", lambda: self.joined("and", self.negation))

    def negation(self) -> Node:
        return Node("not", (self.nested(self.negation),)) if self.take("not") else self.comparison()

    def comparison(self) -> Node:
        left = self.sum()
        if self.take("in"):
            self.expect("[")
            return Node("in", (left, *self.listed("]")))
        op = self.take(*COMPARISONS)
        return Node(op, (left, self.sum())) if op else left

    def sum(self) -> Node:
        return self.chained(("+", "-"), lambda: self.chained(("*", "/"), self.signed))

    def signed(self) -> Node:
        if not self.take("-"):
            base = self.atom()
            return Node("^", (base, self.nested(self.signed))) if self.take("^") else base
        inner = self.nested(self.signed)
        if inner.op == "literal" and not inner.text.startswith("-"):
            # The sign belongs to the number: -10 degC is not minus 283 K.
            return Node("literal", text=f"-{inner.text}", value=-inner.value, unit=inner.unit)
        return Node("negative", (inner,))

    def atom(self) -> Node:
        if self.take("("):
            inner = self.nested(self.expression)
            self.expect(")")
            return inner
        if not self.tokens or isinstance(token := self.tokens[-1], str):
            raise self.unexpected("a name or a number")
        self.tokens.pop()
        return Node("function", self.listed(")"), token.text) if token.op == "name" and self.take("(") else token


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    """The tree of `text`, with its names not yet resolved."""
    parser = _Parser(text)
    node = parser.expression()
    if parser.tokens:
        raise parser.unexpected("an operator")
    return node
