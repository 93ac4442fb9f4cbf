"""The formula of a step as a tree of named values, with a pack's bookkeeping written out in its place."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from ..language.defects import Flaw
from ..language.pack import Rule
from ..language.syntax import Node, parse
from ..running.evaluation import Cell
from .folding import Folder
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
    """Of a fact; or the aggregate in which a member counts."""
    member: Member | None = None

    def leaves(self) -> Iterator["Term"]:
        if not self.args:
            yield self
        for arg in self.args:
            yield from arg.leaves()


_NOTHING = Term("literal", text="0", value=0)


def formula(folder: Folder, cell: Cell, depth: int = 0) -> Term | None:
    """None for a value that no arithmetic gave, or an equation that only words describe."""
    rule, row = folder.decision(cell)
    if rule is None or folder.pack.facts[cell.key].type.sort != "number":
        return None
    if rule.aggregate:
        return _gathered(folder, cell, rule)
    return _term(folder, cell, row.result, depth, {}) if row and row.result.op not in ("unknown", "n/a") else None


@lru_cache(maxsize=256)
def _equation(text: str) -> Node | None:
    try:
        return parse(text)
    except Flaw:
        return None


def _term(folder: Folder, cell: Cell, node: Node, depth: int, given: Mapping[str, Term]) -> Term | None:
    if node.read:
        return _fact(folder, folder.target(cell, node), depth)
    if node.op == "name":
        return given.get(node.text) or Term("constant", text=node.text)
    if node.op == "literal":
        return Term("constant" if node.text == "pi" else "literal", text=node.text, value=node.value)
    args = [term for arg in node.args if (term := _term(folder, cell, arg, depth, given))]
    if len(args) < len(node.args):
        return None
    if node.calculator:
        equation = _equation(node.calculator.equation)
        named = dict(zip(node.calculator.parameters, args, strict=True))
        return _term(folder, cell, equation, depth, named) if equation else None
    return _tidied(folder, node, args) if node.op in _ARITHMETIC else None


def _tidied(folder: Folder, node: Node, args: list[Term]) -> Term:
    """Without empty sums, and factors of one that their marks call not worth telling."""
    is_greatest = node.op == "function" and node.text == "max" and all(_is_positive(arg) for arg in args)
    if node.op == "+" or is_greatest:
        args = [arg for arg in args if arg is not _NOTHING] or [_NOTHING]
    elif node.op == "*":
        args = [arg for arg in args if not (arg.cell and arg.value == 1 and folder.marks[arg.cell.key].unless)] or args[
            :1
        ]
    elif (
        node.op == "function"
        and len({folder.origin(arg.cell) if arg.op == "fact" and arg.cell else arg for arg in args}) == 1
    ):
        args = args[:1]
    is_alone = len(args) == 1 and len(node.args) > 1
    return args[0] if is_alone else Term(node.op, tuple(args), node.text)


def _is_positive(term: Term) -> bool:
    return all(map(_is_positive, term.args)) if term.op in ("+", "*") else term.value >= 0


def _fact(folder: Folder, cell: Cell, depth: int) -> Term:
    chain = folder.chain(cell)
    steps = [source for source in chain if source.key.kind == cell.key.kind and folder.marks[source.key].show != "term"]
    named = steps[-1] if steps else next(filter(folder.is_named, chain), None)
    if named is None and depth < _MOST_DEPTH and (written_out := formula(folder, folder.origin(cell), depth + 1)):
        return written_out
    return Term("fact", value=folder.value(cell), cell=named or cell)


def _gathered(folder: Folder, cell: Cell, rule: Rule) -> Term | None:
    assert rule.aggregate is not None
    step, op, total = folder.steps[cell], rule.aggregate.op, folder.value(cell)
    if op == "call":
        return None
    if not step.members:
        return _NOTHING if total == 0 else None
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
