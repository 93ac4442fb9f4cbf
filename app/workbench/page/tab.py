"""One browser tab: what it has selected, and how it makes an edit."""

from collections.abc import Callable

from nicegui import ui

from ..content import Changes, Row
from ..session import Session
from ..workspace import Workspace


class Tab:
    def __init__(self, workspace: Workspace, session: Session) -> None:
        self.workspace, self.session, self.author = workspace, session, ui.context.client.id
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
        self.workspace.announce()

    def add(self, changes: Changes) -> None:
        """Applies changes that add one row, and selects that row."""
        self.edit(changes)
        ((kind, rows),) = changes.items()
        self.select(kind, next(iter(rows)))
