"""Shows a progress bar for long reads."""

import time
from typing import TYPE_CHECKING, TextIO

from .reports.text.layout import one_line

if TYPE_CHECKING:
    from rich.progress import Progress


class ProgressBar:
    """A watcher that draws on a terminal once reading has taken a while, and wipes each bar when it is done."""

    def __init__(self, stream: TextIO, patience: float = 0.5) -> None:
        self.stream, self.patience = stream, patience
        self.began: float | None = None
        self.bar: Progress | None = None

    def __call__(self, label: str, share: float) -> None:
        if share >= 1:
            if self.bar:
                self.bar.stop()
            self.bar = None
            return
        self.began = self.began or time.monotonic()
        if self.bar is None and time.monotonic() - self.began >= self.patience and self.stream.isatty():
            self.bar = self._start(label)
        if self.bar:
            self.bar.update(self.bar.task_ids[0], completed=share, refresh=True)

    def _start(self, label: str) -> "Progress":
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
        bar.add_task(one_line(label), total=1)
        bar.start()
        return bar
