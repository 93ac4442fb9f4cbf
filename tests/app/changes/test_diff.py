import copy

import pytest

import zonetrace

from support import STATION, classified, cli, write

PLANT = {
    "substances": {
        "light": {"molar_mass": "16 kg/kmol", "lfl": "4 %", "gamma": "1.3"},
        "lean": {"molar_mass": "16 kg/kmol", "lfl": "1 %", "gamma": "1.3"},
    },
    "locations": {
        "room": {"type": "indoor", "length": "8 m", "width": "8 m", "height": "4 m", "ventilation": "artificial"}
        | {"air_flow": "2 m3/s", "availability": "fair"},
        "yard": {"type": "outdoor"},
        "pad": {"type": "outdoor"},
    },
    "sources": {
        "A": {"location": "room", "substance": "light", "grade": "secondary", "release_rate": "1 g/s"},
        "B": {
            "location": "pad",
            "substance": "light",
            "grade": "secondary",
            "pressure": "5 barg",
            "hole_area": "2.5 mm2",
        },
    },
    "openings": {"louvre": {"from": "room", "to": "yard"}},
}


def after(engine="numpy", standard="iec-2015", **changes):
    """The difference that some changes make, given as section={id: fields}; None removes a subject."""
    plant = copy.deepcopy(PLANT)
    for section, subjects in changes.items():
        for subject, fields in subjects.items():
            plant[section][subject] = fields and {**plant[section].get(subject, {}), **fields}
        plant[section] = {subject: fields for subject, fields in plant[section].items() if fields}
    return zonetrace.diff(classified(PLANT, engine=engine), classified(plant, standard, engine)).to_dict()


def causes(difference):
    return {
        move["subject"]: [(cause["why"], cause["subject"], cause["fact"]) for cause in move["causes"]]
        for move in difference["moves"]
    }


def test_another_unit_for_the_same_quantity_is_no_change():
    difference = after(locations={"room": {"air_flow": "7200 m3/h", "length": "800 cm"}})
    assert [difference[part] for part in ("added", "removed", "changed", "rules", "moves")] == [[]] * 5


def test_each_move_names_the_input_that_moved_it_and_no_other(engine):
    # 1 g/s is 1.5e-3 m3/s; with f = 5 in 0.5 m3/s that is 1.5 %, past the 1 % limit.
    difference = after(
        engine, locations={"room": {"air_flow": "0.5 m3/s", "use": "process"}}, sources={"B": {"hole_area": "5 mm2"}}
    )
    assert causes(difference) == {
        "A": [("input", "room", "air_flow")],
        "louvre": [("input", "room", "air_flow")],
        "room": [("input", "room", "air_flow")],
        "yard": [("input", "room", "air_flow")],
        "B": [("input", "B", "hole_area")],
    }
    assert [(move["subject"], move["new"]["zone"], move["direction"]) for move in difference["moves"]] == [
        ("A", "1", "more-severe"),
        ("louvre", "1", "more-severe"),
        ("room", "1", "more-severe"),
        ("yard", "1", "more-severe"),
        ("B", "2", "more-severe"),
    ]
    assert {(change["field"], change["old"], change["new"]) for change in difference["changed"]} == {
        ("air_flow", "2 m3/s", "0.5 m3/s"),
        ("use", None, "process"),
        ("hole_area", "2.5 mm2", "5 mm2"),
    }


def test_a_new_source_is_the_cause_for_its_neighbour():
    difference = after(sources={"C": {**PLANT["sources"]["A"], "release_rate": "20 g/s"}, "B": None})
    assert difference["added"] == [{"kind": "source", "subject": "C", "zone": "1"}]
    assert difference["removed"] == [{"kind": "source", "subject": "B", "zone": "2"}]
    assert causes(difference)["A"] == [("subject", "C", "")]


def test_another_substance_is_the_cause():
    assert causes(after(sources={"B": {"substance": "lean"}})) == {"B": [("input", "B", "substance")]}


