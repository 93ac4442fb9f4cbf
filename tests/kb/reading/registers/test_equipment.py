"""Columns and registers of installed equipment, and tags that stand on several rows."""

import pytest

from zonetrace import classify, load_study
from zonetrace.reports.documents.study_workbook import study_workbook

from support import cli
from support.registers import facts, notices, refusal, saved, with_columns, workbook

SOURCES = [["Tag", "Area", "Fluid"], ["S1", "Cell room", "hydrogen"]]
REGISTER = [
    ["Sl. No", "Item #", "Ex-Tag", "Area", "Service", "Maker", "Protection", "Gas Group", "Temp Class", "Cat.", "EPL"],
    [1, "001", "LT-1", "cell ROOM", "Lighting", "Acme", "Ex db", "IIB+H2", "T6...T4", "1/2 G", "Ga/Gb"],
]
MARKED = {
    "description": "Lighting",
    "protection": "Ex db",
    "installed_group": "IIB+H2",
    "installed_temperature_class": "T6...T4",
    "installed_category": "1/2 G",
    "installed_epl": "Ga/Gb",
}


def hydrogen(folder, headings, cells):
    text = f"Tag,Area,Location type,Fluid,Grade,Release rate (g/s),{headings}\nA,yard,outdoor,hydrogen,S,9,{cells}"
    return saved(folder, text)


def texts(study):
    return {name: rows[0] for name, rows in study.tables["device"].texts.items()}


@pytest.mark.parametrize(
    ("headings", "cells", "installed"),
    [
        ("Gas Group", "IIB", False),
        ("Equipment group", "IIA", False),
        ("Explosionsgruppe", "IIB", False),
        ("Equipment Gas Group", "IIB", True),
        ("Protection,Gas Group", "Ex de,IIB", True),
        ("Zündschutzart,Explosionsgruppe", "Ex de,IIB", True),
        ("Marking,Gas group,Installed group", "x,IIC,IIB", True),
    ],
)
def test_no_column_lowers_the_group_of_hydrogen(tmp_path, headings, cells, installed):
    found = classify(study := load_study(hydrogen(tmp_path, headings, cells)), "iec-2015")
    assert found.to_dict()["sources"]["A"]["gas_group"] == "IIC"
    assert facts(study)["A"].get("installed_group") == (2 if installed else None)
    assert bool(notices(study, "group-not-lowered")) != installed
    found.save_record(tmp_path / "record.json")
    assert cli("verify", tmp_path / "record.json", "--engine", "numpy").code == 0


def test_a_group_that_is_plainly_the_substances_or_no_milder_is_used(tmp_path):
    assert facts(load_study(hydrogen(tmp_path, "Fluid gas group", "IIB")), "substance") == {
        "hydrogen": {"gas_group": 1}
    }
    assert facts(load_study(with_columns(tmp_path, "Gas group", "IIB")), "substance") == {"methane": {"gas_group": 1}}


def test_the_rows_of_one_tag_are_the_sources_of_an_item(tmp_path):
    rows = ["V-1,Vent,yard,outdoor,H2,P,9", "V-1,Flanges,yard,,H2,S,9", "V-2,,yard,,H2,S,9", "V-2,,yard,,H2,S,8"]
    path = saved(tmp_path, "\n".join(["Tag,Source of release,Area,Type,Fluid,Grade,Release rate (g/s)", *rows]))
    result = classify(load_study(path), "iec-2015").to_dict()
    assert list(result["sources"]) == ["V-1 (Vent)", "V-1 (Flanges)", "V-2 (1)", "V-2 (2)"]
    assert {name: plant_item["zone"] for name, plant_item in result["items"].items()} == {"V-1": "1", "V-2": "2"}


@pytest.mark.parametrize("name", ["Devices", "Ex register", "Register", "Sheet2"])
def test_an_ex_register_is_devices_whatever_its_name(tmp_path, name):
    beside = workbook(tmp_path, {"Sources": SOURCES, name: [*REGISTER, [2], ["Outdoor plant"]]})
    (tmp_path / "csv").mkdir()
    for file, rows in (("sources", SOURCES), (name, REGISTER)):
        saved(tmp_path / "csv", "\n".join(",".join(map(str, row)) for row in rows), f"{file}.csv")
    pointing = saved(tmp_path, f"sources: csv/sources.csv\ndevices: csv/{name}.csv", "s.yaml")
    for study in map(load_study, (beside, tmp_path / "csv", pointing)):
        assert (study.tables["source"].ids, study.tables["device"].ids, texts(study)) == (["S1"], ["LT-1"], MARKED)
        assert study.tables["device"].references["location"].tolist() == [0]


