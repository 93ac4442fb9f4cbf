"""Writes a file whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .kb.problems import refusal


def refuse_input(path: Path, inputs: Iterable[Path]) -> None:
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise refusal(path, "is an input, and is never overwritten", "Choose another name.")


@contextmanager
def replacing(path: Path, inputs: Iterable[Path]) -> Iterator[Path]:
    """Gives a scratch file to write, which becomes `path` only if the block ends well."""
    scratch = path.parent / f".{secrets.token_hex(6)}.tmp{path.suffix}"
    created = False
    try:
        refuse_input(path, inputs)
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
