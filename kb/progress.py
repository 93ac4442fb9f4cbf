"""Reports the progress of long work to the current watcher. Nothing here prints."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

_Step = TypeVar("_Step")
Watcher = Callable[[str, float], None]
"""Receives a task's label and the share that is done. Every task ends with 1, even if it fails."""

_watcher: ContextVar[Watcher] = ContextVar("watcher", default=lambda label, share: None)


@contextmanager
def watched_by(watcher: Watcher) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


@contextmanager
def task(label: str, total: float) -> Iterator[Callable[[float], None]]:
    """Yields a function to call now and then with the amount of `total` that is done."""
    watcher = _watcher.get()
    try:
        yield lambda done: watcher(label, min(done / max(total, 1), 0.999))
    finally:
        watcher(label, 1.0)


def counted(label: str, steps: Collection[_Step]) -> Iterator[_Step]:
    with task(label, len(steps)) as advance:
        for done, step in enumerate(steps):
            advance(done)
            yield step
