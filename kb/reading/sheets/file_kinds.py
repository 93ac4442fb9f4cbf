"""The extensions and first bytes by which registers and workbooks are known."""

from contextlib import suppress
from pathlib import Path

TEXT_TABLES = (".csv", ".tsv", ".tab", ".txt")
WORKBOOKS = (".xlsx", ".xlsm")
OTHER_WORKBOOKS = (".xls", ".xlsb", ".ods", ".numbers")
ZIP_START = b"PK\x03\x04"
COMPOUND_START = b"\xd0\xcf\x11\xe0"
"""Of an .xls file, and of any workbook with a password."""


def is_folder(path: Path) -> bool:
    # A path that cannot even be looked at is reported when it is read.
    with suppress(OSError):
        return path.is_dir()
    return False
