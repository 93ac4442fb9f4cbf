"""What a register hides or ignores is in no document and no record, and is not lost when the study is saved."""

import gzip
import re
import zipfile
from base64 import b64decode

import openpyxl
import pytest
from pypdf import PdfReader

import zonetrace
from zonetrace.workbench.columns import Columns
from zonetrace.workbench.reading import open_file
from zonetrace.workbench.saving import save
from zonetrace.workbench.store import Store

from support import cli
from support.registers import facts, notices, workbook

SOURCES = [
    "Tag",
    "Area",
    "Fluid",
    "Grade",
    "Release rate (g/s)",
    "Owner",
    "Secret price",
    "Secret margin",
    "Type",
    "Count",
]
SHEETS = {
    "Study": [["Standard", "iec-2015"], ["Secret fee", "secret 1"]],
    "Sources": [
        SOURCES,
        ["S1", "shed", "methane", "S", 1, "Operations", "secret 2", "secret 3", "flange", 3],
        ["S2", "shed", "methane", "S", 1, "", "secret 4", "", "secret 5"],
        ["", "", "", "", "", "", "see secret quote"],
    ],
    "Locations": [
        ["Name", "Type", "Volume (m3)", "Air changes (1/h)", "Secret rent"],
        ["shed", "indoor", 90, 9, "secret 6"],
    ],
    "Vents": [["Location", "Area (m2)", "Secret cost"], ["shed", 1, "secret 7"]],
    "Substances": [["Name", "Secret supplier"], ["methane", "secret 8"]],
    "Columns": [["Secret margin", "ignore"], ["Secret rent", "ignore"]],
    "Secret prices": [["Item", "Price"], ["secret 9", 9]],
    "Secret old": [["Tag", "Area", "Fluid"], ["secret 10", "shed", "methane"]],
}


def hide(book):
    book.get_worksheet_by_name("Study").set_row(1, options={"hidden": True})
    for name, columns in (("Sources", "G:G"), ("Sources", "I:J"), ("Vents", "C:C")):
        book.get_worksheet_by_name(name).set_column(columns, options={"hidden": True})
    for name in ("Substances", "Secret prices", "Secret old"):
        book.get_worksheet_by_name(name).hide()


@pytest.fixture
def register(tmp_path):
    return workbook(tmp_path, SHEETS, hide)


def text_of(path):
    if path.suffix == ".xlsx":
        with zipfile.ZipFile(path) as archive:
            return "".join(archive.read(name).decode() for name in archive.namelist() if name.endswith(".xml"))
    if path.suffix == ".pdf":
        return "".join(page.extract_text() for page in PdfReader(path).pages)
    text = path.read_text("utf-8")
    # A page holds its calculations compressed.
    return re.sub(r"H4sI[\w+/]+=*", lambda packed: gzip.decompress(b64decode(packed[0])).decode(), text)


@pytest.mark.parametrize("suffix", ["html", "pdf", "csv", "xlsx", "svg", "dxf"])
def test_no_document_holds_a_secret(register, suffix):
    cli("report", register, "-o", path := register.with_name(f"report.{suffix}"))
    assert "secret" not in (text := text_of(path)).casefold()
    assert "Operations" in text or suffix in ("pdf", "svg", "dxf")


def test_no_record_or_json_holds_a_secret(register):
    printed = cli("classify", register, "--json", "--record", record := register.with_name("record.json")).out
    for text in (printed, text_of(record), cli("classify", register).out, cli("review", register, "--json").out):
        assert "S2" in text
        assert "secret" not in text.casefold()
    assert "Operations" in text_of(record)


def test_what_is_hidden_and_gives_a_field_counts_with_a_warning(register):
    study = zonetrace.load_study(register)
    assert facts(study)["S1"]["count"] == 3
    assert any("were read: 'Type', 'Count'." in notice.message for notice in notices(study, "hidden-cells"))
    assert not study.is_whole, "the hidden list has a source that no other sheet has"


@pytest.mark.parametrize("name", ["saved.yaml", "saved.xlsx"])
def test_a_saved_study_keeps_its_secrets_and_keeps_them_secret(register, tmp_path, name):
    content = open_file(register).content
    save(Store(tmp_path / "store"), content, Columns(content, []), path := tmp_path / name, [])
    rows = (row for table in open_file(path).content.values() for row in table.values())
    kept = {text for row in rows for column, text in row.items() if column.startswith("private:")}
    assert kept == {f"secret {number}" for number in range(2, 9)}
    cli("report", path, "-o", report := tmp_path / "report.xlsx")
    assert "secret" not in text_of(report).casefold()
    assert "Operations" in text_of(report)
    if path.suffix == ".xlsx":
        sheet = openpyxl.load_workbook(path)["Vents"]
        (cell,) = (cell for cell in sheet[1] if cell.value == "Secret cost")
        assert sheet.column_dimensions[cell.column_letter].hidden
