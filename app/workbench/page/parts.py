"""Small parts that the screens share: buttons, dialogs, messages and the choosing of a file."""

import asyncio
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from nicegui import events, ui

from ...engine.language.defects import PackError
from ...kb.problems import StudyError
from ..guard import MOST_UPLOAD_BYTES
from ..saving import keep_upload

_MOST_FILES = 500
_MOST_LINES = 8
_EXPLAINER = ThreadPoolExecutor(1)
_Answer = TypeVar("_Answer")


async def in_turn(question: Callable[..., _Answer], *arguments: object) -> _Answer:
    """Away from the page's own thread. A question that is cancelled while it waits is never worked out."""
    return await asyncio.get_running_loop().run_in_executor(_EXPLAINER, question, *arguments)


def sentence(error: object) -> str:
    lines = str(error).splitlines()
    text = "\n".join(lines[:_MOST_LINES]) + (f"\n... and {len(lines) - _MOST_LINES} more." * bool(lines[_MOST_LINES:]))
    return text[0].upper() + text[1:] if text.startswith(("a ", "an ", "the", "that ", "two ")) else text


@contextmanager
def refusals_shown(where: ui.label | None = None) -> Iterator[None]:
    try:
        yield
    except (StudyError, PackError) as error:
        if where:
            where.text = sentence(error)
        else:
            ui.notify(sentence(error), type="negative", multi_line=True, timeout=9000, close_button="Close")


def box(classes: str) -> ui.element:
    return ui.element().classes(classes)


def button(text: str, action: Callable[..., Any] | None, icon: str | None = None, is_main: bool = False) -> ui.button:
    return ui.button(text, on_click=action, icon=icon).props(f"no-caps dense {'unelevated' if is_main else 'flat'}")


def icon_button(icon: str, name: str, action: Callable[..., Any]) -> ui.button:
    made = button("", action, icon)
    made.props["aria-label"] = made.props["title"] = name
    return made


def field(label: str, value: str = "") -> ui.input:
    return ui.input(label, value=value).props("dense outlined stack-label")


def drop_down(options: Any, label: str | None = None, value: Any = None, **more: Any) -> ui.select:
    return ui.select(options, label=label, value=value, **more).props("dense outlined options-dense")


class Dialog:
    """It stays open, and says why, if its action is refused."""

    def __init__(self, title: str, classes: str = "") -> None:
        with ui.context.client.content, ui.dialog(value=True) as self.dialog, box(f"zt-dialog {classes}"):
            ui.label(title).classes("zt-heading")
            self.body = box("zt-form")
            self.message = ui.label().classes("zt-refusal")
            with box("zt-actions") as self.actions:
                button("Cancel", self.dialog.close)
        self.dialog.on("hide", self.dialog.delete)

    def attempt(self, action: Callable[[], object]) -> None:
        with refusals_shown(self.message):
            action()
            self.dialog.close()

    def offer(self, text: str, action: Callable[[], object]) -> None:
        with self.actions:
            button(text, lambda: self.attempt(action), is_main=True)
        self.body.on("keydown.enter", lambda: self.attempt(action), args=[])


def choose_file(title: str, folder: Path, suffixes: Sequence[str], chosen: Callable[[Path], object]) -> None:
    """From this computer's folders, so that the file itself is opened and can be followed; or as an uploaded copy."""
    dialog = Dialog(title)

    def take(path: Path) -> None:
        if path.is_dir():
            show(path)
        else:
            dialog.attempt(lambda: chosen(path))

    def show(at: Path) -> None:
        typed.value, dialog.message.text = str(at), ""
        try:
            found = [(not it.is_dir(), it) for it in at.iterdir() if not it.name.startswith((".", "~$"))]
        except OSError as error:
            found, dialog.message.text = [], f"This folder cannot be read: {error.strerror}."
        listed = [(is_file, it) for is_file, it in found if not is_file or it.suffix.lower() in suffixes]
        listed.sort(key=lambda it: (it[0], it[1].name.casefold()))
        with files.clear():
            button("Up one folder", lambda: show(at.parent), "arrow_upward")
            for is_file, it in listed[:_MOST_FILES]:
                button(it.name, lambda path=it: take(path), "description" if is_file else "folder")
            if ".yaml" in suffixes and any(it.name.lower() == "sources.csv" for _, it in listed):
                button("This folder of CSV files", lambda: dialog.attempt(lambda: chosen(at)), "folder_open")

    async def uploaded(event: events.UploadEventArguments) -> None:
        data = await event.file.read()
        upload.reset()
        dialog.attempt(lambda: chosen(keep_upload(folder, event.file.name, data, tuple(suffixes))))

    def rejected() -> None:
        dialog.message.text = f"An upload is one of {', '.join(suffixes)}, of at most {MOST_UPLOAD_BYTES >> 20} MB."

    def take_typed() -> None:
        try:
            take(folder / Path((typed.value or "").strip(' "')).expanduser())
        except (OSError, ValueError, RuntimeError):
            dialog.message.text = "No file can have that name."

    with dialog.body:
        typed = field("Folder or file").on("keydown.enter", take_typed, args=[])
        files = box("zt-files")
        upload = ui.upload(
            label="Or drop a file here, to copy it into the study's folder",
            auto_upload=True,
            max_file_size=MOST_UPLOAD_BYTES,
            on_upload=uploaded,
            on_rejected=rejected,
        ).props(f'flat bordered color=grey-2 text-color=primary accept="{",".join(suffixes)}"')
    show(folder)
