import json
import re
from dataclasses import replace

import pytest

import zonetrace
from zonetrace.packs import pack_ids
from zonetrace.reports.text.why import why_lines
from zonetrace.reports.why.accounts import Accounts
from zonetrace.reports.why.summary import why_of

from support import ROOT, STATION, classified, cli, overlay, write
from support.plants import leak, plant

DEPOT = ROOT / "examples" / "lpg-depot.yaml"
RECORDS = ROOT / "tests" / "released" / "frozen" / "records"
CODE_SYNTAX = re.compile(r"[a-z]_[a-z]|[=<>*^]|\b(true|false)\b")


def steps(why):
    return {step["fact"]: step for step in why.to_dict()["steps"]}


def every_why(classification):
    """The account of every subject, without the trials for its nearest change."""
    accounts, result = Accounts(classification.result), classification.result
    return [why_of(accounts, kind, row) for kind in result.zoned_kinds for row in range(len(result.ids(kind)))]


@pytest.fixture(scope="module")
def depot():
    return zonetrace.classify(zonetrace.load_study(DEPOT))


@pytest.mark.parametrize("standard", [*pack_ids(), RECORDS / "iec-2015.json", RECORDS / "octel.json"], ids=str)
def test_every_zone_of_the_station_is_told_briefly_and_in_words(standard):
    is_record = standard not in pack_ids()
    station = (
        zonetrace.load_record(standard) if is_record else zonetrace.classify(zonetrace.load_study(STATION), standard)
    )
    for why in every_why(station):
        lines = why_lines(replace(why, changes=["two lines " * 15]), station.result.standard)
        assert len(lines) <= (25 if why.kind == "source" and why.outdoors else 40), why.id
        assert not CODE_SYNTAX.search("\n".join(lines)), lines
        assert all(step.because for step in why.steps), why.id
        label = station.result.zone_labels(why.kind)[station.result.ids(why.kind).index(why.id)]
        assert why.conclusion.startswith(label)
        assert label in [step.value for step in why.steps if step.fact == "zone" and step.subject == why.id]


def test_the_steps_are_those_of_the_first_example_of_annex_e(engine):
    benzene = {"molar_mass": "78.11 kg/kmol", "lfl": "1.2 %", "autoignition": "498 degC", "gas_group": "IIA"}
    seal = {
        "location": "yard",
        "substance": "b",
        "grade": "secondary",
        "release_rate": "3.85 g/s",
        "safety_factor": "1",
    }
    yard = {"type": "outdoor", "obstructed": "false"}
    study = {"substances": {"b": benzene}, "locations": {"yard": yard}, "sources": {"P": seal}}
    why = classified(study, engine=engine).why("P")
    told = steps(why)
    assert float(told.pop("release_characteristic")["value"].split()[0]) == pytest.approx(0.1, rel=0.02)
    assert told.pop("extent")["clause"] == "Figure D.1"
    assert {fact: step["value"] for fact, step in told.items()} == {
        "grade": "secondary",
        "release_rate": "0.00385 kg/s",
        "air_velocity": "0.3 m/s",
        "availability": "good",
        "dilution": "medium",
        "zone": "Zone 2",
    }
    assert "0.3 m/s is not above the line of high dilution" in told["dilution"]["because"]
    assert (told["air_velocity"]["status"], told["air_velocity"]["clause"]) == ("assumed", "Table C.1")
    assert why.conclusion.endswith("IIA T1 Gc")


def test_the_command_keeps_to_25_lines_and_prints_json():
    text, data = cli("why", STATION, "FL-101"), cli("why", STATION, "FL-101", "--json", "--standard", "iec-2020")
    assert (text.code, data.code) == (0, 0)
    assert len(text.out.splitlines()) <= 25
    assert "Nearest change" in text.out
    assert not CODE_SYNTAX.search(text.out)
    assert (data.json["format"], data.json["standard"], data.json["id"]) == (1, "iec-2020", "FL-101")


def test_what_has_no_zone_is_refused():
    run = cli("why", STATION, "process-gas")
    assert (run.code, run.out) == (2, "")
    assert "has no zone" in run.err


def test_the_nearest_change_is_one_that_changes_the_zone():
    (milder,) = (change for change in classified(plant({"A": leak()})).why("A").changes if "Non-hazardous" in change)
    name, value = re.match(r"(hole size|pressure|ventilation velocity) (\S+ \S+) or", milder).groups()
    field = {"hole size": "hole_area", "ventilation velocity": "air_velocity"}.get(name, name)
    assert classified(plant({"A": leak(**{field: value})})).zones() == {"A": "non-hazardous"}


