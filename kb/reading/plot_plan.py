"""Finds the file of a study's plot plan, and makes the checks that do not need the whole file to be read."""

import os
import re
import stat
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ..problems import quoted, refusal
from ..study.model import Study
from ..study.plot_plan import PLOT_PLAN_FIELDS, Placing, read_placing

MOST_PLAN_BYTES = 64 * 2**20
PLAN_KINDS = {".dxf": "dxf", ".pdf": "pdf", ".png": "picture", ".jpg": "picture", ".jpeg": "picture"}
_SIGNATURES = {
    "dxf": (rb"\A(AutoCAD Binary DXF|(\xef\xbb\xbf)?\s*(0\s+SECTION|999\s))", "a DXF drawing"),
    "pdf": (rb"%PDF-", "a PDF"),
    "picture": (rb"\A(\x89PNG\r\n|\xff\xd8\xff)", "a PNG or JPEG picture"),
}
# Merely asking Windows about such a path sends the user's credentials to the host that it names.
_NETWORK = re.compile(r"[\\/]{2}|[\\/]\?\?|\w{2,}:[\\/]")


class PlotPlan(NamedTuple):
    path: Path
    kind: str
    """dxf, pdf or picture."""
    placing: Placing


def check_plot_plan(study: Study) -> None:
    """Refuses a bad plan and adds a good one to `study.files`. Use it for a study loaded from its own files."""
    if not (name := study.header.get("plot_plan")):
        if any(study.header.get(field) for field in PLOT_PLAN_FIELDS):
            raise refusal(_where(study), "is placed, but no file is named", "Name its file.", "plot_plan")
        return
    if _NETWORK.match(name):
        what = f"{quoted(name)} is a network address, which is never opened"
        raise refusal(_where(study), what, "Copy the plan beside the study, and give its name.", "plot_plan")
    _add_to_files(study, _checked(study, _study_folder(study) / _portable(name)).path)


def protect_plot_plan(study: Study) -> None:
    """Adds the plan, if it is found, to `study.files`. Use it for a record, which also opens without its plan."""
    if path := _find_plan(study):
        _add_to_files(study, path)


def plot_plan_of(study: Study) -> PlotPlan | None:
    """None if the study names no plan, or if it comes from a record whose plan is missing or has changed."""
    if (path := _find_plan(study)) and (not study.plan_digest or study.plan_digest == plan_digest(study)):
        return _checked(study, path)
    return None


def plan_digest(study: Study) -> str:
    """The SHA-256 of the study's plan, if its file can be read. Line endings do not count in a DXF."""
    import hashlib

    if (path := _find_plan(study)) is None:
        return ""
    try:
        with path.open("rb") as file:
            content = file.read(MOST_PLAN_BYTES + 1)
    except OSError:
        return ""
    return hashlib.sha256(content.replace(b"\r\n", b"\n") if path.suffix.lower() == ".dxf" else content).hexdigest()


def _add_to_files(study: Study, path: Path) -> None:
    # The first file must be the study's own, because paths are relative to its folder.
    if path not in study.files:
        study.files = [*(study.files or [Path()]), path]


def _where(study: Study) -> str:
    return str(study.files[0]) if study.files else ""


def _study_folder(study: Study) -> Path:
    first = study.files[0] if study.files else Path()
    return first if first.is_dir() else first.parent


def _portable(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/"))


def _find_plan(study: Study) -> Path | None:
    """A record may come from anybody, so its plan is looked for only in and under its own folder."""
    if not (name := study.header.get("plot_plan")):
        return None
    folder, named = _study_folder(study), _portable(name)
    if folder / named in study.files:
        return folder / named
    inside = (path for path in (named, PurePosixPath(named.name)) if not re.search(r"^/|:|(^|/)\.\.(/|$)", str(path)))
    # Unlike Path.is_file, this raises nothing for a name that no file can have.
    return next((folder / path for path in inside if os.path.isfile(folder / path)), None)  # noqa: PTH113


def _checked(study: Study, path: Path) -> PlotPlan:
    def refused(what: str, fix: str) -> Exception:
        return refusal(_where(study), f"{quoted(study.header['plot_plan'])} {what}", fix, "plot_plan")

    if (kind := PLAN_KINDS.get(path.suffix.lower())) is None:
        fix = "Save it from CAD as DXF." if path.suffix.lower() in (".dwg", ".dgn") else "Save it as one of these."
        raise refused("is not a .dxf, .pdf, .png or .jpg file", fix)
    placing = read_placing(study.header, kind, _where(study))
    try:
        status, start = path.stat(), b""
        # Opening a pipe would wait for ever.
        if stat.S_ISREG(status.st_mode):
            with path.open("rb") as file:
                start = file.read(1024)
    except (OSError, ValueError) as error:
        fix = "Check the name, which counts from the study's folder, and close the file in other programs."
        raise refused(f"cannot be read: {getattr(error, 'strerror', 'no file has such a name')}", fix) from None
    if not stat.S_ISREG(status.st_mode):
        raise refused("is not a file", "Name the plan's own file.")
    if status.st_size > MOST_PLAN_BYTES:
        raise refused(f"is larger than {MOST_PLAN_BYTES >> 20} MB", "Save a copy with only the part that is needed.")
    if not re.search(_SIGNATURES[kind][0], start):
        raise refused(f"is damaged, or is not {_SIGNATURES[kind][1]}", "Export it again from the program that made it.")
    return PlotPlan(path, kind, placing)
