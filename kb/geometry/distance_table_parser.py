"""Reads the regions that one row of a table of distances prescribes, such as 'Zone 1 within 1 m; Zone 2 within 3 m'."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from ..problems import BadValue, quoted
from ..units import parse_unit, split_quantity, to_si

FORMS = {
    "sphere": "within R",
    "to-grade": "within R and down to grade",
    "layer": "within R up to H",
    "column": "within R up to H above it",
    "band": "within R and H above and below",
    "path": "within H of its discharge for R",
    "rim": "within R of its pit",
    "room": "throughout",
    "floor": "throughout up to H",
}
_LENGTH = r"(?P<\g<0>>[0-9.]+ ?[A-Za-z]+)"
_PATTERNS = {form: f"(?P<label>.+?) {re.sub('[RH]', _LENGTH, words)}" for form, words in FORMS.items()}
# The wording of a column that ends at the edge of its source.
_INSIDE = f"(?P<label>.+?) inside its edge up to (?:its top|{re.sub('H', _LENGTH, 'H')} above it)"


class TableRegion(NamedTuple):
    """One region, with its lengths as written. An empty `form` means an outcome that has no distance."""

    label: str
    form: str = ""
    reach: str = ""
    height: str = ""

    @property
    def metres(self) -> tuple[float, float]:
        return _metres(self.reach), _metres(self.height)


def _metres(length: str) -> float:
    if length and not parse_unit(split_quantity(length)[1]).is_like(parse_unit("m")):
        raise BadValue(f"{quoted(length)} is not a length", "Write it in m, ft or another unit of length.")
    return to_si(length) if length else math.nan


def _part(text: str) -> TableRegion:
    if found := re.fullmatch(_INSIDE, text):
        return TableRegion(found["label"], "column", "0 m", found["H"] or "0 m")
    for form, pattern in _PATTERNS.items():
        if found := re.fullmatch(pattern, text):
            return TableRegion(found["label"], form, found.groupdict().get("R", ""), found.groupdict().get("H", ""))
    return TableRegion(text)


@lru_cache(maxsize=1024)
def nested_parts(text: str) -> tuple[tuple[TableRegion, ...], ...]:
    """The regions of each outcome, in the order in which the outcomes are first named."""
    by_label: dict[str, list[TableRegion]] = {}
    for part in (_part(" ".join(clause.split())) for clause in text.split(";")):
        by_label.setdefault(part.label.casefold(), []).append(part)
    return tuple(map(tuple, by_label.values()))


def widest(parts: tuple[TableRegion, ...]) -> str:
    """The extent of an outcome: how far it reaches all round its source."""
    around = [part for part in parts if part.form not in ("path", "rim") and part.metres[0] > 0]
    return max(around, key=lambda part: part.metres[0]).reach if around else ""


def fills(parts: tuple[TableRegion, ...]) -> bool:
    return any(part.form == "room" for part in parts)
