"""Splits the text of an Ex marking into its words: category, type of protection, group, class, EPL."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple


class Word(NamedTuple):
    kind: str
    text: str


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(text, re.IGNORECASE | re.ASCII)


def _any_of(**patterns: str) -> re.Pattern[str]:
    return _pattern("|".join(f"(?P<{kind}>{text})" for kind, text in patterns.items()))


_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑", "-") | dict.fromkeys("εƐɛЄ", "E") | dict.fromkeys("º˚", "°") | {"{": "[", "}": "]"}
)
_DEGREES = r"(?: ?(?:°|deg\.?|o) ?C| ?C\b| ?°(?! ?F))"
_TO = r" ?(?:\.{2,}|-|~|to) ?"
_FIGURE = rf"(?:[-+] ?)?\d+{_DEGREES}?"
_AMBIENT = r"T ?a(?:mb(?:ient)?)?\.?"
_LESS = r" ?(?:<=?|≤|=<) ?"
_ISSUER = r"(?:\b(?!(?:I+[ABC]?|[GDM][ABC])(?![A-Z]))[A-ZÜü]{2,10}[ -]?)?"
_CERTIFICATE = _pattern(
    rf"(?:{_ISSUER}\d\d ?(?:ATEX|UKEX) ?[A-Z]? ?\d{{3,7}}|IECEx ?[A-Z]{{2,5}} ?\d\d\.\d{{4}})(?:/\d+)?(?: ?([XU])\b)?"
)
_IRRELEVANT = _pattern(
    rf"{_FIGURE}{_LESS}{_AMBIENT}{_LESS}{_FIGURE}"
    rf"|(?<!Ex )\b{_AMBIENT} ?(?:max\.?)? ?(?:[:=≤]|<=?)? ?{_FIGURE}(?:(?:{_TO}| ?/ ?){_FIGURE})?"
    rf"|(?<!\w)- ?\d\d{_DEGREES}?{_TO}\+? ?\d+{_DEGREES}"
    r"|\bIP ?[0-6X][0-9X]K?(?: ?/ ?(?:IP ?)?[0-6X][0-9X]K?)*\b"
    r"|\b(?:CE|UKCA)(?: ?\d{4})?\b|\b(?:ATEX|IECEx|UKEX)\b|[(<⟨〈] ?Ex ?[)>⟩〉]"
)
_ROUND_BRACKET = _pattern(r"\( ?(?:[123] ?(?:GD|G|D)?|M ?[12]|[GDM][ABC]|(?:[AE]?Ex ?)?i[ABC]\b[^()]*) ?\)")
_TEMPERATURE = rf"T ?\d{{2,3}}(?:{_DEGREES}|(?![ ]?°))|\d{{2,3}}{_DEGREES}"
_CLASS = r"T[ -]?[1-6](?:[A-D]\b)?(?!\d)"
_LEVEL = r"[123](?: ?\(\))?"
# The d of 'II 2G d IIB' is a type of protection.
_GAS_OR_DUST = r"(?:G(?: ?[/,]? ?D(?![A-DF-Z]|E(?!E?x)| ?II(?!I| ?[123(])))?(?![ABC])|D(?![ABC]))"
_GAS_GROUP = r"II(?:-?[ABC]| [ABC](?![A-SU-Z]))(?: ?\+ ?H2)?"
_WORDS = _any_of(
    uncertified=r"(?:non|not|no)[ -]?(?:Ex\b|certified|rated)(?:[ -](?:certified|rated))?|uncertified",
    label=r"(?:gas )?group(?=[ -]I)|EPL|cat(?:egory|\.)?(?=[ -]?[123])|and\b|gas\b|dust\b",
    zone=r"Cl(?:ass|\.)? ?I,? ?Z(?:one|n) ?[012]\b",
    division=r"Cl(?:ass|\.)? ?(?:I+|[123])\b|Div(?:ision|\.)? ?[12]|Gr(?:oups?|ps?)\.? ?[A-G](?:[ ,&-]*[A-G])*\b",
    ex=r"[AE]?Ex",
    mines=r"(?:I ?)?M ?[12]",
    dust=r"III ?[ABC]?|[AB]2[012]\b",
    associated=r"(?:II ?)?\(\) ?(?:G ?/? ?D|G(?![ABC])|D(?![A-Z]| ?II(?!I)))|II ?\(\)|\(\)",
    open_side=r"(?:II ?)?(?:[123] ?G? ?/ ?)+- ?G?|G[ABC] ?/ ?-",
    category=rf"(?:II[ -]?)?{_LEVEL}(?: ?/ ?{_LEVEL})?(?:[ -]?{_GAS_OR_DUST}|\b|(?<=\)))(?: ?/ ?[123] ?G\b)?",
    group=rf"{_GAS_GROUP}(?: ?/ ?(?:{_GAS_GROUP}|[ABC]\b))*",
    undivided=r"II",
    open_class=rf"(?:{_CLASS}(?:{_TO}| ?/ ?))?T ?(?:X\b|\*+|\?)",
    classes=rf"{_CLASS}(?:{_TO}(?:{_TEMPERATURE})|(?:{_TO}| ?[/,] ?){_CLASS}|(?:{_TO}|/)[1-6]\b(?! ?[GD]\b))*",
    temp=rf"(?:{_TEMPERATURE})(?:{_TO}(?:{_TEMPERATURE}))?",
    epl=r"G[ABC](?: ?/ ?G[ABC])*",
    dust_protection=r"t[ABCD](?: ?2[012])?|(?:[im][ABC]?|p)D(?: ?2[012]|\b(?! ?II(?!I)))",
    dust_epl=r"D[ABC]",
    mines_epl=r"M[AB]",
    mines_group=r"I\b",
    component=r"U\b",
    conditions=r"X\b",
)
_PROTECTION = _pattern(
    r"op ?(?:is|pr|sh)|n[ACLRP]*|p[xyz][bc]?|pv|[dms][abc]?|i[abc]|[eoqpv][bc]?|i(?!i)|fr|[hcbkt](?![abd])"
)
_NOT_A_PROTECTION = {"ex", "mines", "dust", "dust_protection", "uncertified", "label", "classes", "temp", "open_class"}
_GAS_GROUP_NEXT = _pattern(r" ?(?:\(\) ?)?II(?!I)")
_BEFORE_A_GROUP = _pattern(r"[a-z ]{1,12}?II")
_CHUNK = re.compile(r"[^\s,;/|()]+")
_SEPARATORS = " ,;:/|+&-.()"


def words_of(text: str, starts_with_protection: bool = False) -> Iterator[Word]:
    """Text in brackets becomes one word of kind `associated`. Text that is not understood has the kind `unknown`."""
    text = " ".join(unicodedata.normalize("NFKC", text.translate(_SIGNS)).split())
    # A lower-case L is often typed for the Roman numeral I.
    text = re.sub(r"\bl{2,3}(?=[ABC]?\b|[123])", lambda match: "I" * len(match[0]), text)
    yield from (Word("component", match[0]) for match in _CERTIFICATE.finditer(text) if match[1] in ("U", "u"))
    text = _IRRELEVANT.sub(" ", _CERTIFICATE.sub(" ", text))
    text = re.sub(r"\( *\)", " ", text)
    if text.count("[") != text.count("]"):
        yield Word("unknown", "[" if text.count("[") > text.count("]") else "]")
    text = _ROUND_BRACKET.sub("()", text)
    while (shorter := re.sub(r"\[[^][]*\]", "()", text)) != text:
        text = shorter
    text = re.sub(r"^.*\]|\[.*", "()", text)
    yield from _scanned(" ".join(text.split()), starts_with_protection)


def _scanned(text: str, expects_protection: bool) -> list[Word]:
    """Words may be run together, but only if every letter belongs to a word: 'Explosion' is not 'Ex p'."""
    words: list[Word] = []
    at = start = kept = 0
    expects_protection |= bool(_BEFORE_A_GROUP.match(text))
    while at < len(text):
        if text[at] in _SEPARATORS and not text.startswith("()", at):
            at += 1
            continue
        if not (at and text[at - 1].isalnum() and text[at].isalnum()):
            start, kept = at, len(words)
        word = _word_at(text, at, expects_protection, bool(words) and words[-1].kind == "protection")
        if word is None:
            chunk = _CHUNK.match(text, at)
            at = chunk.end() if chunk else at + 1
            words[kept:] = [Word("unknown", text[start:at])]
            expects_protection = False
            continue
        words.append(word)
        at += len(word.text)
        if word.kind != "associated":
            expects_protection = word.kind in ("ex", "category", "protection", "dust_protection")
    return words


def _word_at(text: str, at: int, expects_protection: bool, follows_protection: bool) -> Word | None:
    found = _WORDS.match(text, at)
    word = Word(str(found.lastgroup), found[0]) if found else None
    protection = _PROTECTION.match(text, at) if expects_protection else None
    if protection is None or (word and word.kind in _NOT_A_PROTECTION):
        return word
    # 'Db' and 'db', 'Ma' and 'ma', 'I' and 'i' differ only by case and by where they stand.
    if word and follows_protection and not _GAS_GROUP_NEXT.match(text, protection.end()):
        is_level = word.kind in ("dust_epl", "mines_epl") and word.text.istitle()
        if is_level or word.kind == "mines_group":
            return word
    return Word("protection", protection[0])
