"""The panel that says why the selected thing has its zone."""

import asyncio
from functools import partial

from nicegui import ui

from ...reports.result import RELEASES
from ..checking import Checked
from ..grounds import Grounds, grounds_of
from ..outcomes import Outcome, name_of, outcomes
from .dialogs import ask_override
from .parts import box, button
from .tab import Tab


class WhyPanel:
    def __init__(self, tab: Tab) -> None:
        self.tab = tab
        self.panel = box("zt-why").props('role=complementary aria-label="Why"')
        self._shown: object = None

    def mark_stale(self) -> None:
        self.panel.classes("zt-stale")

    async def refresh(self) -> None:
        tab, checked = self.tab, self.tab.session.checked
        kind, key, row = tab.kind, tab.key, tab.row
        grounds = await asyncio.to_thread(grounds_of, checked, kind, key) if row else None
        if (checked, kind, key) != (tab.session.checked, tab.kind, tab.key):
            return
        with self.panel.classes(remove="zt-stale").clear():
            if row is None:
                self._summary(checked)
                return
            outcome = outcomes(checked, kind)[key]
            with box("zt-line"):
                ui.label(name_of(kind, row)).classes("zt-title zt-grow")
                _chip(outcome, ", ".join(filter(None, (outcome.label, outcome.extent.strip("?"), outcome.rating))))
            ui.label(row.get("description") or kind.capitalize()).classes("zt-muted")
            for column, message in checked.faults.get(kind, {}).get(key, {}).items():
                ui.label(f"{tab.session.columns.get(kind, column).title}: {message}").classes("zt-note error")
            if outcome.note and key not in checked.faults.get(kind, ()):
                ui.label(outcome.note).classes("zt-note warning")
            if grounds:
                self._grounds(kind, key, grounds)

    @staticmethod
    def _summary(checked: Checked) -> None:
        ui.label("Why").classes("zt-title")
        ui.label("Select a row, or something on the plan, to see its calculation and margins.").classes("zt-muted")
        alike: dict[str, list[Outcome]] = {}
        for it in outcomes(checked, "source").values():
            alike.setdefault(it.label, []).append(it)
        if alike:
            ui.label("Sources").classes("zt-heading")
        for label, its in sorted(alike.items()):
            with box("zt-line zt-count"):
                _chip(its[0], label)
                ui.label(f"{len(its):,}")

    def _grounds(self, kind: str, key: str, grounds: Grounds) -> None:
        with box("zt-line"):
            if grounds.sheet:
                button("Calculation sheet", partial(_show_sheet, grounds.sheet), "functions", is_main=True)
            if kind in (*RELEASES, "location"):
                with button("Override", None, "edit_note"), ui.menu():
                    for name in ("zone", "extent", "dilution") if kind in RELEASES else ("zone",):
                        ui.menu_item(name.capitalize(), partial(ask_override, self.tab, kind, key, name))
        if grounds.conclusion:
            ui.label(grounds.conclusion)
        for severity, message in grounds.remarks:
            ui.label(message).classes(f"zt-note {severity}")
        for title, lines in grounds.sections.items():
            ui.label(title).classes("zt-heading")
            for name, value, more in lines:
                with box("zt-step"):
                    ui.label(name)
                    ui.label(value).classes("zt-strong")
                    ui.label(more).classes("zt-muted")


def _chip(outcome: Outcome, text: str) -> None:
    ui.label(text).classes("zt-chip").style(f"color: {outcome.paint.ink}; background: {outcome.paint.tint}")


def _show_sheet(html: str) -> None:
    with ui.context.client.content, ui.dialog(value=True) as dialog, box("zt-dialog zt-sheet"):
        with box("zt-line"):
            ui.label("Calculation sheet").classes("zt-heading zt-grow")
            button("Close", dialog.close)
        ui.html(html).classes("zt-scroll")
    dialog.on("hide", dialog.delete)
