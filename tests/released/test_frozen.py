"""What the released version wrote, and what its users wrote for it, still works. Nothing in frozen/ is ever edited."""

import json
from pathlib import Path

import pytest

import zonetrace

from support import cli

FROZEN = Path(__file__).parent / "frozen"
RECORDS = {path.relative_to(FROZEN).as_posix(): path for path in sorted(FROZEN.rglob("records/*.json"))}


@pytest.mark.parametrize("name", RECORDS)
def test_a_record_verifies_and_opens_whole(name, engine, tmp_path):
    path = RECORDS[name]
    held = json.loads(path.read_bytes())
    assert zonetrace.verify(path, engine=engine).discrepancies == []
    opened = zonetrace.load_record(path, engine)
    for kind, lines in held["schedule"].items():
        assert opened.result.zones(kind) == [line["zone"] for line in lines]
        assert [extent or None for extent in opened.result.values(kind, "extent")] == pytest.approx(
            [line.get("extent") for line in lines]
        )
    assert opened.to_dict()["findings"] == held["findings"]
    assert opened.save_record(tmp_path / "again.json") == held["digest"]


@pytest.mark.parametrize(
    ("name", "study", "subject"),
    [
        ("records/iec-2015.json", "station.yaml", "ESDV-102"),
        ("records/rr630.json", "station.yaml", "ESDV-102"),
        ("with-workbench/records/iec-2020.json", "with-workbench/site.yaml", "lobby-door"),
        ("with-workbench/records/osha-1910.json", "with-workbench/site.yaml", "P-1"),
    ],
)
def test_every_command_takes_a_record(name, study, subject, tmp_path):
    path = RECORDS[name]
    commands = [
        ("classify",),
        ("classify", "--standard", "quadvent"),
        ("review",),
        ("why", subject),
        ("explain", subject, "--margins"),
    ]
    commands += [("report", "-o", tmp_path / f"report.{suffix}") for suffix in ("html", "pdf", "xlsx", "svg", "dxf")]
    commands += [("diff", FROZEN / study), ("diff", RECORDS["with-workbench/records/iec-2015.json"])]
    for verb, *options in commands:
        run = cli(verb, path, *options)
        assert run.code in (0, 1), (verb, run.err)
        assert "does not follow" not in run.out + run.err


@pytest.mark.parametrize("folder", ["pack-from-common", "with-workbench/overlay"])
def test_a_pack_loads_and_passes_its_examples(folder):
    run = cli("rules", "test", FROZEN / folder)
    assert run.code == 0, run.out + run.err


def test_the_json_keeps_every_key_and_its_type():
    def keys(data):
        """Ids are left out, as a corrected result may move a fact from one subject to another."""
        parts = {name: part.values() if isinstance(part, dict) else part for name, part in data.items()}
        listed = {name: part for name, part in parts.items() if not isinstance(part, str | int)}
        return {(name, type(part)) for name, part in data.items()} | {
            (name, key, type(value)) for name, part in listed.items() for line in part for key, value in line.items()
        }

    now = cli("classify", FROZEN / "station.yaml", "--json").json
    assert keys(json.loads((FROZEN / "result-1.json").read_bytes())) - keys(now) == set()


def test_a_record_in_the_words_of_its_own_pack_is_classified_afresh_as_its_study_is():
    """`use: bulk-plant` is a choice that only osha-1910 adds."""
    record, study = RECORDS["with-workbench/records/osha-1910.json"], FROZEN / "with-workbench" / "site.yaml"
    afresh, direct = (cli("classify", path, "--standard", "iec-2015", "--json").json for path in (record, study))
    for section in ("sources", "openings", "locations", "devices"):
        assert {tag: line["zone"] for tag, line in afresh[section].items()} == {
            tag: line["zone"] for tag, line in direct[section].items()
        }
