"""The rounds of routing: where gas may not go, and what happens when the rounds cannot settle or would not fit."""

import pytest

from zonetrace.kb.geometry.routing import router

from support import classified, cli, overlay, write

ROOM = "type: indoor, length: 4 m, width: 3 m, height: 3 m, air_flow: 0.02 m3/s, availability: fair"
TWO_ROOMS = f"""
    format: 1
    locations: {{plant: {{{ROOM}}}, store: {{{ROOM}}}, office: {{{ROOM}}}, apart: {{{ROOM}}}}}
    sources:
      joint: {{location: plant, substance: methane, grade: secondary, release_rate: 1 g/s}}
      valve: {{location: store, substance: methane, grade: secondary, release_rate: 2 g/s}}
      other: {{location: apart, substance: methane, grade: secondary, release_rate: 2 g/s}}
    openings:
      arch: {{from: plant, to: store, type: A}}
      door: {{from: store, to: office, type: A}}
"""


def test_each_release_crosses_an_arch_once_and_goes_on(engine):
    result = classified(TWO_ROOMS, engine=engine).result
    assert {name.partition(",")[0] for name in result.ids("arrival")} == {
        "joint at arch into store",
        "joint at door into office",
        "valve at arch into plant",
        "valve at door into office",
    }


def test_routes_that_never_settle_leave_undetermined_only_what_they_bear_on(engine, tmp_path):
    """This rule clears a leak if gas comes into its room, so each leak sends gas only if the other does not."""
    contrary = "id: contrary, defines: source.zone, at_most: non-hazardous, when: location.primary_gas_flow > 0"
    data = classified(TWO_ROOMS, overlay(tmp_path, contrary), engine).to_dict()
    zones = {name: facts["zone"] for name, facts in data["locations"].items()}
    assert zones == {"plant": "undetermined", "store": "undetermined", "office": "undetermined", "apart": "1"}
    errors = {finding["subject"] for finding in data["findings"] if finding["code"] == "routes-unsettled"}
    assert errors == {"arch", "door"}


def test_a_study_with_too_many_routes_is_refused_with_advice(tmp_path, monkeypatch):
    monkeypatch.setattr(router, "MOST_ROUTES", 2)
    run = cli("classify", write(tmp_path / "study.yaml", TWO_ROOMS), "--standard", "iec-2015")
    assert (run.code, run.out) == (2, "")
    assert "outdoor location of its own" in " ".join(run.err.split())


@pytest.mark.parametrize(("back_at", "grade"), [("4.5 m", "none"), ("4.6 m", "primary")])
def test_two_openings_at_one_point_are_one_door_that_gas_does_not_turn_back_through(back_at, grade):
    """The still store is zone 1, so any other door of it is a primary source (Table B.2)."""
    study = f"""
        locations: {{yard: {{type: outdoor}}, store: {{type: indoor, volume: 20 m3, ventilation: none}}}}
        sources:
          valve: {{location: yard, substance: propane, grade: secondary, release_rate: 20 g/s, x: 0 m, y: 0 m}}
        openings:
          door: {{from: yard, to: store, type: A, x: 4.5 m, y: 0 m}}
          back: {{from: store, to: yard, type: A, x: {back_at}, y: 0 m}}
    """
    data = classified(study).to_dict()
    assert (data["openings"]["back"]["grade"], data["locations"]["yard"]["zone"]) == (grade, "2")


@pytest.mark.parametrize(("more", "zone"), [("", "non-hazardous"), (", ventilation_outlet: true", "2")])
def test_gas_leaves_a_pit_by_a_duct_but_not_by_the_mouth_that_it_fell_through(more, zone):
    study = f"""
        locations:
          yard: {{type: outdoor}}
          pit: {{type: pit, x: 10 m, y: -1 m, length: 4 m, width: 2 m, height: 1.5 m}}
        sources:
          pump: {{location: yard, substance: propane, grade: secondary, release_rate: 20 g/s, x: 0 m, y: 0 m}}
        openings: {{way-out: {{from: pit, to: yard, type: A, x: 13 m, y: 0 m, elevation: 0 m{more}}}}}
    """
    data = classified(study).to_dict()
    assert (data["locations"]["pit"]["zone"], data["openings"]["way-out"]["zone"]) == ("1", zone)
