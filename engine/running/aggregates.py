"""Sums, extremes and calculators over the members of a subject."""

from collections.abc import Mapping
from math import isfinite
from typing import NamedTuple

import numpy as np

from ..language.pack import Aggregate, Gathering
from ..language.schema import Fact, Type
from .evaluation import Mask, Rows, Values, filled
from .expressions import Scope, values_of
from .matchers import Matcher
from .relations import relations_of

_NOTHING = np.empty(0)
_EXTREMES = {"max": (np.maximum, -np.inf), "min": (np.minimum, np.inf)}


class Gathered(NamedTuple):
    """An aggregate's value for each owner, and what each member contributed."""

    values: Values
    is_empty: Mask
    members: list[Scope]
    """For each gathering, the members that `where` did not rule out. The arrays below run over all of them."""
    owners: Rows
    terms: Values
    weights: Values
    """How many times each term counted: zero if it did not, NaN if it left the result unknown."""


def member_scope(gathering: Gathering, scope: Scope) -> tuple[Rows, Scope]:
    """All members of the subjects in `scope`, and the position of each one's owner."""
    name = (gathering.members, gathering.path, gathering.relation and gathering.relation.name)
    found: tuple[Rows, Scope] = scope.memo.get(name) or scope.memo.setdefault(name, _members(gathering, scope))
    return found


def _members(gathering: Gathering, scope: Scope) -> tuple[Rows, Scope]:
    evaluation = scope.evaluation
    measures: Mapping[str, Values] | None = None
    if not evaluation.size(gathering.members.kind):
        owners = rows = scope.rows[:0]
        measures = {measure.name: _NOTHING for measure in gathering.relation.measures} if gathering.relation else None
    elif gathering.relation:
        owners, rows, measures = relations_of(evaluation).pairs(gathering, scope.kind, scope.rows)
    else:
        owners, rows = evaluation.members(gathering.members, evaluation.follow(scope.kind, gathering.path, scope.rows))
    owner = Scope(evaluation, scope.kind, scope.rows.take(owners))
    return owners, Scope(evaluation, gathering.members.kind, rows, owner, measures)


def candidates(gathering: Gathering, scope: Scope) -> tuple[Rows, Scope]:
    """All that a relation could find for the subjects in `scope`, with unknown measures."""
    evaluation = scope.evaluation
    owners, rows = evaluation.members(gathering.members, evaluation.follow(scope.kind, gathering.path, scope.rows))
    keys = gathering.relation.measures if gathering.relation else ()
    measures = dict.fromkeys((key.name for key in keys), filled(len(rows), np.nan))
    owner = Scope(evaluation, scope.kind, scope.rows.take(owners))
    return owners, Scope(evaluation, gathering.members.kind, rows, owner, measures)


def _members_not_ruled_out(gathering: Gathering, scope: Scope, matcher: Matcher) -> tuple[Rows, Scope, Values]:
    """The members that `where` does not rule out. Each has the weight 1, or NaN if `where` is unknown."""
    owners, members = member_scope(gathering, scope)
    if not (gathering.where and len(owners)):
        return owners, members, filled(len(owners), 1)
    if (name := (gathering.where, matcher.name)) not in members.memo:
        true, false = matcher.truth(gathering.where, members)
        kept = (~false).nonzero()[0]
        # None stands for the scope itself, which would otherwise be freed only by the garbage collector.
        narrower = None if len(kept) == len(owners) else members.narrowed(kept)
        weights = filled(len(kept), 1)
        if np.count_nonzero(true) < len(kept):
            weights[~true.take(kept)] = np.nan
        members.memo[name] = owners if narrower is None else owners.take(kept), narrower, weights
    owners, narrower, weights = members.memo[name]
    return owners, members if narrower is None else narrower, weights


class _MemberValues(NamedTuple):
    """The members of one gathering that may count."""

    owners: Rows
    terms: Values
    weights: Values
    rank: Values


def aggregated(aggregate: Aggregate, fact: Fact, scope: Scope, matcher: Matcher) -> tuple[Values, Mask]:
    """Each owner's value, and whether it has no member. Quicker than `gather` for an extreme of known values."""
    scopes, parts = _member_values(aggregate, scope, matcher)
    if aggregate.op not in _EXTREMES or not all(isfinite(np.add.reduce(part.terms * part.weights)) for part in parts):
        return _combined(aggregate, fact, scope, scopes, parts)[:2]
    extreme, identity = _EXTREMES[aggregate.op]
    best = filled(len(scope), identity)
    for part in parts:
        extreme.at(best, part.owners, part.terms)
    is_empty = best == identity
    return _or_if_none(aggregate, scope, best, is_empty), is_empty


def gather(aggregate: Aggregate, fact: Fact, scope: Scope, matcher: Matcher) -> Gathered:
    return _combined(aggregate, fact, scope, *_member_values(aggregate, scope, matcher))


