"""Tells a typing error from the name of another substance.

One changed letter or one more syllable makes another chemical, so likeness of spelling is no guide.
"""

import re

_SHORTEST = 5


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


def _sound(letters: str) -> str:
    spoken = letters.replace("ph", "f").replace("h", "").replace("y", "i").replace("k", "c")
    return re.sub(r"([a-z])\1", r"\1", spoken).removesuffix("e")


def is_typo_for(written: str, name: str) -> bool:
    """Whether the two sound the same, or `written` has two letters swapped or one left out."""
    ours, theirs = _letters(written), _letters(name)
    if len(ours) < _SHORTEST or abs(len(ours) - len(theirs)) > 3:
        return ours == theirs
    if _sound(ours) == _sound(theirs):
        return True
    at = next((at for at, (one, other) in enumerate(zip(ours, theirs, strict=False)) if one != other), None)
    if at is None or not theirs[at].isalpha():
        return False
    swapped = theirs[:at] + theirs[at + 1 : at + 2] + theirs[at] + theirs[at + 2 :]
    # A missing m turns methyl into ethyl, and a first letter may tell one isomer from another.
    left_out = at > 0 and theirs[at] != "m" and ours == theirs[:at] + theirs[at + 1 :]
    return left_out or (ours == swapped and ours[at].isalpha())
