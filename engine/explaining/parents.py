"""Finds the values from which each value of an evaluation follows."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..language.pack import Aggregate, Rule
from ..language.schema import PAIR, Key
from ..language.syntax import Node, Read
from ..running.aggregates import gather, member_scope
from ..running.evaluation import Evaluation, Mask, Rows, Status
from ..running.expressions import Scope, probe, truth_of
from ..running.matchers import NumpyMatcher
from ..running.run import guards


class Edges(NamedTuple):
    """The subject at each of `positions` reads `key` in the matching one of `rows`."""

    key: Key
    positions: Rows
    rows: Rows


Wanted = Callable[[Key], bool]


class _Reads:
    """Collects, for each wanted fact, the subjects in a scope for which it decided something."""

    def __init__(self, scope: Scope, wanted: Wanted) -> None:
        self.scope, self.wanted = scope, wanted
        self.masks: dict[Read, Mask] = {}

    def add(self, node: Node | None, mask: Mask) -> None:
        if node is None or not any(map(self.wanted, _keys_in(node))) or not mask.any():
            return
        if node.read:
            self.masks[node.read] = self.masks[node.read] | mask if node.read in self.masks else mask
        elif node.op == "probe":
            # A fact that is merely not there is no reason for anything, and is not missing either.
            # That one does not apply is a conclusion, with reasons of its own.
            self.add(node.args[0], mask if node.text == "applies" else mask & probe(node, self.scope))
        elif node.op in ("and", "or"):
            # One false part settles an `and`, and one true part an `or`.
            side = 1 if node.op == "and" else 0
            unclaimed = truth_of(node, self.scope)[side]
            all_count = ~unclaimed
            for part in node.args:
                settles = truth_of(part, self.scope)[side]
                self.add(part, mask & (all_count | (unclaimed & settles)))
                unclaimed = unclaimed & ~settles
        else:
            for arg in node.args:
                self.add(arg, mask)

    def edges(self, positions: Rows) -> list[Edges]:
        found = []
        for read, mask in self.masks.items():
            rows = self.scope.targets(read)
            if (kept := mask & (rows >= 0) if read.path else mask).all():
                found.append(Edges(read.key, positions, rows))
            else:
                at = kept.nonzero()[0]
                found.append(Edges(read.key, positions.take(at), rows.take(at)))
        return found


@lru_cache(maxsize=16_384)
def _keys_in(node: Node) -> frozenset[Key]:
    return frozenset(read.key for read in node.reads() if read.key.kind != PAIR)


def parents(
    evaluation: Evaluation, key: Key, rows: Rows, of_stated: bool = False, wanted: Wanted = lambda _: True
) -> list[Edges]:
    """A stated value has no parents, unless `of_stated` asks for those of what the rules would have said."""
    rivals = evaluation.pack.rules.get(key, ())
    scope, column = Scope(evaluation, key.kind, rows), evaluation.column(key)
    scope.is_whole = len(rows) == len(column.values) and bool((rows[1:] > rows[:-1]).all())
    at = slice(None) if scope.is_whole else rows
    ruled, chosen = (column.status[at] < int(Status.LOOKED_UP)) | of_stated, column.rule[at]
    if not rivals or not ruled.any():
        return []
    reads, gathered = _Reads(scope, wanted), []
    with np.errstate(all="ignore"):
        no_rule = ruled & (chosen < 0)
        guarded = guards(rivals, scope, NumpyMatcher())
        by_bound = np.zeros(len(rows), np.bool_)
        for index in (index for index, rule in enumerate(rivals) if rule.bound):
            by_bound |= chosen == index
        beneath = ruled & by_bound & (evaluation.stated_status(key)[at] < int(Status.LOOKED_UP))
        for index, (rule, might) in enumerate(zip(rivals, guarded.might, strict=True)):
            if rule.bound:
                tested = ruled & (by_bound | ~np.isnan(column.values[at]))
                reads.add(rule.rows[0].result, tested & might)
                reads.add(rule.when, tested)
                continue
            active = (ruled & (chosen == index)) | (no_rule & might) | (beneath & guarded.applies[index])
            if rule.aggregate:
                gathered += _gathered(rule, rule.aggregate, reads, active)
            else:
                _tabled(rule, reads, active)
            reads.add(rule.when, active | no_rule)
            for other in rivals:
                if rule.id in other.overrides:
                    reads.add(other.when, active)
    return [*gathered, *reads.edges(np.arange(len(rows)))]


def _tabled(rule: Rule, reads: _Reads, undone: Mask) -> None:
    """Past an unknown condition, every row that might match counts: its inputs may be needed too."""
    for row in rule.rows:
        if not undone.any():
            return
        if row.condition is None:
            reads.add(row.result, undone)
            return
        true, false = truth_of(row.condition, reads.scope)
        reads.add(row.condition, undone)
        reads.add(row.result, undone & ~false)
        undone = undone & ~true


def _has_a_say(name: Node, members: Scope) -> Mask:
    """A fact that does not apply, or an input that is merely not there, put no member into a relation."""
    (read,) = name.reads()
    status, is_result = members.status(read), members.evaluation.pack.facts[read.key].is_result
    answer: Mask = status > (Status.NOT_APPLICABLE if is_result else Status.UNKNOWN)
    return answer


def _gathered(rule: Rule, aggregate: Aggregate, reads: _Reads, active: Mask) -> list[Edges]:
    positions = np.flatnonzero(active)
    if not len(positions):
        return []
    scope = reads.scope.narrowed(positions)
    gathered = gather(aggregate, scope.evaluation.pack.facts[rule.key].type, scope, NumpyMatcher())
    is_empty = np.zeros(len(active), np.bool_)
    is_empty[positions] = gathered.is_empty
    reads.add(aggregate.largest, active & ~is_empty)
    reads.add(aggregate.if_none, is_empty)
    found, start = [], 0
    for gathering, members in zip(aggregate.gatherings, gathered.members, strict=True):
        part = slice(start, start := start + len(members))
        counted, counts = _Reads(members, reads.wanted), gathered.weights[part] != 0
        for node in gathering.nodes():
            counted.add(node, counts)
        for node in gathering.grounds() if len(members) else ():
            counted.add(node, counts & _has_a_say(node, members))
        found += counted.edges(positions[gathered.owners[part]])
        if aggregate.op != "sum" and gathering.where and is_empty.any():
            # When nothing counts, the reason is why each member was ruled out.
            owners, members = member_scope(gathering, scope)
            ruled_out = _Reads(members, reads.wanted)
            ruled_out.add(gathering.where, gathered.is_empty[owners])
            found += ruled_out.edges(positions[owners])
    return found
