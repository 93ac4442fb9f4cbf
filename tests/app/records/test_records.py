import copy
import json
import random
import shutil
import sys
from pathlib import Path

import pytest

import zonetrace
from zonetrace.loading import open_classification
from zonetrace.record_loading import load_record
from zonetrace.records.verifying import verify

from support import ROOT, STATION, cli, write
from support.records import conclusion, line_of, resealed

FROZEN = Path(__file__).parent / "frozen" / "record-1.json"
ARRIVAL = "P-101 at door into kiosk, from zone 2"
STUDY = """
title: Pump bay
standard: iec-2015
revision: C
approved: Plant manager
pressures: gauge
substances:
  gas: {molar_mass: 16 kg/kmol, lfl: 4.4 %, gamma: 1.3, composition: null}
locations:
  yard: {type: outdoor, obstructed: false}
  kiosk: {type: indoor, length: 3 m, width: 2 m, height: 2 m, air_changes: 12 /h, availability: fair}
sources:
  P-101: {location: yard, substance: gas, grade: secondary, pressure: 15 bar, hole_area: 5 mm2, item: P,
          description: Druckregler für Gas, extra: {drawing: PID-7}}
  P-102: {location: yard, substance: propane, grade: primary, release_rate: 2 g/s,
          zone: {value: 2, reason: Opened only under permit}}
  V-103: {location: kiosk, substance: gas, equipment: valve, grade: secondary, pressure: 2 bar}
  V-104: {location: yard, substance: gas, grade: secondary}
openings:
  door: {from: kiosk, to: yard, type: A}
"""


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("record")
    run = cli("classify", write(folder / "study.yaml", STUDY), "--record", folder / "record.json")
    assert run.code == 1, run.err  # V-104 is undetermined.
    return folder / "record.json"


@pytest.fixture
def record(original):
    return json.loads(original.read_bytes())


@pytest.fixture
def saved(tmp_path):
    def save(record):
        (tmp_path / "edited.json").write_text(json.dumps(record, indent=1))
        return tmp_path / "edited.json"

    return save


def test_it_holds_what_was_decided_and_from_what(record):
    assert (record["header"]["revision"], record["header"]["approved"]) == ("C", "Plant manager")
    given = line_of(record["inputs"]["source"], "P-101")["given"]
    assert (given["pressure"], given["extra"]) == ("15 bar", {"drawing": "PID-7"})
    molar_mass = line_of(record["inputs"]["substance"], "propane")["looked_up"]["molar_mass"]
    assert molar_mass["value"] == pytest.approx(0.0441, rel=1e-3)
    assert molar_mass["origin"]
    decided = line_of(record["schedule"]["source"], "P-101")
    table = line_of(record["rules"]["rules"], decided["rule"])["text"]["table"]
    assert (decided["clause"], table[decided["row"] - 1][:4]) == ("Table D.1", ["secondary", "medium", "good", "2"])
    assert {"override", "undetermined"} <= {finding["code"] for finding in record["findings"]}
    assert resealed(copy.deepcopy(record)) == record


def test_the_same_inputs_give_the_same_bytes(original, tmp_path, monkeypatch, engine):
    (tmp_path / "other name.yaml").write_bytes(b"\xef\xbb\xbf# A comment\r\n" + STUDY.replace("\n", "\r\n").encode())
    monkeypatch.chdir(tmp_path)
    run = cli("classify", "other name.yaml", "--record", "again.json", "--engine", engine, "--json")
    content = (tmp_path / "again.json").read_bytes()
    assert content == original.read_bytes()
    assert json.loads(content)["digest"] in run.err
    assert run.json["standard"] == "iec-2015"
    assert ROOT.as_posix().encode() not in content


@pytest.mark.parametrize(
    ("study", "standard"),
    [
        (STATION, "cei-31-35"),
        (STATION, "quadvent"),
        (STATION.with_suffix(".xlsx"), None),
        (ROOT / "examples" / "substances.yaml", None),
    ],
)
def test_a_record_opens_as_the_classification_that_it_was_written_from(study, standard, tmp_path):
    written = open_classification(study, standard)
    digest = written.save_record(tmp_path / "record")
    opened = load_record(tmp_path / "record")
    assert opened.to_dict() == written.to_dict()
    assert opened.record_digest() == digest
    assert str(ROOT) not in (tmp_path / "record").read_text(encoding="utf-8")


