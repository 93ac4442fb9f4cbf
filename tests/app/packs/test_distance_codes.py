"""Added choices, scales of outcomes and tables of regions, as the author of an overlay writes them."""

import pytest

import zonetrace
from zonetrace.authoring.checking import check_pack
from zonetrace.reports.documents.blocks import TONES, tones_on
from zonetrace.reports.drawings import svg_file

from support import CITED, ROOT, classified, cli, write

LEAK = {
    "location": "yard",
    "substance": "methane",
    "grade": "secondary",
    "pressure": "1 barg",
    "hole_diameter": "0.3 mm",
}


def overlay(tmp_path, text, extends="iec-2015"):
    (folder := tmp_path / "ours").mkdir()
    write(folder / "pack.yaml", f"format: 1\nextends: {extends}\n{text}")
    return folder


def table(result):
    return f"rules: [{{id: t, defines: source.regions, {CITED}, when: known(hole_diameter), value: '{result}'}}]"


def study(**fields):
    return {"locations": {"yard": {"type": "outdoor"}}, "sources": {"leak": LEAK | fields}}


def test_a_table_takes_the_place_of_the_calculation_and_leaves_nothing_of_it(tmp_path, engine):
    assert classified(study()).result.zone_labels("source") == ["Non-hazardous (Zone 2 NE)"]
    folder = overlay(tmp_path, table("Zone 1 within 1 m; Zone 2 within 3 m up to 0.5 m"))
    found = classified(study(x="0 m", y="0 m", elevation="2 m"), folder, engine)
    assert found.result.zone_labels("source") == ["Zone 1 + Zone 2"]
    points = [(0.9, 0, 2), (1.1, 0, 2), (2.9, 0, 0.4), (2.9, 0, 0.6)]
    assert [found.zone_at(*point)["zone"] for point in points] == ["1", "non-hazardous", "2", "non-hazardous"]
    assert [(region["zone"], region["shape"], region["radius"]) for region in found.to_dict()["regions"]] == [
        ("1", "sphere", 1),
        ("2", "cylinder", 3),
    ]
    assert [remark for remark in check_pack(folder) if remark.severity != "note"] == []


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (table("Zone 2 around 3 m"), "within R up to H"),
        (table("Zone 2 within 3 kg"), "not a length"),
        (table("Zone 2 within 3 m; Zone 1 within 1 m"), "most severe first"),
        (table("Non-hazardous within 3 m"), "has no region"),
        ("scales: {s: {outcomes: [{label: A, zone: 2}, {label: B, zone: 1}]}}", "order of their zones"),
        ("scales: {s: {outcomes: [{label: A, zone: 2, colour: 'red\"/>'}]}}", "no colour"),
        ("scales: {grade: {outcomes: [{label: A, zone: 2}, {label: B, zone: non-hazardous}]}}", "already a fact"),
        ("facts: {source.grade: {add_choices: [tertiary]}}", "ranked"),
        ("facts: {source.pressure: {add_choices: [high]}}", "not a field with choices"),
        ("facts: {source.equipment: {add_choices: {trap: nothing}}}", "can stand only for"),
    ],
)
def test_a_slip_is_refused_with_its_line(tmp_path, text, says):
    (problem, *_) = check_pack(overlay(tmp_path, text))
    assert says in problem.message
    assert (problem.severity, problem.line) == ("error", 3)


def test_other_packs_take_an_added_choice_for_its_nearest_and_their_records_verify(tmp_path):
    data = study(equipment="gauge-vent")
    data["sources"]["other"] = LEAK | {"equipment": "dispenser"}
    for pack, expected in (("iec-2015", ["vent", None]), ("osha-1910", ["gauge-vent", "dispenser"])):
        found = classified(data, pack)
        assert found.result.values("source", "equipment") == expected
        found.save_record(tmp_path / f"{pack}.json")
        assert zonetrace.verify(tmp_path / f"{pack}.json").passed


def test_an_overlay_adds_to_the_choices_beneath_it_in_a_register_too(tmp_path):
    folder = overlay(tmp_path, "facts: {source.equipment: {add_choices: [Pig trap]}}", "osha-1910")
    rows = "Tag,Location,Substance,Equipment type\nA,yard,propane,pig trap\n"
    rows += "B,yard,propane,Dispenser\nC,yard,propane,pump\n"
    write(tmp_path / "sources.csv", rows)
    path = write(tmp_path / "study.yaml", "format: 1\nlocations: {yard: {type: outdoor}}\nsources: sources.csv")
    sources = cli("classify", path, "--standard", folder, "--json").json["sources"]
    assert [source["equipment"] for source in sources.values()] == ["Pig trap", "dispenser", "pump"]
    assert "such as 'pig trap', cannot be read" in " ".join(
        cli("classify", path, "--standard", "osha-1910").out.split()
    )


def test_choices_are_written_as_printed(tmp_path, engine):
    text = f"""facts:
  source.fluid: {{choices: [G(i), G(ii), Class 2]}}
  source.gap: {{unit: m, result: true}}
rules:
  - {{id: gap, defines: source.gap, {CITED}, table: [
      {{if: "fluid in [G(ii), Class 2] and fluid != Class 2", then: 2 m}},
      {{if: {{fluid: Class 2}}, then: 3 m}}, {{otherwise: 1 m}}]}}
"""
    folder = overlay(tmp_path, text)
    path = write(
        tmp_path / "study.yaml",
        "format: 1\nlocations: {l: {type: outdoor}}\nsources:\n"
        + "".join(
            f"  {fluid}: {{location: l, substance: methane, fluid: {fluid}}}\n"
            for fluid in ("G(i)", "g(ii)", "class 2")
        ),
    )
    sources = cli("classify", path, "--standard", folder, "--engine", engine, "--json").json["sources"]
    assert [source["gap"] for source in sources.values()] == [1, 2, 3]


@pytest.mark.parametrize(
    ("rule", "codes"),
    [
        ("defines: source.zone, overrides: all, when: known(hole_diameter), value: 2", ["contradiction"]),
        ("defines: source.zone, when: known(hole_diameter), at_least: 2", ["contradiction"]),
        (
            "defines: [source.zone, source.negligible_zone, source.outer_zone], overrides: all, "
            "when: known(hole_diameter), table: [{otherwise: [2, n/a, n/a]}]",
            [],
        ),
        ("defines: source.hole_area, when: pressure > 10 bar, at_least: 1 mm2", ["bare-pressure"]),
        ("defines: source.hole_area, when: pressure > 10 barg and vapour_pressure > 1 bar, at_least: 1 mm2", []),
    ],
)
def test_the_check_finds_contradictions_and_bare_pressures(tmp_path, rule, codes):
    found = check_pack(overlay(tmp_path, f"rules: [{{id: ours, {CITED}, {rule}}}]"))
    assert sorted({remark.code for remark in found if remark.severity != "note"}) == codes


def test_a_scale_has_its_own_labels_and_colours():
    result = zonetrace.classify(zonetrace.load_study(ROOT / "examples" / "overlays" / "flour-mill.yaml")).result
    assert result.zone_labels("source") == ["Zone 20 + Zone 21 + Zone 22", "Zone 22"]
    assert result.extent_labels("source")[0] == "0.3 m + 1.0 m + 3.0 m"
    assert (result.scale.label("1"), result.scale.colour("1")) == ("Zone 21", "#00838f")
    assert '<g data-layer="ZONE_21" stroke="#00838f"' in svg_file(result, "").decode()
    assert tones_on(result.scale)["zone-1"] != TONES["zone-1"]
