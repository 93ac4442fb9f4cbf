"""The panel that says why the selected thing has its zone."""

from functools import partial
from threading import Event

from nicegui import ui

from zonetrace.reports.result import RELEASES

from ..checking import Checked
from ..outcomes import Outcome, name_of, outcomes
from ..why_panel import Line, is_explained, margin_lines, sheet_of, why_panel_text
from .dialogs import ask_override
from .parts import box, button, in_turn
from .tab import Tab


class WhyPanel:
    def __init__(self, tab: Tab) -> None:
        self.tab = tab
        with box("zt-why").props('role=complementary aria-label="Why"'):
            self.head, self.grounds = box("zt-form"), box("zt-form")
        self._about = ""

    def show_outcome(self) -> None:
        """At once. Grounds that are out of date fade until the new ones are ready."""
        checked, kind, key, row = self.tab.session.checked, self.tab.kind, self.tab.key, self.tab.row
        self.grounds.classes("zt-stale")
        if key != self._about:
            self._about = key
            with self.grounds.clear():
                ui.label("Working it out …" * bool(row)).classes("zt-muted")
        with self.head.clear():
            if row is None:
                _summary(checked)
                return
            outcome, faults = outcomes(checked, kind)[key], checked.faults.get(kind, {}).get(key, {})
            with box("zt-line"):
                ui.label(name_of(kind, row)).classes("zt-title zt-grow")
                _chip(outcome, ", ".join(filter(None, (outcome.label, outcome.extent.strip("?"), outcome.rating))))
            ui.label(row.get("description") or kind.capitalize()).classes("zt-muted")
            for column, message in faults.items():
                ui.label(f"{self.tab.session.columns.get(kind, column).title}: {message}").classes("zt-note error")
            if outcome.note and not faults:
                ui.label(outcome.note).classes("zt-note warning")
            if is_explained(checked, kind, key):
                self._buttons(checked, kind, key)

    def _buttons(self, checked: Checked, kind: str, key: str) -> None:
        with box("zt-line"):
            button("Calculation sheet", partial(_show_sheet, checked, kind, key), "functions", is_main=True)
            if kind in (*RELEASES, "location"):
                with button("Override", None, "edit_note"), ui.menu():
                    for name in ("zone", "extent", "dilution") if kind in RELEASES else ("zone",):
                        ui.menu_item(name.capitalize(), partial(ask_override, self.tab, kind, key, name))

    async def show_why(self) -> None:
        about = self.tab.session.checked, self.tab.kind, self.tab.key
        grounds = await in_turn(why_panel_text, *about)
        with self.grounds.classes(remove="zt-stale").clear():
            for severity, message in grounds.remarks:
                ui.label(message).classes(f"zt-note {severity}")
            for title, lines in grounds.sections.items():
                _section(title, lines)
        unwanted = Event()
        try:
            margins = await in_turn(margin_lines, *about, unwanted)
        finally:
            unwanted.set()
        if margins:
            with self.grounds:
                _section("Margins", margins)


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


def _section(title: str, lines: list[Line]) -> None:
    ui.label(title).classes("zt-heading")
    for name, value, more in lines:
        with box("zt-step"):
            ui.label(name)
            ui.label(value).classes("zt-strong")
            ui.label(more).classes("zt-muted")


def _chip(outcome: Outcome, text: str) -> None:
    ui.label(text).classes("zt-chip").style(f"color: {outcome.paint.ink}; background: {outcome.paint.tint}")


async def _show_sheet(checked: Checked, kind: str, key: str) -> None:
    with ui.context.client.content, ui.dialog(value=True) as dialog, box("zt-dialog zt-sheet"):
        with box("zt-line"):
            ui.label("Calculation sheet").classes("zt-heading zt-grow")
            button("Close", dialog.close)
        sheet = ui.html("Working it out …").classes("zt-scroll")
    dialog.on("hide", dialog.delete)
    html = await in_turn(sheet_of, checked, kind, key)
    if not sheet.is_deleted:
        sheet.content = html