def _member_values(aggregate: Aggregate, scope: Scope, matcher: Matcher) -> tuple[list[Scope], list[_MemberValues]]:
    scopes, parts = [], []
    for gathering in aggregate.gatherings:
        owners, members, weights = _members_not_ruled_out(gathering, scope, matcher)
        scopes.append(members)
        if len(owners):
            terms = np.zeros(len(owners)) if aggregate.op == "call" else values_of(gathering.value, members)
            weights = weights * values_of(gathering.times, members) if gathering.times else weights
            rank = values_of(gathering.rank, members) if gathering.rank else terms
            parts.append(_MemberValues(owners, terms, weights, rank))
    return scopes, parts


def _combined(
    aggregate: Aggregate, fact: Fact, scope: Scope, scopes: list[Scope], parts: list[_MemberValues]
) -> Gathered:
    size, is_empty = len(scope), filled(len(scope), True, np.bool_)
    if not parts and aggregate.op != "call":
        values = _or_if_none(aggregate, scope, np.zeros(size), is_empty)
        return Gathered(values, is_empty, scopes, scope.rows[:0], _NOTHING, _NOTHING)
    parts = parts or [_MemberValues(scope.rows[:0], _NOTHING, _NOTHING, _NOTHING)]
    owners, terms, weights, rank = map(np.concatenate, zip(*parts, strict=True)) if parts[1:] else parts[0]
    if aggregate.op == "sum":
        weights = np.where(np.isnan(terms + rank), np.nan, weights)
        if aggregate.largest:
            weights = _units_among_largest(owners, weights, rank, terms, values_of(aggregate.largest, scope))
        values = np.bincount(owners, terms * weights, size).astype(np.float64, copy=False)
    elif aggregate.op == "call":
        values, weights = _call_calculator(aggregate, scopes, owners, weights, size)
    else:
        values, weights = _extreme(1 if aggregate.op == "max" else -1, fact.type, owners, terms, weights, size)
    is_empty[owners] = False
    return Gathered(_or_if_none(aggregate, scope, values, is_empty), is_empty, scopes, owners, terms, weights)


def _or_if_none(aggregate: Aggregate, scope: Scope, values: Values, is_empty: Mask) -> Values:
    return np.where(is_empty, values_of(aggregate.if_none, scope), values) if aggregate.if_none else values


def _units_among_largest(owners: Rows, units: Values, rank: Values, terms: Values, allowed: Values) -> Values:
    """How many of each member's units are among its owner's `allowed` largest."""
    if np.count_nonzero(np.bincount(owners, units, len(allowed)) <= allowed) == len(allowed):
        return units
    if (allowed <= 1).all() and (units >= 1).all():
        # Only the members with the top rank can count, and they can be found without a sort.
        top = np.full(len(allowed), -np.inf)
        np.maximum.at(top, owners, rank)
        if not (is_top := rank == top[owners]).all():
            taken = np.zeros(len(owners))
            taken[is_top] = _units_among_largest(owners[is_top], units[is_top], rank[is_top], terms[is_top], allowed)
            return taken
    order = np.lexsort((-terms, -rank, owners))
    sorted_owners, sorted_units = owners[order], np.nan_to_num(units[order])
    before = np.cumsum(sorted_units) - sorted_units
    before -= before[np.searchsorted(sorted_owners, sorted_owners)]
    taken = np.empty(len(order))
    taken[order] = np.clip(allowed[sorted_owners] - before, 0, sorted_units)
    return np.where(np.isnan(units), np.nan, taken)


def _extreme(sign: int, type: Type, owners: Rows, terms: Values, weights: Values, size: int) -> tuple[Values, Values]:
    """An unknown member makes the result unknown only if it could exceed the best known member."""
    signed, is_sure = terms if sign > 0 else -terms, ~np.isnan(terms + weights)
    best = filled(size, -np.inf)
    if np.count_nonzero(is_sure) == len(owners):
        np.maximum.at(best, owners, signed)
        return sign * best, (signed == best.take(owners)).astype(np.float64)
    np.maximum.at(best, owners[is_sure], signed[is_sure])
    ceiling = np.inf if type.sort == "number" else max(len(type.choices) - 1, 1) if sign > 0 else 0
    could_pass = ~is_sure & (np.where(np.isnan(signed), ceiling, signed) > best[owners])
    won = is_sure & (signed == best[owners])
    best[owners[could_pass]] = np.nan
    return sign * best, np.where(could_pass, np.nan, won.astype(np.float64))


def _call_calculator(
    aggregate: Aggregate, scopes: list[Scope], owners: Rows, weights: Values, size: int
) -> tuple[Values, Values]:
    calculator = aggregate.gatherings[0].value.calculator
    assert calculator is not None
    pairs = list(zip(aggregate.gatherings, scopes, strict=True))
    args = {
        name: np.concatenate([values_of(gathering.value.args[at], members) for gathering, members in pairs])
        for at, name in enumerate(calculator.parameters)
    }
    weights = np.where(np.isnan(sum(args.values())), np.nan, weights)
    is_known = ~np.isnan(np.bincount(owners, weights, size))
    kept = is_known[owners]
    values = calculator.function(owner=owners[kept], owners=size, **{name: arg[kept] for name, arg in args.items()})
    return np.where(is_known, values, np.nan), weights
