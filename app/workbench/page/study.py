"""The study screen: the bar, the banners, and the plan, tables and why panel or one of the documents."""

import asyncio
from collections.abc import Callable
from functools import partial
from pathlib import Path

from nicegui import background_tasks, ui

from zonetrace.kb.problems import StudyError

from ...packs import pack_ids
from ..content import STUDY, header_of
from ..documents import DOCUMENTS, make_document, study_diff
from ..edits import set_cells
from ..session import Session
from ..why_panel import device_verdicts
from ..workspace import Workspace
from . import dialogs
from .banners import Banners
from .lists import show_changes, show_findings
from .parts import box, button, icon_button, in_background, perform, refusals_shown, sentence
from .plan import Plan
from .start import ask_for_study
from .tab import Tab
from .tables import Tables
from .why import WhyPanel

_VIEWS = ("Site", "Findings", "Changes", "Review", "Comparison")
# Slow work starts after this many seconds, so that the zones reach the screen first.
_PAUSE = 0.2
_MOST_NOTES = 4
_SHORTCUT_SCRIPT = """<script>addEventListener('keydown', event => {
  const key = event.key.toLowerCase(), isTyping = event.target.closest?.('input, textarea');
  if ((event.ctrlKey || event.metaKey) && (key === 's' || (!isTyping && (key === 'z' || key === 'y')))) {
    event.preventDefault();
    const seen = Number(document.body.dataset.revision);
    emitEvent('shortcut', {key: key === 'z' && event.shiftKey ? 'y' : key, seen});
  }
})</script>"""


