"""Positions decide zones under every pack, and the result says how."""

import pytest

import zonetrace
from zonetrace.packs import pack_ids

from support import ROOT, classified, cli, overlay, write

GAS = "{molar_mass: %s kg/kmol, lfl: 4.4 %%, gamma: 1.3, family: natural-gas, gas_group: IIA, autoignition: 500 degC}"
SITE = """
standard: iec-2015
substances: {gas: %s}
locations:
  yard: {type: outdoor, inspection_interval: 24 h}
  pit: &pit {type: indoor, x: 1 m, y: -1 m, length: 2 m, width: 2 m, height: 1.5 m, floor_level: -1.5 m,
             ventilation: none}
  far-pit: {<<: *pit, x: 60 m}
  road: {type: outdoor, x: -9 m, y: -5 m, length: 6 m, width: 10 m}
  near: &room {type: indoor, x: 0 m, y: 2 m, length: 6 m, width: 4 m, height: 3 m, ventilation: artificial,
               air_changes: 4 /h}
  far: {<<: *room, x: 60 m}
sources:
  pump: {location: yard, substance: gas, grade: secondary, pressure: 20 barg, hole_area: 5 mm2, extent: 5 m,
         x: 0 m, y: 0 m, elevation: 0.5 m, leak_frequency: 0.05 /year, release_duration: 15 min, dispersion: heavy}
openings:
  near-door: {from: near, to: yard, type: A, x: 0 m, y: 2 m, elevation: 1 m}
  far-door: {from: far, to: yard, type: A, x: 60 m, y: 2 m, elevation: 1 m}
devices:
  motor: {x: 0 m, y: -2 m, elevation: 0.5 m}
  lamp: {x: 30 m, y: 0 m, elevation: 0.5 m}
""" % (GAS % 18)


@pytest.mark.parametrize("pack", pack_ids())
def test_pits_areas_doors_and_devices(pack, engine):
    data = classified(SITE, pack, engine).to_dict()
    zones = {id: facts["zone"] for section in ("locations", "devices") for id, facts in data[section].items()}
    assert [zones[id] for id in ("yard", "pit", "road", "motor")] == ["2", "1", "2", "2"]
    if pack == "octel":
        assert zones["near"] == zones["far"] == zones["far-pit"] == "not-applicable"
    else:
        assert zones["near"] in ("1", "2")
        # RR630 doubts that zone 2 is enough for the near room, and has no extent for what may come out of it.
        clear = "not-applicable" if pack == "rr630" else "non-hazardous"
        assert {zones[id] for id in ("far", "far-pit", "lamp")} == {clear}
        assert data["openings"]["near-door"]["reverse_grade"] == "secondary"


def test_an_explanation_says_which_release_reaches_from_how_far_and_with_what_extent(tmp_path):
    study = write(tmp_path / "site.yaml", SITE)
    for subject, words in {
        "motor": "pump: 2.0 m away, within its 5.0 m",
        "pit": "pump: 1.1 m away, within its 5.0 m",
        "near-door": "pump: 2.1 m away, within its 5.0 m",
        "lamp": "the nearest is pump: 30.0 m away, with an extent of 5.0 m",
    }.items():
        assert words in " ".join(cli("explain", study, subject).out.replace("|", " ").split())


def test_regions_are_listed_with_their_dimensions():
    cylinder, room = classified(SITE).to_dict()["regions"]
    assert cylinder == {
        "kind": "source", "subject": "pump", "location": "yard", "zone": "2", "shape": "cylinder",
        "x": 0, "y": 0, "elevation": 0.5, "radius": 5, "bottom": 0, "top": 3,
    }  # fmt: skip
    assert [room[name] for name in ("subject", "location", "zone", "shape")] == ["near-door", "near", "1", "room"]


def test_zone_at_answers_for_any_point_also_from_a_record(tmp_path):
    classified(SITE).save_record(tmp_path / "record.json")
    assert zonetrace.verify(tmp_path / "record.json").passed
    site = zonetrace.load_record(tmp_path / "record.json")
    assert site.zone_at(0, -4.9, 2.9) == {"zone": "2", "gas_group": "IIA", "temperature_class": "T1", "epl": "Gc"}
    assert [site.zone_at(*at)["zone"] for at in [(0, -4.9, 3.1), (2, 0, -1), (61, 0, -1)]] == [
        "non-hazardous",
        "1",
        "non-hazardous",
    ]
    with pytest.raises(zonetrace.StudyError, match="must be numbers"):
        site.zone_at(0, float("nan"), 1)


def test_zone_at_is_refused_where_the_recorded_rules_know_no_points():
    with pytest.raises(zonetrace.StudyError, match="afresh"):
        zonetrace.load_record(ROOT / "tests/released/frozen/records/iec-2015.json").zone_at(0, 0, 0)


def test_an_overlay_reads_the_pair_and_counts_each_opening_once(tmp_path):
    pack = overlay(
        tmp_path / "mine",
        "id: gap, defines: device.gap, min: pair.reach - pair.distance, over: covering.sources, if_none: n/a",
        "id: doors, defines: location.doors, sum: 1, over: inlets",
        manifest="facts: {device.gap: {unit: m, result: true}, location.doors: {unit: '', result: true}}",
    )
    data = classified(SITE, pack).to_dict()
    assert (data["devices"]["motor"]["gap"], data["locations"]["yard"]["doors"]) == (3, 2)


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ("outline: [[0 m, 0 m], [1 m, 1 m]]", "from 3 to"),
        ("outline: [[0 m, 0 m], [4 m, 4 m], [4 m, 0 m], [0 m, 4 m]]", "crosses itself"),
        ("outline: [[0, 0], [4, 0], [4, 4]]", "has no unit"),
        ("outline: [[0 m, 0 m, 0 m], [4 m, 0 m], [4 m, 4 m]]", "not an x and a y"),
        ("outline: '0 m, 0 m; 4 m, 0 m; 4 m, 4 m', length: 4 m", "cannot be given with length"),
        ("outline: {x: 1 m}", "single value"),
        ("rotation: 90", "has no unit"),
    ],
)
def test_bad_outlines_are_refused(fields, words):
    with pytest.raises(zonetrace.StudyError, match=words):
        classified(f"locations: {{room: {{type: indoor, {fields}}}}}")


def test_an_outline_in_a_cell_may_have_decimal_commas():
    room = classified("locations: {room: {type: indoor, height: 2 m, outline: '0 m, 0 m; 4,5 m, 0 m; 4,5 m, 2000 mm'}}")
    assert room.to_dict()["locations"]["room"]["volume"] == pytest.approx(9)


def test_a_device_that_is_nowhere_leaves_the_study_unsettled(tmp_path):
    run = cli("classify", write(tmp_path / "site.yaml", SITE + "  lost: {x: 1 m}\n"))
    assert (run.code, "lost: Its zone is undetermined. Name its location, or give x and y." in run.out) == (1, True)


def test_a_pit_that_is_only_called_one_lies_below_the_ground():
    data = classified(
        SITE.replace("&pit {type: indoor,", "&pit {type: pit,").replace("floor_level: -1.5 m,", "")
    ).to_dict()
    assert [data["locations"][id]["zone"] for id in ("pit", "far-pit")] == ["1", "non-hazardous"]