def test_an_undetermined_zone_names_what_is_missing_and_so_does_its_location():
    result = classified(plant({"A": leak(pressure=None)}))
    source, place = result.why("A"), result.why("yard")
    assert (source.missing, place.missing) == (["pressure"], ["pressure of source A"])
    assert steps(source)["release_rate"]["because"] == "for want of pressure"
    assert "does not mean non-hazardous" in source.conclusion
    assert not source.is_settled


def test_an_override_gives_its_reason_and_what_the_rules_say():
    why = classified(plant({"A": leak(zone={"value": "1", "reason": "Leaks often"})})).why("A")
    assert steps(why)["zone"]["because"] == "overridden: Leaks often; the rules give Zone 2"


def test_a_source_outside_the_scope_says_why():
    why = classified(plant({"A": leak(grade="primary")}), "rr630").why("A")
    assert [steps(why)["scope_limit"][key] for key in ("value", "because")] == ["not-secondary", "primary grade"]
    assert why.zone == "not-applicable"


def test_an_overlay_that_marks_nothing_shows_each_rule_that_acted(tmp_path):
    pack = overlay(
        tmp_path / "mine",
        "id: my-hole, defines: source.hole_area, at_least: 3 mm2",
        "id: my-duty, defines: source.hard_duty, type: boolean, formula: pressure > 5 barg",
        "id: my-k, defines: source.safety_factor, overrides: all, when: hard_duty, value: 0.25",
        "id: my-epl, defines: source.epl, at_least: Gb",
    )
    told = {
        fact: step
        for fact, step in steps(classified(plant({"A": leak()}), pack).why("A")).items()
        if step["clause"] == "1"
    }
    assert {fact: step["value"] for fact, step in told.items()} == {
        "hole_area": "3 mm2",
        "hard_duty": "yes",
        "safety_factor": "0.25",
        "epl": "Gb",
    }
    assert told["hard_duty"]["because"] == "pressure 9 barg is above 5 barg"
    assert told["hole_area"]["because"].startswith("raised from the stated 2 mm2")


def test_a_device_in_a_pit_is_traced_to_the_release_that_covers_the_pit(depot):
    why = depot.why("SP-1")
    assert list(dict.fromkeys(step.subject for step in why.steps if step.fact == "zone")) == [
        "SP-1",
        "drain-pit",
        "P-1",
    ]
    assert "P-1: 3.6 m away, within its" in steps(why)["zone_over_pit"]["because"]


def test_an_opening_tells_what_reaches_it_and_its_milder_flow(depot):
    why = depot.why("shed-door")
    assert "from FH-1" in why.steps[0].because
    assert [step.value for step in why.steps if step.fact != "arrival"][:3] == ["Zone 1", "A", "primary"]
    assert why.steps[1].name == "Gas from FH-1"
    assert (why.steps[-1].name, why.steps[-1].value) == ("Gas from Zone 2", "Zone 2")


def test_an_opening_that_is_hazardous_only_on_the_way_back_is_told_that_way():
    study = plant({"A": leak(x="7 m", y="1 m", elevation="1 m", hole_area="20 mm2")}, {"x": "0 m", "y": "0 m"})
    study["openings"] = {
        "door": {"from": "room", "to": "yard", "type": "A", "x": "6 m", "y": "1 m", "elevation": "1 m"}
    }
    why = classified(study).why("door")
    assert "on the way back" in why.conclusion
    assert any(step.name.startswith("Way back") and "from A: 1.0 m away" in step.because for step in why.steps)
    assert any(step.fact == "dilution" and step.part.startswith("door (way back)") for step in why.steps)


def test_a_leak_of_liquid_is_told_that_any_one_input_sizes_its_pool():
    spill = {"location": "yard", "substance": "toluene", "grade": "secondary", "state": "liquid", "pressure": "3 barg"}
    result = classified({"locations": {"yard": {"type": "outdoor"}}, "sources": {"A": spill}})
    assert result.why("A").missing == ["hole area", "either pool area or release duration or vaporised fraction"]
    assert "give hole_area, either pool_area or release_duration or" in result.result.findings[0].message
    for size in ({"pool_area": "2 m2"}, {"release_duration": "5 min"}, {"vaporised_fraction": "10 %"}):
        sized = {"A": {**spill, "hole_area": "2 mm2", **size}}
        assert classified({"locations": {"yard": {"type": "outdoor"}}, "sources": sized}).result.is_settled


def test_a_device_with_no_place_is_asked_for_one_and_not_for_its_zone(tmp_path):
    study = {**plant({"A": leak()}), "devices": {"LT": {"marking": "II 3G Ex ec IIC T4 Gc"}}}
    assert classified(study).why("LT").missing == ["its location, or its x and y"]
    trace = cli("explain", write(tmp_path / "study.yaml", json.dumps(study)), "LT", "--standard", "iec-2015")
    assert trace.out.partition("To settle it, give:")[2].split() == ["its", "location,", "or", "its", "x", "and", "y"]
