"""Finds the field that a heading nearly names. To pass such a column over could leave a milder default in its place."""

import re
from collections.abc import Iterator
from dataclasses import replace
from difflib import SequenceMatcher, get_close_matches
from itertools import islice, product

from ...problems import quoted
from ...study.fields import Field
from ...units import common_unit
from .columns import ColumnMatcher, ColumnUse, heading_of, some_cell_fits
from .headings import Lexicon, Target, is_other_condition, is_printed, readings, spellings, words_of
from .layout import Layout, SheetColumn

_WORD = re.compile(r"([^\W\d_]{3,})")
_NUMBER = re.compile(r"[-+−]?[\d.,]+")
_MOST_WORDS = 6
_MOST_TRIES = 30
_LONG_WORD = 7
# Likeness runs from 0 to 1. Two swapped letters in a word of four give the first, and one slip in a long word the last.
_FAINT, _LIKELY, _SURE = 0.75, 0.8, 0.87
_LABELS = ("id", "item", "description", "remarks", "cas")


def near_misses(layout: Layout, lexicon: Lexicon, free: list[SheetColumn], taken: set[Target]) -> Iterator[ColumnUse]:
    """The use that each of the `free` columns would have under its right heading, if the table lacks that field."""
    words = (word for key in lexicon.known for word in key.split())
    listed = (word for name in ("abbreviations", "other_conditions", "process_words") for word in spellings()[name])
    known = sorted({*words, *listed, *lexicon.keys_without_spaces})
    for column in free:
        is_explained = lexicon.mapped_to(column.parts) or is_printed(column.parts)
        if not any(column.cells) or is_explained or heading_of(column, lexicon):
            continue
        for heading, likeness in _corrections(column, lexicon, known):
            trial = replace(column, parts=heading)
            alone = replace(layout, columns=[trial], problems=[])
            uses = ColumnMatcher(alone, lexicon, [trial], set(taken)).match(False)
            if uses and _is_meant(uses[0], lexicon.fields[uses[0].target], likeness):
                yield replace(uses[0], column=column)
                break
            # The best reading names a field that another column gives.
            if not uses and heading_of(trial, lexicon):
                break


def name_meant(use: ColumnUse, lexicon: Lexicon) -> str:
    """What `columns` would map the heading to."""
    suffix = " reason" if use.role == "reason" else " override" * lexicon.fields[use.target].needs_reason
    return lexicon.name_in_maps(use.target) + suffix


def refuse_near_miss(layout: Layout, lexicon: Lexicon, use: ColumnUse) -> None:
    name = name_meant(use, lexicon)
    what = f"{quoted(use.column.label)} is not understood, but is close to '{name}', which no column gives"
    fix = (
        f"If it means that, correct the heading or map it to '{name}'. If it is a column of your own, map it to "
        "'extra', or to 'ignore' to keep it out of documents too. A map is a row of heading and field on a sheet or "
        "file called Columns, or an entry under 'columns' in a YAML study."
    )
    layout.refuse_heading(use.column, what, fix)


def _corrections(column: SheetColumn, lexicon: Lexicon, known: list[str]) -> Iterator[tuple[list[str], float]]:
    """Headings that may have been meant, each with how like it the written one is."""
    pieces = _WORD.split("\0".join(column.parts))
    if len(pieces) > 2 * _MOST_WORDS * len(column.parts) + 1:
        return
    options = [_spellings_of(piece, known) if at % 2 else [(piece, 1.0)] for at, piece in enumerate(pieces)]
    for chosen in islice(product(*options), _MOST_TRIES):
        parts, likeness = "".join(word for word, _ in chosen).split("\0"), min(score for _, score in chosen)
        if likeness < 1:
            yield parts, likeness
        # "Liquid temperature" is spelt rightly, and is still not understood.
        for name, unit in readings(" ".join(parts)) if lexicon.kind == "source" else ():
            rest = set(words_of(name)).difference(spellings()["process_words"])
            if rest in ({"temperature"}, {"pressure"}) and not is_other_condition(unit):
                yield [f"{rest.pop()} ({unit})" if unit else rest.pop()], _SURE


def _spellings_of(word: str, known: list[str]) -> list[tuple[str, float]]:
    """The known words that this may be a slip for, and then the word itself."""
    folded = word.casefold()
    if folded in known or common_unit(word):
        return [(word, 1.0)]
    # A short word with another first letter is another word, as Trade is beside Grade.
    rivals = known if len(folded) > _LONG_WORD else [other for other in known if other[:1] == folded[0]]
    found = []
    for other in get_close_matches(folded, rivals, 3, _FAINT):
        likeness = max(SequenceMatcher(None, other, folded).ratio(), _LIKELY * (sorted(other) == sorted(folded)))
        found.append((other, likeness if len(other) >= _LONG_WORD else min(likeness, _LIKELY)))
    return [*found, (word, 1.0)]


def _is_meant(use: ColumnUse, field: Field, likeness: float) -> bool:
    """The less alike the headings are, the better the unit and the cells must suit the field."""
    if field.name in _LABELS or (use.role != "reason" and field.is_result and field.type == "number"):
        return False
    if use.role == "reason" or field.type == "text":
        return likeness >= (_LIKELY if use.role == "reason" else _SURE)
    if field.unit and use.unit and common_unit(use.unit):
        return some_cell_fits(use.column, field, use.unit)
    lacks_unit = field.type == "number" and likeness > _LIKELY and any(map(_NUMBER.fullmatch, use.column.cells))
    return likeness >= _SURE or lacks_unit or (likeness >= _LIKELY and some_cell_fits(use.column, field, ""))
