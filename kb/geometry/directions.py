"""Reads the direction of a jet: up, down, a compass point, an axis or a bearing."""

import math
import re

_COMPASS = "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw"
_BEARINGS = {point: 22.5 * turn for turn, point in enumerate(_COMPASS.split())}
_AXES = {"+y": 0.0, "+x": 90.0, "-y": 180.0, "-x": 270.0}
_VERTICAL = {"up": 1.0, "upward": 1.0, "upwards": 1.0, "+z": 1.0, "down": -1.0, "downward": -1.0, "downwards": -1.0,
             "-z": -1.0}  # fmt: skip
_DEGREES = re.compile(r"(\d{1,3}(?:\.\d+)?) ?(?:deg|degrees?|°)")


def direction_of(text: str) -> tuple[float, float, float] | None:
    """A unit vector, or None if the words are not understood. Bearings run clockwise from north."""
    text = text.strip().lower().replace("−", "-")
    if text in _VERTICAL:
        return 0.0, 0.0, _VERTICAL[text]
    point = re.sub(r"(?<=[a-z])[ -](?=[a-z])|(?<=n)orth|(?<=s)outh|(?<=e)ast|(?<=w)est", "", text)
    degrees = _DEGREES.fullmatch(text)
    bearing = float(degrees[1]) if degrees else _AXES.get(text, _BEARINGS.get(point))
    if bearing is None or bearing > 360:
        return None
    return math.sin(math.radians(bearing)), math.cos(math.radians(bearing)), 0.0
