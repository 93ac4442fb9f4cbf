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


def test_it_is_clear_if_it_is_shown_to_be_elsewhere_or_the_gas_is_light():
    far, unplaced = SUMP | {"x": "60 m"}, without(SUMP, "x", "y")
    mouth = {"mouth": {"from": "sump", "to": "yard", "type": "A"}}
    assert zone_of_sump(sump=far) == "non-hazardous"
    assert zone_of_sump(sump=far, hall=without(HALL, "x", "y")) == "non-hazardous"
    assert zone_of_sump(sump=unplaced, openings=mouth) == "non-hazardous"
    assert zone_of_sump(sump=unplaced, leak=LEAK | {"substance": "methane"}) == "non-hazardous"
