"""The formula of a step as a tree of named values. A pack's working facts are replaced by their formulas."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from ..language.defects import Flaw
from ..language.syntax import Node, parse
from ..running.evaluation import Cell
from .folding import KeyStepReader
from .steps import Member

_MOST_DEPTH = 6
_ARITHMETIC = ("+", "-", "*", "/", "^", "negative", "function")


@dataclass(frozen=True, slots=True)
class Term:
    """`op` is arithmetic, as in a `Node`, or a leaf: literal, constant, fact, member, or rest for members left out."""

    op: str
    args: tuple["Term", ...] = ()
    text: str = ""
    value: float = math.nan
    cell: Cell | None = None
    """The cell of a fact, or of the aggregate in which a member counts."""
    member: Member | None = None

    def leaves(self) -> Iterator["Term"]:
        if not self.args:
            yield self
        for arg in self.args:
            yield from arg.leaves()


_EMPTY_SUM = Term("literal", text="0", value=0)


def formula(reader: KeyStepReader, cell: Cell, depth: int = 0) -> Term | None:
    """None if no arithmetic gave the value, or if its equation is described only in words."""
    rule, row = reader.decision(cell)
    if rule is None or reader.pack.facts[cell.key].type.sort != "number":
        return None
    if rule.aggregate:
        return _aggregate_term(reader, cell, rule.aggregate.op)
    return _term(reader, cell, row.result, depth, {}) if row and row.result.op not in ("unknown", "n/a") else None


@lru_cache(maxsize=256)
def _equation(text: str) -> Node | None:
    try:
        return parse(text)
    except Flaw:
        return None


def _term(reader: KeyStepReader, cell: Cell, node: Node, depth: int, arguments: Mapping[str, Term]) -> Term | None:
    if node.read:
        return _fact(reader, reader.target(cell, node), depth)
    if node.op == "name":
        return arguments.get(node.text) or Term("constant", text=node.text)
    if node.op == "literal":
        return Term("constant" if node.text == "pi" else "literal", text=node.text, value=node.value)
    args = [term for arg in node.args if (term := _term(reader, cell, arg, depth, arguments))]
    if len(args) < len(node.args):
        return None
    if node.calculator:
        equation = _equation(node.calculator.equation)
        named = dict(zip(node.calculator.parameters, args, strict=True))
        return _term(reader, cell, equation, depth, named) if equation else None
    return _simplified(reader, node, args) if node.op in _ARITHMETIC else None


def _simplified(reader: KeyStepReader, node: Node, args: list[Term]) -> Term:
    """Drops empty sums, repeated arguments of a function, and factors of one whose key step has an `unless`."""
    is_greatest = node.op == "function" and node.text == "max" and all(map(_is_not_negative, args))
    if node.op == "+" or is_greatest:
        args = [arg for arg in args if arg is not _EMPTY_SUM] or [_EMPTY_SUM]
    elif node.op == "*":
        factors = [arg for arg in args if not (arg.cell and arg.value == 1 and reader.step_labels[arg.cell.key].unless)]
        args = factors or args[:1]
    elif node.op == "function":
        origins = {reader.origin(arg.cell) if arg.op == "fact" and arg.cell else arg for arg in args}
        args = args[:1] if len(origins) == 1 else args
    is_alone = len(args) == 1 and len(node.args) > 1
    return args[0] if is_alone else Term(node.op, tuple(args), node.text)


def _is_not_negative(term: Term) -> bool:
    return all(map(_is_not_negative, term.args)) if term.op in ("+", "*") else term.value >= 0


def _fact(reader: KeyStepReader, cell: Cell, depth: int) -> Term:
    chain = reader.chain(cell)
    steps = [
        source for source in chain if source.key.kind == cell.key.kind and reader.step_labels[source.key].show != "term"
    ]
    named = steps[-1] if steps else next(filter(reader.is_named, chain), None)
    if named is None and depth < _MOST_DEPTH and (written_out := formula(reader, reader.origin(cell), depth + 1)):
        return written_out
    return Term("fact", value=reader.value(cell), cell=named or cell)


def _aggregate_term(reader: KeyStepReader, cell: Cell, op: str) -> Term | None:
    step, total = reader.steps[cell], reader.value(cell)
    if op == "call":
        return None
    if not step.members:
        return _EMPTY_SUM if total == 0 else None
    if op != "sum":
        chosen = next((member for member in step.members if member.term == total or math.isnan(member.term)), None)
        return chosen and Term("member", value=total, cell=cell, member=chosen)
    terms = []
    for member in step.members:
        one = Term("member", value=member.term, cell=cell, member=member)
        times = Term("literal", text=f"{member.times:g}", value=member.times)
        terms.append(one if member.times == 1 or math.isnan(member.times) else Term("*", (times, one)))
    if step.parents_left_out:
        rest = total - sum(member.term * member.times for member in step.members)
        terms.append(Term("rest", text=f"{step.parents_left_out} more", value=rest, cell=cell))
    return terms[0] if len(terms) == 1 else Term("+", tuple(terms))
