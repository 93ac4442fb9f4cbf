"""Finds the values from which each value of an evaluation follows."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..language.pack import Aggregate, Gathering, Rule
from ..language.schema import PAIR, Key
from ..language.syntax import Node, Read
from ..running.aggregates import gather, member_scope
from ..running.evaluation import LOOKED_UP, NOT_APPLICABLE, OVERRIDDEN, UNKNOWN, Evaluation, Mask, Rows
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
            # A fact that is merely not there is no reason for anything, and is not missing either.
            # That one does not apply is a conclusion, with reasons of its own.
            self.add(node.args[0], mask if node.text == "applies" else mask & probe(node, self.scope))
        elif node.op in ("and", "or"):
            # One false part settles an `and`, and one true part an `or`.
            side = 1 if node.op == "and" else 0
            unclaimed = mask & truth_of(node, self.scope)[side]
            all_count, is_settled = mask ^ unclaimed, np.count_nonzero(unclaimed)
            for part in node.args:
                if not is_settled:
                    self._add(part, mask)
                    continue
                settles = truth_of(part, self.scope)[side]
                self.add(part, all_count | (unclaimed & settles))
                unclaimed = unclaimed & ~settles
        else:
            for arg in node.args:
                self._add(arg, mask)

    def edges(self, positions: Rows) -> list[Edges]:
        """Facts that the same subjects read in the same way share their arrays."""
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
            # Every member reads the same of its owner.
            firsts = np.append(True, positions[1:] != positions[:-1])
            return positions[firsts], rows[firsts]
        return positions, rows


@lru_cache(maxsize=16_384)
def _keys_in(node: Node) -> frozenset[Key]:
    return frozenset(read.key for read in node.reads() if read.key.kind != PAIR)


def parents(
    evaluation: Evaluation, key: Key, rows: Rows, of_stated: bool = False, wanted: Wanted = lambda _: True
) -> list[Edges]:
    """A stated value has no parents, unless `of_stated` asks for those of what the rules would have said."""
    scope = Scope(evaluation, key.kind, rows)
    scope.is_whole = len(rows) == evaluation.size(key.kind) and bool((rows[1:] > rows[:-1]).all())
    return parents_in(scope, key, of_stated, wanted)


def parents_in(scope: Scope, key: Key, of_stated: bool = False, wanted: Wanted = lambda _: True) -> list[Edges]:
    evaluation, at = scope.evaluation, slice(None) if scope.is_whole else scope.rows
    rivals, column = evaluation.pack.rules.get(key, ()), evaluation.column(key)
    ruled, chosen = column.status[at] < (OVERRIDDEN + 1 if of_stated else LOOKED_UP), column.rule[at]
    if not (rivals and np.count_nonzero(ruled)):
        return []
    reads, gathered = _Reads(scope, wanted), list[Edges]()

    def add_body(rule: Rule, active: Mask) -> None:
        if rule.aggregate:
            gathered.extend(_gathered(rule, rule.aggregate, reads, active))
        else:
            _tabled(rule, reads, active)

    with np.errstate(all="ignore"):
        if len(rivals) == 1 and not (rivals[0].when or rivals[0].bound):
            add_body(rivals[0], ruled)
            return [*gathered, *reads.edges(scope.rows if scope.is_whole else np.arange(len(scope)))]
        no_rule, guarded = ruled & (chosen < 0), guards(rivals, scope, NumpyMatcher())
        by_bound = beneath = np.zeros(len(scope), np.bool_)
        for index in (index for index, rule in enumerate(rivals) if rule.bound):
            by_bound = by_bound | (chosen == index)
            beneath = ruled & by_bound & (evaluation.stated_status(key)[at] < LOOKED_UP)
        for index, (rule, might) in enumerate(zip(rivals, guarded.might, strict=True)):
            if rule.bound:
                tested = ruled & (by_bound | ~np.isnan(column.values[at]))
                reads.add(rule.rows[0].result, tested & might)
                reads.add(rule.when, tested)
                continue
            active = (ruled & (chosen == index)) | (no_rule & might) | (beneath & guarded.applies[index])
            add_body(rule, active)
            reads.add(rule.when, active | no_rule)
            for other in rivals:
                if rule.id in other.overrides:
                    reads.add(other.when, active)
    return [*gathered, *reads.edges(scope.rows if scope.is_whole else np.arange(len(scope)))]


def _tabled(rule: Rule, reads: _Reads, undone: Mask) -> None:
    """Past an unknown condition, every row that might match counts: its inputs may be needed too."""
    for row in rule.rows:
        if not np.count_nonzero(undone):
            return
        if row.condition is None:
            reads.add(row.result, undone)
            return
        true, false = truth_of(row.condition, reads.scope)
        reads.add(row.condition, undone)
        reads.add(row.result, undone & ~false)
        undone = undone & ~true


def _with_a_say(name: Node, members: Scope, counts: Mask) -> Mask:
    """A fact that does not apply, or an input that is merely not there, put no member into a relation."""
    if (has_a_say := members.parts.get(name)) is None:
        (read,) = name.reads()
        least = NOT_APPLICABLE if members.evaluation.pack.facts[read.key].is_result else UNKNOWN
        has_a_say = members.parts[name] = members.status(read) > least
    with_a_say: Mask = counts & has_a_say
    return counts if np.count_nonzero(with_a_say) == np.count_nonzero(counts) else with_a_say


def _counted(gathering: Gathering, members: Scope, counts: Mask, owners: Rows, wanted: Wanted) -> list[Edges]:
    reads = _Reads(members, wanted)
    for node in gathering.nodes():
        reads.add(node, counts)
    for node in gathering.reasons():
        if any(map(wanted, _keys_in(node))):
            reads.add(node, _with_a_say(node, members, counts))
    return reads.edges(owners)


def _gathered(rule: Rule, aggregate: Aggregate, reads: _Reads, active: Mask) -> list[Edges]:
    positions = active.nonzero()[0]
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
        if len(members):
            found += _counted(
                gathering, members, gathered.weights[part] != 0, positions.take(gathered.owners[part]), reads.wanted
            )
        if aggregate.op != "sum" and gathering.where and np.count_nonzero(is_empty):
            # When nothing counts, the reason is why each member was ruled out.
            owners, members = member_scope(gathering, scope)
            ruled_out = _Reads(members, reads.wanted)
            ruled_out.add(gathering.where, gathered.is_empty[owners])
            found += ruled_out.edges(positions[owners])
    return found
