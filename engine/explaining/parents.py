"""Finds the values from which each value of an evaluation follows."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..language.pack import Aggregate, Gathering, Rule
from ..language.schema import PAIR, Key
from ..language.syntax import Node, Read
from ..running.aggregates import candidates, gather, member_scope
from ..running.evaluation import LOOKED_UP, NOT_APPLICABLE, OVERRIDDEN, UNKNOWN, Evaluation, Mask, Rows
from ..running.expressions import Scope, probe, truth_of, values_of
from ..running.matchers import NumpyMatcher
from ..running.run import guards


class Edges(NamedTuple):
    """The subject at `positions[n]` reads the fact `key` at `rows[n]`."""

    key: Key
    positions: Rows
    rows: Rows


Wanted = Callable[[Key], bool]


class _Reads:
    """Collects, for each wanted fact, the subjects of a scope whose result that fact helped to decide."""

    def __init__(self, scope: Scope, wanted: Wanted) -> None:
        self.scope, self.wanted = scope, wanted
        self.masks: dict[Read, Mask] = {}

    def add(self, node: Node | None, mask: Mask) -> None:
        if node is not None and np.count_nonzero(mask):
            self._add(node, mask)

    def _add(self, node: Node, mask: Mask) -> None:
        if node.read:
            if node.read.key.kind != PAIR and self.wanted(node.read.key):
                before = self.masks.get(node.read)
                self.masks[node.read] = mask if before is None or before is mask else before | mask
        elif not any(map(self.wanted, _keys_in(node))):
            return
        elif node.op == "probe":
            # A fact that fails a probe such as `known` is neither a reason nor a missing input.
            # But `applies` tests a conclusion of the rules, which has reasons of its own.
            self.add(node.args[0], mask if node.text == "applies" else mask & probe(node, self.scope))
        elif node.op in ("and", "or"):
            # One false part settles an `and`, and one true part an `or`.
            side = 1 if node.op == "and" else 0
            unexplained = mask & truth_of(node, self.scope)[side]
            all_parts_count, is_settled = mask ^ unexplained, np.count_nonzero(unexplained)
            for part in node.args:
                if not is_settled:
                    self._add(part, mask)
                    continue
                settles = truth_of(part, self.scope)[side]
                self.add(part, all_parts_count | (unexplained & settles))
                unexplained = unexplained & ~settles
        else:
            for arg in node.args:
                self._add(arg, mask)

    def edges(self, positions: Rows) -> list[Edges]:
        """Facts that the same subjects read along the same path share their arrays."""
        ways: dict[tuple[int, tuple[str, ...], bool], tuple[Rows, Rows]] = {}
        found = []
        for read, mask in self.masks.items():
            if (way := (id(mask), read.path, read.of_owner)) not in ways:
                ways[way] = self._ends(read, mask, positions)
            found.append(Edges(read.key, *ways[way]))
        return found

    def _ends(self, read: Read, mask: Mask, positions: Rows) -> tuple[Rows, Rows]:
        rows = self.scope.targets(read)
        kept = mask & (rows >= 0) if read.path else mask
        if np.count_nonzero(kept) < len(kept):
            at = kept.nonzero()[0]
            positions, rows = [rows.take(at)] * 2 if positions is rows else (positions.take(at), rows.take(at))
        if read.of_owner and len(rows):
            # All members of an owner read the same value of that owner, so one edge is enough.
            firsts = np.append(True, positions[1:] != positions[:-1])
            return positions[firsts], rows[firsts]
        return positions, rows


@lru_cache(maxsize=16_384)
def _keys_in(node: Node) -> frozenset[Key]:
    return frozenset(read.key for read in node.reads() if read.key.kind != PAIR)


def parents(
    evaluation: Evaluation,
    key: Key,
    rows: Rows,
    of_stated: bool = False,
    wanted: Wanted = lambda _: True,
    only_sure: bool = False,
) -> list[Edges]:
    """A stated value has no parents. With `of_stated`, it gets the parents of the value that the rules would give.

    An aggregate that is only stored gets every member that may have counted, or with `only_sure` none.
    """
    scope = Scope(evaluation, key.kind, rows)
    scope.is_whole = len(rows) == evaluation.size(key.kind) and bool((rows[1:] > rows[:-1]).all())
    return parents_in(scope, key, of_stated, wanted, only_sure)


def condition_parents(scope: Scope, condition: Node, wanted: Wanted) -> list[Edges]:
    """The values that make a condition true or false for each subject."""
    reads = _Reads(scope, wanted)
    reads.add(condition, np.ones(len(scope.rows), np.bool_))
    return reads.edges(np.arange(len(scope.rows)))


def parents_in(
    scope: Scope, key: Key, of_stated: bool = False, wanted: Wanted = lambda _: True, only_sure: bool = False
) -> list[Edges]:
    evaluation, at = scope.evaluation, slice(None) if scope.is_whole else scope.rows
    if key in evaluation.pack.rests_on:
        return _measured_edges(scope, evaluation.pack.rests_on[key], wanted)
    rivals, column = evaluation.pack.rules.get(key, ()), evaluation.column(key)
    by_rule, chosen = column.status[at] < (OVERRIDDEN + 1 if of_stated else LOOKED_UP), column.rule[at]
    if not (rivals and np.count_nonzero(by_rule)):
        return []
    reads, gathered = _Reads(scope, wanted), list[Edges]()

    def add_body(rule: Rule, active: Mask) -> None:
        if rule.aggregate:
            if column.only_stored is not None:
                stored, active = active & column.only_stored[at], active & ~column.only_stored[at]
                gathered.extend([] if only_sure else _candidate_edges(rule, rule.aggregate, reads, stored))
            gathered.extend(_aggregate_edges(rule, rule.aggregate, reads, active))
        else:
            _add_rows(rule, reads, active)

    with np.errstate(all="ignore"):
        if len(rivals) == 1 and not (rivals[0].when or rivals[0].bound):
            add_body(rivals[0], by_rule)
            return [*gathered, *reads.edges(scope.rows if scope.is_whole else np.arange(len(scope)))]
        no_rule, guarded = by_rule & (chosen < 0), guards(rivals, scope, NumpyMatcher())
        by_bound = under_bound = np.zeros(len(scope), np.bool_)
        for index in (index for index, rule in enumerate(rivals) if rule.bound):
            by_bound = by_bound | (chosen == index)
            under_bound = by_rule & by_bound & (evaluation.stated_status(key)[at] < LOOKED_UP)
        for index, (rule, might) in enumerate(zip(rivals, guarded.might, strict=True)):
            if rule.bound:
                tested = by_rule & (by_bound | ~np.isnan(column.values[at]))
                reads.add(rule.rows[0].result, tested & might)
                reads.add(rule.when, tested)
                continue
            active = (by_rule & (chosen == index)) | (no_rule & might) | (under_bound & guarded.applies[index])
            add_body(rule, active)
            reads.add(rule.when, active | no_rule)
            for other in rivals:
                if rule.id in other.overrides:
                    reads.add(other.when, active)
    return [*gathered, *reads.edges(scope.rows if scope.is_whole else np.arange(len(scope)))]


def _measured_edges(scope: Scope, reasons: tuple[Node, ...], wanted: Wanted) -> list[Edges]:
    reads, everyone = _Reads(scope, wanted), np.ones(len(scope), np.bool_)
    for node in reasons:
        reads.add(node, _where_present(node, scope, everyone))
    return reads.edges(np.arange(len(scope)))


def _add_rows(rule: Rule, reads: _Reads, unmatched: Mask) -> None:
    """After an unknown condition, every row that might match counts, because its inputs may be needed too."""
    for row in rule.rows:
        if not np.count_nonzero(unmatched):
            return
        if row.condition is None:
            reads.add(row.result, unmatched)
            return
        true, false = truth_of(row.condition, reads.scope)
        reads.add(row.condition, unmatched)
        reads.add(row.result, unmatched & ~false)
        unmatched = unmatched & ~true


def _where_present(name: Node, members: Scope, counts: Mask) -> Mask:
    """A fact that does not apply, or an input that is absent, is no reason for a member to be in a relation."""
    if (is_present := members.memo.get(name)) is None:
        (read,) = name.reads()
        least = NOT_APPLICABLE if members.evaluation.pack.facts[read.key].is_result else UNKNOWN
        is_present = members.memo[name] = members.status(read) > least
    present: Mask = counts & is_present
    return counts if np.count_nonzero(present) == np.count_nonzero(counts) else present


def _member_edges(gathering: Gathering, members: Scope, counts: Mask, owners: Rows, wanted: Wanted) -> list[Edges]:
    reads = _Reads(members, wanted)
    for node in gathering.nodes():
        reads.add(node, counts)
    for node in gathering.reasons():
        if any(map(wanted, _keys_in(node))):
            reads.add(node, _where_present(node, members, counts))
    return reads.edges(owners)


def _candidate_edges(rule: Rule, aggregate: Aggregate, reads: _Reads, active: Mask) -> list[Edges]:
    """A record does not say which members gave a value, and an assumption behind one of them must still show."""
    scope, found = reads.scope, list[Edges]()
    stored = scope.evaluation.column(rule.key).values[scope.rows]
    is_empty = active & (stored == (values_of(aggregate.if_none, scope) if aggregate.if_none else 0))
    if aggregate.if_none and aggregate.if_none.op == "n/a":
        is_empty = active & (scope.evaluation.column(rule.key).status[scope.rows] == NOT_APPLICABLE)
    reads.add(aggregate.if_none, is_empty)
    reads.add(aggregate.largest, active & ~is_empty)
    positions = (active & ~is_empty).nonzero()[0]
    for gathering in aggregate.gatherings if len(positions) else ():
        owners, members = candidates(gathering, scope.narrowed(positions))
        if not len(owners):
            continue
        counts = ~truth_of(gathering.where, members)[1] if gathering.where else np.ones(len(owners), np.bool_)
        if aggregate.op in ("max", "min"):
            terms, extreme = values_of(gathering.value, members), stored[positions[owners]]
            counts = counts & (np.isnan(terms + extreme) | np.isclose(terms, extreme, atol=0))
        found += _member_edges(gathering, members, counts, positions[owners], reads.wanted)
    return found


def _aggregate_edges(rule: Rule, aggregate: Aggregate, reads: _Reads, active: Mask) -> list[Edges]:
    positions = active.nonzero()[0]
    if not len(positions):
        return []
    scope = reads.scope.narrowed(positions)
    gathered = gather(aggregate, scope.evaluation.pack.facts[rule.key], scope, NumpyMatcher())
    is_empty = np.zeros(len(active), np.bool_)
    is_empty[positions] = gathered.is_empty
    reads.add(aggregate.largest, active & ~is_empty)
    reads.add(aggregate.if_none, is_empty)
    found, start = [], 0
    for gathering, members in zip(aggregate.gatherings, gathered.members, strict=True):
        part = slice(start, start := start + len(members))
        if len(members):
            counts, owners = gathered.weights[part] != 0, positions.take(gathered.owners[part])
            found += _member_edges(gathering, members, counts, owners, reads.wanted)
        if aggregate.op != "sum" and gathering.where and np.count_nonzero(is_empty):
            # When no member counts, the parents are the facts that ruled each member out.
            owners, members = member_scope(gathering, scope)
            ruled_out = _Reads(members, reads.wanted)
            ruled_out.add(gathering.where, gathered.is_empty[owners])
            found += ruled_out.edges(positions[owners])
    return found
