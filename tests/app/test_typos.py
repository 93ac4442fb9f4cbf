"""Ordinary slips, none of which may pass unseen or lose anything."""

import json

import pytest

import zonetrace
from zonetrace.packs import pack_ids

from support import STATION, classified, cli, write

HEADINGS = "Tag,Fluid,Area,Location type,Grade"


def run_on(tmp_path, command, more, cells):
    register = write(tmp_path / "list.csv", f"{HEADINGS},{more}\n{cells}\n")
    return cli(command, register, "--standard", "iec-2015", "--json")


def test_equipment_group_beside_a_category_is_the_installed_marking(tmp_path):
    more = "Pressure (barg),Hole size (mm2),Zone,ATEX category,Equipment group,T class"
    row = "A,Hydrogen,Y,outdoor,S,10,2.5,2,3G,IIA,T1"
    source = run_on(tmp_path, "classify", more, row).json["sources"]["A"]
    assert (source["gas_group"], source["installed_group"], source["installed_temperature_class"]) == (
        "IIC",
        "IIA",
        "T1",
    )
    review = run_on(tmp_path, "review", more, row)
    assert review.code == 1
    assert "group IIA, but zone 2 needs group IIC" in review.out


def test_review_repeats_a_doubt_about_the_inputs(tmp_path):
    run = run_on(
        tmp_path, "review", "Release rate (g/s),Zone,Availability of fans", "S1,Methane,Y,outdoor,S,0.1,NH,Poor"
    )
    assert any("did you mean location availability?" in warning for warning in run.json["warnings"])


def test_length_width_and_height_together_are_the_room(tmp_path):
    data = run_on(tmp_path, "classify", "Length (m),Width (m),Height (m),ACH", "S1,Methane,R,indoor,S,5,4,3,12").json
    assert data["locations"]["R"]["air_flow"] == pytest.approx(5 * 4 * 3 * 12 / 3600)
    assert data["sources"]["S1"]["elevation"] == 0


@pytest.mark.parametrize(("rate", "is_raised"), [("0.1 g/s", True), ("100 g/s", False)])
def test_a_stated_rate_far_from_its_hole_is_a_warning(rate, is_raised):
    # By (B.4), methane at 9 barg passes 0.13 kg/s through 100 mm2.
    leak = {
        "location": "yard",
        "substance": "methane",
        "grade": "secondary",
        "pressure": "9 barg",
        "hole_area": "100 mm2",
    }
    study = {"locations": {"yard": {"type": "outdoor"}}, "sources": {"S": {**leak, "release_rate": rate, "count": "9"}}}
    assert (
        "hole-exceeds-rate" in {finding["code"] for finding in classified(study).to_dict()["findings"]}
    ) == is_raised


NO_SOURCES = {
    "locations": {"yard": {"type": "outdoor"}, "room": {"type": "indoor"}, "store": {"type": "indoor"}},
    "openings": {"door": {"from": "room", "to": "yard", "type": "A"}},
    "devices": {"lamp": {"location": "store"}, "horn": {"x": "3 m", "y": "4 m", "elevation": "2 m"}},
}


@pytest.mark.parametrize("pack", pack_ids())
def test_a_study_with_no_sources_shows_nothing_to_be_safe(pack):
    classification = classified(NO_SOURCES, pack)
    result = classification.to_dict()
    zones = {subject["zone"] for section in NO_SOURCES for subject in result[section].values()}
    # That method has nothing for openings, so what lies behind one is outside its scope in any study.
    assert zones == {"undetermined", *(["not-applicable"] if pack == "octel" else [])}
    assert classification.zone_at(1, 1, 1)["zone"] in zones
    assert ("no-sources", "error") in {(finding["code"], finding["severity"]) for finding in result["findings"]}
    assert classification.why("lamp").missing == ["the study's sources"]


def test_a_study_with_no_sources_fails_and_keeps_the_zones_that_it_sets(tmp_path, engine):
    places = {**NO_SOURCES["locations"], "room": {"type": "indoor", "zone": {"value": "1", "reason": "As drawn"}}}
    study = {"locations": places, "devices": {"lamp": {"location": "room"}}}
    run = cli("classify", write(tmp_path / "a.yaml", json.dumps(study)), "--standard", "iec-2015", "--engine", engine)
    assert run.code == 1
    assert "Non-hazardous" not in run.out
    zonetrace.report(classified(study), tmp_path / "a.html")
    assert "Incomplete. The study lists no source" in (tmp_path / "a.html").read_text("utf-8")
    assert classified(study, engine=engine).to_dict()["devices"]["lamp"]["zone"] == "1"


def test_a_record_replaces_nothing_but_itself(tmp_path):
    other = write(tmp_path / "other.yaml", "title: Mine")
    assert cli("classify", STATION, "--record", other)[:2] == (2, "")
    assert other.read_text() == "title: Mine"
    assert [cli("classify", STATION, "--record", tmp_path / "a.json").code for _ in range(2)] == [0, 0]


def test_a_path_where_a_study_belongs():
    with pytest.raises(TypeError, match="load_study"):
        zonetrace.classify(STATION)


def test_a_missing_grade_is_explained_as_the_sources_own():
    leak = {"location": "yard", "substance": "methane", "release_rate": "1 g/s"}
    findings = classified({"locations": {"yard": {"type": "outdoor"}}, "sources": {"S": leak}}).to_dict()["findings"]
    assert findings[0]["message"].endswith("give grade. grade: Grade of release; or give the equipment.")


def test_advice_names_fields_that_a_study_can_state():
    room = {"type": "indoor", "volume": "300 m3", "air_velocity": "0.5 m/s", "air_changes": "10 /h"}
    seep = {"location": "room", "substance": "methane", "grade": "secondary", "release_rate": "1e-6 kg/s"}
    study = {"locations": {"room": {**room, "ventilation": "artificial"}}, "sources": {"S": seep}}
    (advice,) = (
        finding.message for finding in classified(study).result.findings if finding.code == "cautious-assumption"
    )
    assert advice.startswith("With location availability fair in place")
    study["locations"]["room"]["availability"] = "fair"
    assert classified(study).zones() == {"S": "non-hazardous"}


def test_a_room_with_vents_is_told_that_the_wind_is_not_the_only_way():
    room = {"type": "indoor", "volume": "300 m3", "ventilation": "natural", "inlet_area": "1 m2", "outlet_area": "1 m2"}
    seep = {"location": "room", "substance": "methane", "grade": "secondary", "release_rate": "1 g/s"}
    message = classified({"locations": {"room": room}, "sources": {"S": seep}}).result.findings[0].message
    assert "pressure_coefficient" in message
    assert "air_flow or air_changes will do" in message
