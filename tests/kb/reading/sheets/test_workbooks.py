import zipfile

import openpyxl
import pytest

from zonetrace import load_study

from support.registers import facts, notices, refusal, saved, workbook

KEYS = ["Tag", "Area", "Fluid"]


def one_cell(folder, heading, cell):
    return workbook(folder, {"Sources": [[*KEYS, heading], ["S1", "yard", "methane", cell]]})


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("Vaporised fraction (%)", (0.02, "0%"), 0.02),
        ("Vaporised fraction", (0.025, "0.0%"), 0.025),
        ("Vaporised fraction (%)", 2, 0.02),
        ("Vaporised fraction (%)", (0.5, '0.0"%"'), 0.005),
        ("Vaporised fraction (%)", "2,5 %", 0.025),
        ("Pressure (bara)", (1.255, "0"), 125_500),
        ("Pressure (kPa abs)", (1250, "#,##0"), 1_250_000),
        ("Pressure", (3, '0.0 "bara"'), 300_000),
        ("Pressure (bara)", (3, "[Red]0.00E+00"), 300_000),
        ("Release duration (min)", (1 / 48, "hh:mm"), 1800),
        ("Releases in normal operation", True, 1),
    ],
)
def test_a_cell_means_what_its_format_says(tmp_path, heading, cell, expected):
    (value,) = facts(load_study(one_cell(tmp_path, heading, cell)))["S1"].values()
    assert value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("cell", "cause"),
    [("1,250", "ambiguous"), ((45323, "d-mmm"), "date"), ("=2*5", "without its result"), ("5 - 10", "range")],
)
def test_a_doubtful_cell_is_refused_with_its_sheet(tmp_path, cell, cause):
    (problem,) = refusal(one_cell(tmp_path, "Pressure (barg)", cell)).problems
    assert problem.where.endswith("book.xlsx:Sources!D2")
    assert cause in problem.what


def test_formulas_give_their_results_and_errors_are_not_empty_cells(tmp_path):
    def with_result(result):
        return workbook(
            tmp_path,
            {"Sources": [[*KEYS, "Pressure (bara)"], ["S1", "yard", "methane"]]},
            lambda book: book.worksheets()[0].write_formula("D2", "=A9", None, result),
        )

    assert facts(load_study(with_result(10)))["S1"] == {"pressure": 1e6}
    assert "#DIV/0!" in str(refusal(with_result("#DIV/0!")))


def test_tags_stay_as_they_are_shown(tmp_path):
    tags = ["001", "1E5", "NO", "NA", 101, (7, "000"), (8, '"P-"000'), 1.5]
    study = load_study(workbook(tmp_path, {"List": [KEYS, *([tag, "yard", "methane"] for tag in tags)]}))
    assert study.tables["source"].ids == ["001", "1E5", "NO", "NA", "101", "007", "P-008", "1.5"]


def test_merged_titles_headings_captions_and_cells(tmp_path):
    def merge(book):
        for cells, text in {
            "B1:G1": "Design register",
            "B2:B3": "Tag No.",
            "C2:C3": "Area",
            "D2:D3": "Fluid",
            "E2:F2": "Operating",
            "B4:G4": "Inlet",
            "C5:C6": "Yard",
            "E5:E6": 4,
        }.items():
            book.worksheets()[0].merge_range(cells, text, book.add_format())

    rows = [
        [],
        [*[None] * 6, "Test"],
        [*[None] * 4, "Pressure\n(bara)", "Temp.\n(K)", "Pressure (bara)"],
        [],
        [None, "A", None, "methane", None, 300, 60],
        [None, "B", None, "methane", None, 310, 60],
    ]
    study = load_study(workbook(tmp_path, {"Sheet1": rows}, merge))
    assert facts(study) == {"A": {"pressure": 4e5, "temperature": 300}, "B": {"pressure": 4e5, "temperature": 310}}
    assert study.tables["location"].ids == ["Yard"]
    assert "'Inlet'" in notices(study, "unused-rows")[0].message


WHOLE = {
    "Cover": [["Hazardous area classification"]],
    "Study": [
        ["Title", "Pump bay"],
        ["Rev.:", 0],
        ["Date", (45323, "dd/mm/yyyy")],
        ["Pressures", "Gauge"],
        ["Job", "7"],
    ],
    "Columns": [["Heading", "Field"], ["P1", "pressure (bar)"]],
    "2. Sources of release": [[*KEYS, "P1"], ["S1", "pump  ROOM", "Blend", 4]],
    "Rooms": [
        ["Room", "Type", "ACH", "Availability", "Availability reason"],
        ["Pump room", "indoor", 12, "good", "Two fans"],
    ],
    "Fluids": [["Name", "Composition"], ["blend", "methane 80 %; hydrogen 20 %"]],
    "Vents": [["Room", "Free area (m²)", "Height (m)", "Cp"], ["Pump room", 0.5, 0.3, 0.7], ["Pump room", 1, 3, -0.2]],
}


