"""The main job, from the command line and from Python."""

import os
import subprocess
import sys

import networkx as nx
import pytest

import zonetrace

from support import STATION, classified, cli, write

UNSETTLED = """
standard: iec-2015
substances: {gas: {molar_mass: 16 kg/kmol, lfl: 4 %, gamma: 1.3}}
locations: {room: {type: indoor, length: 4 m, width: 4 m, height: 3 m}}
sources:
  sized: {location: room, substance: gas, grade: secondary, release_rate: 1e-5 kg/s}
  unsized: {location: room, substance: gas, grade: secondary, pressure: 2 barg}
"""


def test_schedule_lists_every_source_and_opening(engine):
    run = cli("classify", STATION, "--engine", engine)
    study = zonetrace.load_study(STATION)
    assert (run.code, run.err) == (0, "")
    rows = {line.split()[0]: line for line in run.out.splitlines() if line}
    assert rows.keys() >= {*study.tables["source"].ids, *study.tables["opening"].ids}
    # 3 g/s of gas is 0.184 m3/s at half its limit, which needs 2.6 m/s for high dilution; Table C.1 gives 2.
    assert "Zone 0" in rows["K-101-PV"]
    assert "1.8 m" in rows["K-101-PV"]


def test_json_is_what_python_gives():
    result = zonetrace.classify(zonetrace.load_study(STATION))
    data = cli("classify", STATION, "--json").json
    assert data == result.to_dict()
    assert (data["format"], data["standard"]) == (1, "iec-2015")
    assert result.zones() == {source: facts["zone"] for source, facts in data["sources"].items()}
    assert all({"code", "severity", "subject", "message", "clause"} <= finding.keys() for finding in data["findings"])
    assert data["sources"]["ESDV-102"]["pressure"] == 70e5 + 101325
    assert {"fact": "source.safety_factor", "value": "0.5"}.items() <= next(
        assumption for assumption in data["assumptions"] if assumption["fact"] == "source.safety_factor"
    ).items()


def test_undetermined_zone_names_what_would_settle_it(tmp_path, engine):
    study = write(tmp_path / "study.yaml", UNSETTLED)
    run = cli("classify", study, "--json", "--engine", engine)
    assert run.code == 1
    assert {missing["subject"]: missing["needs"] for missing in run.json["missing"]} == {
        "sized": ["air_flow of location room", "hole_area of source unsized"],
        "unsized": ["air_flow of location room", "hole_area"],
    }
    told = cli("explain", study, "sized")
    assert told.code == 1
    assert "hole_area of source unsized" in told.out.partition("To settle it")[2]


def test_what_an_undetermined_zone_asks_for_settles_it():
    given = UNSETTLED.replace("height: 3 m", "height: 3 m, air_flow: 1 m3/s").replace(
        "2 barg", "2 barg, hole_area: 1 mm2"
    )
    assert set(classified(given).zones().values()) == {"2"}


def test_tree_runs_from_the_zone_to_the_inputs():
    out = cli("explain", STATION, "ESDV-102").out
    for words in (
        "zone = 2  [IEC 60079-10-1:2015 Table D.1; primary]",
        "matched: grade == secondary and dilution == medium and availability == good -> 2",
        "not rows 1-14: grade is secondary",
        "0.75 * 2.5 mm2 * 7101320 Pa",
        "pressure = 70 barg  [given]",
        "safety_factor = 0.5  [assumed; IEC 60079-10-1:2015 C.3.5; reconstructed]",
        "Weakest basis: reconstructed",
    ):
        assert words in out


def test_override_shows_its_reason_and_what_the_rules_say(tmp_path):
    text = STATION.read_text().replace(
        "ESDV-102: {", "ESDV-102: {zone: {value: 1, reason: it leaked twice last year}, "
    )
    out = cli("explain", write(tmp_path / "study.yaml", text), "ESDV-102").out
    assert "zone = 1  [overridden]\n  reason: it leaked twice last year\n  the rules give 2" in out


def test_graph_of_an_opening_reaches_the_source_behind_it():
    graph = zonetrace.classify(zonetrace.load_study(STATION)).explain("ridge-vent")
    assert nx.is_directed_acyclic_graph(graph)
    assert [node for node in graph if not graph.out_degree(node)] == ["opening:ridge-vent:zone"]
    assert nx.has_path(graph, "source:K-101-ROD:hole_area", "opening:ridge-vent:zone")
    assert {"Table B.2", "Table D.1", "(B.4)"} <= {data.get("clause") for _, data in graph.nodes(data=True)}


@pytest.mark.parametrize(("form", "start", "arrow"), [("dot", "digraph", " -> "), ("mermaid", "flowchart", " --> ")])
def test_graph_as_text_keeps_a_tag_as_text(tmp_path, form, start, arrow):
    tag = 'a"] <b> \\'
    study = write(tmp_path / "study.yaml", UNSETTLED.replace("  sized:", f"  '{tag}':"))
    out = cli("explain", study, tag, "--fact", "zone", "--format", form).out
    graph = zonetrace.classify(zonetrace.load_study(study)).explain(tag)
    assert out.startswith(start)
    assert out.count(arrow) == graph.number_of_edges()
    assert 'a"]' not in out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["explain", STATION, "ESDV-1O2"], "Did you mean 'ESDV-102'"),
        (["explain", STATION, "ESDV-102", "--fact", "extnt"], "Did you mean 'extent'"),
        (["classify", STATION, "--standard", "iec2015"], "Did you mean 'iec-2015'"),
        (["classify", STATION, "--engine", "clips"], "numpy or durable"),
        (["classify", "nowhere.yaml"], "nowhere.yaml: cannot be read"),
    ],
)
def test_refusals(arguments, words):
    run = cli(*arguments)
    assert (run.code, run.out) == (2, "")
    assert words in run.err


def test_there_is_no_default_standard(tmp_path):
    run = cli("classify", write(tmp_path / "study.yaml", UNSETTLED.replace("standard: iec-2015", "")))
    assert run.code == 2
    assert "--standard" in run.err


def test_piped_output_is_utf8_and_control_characters_do_no_harm(tmp_path):
    study = write(tmp_path / "study.yaml", UNSETTLED.replace("  sized:", '  "漏\\e[2J":'))
    command = [sys.executable, "-m", "zonetrace", "classify", study]
    run = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": "cp1252"}, check=False)
    assert (run.returncode, run.stderr) == (1, b"")
    assert "漏 [2J".encode() in run.stdout


def test_two_assumptions_that_cost_a_zone_only_together_are_both_named(engine):
    # 1.7 g/s lies between the limits of 1 g/s (obstructed) and 2 g/s (unobstructed).
    study = """
        substances: {methane: {}}
        locations: {yard: {type: outdoor}}
        sources: {leak: {location: yard, substance: methane, grade: secondary, pressure: 4 barg, hole_area: 2.5 mm2}}
    """
    data = classified(study, "rr630", engine).to_dict()
    (message,) = [finding["message"] for finding in data["findings"] if finding["code"] == "cautious-assumption"]
    assert data["sources"]["leak"]["zone"] == "2"
    assert all(words in message for words in ("congested false", "obstructed false", "would be non-hazardous"))
