"""A sump in a hall's floor, a metre from a propane leak, is zone 1 even if the study says little about it."""

import pytest

from support import classified

HALL = {"type": "indoor", "length": "20 m", "width": "12 m", "height": "6 m", "x": "0 m", "y": "0 m"}
HALL |= {"ventilation": "artificial", "air_flow": "5 m3/s", "availability": "fair"}
SUMP = {"type": "pit", "length": "1 m", "width": "1 m", "height": "1.5 m", "x": "6 m", "y": "6 m"}
LEAK = {"location": "hall", "substance": "propane", "grade": "secondary", "pressure": "6 barg", "hole_area": "1 mm2"}
LEAK |= {"x": "5 m", "y": "6 m", "elevation": "0.5 m"}


def without(fields, *names):
    return {name: value for name, value in fields.items() if name not in names}


def zone_of_sump(hall=HALL, sump=SUMP, leak=LEAK, **more):
    locations = {"hall": hall, "sump": sump, "yard": {"type": "outdoor"}}
    study = {"format": 1, "locations": locations, "sources": {"leak": leak}, **more}
    return classified(study, "iec-2015").to_dict()["locations"]["sump"]["zone"]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("sump", [SUMP, without(SUMP, "height")])
def test_its_depth_makes_no_difference(sump):
    assert zone_of_sump(sump=sump) == "1"


@pytest.mark.parametrize("unplaced", [["sump"], ["hall"], ["hall", "sump"], ["hall", "sump", "leak"]])
def test_it_may_be_in_the_hall_if_either_has_no_position(unplaced):
    parts = {"hall": HALL, "sump": SUMP, "leak": LEAK}
    assert zone_of_sump(**{name: without(parts[name], "x", "y") for name in unplaced}) == "1"


def test_it_is_clear_if_it_is_shown_to_be_elsewhere():
    far, unplaced = SUMP | {"x": "60 m"}, without(SUMP, "x", "y")
    mouth = {"mouth": {"from": "sump", "to": "yard", "type": "A"}}
    assert zone_of_sump(sump=far) == "non-hazardous"
    assert zone_of_sump(sump=far, hall=without(HALL, "x", "y")) == "non-hazardous"
    assert zone_of_sump(sump=unplaced, openings=mouth) == "non-hazardous"


@pytest.mark.parametrize("sump", [SUMP, without(SUMP, "x", "y")])
def test_light_gas_gives_it_only_the_zone_that_overlaps_it(sump):
    """The leak is 0.7 m from the mouth, and Figure D.1 gives no zone less than 1 m."""
    assert zone_of_sump(sump=sump, leak=LEAK | {"substance": "methane", "x": "5.5 m"}) == "2"


@pytest.mark.parametrize("lacking", [(), ("height",), ("floor_level",)])
def test_it_opens_into_a_basement(lacking):
    sump = without(SUMP | {"floor_level": "-7.5 m"}, *lacking)
    assert zone_of_sump(HALL | {"floor_level": "-6 m"}, sump, LEAK | {"elevation": "-5.5 m"}) == "1"


def test_a_trench_under_a_wall_opens_to_both_sides():
    trench, outside = SUMP | {"x": "10 m", "length": "11 m"}, LEAK | {"location": "yard", "x": "21.5 m"}
    door = {"door": {"from": "hall", "to": "yard", "type": "D"}}
    for leak in (outside, LEAK | {"x": "9 m"}):
        assert zone_of_sump(sump=trench, leak=leak, openings=door) == "1"


@pytest.mark.parametrize(("air_flow", "far_zone"), [("5 m3/s", "non-hazardous"), ("0.5 m3/s", "1")])
def test_a_leak_in_it_rises_into_the_hall(air_flow, far_zone):
    """1 g/s of methane is 0.034 m3/s at its LFL. With f = 5, that is 3.4 % of the LFL in 5 m3/s, and 34 % in 0.5."""
    leak = {"location": "sump", "substance": "methane", "grade": "secondary", "release_rate": "1 g/s"}
    at = {"y": "6.5 m", "elevation": "0.5 m"}
    study = {
        "locations": {"hall": HALL | {"air_flow": air_flow}, "sump": SUMP | {"air_changes": "1 /h"}},
        "sources": {"leak": leak | {"x": "6.5 m", "y": "6.5 m", "elevation": "-1 m"}},
        "devices": {"by": at | {"x": "7.5 m"}, "far": at | {"x": "18 m"}},
    }
    devices = classified(study).to_dict()["devices"]
    assert (devices["by"]["zone"], devices["far"]["zone"]) == ("1", far_zone)
