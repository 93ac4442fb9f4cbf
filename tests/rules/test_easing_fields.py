"""A field eases the zone of a gas leak only under the packs whose method credits it."""

from functools import cache
from itertools import product
from pathlib import Path

import pytest

from zonetrace.kb.yaml_files import read_yaml
from zonetrace.packs import pack_ids

from support import RANK, classified

MATRIX = read_yaml(Path(__file__).with_name("easing-fields.yaml"))
FIELDS = [(kind, name) for kind in MATRIX for name in MATRIX[kind]]

GAS = {"molar_mass": "16 kg/kmol", "lfl": "4.4 %", "gamma": "1.3", "family": "natural-gas"}
ROOM = {"type": "indoor", "length": "5 m", "width": "4 m", "height": "3 m", "inspection_interval": "1 h"}
VENTS = {"inlet_area": "1 m2", "outlet_area": "1 m2", "wind_speed": "0.5 m/s", "pressure_coefficient": "0.5"}
PLACES = [
    {"type": "outdoor", "inspection_interval": "1 h"},
    {"type": "outdoor", "inspection_interval": "1 h", "congested": "false"},
    {**ROOM, **VENTS, "congested": "false"},
    *({**ROOM, "ventilation": "artificial", "air_flow": f"{flow} m3/s"} for flow in (0.1, 0.4, 20)),
]
TIMES = {"count": "3", "leak_frequency": "0.01 /year", "release_duration": "1 min", "state": "gas"}
LEAKS = [
    *({"equipment": "valve", "grade": "secondary", "pressure": f"{barg} barg"} for barg in (0.02, 1, 5, 15)),
    *({"equipment": "valve", "grade": "secondary", "pressure": f"{barg} barg", "elevation": "3 m"} for barg in (1, 3)),
    {"grade": "secondary", "hole_area": "0.25 mm2", "pressure": "15 barg"},
    *({"grade": "secondary", "hole_area": "0.025 mm2", "pressure": f"{barg} barg"} for barg in (5, 25)),
    *({"grade": "primary", "hole_area": f"{area} mm2", "pressure": "1 barg"} for area in (0.01, 0.2, 1)),
]


def plants(kind, name, side):
    """Each leak in each place, with one field on its cautious or its easing side."""
    entry = MATRIX[kind][name]
    for place, leak in product(PLACES, LEAKS):
        plant = {"substance": dict(GAS), "location": dict(place), "source": TIMES | leak}
        plant[kind] |= entry.get("with", {}) | {name: entry.get(side)}
        yield plant


@cache
def verdicts(pack):
    """For each field and side, the rank of the zone and its size in every plant. One study holds them all."""
    study, ids = {"substances": {}, "locations": {}, "sources": {}}, {}
    for field, side in product(FIELDS, ("from", "to")):
        for plant in plants(*field, side):
            tag = f"P{len(study['sources'])}"
            ids.setdefault((field, side), []).append(len(study["sources"]))
            gas = " ".join(["gas", *filter(None, plant["substance"].values())])
            study["substances"][gas] = plant["substance"]
            study["locations"][f"{tag} place"] = plant["location"]
            study["sources"][tag] = plant["source"] | {"substance": gas, "location": f"{tag} place"}
    result = classified(study, pack).result
    columns = result.zones("source"), result.values("source", "whole_location"), result.values("source", "extent")
    rows = [(RANK.get(zone), 1e9 if whole else extent or 0) for zone, whole, extent in zip(*columns, strict=True)]
    return {key: [rows[row] for row in source_rows] for key, source_rows in ids.items()}


def eases(pack, field):
    pairs = zip(verdicts(pack)[field, "from"], verdicts(pack)[field, "to"], strict=True)
    return any(after < before for before, after in pairs if None not in (before[0], after[0]))


@pytest.mark.parametrize("pack", pack_ids())
def test_a_field_eases_only_where_its_method_credits_it(pack):
    credited = {field for field in FIELDS if pack in MATRIX[field[0]][field[1]].get("credited", {})}
    assert {field for field in FIELDS if eases(pack, field)} == credited
