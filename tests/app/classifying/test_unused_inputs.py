"""A stated input that moves no zone gets a note, and one that does gets none."""

from support import classified

STUDY = """
locations:
  yard: {type: outdoor, mixing_factor: 2, obstructed: false, interlock: false}
  room: {type: indoor, length: 5 m, width: 4 m, height: 3 m, air_changes: 9 /h, mixing_factor: 2, standby_fan: true}
  empty: {type: indoor, mixing_factor: 2}
sources:
  gas: {location: room, substance: methane, equipment: flange, pressure: 1 barg, release_duration: 1 min}
  rated: {location: yard, substance: methane, grade: primary, release_rate: 1 g/s, hole_area: 1 mm2, pool_area: 1 m2}
  liquid: {location: yard, substance: toluene, equipment: flange, liquid_head: 1 m, release_duration: 1 min}
"""


def notes(study, pack="iec-2015"):
    findings = classified(study, pack).to_dict()["findings"]
    return {
        note["subject"]: note["message"].partition(": ")[2] for note in findings if note["code"] == "input-not-used"
    }


def test_each_subject_lists_the_inputs_that_had_no_effect():
    # A standby fan does nothing for natural ventilation.
    assert notes(STUDY) == {
        "yard": "mixing_factor.",
        "room": "standby_fan.",
        "gas": "release_duration.",
        "rated": "hole_area.",
    }


def test_a_method_that_counts_the_time_makes_no_note_of_it():
    assert "gas" not in notes(STUDY, "cei-31-35")


def test_an_undetermined_source_may_yet_need_its_inputs():
    assert notes(STUDY.replace("air_changes: 9 /h, ", "")).keys() == {"yard", "rated"}


def test_an_input_that_bears_only_on_a_door_is_used():
    settled = {"zone": 2, "extent": "9 m", "whole_location": "true", "outer_zone": 2, "shape": "sphere"}
    overrides = ", ".join(f"{name}: {{value: {value}, reason: Measured}}" for name, value in settled.items())
    study = f"""
    locations:
      room: {{type: indoor, length: 5 m, width: 4 m, height: 3 m, air_changes: 9 /h}}
      yard: {{type: outdoor}}
    sources:
      gas: {{location: room, substance: methane, grade: secondary, pressure: 1 barg, hole_area: 9 mm2, {overrides}}}
    """
    assert notes(study) == {"gas": "hole_area."}
    assert notes(study + "openings: {door: {from: room, to: yard, type: A}}") == {}
