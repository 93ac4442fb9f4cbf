"""One browser tab: what it has selected, and how it makes an edit."""

from collections.abc import Callable

from nicegui import ui

from ..content import Changes, Row
from ..desk import Desk
from ..session import Session


class Tab:
    def __init__(self, desk: Desk, session: Session) -> None:
        self.desk, self.session, self.author = desk, session, ui.context.client.id
        self.kind, self.key = "source", ""
        self.on_select: list[Callable[[], None]] = []

    @property
    def row(self) -> Row | None:
        return self.session.content[self.kind].get(self.key)

    def select(self, kind: str, key: str) -> None:
        if (kind, key) != (self.kind, self.key):
            self.kind, self.key = kind, key
            for listener in self.on_select:
                listener()

    def edit(self, changes: Changes, seen: int | None = None) -> None:
        """`seen` is the revision that the tab showed when the user began."""
        self.session.apply(changes, self.author, seen)
        self.desk.announce()

    def add(self, changes: Changes) -> None:
        """Selects the new row."""
        self.edit(changes)
        ((kind, rows),) = changes.items()
        self.select(kind, next(iter(rows)))
