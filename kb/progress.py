"""Reports the progress of long work to whoever watches. Nothing here prints."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

_Step = TypeVar("_Step")
Watcher = Callable[[str, float], None]
"""Is told what is being done and the share of it that is done. Every task ends with 1, even if it fails."""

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
    """Gives a function to call now and then with how much of `total` is done."""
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
