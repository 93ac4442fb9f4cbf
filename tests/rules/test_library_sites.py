"""Small sites with library substances that are easy to zone wrongly. Extents are worked from Figure D.1."""

import pytest

from support import classified

YARD = {"type": "outdoor"}
OFFICE = {"type": "indoor", "length": "8 m", "width": "5 m", "height": "3 m", "air_changes": "6 /h"}


def at(x, y=0, elevation=1):
    return {"x": f"{x} m", "y": f"{y} m", "elevation": f"{elevation} m"}


def leak(location, substance, rate, **more):
    return {"location": location, "substance": substance, "grade": "secondary", "release_rate": rate, **more}


@pytest.fixture
def facts(engine):
    return lambda **study: classified(study, "iec-2015", engine).to_dict()


def test_a_door_that_is_listed_outwards_lets_gas_in(facts):
    found = facts(
        locations={"yard": YARD, "near": OFFICE, "far": OFFICE},
        sources={"pump": leak("yard", "propane", "20 g/s", **at(0))},
        openings={
            "near-door": {"from": "near", "to": "yard", **at(2)},
            "far-door": {"from": "far", "to": "yard", **at(60)},
        },
    )
    assert [found["locations"][name]["zone"] for name in ("yard", "near", "far")] == ["2", "1", "non-hazardous"]


def test_a_door_takes_nothing_from_a_distant_relief_valve(facts):
    found = facts(
        locations={"yard": YARD, "office": OFFICE},
        sources={
            "flange": leak("yard", "propane", "0.4 g/s", **at(0)),
            "relief": leak("yard", "hydrogen", "40 g/s", dispersion="jet", **at(200, 0, 30)),
        },
        openings={"door": {"from": "yard", "to": "office", **at(1)}},
    )
    assert found["openings"]["door"]["release_rate"] == pytest.approx(0.4e-3)
    assert found["locations"]["office"]["gas_group"] == "IIA"


def test_a_door_listed_both_ways_leaves_the_yard_as_it_was(facts):
    found = facts(
        locations={"yard": YARD, "store": {"type": "indoor", "volume": "20 m3", "ventilation": "none"}},
        sources={"valve": leak("yard", "propane", "5 g/s", **at(0))},
        openings={"in": {"from": "yard", "to": "store", **at(3)}, "out": {"from": "store", "to": "yard", **at(3)}},
    )
    assert [found["locations"][name]["zone"] for name in ("yard", "store")] == ["2", "1"]


@pytest.mark.parametrize(("distance", "is_reached"), [(5.5, True), (6.5, False)])
def test_a_surrounding_zone_ends_at_its_stated_extent(facts, distance, is_reached):
    found = facts(
        locations={"yard": {**YARD, "availability": "fair"}, "control": OFFICE},
        sources={"vent": leak("yard", "propane", "2 g/s", grade="primary", outer_extent="6 m", **at(0))},
        openings={"door": {"from": "yard", "to": "control", **at(distance)}},
    )
    assert (found["locations"]["control"]["zone"] != "non-hazardous") == is_reached


def test_light_gas_leaves_by_the_roof(facts):
    shelter = {"type": "indoor", "volume": "800 m3", "flow_area": "144 m2", "air_flow": "10.7 m3/s"}
    found = facts(
        locations={"above": YARD, "shelter": {**shelter, "mixing_factor": "1", "availability": "fair"}},
        sources={"gasket": leak("shelter", "methane", "10 g/s", **at(6, 6))},
        openings={"roof": {"from": "shelter", "to": "above", **at(6, 6, 8)}},
    )
    assert found["sources"]["gasket"]["extent"] < 7
    assert [found["openings"]["roof"][fact] for fact in ("grade", "zone")] == ["secondary", "2"]


def test_cold_gas_is_still_heavy_at_a_louvre(facts):
    found = facts(
        locations={"yard": YARD, "hut": OFFICE},
        sources={"lng": leak("hut", "methane", "42 g/s", dispersion="heavy")},
        openings={"louvre": {"from": "hut", "to": "yard"}},
    )
    assert found["openings"]["louvre"]["extent"] == pytest.approx(15.7, rel=0.03)


@pytest.mark.parametrize(("length", "width"), [("20 m", "4 m"), ("4 m", "20 m")])
def test_the_air_crosses_the_larger_wall_of_a_room(facts, length, width):
    found = facts(
        locations={"room": {**OFFICE, "length": length, "width": width, "air_changes": "12 /h"}},
        sources={"joint": leak("room", "methane", "0.01 g/s")},
    )
    assert found["sources"]["joint"]["air_velocity"] == pytest.approx(240 * 12 / 3600 / (20 * 3))


@pytest.mark.parametrize("pack", ["rr630", "igem-sr25", "quadvent"])
def test_a_pit_outside_the_door_of_a_heavy_gas_that_the_method_leaves_out_is_not_called_safe(pack):
    pit = {"type": "pit", "x": "14 m", "y": "0 m", "length": "2 m", "width": "2 m", "height": "2 m"}
    hose = {"location": "shed", "substance": "propane", "grade": "secondary", "state": "liquefied"}
    study = {
        "locations": {"yard": {"type": "outdoor"}, "shed": {"type": "indoor"}, "pit": {**pit, "floor_level": "-2 m"}},
        "sources": {"hose": hose},
        "openings": {"door": {"from": "shed", "to": "yard", "type": "A"}},
    }
    assert classified(study, pack).to_dict()["locations"]["pit"]["zone"] == "not-applicable"
