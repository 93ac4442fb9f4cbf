import pytest

import zonetrace
from zonetrace.packs import pack_ids

from support import ROOT, STATION, cli, study_of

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


def test_all_packs_run_by_default_and_every_milder_zone_has_a_cause():
    run = cli("compare", STATION, "--json")
    assert (run.code, run.json["standards"]) == (0, pack_ids())
    explained = {
        (it["subject"], it["standards"][1]) for it in run.json["disagreements"] if it["fact"] == "zone" and it["causes"]
    }
    order = ["non-hazardous", "2", "1", "0"]
    for source, row in run.json["sources"].items():
        zones = {name: order.index(cell["zone"]) for name, cell in row.items() if cell["zone"] in order}
        assert {(source, name) for name, rank in zones.items() if rank < max(zones.values())} <= explained
    assert explained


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
