"""Notes the stated inputs that affect no zone and no extent, such as the duration of a gas leak under iec-2015."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import compress

import numpy as np

from zonetrace.engine.explaining.parents import Edges, condition_parents, parents
from zonetrace.engine.language.graphs import reachable
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.retired import retired_facts
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Mask, Status
from zonetrace.engine.running.expressions import SharedScopes
from zonetrace.engine.running.findings import Finding
from zonetrace.kb.geometry.region_table import Shape, SphereReason
from zonetrace.reports.regions import named_regions
from zonetrace.reports.result import NOT_APPLICABLE, RELEASES, UNDETERMINED, Result

_KINDS = (*RELEASES, "location", "vent")
_PLACING = ("x", "y", "elevation", "length", "width", "height", "rotation", "floor_level", "open_pit", "footprint_area")
_VERDICTS = (
    *("zone", "extent", "whole_location", "outer_zone", "outer_extent", "zone_2_fills_room", "contained", "regions"),
    *("shape", "shape_margin", "shape_rise", "shape_near_radius", "shape_far_radius"),
    *("gas_group", "temperature_class", "epl"),
)


def unused_inputs(result: Result) -> Iterator[Finding]:
    settled = {kind: _is_settled(result, kind) for kind in _KINDS if kind in result.study.tables}
    stated = {key: rows for key, given in _stated(result, settled) if (rows := given & settled[key.kind]).any()}
    used = _used(result.evaluation, stated) | _aiming(result, stated)
    for kind in settled:
        unused: dict[int, list[str]] = defaultdict(list)
        for key in sorted(key for key in stated if key.kind == kind):
            for row in np.flatnonzero(stated[key] & ~used.get(key, np.False_)).tolist():
                unused[row].append(key.name)
        ids = result.ids(kind)
        for row, names in sorted(unused.items()):
            message = f"Stated, but with no effect on any zone or extent under {result.pack.id}: {', '.join(names)}."
            yield Finding("input-not-used", "note", kind, ids[row], message)


def retired_inputs(result: Result) -> Iterator[Finding]:
    """A stated value of a retired fact may have changed a zone before, so it is a warning and not a note."""
    for kind, name in sorted(retired_facts(result.pack.domain).keys() - result.pack.facts.keys()):
        if (table := result.study.tables.get(kind)) and name in table.columns:
            message = (
                f"The stated {name} is no longer used, so the zones here may differ from those of an earlier release. "
                "CHANGELOG.md says what to state instead, under 'Retired names'."
            )
            for row in np.flatnonzero(~np.isnan(table.columns[name].values)).tolist():
                yield Finding("input-retired", "warning", kind, table.ids[row], message)


def _stated(result: Result, kinds: Iterable[str]) -> Iterator[tuple[Key, Mask]]:
    """Every field that could move a zone, with its subjects. A bounded, overriding or retired one has its own finding."""
    pack, retired = result.pack, retired_facts(result.pack.domain)
    for kind in kinds:
        table = result.study.tables[kind]
        if aimed := table.texts.get("direction"):
            yield Key(kind, "direction"), np.isin(np.arange(len(table.ids)), list(aimed))
        for name, column in table.columns.items():
            key = Key(kind, name)
            if name.startswith(("declared_", "installed_")) or (name in _PLACING and kind != "vent"):
                continue
            if key in pack.facts:
                given = result.evaluation.column(key).status == Status.GIVEN
                # To say that a safeguard is absent claims nothing.
                yield key, given & (column.values == 1) if pack.facts[key].type.sort == "boolean" else given
            elif key not in retired:
                yield key, ~np.isnan(column.values)


def _aiming(result: Result, stated: Collection[Key]) -> dict[Key, Mask]:
    """No rule reads a direction. It counts where it aims a jet, or shows that the jet strikes something."""
    used = {}
    for named in named_regions(result) if any(key.name == "direction" for key in stated) else ():
        is_aimed = (named.regions.shape == Shape.JET) | (named.regions.unaimed == SphereReason.STRIKES)
        aimed, ids = set(compress(named.subjects, is_aimed)), result.ids(named.listed_kind)
        used[Key(named.listed_kind, "direction")] = np.array([id in aimed for id in ids], np.bool_)
    return used


def _is_settled(result: Result, kind: str) -> Mask:
    """False where any input may yet matter: a release with no verdict, or a location with such a source or none."""
    if kind in RELEASES:
        has_verdict = np.array([zone not in (UNDETERMINED, NOT_APPLICABLE) for zone in result.zones(kind)], np.bool_)
        has_verdict[list(result.missing(kind))] = False
        return has_verdict
    if kind == "vent":
        return _is_settled(result, "location")[result.study.tables[kind].references["location"]]
    places = result.study.tables["source"].references["location"]
    settled, size = _is_settled(result, "source"), len(result.ids(kind))
    in_place: Mask = (np.bincount(places[settled], minlength=size) > 0) & (
        np.bincount(places[~settled], minlength=size) == 0
    )
    return in_place


def _with_dependents(pack: Pack, inputs: Iterable[Key]) -> set[Key]:
    """These facts, and every fact that may depend on them."""
    readers = defaultdict(list)
    for reader, reads in pack.reasons.items():
        for key in reads:
            readers[key].append(reader)
    return set(reachable(inputs, readers.__getitem__))


def _used(evaluation: Evaluation, stated: Mapping[Key, Mask]) -> dict[Key, Mask]:
    """For the stated facts, the subjects whose value affects some verdict, or settles a finding of doubt.

    The search goes back through the stages a column at a time, because a graph of single values would be too large.
    """
    pack, scopes = evaluation.pack, SharedScopes(evaluation)
    among = _with_dependents(pack, stated)
    zoned = (*RELEASES, "passage", "location")
    verdicts = (key for key in among if key.kind in zoned and key.name in _VERDICTS)
    used = {key: np.ones(evaluation.size(key.kind), np.bool_) for key in verdicts}
    pending = {key: rows.copy() for key, rows in used.items()}

    def follow(found: list[Edges]) -> None:
        for edges in found:
            size = evaluation.size(edges.key.kind)
            seen = used.setdefault(edges.key, np.zeros(size, np.bool_))
            if len(fresh := edges.rows[~seen[edges.rows]]):
                seen[fresh] = True
                pending.setdefault(edges.key, np.zeros(size, np.bool_))[fresh] = True

    for rule in pack.findings:
        if rule.casts_doubt and evaluation.size(rule.kind):
            follow(condition_parents(scopes.of(rule.kind), rule.when, among.__contains__))
    while pending:
        key = max(pending, key=lambda key: pack.order.get(key, -1))
        follow(parents(evaluation, key, np.flatnonzero(pending.pop(key)), wanted=among.__contains__))
    return used
