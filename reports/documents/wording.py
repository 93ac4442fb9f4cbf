"""Names, units and formulas as a document prints them."""

import re
from functools import lru_cache, partial

from ..text import layout

counted = partial(layout.counted, zero="no")

_CAPITALS = {"lfl": "LFL", "ufl": "UFL", "epl": "EPL", "cas": "CAS"}
_POWERS = str.maketrans("23", "²³")
_POWERED = re.compile(r"(?<![\w.-])([cm]?m)([23])\b")
_UNIT = re.compile(r"(?<=\d) (?:degC|[a-z/]*m[23])\b")
_MEMBER = re.compile(r"( \(.*?\)(?= \+ |, |$))", re.DOTALL)
_UNPRINTABLE = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069\ufffe\uffff]+")


@lru_cache(maxsize=4096)
def fact_label(name: str) -> str:
    words = " ".join(_CAPITALS.get(word, word) for word in name.split("_"))
    return words[:1].upper() + words[1:]


def typeset(text: str) -> str:
    """For what the engine wrote, never for a user's words: m³ for m3, °C for degC and × for *."""
    if "m2" in text or "m3" in text:
        text = _POWERED.sub(lambda match: match[1] + match[2].translate(_POWERS), text)
    return text.replace("degC", "°C").replace(" * ", " × ").replace(" ^ ", "^")


def typeset_terms(text: str) -> str:
    """The terms of a sum. The tag in brackets after each is left as it is."""
    return "".join(part if at % 2 else typeset(part) for at, part in enumerate(_MEMBER.split(text)))


def sentence(words: str) -> str:
    """With a capital. Only units that follow a number are typeset, as tags and reasons are the user's own."""
    return _UNIT.sub(lambda it: typeset(it[0]), words[:1].upper() + words[1:])


def subject_name(kind: str, subject: str) -> str:
    return subject if kind == "source" else f"{subject} ({kind})"


def rule_words(says: str, check: str) -> str:
    """What a rule says, and how it was checked if it is reconstructed."""
    return says.strip() + (f" Check: {check.strip()}" if check else "")


def printable(text: str) -> str:
    """Without the characters that XML forbids, or that would reorder the text around them."""
    return text if text.isprintable() else _UNPRINTABLE.sub(" ", text)
