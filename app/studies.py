"""Loads a study."""

from collections.abc import Iterable
from contextlib import suppress
from os import PathLike
from pathlib import Path
from typing import Any

from .audit.record_files import is_record
from .engine.defects import PackError
from .engine.pack_files import find_pack
from .kb.problems import refusal
from .kb.study.build import build_study
from .kb.study.model import Draft, Study
from .kb.study.read import read_draft
from .kb.substances.filling import with_library_values
from .kb.substances.naming import with_named_substances
from .packs import PackName, domain, pack_facts


def load_study(path: str | PathLike[str], packs: Iterable[PackName] = ()) -> Study:
    """Reads and checks a study, or raises `StudyError` with everything that is wrong in it.

    `packs` names overlays whose own fields the study uses, if the study does not pin them itself.
    """
    if is_record(Path(path)):
        raise refusal(path, "is a record, and a study is needed here", "Name the study behind it.")
    return study_from_draft(read_draft(Path(path)), packs)


def study_from_draft(draft: Draft, packs: Iterable[PackName] = ()) -> Study:
    def declared() -> Iterable[Any]:
        folders = [find_pack(domain(), str(name)) for name in packs]
        # A pinned pack that is missing is reported when it is run, since another may be chosen instead.
        with suppress(PackError):
            folders.append(find_pack(domain(), str(draft.header.fields.get("standard")), home_of(draft.files)))
        return pack_facts(folders)

    return with_library_values(build_study(with_named_substances(draft), declared))


def home_of(files: list[Path]) -> Path:
    """The folder from which the paths inside a study count."""
    return Path() if not files else files[0] if files[0].is_dir() else files[0].parent