def test_a_device_register_alone_is_not_a_study(tmp_path):
    assert "no sources" in str(refusal(workbook(tmp_path, {"Sheet1": REGISTER})))


def test_other_tables_with_groups_and_classes_are_not_devices(tmp_path):
    sheets = {
        "Unit 1": [[*SOURCES[0], "Equipment", "ATEX category"], [*SOURCES[1], "flange", "2G"]],
        "Schedule": [["Item", "Area", "Zone", "Gas group", "T class"], [1, "Cell room", 2, "IIC", "T1"]],
    }
    study = load_study(workbook(tmp_path, sheets))
    assert (study.tables["source"].ids, study.tables["device"].ids) == (["S1"], [])


def test_positions_strange_places_and_odd_tags(tmp_path):
    rows = [
        ["Tag", "Location", "Marking", "X (m)", "Y (m)", "Height (m)"],
        ["M-1", "Substation", "II 2G Ex db IIB T4 Gb", 1, 2, 3],
        ["M-1", "", "Ex e", "TBC"],
        ["", "Cell room", "Ex e"],
    ]
    study = load_study(workbook(tmp_path, {"Sources": SOURCES, "Ex list": rows}))
    assert facts(study, "device") == {"M-1 (1)": {"x": 1, "y": 2, "elevation": 3}, "M-1 (2)": {}, "row 4": {}}
    assert study.tables["device"].references["location"].tolist() == [-1, -1, 0]
    assert "'Substation'" in notices(study, "unknown-location")[0].message
    assert "Devices!D3" in str(refusal(workbook(tmp_path, {"Sources": SOURCES, "Devices": rows})))


def test_what_the_area_needs_is_not_taken_for_the_marking(tmp_path):
    rows = [
        ["Tag", "Area", "Area classification", None, "Equipment", None],
        [None, None, "Gas group", "T class", "Gas group", "T class"],
        ["M-1", "Cell room", "IIC", "T1", "IIB", "T4"],
    ]
    study = load_study(workbook(tmp_path, {"Sources": SOURCES, "Ex register": rows}))
    assert texts(study) == {"installed_group": "IIB", "installed_temperature_class": "T4"}
    flat = [["Tag", "Area", *rows[1][2:]], rows[2]]
    assert "heads two columns" in str(refusal(workbook(tmp_path, {"Sources": SOURCES, "Devices": flat})))
    assert texts(load_study(workbook(tmp_path, {"Sources": SOURCES, "Ex register": flat}))) == {}


def test_devices_are_written_to_a_sheet_and_read_back(tmp_path):
    data = {
        "sources": {"S1": {"location": "yard", "substance": "methane"}},
        "devices": {"007": {"location": "yard", "x": "4 m", **MARKED}},
    }
    study = load_study(saved(tmp_path, study_workbook(data, ["iec-2015"], {}), "written.xlsx"))
    assert (facts(study, "device"), texts(study)) == ({"007": {"x": 4}}, MARKED)


def test_a_heading_or_cell_may_have_any_unit_that_its_field_may(tmp_path, monkeypatch):
    added = {"purge": {"unit": "kg/s", "or_as": ["purge_amount"]}, "purge_amount": {"unit": "mol/s"}}
    monkeypatch.setattr(
        "zonetrace.classifying.studies.pack_facts", lambda _: [{"source": {**added, "turn": {"unit": "deg"}}}]
    )
    study = load_study(with_columns(tmp_path, "purge (kmol/h),turn (°)", "3.6,180", "2 kg/s,", "22.414 NL/s,"))
    assert facts(study) == {
        "S1": pytest.approx({"purge_amount": 1, "turn": 3.14159265}),
        "S2": {"purge": 2},
        "S3": pytest.approx({"purge_amount": 1}, rel=1e-4),
    }
