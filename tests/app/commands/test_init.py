import openpyxl
import pytest

from support import ROOT, cli


def test_both_starters_classify_alike(tmp_path):
    runs = []
    for name in ("a.yaml", "a.XLSX"):
        assert cli("init", tmp_path / name).code == 0
        runs.append(cli("classify", tmp_path / name, "--json"))
    assert [run.code for run in runs] == [0, 0]
    assert runs[0].json == runs[1].json
    assert len(runs[0].json["sources"]) == 3


def test_the_workbook_has_units_drop_downs_help_and_tags_as_text(tmp_path):
    cli("init", tmp_path / "a.xlsx")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    sheet = book["Sources"]
    letters = {cell.value: cell.column_letter for cell in sheet[1]}
    assert sheet[f"{letters['Pressure (barg)']}2"].value == 16
    (grade,) = (
        validation
        for validation in sheet.data_validations.dataValidation
        if f"{letters['Grade']}900" in validation.sqref
    )
    offered = book["Lists"][grade.formula1.partition("!")[2].replace("$", "")]
    assert [cell.value for (cell,) in offered] == ["secondary", "primary", "continuous"]
    assert grade.prompt.startswith("Grade of release")
    assert sheet.column_dimensions["A"].number_format == "@"
    assert ("Sources", "hole area") in {row[:2] for row in book["Help"].values}


def test_the_schema_is_the_published_one(tmp_path):
    assert cli("init", tmp_path / "study.schema.json").code == 0
    assert (tmp_path / "study.schema.json").read_bytes() == (ROOT / "docs" / "study.schema.json").read_bytes()


@pytest.mark.parametrize("name", ["a.yaml", "a.xlsx"])
def test_nothing_is_overwritten(tmp_path, name):
    (tmp_path / name).write_text("mine")
    run = cli("init", tmp_path / name)
    assert (run.code, "not replaced" in run.err, (tmp_path / name).read_text()) == (2, True, "mine")


@pytest.mark.parametrize(("name", "cause"), [("a.docx", ".yaml or .xlsx"), ("lost/a.yaml", "cannot be written")])
def test_a_refusal_leaves_nothing(tmp_path, name, cause):
    run = cli("init", tmp_path / name)
    assert (run.code, cause in run.err, list(tmp_path.iterdir())) == (2, True, [])
