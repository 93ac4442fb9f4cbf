"""A released pack that names a rule, file or fact that is no longer shipped either works, or is told how to."""

import json
import re
import shutil
from pathlib import Path

import pytest
import yaml

from zonetrace.engine.language.defects import PackError
from zonetrace.engine.language.retired import retired_facts, retired_rules
from zonetrace.packs import domain, open_pack, pack_ids

from support import CITED, ROOT, STATION, classified, cli, overlay, write

READS_REMOVED_FACTS = Path(__file__).parent / "frozen" / "overlay-on-common"
REMOVED = yaml.safe_load((ROOT / "rules" / "removed.yaml").read_text("utf-8"))
CHANGELOG = (ROOT / "CHANGELOG.md").read_text("utf-8")
BLOCKS = re.findall(r"^```yaml\n(.*?)^```", CHANGELOG, re.MULTILINE | re.DOTALL)
TWO_DOORS = """
    locations:
      hall: {type: indoor, length: 6 m, width: 4 m, height: 3 m, ventilation: artificial, air_changes: 6 /h}
      lobby: {type: indoor, length: 6 m, width: 4 m, height: 3 m, ventilation: artificial, air_changes: 6 /h}
      yard: {type: outdoor}
    sources:
      leak: {location: hall, substance: methane, grade: secondary, release_rate: 3 g/s}
    openings:
      inner: {from: hall, to: lobby, type: A, %s}
      outer: {from: lobby, to: yard, type: A}
"""


