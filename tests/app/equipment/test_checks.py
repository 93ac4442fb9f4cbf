"""Devices are held against the zone at their own position."""

import openpyxl
import pytest

import zonetrace

from support import ROOT, classified, cli
from support.drawings import dxf_of

DEPOT = ROOT / "examples" / "lpg-depot.yaml"
YES, NO, DOUBT = "suitable", "unsuitable", "not-checkable"


def verdict(engine, substance, grade, **device):
    source = {
        "location": "yard",
        "substance": substance,
        "grade": grade,
        "release_rate": "5 g/s",
        "x": "0 m",
        "y": "0 m",
    }
    study = {
        "locations": {"yard": {"type": "outdoor"}},
        "sources": {"leak": source},
        "devices": {"it": {"x": "1 m", "y": "0 m", **device}},
    }
    (check,) = classified(study, engine=engine).result.equipment
    return check.verdict


@pytest.mark.parametrize(
    ("substance", "grade", "marking", "expected"),
    [
        ("propane", "primary", "II 2G Ex db IIB T4 Gb", YES),
        ("propane", "continuous", "II 1/2 G Ex ia IIC T6 Ga/Gb", NO),
        ("propane", "primary", "II 2 GD Ex db IIC T6 Gb Ex tb IIIC T80°C Db", YES),
        ("propane", "secondary", "II (1) G [Ex ia Ga] IIC", NO),
        ("propane", "secondary", "II 2D Ex tb IIIC T85°C Db", NO),
        ("hydrogen", "secondary", "II 2G Ex db IIB T4 Gb", NO),
        ("hydrogen", "secondary", "II 2G Ex db IIB+H2 T4 Gb", YES),
        ("acetylene", "secondary", "II 2G Ex db IIB+H2 T4 Gb", NO),
        ("hexane", "secondary", "II 2G Ex db IIB T2 Gb", NO),
        ("hexane", "secondary", "II 2G Ex db IIB 190°C Gb", YES),
        ("hexane", "secondary", "II 2G Ex db IIB 210°C Gb", NO),
        ("propane", "secondary", "II 2G Ex db IIB Gb", DOUBT),
        ("propane", "secondary", "Ex de IIB T4", DOUBT),
        ("propane", "primary", "Ex nA IIC T4", NO),
        ("propane", "primary", "Ex nA IIC T4 Gb", NO),
        ("propane", "continuous", "Ex de IIC T4", NO),
        ("propane", "secondary", "", DOUBT),
    ],
)
def test_markings(substance, grade, marking, expected):
    assert verdict("numpy", substance, grade, marking=marking) == expected


def test_a_marking_over_columns(engine):
    parts = {"installed_category": "II 2G", "protection": "Ex d", "installed_temperature_class": "T4"}
    assert [verdict(engine, "hydrogen", "primary", **parts, installed_group=group) for group in ("IIC", "IIB")] == [
        YES,
        NO,
    ]


def test_outside_every_zone_anything_suits(engine):
    assert verdict(engine, "propane", "secondary", x="90 m", marking="II (1) G [Ex ia Ga] IIC") == YES


def test_the_mistakes_of_the_depot_are_listed_and_marked(tmp_path):
    run = cli("review", DEPOT, "--json")
    found = {check["subject"]: check["verdict"] for check in run.json["equipment"] if check["verdict"] != YES}
    assert (run.code, found) == (1, {"SP-1": NO, "ZB-1": NO, "LF-1": NO, "JB-1": DOUBT})
    depot = zonetrace.classify(zonetrace.load_study(DEPOT))
    marks = dxf_of(depot.result).modelspace().query("INSERT[layer=='DEVICES_UNSUITABLE']")
    assert {(mark.dxf.insert.x, mark.dxf.insert.y) for mark in marks} == {(34, 25), (45, 15), (11, 16.5)}
    zonetrace.report(depot, tmp_path / "depot.xlsx")
    assert any(
        row[0] == "SP-1" and NO in row for row in openpyxl.load_workbook(tmp_path / "depot.xlsx")["Devices"].values
    )


def test_a_surrounding_zone_that_fills_the_room_holds_the_equipment_of_other_sources():
    size = {"length": "20 m", "width": "10 m", "height": "5 m"}
    hall = {"type": "indoor", "ventilation": "artificial", "air_changes": "30 /h", "availability": "fair", **size}
    sources = {
        "vent": {"location": "hall", "substance": "hydrogen", "grade": "primary", "release_rate": "0.1 g/s"},
        "pump": {"location": "hall", "substance": "propane", "grade": "secondary", "release_rate": "0.5 g/s"},
    }
    sources["pump"]["installed_group"] = "IIA"
    result = classified({"locations": {"hall": hall}, "sources": sources}).result
    assert result.zone_labels("source")[0] == "Zone 1 + Zone 2"
    assert [(check.subject, check.verdict) for check in result.equipment] == [("pump", NO)]
