import shutil

import pytest

import zonetrace
from zonetrace.changes.study_files import find_studies

from support import ROOT, cli, write

STUDY = """
substances: {gas: {molar_mass: 16 kg/kmol, lfl: 4 %}}
locations:
  room: {type: indoor, length: 8 m, width: 8 m, height: 4 m, air_flow: FLOW m3/s, availability: fair}
  yard: {type: outdoor}
sources:
  inside: {location: room, substance: gas, grade: secondary, release_rate: 1 g/s}
  outside: {location: yard, substance: gas, grade: secondary, release_rate: 1 g/s}
"""
STRICTER = """
format: 1
id: stricter
document: Site rules
extends: iec-2015
rules:
  - {id: critical-concentration, defines: release.critical_concentration, clause: "3.1", basis: primary,
     says: Detectors trip at a tenth of the limit., when: counts and location.type == indoor,
     formula: 0.1 * combined_lfl}
"""


@pytest.fixture
def studies(tmp_path):
    """The background is 0.75 % at 1 m3/s, between the two limits, and 0.25 % at 3 m3/s, below both."""
    write(tmp_path / "stricter" / "pack.yaml", STRICTER)
    write(tmp_path / "north" / "tight.yaml", STUDY.replace("FLOW", "1"))
    write(tmp_path / "airy.yaml", STUDY.replace("FLOW", "3"))
    return tmp_path


def test_only_what_moves_is_listed_with_its_rule(studies, engine):
    data = zonetrace.impact(studies, "iec-2015", studies / "stricter", engine=engine).to_dict()
    assert [study["moves"] for study in data["studies"]] == [0, 2]
    move, of_room = data["moves"]
    assert (of_room["kind"], of_room["new"]["zone"], of_room["causes"][0]["subject"]) == ("location", "1", "inside")
    assert (move["subject"], move["old"]["zone"], move["new"]["zone"]) == ("inside", "2", "1")
    (cause,) = move["causes"]
    assert [(side["clause"], side["shown"]) for side in cause["sides"]] == [("C.3.5", "1 %"), ("3.1", "0.4 %")]


def test_a_bad_study_does_not_lose_the_others(studies):
    write(studies / "broken.yaml", STUDY.replace("FLOW", "-1"))
    run = cli("impact", studies, "--from", "iec-2015", "--to", studies / "stricter", "--json")
    assert run.code == 1
    assert "broken.yaml:3: location room, air_flow" in run.err
    assert [refused["study"].rpartition("/")[2] for refused in run.json["refused"]] == ["broken.yaml"]
    assert [move["subject"] for move in run.json["moves"]] == ["inside", "room"]


def test_text_puts_the_more_severe_first(studies):
    rule = "id: safety-factor, defines: release.safety_factor, assume: 0.55, clause: '3.2', basis: primary, says: Ours."
    write(studies / "stricter" / "k.yaml", f"rules: [{{{rule}}}]")
    run = cli("impact", studies, "--from", "iec-2015", "--to", studies / "stricter")
    assert run.code == 0
    assert run.out.index("More severe") < run.out.index("tight.yaml, inside") < run.out.index("Milder")


@pytest.mark.parametrize(
    ("study", "pack", "words"), [("none.yaml", "iec-2020", "cannot be read"), ("airy.yaml", "iec-202", "iec-2020")]
)
def test_nothing_to_assess_is_refused(studies, study, pack, words):
    run = cli("impact", studies / study, "--from", "iec-2015", "--to", pack)
    assert (run.code, run.out) == (2, "")
    assert words in run.err


def test_reports_and_the_tables_of_a_study_are_no_studies_of_their_own(tmp_path):
    for file in (ROOT / "examples").glob("lpg-depot*"):
        shutil.copy(file, tmp_path)
    for name in ("report.csv", "report.xlsx"):
        cli("report", tmp_path / "lpg-depot.yaml", "-o", tmp_path / name)
    assert [path.name for path in find_studies([tmp_path])] == ["lpg-depot.yaml"]


@pytest.mark.parametrize(
    "line", ["sources: north-site.xlsx", "sources: [a.csv, 'north-site.xlsx']", "sources:\n  - north-site.xlsx # all"]
)
def test_a_study_is_found_whose_name_is_a_piece_of_another_studys_register(tmp_path, line):
    write(tmp_path / "north.yaml", f"{line}\ndevices: old.csv.tsv\n")
    for name in ("north-site.xlsx", "site.xlsx", "old.csv"):
        (tmp_path / name).touch()
    assert [path.name for path in find_studies([tmp_path])] == ["north.yaml", "site.xlsx", "old.csv"]
