"""Streams the XML parts of a workbook, within the limits."""

import io
import zipfile
import zlib
from pathlib import Path
from xml.parsers import expat

from ...limits import MOST_UNPACKED_BYTES, MOST_UNPACKED_GROWTH, UNPACKED_ALLOWANCE
from ...problems import StudyError, refusal
from ...progress import task

Attributes = dict[str, str]

_CHUNK = 2**20
_MOST_DEPTH = 64
_MOST_LISTED = 200_000
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, LookupError, ValueError, RuntimeError, OSError)


class LocalNames(dict[str, str]):
    """Maps an XML name to its local name. Some writers add a namespace prefix."""

    def __missing__(self, name: str) -> str:
        if len(self) > 10_000:
            raise ValueError("too many kinds of element")
        self[name] = local = name.rpartition(":")[2]
        return local


class Handler:
    """Receives the XML events of one part. It tracks `depth`, so that endless nesting can be refused."""

    def __init__(self) -> None:
        self.depth, self.local = 0, LocalNames()

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1

    def end(self, name: str) -> None:
        self.depth -= 1

    def characters(self, text: str) -> None:
        pass


class _ElementCollector(Handler):
    def __init__(self, wanted: tuple[str, ...]) -> None:
        super().__init__()
        self.wanted = wanted
        self.found: list[tuple[str, Attributes]] = []

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        if self.local[name] in self.wanted:
            self.found.append((self.local[name], {self.local[key]: value for key, value in attributes.items()}))
            if len(self.found) > _MOST_LISTED:
                raise ValueError("too many elements")


def _refuse_doctype(*_: object) -> None:
    raise ValueError("a workbook declares no entities")


class Parts:
    def __init__(self, data: bytes, path: Path) -> None:
        self.path = path
        try:
            self.archive = zipfile.ZipFile(io.BytesIO(data))
        except _DAMAGE:
            raise self.damaged() from None
        members = self.archive.infolist()
        self.members = {member.filename.replace("\\", "/").lstrip("/").lower(): member for member in members}
        # zipfile stops at the size that a member declares, so a false size cannot get round the limit.
        self.allowance = min(MOST_UNPACKED_BYTES, UNPACKED_ALLOWANCE + MOST_UNPACKED_GROWTH * len(data))
        self._check_size(sum(member.file_size for member in members))

    def _check_size(self, size: int) -> None:
        if size > self.allowance:
            what = f"unpacks to more than {self.allowance >> 20} MB, the limit for a workbook of its size"
            raise refusal(self.path, what, "Copy the tables to a new workbook, or save as CSV.")

    def damaged(self) -> StudyError:
        fix = "Open it in a spreadsheet program and save it again as .xlsx, without a password."
        return refusal(self.path, "is damaged, or is not an .xlsx workbook", fix)

    def elements(self, part: str, *names: str) -> list[tuple[str, Attributes]]:
        """The named elements of a small part, in order; none if the part is absent."""
        collector = _ElementCollector(names)
        if part.lower() in self.members:
            self.stream(part, collector)
        return collector.found

    def stream(self, part: str, handler: Handler) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = handler.start, handler.end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = handler.characters, _refuse_doctype
        try:
            member, fed = self.members[part.lower()], 0
            # Many sheets may name the same part, so every reading counts against the allowance.
            self._check_size(member.file_size)
            self.allowance -= member.file_size
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise self.damaged()
            with self.archive.open(member) as file, task(f"Reading {self.path.name}", member.file_size) as advance:
                while chunk := file.read(_CHUNK):
                    advance(fed)
                    parser.Parse(chunk, False)
                    fed += len(chunk)
                    if handler.depth > _MOST_DEPTH or fed - parser.CurrentByteIndex > 8 * _CHUNK:
                        raise self.damaged()
                parser.Parse(b"", True)
        except StudyError:
            raise
        except _DAMAGE:
            raise self.damaged() from None
