"""Lays out a formula for typesetting, once in symbols and once in numbers. HTML and PDF both draw this layout."""

from typing import Any

from zonetrace.engine.explaining.formulas import Term
from zonetrace.engine.language.printing import figure, quantity
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Cell
from zonetrace.kb.physics.calculator import GRAVITY
from zonetrace.kb.units import GAS_CONSTANT

from ..result import RELEASES
from ..why.accounts import Accounts
from .wording import typeset

Box = tuple[Any, ...]
"""A node of the layout: its kind, then its parts.

The parts are strings for symbol (base, subscript), number (figures, power of ten, unit), words, sign and function.
They are boxes for row, fraction, power, root, brackets and bars."""

_CONSTANTS = {"R": f"{figure(GAS_CONSTANT * 1000)} J/(kmol·K)", "g": f"{figure(GRAVITY)} m/s²"}
_ABSOLUTE_UNITS = ("K", "bara")
_SIGNS = {"+": "+", "-": "−", "*": "×"}


def symbol_box(symbol: str, name: str) -> Box:
    base, _, subscript = symbol.partition("_")
    return ("symbol", base, subscript) if symbol else ("words", name)


def number_box(text: str) -> Box:
    figures, _, unit = text.partition(" ")
    mantissa, _, power = figures.partition("e")
    if not mantissa[-1:].isdigit():
        return ("words", text)
    return ("number", mantissa.replace("-", "−"), str(int(power)).replace("-", "−") if power else "", typeset(unit))


class Layout:
    def __init__(self, accounts: Accounts, worked: dict[Cell, Cell], in_numbers: bool) -> None:
        """`worked` maps the origin of each step to the cell whose name and symbol the sheet uses for it."""
        self.accounts, self.worked, self.in_numbers = accounts, worked, in_numbers

    def box(self, term: Term) -> Box:
        if not term.args:
            return self._leaf(term)
        first, last = term.args[0], term.args[-1]
        if term.op == "/" and first.op == "/":
            return self.box(Term("/", (first.args[0], Term("*", (first.args[1], last)))))
        if term.op == "/":
            return ("fraction", self.box(first), self.box(last))
        if term.op == "^":
            base = self.box(first)
            is_plain_number = base[0] == "number" and base[1][0].isdigit() and not any(base[2:])
            is_bare = is_plain_number or base[0] in ("symbol", "brackets")
            return ("power", base if is_bare else ("brackets", base), self.box(last))
        if term.op == "function":
            if term.text in ("sqrt", "abs"):
                return ("root" if term.text == "sqrt" else "bars", self.box(first))
            parts = [part for arg in term.args for part in (("sign", ","), self.box(arg))][1:]
            return ("row", ("function", term.text), ("brackets", ("row", *parts)))
        if term.op == "negative":
            return ("row", ("sign", "−"), self._operand(first, True))
        sign = ("sign", "·" if term.op == "*" and not self.in_numbers else _SIGNS[term.op])
        parts = [self._operand(first, term.op == "*", is_first=True)]
        for arg in term.args[1:]:
            parts += [sign, self._operand(arg, term.op != "+")]
        return ("row", *parts)

    def _operand(self, term: Term, binds: bool, is_first: bool = False) -> Box:
        box = self.box(term)
        is_negative = term.op == "negative" or (box[0] == "number" and box[1].startswith("−"))
        return ("brackets", box) if (binds and term.op in ("+", "-")) or (is_negative and not is_first) else box

    def _leaf(self, term: Term) -> Box:
        if term.op == "literal":
            return number_box(term.text)
        if term.cell is None:
            if self.in_numbers and term.text in _CONSTANTS:
                return number_box(_CONSTANTS[term.text])
            return ("symbol", "π" if term.text == "pi" else term.text, "")
        if self.in_numbers:
            return number_box(self.absolute(term.cell.key, term.value))
        if term.op == "rest":
            return ("words", term.text)
        if term.member:
            tag, symbol = self.accounts.subject(term.member.kind, term.member.row), self._summed_symbol(term)
            return ("row", symbol_box(symbol, ""), ("words", f"[{tag}]")) if symbol else ("words", f"[{tag}]")
        cell = self.worked.get(self.accounts.reader.origin(term.cell), term.cell)
        key_step = self.accounts.step_labels[cell.key]
        return symbol_box(key_step.symbol, key_step.name)

    def _summed_symbol(self, term: Term) -> str:
        assert term.cell and term.member
        rule = self.accounts.reader.decision(term.cell)[0]
        read = rule.aggregate.gatherings[0].value.read if rule and rule.aggregate else None
        keys = [Key(kind, read.key.name) for kind in (term.member.kind, *RELEASES)] if read else []
        return next(filter(None, (self.accounts.step_labels[key].symbol for key in keys)), "")

    def absolute(self, key: Key, value: float) -> str:
        """The value with its unit. Temperatures are in kelvin and pressures absolute, as the arithmetic uses them."""
        domain, fact = self.accounts.pack.domain, self.accounts.pack.facts[key]
        spelling = fact.unit
        if domain.unit(spelling).offset:
            units = (unit for unit in _ABSOLUTE_UNITS if domain.unit(unit).dimension == fact.type.dimension)
            spelling = next(units, domain.base_spelling(fact.type.dimension))
        return quantity(domain, value, spelling)


def linear(box: Box) -> str:
    """A formula on one line."""
    kind, *parts = box
    if kind == "symbol":
        return "_".join(filter(None, parts))
    if kind == "number":
        return f"{parts[0]}{'e' * bool(parts[1])}{parts[1]} {parts[2]}".strip()
    if kind == "sign":
        return ", " if parts[0] == "," else f" {parts[0]} "
    if kind in ("words", "function"):
        return str(parts[0])
    if kind in ("fraction", "power"):
        upper, lower = (_grouped(part) for part in parts)
        return f"{upper} / {lower}" if kind == "fraction" else f"{upper}^{lower}"
    inner = "".join(f"({linear(part)})" if kind == "row" and part[0] == "fraction" else linear(part) for part in parts)
    return {"root": f"√({inner})", "brackets": f"({inner})", "bars": f"|{inner}|"}.get(kind, inner)


def _grouped(box: Box) -> str:
    is_compound = box[0] in ("row", "fraction") or (box[0] == "number" and "/" in box[3])
    return f"({linear(box)})" if is_compound else linear(box)
