"""Finds the studies in a folder."""

from collections.abc import Iterator
from pathlib import Path

from ..engine.language.pack_files import MANIFEST
from ..kb.problems import refusal

_WHOLE = (".yaml", ".yml", ".xlsx", ".xlsm", ".xls", ".ods")
_TABLES = (".csv", ".tsv")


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
        listed = sorted(path for path in folder.iterdir() if not path.name.startswith((".", "~$")))
    except OSError:
        yield folder
        return
    tables = [path for path in listed if path.suffix.lower() in _TABLES]
    if any(path.stem.lower() == "sources" for path in tables):
        tables = [] if any(path.suffix.lower() in (".yaml", ".yml") for path in listed) else [folder]
    yield from (path for path in listed if path.suffix.lower() in _WHOLE and path.is_file())
    yield from tables
    for path in listed:
        if path.is_dir() and not path.is_symlink():
            yield from _within(path)
