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
        # PDF tags would make a report several times larger. Screen readers can use the HTML report.
        made = typst.compile(
            str(Path(folder) / main), root=folder, format=format, ignore_system_fonts=not system_fonts, pdf_tags=False
        )
    assert isinstance(made, bytes)
    return made


def png_of(picture: bytes, format: str) -> bytes:
    """A small copy of a picture. Raises RuntimeError if it is damaged."""
    page = f'#set page(width: auto, height: auto, margin: 0pt, fill: none)\n#image("picture.{format}", height: 90pt)'
    return compiled({f"picture.{format}": picture, "page.typ": page.encode()}, "page.typ", "png")


def can_print(characters: str) -> bool:
    """Whether this computer's fonts have every character. PDF/A forbids a missing glyph, so typst then refuses."""
    page = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.characters"
    try:
        typst.compile(page, format="pdf", sys_inputs={"characters": characters}, pdf_standards="a-2b")
    except RuntimeError:
        return False
    return True
