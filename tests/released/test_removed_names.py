"""A released pack that names a rule, file or fact that is no longer shipped either works, or is told how to."""

import re
import shutil
from pathlib import Path

import pytest
import yaml

from zonetrace.packs import open_pack

from support import ROOT, STATION, classified, cli, overlay, write

READS_REMOVED_FACTS = Path(__file__).parent / "frozen" / "overlay-on-common"
REMOVED = yaml.safe_load((ROOT / "rules" / "removed.yaml").read_text("utf-8"))


@pytest.fixture
def upgraded(tmp_path):
    folder = shutil.copytree(READS_REMOVED_FACTS, tmp_path / "overlay")
    blocks = re.findall(r"^```yaml\n(.*?)^```", (ROOT / "CHANGELOG.md").read_text("utf-8"), re.MULTILINE | re.DOTALL)
    for number, rules in enumerate(blocks):
        write(folder / f"copied-{number}.yaml", rules)
    return folder


def test_an_overlay_that_reads_a_removed_fact_is_sent_to_the_changelog():
    run = cli("classify", STATION, "--standard", READS_REMOVED_FACTS)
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
