import pytest

from zonetrace import StudyError
from zonetrace.workbench.edits import remove_rows

from support import cli
from support.sessions import edit, key_of, labels, row_of


def change_on_disk(path, old, new):
    path.write_text(path.read_text().replace(old, new))


def test_undo_and_redo(session):
    edit(session, "F-1", grade="primary")
    assert (labels(session)["F-1"], session.has_edits) == ("Zone 1", True)
    session.undo()
    assert (labels(session)["F-1"], session.has_edits, session.can_undo) == ("Zone 2", False, False)
    session.redo()
    assert labels(session)["F-1"] == "Zone 1"


def test_unsaved_work_survives_with_its_order_and_a_torn_last_line(session, opened, plant):
    session.apply(remove_rows("source", [key_of(session, "F-1")]))
    edit(session, "F-2", pressure="TBC")
    session.undo()
    session.undo()
    edit(session, "F-2", pressure="7 barg")
    session.apply(remove_rows("source", [key_of(session, "F-1")]))
    session.undo()
    edit(session, "V-1", remarks="Kept")
    with session.store.unsaved()[0].journal.open("ab") as file:
        file.write(b'\n{"source": {"')
    again = opened(plant)
    assert list(again.content["source"].values()) == list(session.content["source"].values())
    again.undo()
    assert row_of(again, "F-2")["pressure"] == "150 psig"
    assert again.store.unsaved() == []


def test_work_with_no_file_is_offered_until_it_is_saved(new_workspace, tmp_path):
    (workspace := new_workspace()).example()
    edit(workspace.session, "FL-1", remarks="Kept")
    (later := new_workspace()).resume(*later.store.unsaved())
    assert row_of(later.session, "FL-1")["remarks"] == "Kept"
    later.session.save(tmp_path / "station.xlsx")
    assert later.store.unsaved() == []
    assert cli("classify", tmp_path / "station.xlsx").code == 0


def test_it_follows_the_file_when_there_are_no_edits(session, plant):
    assert not session.watch_disk()
    change_on_disk(plant, "grade: primary", "grade: secondary")
    assert session.watch_disk()
    assert (labels(session)["V-1"], session.has_edits) == ("Zone 2", False)


def test_it_asks_when_there_are_edits_and_either_answer_loses_nothing(session, plant):
    edit(session, "F-1", remarks="Mine")
    change_on_disk(plant, "40 barg", "41 barg")
    assert session.watch_disk()
    assert (session.disk_changed, row_of(session, "F-1")["pressure"]) == (True, "40 barg")
    session.take_file()
    assert row_of(session, "F-1")["pressure"] == "41 barg"
    session.undo()
    change_on_disk(plant, "41 barg", "42.0 barg")
    session.watch_disk()
    session.keep_edits()
    assert (row_of(session, "F-1")["remarks"], session.path, session.watch_disk()) == ("Mine", None, False)


def test_it_asks_if_the_file_changed_while_the_workbench_was_down(session, opened, plant):
    edit(session, "F-1", remarks="Mine")
    change_on_disk(plant, "40 barg", "41 barg")
    assert opened(plant).disk_changed


def test_a_file_that_breaks_or_vanishes_leaves_the_study_as_it_was(session, plant):
    before, text = session.content, plant.read_text()
    for spoil in (lambda: plant.write_text("sources: {"), plant.unlink):
        spoil()
        assert session.watch_disk()
        assert "as last read" in session.disk_trouble
        assert session.content is before
    plant.write_text(text)
    assert session.watch_disk()
    assert not session.disk_trouble


def test_a_tab_cannot_overwrite_or_undo_what_it_has_not_seen(session):
    edit(session, "F-1", by="one", seen=0, pressure="1 barg")
    edit(session, "F-1", by="one", seen=0, pressure="2 barg")
    with pytest.raises(StudyError, match="F-1 was changed in another tab"):
        edit(session, "F-1", by="two", seen=1, pressure="3 barg")
    with pytest.raises(StudyError, match="changed elsewhere"):
        session.undo("two", 1)
    edit(session, "F-2", by="two", seen=0, pressure="4 barg")
    assert [row_of(session, id)["pressure"] for id in ("F-1", "F-2")] == ["2 barg", "4 barg"]
