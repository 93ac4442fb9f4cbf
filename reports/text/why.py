"""Why a subject has its zone, as one screen of text."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from ..phrases import listed
from ..result import NOT_APPLICABLE, RELEASES
from ..why.reasons import Reason
from ..why.summary import Why
from . import layout
from .layout import one_line

_LINES_FOR_AN_OUTDOOR_SOURCE, _LINES_FOR_THE_REST = 25, 40
_WIDEST_NAME, _WIDEST_VALUE = 34, 16
_FEWEST_ASSUMPTIONS, _OFTEN = 3, 2
_QUANTITY = re.compile(r"(?<=\d) (?=%|\S*/|(?:[cm]?m[23]?|bar[ag]?|k?Pa|degC|K|s|h|min)\b)")


def why_lines(why: Why, standard: str) -> list[str]:
    """Every step is told. Where they leave too little room, they lose their columns, and warnings are counted."""
    about = f" ({why.description})" if why.description else ""
    document, told = _with_short_clauses(why.steps)
    borrowed = f" Clauses marked † are of {document}." if document else ""
    head = [
        *wrapped(f"{why.kind.capitalize()} {why.id}{about}: {why.conclusion}", "", "  "),
        *wrapped(f"Under {standard}. Weakest basis: {why.basis}.{borrowed}", "", "  "),
    ]
    steps, most = list(_step_lines(told)), len(why.assumptions) + len(why.assumed_elsewhere)
    limit = _LINES_FOR_AN_OUTDOOR_SOURCE if why.kind == "source" and why.outdoors else _LINES_FOR_THE_REST
    if len(head) + len(steps) + len(list(_closing_lines(why, most))) + bool(why.warnings) > limit:
        steps = list(_step_lines(told, in_columns=False))
    room = limit - len(head) - len(steps)
    while len(tail := list(_closing_lines(why, most))) + bool(why.warnings) > room and most > _FEWEST_ASSUMPTIONS:
        most -= 1
    tail += _warning_lines(why.warnings, room - len(tail))
    gap = [""] * (room - len(tail) >= 2)
    return [*head, *gap, *steps, *(gap if tail else ()), *tail]


def _with_short_clauses(steps: list[Reason]) -> tuple[str, list[Reason]]:
    """A dagger stands for the other document that is cited most, if it is cited often."""
    document, count = next(iter(Counter(it.document for it in steps if it.document).most_common(1)), ("", 0))
    if count < _OFTEN:
        return "", steps
    return document, [
        replace(it, clause=f"{it.clause.removeprefix(document).strip()}†") if it.document == document else it
        for it in steps
    ]


def wrapped(text: str, first: str, rest: str) -> Iterator[str]:
    """A number stays on the line of its unit."""
    return (it.replace("\xa0", " ") for it in layout.wrapped(_QUANTITY.sub("\xa0", text), first, rest))


def _closing_lines(why: Why, most: int) -> Iterator[str]:
    if why.missing:
        yield from wrapped(f"{listed(why.missing)}.", "To settle it, give ", "  ")
    own, elsewhere = why.assumptions[:most], why.assumed_elsewhere[: max(most - len(why.assumptions), 0)]
    rest = len(why.assumptions) + len(why.assumed_elsewhere) - most
    sentences = [
        *([f"Assumed: {'; '.join(own)}."] if own else ()),
        *([f"Assumed for what bears on it: {'; '.join(elsewhere)}."] if elsewhere else ()),
        *([f"With --json, {rest} more are listed."] if rest > 0 else ()),
    ]
    yield from wrapped(" ".join(sentences), "", "  ")
    if why.changes:
        yield from wrapped(f"{'; '.join(why.changes)}.", "Nearest change: ", "  ")
    elif why.is_settled and why.kind in RELEASES and why.zone != NOT_APPLICABLE:
        yield "Nearest change: none was found by varying one of its own inputs at a time."


def _name(step: Reason) -> str:
    return one_line(f"{step.name} {step.symbol.replace('_', '')}".strip())


def _step_lines(steps: list[Reason], in_columns: bool = True) -> Iterator[str]:
    names = max((len(_name(it)) for it in steps if len(_name(it)) <= _WIDEST_NAME), default=0)
    values = max((len(it.value) for it in steps if len(it.value) <= _WIDEST_VALUE), default=0)
    for part, its in groupby(steps, lambda it: it.part):
        if part:
            yield from wrapped(part, "", "  ")
        for it in its:
            start = f"  {_name(it):<{names}}  {one_line(it.value)}".ljust(names + values + 4) + "  "
            text = it.because + (f" [{it.clause}]" if it.clause else "")
            if in_columns and len(it.value) > 2 * _WIDEST_VALUE:
                start = f"  {_name(it):<{names}}  "
                yield from wrapped(f"{it.value}; {text}".rstrip("; "), start, " " * (names + 4))
            elif in_columns:
                yield from wrapped(text, start, " " * (names + values + 6)) if text else [start.rstrip()]
            else:
                yield from wrapped(f"{_name(it)}: {it.value}; {text}".rstrip("; "), "  ", "      ")


def _warning_lines(warnings: list[str], room: int) -> Iterator[str]:
    """As many as there is room for; the rest are counted."""
    for at, warning in enumerate(warnings):
        lines, left = list(wrapped(warning, "Warning, ", "  ")), len(warnings) - at
        if len(lines) + (left > 1) > room:
            count = f"{left}{' more' * bool(at)} warning{'s' * (left > 1)}"
            yield f"Read the {count} on it and its surroundings, in 'zonetrace classify'."
            return
        room -= len(lines)
        yield from lines
