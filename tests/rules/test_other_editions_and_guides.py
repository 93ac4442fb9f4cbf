"""What must hold for any study under iec-2008, iec-2020, cei-31-35 and octel, and the hydrogen station."""

from itertools import product

import pytest

import zonetrace

from support import RANK, ROOT, STATION, classified

PACKS_THAT_WEIGH_THE_LEAK = ("iec-2008", "iec-2020", "cei-31-35")
PACKS = (*PACKS_THAT_WEIGH_THE_LEAK, "octel")
HYDROGEN_STATION = ROOT / "examples" / "hydrogen-station.yaml"

GAS = {"molar_mass": "16 kg/kmol", "lfl": "5 %", "gamma": "1.3"}
PLACES = {
    "yard": {"type": "outdoor", "inspection_interval": "8 h"},
    "room": {"type": "indoor", "volume": "60 m3", "flow_area": "12 m2", "ventilation": "artificial",
             "air_flow": "0.5 m3/s", "inspection_interval": "8 h"},
}  # fmt: skip
LEAK = {"substance": "gas", "leak_frequency": "0.1 /year", "release_duration": "10 min"}


@pytest.mark.parametrize("pack", PACKS)
def test_leaving_out_any_input_never_makes_a_zone_non_hazardous(pack, engine):
    leak = {**LEAK, "grade": "secondary", "hole_area": "2.5 mm2", "pressure": "5 barg"}
    study = {"substances": {}, "locations": {}, "sources": {}}
    for place, location in PLACES.items():
        for left_out in {"nothing", *GAS, *location, *leak} - {"substance"}:
            name = f"{place} without {left_out}"
            parts = (GAS, location, {**leak, "substance": name, "location": name})
            for section, fields in zip(study.values(), parts, strict=True):
                section[name] = {field: value for field, value in fields.items() if field != left_out}
    zones = classified(study, pack, engine).zones()
    assert {zones[f"{place} without nothing"] for place in PLACES} <= {"0", "1", "2"}
    assert "undetermined" in zones.values()
    assert [name for name, zone in zones.items() if zone == "non-hazardous"] == []


@pytest.mark.parametrize(
    ("pack", "path"), [*product(PACKS_THAT_WEIGH_THE_LEAK, [STATION]), *product(PACKS, [HYDROGEN_STATION])]
)
def test_example_stations_leave_nothing_undetermined(pack, path, engine):
    result = zonetrace.classify(zonetrace.load_study(path), pack, engine).to_dict()
    assert result["missing"] == []
    for section in ("sources", "openings", "items", "locations"):
        assert {facts["zone"] for facts in result[section].values()} <= {*RANK, "not-applicable"}


def test_hydrogen_station_gives_the_zones_of_the_hysafe_study(engine):
    result = zonetrace.classify(zonetrace.load_study(HYDROGEN_STATION), engine=engine).to_dict()
    assert result["standard"] == "cei-31-35"
    for source, metres in {"PSV-301": 9, "GS-301-HP": 5, "GD-401-NZ": 1.7, "BT-101-V": 0.9, "XV-201": 1.7}.items():
        assert result["sources"][source]["zone"] == "2"
        assert result["sources"][source]["extent"] == pytest.approx(metres, rel=0.04)
    assert result["sources"]["GD-401-VS"]["negligible_zone"] == "0"
    assert result["locations"]["dispenser"]["zone"] == result["openings"]["dispenser-low-slots"]["zone"] == "1"
    assert result["locations"]["process-room"]["zone"] == result["openings"]["roof-exhaust"]["zone"] == "2"


def test_the_2020_overlay_warns_that_it_is_provisional():
    result = zonetrace.classify(zonetrace.load_study(STATION), "iec-2020").to_dict()
    assert result["status"] == "provisional"
    findings = {(finding["code"], finding["severity"]) for finding in result["findings"]}
    assert ("standard-provisional", "warning") in findings
