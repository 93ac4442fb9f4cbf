import pytest

import zonetrace
from zonetrace.packs import pack_ids

from support import ROOT, STATION, cli, study_of, write

BUTANE = ROOT / "examples" / "butane-joint.yaml"


def test_the_papers_butane_example_parts_at_the_cloud_volume(engine):
    comparison = zonetrace.compare(zonetrace.load_study(BUTANE), ["quadvent", "iec-2008", "rr630"], engine)
    assert comparison.zones() == {"joint": {"quadvent": "non-hazardous", "iec-2008": "2", "rr630": "not-applicable"}}
    data = comparison.to_dict()
    assert [name for name, cell in data["sources"]["joint"].items() if cell["most_severe"]] == ["iec-2008"]
    assert "natural gas" in data["sources"]["joint"]["rr630"]["reason"]
    (disagreement,) = data["disagreements"]
    first = disagreement["causes"][0]
    assert (disagreement["standards"], first["fact"]) == (["iec-2008", "quadvent"], "cloud_volume")
    assert [side["value"] for side in first["sides"]] == [
        pytest.approx(0.63, rel=0.02),
        pytest.approx(0.0021, rel=0.08),
    ]
    assert all(side["clause"] for side in first["sides"])
    assert all(any("< 0.1 m3" in test for test in tests) for tests in disagreement["tests"])


def test_all_packs_run_by_default_and_the_station_takes_at_most_150_lines():
    run = cli("compare", STATION)
    # The analyser room holds releases that RR630 leaves out, so it cannot clear the leak beside them.
    assert run.code == 1
    assert "rr630, AT-301-SS" in run.out
    assert run.out.splitlines()[0].endswith(f"under {len(pack_ids())} standards")
    assert len(run.out.splitlines()) <= 150


def test_the_json_is_the_same_in_python_and_when_the_trials_take_many_runs(monkeypatch):
    standards = "iec-2015,quadvent"
    printed = cli("compare", STATION, "--standards", standards, "--json").json
    monkeypatch.setattr("zonetrace.changes.attempts._SUBJECTS_IN_A_RUN", 300)
    assert printed["disagreements"]
    assert zonetrace.compare(zonetrace.load_study(STATION), standards).to_dict() == printed


def test_an_assumed_congestion_that_decides_is_named():
    study = study_of("""
        substances: {gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}}
        locations: {yard: {type: outdoor}}
        sources: {joint: {location: yard, substance: gas, grade: secondary, hole_area: 0.25 mm2, pressure: 2 barg}}
    """)
    (disagreement,) = zonetrace.compare(study, "quadvent,iec-2015").to_dict()["disagreements"]
    cause = disagreement["causes"][0]
    assert (cause["subject"], cause["fact"], cause["share"]) == ("yard", "congested", 1)
    assert "congested is true (assumed)" in disagreement["tests"][0]


def test_a_seventeenfold_extent_is_not_blamed_on_the_discharge_coefficient(tmp_path):
    study = """
        format: 1
        substances: {gas: {molar_mass: 17 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}}
        locations:
          house: {type: indoor, length: 20 m, width: 12 m, height: 5 m, air_flow: 0.5 m3/s, availability: fair,
                  congested: false, inspection_interval: 24 h}
        sources:
          booster: {location: house, substance: gas, equipment: flange, pressure: 76 mbarg, count: 40,
                    leak_frequency: 0.005 /year, release_duration: 15 min}
    """
    out = cli("compare", write(tmp_path / "study.yaml", study), "--standards", "cei-31-35,iec-2015").out
    assert "discharge" not in out
    assert "[Distance dz] against 1 m [Figure D.1]. The equations differ" in " ".join(out.split())


def test_two_editions_part_at_the_pool_constant():
    study = study_of("""
        substances: {solvent: {molar_mass: 78 kg/kmol, lfl: 1.2 %, vapour_pressure: 10 kPa}}
        locations: {bund: {type: outdoor, air_velocity: 0.5 m/s}}
        sources: {spill: {location: bund, substance: solvent, grade: secondary, state: pool, pool_area: 10 m2,
                          safety_factor: 1}}
    """)
    (disagreement,) = zonetrace.compare(study, ["iec-2015", "iec-2020"]).to_dict()["disagreements"]
    new, old = (side["value"] for side in disagreement["causes"][0]["sides"])
    assert (disagreement["fact"], new / old) == ("extent", pytest.approx(18.3 / 6.55))


def test_text_has_the_matrix_and_the_cause():
    out = cli("compare", BUTANE, "--standards", "iec-2008, quadvent").out
    assert "joint 2* NH" in " ".join(out.split())
    assert "cloud_volume: 0.63" in out


@pytest.mark.parametrize("command", [["compare", BUTANE], ["impact", BUTANE, "--from", "iec-2008", "--to", "quadvent"]])
def test_a_document_is_written_beside_the_text(tmp_path, command):
    assert cli(*command, "-o", tmp_path / "out.html").out
    assert "joint" in (tmp_path / "out.html").read_text("utf-8")
    assert cli(*command, "-o", tmp_path / "out.doc")[:2] == (2, "")


def test_a_record_is_not_taken_for_a_study(tmp_path):
    cli("classify", STATION, "--record", tmp_path / "record.json")
    run = cli("compare", tmp_path / "record.json")
    assert (run.code, run.err.count("\n")) == (2, 1)
    assert "is a record" in run.err
