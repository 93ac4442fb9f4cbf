import pytest

from zonetrace import StudyError
from zonetrace.workbench.edits import override, paste
from zonetrace.workbench.site_view import SiteView
from zonetrace.workbench.table_view import TableView

from support.sessions import edit, key_of, labels, row_of


def pasted(session, text, ids=(), names=()):
    keys = [key_of(session, id) for id in ids]
    session.apply(paste(session.content, session.columns, "source", text, keys, names))


@pytest.mark.parametrize(
    ("name", "typed", "kept"),
    [
        ("pressure", "16", "16 barg"),
        ("pressure", "150 psig", "150 psig"),
        ("hole_area", "0,25", "0.25 mm2"),
        ("release_rate", "2", "2 g/s"),
        ("pressure", "1,250", "1,250"),
        ("id", "001", "001"),
    ],
)
def test_a_plain_number_takes_the_unit_of_its_column(session, name, typed, kept):
    assert session.columns.get("source", name).typed(typed) == kept


def test_renaming_a_location_takes_its_sources_along(session):
    edit(session, "hut", "location", id="kiosk")
    assert row_of(session, "H-1")["location"] == "kiosk"
    assert not session.checked.faults


def test_an_override_needs_its_reason_and_goes_with_it(session):
    key = key_of(session, "F-1")
    with pytest.raises(StudyError, match="needs a reason"):
        override(session.content, "source", key, "zone", "1", " ")
    session.apply(override(session.content, "source", key, "zone", "1", "It leaks often"))
    assert labels(session)["F-1"] == "Zone 1"
    edit(session, "F-1", zone="")
    assert labels(session)["F-1"] == "Zone 2"
    assert "It leaks often" not in row_of(session, "F-1").values()


def test_pasted_cells_fill_from_the_cursor_and_add_rows_in_one_step(session):
    pasted(session, "5\t1\r\n6\t0,5\r\n", ["H-1"], ["pressure", "hole_area"])
    assert [(row["pressure"], row["hole_area"]) for row in list(session.content["source"].values())[3:]] == [
        ("5 barg", "1 mm2"),
        ("6 barg", "0.5 mm2"),
    ]
    session.undo()
    assert not session.has_edits


def test_rows_with_headings_go_by_their_tags_and_units(session):
    pasted(
        session, "Tag No.\tArea\tFluid\tOp. Press. (psig)\tLine\nF-9\tyard\tgas\t100\tL-9\nF-1\tyard\tgas\t200\tL-1\n"
    )
    assert row_of(session, "F-9") == {
        "id": "F-9",
        "location": "yard",
        "substance": "gas",
        "pressure": "100 psig",
        "extra:Line": "L-9",
    }
    assert (row_of(session, "F-1")["pressure"], row_of(session, "F-1")["hole_area"]) == ("200 psig", "2.5 mm2")


@pytest.mark.parametrize(
    ("text", "said"), [("Tag\tPressure\nF-1\t100\n", "has no unit"), ("1\t2\t3\n", "no column for")]
)
def test_a_paste_that_would_guess_or_lose_a_value_is_refused(session, text, said):
    with pytest.raises(StudyError, match=said):
        pasted(session, text, ["F-1"], ["x", "y"])


def test_only_what_moved_is_sent_again(session):
    table, site = TableView(session, "source"), SiteView()
    assert len(table.changes()["rows"]) == 4
    assert len(site.changes(session.checked)["shapes"]) == 5
    edit(session, "F-2", pressure="70 barg")
    news = table.changes()
    assert [row["cells"]["id"] for row in news["rows"]] == ["F-2"]
    assert not news.keys() & {"columns", "order"}
    assert [shape["id"] for shape in site.changes(session.checked)["shapes"]] == ["F-2"]


def test_a_zone_that_cannot_be_outlined_is_named(session):
    edit(session, "F-2", x="", y="")
    (site := SiteView()).changes(session.checked)
    assert site.undrawn == ["F-2"]
