"""Notes the stated inputs on which no zone and no extent rests, such as the duration of a gas leak under iec-2015."""

from collections.abc import Iterable, Iterator

import numpy as np

from zonetrace.engine.explaining.parents import parents
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Mask, Status
from zonetrace.engine.running.findings import Finding
from zonetrace.reports.result import NOT_APPLICABLE, RELEASES, UNDETERMINED, Result

_VERDICTS = ("zone", "extent", "whole_location", "outer_zone", "shape")


def unused_inputs(result: Result) -> Iterator[Finding]:
    evaluation = result.evaluation
    stated = {key: given for key in _watched(result) if (given := _stated(evaluation, key)).any()}
    if not stated:
        return
    needed = _used(evaluation, stated)
    for kind in dict.fromkeys(key.kind for key in stated):
        judged, ids, keys = _judged(result, kind), result.ids(kind), [key for key in stated if key.kind == kind]
        # For each subject, one bit for each of its unused inputs.
        unused = np.zeros(len(ids), object)
        for bit, key in enumerate(keys):
            unused[stated[key] & judged & ~needed.get(key, np.False_)] += 1 << bit
        messages = {bits: _message(result.pack, keys, bits) for bits in set(unused.tolist())}
        for subject, bits in zip(ids, unused.tolist(), strict=True):
            if bits:
                yield Finding("input-not-used", "note", kind, subject, messages[bits])


def _message(pack: Pack, keys: list[Key], bits: int) -> str:
    names = ", ".join(key.name for bit, key in enumerate(keys) if bits >> bit & 1)
    return f"Stated, but with no effect on any zone or extent under {pack.id}: {names}."


def _watched(result: Result) -> Iterator[Key]:
    for kind, facts in result.pack.domain.facts.items():
        yield from (Key(kind, name) for name, declaration in facts.items() if "noted_if_unused" in declaration)


def _stated(evaluation: Evaluation, key: Key) -> Mask:
    """A bounded value has a finding of its own, and nobody counts on a safeguard that is said to be absent."""
    if evaluation.stated(key) is None:
        return np.zeros(0, np.bool_)
    column = evaluation.column(key)
    given: Mask = column.status == Status.GIVEN
    return given & (column.values == 1) if evaluation.pack.facts[key].type.sort == "boolean" else given


def _judged(result: Result, kind: str) -> Mask:
    """Where a release has no verdict yet, or a location no release, any input may still come to matter."""
    if kind in RELEASES:
        judged = np.array([zone not in (UNDETERMINED, NOT_APPLICABLE) for zone in result.zones(kind)], np.bool_)
        judged[list(result.missing(kind))] = False
        return judged
    places = result.study.tables["source"].references["location"]
    settled, size = _judged(result, "source"), len(result.ids(kind))
    in_place: Mask = (np.bincount(places[settled], minlength=size) > 0) & (
        np.bincount(places[~settled], minlength=size) == 0
    )
    return in_place


def _used(evaluation: Evaluation, stated: dict[Key, Mask]) -> dict[Key, Mask]:
    """Most inputs bear on the verdict of a source, or lead nowhere. That is settled without following any opening."""
    following = _following(evaluation.pack, stated)
    needed = _needed(evaluation, {key for key in following if key.kind in ("source", "location")})
    others = {key: left for key, given in stated.items() if (left := given & ~needed.get(key, np.False_)).any()}
    return _needed(evaluation, following) if _lead_to_a_verdict(evaluation, others) else needed


def _is_verdict(key: Key) -> bool:
    return key.kind in RELEASES and key.name in _VERDICTS


def _lead_to_a_verdict(evaluation: Evaluation, values: dict[Key, Mask]) -> bool:
    reached, fresh = dict(values), set(values)
    while fresh and not any(map(_is_verdict, fresh)):
        readers, fresh = [key for key, read in evaluation.pack.reasons.items() if not fresh.isdisjoint(read)], set()
        for key in readers:
            before = reached.get(key, np.False_)
            rows = np.zeros(evaluation.size(key.kind), np.bool_) | before
            for edges in parents(evaluation, key, np.arange(len(rows)), wanted=reached.__contains__):
                rows[edges.positions[reached[edges.key][edges.rows]]] = True
            if (rows != before).any():
                reached[key] = rows
                fresh.add(key)
    return bool(fresh)


def _following(pack: Pack, inputs: Iterable[Key]) -> set[Key]:
    """These facts, and all that may follow from them."""
    found, fresh = set[Key](), set(inputs)
    while fresh:
        found |= fresh
        fresh = {key for key, read in pack.reasons.items() if key not in found and not fresh.isdisjoint(read)}
    return found


def _needed(evaluation: Evaluation, among: set[Key]) -> dict[Key, Mask]:
    """For each of these facts, the subjects whose value some verdict follows from."""
    pack = evaluation.pack
    needed = {
        key: np.ones(evaluation.size(key.kind), np.bool_) for key in among & pack.rules.keys() if _is_verdict(key)
    }
    pending = {key: rows.copy() for key, rows in needed.items()}
    for stage in reversed(pack.stages):
        while keys := [key for key in reversed(stage.keys) if key in pending]:
            for key in keys:
                for edges in parents(evaluation, key, np.flatnonzero(pending.pop(key)), wanted=among.__contains__):
                    size = evaluation.size(edges.key.kind)
                    seen = needed.setdefault(edges.key, np.zeros(size, np.bool_))
                    if len(fresh := edges.rows[~seen[edges.rows]]):
                        seen[fresh] = True
                        pending.setdefault(edges.key, np.zeros(size, np.bool_))[fresh] = True
    return needed
