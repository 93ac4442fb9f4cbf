"""Reads a file's bytes and text as editors and spreadsheets save them."""

from math import inf
from pathlib import Path
from typing import NamedTuple

from charset_normalizer import from_bytes

from .limits import MOST_FILE_BYTES
from .problems import refusal

_UTF_16 = ["utf_16", "utf_16_le", "utf_16_be"]
_WESTERN = "cp1252"


class DecodedText(NamedTuple):
    text: str
    code_page: str
    """Empty if the file is in Unicode."""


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


def decode(data: bytes, name: str, code_page: str | None = None) -> DecodedText:
    """Reads UTF-8, UTF-16 or one code page. With more candidates, charset_normalizer misreads small files."""
    code_page = code_page or _WESTERN
    # Almost any bytes decode as UTF-16, but real UTF-16 text always has zero bytes.
    candidates = _UTF_16 if b"\0" in data else ["utf_8", code_page]
    # Tags and units look like noise beside prose, so no amount of noise may rule an encoding out.
    matches = from_bytes(data, cp_isolation=candidates, threshold=inf, preemptive_behaviour=False)
    # Text in a code page is hardly ever valid UTF-8, but UTF-8 can score well in a code page.
    for match in sorted(matches, key=lambda match: match.encoding != "utf_8"):
        if "\0" not in (text := str(match)):
            is_unicode = match.encoding.startswith("utf")
            return DecodedText(text.lstrip("\ufeff").removesuffix("\x1a"), "" if is_unicode else code_page)
    raise refusal(name, f"is not text in UTF-8, UTF-16 or {code_page}", "Save it as UTF-8.")
