import csv

import pytest
from openpyxl import load_workbook

from zonetrace.reports.documents import as_xlsx

from support import classified, cli, write


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_a_row_of_the_source_list_is_what_a_hand_calculation_gives(plant, written, sheet_rows):
    study = plant(A={"pressure": "10 barg", "temperature": "104 degF", "dispersion": "diffusive"})
    (row,) = sheet_rows(written(classified(study), ".xlsx"), "Sources")
    # Density 101325 * 2 / (8314.46 * 293.15) = 0.08314; 0.005 / (0.08314 * 0.5 * 0.04) = 3.007 m3/s.
    assert row["Release characteristic (m³/s)"] == pytest.approx(3.007, rel=1e-3)
    expected = {
        "Tag": "A",
        "Location": "yard",
        "Grade of release": "secondary",
        "Release rate (kg/s)": 0.005,
        "Substance": "gas",
        "Temperature (°C)": 40,
        "Pressure (barg)": 10,
        "State": "gas",
        "Ventilation type": "natural",
        "Dilution": "medium",
        "Availability": "good",
        "Zone": "Zone 2",
        # 4.22 * 3.007 ^ 0.506 = 7.37 m.
        "Vertical extent (m)": 7.4,
        "Horizontal extent (m)": 7.4,
        "Group and temperature class": "IIC ?",
        "Clause": "Table D.1; Figure D.1",
    }
    assert {name: row[name] for name in expected} == expected


@pytest.mark.parametrize(("stated", "shown"), [("2.01 m", 2.1), ("2.1 m", 2.1), ("0.004 m", 0.1)])
def test_extents_are_rounded_up(plant, written, sheet_rows, stated, shown):
    classification = classified(plant(A={"extent": stated}))
    assert sheet_rows(written(classification, ".xlsx"), "Sources")[0]["Horizontal extent (m)"] == shown
    assert float(csv_rows(written(classification, ".csv"))[0]["Vertical extent (m)"]) == shown


def test_a_low_zone_has_the_height_of_its_shape(plant, written, sheet_rows):
    study = plant(low={"dispersion": "heavy", "extent": "8 m"}, round={})
    low, round = sheet_rows(written(classified(study), ".xlsx"), "Sources")
    assert (low["Horizontal extent (m)"], low["Vertical extent (m)"]) == (8, 4)
    assert round["Vertical extent (m)"] == round["Horizontal extent (m)"]
    assert "Figures A.4 and A.5" in low["Clause"]


def test_a_surrounding_zone_shows_its_extent(plant, written, sheet_rows):
    fitful = {"grade": "primary", "availability": {"value": "fair", "reason": "Sheltered"}, "extent": "2 m"}
    result = classified(plant(stated={**fitful, "outer_extent": "5.95 m"}, unstated=fitful))
    rows = sheet_rows(written(result, ".xlsx"), "Sources")
    # Unless it is stated, the surrounding zone is assumed to reach twice as far.
    assert [row["Surrounding extent (m)"] for row in rows] == [6, 4]
    assert result.result.extent_labels("source") == ["2.0 m + 6.0 m", "2.0 m + 4.0 m"]


def test_a_full_room_an_open_question_and_an_override_are_never_a_blank(plant, written, sheet_rows):
    study = plant(
        full={"location": "room"},
        open={"release_rate": None},
        waived={"zone": {"value": "non-hazardous", "reason": "Welded shut"}},
    )
    path = written(classified(study), ".xlsx")
    full, open, waived = sheet_rows(path, "Sources")
    assert full["Horizontal extent (m)"] == full["Vertical extent (m)"] == "whole room"
    assert (open["Zone"], open["Horizontal extent (m)"]) == ("Undetermined", "undetermined")
    assert "To settle the zone, give" in open["Remarks"]
    assert (waived["Clause"], waived["Remarks"]) == ("zone overridden", "Zone overridden: Welded shut.")
    (override,) = sheet_rows(path, "Overrides")
    assert (override["Set to"], override["The rules give"]) == ("non-hazardous", "2")
    assert any("Incomplete" in str(cell.value) for cell in load_workbook(path)["Summary"]["A"])


def test_the_workbook_lists_substances_openings_findings_and_assumptions(station, written, sheet_rows):
    path = written(station, ".xlsx")
    condensate = sheet_rows(path, "Substances")[1]
    assert [condensate[name] for name in ("Molar mass (kg/kmol)", "LFL (%)", "Flash point (°C)")] == [86.2, 1, -22]
    assert (condensate["Relative density (air = 1)"], condensate["Temperature class"]) == (2.98, "T3")
    sources, data = {row["Tag"]: row for row in sheet_rows(path, "Sources")}, station.to_dict()
    assert list(sources) == [*data["sources"], *data["openings"]]
    assert [row["Finding"] for row in sheet_rows(path, "Findings")] == [
        finding["message"] for finding in data["findings"]
    ]
    assumed = {row["No."]: (row["Quantity"], row["Taken as"]) for row in sheet_rows(path, "Assumptions")}
    of_pit = [assumed[number] for number in sources["DR-401"]["Assumptions"].split(", ")]
    assert ("Location mixing factor", "5") in of_pit
    assert ("Source state", "gas") not in of_pit


def test_the_csv_holds_the_substance_findings_and_status_beside_each_source(station, written):
    rows = {row["Tag"]: row for row in csv_rows(written(station, ".csv"))}
    valve = rows["V-101-LV"]
    assert (valve["Substance: Flash point (°C)"], valve["Pressure (barg)"]) == ("-22", "40")
    assert "mist" in valve["Findings"]
    assert "mist" not in rows["FL-101"]["Findings"]
    assert "withdrawn" in valve["Standard"]
    assert "source discharge_coefficient = 0.75" in valve["Assumptions"]


def test_the_csv_keeps_the_columns_of_its_first_release(station, written, request):
    frozen = (request.path.parent / "frozen" / "columns-1.txt").read_text(encoding="utf-8").splitlines()
    assert list(csv_rows(written(station, ".csv"))[0])[: len(frozen)] == frozen


def test_text_never_becomes_a_formula(odd_study, odd_texts, written, sheet_rows):
    path = written(odd_study, ".xlsx")
    assert [row["Tag"] for row in sheet_rows(path, "Sources")] == odd_texts
    assert {cell.data_type for sheet in load_workbook(path) for row in sheet for cell in row} == {"s", "n"}
    assert [row["Tag"] for row in csv_rows(written(odd_study, ".csv"))] == ["'=1+1", *odd_texts[1:]]


def test_a_registers_own_columns_are_carried_through(tmp_path, sheet_rows):
    register = write(tmp_path / "register.csv", "Tag,Location,Substance,Grade,Drawing sheet\nA,yard,methane,S,D-17\n")
    for name in ("out.xlsx", "out.csv"):
        assert cli("report", register, "--standard", "iec-2015", "-o", tmp_path / name).code == 1
    assert sheet_rows(tmp_path / "out.xlsx", "Sources")[0]["Drawing sheet"] == "D-17"
    assert csv_rows(tmp_path / "out.csv")[0]["Drawing sheet"] == "D-17"


def test_a_table_longer_than_a_worksheet_goes_on_in_another(plant, written, sheet_rows, monkeypatch):
    monkeypatch.setattr(as_xlsx, "_ROWS_IN_A_SHEET", 8)
    path = written(classified(plant(A={}, B={}, C={}, D={})), ".xlsx")
    assert [[row["Tag"] for row in sheet_rows(path, name)] for name in ("Sources", "Sources 2")] == [list("ABC"), ["D"]]
