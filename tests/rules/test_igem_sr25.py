"""The overlay template for SR/25's distances works as shipped and once it is filled in."""

import itertools
import re
import shutil

import pytest

from zonetrace.authoring.examples import read_examples, run_example
from zonetrace.packs import open_pack

from support import ROOT, classified, cli

TEMPLATE = ROOT / "examples" / "overlays" / "igem-sr25-distances"
STUDY = """
    substances:
      gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
    locations:
      yard: {type: outdoor}
      airy: {type: indoor, volume: 50 m3, air_flow: 1 m3/s}
      adequate: {type: indoor, volume: 50 m3, air_flow: 0.05 m3/s}
      inadequate: {type: indoor, volume: 50 m3, air_flow: 0.03 m3/s}
    sources:
      band-top: &flange {location: yard, substance: gas, equipment: flange, adverse_conditions: false, pressure: 2 barg}
      next-band: &at-7 {<<: *flange, pressure: 7 barg}
      adverse: {<<: *flange, adverse_conditions: true, pressure: 100 barg}
      in-airy: {<<: *at-7, location: airy}
      in-adequate: {<<: *at-7, location: adequate}
      in-inadequate: {<<: *at-7, location: inadequate}
      large: {<<: *flange, hole_area: 5 mm2}
"""


@pytest.fixture(scope="module")
def filled(tmp_path_factory):
    """The template with invented distances: row n has n m in the open, and n + 0.5 m in adequate ventilation."""
    folder = shutil.copytree(TEMPLATE, tmp_path_factory.mktemp("filled") / "ours")
    table, rows = folder / "distances.yaml", itertools.count(1)
    typed = re.sub(
        r"(barg\"?), n/a, n/a", lambda row: f"{row[1]}, {(n := next(rows))} m, {n}.5 m", table.read_text("utf-8")
    )
    table.write_text(typed, "utf-8")
    return folder


def substituted(result):
    return {finding["subject"] for finding in result["findings"] if finding["code"] == "substitute-extent"}


def test_empty_template_changes_no_zone_or_extent(engine):
    plain, overlaid = (classified(STUDY, pack, engine).to_dict() for pack in ("igem-sr25", TEMPLATE))
    for name, source in plain["sources"].items():
        assert [overlaid["sources"][name][fact] for fact in ("zone", "extent")] == [source["zone"], source["extent"]]
    assert substituted(overlaid) == substituted(plain) == plain["sources"].keys() - {"in-inadequate"}


def test_typed_distances_replace_the_substitute(filled, engine):
    result = classified(STUDY, filled, engine).to_dict()
    typed = {name: source["extent"] for name, source in result["sources"].items() if "tabulated_distance" in source}
    assert typed == {"band-top": 2, "next-band": 3, "adverse": 10, "in-airy": 3, "in-adequate": 3.5}
    assert result["sources"]["in-inadequate"]["whole_location"]
    assert substituted(result) == {"large"}


def test_examples_of_the_template_hold_before_and_after_filling(filled, matcher):
    for folder in (TEMPLATE, filled):
        pack = open_pack(folder)
        assert [run_example(example, pack, matcher).failures for example in read_examples(folder)] == [[], [], [], []]


@pytest.mark.parametrize("command", ["check", "test"])
def test_template_passes_as_shipped(command):
    run = cli("rules", command, TEMPLATE)
    assert run.code == 0, run.out


@pytest.mark.parametrize(("methane", "limit"), [(80, "too-little-methane"), (81, "none")])
def test_a_composition_is_held_to_the_share_of_methane_and_inerts(methane, limit, engine):
    # With 9 % of nitrogen, 80 % of methane makes the 89 % that the scope must exceed. Both gases pass its other limits.
    study = f"""
        substances:
          field gas: {{composition: {{methane: {methane} %, ethane: {91 - methane} %, nitrogen: 9 %}}}}
        locations: {{yard: {{type: outdoor}}}}
        sources: {{joint: {{location: yard, substance: field gas, equipment: flange, pressure: 7 barg}}}}
    """
    assert classified(study, "igem-sr25", engine).to_dict()["sources"]["joint"]["scope_limit"] == limit
