"""Records of the earlier routing, whose routed values are taken as stored."""

import json

import pytest

import zonetrace

from support import ROOT, cli
from support.records import conclusion, line_of, resealed

RECORD = ROOT / "tests" / "released" / "frozen" / "with-workbench" / "records" / "iec-2015.json"


@pytest.fixture
def record():
    return json.loads(RECORD.read_bytes())


@pytest.fixture(scope="module")
def opened():
    return zonetrace.load_record(RECORD)


def saved(record, folder):
    (path := folder / "edited.json").write_text(json.dumps(record))
    return path


def test_verify_says_what_it_took_as_stored(record):
    run, stored = cli("verify", RECORD), cli("verify", RECORD, "--json").json["taken_as_stored"]
    assert run.code == 0
    assert f"The other {sum(stored.values()):,} were taken as stored" in run.out
    assert all(fact.partition(".")[2] in run.out for fact in stored)
    assert stored["opening.reaching_zone"] == len(record["inputs"]["opening"])
    assert {"passage.on_ring", "device.zone", "location.inflow_release_rate"} <= stored.keys()
    assert not {"source.zone", "source.extent", "opening.zone", "opening.extent", "location.zone"} & stored.keys()


@pytest.mark.parametrize(
    ("kind", "subject", "fact", "value", "place"),
    [
        ("source", "P-2", "release_characteristic", 0.001, "source P-2, release_characteristic"),
        ("opening", "lobby-door", "extent", 0.1, "opening lobby-door, extent"),
        ("opening", "lobby-door", "zone", "2", "opening lobby-door, zone"),
        ("location", "lobby", "zone", "non-hazardous", "location lobby, zone"),
        # A stored value is caught by what follows from it.
        ("opening", "lobby-door", "upstream_zone", "non-hazardous", "opening lobby-door, grade"),
    ],
)
def test_an_edit_fails_even_behind_fresh_digests(record, tmp_path, kind, subject, fact, value, place):
    values, _, at = conclusion(record, subject, fact, kind)
    values[at] = value
    assert cli("verify", saved(record, tmp_path)).code == 1
    found = zonetrace.verify(saved(resealed(record), tmp_path), engine="numpy")
    assert any(place in str(discrepancy) for discrepancy in found.discrepancies)


def test_a_stored_value_does_not_hide_an_edited_input(record, tmp_path):
    line_of(record["inputs"]["opening"], "lobby-door")["given"]["gas_group"] = {"value": "IIC", "reason": "Added later"}
    found = zonetrace.verify(saved(resealed(record), tmp_path), engine="numpy")
    assert "opening lobby-door, gas_group" in str(found.discrepancies[0])


def test_a_stored_table_that_lacks_a_subject_fails(record, tmp_path):
    dropped = record["conclusions"]["device"]["subjects"].pop()[0]
    found = zonetrace.verify(saved(resealed(record), tmp_path), engine="numpy")
    assert f"device {dropped}: follows from the inputs and rules, but is left out" in str(found.discrepancies[0])


def test_what_reaches_an_opening_is_told_as_stored(opened):
    why = opened.why("lobby-door")
    reaching = next(step for step in why.steps if step.fact == "upstream_zone")
    assert (reaching.value, reaching.because) == ("Zone 1", "as stored in the record")
    assert "routed by an earlier release" in why.warnings[-1]
    tree = cli("explain", RECORD, "lobby-door", "--fact", "reaching_zone").out
    assert "As stored in the record" in tree
    assert "nothing counts" not in tree


def test_a_device_names_its_members_only_if_the_geometry_gives_its_stored_zone(record, opened, tmp_path):
    device = next(line[0] for line in record["conclusions"]["device"]["subjects"] if line[1][0] == "2")
    assert opened.why(device).steps[0].because.startswith("from ")
    # As if the earlier geometry had found another zone.
    values, _, at = conclusion(record, device, "zone", "device")
    values[at] = "0"
    step = zonetrace.load_record(saved(resealed(record), tmp_path)).why(device).steps[0]
    assert (step.value, step.because) == ("Zone 0", "as stored in the record")


def test_the_assumptions_behind_a_stored_value_still_show(opened):
    """The lobby door gets its gas from S-1, in a room whose flow area is assumed."""
    flow_area = next(line for line in opened.to_dict()["assumptions"] if line["fact"] == "location.flow_area")
    assert {"S-1", "lobby-door"} <= set(flow_area["subjects"])


def test_a_trial_keeps_the_stored_gas(opened):
    """5 x 0.000614 m3/s of gas stays under a quarter of the 1 % LFL from 1.228 m3/s of air: 61.4 /h in 72 m3."""
    margin = next(margin for margin in opened.margins("lobby-door").inputs if margin.fact == "air_changes")
    assert (margin.above.zone, margin.above.value * 3600) == ("2", pytest.approx(61.4, abs=0.2))
