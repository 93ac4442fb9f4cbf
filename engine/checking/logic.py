"""Propositional logic over variables with a few values each."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass

Values = frozenset[Hashable]


@dataclass(frozen=True, eq=False, slots=True)
class Variable:
    about: Hashable
    values: Values


@dataclass(frozen=True, eq=False, slots=True)
class Among:
    variable: Variable
    values: Values


@dataclass(frozen=True, eq=False, slots=True)
class Joined:
    needs_all: bool
    parts: tuple["Statement", ...]


Statement = Among | Joined
Narrowed = Mapping[Variable, Values]
"""The values that are still open to some variables."""

TRUE, FALSE = Joined(True, ()), Joined(False, ())


def among(variable: Variable, values: Iterable[Hashable]) -> Statement:
    kept = variable.values.intersection(values)
    return Among(variable, kept) if kept else FALSE


def all_of(parts: Iterable[Statement]) -> Statement:
    return _joined(True, parts)


def any_of(parts: Iterable[Statement]) -> Statement:
    return _joined(False, parts)


def _joined(needs_all: bool, parts: Iterable[Statement]) -> Statement:
    neutral, deciding = (TRUE, FALSE) if needs_all else (FALSE, TRUE)
    kept: dict[object, Statement] = {}
    for outer in parts:
        if outer is deciding:
            return deciding
        for part in outer.parts if isinstance(outer, Joined) and outer.needs_all == needs_all else (outer,):
            if isinstance(part, Joined):
                kept[part] = part
            elif isinstance(before := kept.get(part.variable), Among):
                values = before.values & part.values if needs_all else before.values | part.values
                if not values:
                    return FALSE
                kept[part.variable] = Among(part.variable, values)
            else:
                kept[part.variable] = part
    return Joined(needs_all, tuple(kept.values())) if len(kept) > 1 else next(iter(kept.values()), neutral)


def simplified(statement: Statement, narrowed: Narrowed) -> Statement:
    """The statement that remains once some variables are narrowed."""
    if isinstance(statement, Joined):
        return _joined(statement.needs_all, (simplified(part, narrowed) for part in statement.parts))
    open_values = narrowed.get(statement.variable)
    if open_values is None:
        return statement
    if open_values <= statement.values:
        return TRUE
    return FALSE if open_values.isdisjoint(statement.values) else statement


def variables_of(statement: Statement) -> Iterator[Variable]:
    if isinstance(statement, Among):
        yield statement.variable
    else:
        for part in statement.parts:
            yield from variables_of(part)


def outside(narrowed: Narrowed) -> Statement:
    return any_of(among(variable, variable.values - values) for variable, values in narrowed.items())
