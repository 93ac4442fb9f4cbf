"""Writes JSON in ASCII, which every console and code page passes on unharmed."""

import json
import re
from typing import Any

import orjson

_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")


def json_text(data: Any, indented: bool = False) -> str:
    try:
        text = orjson.dumps(data, option=orjson.OPT_INDENT_2 if indented else 0).decode()
    except TypeError:
        # orjson is ten times as quick, but refuses such things as a file name that is not Unicode.
        return json.dumps(data, indent=2 if indented else None, allow_nan=False)
    return text if text.isascii() else _BEYOND_ASCII.sub(lambda found: json.dumps(found[0])[1:-1], text)