def test_a_whole_study_in_sheets(tmp_path):
    study = load_study(workbook(tmp_path, WHOLE))
    assert study.header == {
        "format": "1",
        "title": "Pump bay",
        "revision": "0",
        "date": "2024-02-01",
        "pressures": "Gauge",
    }
    assert facts(study) == {"S1": {"pressure": 501_325}}
    assert facts(study, "location")["Pump room"]["air_changes"] == pytest.approx(12 / 3600)
    assert study.tables["location"].columns["availability"].reasons == {0: "Two fans"}
    assert study.tables["substance"].entries[0].fields == {"composition": "methane 80 %; hydrogen 20 %"}
    assert facts(study, "vent")["Pump room vent 2"] == {"area": 1, "elevation": 3, "pressure_coefficient": -0.2}
    assert "'Cover'" in notices(study, "unread-table")[0].message
    assert "'Job'" in notices(study, "unused-rows")[0].message


def test_faults_in_every_sheet_come_at_once(tmp_path):
    sheets = {
        **WHOLE,
        "Study": [["Pressures", "relative"]],
        "2. Sources of release": [[*KEYS, "Cd"], ["S1", "Pump rom", "blend", 4]],
        "Vents": [["Room", "Area (m2)"], ["Pump room", -1], ["Attic", 1]],
    }
    places = {problem.where.rpartition("xlsx:")[2] for problem in refusal(workbook(tmp_path, sheets)).problems}
    assert places == {"Study!B1", "2. Sources of release!B2", "2. Sources of release!D2", "Vents!B2", "Vents!A3"}


def test_source_lists_are_found_by_their_headings(tmp_path):
    sheets = {name: [KEYS, [f"{name}-1", "yard", "methane"]] for name in ("Unit 100", "Area 2", "Vents")}
    assert load_study(workbook(tmp_path, sheets)).tables["source"].ids == ["Unit 100-1", "Area 2-1", "Vents-1"]


def test_a_source_list_that_is_left_out_is_a_warning(tmp_path):
    sheets = {name: [KEYS, ["S1", "yard", "methane"]] for name in ("Sources", "Rev A")}
    (notice,) = notices(load_study(workbook(tmp_path, sheets)), "unread-table")
    assert (notice.severity, "'Rev A'" in notice.message) == ("warning", True)


def test_inline_strings_and_prefixed_elements(tmp_path):
    path = one_cell(tmp_path, "Cd", 0.5)
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    cell = '<x:c t="inlineStr"><x:is><x:r><x:t>{}</x:t></x:r><x:rPh><x:t>?</x:t></x:rPh></x:is></x:c>'
    rows = "".join(
        "<x:row>" + "".join(map(cell.format, row)) + "</x:row>" for row in (KEYS, ["T_x002D_1", "yard", "methane"])
    )
    parts["xl/worksheets/sheet1.xml"] = f'<x:worksheet xmlns:x="x"><x:sheetData>{rows}</x:sheetData></x:worksheet>'
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    assert load_study(path).tables["source"].ids == ["T-1"]


def test_hidden_rows_are_read(tmp_path):
    path = one_cell(tmp_path, "Cd", 0.5)
    book = openpyxl.load_workbook(path)
    book.active.row_dimensions[2].hidden = True
    book.save(path)
    assert load_study(path).tables["source"].ids == ["S1"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.xlsx", b"", "damaged"),
        ("a.xlsx", b"PK\x03\x04 cut short", "damaged"),
        ("a.xlsx", b"\xd0\xcf\x11\xe0", "password"),
        ("a.xls", b"\xd0\xcf\x11\xe0", "Save it as .xlsx"),
        ("a.ods", b"PK\x03\x04", "Save it as .xlsx"),
    ],
)
def test_what_is_no_workbook_is_refused(tmp_path, name, content, cause):
    assert cause in str(refusal(saved(tmp_path, content, name)))


def test_a_second_source_list_is_read_beside_the_one_named_for_sources(tmp_path):
    sheets = {name: [KEYS, [f"{name}-1", "yard", "methane"]] for name in ("Sources", "Unit 200")}
    assert load_study(workbook(tmp_path, sheets)).tables["source"].ids == ["Sources-1", "Unit 200-1"]
