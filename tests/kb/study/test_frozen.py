from pathlib import Path

import pytest

from zonetrace import load_study

from support.registers import facts


@pytest.mark.parametrize("name", ["format-1.yaml", "format-1.xlsx"])
def test_format_1_still_means_the_same(name):
    study = load_study(Path(__file__).parent / "frozen" / name)
    assert (study.title, study.standard, study.header["revision"]) == ("Frozen study", "iec-2015", "0")
    assert facts(study) == {
        "001": {"grade": 1, "pressure": 1_701_325, "temperature": 288.15, "hole_area": 2.5e-6},
        "NO": {"grade": 2, "release_rate": 0.002, "zone": 3},
    }
    assert study.tables["source"].columns["zone"].reasons == {1: "Site rule"}
    assert study.tables["item"].ids == ["V-1"]
    assert facts(study, "substance") == {"site-gas": {"molar_mass": 0.0178, "lfl": 0.044, "gamma": 1.3, "gas_group": 0}}
    assert facts(study, "location") == {
        "yard": {"type": 0, "obstructed": 0},
        "room": {"type": 1, "volume": 72, "stated_availability": 2},
    }
    assert facts(study, "vent") == {
        "room vent 1": {"area": 0.5, "elevation": 0.3, "pressure_coefficient": 0.7},
        "room vent 2": {"area": 1, "elevation": 3},
    }
    assert facts(study, "opening") == {"door": {"type": 1}}
