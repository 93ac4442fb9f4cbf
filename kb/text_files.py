"""Reads a file's bytes and text as editors and spreadsheets save them."""

import codecs
from pathlib import Path

from .limits import MOST_FILE_BYTES
from .problems import Problem, StudyError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            too_large = path.stat().st_size > MOST_FILE_BYTES
            data = b"" if too_large else file.read(MOST_FILE_BYTES + 1)
    except OSError as error:
        fix = "Check the name, and close the file in other programs."
        raise StudyError([Problem(str(path), f"cannot be read: {error.strerror}", fix)]) from None
    if too_large or len(data) > MOST_FILE_BYTES:
        raise StudyError([Problem(str(path), f"is larger than {MOST_FILE_BYTES >> 20} MB", "Split the study.")])
    return data


def read_text(path: Path) -> str:
    data = read_bytes(path)
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise StudyError([Problem(str(path), "is not text in a known encoding", "Save it as UTF-8.")])
