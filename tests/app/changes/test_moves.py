"""What `diff` and `impact` count as a move, and which way they say that it goes."""

import pytest

import zonetrace
from zonetrace.reporting import write_impact
from zonetrace.reports.text.changes import difference_lines

from support import classified, cli, overlay, write

STUDY = """
format: 1
locations:
  room: {type: indoor, length: 4 m, width: 3 m, height: 3 m, air_changes: 2 /h, availability: fair}
  store: {type: indoor, length: 4 m, width: 3 m, height: 3 m, air_changes: 2 /h, availability: fair}
  yard: {type: outdoor}
sources:
  joint: {location: room, substance: methane, grade: secondary, pressure: 10 barg, hole_area: 2.5 mm2}
"""
OUTDOORS = """
format: 1
locations: {yard: {type: outdoor, availability: good}}
sources: {vent: {location: yard, substance: methane, grade: primary, release_rate: 10 g/s}}
devices: {lamp: {location: yard, x: 90 m, y: 0 m, elevation: 2 m}}
"""


def moved(old, new, old_pack="iec-2015", new_pack="iec-2015"):
    data = zonetrace.diff(classified(old, old_pack), classified(new, new_pack)).to_dict()
    return {move["subject"]: move for move in data["moves"]}, " ".join(" ".join(difference_lines(data)).split())


def causes(move):
    return [(cause["subject"], cause["fact"]) for cause in move["causes"]]


def test_a_room_that_becomes_zone_1_moves_because_its_source_did():
    moves, text = moved(STUDY, STUDY.replace("location: room", "location: store"))
    assert {name: move["direction"] for name, move in moves.items()} == {"store": "more-severe", "room": "milder"}
    assert causes(moves["store"]) == causes(moves["room"]) == [("joint", "location")]
    assert "location store: Non-hazardous -> Zone 1" in text


def test_another_gas_group_moves_the_source_and_its_room():
    moves, text = moved(STUDY, STUDY.replace("methane", "hydrogen"))
    for move in (moves["joint"], moves["room"]):
        assert move["changes"] == [{"fact": "gas_group", "old": "IIA", "new": "IIC", "direction": "more-severe"}]
        assert causes(move) == [("joint", "substance")]
    assert "joint: still Zone 1, whole room; gas group IIA -> IIC" in text


def test_a_cooler_temperature_class_is_more_severe():
    own = STUDY.replace("methane", "gas") + "substances: {gas: {molar_mass: 16 kg/kmol, lfl: 4 %, gamma: 1.3, AIT}}"
    moves, _ = moved(own.replace("AIT", "autoignition: 500 degC"), own.replace("AIT", "autoignition: 250 degC"))
    assert moves["joint"]["changes"] == [
        {"fact": "temperature_class", "old": "T1", "new": "T3", "direction": "more-severe"}
    ]
    assert ("gas", "autoignition") in causes(moves["joint"])


def test_a_rule_that_raises_every_epl_is_an_impact(tmp_path):
    pack = overlay(tmp_path / "ours", "id: all-ga, defines: release.epl, at_least: Ga")
    run = cli("impact", write(tmp_path / "a.yaml", STUDY), "--from", "iec-2015", "--to", pack)
    assert run.code == 0
    assert "More severe\n  joint: still Zone 1, whole room; EPL Gb -> Ga\n    epl: Gb" in run.out


@pytest.mark.parametrize(("kind", "subject"), [("source", "vent"), ("location", "yard"), ("device", "lamp")])
def test_a_packs_own_result_moves(tmp_path, kind, subject):
    facts = f"facts: {{{kind}.permit: {{choices: [cold, hot], result: true, help: Permit to work}}}}"
    packs = [
        overlay(tmp_path / permit, f"id: permit, defines: {kind}.permit, value: {permit}", manifest=facts)
        for permit in ("cold", "hot")
    ]
    moves, text = moved(OUTDOORS, OUTDOORS, *packs)
    assert [(name, move["direction"], move["new"]["results"]["permit"]) for name, move in moves.items()] == [
        (subject, "changed", "hot")
    ]
    assert "permit cold -> hot" in text


@pytest.mark.parametrize(("rate", "direction"), [("100 g/s", "mixed"), ("5 g/s", "milder")])
def test_a_milder_zone_is_milder_only_if_it_covers_no_more_ground(rate, direction):
    moves, text = moved(OUTDOORS, OUTDOORS.replace("primary", "secondary").replace("10 g/s", rate))
    assert (moves["vent"]["old"]["zone"], moves["vent"]["new"]["zone"]) == ("1", "2")
    assert moves["vent"]["direction"] == direction
    assert ("covers more ground" in text) == (direction == "mixed")
    assert {("vent", "grade"), ("vent", "release_rate")} <= set(causes(moves["vent"]))


def test_a_shorter_extent_of_a_worse_gas_is_not_milder():
    moves, _ = moved(OUTDOORS, OUTDOORS.replace("methane", "hydrogen").replace("10 g/s", "0.5 g/s"))
    directions = {change["fact"]: change["direction"] for change in moves["vent"]["changes"]}
    assert (directions["extent"], directions["gas_group"]) == ("milder", "more-severe")
    assert moves["vent"]["direction"] == "mixed"


def test_an_extent_that_is_gained_or_lost_has_neither_grown_nor_shrunk():
    assert moved(OUTDOORS, OUTDOORS, "iec-2008", "iec-2015")[0]["vent"]["direction"] == "settled"
    assert moved(OUTDOORS, OUTDOORS, "iec-2015", "iec-2008")[0]["vent"]["direction"] == "unsettled"


@pytest.mark.parametrize(
    ("basis", "factor", "is_told"), [("unconfirmed", 1, True), ("primary", 1, False), ("unconfirmed", 0.1, False)]
)
def test_an_easing_on_an_unconfirmed_rule_says_so(tmp_path, basis, factor, is_told):
    rule = (
        f"id: safety-factor, defines: release.safety_factor, assume: {factor}, clause: '4.2', basis: {basis}, says: So."
    )
    write(tmp_path / "ours" / "pack.yaml", f"format: 1\ndocument: Ours\nextends: iec-2015\nrules: [{{{rule}}}]")
    moves, text = moved(OUTDOORS, OUTDOORS, new_pack=tmp_path / "ours")
    assert moves["vent"]["unconfirmed"] == [{"rule": "safety-factor", "document": "Ours", "clause": "4.2"}] * is_told
    words = "The easing rests on an unconfirmed rule: safety-factor [Ours 4.2]"
    assert (words in text) == is_told
    data = zonetrace.impact(write(tmp_path / "a.yaml", OUTDOORS), "iec-2015", tmp_path / "ours").to_dict()
    write_impact(data, tmp_path / "a.html", [])
    assert (words in (tmp_path / "a.html").read_text("utf-8")) == is_told
