"""The mappings, journals and workbooks that the first workbench wrote still open."""

import shutil
from pathlib import Path

import zonetrace
from zonetrace.workbench.store import Store
from zonetrace.workbench.workspace import Workspace

from support.sessions import labels, row_of

FROZEN = Path(__file__).parent / "frozen" / "with-workbench"


def test_a_saved_workbook_gives_what_its_study_gives():
    workbook, study = (zonetrace.load_study(FROZEN / name) for name in ("site.xlsx", "site.yaml"))
    assert workbook.header == study.header
    assert zonetrace.classify(workbook).to_dict()["openings"] == zonetrace.classify(study).to_dict()["openings"]
    assert {kind: table.ids for kind, table in workbook.tables.items()} == {
        kind: table.ids for kind, table in study.tables.items()
    }


def test_a_mapping_reads_its_register():
    sources = zonetrace.classify(zonetrace.load_study(FROZEN / "workbench" / "lista-mapping.yaml")).to_dict()["sources"]
    assert {tag: (source["grade"], source["pressure"]) for tag, source in sources.items()} == {
        "K-1": ("secondary", 40e5 + 101_325),
        "K-2": ("secondary", 15e5 + 101_325),
    }


def test_remembered_mappings_are_offered_again(tmp_path):
    store = Store(tmp_path / "home")
    shutil.copy(FROZEN / "workbench" / "mappings.json", store.folder)
    workspace = Workspace(store, tmp_path)
    workspace.start_import(Path(shutil.copy(FROZEN / "workbench" / "lista.csv", tmp_path)), "cp1250")
    assert len(list(workspace.importing.unknown_words())) == 3
    workspace.finish_import()
    assert labels(workspace.session) == {"K-1": "Zone 2", "K-2": "Zone 2"}


def test_a_journal_gives_back_every_edit(tmp_path):
    store = Store(tmp_path / "home")
    shutil.copy(FROZEN / "workbench" / "journal.jsonl", store.folder / "unsaved")
    workspace = Workspace(store, tmp_path)
    workspace.resume(*store.unsaved())
    session = workspace.session
    assert session.title == "Solvent depot"
    assert row_of(session, "P-2")["release_rate"] == "30 g/s"
    assert row_of(session, "V-2")["reason:zone"] == "Often drained"
    assert labels(session)["V-2"] == "Zone 1"
    assert row_of(session, "L-2", "device")["location"] == "office"
    assert "office-door" not in labels(session, "opening")
    assert len(session.content["vent"]) == 2
    session.save(tmp_path / "recovered.yaml")
    assert len(zonetrace.load_study(tmp_path / "recovered.yaml").tables["device"].ids) == 6
