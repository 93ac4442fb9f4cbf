"""The size and the fan of an opening, beside the columns that registers already had by those names."""

import pytest

from zonetrace import load_study
from zonetrace.workbench.importing import fields_offered

from support import write
from support.registers import notices, with_columns


def read(folder, headings, *rows, columns=""):
    with_columns(folder, "Grade", "S")
    write(
        folder / "doors.csv",
        "\n".join([f"Tag,From,To,{headings}", *(f"D{n},hut,yard,{row}" for n, row in enumerate(rows))]),
    )
    text = "locations: {yard: {type: outdoor}, hut: {type: indoor}}\nsources: list.csv\nopenings: doors.csv\n"
    study = load_study(write(folder / "study.yaml", f"format: 1\n{text}columns: {{{columns}}}\n"))
    fields = study.tables["opening"].entries[0].fields
    return study, {name: value for name, value in fields.items() if name not in ("from", "to")}


@pytest.mark.parametrize(
    "headings",
    [
        "Elevation (m),Width (mm),Height (mm),Air flow (m3/h),Fan availability",
        "Z (m),Clear width (mm),Opening height (mm),Fan capacity (m3/h),Availability of fan",
        "Quota (m),Larghezza (mm),Altezza (mm),Portata d'aria (m3/h),Disponibilità del ventilatore",
        "Elevation (m),Lichte Breite (mm),Lichte Höhe (mm),Luftmenge (m3/h),Verfügbarkeit des Ventilators",
    ],
)
def test_usual_headings(tmp_path, headings):
    study, fields = read(tmp_path, headings, "1,900,2100,500,fair")
    sizes = {"elevation": "1 m", "width": "900 mm", "height": "2100 mm"}
    assert fields == {**sizes, "air_flow": "500 m3/h", "fan_availability": "fair"}
    assert not notices(study, "ambiguous-column")


@pytest.mark.parametrize(("heading", "columns"), [("Height (m)", ""), ("Höhe (m)", ""), ("H1 (m)", "H1: height")])
def test_height_with_no_elevation_is_still_the_elevation_and_a_warning_says_so(tmp_path, heading, columns):
    study, fields = read(tmp_path, heading, "2.1", columns=columns)
    assert fields == {"elevation": "2.1 m"}
    (notice,) = notices(study, "ambiguous-column")
    assert (notice.severity, "'Opening height'" in notice.message) == ("warning", True)


def test_a_map_names_the_size_as_the_workbench_offers_it(tmp_path):
    assert read(tmp_path, "H1 (m)", "2.1", columns="H1: opening height")[1] == {"height": "2.1 m"}
    assert {"opening height", "width", "air_flow", "fan_availability"} <= set(fields_offered("opening"))
    assert "height" not in fields_offered("opening")


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Width", ["900", "800"]),
        ("Width (m)", ["900", "0.8"]),
        ("Width (m)", ["2 x 0.9", "0.8"]),
        ("Width (m)", ["#REF!", "0.8"]),
        ("Opening height", ["2100", "2100"]),
        ("Air flow", ["in", "out"]),
        ("Air flow (m/s)", ["0.5", "1"]),
        ("Air flow (m3/h)", ["0", "500"]),
        ("Fan availability", ["98 %", "good"]),
    ],
)
def test_a_column_of_ones_own_is_carried_along_with_a_warning(tmp_path, heading, cells):
    study, fields = read(tmp_path, heading, *cells)
    assert fields == {"extra": {heading: cells[0]}}
    assert any(notice.severity == "warning" and heading in notice.message for notice in study.notices)


def test_availability_alone_is_not_credited_to_a_fan(tmp_path):
    assert "fan_availability" not in read(tmp_path, "Availability", "good")[1]
