"""Reads a file's bytes and text as editors and spreadsheets save them."""

import codecs
import re
from pathlib import Path

from .limits import MOST_FILE_BYTES
from .problems import refusal

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = "cp1252"
# What other code pages look like when read as the Western one: runs of accents, or symbols inside words.
_GARBLED = re.compile(r"[^\x00-\x7f\xa0]{3}|[A-Za-z][¡-¬¯±³¶¸¹¼-¿ƒ†‡ˆ‰˜][a-z]|[ÂÃ][\x80-\xbf]")


def read_bytes(path: Path, most: int = 0, fix_if_larger: str = "Split the study.") -> bytes:
    most = most or MOST_FILE_BYTES
    try:
        with path.open("rb") as file:
            size = path.stat().st_size
            too_large = size > most
            # A pipe has no size.
            data = b"" if too_large else file.read(size or most + 1)
    except OSError as error:
        fix = "Check the name, and close the file in other programs."
        raise refusal(path, f"cannot be read: {error.strerror}", fix) from None
    if too_large or len(data) > most:
        raise refusal(path, f"is larger than {most >> 20} MB", fix_if_larger)
    return data


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > len(data[:400]) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _is_mostly_utf8(data: bytes) -> bool:
    text = data[: 2**20].decode(errors="replace")
    return len(re.findall("[\xa0-\xff]", text)) > text.count("\ufffd")


def decode(data: bytes, name: str, code_page: str | None = None) -> tuple[str, str]:
    """The text, and a sample of it if it looks as if it was saved in another code page than the one assumed."""
    evident = _evident_encoding(data)
    for encoding in [evident] if evident else ["utf-8", code_page or _WESTERN]:
        try:
            text = data.decode(encoding).lstrip("\ufeff").removesuffix("\x1a")
        except UnicodeError as error:
            may_be_mixed = encoding == "utf-8" and not code_page
            if may_be_mixed and isinstance(error, UnicodeDecodeError) and _is_mostly_utf8(data):
                line = data.count(b"\n", 0, error.start) + 1
                raise refusal(f"{name}:{line}", "mixes UTF-8 with another encoding", "Type this line again.") from None
            continue
        if "\0" in text:
            break
        garbled = _GARBLED.search(text) if encoding == _WESTERN and not code_page else None
        return text, text[max(garbled.start() - 6, 0) : garbled.end() + 6] if garbled else ""
    raise refusal(name, "is not text in a known encoding", "Save it as UTF-8.")
