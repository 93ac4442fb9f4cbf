"""What the workbench keeps for itself: unsaved work, the list of files that it wrote, and past mappings."""

import hashlib
import json
import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from zonetrace.kb.study.draft import Notice

from ..files import PRIVATE, write_file
from .content import KINDS, Content, applied, changes_between, new_key
from .reading import Opened, digest_of


@dataclass(frozen=True)
class Unsaved:
    """Work that a journal holds."""

    journal: Path
    path: str
    """The study's file; empty if it has none."""
    title: str
    time: float

    def read(self) -> Opened:
        _, start, *steps = self.journal.read_bytes().splitlines()
        first = json.loads(start)
        # A journal lacks the sections that are newer than its release.
        content = {kind: {} for kind in KINDS} | first["content"]
        for step in steps:
            # The last line may be cut short if the process was killed.
            with suppress(ValueError):
                content = applied(content, json.loads(step))
        return Opened(content, [Notice(**notice) for notice in first["notices"]], first["digests"])


def _keep(path: Path, text: str) -> None:
    """The store repeats what studies hold, so only its owner may read it."""
    write_file(path, text.encode(), [], force=True, mode=PRIVATE)


class Store:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        for part in ("", "unsaved", "written"):
            (folder / part).mkdir(mode=0o700, parents=True, exist_ok=True)

    def unsaved(self) -> list[Unsaved]:
        """The newest first."""
        found = []
        for journal in (self.folder / "unsaved").glob("[!.]*.jsonl"):
            with suppress(OSError, ValueError, TypeError), journal.open("rb") as file:
                found.append(Unsaved(journal, time=journal.stat().st_mtime, **json.loads(file.readline())))
        return sorted(found, key=lambda work: -work.time)

    def _receipt(self, path: Path, purpose: str) -> Path:
        return self.folder / "written" / hashlib.sha256(os.fsencode(f"{purpose} {path.resolve()}")).hexdigest()

    def note_written(self, path: Path, purpose: str, digest: str) -> None:
        _keep(self._receipt(path, purpose), digest)

    def wrote(self, path: Path, purpose: str) -> bool:
        """Whether the file is, byte for byte, what the workbench last wrote there."""
        with suppress(OSError):
            return self._receipt(path, purpose).read_text("ascii") == digest_of(path)
        return False

    def mappings(self) -> dict[str, Any]:
        with suppress(OSError, ValueError):
            return dict(json.loads((self.folder / "mappings.json").read_bytes()))
        return {}

    def remember_mappings(self, more: dict[str, Any]) -> None:
        _keep(self.folder / "mappings.json", json.dumps(self.mappings() | more))


class Journal:
    """Holds the whole study once, and then one line for each edit. An edit is on disk before the page shows it."""

    def __init__(self, store: Store) -> None:
        self.file = store.folder / "unsaved" / f"{new_key()}.jsonl"
        self._kept: Content | None = None

    def keep(self, work: Opened, path: Path | None, title: str) -> None:
        # If this fails half way, the next edit starts the file afresh.
        old, self._kept = self._kept, None
        changes = changes_between(old, work.content) if old else {}
        replayed = applied(old, changes) if old else {}
        if old and self.file.exists() and all(list(replayed[kind]) == list(work.content[kind]) for kind in old):
            with self.file.open("ab") as file:
                file.write(b"\n" + json.dumps(changes).encode())
                file.flush()
                os.fsync(file.fileno())
        else:
            notices = [notice._asdict() for notice in work.notices]
            start = {"content": work.content, "notices": notices, "digests": work.digests}
            lines = json.dumps({"path": str(path or ""), "title": title}), json.dumps(start)
            _keep(self.file, "\n".join(lines))
        self._kept = work.content

    def clear(self) -> None:
        self._kept = None
        self.file.unlink(missing_ok=True)
