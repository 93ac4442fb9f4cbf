"""The caption under the tag of a release on the plan, such as 'Z2 R1.3 IIA T1'."""

from collections.abc import Mapping
from typing import Any

from zonetrace.kb.geometry.site import Release
from zonetrace.kb.geometry.solids import Cylinder, Jet
from zonetrace.kb.vocabulary.outcomes import Scale

from ..result import HAZARDOUS, NOT_APPLICABLE, UNDETERMINED, WHOLE_ROOM, rounded_up

_UNZONED = {UNDETERMINED: "undetermined", NOT_APPLICABLE: "not classified"}


def caption_of(facts: Mapping[str, Any], release: Release, scale: Scale) -> str:
    if facts["zone"] not in HAZARDOUS:
        negligible = facts["negligible_zone"]
        return f"{scale.short(negligible)} NE" if negligible else _UNZONED.get(facts["zone"], "")
    if (facts["regions"] or scale.is_own) and not facts["contained"]:
        return _as_scheduled(facts, scale)
    outer = ""
    if facts["outer_zone"] and not facts["whole_location"]:
        outer = f" +{scale.short(facts['outer_zone'])} R" + (f"{release.reach:.1f}" if release.others else "?")
    return f"{scale.short(facts['zone'])} {_reach(facts, release)}{outer} {facts['rating']}"


def _reach(facts: Mapping[str, Any], release: Release) -> str:
    if facts["contained"]:
        return "inside"
    if facts["whole_location"]:
        return "room"
    metres = f"{rounded_up(facts['extent']):.1f}" if facts["extent"] else "?"
    if isinstance(release.solid, Jet):
        return f"jet {metres}"
    return f"pool+{metres}" if isinstance(release.solid, Cylinder) and facts["shape_margin"] else f"R{metres}"


def _as_scheduled(facts: Mapping[str, Any], scale: Scale) -> str:
    """A caption made from the schedule's extents, which give the standard's own unit beside metres."""
    prefix, extents = "edge+" if facts["shape_margin"] else "R", facts["extent_label"].split(" + ")
    reaches = [prefix * extent[:1].isdigit() + extent.replace(" m", "") for extent in extents]
    zones = zip((facts["zone"], facts["outer_zone"], HAZARDOUS[-1]), reaches, strict=False)
    caption = " +".join(f"{scale.short(zone)} {reach.replace(WHOLE_ROOM, 'room')}".strip() for zone, reach in zones)
    return f"{caption} {facts['rating']}"
