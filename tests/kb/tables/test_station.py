import runpy

import openpyxl
import pytest

from zonetrace import classify, load_study

from support import STATION

FORMS = ["compressor-station.xlsx", "compressor-station-csv"]


@pytest.fixture(scope="module")
def expected():
    return classify(load_study(STATION)).to_dict()


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_result(expected, form):
    assert classify(load_study(STATION.parent / form)).to_dict() == expected, "run python examples/write_tables.py"


def test_the_script_writes_forms_that_give_the_same_result(expected, tmp_path):
    runpy.run_path(STATION.parent / "write_tables.py")["main"](tmp_path)
    for form in FORMS:
        assert classify(load_study(tmp_path / form)).to_dict() == expected


def test_the_workbook_saved_by_another_program(expected, tmp_path):
    openpyxl.load_workbook(STATION.with_suffix(".xlsx")).save(tmp_path / "again.xlsx")
    assert classify(load_study(tmp_path / "again.xlsx")).to_dict() == expected