def change(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


@pytest.fixture
def without_retired_names(tmp_path):
    folder = shutil.copytree(READS_REMOVED_FACTS, tmp_path / "overlay")
    change(folder / "pack.yaml", "drop: [flows-join-upstream]", "")
    change(folder / "rules.yaml", "reaching_zone", "upstream_zone")
    return folder


@pytest.fixture
def upgraded(without_retired_names):
    for number, rules in enumerate(block for block in BLOCKS if "rules:" in block):
        write(without_retired_names / f"copied-{number}.yaml", rules)
    return without_retired_names


def refusals(folder):
    with pytest.raises(PackError) as refusal:
        open_pack(folder)
    return refusal.value.problems


def test_an_overlay_that_drops_a_retired_rule_is_sent_to_the_changelog():
    run = cli("classify", STATION, "--standard", READS_REMOVED_FACTS)
    assert run.code == 2
    assert re.search(r"pack.yaml:7.*flows-join-upstream.*CHANGELOG\.md", run.err)


def test_an_overlay_that_reads_a_removed_fact_is_sent_to_the_changelog(without_retired_names):
    run = cli("classify", STATION, "--standard", without_retired_names)
    assert run.code == 2
    assert re.search(r"site-room-share.*own_continuous_release_rate.*CHANGELOG\.md", run.err)


def test_with_the_changelogs_rules_it_passes_its_example(upgraded):
    run = cli("rules", "test", upgraded)
    assert "pass  Two leaks behind an open door" in run.out, run.out + run.err


def test_the_changelog_gives_every_removed_fact(upgraded):
    removed = {f"{kind}.{name}" for kind, facts in REMOVED["facts"].items() for name in facts}
    assert removed & set(map(str, open_pack("iec-2015").facts)) == set()
    assert removed <= set(map(str, open_pack(upgraded).facts))


def test_a_study_that_states_a_removed_fact_still_opens():
    """No shipped rule read these facts, so stating one never changed a zone."""
    study = """
        locations: {yard: {type: outdoor, %s}}
        sources: {A: {location: yard, substance: methane, grade: secondary, release_rate: 20 g/s, %s}}
    """
    stating = classified(study % ("relative_density: 1.5, surrounding_zone: {value: 1, reason: Ours}", "reach: 9 m"))
    assert stating.zones() == classified(study % ("", "")).zones() == {"A": "2"}


@pytest.mark.parametrize(
    "manifest",
    [
        "uses: [common/place-totals, common/plain-reach]",
        "drop: [heaviest-gas, own-secondary-*]",
        "cites: {source-reach: {clause: '4.2', basis: secondary}}",
    ],
)
def test_naming_a_removed_file_or_rule_changes_nothing(manifest, tmp_path):
    finding = "id: mine, finding: note, about: source, when: count > 1000"
    run = cli("classify", STATION, "--json", "--standard", overlay(tmp_path, finding, manifest=manifest))
    assert run.code == 0, run.err
    assert run.json["sources"] == cli("classify", STATION, "--json").json["sources"]


def test_the_changelog_lists_every_retired_name():
    listed = CHANGELOG.partition("### Retired names")[2].partition("\n## ")[0]
    names = [*retired_rules(domain()), *(key.name for key in retired_facts(domain()))]
    assert names
    short = (re.sub("(release_rate|gas_flow|flow_at_lfl)$", "…", name) for name in names)
    assert [
        name for name, cut in zip(names, short, strict=True) if f"`{name}`" not in listed and f"`{cut}`" not in listed
    ] == []


@pytest.mark.parametrize("record", ["iec-2015", "iec-2020", "osha-1910"])
def test_every_name_in_a_released_pack_is_still_public_or_is_listed(record):
    held = json.loads((READS_REMOVED_FACTS.parent / "with-workbench" / "records" / f"{record}.json").read_bytes())
    public = {name for name, entry in open_pack(record).text.rules.items() if not entry.is_internal}
    assert {line["id"] for line in held["rules"]["rules"]} - {
        *public,
        *retired_rules(domain()),
        *REMOVED["rules"],
    } == set()


@pytest.mark.parametrize("pack", pack_ids())
def test_no_retired_name_has_a_public_meaning(pack):
    opened = open_pack(pack)
    public = {name for name, entry in opened.text.rules.items() if not entry.is_internal}
    defined = {key for key, rules in opened.rules.items() if any(rule.id in public for rule in rules)}
    assert public & set(retired_rules(domain())) == set()
    assert defined & retired_facts(domain()).keys() == set()


@pytest.mark.parametrize(
    ("manifest", "rule"),
    [
        ("drop: [background-no-richer]", ""),
        ("drop: [reaching-*]", ""),
        ("drop: [leading-passage]", ""),
        ("cites: {zone-fills-room: {clause: '4.2', basis: secondary}}", ""),
        ("facts: {opening.reaching_zone: {choices: zone}}", ""),
        ("", "id: mine, replaces: background-no-richer, defines: opening.zone, at_most: 1"),
        ("", "id: background-no-richer, defines: opening.zone, at_most: 1"),
        ("", "id: mine, overrides: passage-adds-nothing, defines: passage.grade, value: primary"),
        ("", "id: mine, defines: opening.is_in_plume, type: boolean, value: true"),
        ("", "id: mine, defines: location.x2, type: boolean, formula: is_filled"),
        ("", "id: mine, defines: location.x2, unit: kg/s, max: passed_on_release_rate, over: inlets, if_none: 0"),
        ("", "id: mine, finding: note, about: listed_opening, when: worst_zone_forward == 1"),
    ],
)
def test_naming_a_retired_rule_or_fact_is_refused(manifest, rule, tmp_path):
    [problem] = refusals(overlay(tmp_path, *filter(None, [rule]), manifest=manifest))
    assert problem.code == "retired-name"
    assert "CHANGELOG.md" in problem.message
    assert problem.line


def test_a_retired_name_is_free_in_a_pack_that_never_had_it(tmp_path):
    rule = f"{{id: zone-fills-room, defines: location.is_filled, type: boolean, value: true, {CITED}}}"
    write(tmp_path / "pack.yaml", f"format: 1\nuses: [common/most-severe]\nrules: [{rule}]")
    assert "zone-fills-room" in open_pack(tmp_path).text.rules


def test_a_study_that_states_a_retired_fact_is_warned():
    stating = classified(TWO_DOORS % "is_in_plume: {value: false, reason: Far off}, reaching_release_rate: 1 mg/s")
    found = [finding for finding in stating.to_dict()["findings"] if finding["code"] == "input-retired"]
    assert [(finding["severity"], finding["subject"]) for finding in found] == [("warning", "inner")] * 2
    assert "is_in_plume" in found[0]["message"]
    assert stating.to_dict()["openings"] == classified(TWO_DOORS % "").to_dict()["openings"]


@pytest.mark.parametrize(
    "rule",
    [
        "id: upstream-zone, defines: opening.upstream_zone, starts_at: non-hazardous, max: pair.zone, over: reaching,"
        " where: pair.zone >= this.carried_zone, if_none: non-hazardous",
        "id: secondary-sum-flow_at_lfl, defines: location.secondary_flow_at_lfl, when: type == indoor,"
        " sum: flow_at_lfl, times: count, over: [sources, inlets], where: grade == secondary and counts,"
        " largest: simultaneous_secondary",
    ],
)
def test_a_rule_in_the_former_style_gives_the_same_zones(rule, tmp_path, engine):
    ours, shipped = (classified(TWO_DOORS % "", pack, engine) for pack in (overlay(tmp_path, rule), "iec-2015"))
    assert ours.result.zones("opening") == shipped.result.zones("opening")
    assert "non-hazardous" not in ours.result.zones("opening")


def test_a_loop_over_reaching_passes_a_value_from_door_to_door(tmp_path, engine):
    pack = overlay(
        tmp_path,
        "id: at-source, defines: source.doors, unit: '', value: 0",
        "id: at-door, defines: opening.doors, unit: '', starts_at: 0, max: doors + 1, over: reaching, if_none: 0",
    )
    assert classified(TWO_DOORS % "", pack, engine).result.values("opening", "doors") == [1, 2]


def test_the_changelogs_door_is_clear_of_the_yard_only_with_a_location_of_its_own():
    [study] = (block for block in BLOCKS if "forecourt" in block)
    apart, in_yard = (
        classified(text).to_dict()["locations"] for text in (study, study.replace("to: forecourt", "to: yard"))
    )
    assert apart["control-room"]["zone"] == "non-hazardous"
    assert in_yard["control-room"]["zone"] in ("1", "2")
