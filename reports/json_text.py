"""Writes JSON in ASCII, which every console and code page passes on unharmed."""

import json
import re
from collections.abc import Iterator, Mapping
from functools import reduce
from operator import iadd, ior
from typing import Any

import orjson

_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")
_ROWS_IN_A_BATCH = 250

InBatches = Mapping[str, Any]
"""Data in which a long list or mapping is an iterator over its consecutive parts, as `batches` cuts them."""


def json_text(data: Any, indented: bool = False) -> str:
    """Raises ValueError for a number that is not finite, which JSON cannot hold."""
    try:
        text = orjson.dumps(data, option=orjson.OPT_INDENT_2 if indented else 0).decode()
    except TypeError:
        # orjson is ten times as quick, but refuses such things as a file name that is not Unicode.
        return json.dumps(data, indent=2 if indented else None, allow_nan=False)
    if "null" in text:
        # orjson writes NaN and infinity as null, which a program would take for "there is none".
        json.dumps(data, allow_nan=False, default=str)
    return text if text.isascii() else _BEYOND_ASCII.sub(lambda found: json.dumps(found[0])[1:-1], text)


def batches(size: int) -> Iterator[slice]:
    """Slices that cover `size` rows. With no rows there is one empty slice."""
    return (slice(start, start + _ROWS_IN_A_BATCH) for start in range(0, size or 1, _ROWS_IN_A_BATCH))


def joined(data: InBatches) -> dict[str, Any]:
    return {key: _joined(value) if isinstance(value, Iterator) else value for key, value in data.items()}


def _joined(parts: Iterator[Any]) -> Any:
    first = next(parts)
    return reduce(ior if isinstance(first, dict) else iadd, parts, first)


def json_pieces(data: InBatches) -> Iterator[str]:
    """The text of `joined(data)`, piece by piece, so that only one batch is in memory at a time."""
    yield "{"
    for number, (key, value) in enumerate(data.items()):
        yield f"{',' if number else ''}{json_text(key)}:"
        if not isinstance(value, Iterator):
            yield json_text(value)
            continue
        text = json_text(next(value))
        yield text[:-1]
        for part in value:
            yield from (",", json_text(part)[1:-1])
        yield text[-1]
    yield "}"
