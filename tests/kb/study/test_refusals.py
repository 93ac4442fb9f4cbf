import pytest

from zonetrace import StudyError

from support import cli, study_of, write
from support.registers import facts, refusal

FAULTY = """
    titel: Many faults
    substances:
      gas: {molar_mass: 16 kg/kmol, lfl: 4.4, gamma: .nan}
    locations:
      yard: {type: outdoor, obstructed: maybe}
      room: {type: indoor, length: 2 m, width: 2 m, height: 2 m, volume: 80 m3}
    sources:
      A:
        location: yrad
        substance: gas
        pressure: 5 bar
        hole_area: 0.25 mm
        temprature: 20 degC
      B: {location: yard, substance: gas, temperature: -300 degC, count: 1.5, zone: 2}
      B: {location: yard, substance: gas}
      C: {substance: gas, grade: none, pressure: [1, 2], extra: text}
    openings:
      door: {from: room, to: room}
"""
EXPECTED = [
    (1, "", "titel", "Did you mean 'title'?"),
    (3, "substance gas", "lfl", "4.4 %"),
    (3, "substance gas", "gamma", "one number"),
    (5, "location yard", "obstructed", "true or false"),
    (6, "location room", "volume", "Check"),
    (9, "source A", "location", "Did you mean 'yard'?"),
    (11, "source A", "pressure", "5 barg or 5 bara"),
    (12, "source A", "hole_area", "mm2"),
    (13, "source A", "temprature", "Did you mean 'temperature'?"),
    (14, "source B", "temperature", "more than 0 K"),
    (14, "source B", "count", "whole number"),
    (14, "source B", "zone", "reason"),
    (15, "", "", "Rename"),
    (16, "source C", "location", "Name its location"),
    (16, "source C", "grade", "secondary, primary, continuous"),
    (16, "source C", "pressure", "brackets"),
    (16, "source C", "extra", "extra: {"),
    (18, "opening door", "to", "two sides"),
]


def source(fields, header=""):
    return study_of(f"{header}\nlocations: {{y: }}\nsources: {{A: {{location: y, substance: methane, {fields}}}}}")


def test_all_faults_come_at_once_with_line_subject_field_and_fix(tmp_path):
    path = write(tmp_path / "s.yaml", FAULTY)
    found = {(problem.where, problem.subject, problem.field): problem.fix for problem in refusal(path).problems}
    assert found.keys() == {(f"{path}:{line}", subject, field) for line, subject, field, _ in EXPECTED}
    for line, subject, field, fix in EXPECTED:
        assert fix in found[f"{path}:{line}", subject, field]


def test_the_command_prints_only_the_faults(tmp_path):
    run = cli("classify", write(tmp_path / "s.yaml", FAULTY), "--standard", "iec-2015", "--json")
    assert (run.code, run.out, len(run.err.splitlines())) == (2, "", len(EXPECTED))


@pytest.mark.parametrize(("reference", "pascals"), [("gauge", 601_325), ("absolute", 500_000)])
def test_a_study_may_say_what_bare_bar_means(reference, pascals):
    assert facts(source("pressure: 5 bar", f"pressures: {reference}"))["A"] == {"pressure": pascals}
    assert facts(source("pressure: 5 bara", f"pressures: {reference}"))["A"] == {"pressure": 500_000}


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ("zone: {value: 1}", "a value and a reason"),
        ("zone: {value: 1, reason: ' '}", "a value and a reason"),
        ("zone: {value: 1, reason: wet, and windy}", "in quotes"),
        ("hole_area: 1 mm2, hole_diameter: 5 mm", "disagrees with hole_area"),
        ("pressure: -2 barg", "impossible"),
        ("pressure: 5", "no unit"),
        ("vaporised_fraction: 20", "too large for a fraction"),
        ("x: 1e308 km", "too large"),
    ],
)
def test_a_faulty_source(fields, cause):
    with pytest.raises(StudyError, match=cause):
        source(fields)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is not a study"),
        ("- a", "is not a study"),
        ("title: Empty", "has no sources"),
        ("format: 2", "Upgrade zonetrace"),
        ("sources: [{id: A}]", "no dash"),
        ("locations: {yard: outdoor}", "must hold fields"),
        ("locations: {room: {vents: 2}}", "list of vents"),
        ("locations: {room: {vents: [{area: 1 m}]}}", "vent room vent 1, area"),
    ],
)
def test_a_file_of_the_wrong_shape(tmp_path, text, cause):
    assert cause in str(refusal(write(tmp_path / "s.yaml", text)))
