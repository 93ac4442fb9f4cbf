"""The extensions and first bytes by which registers and workbooks are known."""

import os

TEXT_TABLES = (".csv", ".tsv", ".tab", ".txt")
WORKBOOKS = (".xlsx", ".xlsm")
OTHER_WORKBOOKS = (".xls", ".xlsb", ".ods", ".numbers")
ZIP_START = b"PK\x03\x04"
COMPOUND_START = b"\xd0\xcf\x11\xe0"
"""The first bytes of an .xls file, and of any workbook with a password."""

is_folder = os.path.isdir
"""Unlike Path.is_dir, this never raises. A path that cannot be examined is reported when it is read."""
