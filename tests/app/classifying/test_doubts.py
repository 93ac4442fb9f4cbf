"""A finding with `doubt: true` clears neither its subject nor what that may reach."""

import pytest

from support import classified, overlay

STUDY = """
    locations:
      hall: {type: indoor, x: 0 m, y: 0 m, length: 30 m, width: 20 m, height: 8 m, ventilation: artificial,
             air_changes: 60 /h, standby_fan: true}
      office: {type: indoor, volume: 60 m3, air_changes: 2 /h}
      apart: {type: indoor, volume: 60 m3, air_changes: 2 /h}
    sources:
      joint: {location: hall, substance: methane, grade: secondary, x: 2 m, y: 2 m, elevation: 1 m, %s}
    openings: {door: {from: office, to: hall, type: A, x: 30 m, y: 18 m, elevation: 1 m}}
    devices:
      near: {x: 2.5 m, y: 2 m, elevation: 1 m}
      far: {x: 25 m, y: 15 m, elevation: 1 m}
"""
CLEAR, OPEN, OUTSIDE = "non-hazardous", "undetermined", "not-applicable"


def zones(source, pack, engine):
    data = classified(STUDY % source, pack, engine).to_dict()
    found = {id: facts["zone"] for part in ("sources", "locations", "devices") for id, facts in data[part].items()}
    return found, [finding["code"] for finding in data["findings"]].count("mine")


@pytest.mark.parametrize(
    ("about", "when"), [("source", "zone == non-hazardous"), ("substance", "lfl > 1 %"), ("source", "count == 1")]
)
def test_a_negligible_release_in_doubt_clears_nothing_near_it(about, when, tmp_path, engine):
    tiny, pack = (
        "release_rate: 0.001 g/s",
        overlay(tmp_path, f"id: mine, finding: note, doubt: true, about: {about}, when: {when}"),
    )
    assert set(zones(tiny, "iec-2015", engine)[0].values()) == {CLEAR}
    found, raised = zones(tiny, pack, engine)
    assert raised == 1
    assert found.pop("apart") == CLEAR
    assert set(found.values()) == {OPEN}


def test_a_zone_in_doubt_stays_and_what_it_left_clear_does_not(tmp_path, engine):
    leak, pack = (
        "release_rate: 5 g/s",
        overlay(tmp_path, "id: mine, finding: note, doubt: true, about: source, when: zone == 2"),
    )
    plain = {"joint": "2", "hall": "2", "near": "2", "far": CLEAR, "office": CLEAR, "apart": CLEAR}
    assert zones(leak, "iec-2015", engine)[0] == plain
    assert zones(leak, pack, engine) == (plain | {"far": OPEN, "office": OUTSIDE}, 1)


def test_an_override_with_a_reason_still_stands(tmp_path, engine):
    pack = overlay(tmp_path, "id: mine, finding: note, doubt: true, about: source, when: count == 1")
    found, _ = zones("release_rate: 0.001 g/s, zone: {value: non-hazardous, reason: Welded}", pack, engine)
    assert set(found.values()) == {CLEAR}