def test_explain_takes_a_record(original):
    study = original.with_name("study.yaml")
    for subject in ("P-102", "door"):
        assert cli("explain", original, subject, "--json") == cli("explain", study, subject, "--json")


def test_a_record_can_be_classified_afresh_under_another_pack(original):
    study = original.with_name("study.yaml")
    assert open_classification(original, "quadvent").to_dict() == open_classification(study, "quadvent").to_dict()


def test_it_verifies_with_no_other_file(original, tmp_path, engine):
    run = cli("verify", shutil.copy(original, tmp_path), "--engine", engine, "--json")
    assert (run.code, run.json["passed"], run.json["engine"]) == (0, True, engine)
    assert run.json["taken_as_stored"] == {}
    assert run.json["installed_pack"]["status"] == run.json["installed_library"]["status"] == "unchanged"


def test_it_prefers_durable_rules_and_does_without(original, monkeypatch):
    pytest.importorskip("durable_rules_engine")
    assert "on the durable-rules engine" in cli("verify", original).out
    monkeypatch.setitem(sys.modules, "zonetrace.engine.running.durable", None)
    assert verify(original).engine == "numpy"


def edit_input(record):
    line_of(record["inputs"]["source"], "P-101")["given"]["hole_area"] = "0.05 mm2"


def edit_input_to_nonsense(record):
    line_of(record["inputs"]["source"], "P-101")["given"]["hole_area"] = "five"


def edit_looked_up(record):
    line_of(record["inputs"]["substance"], "propane")["looked_up"]["lfl"]["value"] = 0.1


def edit_rule(record):
    line_of(record["rules"]["rules"], "high-dilution-line")["text"]["formula"] = (
        "0.1 /m2 * summed_release_characteristic"
    )


def edit_rule_to_nonsense(record):
    line_of(record["rules"]["rules"], "high-dilution-line")["text"]["formula"] = "14 kg"


def edit_zone(record):
    values, _, at = conclusion(record, "P-101", "zone")
    values[at] = line_of(record["schedule"]["source"], "P-101")["zone"] = "non-hazardous"


def edit_schedule_only(record):
    line_of(record["schedule"]["source"], "P-101")["extent"] = 0.5


def edit_number(record):
    values, _, at = conclusion(record, "P-101", "release_rate")
    values[at] *= 1 + 1e-6


def edit_way(record):
    _, ways, at = conclusion(record, "V-103", "hole_area")
    ways[at] = conclusion(record, "P-101", "hole_area")[1][at]


def edit_arrival(record):
    values, _, at = conclusion(record, ARRIVAL, "share", "arrival")
    values[at] /= 2


def drop_arrival(record):
    table = record["conclusions"]["arrival"]
    table["subjects"] = [line for line in table["subjects"] if line[0] != ARRIVAL]


def drop_source(record):
    record["conclusions"]["source"]["subjects"].pop()


def reword_finding(record):
    next(finding for finding in record["findings"] if finding["subject"] == "V-104")["message"] = "All is well."


def drop_finding(record):
    record["versions"]["zonetrace"] = "0.0.1"
    record["findings"] = [finding for finding in record["findings"] if finding["code"] != "override"]


@pytest.mark.parametrize(
    ("edit", "place"),
    [
        (edit_input, "source P-101, hole_area: recorded as 5 mm2 (given), but the input gives 0.05 mm2"),
        (edit_input_to_nonsense, "inputs, source P-101, hole_area"),
        (edit_looked_up, "substance propane, lfl"),
        (edit_rule, "by rule high-dilution-line"),
        (edit_rule_to_nonsense, "rules, rule high-dilution-line"),
        (edit_zone, "source P-101, zone: recorded as non-hazardous"),
        (edit_schedule_only, "schedule, source P-101, extent"),
        (edit_number, "source P-101, release_rate"),
        (edit_way, "source V-103, hole_area: recorded as 2.5 mm2 (given)"),
        (edit_arrival, f"arrival {ARRIVAL}, share: recorded as 50 %"),
        (drop_arrival, f"arrival {ARRIVAL}: follows from the inputs and rules, but is left out"),
        (drop_source, "source V-104"),
        (reword_finding, "source V-104: the finding 'undetermined'"),
        (drop_finding, "source P-102: the finding 'override'"),
    ],
)
def test_an_edit_behind_fresh_digests_fails_with_its_place_named_first(record, saved, edit, place):
    edit(record)
    found = verify(saved(resealed(record)), engine="numpy")
    assert not found.passed
    assert place in str(found.discrepancies[0])


