"""Pairs of a release and something that its zone reaches, with how it does and from how far."""

from collections.abc import Mapping
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from .coverage import Coverage, Meetings, Targets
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


_TOLD = {
    How.INTO_PIT: "its gas runs into the pit",
    How.NO_EXTENT: "its zone has no extent, so it may cover any point of its location",
    How.NO_POSITION: "taken to reach, for want of coordinates",
    How.FILLS: "its zone fills the place",
    How.RISES: "light gas rises to it",
    How.WITH_THE_AIR: "carried with all the air of the room",
    How.ITS_LOCATION: "it may stand anywhere in this location",
    How.MISPLACED: "said to be here, though its coordinates lie elsewhere",
}


class Found(NamedTuple):
    owner: Rows
    member: Rows
    zone: Values
    how: Rows
    distance: Values
    reach: Values

    def where(self, kept: Mask | Rows) -> "Found":
        if kept.dtype == np.bool_:
            if np.count_nonzero(kept) == len(kept):
                return self
            kept = kept.nonzero()[0]
        parts: tuple[Any, ...] = self
        return Found(*(part.take(kept) for part in parts))


def plain(owners: Rows, members: Rows, zones: Values, how: How | Rows) -> Found:
    nothing = np.full(len(owners), np.nan)
    return Found(owners, members, zones, np.full(len(owners), how, np.intp), nothing, nothing)


NONE = plain(np.empty(0, np.intp), np.empty(0, np.intp), np.empty(0), How.WITHIN)


def merged(parts: list[Found]) -> Found:
    """One pair for each owner and member, by the most severe of its regions. An undetermined one may be that."""
    if not (parts := [part for part in parts if len(part.owner)]):
        return NONE
    found = Found(*map(np.concatenate, zip(*parts, strict=True))) if parts[1:] else parts[0]
    pair = found.owner * (found.member.max() + 1) + found.member
    if (pair[1:] > pair[:-1]).all():
        return found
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


def found_in(coverage: Coverage, met: Meetings, otherwise: How | Rows = How.FILLS) -> Found:
    regions, at = coverage.regions, met.region
    in_doubt = met.may_be_inside & ~(regions.fills.take(at) & met.is_shown)
    doubt = np.where(met.is_shown, How.NO_EXTENT.value, How.NO_POSITION.value)
    how = np.where(met.is_inside, How.WITHIN.value, np.where(in_doubt, doubt, otherwise))
    return Found(
        met.target, regions.release.take(at), regions.zone.take(at), how, met.distance, regions.radius.take(at)
    )


def fills_target(coverage: Coverage, targets: Targets, met: Meetings) -> Mask:
    regions, location = coverage.regions, coverage.regions.location.take(met.region)
    fills: Mask = (regions.fills | regions.may_fill).take(met.region) & (
        met.may_be_inside | (targets.location.take(met.target) == location) | coverage.places.is_room.take(location)
    )
    return fills


def told(measures: Mapping[str, float]) -> str:
    distance, reach = measures["distance"], measures["reach"]
    how = How(int(measures["how"]))
    away = f"{distance:.1f} m away, " if distance == distance and how != How.FILLS else ""
    return away + _TOLD.get(how, f"within its {reach:.1f} m")
