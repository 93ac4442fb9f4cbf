import tracemalloc
import zipfile

import pytest

from zonetrace import load_study
from zonetrace.engine.language import syntax
from zonetrace.kb import limits
from zonetrace.kb.problems import MOST_PROBLEMS_SHOWN

from support import ROOT
from support.registers import refusal, saved, with_columns, workbook

LIST = {"Sources": [["Tag", "Area", "Fluid"], ["S1", "yard", "methane"]]}


def with_sheet(folder, chunks):
    with zipfile.ZipFile(workbook(folder, LIST)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist() if name != "xl/worksheets/sheet1.xml"}
    with zipfile.ZipFile(folder / "odd.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
        with archive.open("xl/worksheets/sheet1.xml", "w") as sheet:
            sheet.writelines(chunks)
    return folder / "odd.xlsx"


def peak_megabytes(action):
    tracemalloc.start()
    try:
        return action(), tracemalloc.get_traced_memory()[1] / 2**20
    finally:
        tracemalloc.stop()


def test_the_manual_states_each_limit():
    stated = (
        (ROOT / "docs" / "study-format.md").read_text(encoding="utf-8").partition("## Limits")[2].partition("##")[0]
    )
    values = {name: value for name, value in vars(limits).items() if name.isupper()}
    for name, value in {**values, "a": syntax.MOST_TOKENS, "b": syntax.MOST_DEPTH, "c": MOST_PROBLEMS_SHOWN}.items():
        assert (f" {value >> 20:,} MB" if value % 2**20 == 0 else f" {value:,}") in stated, name


def test_a_zip_bomb_is_refused_unopened(tmp_path):
    path = with_sheet(tmp_path, [b"<a>", *[b" " * 2**20] * 40, b"</a>"])
    error, megabytes = peak_megabytes(lambda: refusal(path))
    assert "unpacks to more than" in str(error)
    assert megabytes < 10
    assert path.stat().st_size < 100_000


@pytest.mark.parametrize(
    "chunks",
    [
        [b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'],
        [b"<a>" * 400_000, b"</a>" * 400_000],
        [b'<a><row><c r="ZZZ1"><v>1</v></c></row></a>'],
        [b'<a><row><c t="s"><v>999</v></c></row></a>'],
    ],
)
def test_a_sheet_that_no_spreadsheet_writes_is_refused(tmp_path, chunks):
    assert "damaged" in str(refusal(with_sheet(tmp_path, chunks)))


@pytest.mark.parametrize("length", [32_768, 300_000])
def test_too_long_a_cell_is_named(tmp_path, length):
    path = with_sheet(tmp_path, [b'<a><row r="4"><c r="B4" t="str"><v>', b"x" * length, b"</v></c></row></a>"])
    assert "Sources!B4: holds more than 32,767 characters" in str(refusal(path))


def test_too_long_a_shared_string_is_named_by_its_cell(tmp_path):
    def overlong(book):
        book.worksheets()[0].xls_strmax = 50_000
        book.worksheets()[0].write("D2", "x" * 40_000)

    assert "Sources!D2: holds more than 32,767 characters" in str(refusal(workbook(tmp_path, LIST, overlong)))


@pytest.mark.parametrize(
    ("limit", "cause"),
    [("MOST_YAML_BYTES", "larger"), ("MOST_YAML_VALUES", "100 values"), ("MOST_EXPANDED_VALUES", "100 values")],
)
def test_too_large_a_yaml_study_is_pointed_to_csv(tmp_path, monkeypatch, limit, cause):
    monkeypatch.setattr(f"zonetrace.kb.yaml_files.{limit}", 100)
    text = "sources:\n  S: &it {location: yard}\n" + "".join(f"  S{n}: *it\n" for n in range(60))
    (problem,) = refusal(saved(tmp_path, text, "s.yaml")).problems
    assert cause in problem.what
    assert "CSV" in problem.fix


def test_one_far_off_cell_costs_nothing(tmp_path):
    path = workbook(tmp_path, LIST, lambda book: book.worksheets()[0].write("XFD1048576", "stray"))
    study, megabytes = peak_megabytes(lambda: load_study(path))
    assert study.tables["source"].ids == ["S1"]
    assert "1048576 ('stray')" in study.notices[0].message
    assert megabytes < 20


def test_many_far_off_cells_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("zonetrace.kb.reading.sheets.sheet.MOST_CELLS", 100_000)
    path = workbook(tmp_path, LIST, lambda book: book.worksheets()[0].write_column("XFD2", range(50)))
    assert "more than 100,000 cells" in str(refusal(path))


def test_too_many_rows(tmp_path, monkeypatch):
    monkeypatch.setattr("zonetrace.kb.reading.sheets.sheet.MOST_SUBJECTS", 10)
    assert "more than 10 rows" in str(refusal(with_columns(tmp_path, "Cd", *[1] * 200)))


def test_too_many_subjects(tmp_path, monkeypatch):
    monkeypatch.setattr("zonetrace.kb.study.build.MOST_SUBJECTS", 2)
    assert "more than 2 sources" in str(refusal(with_columns(tmp_path, "Cd", 1, 1, 1)))


def test_too_large_a_file(tmp_path, monkeypatch):
    monkeypatch.setattr("zonetrace.kb.text_files.MOST_FILE_BYTES", 2**20)
    assert "larger than 1 MB" in str(refusal(saved(tmp_path, b"a" * (2**20 + 1))))


@pytest.mark.parametrize(
    ("row", "cause"), [("," * 20_000, "columns"), ("," * 2**21, "too long"), ("x" * 40_000, "characters")], ids=range(3)
)
def test_too_long_a_row(tmp_path, row, cause):
    assert cause in str(refusal(with_columns(tmp_path, "Remarks", row)))


def test_faults_are_not_gathered_without_end(tmp_path):
    error = refusal(with_columns(tmp_path, "Cd", *[9] * 12_000))
    assert len(error.problems) == limits.MOST_PROBLEMS + 1
    assert str(error).endswith("and at least 9801 more.")


def test_deep_yaml(tmp_path):
    assert "nested more than 32" in str(refusal(saved(tmp_path, "a: " + "[" * 40 + "]" * 40, "s.yaml")))


def test_yaml_aliases_that_multiply(tmp_path):
    lines = ["a0: &a0 [x, x]", *(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]" for n in range(30))]
    assert "aliases expand" in str(refusal(saved(tmp_path, "\n".join(lines), "s.yaml")))
