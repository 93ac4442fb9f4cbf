"""The dialogs of the study screen: saving, the study's details, and overrides."""

from pathlib import Path

from nicegui import ui

from zonetrace.kb.problems import refusal
from zonetrace.kb.study.draft import HEADER_FIELDS

from ...files import is_read_only
from ..content import REASON, STUDY, header_of, with_absolute_paths, with_relative_paths
from ..edits import override, set_cells
from ..saving import SAVED_AS, free_name
from .parts import Dialog, drop_down, field, refusals_shown
from .tab import Tab


def _save(tab: Tab, path: Path) -> None:
    tab.session.save(path)
    tab.workspace.announce()
    ui.notify(f"Saved {path.name}", type="positive", timeout=2000)


def save(tab: Tab) -> None:
    if tab.session.path and tab.session.may_replace_file:
        with refusals_shown():
            _save(tab, tab.session.path)
    else:
        save_as(tab)


def save_as(tab: Tab) -> None:
    session, dialog = tab.session, Dialog("Save the study")
    stem = session.path.stem.removesuffix("-mapping") if session.path else "study"
    is_yaml = session.path and session.path.suffix.lower() == ".yaml" and stem == session.path.stem
    suffix = ".yaml" if is_yaml else ".xlsx"

    def write() -> None:
        kind = Path(typed := (name.value or "").strip()).suffix.lower()
        try:
            path = session.folder / Path(folder.value or "").expanduser() / typed
            path = path.parent.resolve() / (path.name + ("" if kind in SAVED_AS else form.value or ""))
        except (OSError, ValueError, RuntimeError):
            typed = ""
        if not typed:
            raise refusal("", "that is no name for a file", "Give another.")
        _save(tab, path)

    with dialog.body:
        if session.path and not session.may_replace_file:
            why = "it is read-only" if is_read_only(session.path) else "the workbench replaces only what it wrote"
            ui.label(f"{session.path.name} stays as it is: {why}.").classes("zt-muted")
        name = field("Name", free_name(session.folder, stem, suffix).stem).props("autofocus")
        form = ui.radio({".xlsx": "Excel workbook", ".yaml": "YAML"}, value=suffix).props("inline dense")
        folder = field("Folder", str(session.folder))
    dialog.offer("Save", write)


def ask_details(tab: Tab) -> None:
    session, dialog = tab.session, Dialog("Study details", "zt-details")
    header, seen = with_relative_paths(header_of(session.content), session.folder), session.revision
    names = [name for name in HEADER_FIELDS if "plot_plan" in header or not name.startswith("plot_plan")]
    inputs = {}
    with dialog.body:
        for name in (name for name in dict.fromkeys([*names, *header]) if name != "format"):
            inputs[name] = field(name.replace("_", " ").capitalize(), header.get(name, ""))
            if name == "notes":
                inputs[name].props("type=textarea rows=3").classes("zt-notes")
                inputs[name].on("keydown.enter.stop", js_handler="() => {}")
            inputs[name].props["title"] = HEADER_FIELDS.get(name, "")
            if message := session.checked.header_faults.get(name):
                inputs[name].props.update({"error": True, "error-message": message})

    def apply() -> None:
        cells = {name: (entered.value or "").strip() for name, entered in inputs.items()}
        if not cells["standard"]:
            raise refusal("", "the study needs a standard", "Give the id of a pack, or the folder of your own.")
        cells |= with_absolute_paths({name: text for name, text in cells.items() if text}, session.folder)
        tab.edit(set_cells(session.content, STUDY, {STUDY: cells}), seen)

    dialog.offer("Apply", apply)


def ask_override(tab: Tab, kind: str, key: str, name: str = "zone", value: str = "", seen: int | None = None) -> None:
    session, row = tab.session, tab.session.content[kind].get(key, {})
    column, seen = session.columns.get(kind, name), session.revision if seen is None else seen
    dialog = Dialog(f"Override the {name.replace('_', ' ')} of {row.get('id', '')}")
    with dialog.body:
        ui.label("The reports show your value and your reason beside what the rules give.").classes("zt-muted")
        value = value or row.get(name, "")
        options = {choice: choice for choice in filter(None, [*column.choices, value])}
        if name == "zone" and (classified := session.checked.classification) and classified.result.scale.is_own:
            options |= {outcome.zone: outcome.label for outcome in classified.result.scale.outcomes}
        chosen = drop_down(options, "Value", value or None) if column.choices else field("Value", value)
        reason = field("Reason", row.get(REASON + name, "")).props("autofocus")

    def apply() -> None:
        typed = column.typed(chosen.value or "")
        tab.edit(override(session.content, kind, key, name, typed, reason.value or ""), seen)

    dialog.offer("Override", apply)
