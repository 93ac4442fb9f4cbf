"""Translates the usual headings and words of registers that are not in English."""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import filterfalse
from pathlib import Path
from typing import Any

from ...yaml_files import read_yaml


@cache
def _translations() -> dict[str, Any]:
    return dict(read_yaml(Path(__file__).with_name("languages.yaml")))


@lru_cache(maxsize=8192)
def _key(text: str) -> str:
    bare = "".join(filterfalse(unicodedata.combining, unicodedata.normalize("NFKD", text[:150].casefold())))
    return " ".join(sorted(word for word in re.findall(r"[^\W_]+", bare) if word not in _translations()["small_words"]))


@cache
def _english(part: str) -> dict[str, str]:
    return {_key(other): english for english, others in _translations()[part].items() for other in others}


def english_heading(text: str) -> str | None:
    return _english("headings").get(_key(text))


def english_word(text: str) -> str | None:
    # "Non" means no, but "non?" is uncertain and must not be translated.
    return None if "?" in text else _english("words").get(_key(text))


def english_substance(name: str) -> str:
    return str(_translations()["substances"].get(name.capitalize(), name))
