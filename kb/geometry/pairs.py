"""Pairs of a release and a subject that its zone reaches, with the reason and the distance."""

import math
from collections.abc import Mapping
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from .coverage import Coverage, Hits, Targets
from .facts import Mask, Rows, Values

_MOST_CHOICES = 16


class How(IntEnum):
    """The choices of `pair.how`, in the vocabulary's order."""

    WITHIN = 0
    INTO_PIT = 1
    NO_EXTENT = 2
    NO_POSITION = 3
    FILLS = 4
    RISES = 5
    WITH_THE_AIR = 6
    ITS_LOCATION = 7
    MISPLACED = 8


_REASONS = {
    How.INTO_PIT: "its gas runs into the pit",
    How.NO_EXTENT: "its zone has no extent, so it may cover any point of its location",
    How.NO_POSITION: "taken to reach, for want of coordinates",
    How.FILLS: "its zone fills the place",
    How.RISES: "light gas rises to it",
    How.WITH_THE_AIR: "carried with all the air of the room",
    How.ITS_LOCATION: "it may stand anywhere in this location",
    How.MISPLACED: "said to be here, though its coordinates lie elsewhere",
}


class ZonePairs(NamedTuple):
    owner: Rows
    member: Rows
    zone: Values
    how: Rows
    distance: Values
    reach: Values

    def where(self, kept: Mask | Rows) -> "ZonePairs":
        columns: tuple[Any, ...] = self
        return ZonePairs(*(column[kept] for column in columns))


def unmeasured_pairs(owners: Rows, members: Rows, zones: Values, how: How | Rows) -> ZonePairs:
    nothing = np.full(len(owners), np.nan)
    return ZonePairs(owners, members, zones, np.full(len(owners), how, np.intp), nothing, nothing)


NO_PAIRS = unmeasured_pairs(np.empty(0, np.intp), np.empty(0, np.intp), np.empty(0), How.WITHIN)


def merged(parts: list[ZonePairs]) -> ZonePairs:
    """Keeps the most severe region for each owner and member. An undetermined zone counts as the most severe."""
    if not (parts := [part for part in parts if len(part.owner)]):
        return NO_PAIRS
    found = ZonePairs(*map(np.concatenate, zip(*parts, strict=True)))
    pair = found.owner * (found.member.max() + 1) + found.member
    mildness = _MOST_CHOICES - np.fmin(found.zone + 1, _MOST_CHOICES).astype(np.intp)
    order = ((pair * _MOST_CHOICES + mildness) * _MOST_CHOICES + found.how).argsort(kind="stable")
    return found.where(order[starts_a_run(pair.take(order))])


def starts_a_run(*columns: Rows | Mask) -> Mask:
    """Where any of the columns differs from the row before."""
    starts = np.zeros(len(columns[0]), np.bool_)
    starts[:1] = True
    for column in columns:
        starts[1:] |= column[1:] != column[:-1]
    return starts


def pairs_of(coverage: Coverage, hits: Hits, otherwise: How | Rows = How.FILLS) -> ZonePairs:
    regions, at = coverage.regions, hits.region
    in_doubt = hits.may_be_inside & ~(regions.fills.take(at) & hits.both_placed)
    doubt = np.where(hits.both_placed, How.NO_EXTENT.value, How.NO_POSITION.value)
    how = np.where(hits.is_inside, How.WITHIN.value, np.where(in_doubt, doubt, otherwise))
    return ZonePairs(hits.target, regions.release[at], regions.zone[at], how, hits.distance, regions.radius[at])


def fills_target(coverage: Coverage, targets: Targets, hits: Hits) -> Mask:
    """Whether each region fills, or may fill, the place that its target is in."""
    regions, location = coverage.regions, coverage.regions.location[hits.region]
    is_there = hits.may_be_inside | (targets.location[hits.target] == location) | coverage.places.is_room[location]
    fills: Mask = (regions.fills | regions.may_fill)[hits.region] & is_there
    return fills


def describe_pair(measures: Mapping[str, float]) -> str:
    distance, reach = measures["distance"], measures["reach"]
    how = How(int(measures["how"]))
    away = f"{distance:.1f} m away, " if not math.isnan(distance) and how != How.FILLS else ""
    return away + _REASONS.get(how, f"within its {reach:.1f} m")
