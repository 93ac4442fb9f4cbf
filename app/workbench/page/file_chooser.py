"""The dialog in which a file is chosen or uploaded."""

from collections.abc import Callable, Sequence
from pathlib import Path

from nicegui import events, ui

from ..guard import MOST_UPLOAD_BYTES
from ..saving import keep_upload
from .parts import Dialog, box, button, field

_MOST_FILES = 500


def choose_file(title: str, folder: Path, suffixes: Sequence[str], chosen: Callable[[Path], object]) -> None:
    """A file chosen from a folder is opened in place, so that its changes are followed. An upload is a copy."""
    dialog = Dialog(title)

    def take(path: Path) -> None:
        if path.is_dir():
            show(path)
        else:
            dialog.attempt(lambda: chosen(path))

    def show(current: Path) -> None:
        typed.value, dialog.message.text = str(current), ""
        try:
            found = [(not path.is_dir(), path) for path in current.iterdir() if not path.name.startswith((".", "~$"))]
        except OSError as error:
            found, dialog.message.text = [], f"This folder cannot be read: {error.strerror}."
        listed = [(is_file, path) for is_file, path in found if not is_file or path.suffix.lower() in suffixes]
        listed.sort(key=lambda pair: (pair[0], pair[1].name.casefold()))
        with files.clear():
            button("Up one folder", lambda: show(current.parent), "arrow_upward")
            for is_file, path in listed[:_MOST_FILES]:
                button(path.name, lambda path=path: take(path), "description" if is_file else "folder")
            if ".yaml" in suffixes and any(path.name.lower() == "sources.csv" for _, path in listed):
                button("This folder of CSV files", lambda: dialog.attempt(lambda: chosen(current)), "folder_open")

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
