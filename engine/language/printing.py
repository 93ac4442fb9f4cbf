"""Prints expressions, with either the names of facts or their values."""

import math
from collections.abc import Callable
from functools import lru_cache

from .schema import Domain, Fact
from .syntax import COMPARISONS, Node

_PRECEDENCE = {"or": 1, "and": 2, "not": 3, **dict.fromkeys((*COMPARISONS, "in"), 4), "+": 5, "-": 5, "*": 6, "/": 6}
_PRECEDENCE |= {"negative": 7, "^": 8}
_ATOM = 9

Filler = Callable[[Node, bool], str]
"""Returns the text to print for a name. The flag is set inside a product, where a unit such as degC would mislead."""


def written(node: Node, fill: Filler | None = None, scaled: bool = False) -> str:
    def part(arg: Node, least: int) -> str:
        text = written(arg, fill, scaled or node.op in ("*", "/", "^"))
        precedence = _PRECEDENCE.get(arg.op, _ATOM)
        if node.op == "^" and not arg.args and (" " in text or text.startswith("-")):
            precedence = 0
        return f"({text})" if precedence < least else text

    if node.op == "name":
        return fill(node, scaled) if fill else node.text
    if node.op == "probe":
        return f"{node.text}({node.args[0].text})"
    if node.op == "function":
        return f"{node.text}({', '.join(part(arg, 0) for arg in node.args)})"
    if node.calculator:
        pairs = zip(node.calculator.parameters, node.args, strict=True)
        return f"{node.text}({', '.join(f'{name} = {part(arg, 0)}' for name, arg in pairs)})"
    if not node.args:
        return node.text
    precedence = _PRECEDENCE[node.op]
    first, *rest = node.args
    if node.op == "in":
        return f"{part(first, precedence + 1)} in [{', '.join(part(arg, 0) for arg in rest)}]"
    if not rest:
        return ("not " if node.op == "not" else "-") + part(first, _ATOM)
    return f" {node.op} ".join(
        [part(first, precedence + (node.op == "^")), *(part(arg, precedence + 1) for arg in rest)]
    )


@lru_cache(maxsize=8192)
def as_written(node: Node) -> str:
    return written(node)


def figure(number: float, digits: int = 4) -> str:
    """A number for people: a few significant figures, and an exponent only when it is very large or small."""
    text = f"{number:.{digits}g}"
    if "e" not in text:
        return text
    mantissa, exponent = text.split("e")
    return f"{float(text):.0f}" if 0 < int(exponent) < 7 else f"{mantissa}e{int(exponent)}"


def quantity(domain: Domain, value: float, spelling: str, digits: int = 4) -> str:
    if math.isnan(value):
        return "unknown"
    unit = domain.unit(spelling)
    number = unit.from_si(value)
    return f"{figure(round(number, 9) if unit.offset else number, digits)} {spelling}".strip()


def shown(domain: Domain, fact: Fact, value: float, scaled: bool = False) -> str:
    """A fact's value in the unit in which people read it."""
    if math.isnan(value):
        return fact.unknown_as
    if fact.type.sort == "number":
        shifted = scaled and domain.unit(fact.unit).offset
        return quantity(domain, value, domain.base_spelling(fact.type.dimension) if shifted else fact.unit)
    return fact.type.choices[int(value)] if fact.type.choices else str(bool(value)).lower()
