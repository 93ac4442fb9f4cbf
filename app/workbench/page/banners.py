"""The banners above the study: faulty cells, a file that has changed, and other messages."""

from collections.abc import Callable, Iterator
from functools import partial

from nicegui import ui

from ..reading import REGISTERS
from ..session import Session
from .dialogs import ask_details
from .parts import box, button, perform, sentence
from .tab import Tab

_Banner = tuple[str, str, list[str]]
"""A banner's tone, text and buttons."""
_TAKE, _KEEP = "Take the file", "Keep my edits"
_MAP, _DETAILS, _SHOW = "Map headings and words", "Study details", "Show"


def _banners(session: Session) -> Iterator[_Banner]:
    checked, notices = session.checked, session.on_disk.notices
    if session.disk_changed:
        yield "warning", "The file has changed on disk, and you have unsaved edits.", [_TAKE, _KEEP]
    yield "warning", session.disk_trouble, []
    errors = (notice.message for notice in notices if notice.severity == "error")
    for text in (session.journal_trouble, checked.refusal, *errors):
        yield "error", sentence(text), []
    for name, message in checked.header_faults.items():
        yield "error", f"{name.replace('_', ' ').capitalize()}: {message}", [_DETAILS]
    may_map = session.path is not None and session.path.suffix.lower() in REGISTERS and not session.has_edits
    unused = [notice.message for notice in notices if notice.code == "unused-columns"]
    if count := checked.fault_count - len(checked.header_faults):
        cells = "1 cell needs" if count == 1 else f"{count:,} cells need"
        yield "error", f"{cells} mending. Until then the zones are provisional.", [_SHOW, _MAP] if may_map else [_SHOW]
    elif may_map and unused and not session.may_replace_file:
        yield "note", unused[0], [_MAP]
    yield "note", session.message, ["OK"]


class Banners:
    def __init__(self, tab: Tab, show_fault: Callable[[], None]) -> None:
        self.tab, self._show_fault, self._box = tab, show_fault, box("zt-banners")
        self._shown: list[_Banner] = []

    def refresh(self) -> None:
        if (wanted := [banner for banner in _banners(self.tab.session) if banner[1]]) == self._shown:
            return
        self._shown = wanted
        with self._box.clear():
            for tone, text, answers in wanted:
                with box(f"zt-banner {tone}").props("role=status"):
                    ui.label(text).classes("zt-grow")
                    for name in answers:
                        button(name, partial(self._answer, name))

    def _answer(self, name: str) -> None:
        workspace, session = self.tab.workspace, self.tab.session
        if name == _SHOW:
            self._show_fault()
        elif name == _DETAILS:
            ask_details(self.tab)
        elif name == _MAP and session.path:
            perform(workspace, partial(workspace.start_import, session.path))
        elif name in (_TAKE, _KEEP) and session.disk_changed:
            perform(workspace, session.take_file if name == _TAKE else session.keep_edits)
        else:
            session.message = ""
            workspace.announce()
