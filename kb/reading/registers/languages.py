"""Translates the usual headings and words of registers that are not in English."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from ...yaml_files import read_yaml


@cache
def _listed() -> dict[str, Any]:
    return dict(read_yaml(Path(__file__).with_name("languages.yaml")))


@lru_cache(maxsize=8192)
def _key(text: str) -> str:
    bare = "".join(it for it in unicodedata.normalize("NFKD", text[:150].casefold()) if not unicodedata.combining(it))
    return " ".join(sorted(word for word in re.findall(r"[^\W_]+", bare) if word not in _listed()["small_words"]))


@cache
def _english(part: str) -> dict[str, str]:
    return {_key(other): english for english, others in _listed()[part].items() for other in others}


def english_heading(text: str) -> str | None:
    return _english("headings").get(_key(text))


def english_word(text: str) -> str | None:
    # "Non" is no, and "non?" is a doubt.
    return None if "?" in text else _english("words").get(_key(text))


def english_substance(name: str) -> str:
    return str(_listed()["substances"].get(name.capitalize(), name))
