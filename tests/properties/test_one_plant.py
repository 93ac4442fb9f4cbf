"""Two true descriptions of one release give the same zone, under every pack."""

import random
from math import pi

import pytest

from zonetrace.packs import pack_ids

from support import classified
from support.random_plants import over_seeds, spread

pytestmark = pytest.mark.parametrize("pack", pack_ids())
VERDICT, SIZES = ("zone", "whole_location"), ("extent", "release_rate")
TIMES = {"leak_frequency": "0.1 /year", "release_duration": "10 min"}
GAS = {"molar_mass": "17 kg/kmol", "lfl": "4.4 %", "gamma": "1.3", "family": "natural-gas"}
SPIRIT = {"molar_mass": "80 kg/kmol", "lfl": "1 %", "vapour_pressure": "10 kPa", "liquid_density": "800 kg/m3"}
LPG = {"molar_mass": "44 kg/kmol", "lfl": "2 %", "boiling_point": "-42 degC", "liquid_density": "500 kg/m3"}
# Of an ideal gas at 20 degC and at 0 degC, in m3/kmol.
MOLAR_VOLUME, NORMAL_VOLUME = 24.0551, 22.4140


def releases(size):
    """Pairs of one substance and source, each written in two ways."""
    leak = {"grade": "secondary", "pressure": "3 barg"}
    hole = {**leak, "hole_area": f"{size} mm2"}
    by_mass = GAS, {**leak, "release_rate": f"{size} kg/h"}
    yield by_mass, (GAS, {**leak, "release_rate": f"{size / 17 * MOLAR_VOLUME} m3/h"})
    yield by_mass, (GAS, {**leak, "release_rate": f"{size / 17 * NORMAL_VOLUME} Nm3/h"})
    yield (GAS | {"lfl": "5 %"}, hole), (GAS | {"lfl": f"{0.05 * 17 / MOLAR_VOLUME} kg/m3"}, hole)
    yield (GAS, hole), (GAS, {**leak, "hole_diameter": f"{(4 * size / pi) ** 0.5} mm"})
    yield (LPG, hole | {"state": "liquefied"}), (LPG, hole | {"state": "liquid"})
    head = {"pressure": None, "liquid_head": f"{3e5 / 800 / 9.81} m"}
    yield (SPIRIT, hole | {"state": "liquid"}), (SPIRIT, hole | head)
    bath = {"equipment": "open-surface", "pool_area": f"{size} m2"}
    yield (SPIRIT, bath), (SPIRIT, bath | {"state": "liquid"})
    yield (SPIRIT, bath), (SPIRIT, {"grade": "continuous", "state": "pool", "pool_area": f"{size} m2"})
    yield (SPIRIT, bath), (SPIRIT | {"vapour_pressure": None}, bath | {"vapour_pressure": "10 kPa"})
    vent = {"equipment": "tank-vent", "filling_rate": f"{size} m3/h"}
    yield (SPIRIT, vent), (SPIRIT, vent | {"state": "liquid"})


def places(rng):
    """Pairs of one location, each written in two ways."""
    room = {"type": "indoor", "volume": "60 m3", "flow_area": "15 m2", "availability": "fair", "congested": "false"}
    flow, area = spread(rng, 0.01, 5), f"{spread(rng, 0.05, 3)} m2"
    yield room | {"air_flow": f"{flow} m3/s"}, room | {"air_changes": f"{flow * 60} /h"}
    areas = {"inlet_area": area, "outlet_area": area}
    wind = {"wind_speed": f"{spread(rng, 0.2, 3)} m/s"}
    stack = {"temperature": "20 degC", "outdoor_temperature": "18 degC"}
    low = {"area": area, "elevation": "0.5 m", "pressure_coefficient": "0.2"}
    high = {"area": area, "elevation": "2.5 m", "pressure_coefficient": "-0.1"}
    yield room | wind | areas | {"pressure_coefficient": "0.3"}, room | wind | {"vents": [low, high]}
    calm = [vent | {"pressure_coefficient": None} for vent in (low, high)]
    yield room | stack | areas | {"stack_height": "2 m"}, room | stack | {"vents": calm}


def facts_of(plants, pack):
    study = {"substances": {}, "locations": {}, "sources": {}}
    for at, (substance, source, location) in enumerate(plants):
        study["substances"][f"fuel {at}"] = substance
        study["locations"][f"place {at}"] = location | {"inspection_interval": "1 h"}
        study["sources"][f"leak {at}"] = TIMES | source | {"substance": f"fuel {at}", "location": f"place {at}"}
    return classified(study, pack).to_dict()


@over_seeds(3)
def test_a_release_written_in_two_ways(pack, seed):
    rng = random.Random(seed)
    around = [{"type": "outdoor", "congested": "false"}, next(places(rng))[0]]
    pairs = [(pair, place) for place in around for pair in releases(spread(rng, 0.3, 10))]
    one, other = (facts_of([(*pair[side], place) for pair, place in pairs], pack)["sources"] for side in (0, 1))
    for name, facts in one.items():
        pair = pairs[int(name.split()[1])]
        assert [other[name].get(fact) for fact in VERDICT] == [facts.get(fact) for fact in VERDICT], pair
        if facts["zone"] != "not-applicable":
            sizes = [[source.get(fact, 0) for fact in SIZES] for source in (facts, other[name])]
            assert sizes[1] == pytest.approx(sizes[0], rel=1e-4), pair


@over_seeds(3)
def test_a_room_written_in_two_ways(pack, seed):
    rng = random.Random(seed)
    leak = {"grade": "secondary", "pressure": "1 barg", "hole_area": "1 mm2"}
    pairs = list(places(rng))
    one, other = (facts_of([(GAS, leak, pair[side]) for pair in pairs], pack)["locations"] for side in (0, 1))
    for name, facts in one.items():
        if pack == "igem-sr25" and "air_flow" not in facts:
            # Buoyancy alone gives it no air flow, as a light wind may give less.
            assert "stack_height" in pairs[int(name.split()[1])][0] and "air_flow" not in other[name], name
            continue
        # (C.4) leaves out that the air which enters is the denser, which is worth 0.1 % here.
        assert other[name]["air_flow"] == pytest.approx(facts["air_flow"], rel=2e-3), name
        assert other[name].get("availability") == facts.get("availability"), name