class StudyScreen:
    def __init__(self, workspace: Workspace, session: Session) -> None:
        self.workspace, self.session, self.tab = workspace, session, Tab(workspace, session)
        self._slow: asyncio.Task[None] | None = None
        self._bar()
        self.banners = Banners(self.tab, self._show_fault)
        with box("zt-main") as self.site:
            has_positions = "plot_plan" in header_of(session.content) or not session.content["source"]
            has_positions |= any("x" in row for row in session.content["source"].values())
            with ui.splitter(horizontal=True, value=58 if has_positions else 34, limits=(0, 92)) as splitter:
                with splitter.before:
                    self.plan = Plan(self.tab)
                with splitter.after:
                    self.tables = Tables(self.tab)
            self.why = WhyPanel(self.tab)
        self.other = box("zt-scroll zt-other").set_visibility(False)
        self.tab.on_select.append(lambda: self._start_slow_work(_PAUSE))
        ui.add_body_html(_SHORTCUT_SCRIPT)
        ui.on("shortcut", lambda event: self._shortcut(**event.args))
        ui.context.client.on_delete(self._stop_slow_work)
        self.refresh()

    def _bar(self) -> None:
        workspace, tab = self.workspace, self.tab
        with box("zt-bar"):
            ui.label("zonetrace").classes("zt-brand")
            with button("File", None).props("icon-right=arrow_drop_down"), ui.menu():
                ui.menu_item("Study details", partial(dialogs.ask_details, tab))
                ui.menu_item("Save as", partial(dialogs.save_as, tab))
                ui.separator()
                ui.menu_item("Open a study", partial(ask_for_study, workspace))
                ui.menu_item("Import a register", partial(ask_for_study, workspace, True))
                ui.menu_item("Start a new study", partial(perform, workspace, workspace.new))
                ui.menu_item("Close", partial(perform, workspace, workspace.close))
            with box("zt-name zt-grow"):
                self.title, self.state = ui.label().classes("zt-strong"), ui.label().classes("zt-state")
            with ui.tabs().props("no-caps shrink") as self.views:
                for name in _VIEWS:
                    ui.tab(name)
            self.views.set_value("Site").on_value_change(self._show_view)
            own = header_of(self.session.content)["standard"]
            self.standard = ui.select([own], value=own, on_change=lambda event: self._use_standard(event.value))
            self.standard.props('dense outlined dark options-dense options-dark=false aria-label="Standard"')
            self.undo = icon_button("undo", "Undo", partial(self._shortcut, "z"))
            self.redo = icon_button("redo", "Redo", partial(self._shortcut, "y"))
            with button("Download", None, "download"), ui.menu():
                for name, (title, _) in DOCUMENTS.items():
                    ui.menu_item(title, partial(self._download, name)).props("dense")
            button("Save", partial(dialogs.save, tab), is_main=True).props("color=white text-color=primary")

    def refresh(self) -> None:
        session = self.session
        self.tables.refresh()
        self.plan.refresh()
        self.title.text = session.title
        file = session.path.name if session.path else "No file yet"
        self.state.text = f"{file}, unsaved edits" if session.has_edits else file
        self.undo.set_enabled(session.can_undo)
        self.redo.set_enabled(session.can_redo)
        used = (header_of(content)["standard"] for content in (session.as_opened.content, session.content))
        names = {name: Path(name).name for name in (*pack_ids(), *used)}
        self.standard.set_options(names, value=header_of(session.content)["standard"])
        self.banners.refresh()
        self._start_slow_work(_PAUSE)

    def _start_slow_work(self, pause: float) -> None:
        async def work() -> None:
            await asyncio.sleep(pause)
            with self.site:
                if self.views.value != "Site":
                    await self._fill_other()
                    return
                verdicts = await in_background(device_verdicts, self.session.checked)
                for view in (self.plan.canvas, self.tables.grid):
                    view.run_method("verdicts", verdicts)
                await self.why.show_why()

        self._stop_slow_work()
        self.why.show_outcome()
        self._slow = background_tasks.create(work())

    def _stop_slow_work(self) -> None:
        if self._slow:
            self._slow.cancel()

    def _show_view(self) -> None:
        self.site.set_visibility(self.views.value == "Site")
        self.other.set_visibility(self.views.value != "Site")
        with self.other.clear():
            ui.label("Working it out …").classes("zt-muted")
        self._start_slow_work(0)

    async def _fill_other(self) -> None:
        session, checked, view = self.session, self.session.checked, str(self.views.value)
        show: Callable[[], object]
        try:
            if view == "Findings":
                findings = await in_background(lambda: checked.for_worker.result.alike_findings())
                show = partial(show_findings, findings)
            elif view == "Changes":
                show = partial(show_changes, await in_background(study_diff, session.as_opened, checked))
            else:
                show = partial(_show_document, view, session.revision)
        except StudyError as error:
            show = partial(ui.label, sentence(error))
        with self.other.clear():
            show()

    def _show_fault(self) -> None:
        self.views.value = "Site"
        self.tables.show_first_fault()

    def _shortcut(self, key: str, seen: int | None = None) -> None:
        if key == "s":
            dialogs.save(self.tab)
        else:
            step = self.session.undo if key == "z" else self.session.redo
            perform(self.workspace, partial(step, self.tab.author, seen))

    def _use_standard(self, name: str | None) -> None:
        if name and name != header_of(self.session.content)["standard"]:
            self.tab.edit(set_cells(self.session.content, STUDY, {STUDY: {"standard": name}}))

    async def _download(self, name: str) -> None:
        waiting = ui.notification(f"{DOCUMENTS[name][0]} …", spinner=True, timeout=None)
        stem = self.session.path.stem if self.session.path else "study"
        try:
            with refusals_shown():
                made = await asyncio.to_thread(make_document, self.session.checked, name)
                ui.download.content(made.content, f"{stem}-{name}")
                if notes := made.notes:
                    more = f" And {len(notes) - _MOST_NOTES:,} more." * (len(notes) > _MOST_NOTES)
                    ui.notify(" ".join(notes[:_MOST_NOTES]) + more, type="warning", multi_line=True, timeout=9000)
        finally:
            waiting.dismiss()


def _show_document(view: str, revision: int) -> None:
    ui.label("Working it out …").classes("zt-muted")
    ui.element("iframe").props.update({"src": f"document/{view.lower()}?revision={revision}", "title": view})
