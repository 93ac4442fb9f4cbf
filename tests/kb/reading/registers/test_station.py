import openpyxl
import pytest

from zonetrace import classify, load_study

from generated import COMMAND, example_registers
from support import STATION

FORMS = ["compressor-station.xlsx", "compressor-station-csv"]


@pytest.fixture(scope="module")
def expected():
    return classify(load_study(STATION)).to_dict()


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_result(expected, form):
    assert classify(load_study(STATION.parent / form)).to_dict() == expected, f"run {COMMAND}"


def test_the_script_writes_forms_that_give_the_same_result(expected, tmp_path):
    (tmp_path / FORMS[1]).mkdir()
    for path, content in example_registers.files().items():
        (tmp_path / path.relative_to(STATION.parent)).write_bytes(content)
    for form in FORMS:
        assert classify(load_study(tmp_path / form)).to_dict() == expected


def test_the_workbook_saved_by_another_program(expected, tmp_path):
    openpyxl.load_workbook(STATION.with_suffix(".xlsx")).save(tmp_path / "again.xlsx")
    assert classify(load_study(tmp_path / "again.xlsx")).to_dict() == expected
