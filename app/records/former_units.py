"""Reads units as the first release read them, so that its records still open."""

import re

from zonetrace.kb.problems import BadValue
from zonetrace.kb.study.fields import Field
from zonetrace.kb.units import find_unit, literal_unit, parse_unit, split_quantity

UNITS_VERSION = "2"
"""A record without this version was written with the first release's units."""

_LEFT_TO_PINT = re.compile(r"\b(?:mt|gr)\b")
# The first release read the 15 of kg/15 min as 1 to the fifth power.
_PASSED_OVER = re.compile(r"\b1\d(?=[ .*·/]|$)")


def former_value(field: Field, text: str) -> float | None:
    """The value that the first release read, or None if the spelling means the same today."""
    try:
        number, spelling = split_quantity(text)
    except BadValue:
        return None
    today = find_unit(spelling)
    plain = _PASSED_OVER.sub("", re.sub(r"\bMg\b", "mg", spelling).replace("Mm3", "mm³").replace("MM3", "mm³"))
    expected = parse_unit(field.unit)
    unit = None if _LEFT_TO_PINT.search(spelling) else find_unit(plain)
    if unit is None or not field.field_for_unit(unit):
        unit = literal_unit(spelling)
    return unit.to_si(number) if unit and unit != today and unit.is_like(expected) else None
