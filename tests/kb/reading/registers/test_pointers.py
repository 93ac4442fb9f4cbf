import pytest

from zonetrace import StudyError, load_study

from support import study_of
from support.registers import CLEAN, CLEAN_FACTS, facts, notices, refusal, saved, workbook

OWN_HEADINGS = "Kennung;Ort;Stoff;P1;Hole size (mm);Grade\nA;Hof;methane;4;2;B7\n"
MAP = "{Kennung: id, ort: location, Stoff: substance, P1: pressure (barg), Hole size: hole_diameter, Grade: ignore}"


@pytest.mark.parametrize("columns", [MAP, f"{{sources: {MAP}}}"])
def test_a_map_gives_fields_and_units_to_any_heading(tmp_path, columns):
    table = saved(tmp_path, OWN_HEADINGS)
    path = saved(tmp_path, f"sources: list.csv\nlocations: {{hof: {{type: outdoor}}}}\ncolumns: {columns}", "s.yaml")
    study = load_study(path)
    assert facts(study) == {"A": {"pressure": 501_325, "hole_diameter": 0.002}}
    assert study.tables["source"].extras() == {}
    assert study.files == [path, table]


def test_several_tables_and_named_sheets(tmp_path):
    (tmp_path / "data").mkdir()
    saved(tmp_path / "data", CLEAN)
    workbook(
        tmp_path, {"U2": [["Tag", "Area", "Fluid"], ["X", "dock", "methane"]], "Areas": [["Area"], ["yard"], ["dock"]]}
    )
    study = load_study(saved(tmp_path, "sources: [data\\list.csv, book.xlsx#u2]\nlocations: book.xlsx", "s.yaml"))
    assert facts(study) == {**CLEAN_FACTS, "X": {}}
    assert facts(study, "location") == {"yard": {"type": 0}, "dock": {}}


def test_a_mapped_heading_that_no_table_has_is_a_warning(tmp_path):
    saved(tmp_path, CLEAN)
    study = load_study(saved(tmp_path, "sources: list.csv\ncolumns: {Beiwert: discharge_coefficient}", "s.yaml"))
    assert "'Beiwert'" in notices(study, "unused-mapping")[0].message


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("sources: lost.csv", "s.yaml:1: sources: there is no file 'lost.csv'"),
        ("sources: .", "there is no file"),
        ("sources: [list.csv, list.csv]", "named twice"),
        ("sources: book.xlsx#Sorces", "Did you mean 'Sources'?"),
        ("openings: book.xlsx", "Name the sheet"),
        ("sources: list.csv\ncolumns: [a]", "s.yaml:2: columns: must map"),
        ("sources: list.csv\ncolumns: {Grade: grde}", "Did you mean 'grade'?"),
        ("sources: list.csv\nlocations: {yrad: {}}", "list.csv:B2: source 001, location: there is no location 'Yard'"),
    ],
)
def test_a_wrong_pointer_or_map_is_refused(tmp_path, text, cause):
    saved(tmp_path, CLEAN)
    workbook(tmp_path, {"Sources": [["Tag"]], "Other": [["x"]]})
    assert cause in str(refusal(saved(tmp_path, text, "s.yaml")))


def test_only_a_study_file_may_point_to_tables(tmp_path):
    with pytest.raises(StudyError, match="must map each id"):
        study_of({"sources": str(saved(tmp_path, CLEAN))})


def test_a_folder_as_a_spreadsheet_exports_it(tmp_path):
    saved(tmp_path, CLEAN, "area study-Sources.csv")
    saved(tmp_path, "Title,Standard\nDock,IEC-2015", "area study-Study.CSV")
    saved(tmp_path, b"\0", "~$Sources.csv")
    saved(tmp_path, '"Read me" first', "readme.txt")
    saved(tmp_path, "pressures: gauge", "study.yaml")
    study = load_study(tmp_path)
    assert (facts(study), study.title, study.standard) == (CLEAN_FACTS, "Dock", "iec-2015")
    assert tmp_path / "area study-Sources.csv" in study.files
    assert [notice.message.split()[0] for notice in study.notices] == ["'study.yaml'"]


def test_a_folder_without_tables_is_refused(tmp_path):
    assert "no CSV files" in str(refusal(tmp_path))
