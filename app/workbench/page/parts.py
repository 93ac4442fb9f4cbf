"""Small parts that the screens share: buttons, fields, dialogs, messages, and the thread for slow work."""

import asyncio
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

from nicegui import ui

from zonetrace.engine.language.defects import PackError
from zonetrace.kb.problems import StudyError

from ..workspace import Workspace

_MOST_LINES = 8
_WORKER = ThreadPoolExecutor(1)
_Result = TypeVar("_Result")


async def in_background(work: Callable[..., _Result], *arguments: object) -> _Result:
    """Runs `work` on the one worker thread. Work that is cancelled while it is queued never starts."""
    return await asyncio.get_running_loop().run_in_executor(_WORKER, work, *arguments)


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


def perform(workspace: Workspace, action: Callable[[], object], where: ui.label | None = None) -> None:
    """Refreshes every tab after the action, or tells this tab why the action was refused."""
    with refusals_shown(where):
        action()
        workspace.announce()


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
    """A dialog that stays open and shows the reason if its action is refused."""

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
