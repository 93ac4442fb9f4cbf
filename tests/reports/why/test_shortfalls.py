"""What is non-hazardous says why, and which assumptions keep it so."""

import pytest

from zonetrace.reports.text.assumptions import assumption_lines

from support import classified


def at(x, y, elevation=1):
    return {"x": f"{x} m", "y": f"{y} m", "elevation": f"{elevation} m"}


def room(x, **fields):
    size = {"x": f"{x} m", "y": "0 m", "length": "10 m", "width": "8 m", "height": "4 m"}
    return {"type": "indoor", "ventilation": "artificial", "air_changes": "12 /h", **size, **fields}


def site(door=("plant", "switch"), **of_door):
    """The yard's leak has Qc = 0.0641 m3/s, for which the heavy line gives 2.28 m; and 3.24 m at k = 0.25."""
    pit = {"type": "pit", "x": "40 m", "y": "20 m", "length": "2 m", "width": "2 m", "height": "1 m"}
    return {
        "locations": {
            "plant": room(0, uniform="true", mixing_factor="2"),
            "switch": room(10),
            "control": room(30),
            "store": room(60),
            "yard": {"type": "outdoor"},
            "pit": {**pit, "floor_level": "-1 m"},
        },
        "sources": {
            "F": {
                "location": "plant",
                "substance": "methane",
                "grade": "secondary",
                "release_rate": "1 g/s",
                **at(3, 3),
            },
            "P": {
                "location": "yard",
                "substance": "propane",
                "grade": "secondary",
                "release_rate": "1 g/s",
                **at(35, 11),
            },
        },
        "openings": {
            "door": {"from": door[0], "to": door[1], "type": "B", **at(10, 4), **of_door},
            "hatch": {"from": "control", "to": "yard", "type": "A", **at(35, 8)},
        },
        "devices": {"MCC": at(15, 4), "PC": {"location": "control"}, "lamp": at(38, 11), "heater": at(65, 4)},
    }


def cleared(result, fact):
    return {
        name
        for assumption in result.to_dict()["assumptions"]
        if assumption["fact"].endswith(fact)
        for name in assumption["cleared"]
    }


@pytest.mark.parametrize("door", [("plant", "switch"), ("switch", "plant")])
def test_a_room_behind_a_type_b_door_shows_that_the_door_was_taken_to_be_seldom_opened(door):
    result = classified(site(door))
    for subject in ("switch", "MCC"):
        why = result.why(subject)
        assert why.zone == "non-hazardous"
        assert any(
            "Zone 2 is stopped by door" in step.because and "assumed not opened" in step.because for step in why.steps
        )
        assert "not opened often" in why.assumptions
    assert cleared(result, "frequently_opened") == {"door", "switch", "MCC"}
    assert "seldom-opened" in {finding.code for finding in result.result.findings}
    (line,) = (line for line in assumption_lines(result.result, result.sensitive_zones) if "not opened often" in line)
    assert line.endswith("switch")


def test_a_door_whose_use_is_stated_is_no_assumption():
    seldom, often = (classified(site(frequently_opened=stated)) for stated in ("false", "true"))
    assert "assumed" not in seldom.why("MCC").steps[0].because
    assert "seldom-opened" not in {finding.code for finding in seldom.result.findings}
    assert often.why("switch").zone != "non-hazardous"


@pytest.mark.parametrize(("subject", "metres"), [("lamp", 3), ("hatch", 3), ("control", 3), ("PC", 3), ("pit", 10.3)])
def test_what_no_zone_reaches_names_the_nearest_release_and_the_assumptions_behind_its_extent(subject, metres):
    result = classified(site())
    why = result.why(subject)
    assert why.zone == "non-hazardous"
    assert any(f"nearest is P: {metres:.1f} m away, with an extent of 2.3 m" in step.because for step in why.steps)
    assert "safety factor 0.5" in why.assumptions
    assert [change.split()[:3] for change in why.changes] == [["safety", "factor", "0.25"]] * (metres < 3.24)
    assert subject in cleared(result, "source.safety_factor")


def test_a_room_that_nothing_leads_into_rests_on_no_release():
    result = classified(site())
    assert "no source is listed in it" in result.why("store").steps[-1].because
    assert not {"store", "heater"} & cleared(result, "")


def test_a_room_whose_door_has_no_coordinates_is_not_clear_and_is_told_why():
    study = site()
    study["openings"]["hatch"] = {"from": "control", "to": "yard", "type": "A"}
    why = classified(study).why("PC")
    assert why.zone != "non-hazardous"
    assert "from P: taken to reach, for want of coordinates" in [step.because for step in why.steps]