@pytest.mark.parametrize("seal", [resealed, dict])
def test_an_edited_record_does_not_open(record, saved, seal):
    edit_zone(record)
    with pytest.raises(zonetrace.StudyError, match="has been altered"):
        load_record(saved(seal(record)))


def test_an_edit_that_changes_no_conclusion_is_named_by_its_digest(record, saved):
    line_of(record["inputs"]["source"], "P-101")["given"]["description"] = "Something else"
    line_of(record["rules"]["rules"], "extent")["text"]["says"] = "Something else"
    record["header"]["approved"] = "Somebody else"
    run = cli("verify", saved(record))
    assert run.code == 1
    for place in ("inputs, source P-101", "rules, rule extent", "header: does not match"):
        assert place in run.out
    refusal = cli("explain", saved(record), "P-101")
    assert (refusal.code, refusal.out) == (2, "")
    assert "has been altered" in refusal.err


def test_last_digits_and_another_layout_do_not_fail_it(record, tmp_path):
    for table in record["conclusions"].values():
        for line in table["subjects"]:
            line[1] = [value * (1 + 3e-13) if isinstance(value, float) else value for value in line[1]]
    line_of(record["schedule"]["source"], "P-101")["extent"] *= 1 - 3e-13
    (tmp_path / "sorted.json").write_text(json.dumps(resealed(record), indent=4, sort_keys=True), encoding="utf-16")
    assert verify(tmp_path / "sorted.json").discrepancies == []
    assert open_classification(tmp_path / "sorted.json").zones()["P-101"] == "2"


def test_a_consistent_edit_shows_against_what_is_installed(record, saved):
    line_of(record["rules"]["rules"], "extent")["text"]["says"] = "Something else"
    line_of(record["inputs"]["substance"], "propane")["looked_up"]["ufl"]["value"] = 0.5
    table = record["conclusions"]["substance"]
    table["subjects"][1][1][[line["fact"] for line in table["facts"]].index("ufl")] = 0.5
    found = verify(saved(resealed(record)))
    assert found.passed
    assert found.installed_pack.differences == ["rule extent differs"]
    assert [text.split(", now")[0] for text in found.installed_library.differences] == [
        "substance propane, ufl: recorded as 0.5"
    ]


def test_a_scale_or_key_step_that_has_changed_is_listed(tmp_path):
    open_classification(write(tmp_path / "study.yaml", STUDY), "osha-1910").save_record(path := tmp_path / "r.json")
    record = json.loads(path.read_text(encoding="utf-8"))
    line_of(record["rules"]["scales"], "division")["text"]["says"] = "Something else"
    dropped = record["rules"]["steps"].pop()["id"]
    path.write_text(json.dumps(resealed(record)), encoding="utf-8")
    assert verify(path).installed_pack.differences == [f"step {dropped} is not in the record", "scale division differs"]


def test_it_outlives_its_pack(tmp_path):
    pack = """
    format: 1
    extends: iec-2015
    facts: {source.setback: {unit: m, help: Distance to keep}}
    rules:
      - {id: site-extent, replaces: extent, defines: release.extent, clause: S1, basis: primary, says: Fixed.,
         value: 7 m}
    """
    write(tmp_path / "site" / "pack.yaml", pack)
    study = write(tmp_path / "study.yaml", STUDY.replace("iec-2015", "site").replace("item: P", "setback: 3 m"))
    open_classification(study).save_record(path := tmp_path / "record.json")
    write(tmp_path / "site" / "pack.yaml", pack.replace("7 m", "9 m"))
    changed = cli("verify", path)
    assert (changed.code, "rule site-extent differs" in changed.out) == (0, True)
    shutil.rmtree(tmp_path / "site")
    found = verify(path)
    assert (found.passed, found.installed_pack.status) == (True, "not-compared")
    assert found.installed_library.status == "unchanged"
    assert load_record(path).to_dict()["sources"]["P-101"]["extent"] == 7


