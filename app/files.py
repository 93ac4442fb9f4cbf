"""Writes files whole or not at all, and decides what may be replaced.

A file is replaced with other bytes only when forced, and then keeps its mode. An input or a read-only file never is.
"""

import os
import shutil
import stat
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from zonetrace.kb.problems import StudyError, refusal

Force = bool | Callable[[Path], bool]
"""Whether a file may be replaced with other bytes, or a function that finds out, such as by asking."""

PRIVATE, _USUAL = 0o600, 0o666
_BLOCK = 2**20
_ANOTHER_NAME = "Choose another name."


def is_read_only(path: Path) -> bool:
    """Goes by the mode as well, because the system lets an administrator write to anything."""
    with suppress(OSError):
        return not (path.stat().st_mode & stat.S_IWUSR and os.access(path, os.W_OK))
    return False


def check_writable(path: Path, inputs: Iterable[Path] = (), force: Force = False, mark: str = "") -> None:
    """Refuses now what would be refused after the work, as far as that can be known without the new bytes.

    `mark` is a text that the new file will hold, so a file without it is sure to be replaced with other bytes.
    """
    with _errors_as_refusals(path):
        if _is_taken(path, inputs) and mark and not _holds(path, mark.encode()):
            _refuse_unless_forced(path, force)


def check_content(path: Path, content: bytes, inputs: Iterable[Path], force: Force) -> None:
    """Refuses what `write_file` would. A command that writes several files checks them all first."""
    with _errors_as_refusals(path):
        if _is_taken(path, inputs) and (path.stat().st_size != len(content) or path.read_bytes() != content):
            _refuse_unless_forced(path, force)


def write_file(path: Path, content: bytes, inputs: Iterable[Path], force: Force = False, mode: int = _USUAL) -> None:
    with replacing(path, inputs, force, mode) as scratch:
        scratch.write_bytes(content)


@contextmanager
def replacing(path: Path, inputs: Iterable[Path], force: Force = False, mode: int = _USUAL) -> Iterator[Path]:
    """Yields a scratch file, which takes the place of `path` if the block raises no error. `mode` is for a new file."""
    inputs = list(inputs)
    with _errors_as_refusals(path):
        mode = PRIVATE if _is_taken(path, inputs) else mode
        # A link stays a link: the file that it leads to is written.
        target = path.resolve()
        scratch = target.parent / f".{os.urandom(6).hex()}.tmp{path.suffix}"
        scratch.touch(mode, exist_ok=False)
        try:
            yield scratch
            with scratch.open("rb+") as file:
                os.fsync(file.fileno())
            # The file is judged as it is now, because it may have appeared or changed during the work.
            if not _created(target, scratch) and _is_taken(path, inputs) and not _is_same(target, scratch):
                _refuse_unless_forced(path, force)
                _copy_rights(target, scratch)
                scratch.replace(target)
        finally:
            scratch.unlink(missing_ok=True)


def mode_of_copy(originals: Iterable[Path]) -> int:
    """The mode for a new file that repeats what these hold: none may read it who may not read them all."""
    mode = _USUAL
    for original in originals:
        with suppress(OSError):
            mode &= original.stat().st_mode
    return mode | PRIVATE


@contextmanager
def _errors_as_refusals(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        fix = "Check that its folder exists, and close the file in other programs."
        raise refusal(path, f"cannot be written: {error.strerror}", fix) from None


def _is_taken(path: Path, inputs: Iterable[Path]) -> bool:
    """Whether a file has this name. Refuses an input, and whatever is not a plain file."""
    if not path.parent.is_dir():
        raise refusal(path, "cannot be written: its folder does not exist", "Create the folder first.")
    try:
        path.lstat()
    except FileNotFoundError:
        return False
    if not path.is_file():
        what = "a folder" if path.is_dir() else "not a plain file" if path.exists() else "a link that leads nowhere"
        raise refusal(path, f"is {what}", _ANOTHER_NAME)
    if any(file.exists() and path.samefile(file) for file in inputs):
        raise refusal(path, "is an input, and is never overwritten", _ANOTHER_NAME)
    return True


def read_only_refusal(path: Path | str) -> StudyError:
    return refusal(path, "is read-only, and is never overwritten", _ANOTHER_NAME)


def _refuse_unless_forced(path: Path, force: Force) -> None:
    if is_read_only(path):
        raise read_only_refusal(path)
    if not (force(path) if callable(force) else force):
        fix = f"{_ANOTHER_NAME} To lose what it holds, give --force, or force=True in Python."
        raise refusal(path, "exists and holds something else, so it is not replaced", fix)


def _holds(path: Path, mark: bytes) -> bool:
    """In a workbook, which is compressed, the mark is among the properties."""
    from zipfile import ZipFile

    # A foreign archive can fail in many ways, and each shows that it is not ours.
    with suppress(Exception):
        if path.suffix.lower() == ".xlsx":
            with ZipFile(path) as archive, archive.open("docProps/core.xml") as properties:
                return mark in properties.read(_BLOCK)
        with path.open("rb") as file:
            tail = b""
            while block := file.read(_BLOCK):
                if mark in tail + block:
                    return True
                tail = block[-len(mark) :]
    return False


def _is_same(old: Path, new: Path) -> bool:
    with suppress(PermissionError), old.open("rb") as one, new.open("rb") as other:
        while (block := one.read(_BLOCK)) == other.read(_BLOCK):
            if not block:
                return True
    return False


def _created(target: Path, scratch: Path) -> bool:
    """Gives the scratch file its name only if that is free, in one step."""
    try:
        target.hardlink_to(scratch)
    except FileExistsError:
        return False
    except OSError:
        # Some drives have no hard links. There an empty file claims the name first.
        try:
            target.touch(PRIVATE, exist_ok=False)
        except FileExistsError:
            return False
        scratch.replace(target)
    return True


def _copy_rights(old: Path, new: Path) -> None:
    status = old.stat()
    if hasattr(os, "chown"):
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(new, owner, group)
    # Some drives have no modes.
    with suppress(OSError):
        if new.stat().st_gid == status.st_gid:
            # This brings an access list too, and the old file's time, which is then put right.
            shutil.copystat(old, new)
            os.utime(new)
        else:
            # What the old group was allowed must not pass to another.
            new.chmod(stat.S_IMODE(status.st_mode) & ~stat.S_IRWXG)
