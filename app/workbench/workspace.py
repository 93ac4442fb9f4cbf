"""Holds the study that is open, opens another, and tells every tab when something has changed."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from zonetrace.kb.problems import StudyError, refusal
from zonetrace.kb.reading.yaml_study import draft_from_data
from zonetrace.kb.yaml_files import read_yaml

from .importing import Import
from .reading import REGISTERS, open_draft, open_file
from .session import FIRST_STANDARD, Session
from .store import Store, Unsaved

STUDIES = (".yaml", ".yml", *REGISTERS)
_NEW = {"title": "New study", "standard": FIRST_STANDARD, "locations": {"site": {"type": "outdoor"}}}


class Workspace:
    """Leaving a study loses nothing: its unsaved work stays in the store, and the start screen offers it."""

    def __init__(self, store: Store, folder: Path) -> None:
        self.store, self.folder = store, folder
        self.session: Session | None = None
        self.importing: Import | None = None
        self.listeners: list[Callable[[], None]] = []

    def announce(self) -> None:
        for listener in list(self.listeners):
            listener()

    def open(self, path: Path) -> None:
        """A register that cannot be read as it stands opens on the import screen."""
        path = (self.folder / path.expanduser()).resolve()
        try:
            opened = open_file(path)
        except StudyError:
            if path.suffix.lower() not in REGISTERS or not path.is_file():
                raise
            self.start_import(path)
            return
        session = Session(self.store, opened, path, self.folder)
        if work := next((unsaved for unsaved in self.store.unsaved() if unsaved.path == str(path)), None):
            # A damaged journal must not keep the study from opening.
            with suppress(StudyError):
                _resume_work(session, work)
        self._use(session)

    def new(self) -> None:
        self._use(self._without_file(_NEW))

    def example(self) -> None:
        self._use(self._without_file(read_yaml(Path(__file__).with_name("example.yaml"))))

    def resume(self, work: Unsaved) -> None:
        session = self._without_file(_NEW)
        if work.path:
            with suppress(StudyError):
                session = Session(self.store, open_file(Path(work.path)), Path(work.path), self.folder)
        _resume_work(session, work)
        self._use(session)

    def start_import(self, path: Path, code_page: str = "") -> None:
        self.importing = Import(self.store, (self.folder / path.expanduser()).resolve(), code_page)

    def finish_import(self) -> None:
        if self.importing:
            self.open(self.importing.save())

    def close(self) -> None:
        self._use(None)

    def watch_disk(self) -> None:
        if self.session and self.session.watch_disk():
            self.announce()

    def _without_file(self, data: object) -> Session:
        return Session(self.store, open_draft(draft_from_data(data, "")), None, self.folder)

    def _use(self, session: Session | None) -> None:
        self.session, self.importing = session, None


def _resume_work(session: Session, work: Unsaved) -> None:
    try:
        opened = work.read()
    except (OSError, ValueError, KeyError, TypeError):
        raise refusal(work.journal, "holds unsaved work that cannot be read", "Open the study itself.") from None
    session.resume(opened)
    if not session.journal_trouble:
        work.journal.unlink(missing_ok=True)
