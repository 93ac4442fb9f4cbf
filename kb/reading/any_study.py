"""Chooses the reader for a study file."""

from pathlib import Path

from ..study.draft import Draft
from .sheets.file_kinds import OTHER_WORKBOOKS, TEXT_TABLES, WORKBOOKS, is_folder
from .yaml_study import read_yaml_study


def read_draft(path: Path) -> Draft:
    if path.suffix.lower() in (*TEXT_TABLES, *WORKBOOKS, *OTHER_WORKBOOKS) or is_folder(path):
        from .registers.register_study import read_register_study

        return read_register_study(path)
    return read_yaml_study(path)
