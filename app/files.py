"""Writes files atomically. An input is never replaced, and another study is replaced only when forced."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from zonetrace.kb.problems import refusal

_FORCED = ContextVar("forced", default=False)


@contextmanager
def forced(force: bool = True) -> Iterator[None]:
    """Within this block, an output may replace a study that is not one of its own inputs."""
    token = _FORCED.set(force or is_forced())
    try:
        yield
    finally:
        _FORCED.reset(token)


def is_forced() -> bool:
    return _FORCED.get()


def _refuse_study(path: Path) -> None:
    if path.suffix.lower() in (".xlsx", ".csv") and not is_forced() and path.is_file():
        from zonetrace.kb.reading.kept_tables import holds_kept_tables

        if holds_kept_tables(path):
            what = "holds a study or another table that is no report of zonetrace, so it is not replaced"
            raise refusal(path, what, "Choose another name. To lose what it holds, give --force.")


def refuse_input(path: Path, inputs: Iterable[Path]) -> None:
    if path.exists() and any(file.exists() and path.samefile(file) for file in inputs):
        raise refusal(path, "is an input, and is never overwritten", "Choose another name.")


@contextmanager
def replacing(path: Path, inputs: Iterable[Path]) -> Iterator[Path]:
    """Yields a scratch file, which replaces `path` only if the block raises no error."""
    scratch = path.parent / f".{os.urandom(6).hex()}.tmp{path.suffix}"
    created = False
    try:
        refuse_input(path, inputs)
        _refuse_study(path)
        scratch.touch(exist_ok=False)
        created = True
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        scratch.replace(path)
    except OSError as error:
        fix = "Check that its folder exists, and close the file in other programs."
        raise refusal(path, f"cannot be written: {error.strerror}", fix) from None
    finally:
        if created:
            scratch.unlink(missing_ok=True)


def write_file(path: Path, content: bytes, inputs: Iterable[Path]) -> None:
    with replacing(path, inputs) as scratch:
        scratch.write_bytes(content)
