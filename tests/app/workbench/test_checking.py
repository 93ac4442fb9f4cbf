import pytest

from zonetrace import StudyError
from zonetrace.workbench.documents import make_document
from zonetrace.workbench.edits import new_row
from zonetrace.workbench.outcomes import at_point
from zonetrace.workbench.workspace import Workspace

from support import write
from support.sessions import edit, faults, labels, outcome, row_of


def test_a_bad_value_is_marked_and_the_other_rows_keep_their_zones(session):
    before = labels(session)
    edit(session, "F-1", pressure="40 mm")
    assert "has the wrong kind of unit" in faults(session, "F-1")["pressure"]
    assert row_of(session, "F-1")["pressure"] == "40 mm"
    assert labels(session) == before | {"F-1": "Undetermined"}
    with pytest.raises(StudyError, match="Mend them first"):
        make_document(session.checked, "schedule.csv")


@pytest.mark.parametrize(
    ("kind", "id", "cells"),
    [
        ("source", "H-1", {"count": "many"}),
        ("source", "H-1", {"location": "hutt"}),
        ("source", "H-1", {"substance": "gass"}),
        ("source", "H-1", {"id": ""}),
        ("source", "H-1", {"id": "F-1"}),
        ("source", "H-1", {"zone": "non-hazardous"}),
        ("location", "hut", {"mixing_factor": "50"}),
        ("location", "hut", {"type": "indor"}),
        ("substance", "gas", {"compressibility": "9"}),
    ],
)
def test_nothing_that_rests_on_a_bad_value_is_called_safe(session, kind, id, cells):
    assert at_point(session.checked, 33, 2, 1).label == "Non-hazardous"
    edit(session, id, kind, **cells)
    assert session.checked.fault_count == 1
    assert at_point(session.checked, 33, 2, 1).label == "Undetermined"
    assert labels(session, "location")["hut"] == "Undetermined"


def test_a_door_with_a_bad_value_clears_no_room_behind_it(session):
    door = {"from": "yard", "to": "hut", "type": "A", "x": "30 m", "y": "2 m", "release_rate": "a lot"}
    session.apply(new_row(session.content, "opening", door))
    assert labels(session, "location")["hut"] == "Undetermined"


def test_a_bad_vent_leaves_its_room_undetermined(session):
    session.apply(new_row(session.content, "vent", {"location": "hut", "area": "big"}))
    assert [list(cells) for cells in session.checked.faults["vent"].values()] == [["area"]]
    assert labels(session)["H-1"] == "Undetermined"


def test_an_undetermined_row_says_what_it_needs(session):
    edit(session, "F-1", pressure="")
    assert not session.checked.faults
    assert outcome(session, "F-1").note == "Needs pressure"


def test_a_cell_that_the_reader_refuses_keeps_its_text_until_it_is_entered_again(opened, tmp_path):
    heading = "Tag,Area,Location type,Fluid,Grade,Pressure (barg),Hole area (mm2)\n"
    session = opened(write(tmp_path / "list.csv", heading + 'A,Yard,outdoor,methane,S,"1,250",2.5\n'))
    assert row_of(session, "A")["pressure"] == "1,250"
    assert "decimals or thousands" in faults(session, "A")["pressure"]
    edit(session, "A", remarks="Still open")
    assert labels(session) == {"A": "Undetermined"}
    edit(session, "A", pressure="12.5 barg")
    assert labels(session) == {"A": "Zone 2"}


def test_a_gas_group_that_may_be_the_equipments_eases_no_substance(opened, tmp_path):
    rows = "Tag,Area,Location type,Fluid,Grade,Release rate (g/s),Gas group\nA,Yard,outdoor,hydrogen,S,1,IIA\n"
    session = opened(write(tmp_path / "list.csv", rows))
    session.save(tmp_path / "saved.yaml")
    assert outcome(opened(tmp_path / "saved.yaml"), "A").rating.startswith("IIC")


def test_a_new_study_calls_nothing_safe_until_it_has_a_source(session, tmp_path):
    workspace = Workspace(session.store, tmp_path)
    workspace.new()
    new = workspace.session
    new.apply(new_row(new.content, "location", {"id": "hut", "type": "indoor"}))
    assert set(labels(new, "location").values()) == {"Undetermined"}
    assert at_point(new.checked, 0, 0, 1).label == "Undetermined"
    new.apply(new_row(new.content, "location", {"id": "field", "type": "outdoor"}))
    leak = {"location": "field", "substance": "methane", "grade": "secondary", "release_rate": "9 g/s"}
    new.apply(new_row(new.content, "source", leak))
    assert labels(new, "location")["hut"] == "Non-hazardous"
