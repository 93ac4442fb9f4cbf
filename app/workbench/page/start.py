"""The start screen: open a study, import a register, start afresh, try the example, or go on with unsaved work."""

from datetime import datetime
from functools import partial
from pathlib import Path

from nicegui import ui

from ..reading import REGISTERS
from ..store import Unsaved
from ..workspace import STUDIES, Workspace
from .file_chooser import choose_file
from .parts import Dialog, box, button, perform

_MOST_UNSAVED = 20


def ask_for_study(workspace: Workspace, is_import: bool = False) -> None:
    def chosen(path: Path) -> None:
        (workspace.start_import if is_import else workspace.open)(path)
        workspace.announce()

    title, suffixes = ("Import a register", REGISTERS) if is_import else ("Open a study", STUDIES)
    choose_file(title, workspace.session.folder if workspace.session else workspace.folder, suffixes, chosen)


def start_screen(workspace: Workspace) -> None:
    ask, run = partial(ask_for_study, workspace), partial(perform, workspace)
    choices = (
        ("folder_open", "Open a study", "A workbook, CSV files or YAML", ask),
        ("table_view", "Import a register", "Map its headings and words", partial(ask, True)),
        ("add", "Start a new study", "From empty tables or a plot plan", partial(run, workspace.new)),
        ("explore", "Try an example", "A small gas station to play with", partial(run, workspace.example)),
    )
    with box("zt-bar"):
        ui.label("zonetrace").classes("zt-brand")
    with box("zt-scroll"), box("zt-start"):
        ui.label("Hazardous area classification").classes("zt-title")
        ui.label("Every zone is traced to its clause. Your files stay on this computer.").classes("zt-muted")
        with box("zt-choices"):
            for icon, title, words, action in choices:
                with ui.element("button").on("click", action, args=[]):
                    ui.icon(icon)
                    ui.label(title).classes("zt-heading")
                    ui.label(words).classes("zt-muted")
        if unsaved := workspace.store.unsaved():
            ui.label("Unsaved work").classes("zt-heading")
        for work in unsaved[:_MOST_UNSAVED]:
            with box("zt-unsaved") as line:
                ui.label(work.title).classes("zt-strong")
                ui.label(work.path or "Never saved").classes("zt-muted zt-grow")
                ui.label(f"{datetime.fromtimestamp(work.time):%d %b %Y, %H:%M}").classes("zt-muted")
                button("Discard", partial(_ask_to_discard, work, line))
                button("Continue", partial(perform, workspace, partial(workspace.resume, work)), is_main=True)


def _ask_to_discard(work: Unsaved, line: ui.element) -> None:
    def discard() -> None:
        work.journal.unlink(missing_ok=True)
        line.delete()

    dialog = Dialog("Discard the unsaved work?")
    with dialog.body:
        ui.label(f"The edits to {work.title} cannot be brought back.")
    dialog.offer("Discard for good", discard)
