"""The SHA-256 digests that seal a record, and its layout as JSON text."""

import hashlib
import json
from collections.abc import Iterator
from typing import Any

KIND = "zonetrace-record"
FORMAT = 1
PARTS = ("header", "schedule", "findings", "inputs", "notices", "conclusions", "rules", "vocabulary")
PLOT_PLAN = "plot_plan"
"""The key of the plot plan's digest. The record does not hold the plan itself."""
_CHECK_DIGITS = 12

Data = dict[str, Any]
"""A record, or a piece of one, as plain JSON."""

_canonical = json.JSONEncoder(sort_keys=True, separators=(",", ":"), allow_nan=False, check_circular=False).encode
_spaced = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode
_tight = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), allow_nan=False, check_circular=False).encode


def sha256(data: Any) -> str:
    """The digest of the content. Indentation, line endings and the order of keys do not matter."""
    return hashlib.sha256(_canonical(data).encode("ascii")).hexdigest()


def check_of(line: Data) -> str:
    """A short digest of one input or rule, which shows which line was edited."""
    return sha256({key: value for key, value in line.items() if key != "check"})[:_CHECK_DIGITS]


def checked(line: Data) -> Data:
    return {**line, "check": check_of(line)}


def whole_digest(record: Data) -> str:
    """Covers the parts through their digests, and everything else directly."""
    return sha256({key: value for key, value in record.items() if key not in (*PARTS, "digest")})


def sealed(versions: Data, parts: Data, plan_digest: str = "") -> Data:
    digests = {part: sha256(parts[part]) for part in PARTS} | ({PLOT_PLAN: plan_digest} if plan_digest else {})
    head = {"kind": KIND, "format": FORMAT, "versions": versions, "digests": digests}
    return {**head, "digest": whole_digest(head), **{name: parts[name] for name in PARTS}}


def record_bytes(record: Data) -> bytes:
    """Writes one line for each subject, rule and finding, so that a search for a tag finds everything about it."""
    # Half a surrogate pair cannot be encoded; this turns it into its own JSON escape.
    return "".join([*_laid_out(record, "", 3), "\n"]).encode("utf-8", "backslashreplace")


def _laid_out(data: Any, indent: str, levels: int) -> Iterator[str]:
    inner = indent + " "
    if isinstance(data, dict) and data and levels:
        for position, (key, value) in enumerate(data.items()):
            yield f"{',' if position else '{'}\n{inner}{_spaced(key)}: "
            yield from _laid_out(value, inner, levels - 1)
        yield f"\n{indent}}}"
    elif isinstance(data, list) and data and isinstance(data[0], dict | list):
        encode = _spaced if isinstance(data[0], dict) else _tight
        yield f"[\n{inner}" + f",\n{inner}".join(map(encode, data)) + f"\n{indent}]"
    else:
        yield _spaced(data)
