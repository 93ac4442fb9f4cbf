"""Finds the studies in a folder."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from zonetrace.engine.language.pack_folders import MANIFEST
from zonetrace.kb.problems import StudyError, refusal
from zonetrace.kb.reading.registers.books import Books
from zonetrace.kb.reading.sheets.file_kinds import WORKBOOKS
from zonetrace.kb.reading.sheets.own_reports import is_csv_report, is_front_of_report
from zonetrace.kb.study.draft import Draft, Entry

_YAML = (".yaml", ".yml")
_WHOLE = (*_YAML, *WORKBOOKS, ".xls", ".ods")
_TABLES = (".csv", ".tsv")
_AS_A_YAML_VALUE = rb"(?m)^(?:[^#\n]*[:\[,]|[ \t]*-[ \t])\s*['\"]?%b(?![\w.-])"


def find_studies(paths: list[Path]) -> list[Path]:
    found = [study for path in paths for study in (_within(path) if path.is_dir() else [path])]
    if not found:
        fix = "Name a study, or a folder that holds YAML, xlsx or CSV studies."
        raise refusal(", ".join(map(str, paths)), "holds no study", fix)
    return list({study.resolve(): study for study in found}.values())


def _within(folder: Path) -> Iterator[Path]:
    if (folder / MANIFEST).exists():
        return
    try:
        # Office keeps a lock file, ~$name, beside a workbook that is open.
        visible = (path for path in folder.iterdir() if not path.name.startswith((".", "~$")))
        listed = sorted(visible, key=lambda path: path.name)
    except OSError:
        yield folder
        return
    studies = b"".join(_start_of(path) for path in listed if path.suffix.lower() in _YAML)
    listed = [path for path in listed if path.suffix.lower() in _YAML or not _is_part_or_report(path, studies)]
    tables = [path for path in listed if path.suffix.lower() in _TABLES]
    if any(path.stem.lower() == "sources" for path in tables):
        tables = [] if any(path.suffix.lower() in _YAML for path in listed) else [folder]
    yield from (path for path in listed if path.suffix.lower() in _WHOLE and path.is_file())
    yield from tables
    for path in listed:
        if path.is_dir() and not path.is_symlink():
            yield from _within(path)


def _start_of(path: Path) -> bytes:
    with suppress(OSError), path.open("rb") as file:
        return file.read(2**16)
    return b""


def _is_part_or_report(path: Path, studies: bytes) -> bool:
    """Whether a table is named by a YAML study in its folder, or is a zonetrace report."""
    if path.suffix.lower() not in (*_TABLES, *WORKBOOKS) or not path.is_file():
        return False
    is_named = re.search(_AS_A_YAML_VALUE % re.escape(os.fsencode(path.name)), studies)
    return bool(is_named) or _is_own_report(path)


def _is_own_report(path: Path) -> bool:
    """Whether zonetrace wrote the file as a report, and nobody has added a study to it since."""
    if path.suffix.lower() in WORKBOOKS:
        with suppress(StudyError):
            sheets = Books(Draft(Entry("", {}, str(path), 0), {})).open(path)
            return is_front_of_report(next(iter(sheets.values()))()) and "study" not in map(str.casefold, sheets)
    return is_csv_report(path)
