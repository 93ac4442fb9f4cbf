"""The editing session of one study: apply, undo, save, and following the file on disk."""

import os
from collections import deque
from dataclasses import replace
from pathlib import Path

from zonetrace.kb.problems import StudyError, refusal

from ..classifying.studies import study_folder
from ..files import is_read_only, read_only_refusal
from .checking import Checked, Checker
from .columns import Columns
from .content import STUDY, Changes, Content, applied, changes_between, header_of, with_keys_of
from .reading import Opened, declared_by_packs, digest_of, open_file
from .saving import save
from .store import Journal, Store

FIRST_STANDARD = "iec-2015"
MOST_STEPS = 200
_DISK = "the disk"


def _with_standard(content: Content) -> Content:
    """Adds the default standard if the study names none, as a bare list of sources does."""
    header = header_of(content)
    return content if "standard" in header else {**content, STUDY: {STUDY: {**header, "standard": FIRST_STANDARD}}}


class Session:
    """All tabs edit this one study. With each edit, a tab passes its id as `author` and its revision as `seen`."""

    def __init__(self, store: Store, opened: Opened, path: Path | None, folder: Path) -> None:
        """`folder` is where a study that has no file yet belongs."""
        self.store, self.path, self._folder = store, path, folder
        self.on_disk = replace(opened, content=_with_standard(opened.content))
        """The study as its file holds it."""
        self._originals = [Path(file) for file in opened.digests]
        """The files whose rights a saved copy must not exceed."""
        self.content = self.on_disk.content
        self.columns = Columns(self.content, declared_by_packs(header_of(self.content)["standard"]))
        self.revision = 0
        self.disk_changed = False
        """The file has changed under unsaved edits, and the user has to choose between the two."""
        self.disk_trouble = self.journal_trouble = ""
        self.message = ""
        if self.content is not opened.content:
            self.message = f"The file names no standard, so {FIRST_STANDARD} is used."
        self._checker, self._journal = Checker(), Journal(store)
        self._undo: deque[Content] = deque(maxlen=MOST_STEPS)
        self._redo: deque[Content] = deque()
        self._row_changed: dict[str, tuple[int, str]] = {}
        self._last_revision_by: dict[str, int] = {}
        self._stamps: object = None
        self.checked = self.as_opened = self._check(self.content)

    @property
    def folder(self) -> Path:
        return self._folder if self.path is None else study_folder([self.path])

    @property
    def title(self) -> str:
        return header_of(self.content).get("title") or (self.path.stem if self.path else "Untitled study")

    @property
    def has_edits(self) -> bool:
        return self.content is not self.on_disk.content

    @property
    def can_undo(self) -> bool:
        return bool(self._undo)

    @property
    def can_redo(self) -> bool:
        return bool(self._redo)

    @property
    def may_replace_file(self) -> bool:
        """True if the workbench wrote the file, and nobody has written it or made it read-only since."""
        if self.path is None or is_read_only(self.path) or not self.store.wrote(self.path, "study"):
            return False
        return self.on_disk.digests.get(str(self.path)) == digest_of(self.path)

    def apply(self, changes: Changes, author: str = "", seen: int | None = None) -> None:
        """Refuses to alter a row that another author has changed since revision `seen`."""
        for kind, rows in changes.items():
            for key in rows:
                revision, by = self._row_changed.get(key, (0, author))
                if seen is not None and revision > seen and by != author:
                    name = self.content[kind].get(key, {}).get("id", "the row" if kind != STUDY else "the study")
                    what = f"{name} was changed {'on disk' if by == _DISK else 'in another tab'} meanwhile"
                    raise refusal("", what, "Your edit was not made. Look at the new values, and make it again.")
        if any(self.content[kind].get(key) != row for kind, rows in changes.items() for key, row in rows.items()):
            self._add_step(applied(self.content, changes), author)

    def trial(self, changes: Changes) -> Checked:
        """Checks the study with these changes but does not keep them, as while something is dragged."""
        return self._check(applied(self.content, changes))

    def undo(self, author: str = "", seen: int | None = None) -> None:
        self._undo_or_redo(self._undo, self._redo, author, seen)

    def redo(self, author: str = "", seen: int | None = None) -> None:
        self._undo_or_redo(self._redo, self._undo, author, seen)

    def _undo_or_redo(self, source: deque[Content], target: deque[Content], author: str, seen: int | None) -> None:
        if seen is not None and any(last > seen for by, last in self._last_revision_by.items() if by != author):
            raise refusal("", "the study was changed elsewhere meanwhile", "Look at it, and try again.")
        if source:
            before = self.content
            self._set_content(source[-1], author)
            source.pop()
            target.append(before)

    def _add_step(self, content: Content, author: str) -> None:
        before = self.content
        self._set_content(content, author)
        self._undo.append(before)
        self._redo.clear()

    def _check(self, content: Content) -> Checked:
        return self._checker.check(content, self.path or self._folder, self.on_disk.notices)

    def _set_content(self, content: Content, author: str) -> None:
        self.checked = self._check(content)
        self.revision += 1
        self._last_revision_by[author] = self.revision
        for rows in changes_between(self.content, content).values():
            self._row_changed.update(dict.fromkeys(rows, (self.revision, author)))
        self.content = content
        self._update_journal()

    def _update_journal(self) -> None:
        try:
            if self.has_edits:
                self._journal.keep(replace(self.on_disk, content=self.content), self.path, self.title)
            else:
                self._journal.clear()
            self.journal_trouble = ""
        except (OSError, StudyError):
            self.journal_trouble = f"Unsaved work cannot be kept in {self.store.folder}. Save the study now."

    def resume(self, work: Opened) -> None:
        """Restores the unsaved work of an earlier run, as one step that can be undone."""
        self.disk_changed = bool(self.on_disk.digests) and work.digests != self.on_disk.digests
        self.on_disk = Opened(self.on_disk.content, work.notices, work.digests if self.path else {})
        self._add_step(with_keys_of(self.content, work.content), "")
        self.message = "Your unsaved work was recovered."

    def save(self, path: Path) -> None:
        if is_read_only(path):
            raise read_only_refusal(path.name)
        if os.path.lexists(path) and not (path == self.path and self.may_replace_file):
            what = "holds something other than this study as the workbench last saved it, so it is not replaced"
            raise refusal(path.name, what, "Choose another name.")
        digest = save(self.store, self.content, self.columns, path, self._originals)
        # An error says that part of a register was never read, which is just as true of the saved copy.
        errors = [notice for notice in self.on_disk.notices if notice.severity == "error"]
        self._originals = [path]
        self.path, self.on_disk = path, Opened(self.content, errors, {str(path): digest})
        self.disk_changed, self.disk_trouble, self.message = False, "", ""
        self._set_content(self.content, "")

    def watch_disk(self) -> bool:
        """Reloads a changed file if there are no edits. Returns whether the screen needs refreshing."""
        stamps = [_stamp(Path(file)) for file in self.on_disk.digests]
        if stamps == self._stamps:
            return False
        self._stamps = stamps
        digests = {file: digest_of(Path(file)) for file in self.on_disk.digests}
        if digests == self.on_disk.digests:
            was_troubled, self.disk_changed, self.disk_trouble = self.disk_changed or self.disk_trouble, False, ""
            return bool(was_troubled)
        if "" in digests.values():
            # Excel locks the file while saving, and unlocking does not change the stamp, so look again next time.
            self._stamps = None
            was, self.disk_trouble = self.disk_trouble, "The file is gone or locked. This is the study as last read."
            return was != self.disk_trouble
        if self.has_edits:
            self.disk_changed, self.disk_trouble, self.message = True, "", ""
        else:
            self.take_file()
        return True

    def take_file(self) -> None:
        """Reloads the file, as one step that can be undone."""
        assert self.path is not None
        try:
            opened = open_file(self.path)
        except StudyError as error:
            self.disk_trouble = f"The file has changed and cannot be read, so this is the study as last read. {error}"
            return
        self.on_disk = replace(opened, content=with_keys_of(self.content, _with_standard(opened.content)))
        self.disk_changed, self.disk_trouble, self.message = False, "", "The file changed on disk, and was read again."
        self._add_step(self.on_disk.content, _DISK)

    def keep_edits(self) -> None:
        """Leaves the file as it is. The edits must then be saved under another name."""
        self._folder, self.path = self.folder, None
        self.on_disk = replace(self.on_disk, content=dict(self.on_disk.content), digests={})
        self.disk_changed, self.disk_trouble = False, ""
        self._journal.clear()
        self._update_journal()


def _stamp(path: Path) -> tuple[int, ...]:
    try:
        status = path.stat()
    except OSError:
        return ()
    return status.st_ino, status.st_mtime_ns, status.st_size