def test_a_lost_input_unsettles_a_zone():
    difference = after(sources={"B": {"pressure": None}})
    assert [(move["direction"], move["new"]["zone"]) for move in difference["moves"]] == [
        ("unsettled", "undetermined")
    ] * 2
    assert causes(difference) == {"B": [("input", "B", "pressure")], "pad": [("input", "B", "pressure")]}


def test_gas_that_now_comes_in_is_put_down_to_the_input_that_brought_it():
    # With no coordinates, B is taken to reach the louvre once it is in the yard.
    found = causes(after(sources={"B": {"location": "yard", "hole_area": "25 mm2"}}))
    assert ("input", "B", "hole_area") in found["A"]
    assert {subject for of_one in found.values() for _, subject, _ in of_one} == {"B"}


@pytest.mark.parametrize(("section", "moved"), [("sources", "B"), ("openings", "louvre")])
def test_moving_a_source_or_an_opening_is_the_cause_of_what_no_longer_comes_in(section, moved):
    old = copy.deepcopy(PLANT)
    del old["sources"]["A"]
    old["sources"]["B"] |= {"location": "yard", "x": "0 m", "y": "0 m", "elevation": "1 m"}
    old["openings"]["louvre"] |= {"x": "0.5 m", "y": "0 m", "elevation": "1 m"}
    new = copy.deepcopy(old)
    new[section][moved]["x"] = "50 m"
    assert causes(zonetrace.diff(classified(old), classified(new)).to_dict())["room"] == [("input", moved, "x")]


def test_a_changed_rule_is_the_cause(tmp_path):
    rule = "{id: safety-factor, defines: release.safety_factor, assume: 1, clause: '4.2', basis: primary, says: Ours.}"
    write(tmp_path / "pack.yaml", f"format: 1\nid: ours\nextends: iec-2015\nrules: [{rule}]")
    difference = after(standard=tmp_path)
    assert difference["rules"] == [{"rule": "safety-factor", "change": "changed", "clause": "ours 4.2"}]
    assert causes(difference)["B"] == [("rule", "B", "safety_factor")]
    assert {move["direction"] for move in difference["moves"]} == {"milder"}


@pytest.mark.parametrize("as_record", [False, True])
def test_command_on_studies_and_records(tmp_path, as_record):
    old, new = (
        STATION,
        write(tmp_path / "new.yaml", STATION.read_text().replace("air_changes: 30 /h", "air_changes: 3 /h")),
    )
    if as_record:
        cli("classify", STATION, "--record", old := tmp_path / "old.json")
    run = cli("diff", old, new)
    assert run.code == 0
    assert "analyser-room air_changes: 30 /h -> 3 /h" in run.out
    assert (
        "AT-301-SS: Zone 2, whole room -> Zone 1, whole room\n    air_changes of analyser-room: 30 /h [given] -> 3 /h"
        in run.out
    )


def test_a_rule_about_what_an_intake_draws_in_is_found_by_diff_and_by_compare(tmp_path):
    rule = (
        "{id: concentration-at-intake, defines: arrival.concentration, unit: '%', value: 0.1 %, clause: '4.2', "
        "basis: primary, says: Ours., when: counts and passage.to.type == indoor}"
    )
    write(tmp_path / "pack.yaml", f"format: 1\nid: ours\nextends: iec-2015\nrules: [{rule}]")
    plant = copy.deepcopy(PLANT)
    plant["sources"] = {"B": {**PLANT["sources"]["A"], "location": "yard", "release_rate": "20 g/s"}}
    plant["openings"]["louvre"] = {"from": "yard", "to": "room"}
    old = classified(plant)
    assert causes(zonetrace.diff(old, classified(plant, tmp_path)).to_dict())["room"] == [
        ("rule", "louvre", "concentration")
    ]
    (found,) = zonetrace.compare(old.study, ["iec-2015", tmp_path]).to_dict()["disagreements"]
    assert [cause["fact"] for cause in found["causes"]] == ["concentration"]
