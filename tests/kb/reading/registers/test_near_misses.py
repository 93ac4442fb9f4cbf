"""A heading that nearly names a missing field is refused, and a register's own columns are not."""

import pytest

from zonetrace import load_study

from support.registers import facts, notices, refusal, saved, with_columns, workbook

SLIPS = [
    ("Temprature (degC)", "90", "temperature"),
    ("Temprature", "90", "temperature"),
    ("Tempreture", "90", "temperature"),
    ("Op. Temperture, °C", "90", "temperature"),
    ("Tmp (°C)", "90", "temperature"),
    ("Liquid temperature (°C)", "90", "temperature"),
    ("Storage temp.", "90 degC", "temperature"),
    ("Presure (barg)", "9", "pressure"),
    ("Pool aera (m2)", "2", "pool_area"),
    ("Holediamter (mm)", "2", "hole_diameter"),
    ("Relase rate (kg/h)", "2", "release_rate"),
    ("Grdae", "P", "grade"),
    ("Quantiy", "20", "count"),
    ("Availabilty", "bad", "location availability"),
    ("Flash piont (°C)", "4", "substance flash_point"),
    ("Pipe diamter (mm)", "50", "pipe_diameter"),
    ("Zone overide", "1", "zone override"),
    ("Zone reasn", "Site rule", "zone reason"),
]
OWN = {
    "Revision": "B",
    "Drawing": "D-1",
    "Line": "2-P-101",
    "Service": "Feed",
    "Tag 2": "X",
    "Typical": "T1",
    "Status": "Live",
    "Stage": "2",
    "Trade": "P",
    "Date": "2020-01-01",
    "Release date": "2020-01-01",
    "Rev": "0",
    "Weight (kg)": "40",
    "Country": "UK",
    "County": "Kent",
    "Cost": "12",
    "Mount": "2",
    "Duty": "Y",
    "Quality": "A",
    "Design temperature (°C)": "90",
    "Desgin temperature (K)": "9",
    "Pressure class": "150",
    "Test temp (C)": "9",
    "Seal pressure (barg)": "3",
    "Line size (mm)": "50",
    "Pipe size (in)": "2",
    "Rating": "300",
    "Rate": "12",
    "Director": "Ann",
    "Ventilator": "F-1",
    "Elevator": "E-2",
    "Vendor": "Acme",
    "Section": "4",
    "Sheet": "1",
    "Checked": "Y",
    "Approved": "Y",
    "Change": "3",
    "Priority": "1",
    "Level": "2",
    "Unit": "100",
    "Site": "L",
    "Template": "4",
    "Temporary": "Y",
    "Present": "Y",
    "Grid": "C",
    "Plant": "1",
    "Zone drawing": "Z-1",
}


@pytest.mark.parametrize(("heading", "cell", "field"), SLIPS)
def test_a_near_miss_is_refused_with_its_field(tmp_path, heading, cell, field):
    (problem,) = refusal(with_columns(tmp_path, f'"{heading}"', cell)).problems
    assert problem.where.endswith("list.csv:D1")
    assert f"is close to '{field}'" in problem.what
    assert f"map it to '{field}'" in problem.fix
    assert "'ignore'" in problem.fix


@pytest.mark.parametrize(("heading", "cell"), OWN.items())
def test_a_column_of_the_register_itself_opens(tmp_path, heading, cell):
    assert facts(load_study(with_columns(tmp_path, heading, cell))) == {"S1": {}}


@pytest.mark.parametrize(("headings", "row"), [("Temprature (degC)", ""), ("Temperature (K),Temprature (K)", "300,9")])
def test_nothing_is_lost_if_the_column_is_empty_or_the_field_is_given(tmp_path, headings, row):
    assert facts(load_study(with_columns(tmp_path, headings, row)))["S1"].get("temperature", 300) == 300


@pytest.mark.parametrize(
    ("field", "expected"), [("temperature", {"temperature": 363.15}), ("ignore", {}), ("extra", {})]
)
def test_the_advice_opens_the_register(tmp_path, field, expected):
    rows = [["Tag", "Area", "Fluid", "Temprature (degC)"], ["S1", "yard", "methane", 90]]
    with_columns(tmp_path, "Temprature (degC)", "90")
    pointing = saved(tmp_path, f"sources: list.csv\ncolumns: {{Temprature (degC): {field}}}", "study.yaml")
    for path in (pointing, workbook(tmp_path, {"Sources": rows, "Columns": [["Temprature (degC)", field]]})):
        study = load_study(path)
        assert facts(study)["S1"] == pytest.approx(expected)
        assert {notice.severity for notice in notices(study, "unused-columns")} <= {"note"}
