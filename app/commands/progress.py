"""Shows on a terminal that a long command is at work, and how far it has got."""

import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, TextIO

from zonetrace.kb.progress import watched_by
from zonetrace.reports.text.layout import one_line

if TYPE_CHECKING:
    from rich.progress import Progress

_TICK = 0.2
_drawing = threading.RLock()
if hasattr(os, "register_at_fork"):
    # A worker that was forked halfway through a write would inherit a locked stream.
    os.register_at_fork(before=_drawing.acquire, after_in_parent=_drawing.release, after_in_child=_drawing.release)


class ProgressBar:
    """A watcher that draws the newest task once the work has taken a while. Between tasks it counts the seconds."""

    def __init__(self, stream: TextIO, patience: float = 0.5) -> None:
        self.stream, self.patience, self.began = stream, patience, time.monotonic()
        self.shares: dict[str, float] = {}
        self.bar: Progress | None = None
        self.ended = threading.Event()

    def __call__(self, label: str, share: float) -> None:
        with _drawing:
            if share < 1:
                self.shares[label] = share
                self._draw()
            else:
                self.shares.pop(label, None)

    def tick(self) -> None:
        while not self.ended.wait(_TICK):
            with _drawing:
                self._draw()

    def end(self) -> None:
        with _drawing:
            self.ended.set()
            if self.bar:
                self.bar.stop()
            self.bar = None

    def _draw(self) -> None:
        seconds = time.monotonic() - self.began
        if self.ended.is_set() or seconds < self.patience or not self.stream.isatty():
            return
        bar = self.bar = self.bar or self._start()
        label, share = next(reversed(self.shares.items()), (f"Working, {seconds:.0f} s", None))
        for task in bar.task_ids:
            bar.remove_task(task)
        bar.add_task(one_line(label), total=None if share is None else 100, completed=int(100 * (share or 0)))

    def _start(self) -> "Progress":
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

        bar = Progress(
            TextColumn("{task.description}", markup=False),
            BarColumn(),
            TaskProgressColumn(),
            console=Console(file=self.stream),
            auto_refresh=False,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        bar.start()
        return bar


_shown: ContextVar[ProgressBar | None] = ContextVar("shown", default=None)


@contextmanager
def showing(bar: ProgressBar) -> Iterator[None]:
    token = _shown.set(bar)
    if bar.stream.isatty():
        threading.Thread(target=bar.tick, daemon=True).start()
    try:
        with watched_by(bar):
            yield
    finally:
        bar.end()
        _shown.reset(token)


def end_progress() -> None:
    """Wipes the bar for good. Call it before printing."""
    if bar := _shown.get():
        bar.end()
