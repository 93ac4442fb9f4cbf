"""The zone, extent and rating of each row and of a point, in the words and colours of the tables and the plan."""

from typing import NamedTuple

from zonetrace.reports.drawings.primitives import PENS, pens_for
from zonetrace.reports.missing_inputs import needs_phrase
from zonetrace.reports.result import (
    HAZARDOUS,
    NON_HAZARDOUS,
    NOT_APPLICABLE,
    RELEASES,
    UNDETERMINED,
    ZONED,
    Result,
    zone_label,
)

from .checking import Checked
from .content import Row


class Paint(NamedTuple):
    ink: str
    tint: str


SAFE, IN_DOUBT = Paint("#2e7d32", "#eef7ee"), Paint(PENS["UNRESOLVED"].colour, "#f5e9f8")


def palette(result: Result) -> dict[str, tuple[str, Paint]]:
    """The label and colours of each zone on the pack's scale, the mildest first."""
    pens = {zone: pens_for(result.scale)[f"ZONE_{zone}"] for zone in reversed(HAZARDOUS)}
    return {zone: (result.scale.label(zone), Paint(pen.colour, pen.tint)) for zone, pen in pens.items()}


def paints(result: Result) -> dict[str, Paint]:
    own = {zone: paint for zone, (_, paint) in palette(result).items()}
    return own | {NON_HAZARDOUS: SAFE, NOT_APPLICABLE: IN_DOUBT, UNDETERMINED: IN_DOUBT}


class RowOutcome(NamedTuple):
    label: str = ""
    paint: Paint = IN_DOUBT
    extent: str = ""
    rating: str = ""
    note: str = ""
    """What the row needs, or what is wrong with the row."""


UNKNOWN = RowOutcome(zone_label(UNDETERMINED))
_WAITING = UNKNOWN._replace(note="Waits for a row that is marked red")


def outcomes(checked: Checked, kind: str) -> dict[str, RowOutcome]:
    """By key, for every row of the table."""
    is_zoned = kind in ZONED
    found = dict.fromkeys(checked.content[kind], UNKNOWN if is_zoned else RowOutcome())
    result = checked.classification.result if checked.classification else None
    if result and kind in result.zoned_kinds:
        zones, colours = result.zones(kind), paints(result)
        extents = result.extent_labels(kind) if kind in RELEASES else [""] * len(zones)
        missing = result.missing(kind) if kind in RELEASES else {}
        lines = zip(checked.keys[kind], zones, result.zone_labels(kind), extents, result.ratings(kind), strict=True)
        for row, (key, zone, label, extent, rating) in enumerate(lines):
            note = _needs(checked, key, *missing[row]) if row in missing else ""
            is_unproven = checked.is_partial and kind != "source" and zone == NON_HAZARDOUS
            found[key] = _WAITING if is_unproven else RowOutcome(label, colours[zone], extent, rating, note)
    for key, cells in checked.faults.get(kind, {}).items():
        column, message = next(iter(cells.items()))
        found[key] = (UNKNOWN if is_zoned else RowOutcome())._replace(
            note=f"{_in_words(column).capitalize()}: {message}"
        )
    return found


def _needs(checked: Checked, key: str, fact: str, needs: list[str]) -> str:
    if key in checked.unknown_rows or (checked.unknown_rows and any(" of " in need for need in needs)):
        return _WAITING.note
    return f"{'Needs' if fact == 'zone' else f'Its {_in_words(fact)} needs'} {needs_phrase(needs, _in_words)}"


def _in_words(need: str) -> str:
    return need.replace("_", " ")


def at_point(checked: Checked, x: float, y: float, elevation: float) -> RowOutcome:
    if checked.classification is None:
        return UNKNOWN
    found, result = checked.classification.zone_at(x, y, elevation), checked.classification.result
    if checked.is_partial and found["zone"] == NON_HAZARDOUS:
        return _WAITING
    ratings = (*result.scale.ratings, *["epl"] * (not result.scale.is_own))
    rating = " ".join(str(found[name]) for name in ratings if name in found)
    return RowOutcome(result.scale.label(found["zone"]), paints(result)[found["zone"]], rating=rating)


def name_of(kind: str, row: Row) -> str:
    return row.get("id") or (f"Vent of {row.get('location', '?')}" if kind == "vent" else "(no name)")
