"""Shows the progress of a long command on a terminal."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, TextIO

from zonetrace.kb.progress import watched_by
from zonetrace.reports.text.layout import one_line

if TYPE_CHECKING:
    from rich.live import Live
    from rich.table import Table


class ProgressBar:
    """Shows the newest task once `delay` seconds have passed. Between tasks it shows the elapsed time."""

    def __init__(self, stream: TextIO, delay: float) -> None:
        self.stream, self.began = stream, time.monotonic()
        self.shares: dict[str, float] = {}
        self.live: Live | None = None
        self.timer = threading.Timer(delay, self._start)

    def __call__(self, label: str, share: float) -> None:
        # rich reads this dict on another thread, so the dict is replaced and never altered.
        self.shares = {task: done for task, done in (self.shares | {label: share}).items() if done < 1}

    def end(self) -> None:
        self.timer.cancel()
        if self.timer.is_alive():
            self.timer.join()
        if self.live:
            self.live.stop()

    def _start(self) -> None:
        from rich.console import Console
        from rich.live import Live

        console = Console(file=self.stream)
        self.live = Live(
            console=console, get_renderable=self._line, transient=True, redirect_stdout=False, redirect_stderr=False
        )
        self.live.start(refresh=True)

    def _line(self) -> "Table":
        from rich.progress_bar import ProgressBar as Bar
        from rich.table import Table
        from rich.text import Text

        label, share = next(reversed(self.shares.items()), (f"Working, {time.monotonic() - self.began:.0f} s", None))
        line, bar = Table.grid(padding=(0, 1)), Bar(None if share is None else 1, share or 0, width=40)
        line.add_row(Text(one_line(label)), bar, "" if share is None else f"{share:.0%}")
        return line


_shown: ContextVar[ProgressBar | None] = ContextVar("shown", default=None)


@contextmanager
def showing(bar: ProgressBar) -> Iterator[None]:
    token = _shown.set(bar)
    if bar.stream.isatty():
        bar.timer.start()
    try:
        with watched_by(bar):
            yield
    finally:
        bar.end()
        _shown.reset(token)


def end_progress() -> None:
    """Removes the bar for the rest of the command. Call this before printing."""
    if bar := _shown.get():
        bar.end()
