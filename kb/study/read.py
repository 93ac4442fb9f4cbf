"""Chooses the reader for a study file."""

from contextlib import suppress
from pathlib import Path

from .from_yaml import read_yaml_study
from .model import Draft

TEXT_TABLES = (".csv", ".tsv", ".tab", ".txt")
WORKBOOKS = (".xlsx", ".xlsm")
OTHER_WORKBOOKS = (".xls", ".xlsb", ".ods", ".numbers")


def is_folder(path: Path) -> bool:
    # A path that cannot even be looked at is reported when it is read.
    with suppress(OSError):
        return path.is_dir()
    return False


def read_draft(path: Path) -> Draft:
    if path.suffix.lower() in (*TEXT_TABLES, *WORKBOOKS, *OTHER_WORKBOOKS) or is_folder(path):
        from ..tables.study_tables import read_table_study

        return read_table_study(path)
    return read_yaml_study(path)
