"""The arrivals of an evaluation, looked up by the opening or pit that they come to."""

import numpy as np

from ..facts import Rows, SiteFacts
from ..pairs import NO_PAIRS, ZonePairs
from .carriers import REFERENCES


def arrivals_at(facts: SiteFacts, kind: str) -> tuple[Rows, Rows]:
    """Pairs of an owner and an arrival, by owner. A listed opening has those of the passage that it shows."""
    owners = facts.references("arrival", "pit" if kind == "location" else "passage")
    if kind == "opening":
        opening = facts.references("passage", "forward_of")
        is_shown = facts.values("passage", "carried_zone") == facts.values(kind, "carried_zone")[opening]
        owners = np.append(np.where(is_shown, opening, -1), -1)[owners]
    rows = np.flatnonzero(owners >= 0)
    return owners[rows], rows


def carriers_at(facts: SiteFacts, kind: str, member_kind: str) -> ZonePairs:
    """The carriers of one kind that bring gas to each owner, once for each of their origins."""
    if not facts.size("arrival"):
        return NO_PAIRS
    owners, rows = arrivals_at(facts, kind)
    members = facts.references("arrival", REFERENCES[member_kind])[rows]
    zone, how, *lengths = (facts.values("arrival", name)[rows] for name in ZonePairs._fields[2:])
    return ZonePairs(owners, members, zone, how.astype(np.intp), *lengths).where(members >= 0)