@pytest.mark.parametrize("other_routes", [False, True])
def test_what_another_release_concluded_is_shown_as_it_stands_with_a_warning(record, saved, other_routes):
    edit_zone(record)
    if other_routes:
        drop_arrival(record)
    record["versions"]["zonetrace"] = "0.0.1"
    path = saved(resealed(record))
    opened = load_record(path)
    assert opened.zones()["P-101"] == "non-hazardous"
    assert (opened.result.findings[0].code, opened.result.findings[0].severity) == ("record-not-confirmed", "error")
    run = cli("explain", path, "P-101")
    assert (run.code, "does not follow" in run.err) == (1, True)
    assert not verify(path).passed


def test_the_frozen_record_still_opens_whole():
    assert verify(FROZEN).discrepancies == []
    opened = load_record(FROZEN)
    assert opened.zones() == {"P-101": "2", "P-102": "2", "V-103": "1", "V-104": "undetermined"}
    assert opened.study.tables["source"].extras() == {"drawing": {0: "PID-7"}}
    assert len(opened.result.findings) == len(json.loads(FROZEN.read_bytes())["findings"])
    assert not opened.doubt
    assert "Table D.1" in cli("explain", FROZEN, "P-101", "--margins").out
    assert cli("review", FROZEN, "--json").json["overrides"][0]["lowers_zone"]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda text: text[: len(text) // 2], "is damaged"),
        (lambda text: text.replace('"format": 1', '"format": 2', 1), "Upgrade zonetrace"),
        (lambda text: text.replace('"zone": "2"', '"zone": "0", "zone": "2"', 1), "stands twice"),
        (lambda text: text.replace('"row": 18', '"row": NaN', 1), "not a number"),
        (lambda text: text.replace('"given"', '"gone"', 1), "inputs.substance[0].given"),
        (lambda text: text.replace('"digests"', '"x": ' + "[" * 100_000, 1), "too deep"),
    ],
)
def test_a_malformed_record_is_refused(original, tmp_path, spoil, cause):
    path = write(tmp_path / "record.json", spoil(original.read_text(encoding="utf-8")))
    for run in (cli("verify", path), cli("explain", path, "P-101")):
        assert (run.code, run.out) == (2, "")
        assert cause in run.err


def test_only_a_record_can_be_verified(tmp_path):
    assert "is not a record" in cli("verify", STATION).err
    assert "cannot be read" in cli("verify", tmp_path / "none.json").err
    assert cli("verify", tmp_path).code == 2


def test_damage_anywhere_gives_no_traceback(record, saved):
    chance = random.Random(5)
    for _ in range(8):
        damaged = copy.deepcopy(record)
        holder, key = damaged, chance.choice(["inputs", "conclusions", "schedule", "vocabulary", "findings"])
        while isinstance(holder[key], dict | list) and holder[key] and chance.random() < 0.85:
            holder = holder[key]
            key = chance.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        holder[key] = chance.choice([-7, "odd", [[]], {"odd": 1}])
        assert cli("verify", saved(damaged), "--engine", "numpy").code in (1, 2)


def test_a_record_never_replaces_an_input(tmp_path):
    study = write(tmp_path / "study.yaml", STUDY)
    run = cli("classify", study, "--record", study)
    assert (run.code, run.out) == (2, "")
    assert study.read_text(encoding="utf-8") == STUDY.lstrip()
    assert cli("classify", study, "--record", tmp_path / "no folder" / "record.json").code == 2


def test_a_study_in_json_is_not_taken_for_a_record(tmp_path):
    path = write(tmp_path / "study.json", '{"standard": "iec-2015", "locations": {"yard": {"type": "outdoor"}}}')
    assert open_classification(path).zones() == {}


def test_the_digest_covers_the_plot_plan_and_a_changed_plan_is_not_drawn(tmp_path):
    for file in (ROOT / "examples").glob("lpg-depot*"):
        shutil.copy(file, tmp_path)
    plan, record = tmp_path / "lpg-depot-plan.dxf", tmp_path / "record.json"

    def digest():
        return open_classification(tmp_path / "lpg-depot.yaml").record_digest()

    first = open_classification(tmp_path / "lpg-depot.yaml").save_record(record)
    plan.write_bytes(plan.read_bytes().replace(b"\n", b"\r\n"))
    assert (digest(), verify(record, engine="numpy").plot_plan.status) == (first, "unchanged")
    plan.write_bytes(b"999\nRevision B\n" + plan.read_bytes())
    assert digest() != first
    checked = verify(record, engine="numpy")
    assert (checked.passed, checked.plot_plan.status) == (True, "changed")
    assert any("or has changed" in warning for warning in zonetrace.report(load_record(record), tmp_path / "zones.svg"))
