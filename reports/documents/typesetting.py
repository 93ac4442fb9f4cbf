"""Runs typst on files that are handed to it, in a folder that holds nothing else."""

import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import typst


def compiled(files: Mapping[str, bytes], main: str, format: Any, system_fonts: bool = False) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            (Path(folder) / name).write_bytes(content)
        made = typst.compile(str(Path(folder) / main), root=folder, format=format, ignore_system_fonts=not system_fonts)
    assert isinstance(made, bytes)
    return made


def png_of(picture: bytes, format: str) -> bytes:
    """A small copy of a picture. Raises RuntimeError if it is damaged."""
    page = f'#set page(width: auto, height: auto, margin: 0pt, fill: none)\n#image("picture.{format}", height: 90pt)'
    return compiled({f"picture.{format}": picture, "page.typ": page.encode()}, "page.typ", "png")
