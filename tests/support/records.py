"""Edits a record as someone might who knows its format."""

import hashlib
import json


def sha256(data):
    return hashlib.sha256(json.dumps(data, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def resealed(record):
    """Recomputes every digest as docs/records.md describes them."""
    listed = [*record["inputs"].values(), record["vocabulary"]["facts"]]
    for line in (line for lines in (*listed, record["rules"]["rules"]) for line in lines):
        line["check"] = sha256({key: value for key, value in line.items() if key != "check"})[:12]
    record["digests"] = {part: sha256(record[part]) for part in record["digests"]}
    record["digest"] = sha256({key: record[key] for key in ("kind", "format", "versions", "digests")})
    return record


def line_of(lines, id):
    return next(line for line in lines if line["id"] == id)


def conclusion(record, subject, fact, kind="source"):
    """The lists of a subject's values and ways, and the place of one fact in both."""
    table = record["conclusions"][kind]
    _, values, ways = next(line for line in table["subjects"] if line[0] == subject)
    return values, ways, [line["fact"] for line in table["facts"]].index(fact)
