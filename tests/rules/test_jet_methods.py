"""What must hold for any study under quadvent, rr630 and igem-sr25."""

import itertools

import numpy as np
import pytest

from support import RANK, classified

PACKS = ["quadvent", "rr630", "igem-sr25"]
GAS = {"molar_mass": "16.04 kg/kmol", "lfl": "4.4 %", "gamma": "1.3", "family": "natural-gas"}
# Each runs from the mildest to the worst.
AXES = {
    "hole_area": ["0.1 mm2", "0.25 mm2", "2.5 mm2", "8 mm2", "50 mm2"],
    "pressure": ["20 mbarg", "0.84 barg", "0.9 barg", "0.95 barg", "10 barg", "11 barg", "100 barg"],
    "air_flow": [None, "10 m3/s", "0.3 m3/s", "0.01 m3/s", "0 m3/s"],
    "availability": ["good", "fair", "poor", "none"],
    "congested": ["false", "true"],
}


@pytest.mark.parametrize("pack", PACKS)
def test_a_worse_input_never_gives_a_milder_zone(pack, engine):
    locations, sources = {}, {}
    for at, (hole, pressure, air_flow, availability, congested) in enumerate(itertools.product(*AXES.values())):
        place = {"type": "indoor", "volume": "30 m3", "air_flow": air_flow} if air_flow else {"type": "outdoor"}
        locations[f"L{at}"] = {**place, "availability": availability, "congested": congested}
        leak = {"grade": "secondary", "hole_area": hole, "pressure": pressure}
        sources[f"S{at}"] = {"location": f"L{at}", "substance": "gas", **leak}
    zones = classified({"substances": {"gas": GAS}, "locations": locations, "sources": sources}, pack, engine).zones()
    grid = np.reshape([RANK[zones[name]] for name in sources], [len(axis) for axis in AXES.values()])
    for axis, name in enumerate(AXES):
        steps = np.diff(grid, axis=axis)
        assert steps.min() == 0, name
        assert steps.max() > 0, name


@pytest.mark.parametrize("pack", PACKS)
def test_no_missing_input_turns_a_zone_non_hazardous(pack, engine):
    room = {"type": "indoor", "volume": "30 m3", "air_flow": "0.3 m3/s", "availability": "fair", "congested": "false"}
    leak = {"grade": "secondary", "hole_area": "2.5 mm2", "pressure": "3 barg"}
    study = {"substances": {}, "locations": {}, "sources": {}}
    for left_out in ["nothing", *GAS, *leak, *(room.keys() - {"type"})]:
        name = f"no {left_out}"
        links = {"location": f"room, {name}", "substance": f"blend, {name}"}
        for section, key, fields in (
            ("substances", links["substance"], GAS),
            ("locations", links["location"], room),
            ("sources", name, leak | links),
        ):
            study[section][key] = {field: value for field, value in fields.items() if field != left_out}
    zones = classified(study, pack, engine).zones()
    assert zones["no nothing"] in ("0", "1", "2")
    assert "non-hazardous" not in zones.values()


@pytest.mark.parametrize("pack", PACKS)
def test_a_loop_of_doors_settles(pack, engine):
    study = """
        substances:
          gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
        locations:
          a: &room {type: indoor, volume: 30 m3, air_flow: 1 m3/s, availability: fair}
          b: *room
          c: *room
          behind-a-seal: *room
        sources:
          leak: {location: a, substance: gas, grade: secondary, hole_area: 2.5 mm2, pressure: 3 barg}
        openings:
          ab: {from: a, to: b, type: A}
          bc: {from: b, to: c, type: A}
          ca: {from: c, to: a, type: A}
          seal: {from: c, to: behind-a-seal, type: D}
    """
    locations = classified(study, pack, engine).to_dict()["locations"]
    assert [location["zone"] for location in locations.values()] == ["2", "2", "2", "non-hazardous"]
