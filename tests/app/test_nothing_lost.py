"""No study is replaced unasked or left out in silence, and Windows changes nothing."""

import json
import shutil
import sys

import openpyxl
import pytest

import zonetrace
from zonetrace.commands import cli as command_line

from support import ROOT, cli
from support.registers import saved, workbook

HEADINGS = ["Tag", "Area", "Location type", "Fluid", "Grade", "Release rate (g/s)", "Owner"]
ROW = ["yard", "outdoor", "methane", "S", "9", "Ops"]
STUDY = """
standard: iec-2015
document: O&G-1 &[Picture]
locations: {yard: {type: outdoor}}
sources: {a: {location: yard, substance: methane, grade: secondary, release_rate: 9 g/s}}
"""


def listing(*tags):
    return "\n".join(map(",".join, [HEADINGS, *([tag, *ROW] for tag in tags)]))


@pytest.fixture
def study(tmp_path):
    return saved(tmp_path, STUDY, "study.yaml")


def test_a_report_from_a_record_spares_the_register(tmp_path):
    register, record = tmp_path / "register.xlsx", tmp_path / "record.json"
    cli("init", register)
    cli("classify", register, "--record", record)
    before = register.read_bytes()
    for verb in ("report", "review"):
        run = cli(verb, record, "-o", register)
        assert (run.code, "--force" in run.err, register.read_bytes()) == (2, True, before)
    assert (cli("report", register, "-o", register, "--force").code, register.read_bytes()) == (2, before)
    assert cli("report", record, "-o", register, "--force").code == 0
    assert openpyxl.load_workbook(register).sheetnames[0] == "Summary"


@pytest.mark.parametrize("name", ["report.csv", "sources of release.csv", "locations.csv"])
def test_a_report_in_the_studys_folder_changes_nothing(tmp_path, name):
    saved(tmp_path, listing("A"), "sources.csv")
    before = cli("classify", tmp_path, "--standard", "iec-2015", "--json")
    assert [cli("report", tmp_path, "--standard", "iec-2015", "-o", tmp_path / name).code for _ in range(2)] == [0, 0]
    assert cli("classify", tmp_path, "--standard", "iec-2015", "--json") == before


@pytest.mark.parametrize(("old_tag", "code"), [("a", 0), ("Z-9", 1)])
def test_a_skipped_sheet_with_tags_of_its_own_gives_exit_1(tmp_path, old_tag, code):
    path = workbook(tmp_path, {"Sources": [HEADINGS, ["A", *ROW]], "Old unit": [HEADINGS, [old_tag, *ROW]]})
    pointing, record = saved(tmp_path, "sources: book.xlsx", "s.yaml"), tmp_path / "record.json"
    for named in (path, pointing):
        run = cli("classify", named, "--standard", "iec-2015", "--record", record, "--force")
        assert (run.code, "'Z-9'" in run.out) == (code, bool(code))
    assert cli("report", record, "-o", tmp_path / "report.csv").code == code


def test_the_names_of_csv_files_leave_no_trace_in_a_record(tmp_path):
    def digest(*names):
        shutil.rmtree(folder := tmp_path / "study", ignore_errors=True)
        folder.mkdir()
        files = [saved(folder, listing(tag), name) for tag, name in zip("AB", names, strict=False)]
        return zonetrace.classify(zonetrace.load_study(folder if names[1:] else files[0]), "iec-2015").record_digest()

    assert digest("one.csv") == digest("OTHER.CSV") != digest("a.csv", "B.csv") == digest("z.csv", "b.csv")


@pytest.mark.parametrize("name", ["doubtful", "misread"])
def test_a_record_of_the_first_release_verifies_whatever_its_units(name):
    record = ROOT / "tests" / "app" / "records" / "frozen" / f"units-{name}.json"
    assert zonetrace.verify(record, engine="numpy").discrepancies == []
    run = cli("classify", record)
    assert (run.code, "misread" in run.out) == ((1, True) if name == "misread" else (0, False))
    afresh = cli("classify", record, "--standard", "iec-2015", "--json").json["sources"]["a"]["release_rate"]
    assert afresh == pytest.approx(50 / 3600 if name == "misread" else 0.05 * 2000 * 0.45359237 / 3600)


def test_brackets_are_no_wildcard_on_windows(tmp_path, monkeypatch, capsys):
    named, other = (
        saved(tmp_path, f"title: {title}{STUDY}", f"plant {title}.yaml".replace("B", "[A]")) for title in "BA"
    )
    assert command_line._with_wildcards_expanded([str(tmp_path / "plant*.yaml")]) == [str(other), str(named)]
    monkeypatch.setattr(sys, "argv", ["zonetrace", "classify", str(named), "--json"])
    monkeypatch.setattr(command_line, "_IS_WINDOWS", True)
    with pytest.raises(SystemExit):
        command_line.main()
    assert json.loads(capsys.readouterr().out)["title"] == "B"


@pytest.mark.parametrize("document", ["O&G-1 &[Picture]", "G&" * 60])
def test_an_ampersand_costs_no_footer(tmp_path, document):
    path = saved(tmp_path, STUDY.replace("O&G-1 &[Picture]", document), "s.yaml")
    cli("report", path, "-o", tmp_path / "report.xlsx")
    for sheet in openpyxl.load_workbook(tmp_path / "report.xlsx"):
        assert sheet.oddFooter.right.text == "Page &P of &N"
