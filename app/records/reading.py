"""Reads a record's file, refuses a damaged one, and tells a record from a study."""

import json
import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from zonetrace.engine.language.defects import PackError
from zonetrace.kb.limits import MOST_RECORD_BYTES
from zonetrace.kb.problems import StudyError, quoted, refusal

from .digests import FORMAT, KIND, PARTS, Data

_WRITE_AGAIN = "Get a sound copy, or write a new one with 'zonetrace classify STUDY --record FILE'."
_SNIFFED_BYTES = 2**20
_NOTICE = dict.fromkeys(("code", "severity", "kind", "subject", "message"), str)
_LINE = {"id": str, "check": str}
_RULE = {**_LINE, "pack": str, "document": str, "text": dict}
# A list stands for any number of its one item, and the key "*" stands for every key.
_SHAPE = {
    "versions": {"zonetrace": str},
    "digests": dict.fromkeys(PARTS, str),
    "digest": str,
    "header": {"*": str},
    "schedule": {"*": [dict]},
    "findings": [{**_NOTICE, "clause": str}],
    "inputs": {"*": [{**_LINE, "given": dict}]},
    "notices": [_NOTICE],
    "conclusions": {"*": {"facts": [{"fact": str, "ways": [list]}], "subjects": [list]}},
    "rules": {
        "about": dict.fromkeys(("id", "title", "document", "status"), str),
        "lineage": [str],
        "facts": [_RULE],
        "rules": [_RULE],
        "calculators": [{**_LINE, "equation": str}],
    },
    "vocabulary": {"subjects": {"*": dict}, "groups": dict, "scales": dict, "facts": [{**_LINE, "text": dict}]},
}


def is_record(path: Path) -> bool:
    """Judges by the content and not the name, as a study may be JSON too."""
    try:
        # Reading from a pipe would consume the bytes that the study reader needs.
        if not path.is_file():
            return False
        with path.open("rb") as file:
            start = file.read(_SNIFFED_BYTES)
    except OSError:
        return False
    text = start.decode(json.detect_encoding(start), "ignore").lstrip()
    # A tool that sorts keys puts the conclusions first.
    return text.startswith("{") and (f'"{KIND}"' in text or text[1:].lstrip().startswith('"conclusions"'))


def read_record(path: Path) -> Data:
    def refused(what: str, fix: str = _WRITE_AGAIN, line: int = 0) -> StudyError:
        return refusal(f"{path}:{line}" if line else str(path), what, fix)

    not_one = refused("is not a record", "Write one with 'zonetrace classify STUDY --record FILE'.")
    try:
        if path.stat().st_size > MOST_RECORD_BYTES:
            raise refused(f"is larger than {MOST_RECORD_BYTES >> 20} MB, which no record is")
        with path.open("rb") as file:
            content = file.read(MOST_RECORD_BYTES if not path.is_file() else -1)
    except OSError as error:
        raise refused(f"cannot be read: {error.strerror}", "Check the name.") from None
    try:
        record = json.loads(content, object_pairs_hook=_mapping, parse_constant=_finite, parse_float=_finite)
    except (ValueError, RecursionError) as error:
        if not is_record(path):
            raise not_one from None
        why = "it is nested too deep" if isinstance(error, RecursionError) else getattr(error, "msg", error)
        raise refused(f"is damaged: {why}", line=getattr(error, "lineno", 0)) from None
    if not isinstance(record, dict) or record.get("kind") != KIND:
        raise not_one
    if record.get("format") != FORMAT:
        what = f"this release reads records of format {FORMAT}, not {quoted(record.get('format'))}"
        raise refused(what, "Upgrade zonetrace.")
    if (place := next(_misshapen(record, _SHAPE), None)) is not None:
        raise refused(f"is damaged: {quoted(place.lstrip('.'))} is missing or has the wrong form")
    return record


def _mapping(pairs: list[tuple[str, Any]]) -> Data:
    """Refuses a repeated key, as a person might read one value while the check reads the other."""
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        seen: set[str] = set()
        for key, _ in pairs:
            if key in seen:
                raise ValueError(f"the key {quoted(key)} stands twice in one place")
            seen.add(key)
    return mapping


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(f"{quoted(text)} is not a number")
    return number


def _misshapen(data: Any, shape: Any) -> Iterator[str]:
    """The path to each place where the data lacks the shape."""
    wanted: Any = shape if isinstance(shape, type) else type(shape)
    if not isinstance(data, wanted):
        yield ""
    elif isinstance(shape, list):
        for position, item in enumerate(data):
            for place in _misshapen(item, shape[0]):
                yield f"[{position}]{place}"
    elif isinstance(shape, dict):
        for key in data if "*" in shape else shape:
            for place in _misshapen(data.get(key), shape.get(key, shape.get("*"))):
                yield f".{key}{place}"


@contextmanager
def damage_as_refusal(path: Path) -> Iterator[None]:
    """A record brings its own vocabulary, so damage deep inside it can surface anywhere."""
    try:
        yield
    except (StudyError, PackError):
        raise
    except (LookupError, TypeError, ValueError, AttributeError, OverflowError, RecursionError) as error:
        what = f"is damaged: its parts do not fit together ({quoted(error)})"
        raise refusal(path, what, _WRITE_AGAIN) from error
