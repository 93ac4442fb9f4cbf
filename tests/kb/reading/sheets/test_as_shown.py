"""A cell is read as the engineer sees it, or is refused by its place."""

import pytest

from zonetrace import load_study

from support.registers import RAISED, STRUCK, facts, notices, refusal, rewritten, saved, struck, with_columns, workbook

KEYS, ROW = ["Tag", "Area", "Fluid"], ["S1", "yard", "methane"]
RATE, PRESSURE, TIME = "Release rate (kg/h)", "Pressure (bara)", "Release duration (min)"


def one_cell(folder, heading, cell):
    return workbook(folder, {"Sources": [[*KEYS, heading], [*ROW, cell]]})


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        (PRESSURE, [STRUCK, "72 ", "100"], 1e7),
        (PRESSURE, ["5", STRUCK, "0.1"], 5e5),
        (PRESSURE, (["72 ", {"bold": True}, "100"], STRUCK), 1e7),
        (PRESSURE, ["2×10", RAISED, "2"], 2e7),
        ("Release rate (kg/s)", ["3.85 x 10", RAISED, "-3"], 3.85e-3),
        ("Temperature", ["20 ", RAISED, "o", "C"], 293.15),
        (["Hole area (mm", RAISED, "2", ")"], 5, 5e-6),
        (["Hole area", RAISED, "1", " (mm2)"], 5, 5e-6),
        (["Pressure (bara)", RAISED, "2"], 5, 5e5),
        (["C", {"font_script": 2}, "d"], 0.5, 0.5),
        (RATE, (3.6, '0.0" tonne/h"'), 1),
        (RATE, (2, '"kg/s "0.0'), 2),
        (RATE, (2, "0.0\\ [$kg/s]"), 2),
        (RATE, ("2", '@" kg/s"'), 2),
        (RATE, (3600, '[>=1000]0.0," t/h";0" kg/h"'), 1),
        (RATE, (360, '[>=1000]0.0," t/h";0" kg/h"'), 0.1),
        (RATE, (3600, '0" (approx.)"'), 1),
        (RATE, (3600, "#\\ ##0"), 1),
        (PRESSURE, (100_000, '#,##0.0,"kPag"'), 201_325),
        ("Temperature (K)", (-40, '0" °C";[Red]-0" °C"'), 233.15),
        ("Hole diameter (mm)", (2, '"Ø"0.0'), 0.002),
        ("Air velocity (m/s)", (0, '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)'), 0),
        ("Count", (4, '0" pcs"'), 4),
        (TIME, (1 / 48, "[mm]"), 1800),
        (TIME, (1.5, "[h]:mm"), 129_600),
        (TIME, (1 / 1440, '[ss]" s"'), 60),
        (TIME, (1 / 1440, "mm:ss.0"), 60),
        (TIME, (30, '0" min"'), 1800),
        ("Releases in normal operation", (2, '"yes";;"no"'), 1),
    ],
)
def test_what_is_shown_is_read(tmp_path, heading, cell, expected):
    (value,) = facts(load_study(one_cell(tmp_path, heading, cell)))["S1"].values()
    assert value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (["10", RAISED, "6"], "superscript"),
        (["12", RAISED, "1)"], "superscript"),
        (["12", RAISED, "a"], "superscript"),
        ([RAISED, "1", "12"], "superscript"),
        (["12", {"font_script": 2}, "1"], "superscript"),
        ((12, STRUCK), "struck out"),
        ((100_000, "#,##0,"), "number format"),
        ((100_000, '0,"k"'), "number format"),
        ((2e6, '0.0,,"M"'), "number format"),
        ((12, ";;;"), "hidden"),
        ((0, "0;-0;;@"), "hidden"),
        ((12, '0" blorps"'), "blorps"),
        ((12, '"<"0'), "not a number"),
        ((12, "mmm"), "date"),
    ],
)
def test_what_may_be_seen_two_ways_is_refused(tmp_path, cell, cause):
    (problem,) = refusal(one_cell(tmp_path, PRESSURE, cell)).problems
    assert problem.where.endswith("Sources!D2")
    assert cause in problem.what


def test_a_tag_has_all_that_its_format_shows(tmp_path):
    rows = [[(12, code), "yard", "methane"] for code in ('"V-"000"A"', "00\\-000", '"Unit "General')]
    study = load_study(workbook(tmp_path, {"Sources": [KEYS, *rows]}))
    assert study.tables["source"].ids == ["V-012A", "00-012", "Unit 12"]


@pytest.mark.parametrize("inside", ['t="str"><f>5*8</f>', 't="str"><f>5*8</f><v></v>', 't="b"><f>TRUE()</f>'])
def test_no_kind_of_unsaved_formula_is_an_empty_cell(tmp_path, inside):
    path = rewritten(one_cell(tmp_path, "Count", 7), '"D2"><v>7</v>', f'"D2" {inside}')
    assert "D2: source S1, count: is a formula that was saved without its result" in str(refusal(path))


def test_a_calculated_empty_text_is_an_empty_cell(tmp_path):
    path = workbook(tmp_path, {"Sources": [[*KEYS, "Count"], [*ROW, 7]]}, lambda book: book.set_calc_mode("manual"))
    assert facts(load_study(rewritten(path, '"D2"><v>7</v>', '"D2" t="str"><f>""</f><v></v>'))) == {"S1": {}}


def test_an_inline_string_with_a_value_is_read_once(tmp_path):
    path = rewritten(one_cell(tmp_path, "Count", 7), '"D2"><v>7</v>', '"D2" t="inlineStr"><v>7</v><is><t>7</t></is>')
    assert facts(load_study(path)) == {"S1": {"count": 7}}


@pytest.mark.parametrize("depth", [4, 6])
@pytest.mark.parametrize("tall", [["Hole area (mm2)"], ["Hole area (mm2)", "Grade", "Cd", "Count"]])
def test_headings_merged_far_down(tmp_path, depth, tall):
    def merge(book):
        book.worksheets()[0].merge_range(0, 0, depth - 2, 2, "Process equipment")
        for column, heading in enumerate(tall, 3):
            book.worksheets()[0].merge_range(0, column, depth - 1, column, heading)

    path = workbook(tmp_path, {"Sources": [*[[]] * (depth - 1), KEYS, [*ROW, 5]]}, merge)
    assert facts(load_study(path)) == {"S1": {"hole_area": 5e-6}}


def test_such_headings_saved_as_csv(tmp_path):
    text = "Process equipment,,,Hole area (mm2)\n,,,\n,,,\nTag,Area,Fluid,\nS1,yard,methane,5"
    assert facts(load_study(saved(tmp_path, text))) == {"S1": {"hole_area": 5e-6}}


def test_an_accounting_zero_is_no_empty_cell(tmp_path):
    (problem,) = refusal(with_columns(tmp_path, "Air velocity (m/s),Grade", "-,S", " -   , -   ")).problems
    assert problem.where.endswith("D3")
    assert "zero" in problem.what


def test_a_dash_in_lined_up_text_is_an_empty_cell(tmp_path):
    text = "Tag | Area | Fluid   | Cd  | Count\nS1  | yard | methane | -   | 2"
    assert facts(load_study(saved(tmp_path, text))) == {"S1": {"count": 2}}


@pytest.mark.parametrize("delimiter", "\t|")
def test_a_lone_point_before_three_digits_is_doubtful(tmp_path, delimiter):
    text = "Tag,Area,Fluid,Pressure (kPag)\nS1,yard,methane,1.600".replace(",", delimiter)
    assert "ambiguous" in str(refusal(saved(tmp_path, text)))


ERRORS = [
    "#N/A",
    "#NV",
    "#N/D",
    "#N/B",
    "#Н/Д",
    "#YOK",
    "#WERT!",
    "#¡VALOR!",
    "#¿NOMBRE?",
    "#DIV/0!",
    "#ССЫЛКА!",
    "#SAKNAS!",
    "Err:502",
    "Fehler:502",
]


@pytest.mark.parametrize("cell", [*ERRORS, "0"])
def test_a_failed_formula_is_no_reason_name_or_title(tmp_path, cell):
    rows = [[*KEYS, "Zone", "Zone reason"], [*ROW, "NH", cell], [cell, "yard", "methane"], ["S3", cell, "methane"]]
    problems = refusal(workbook(tmp_path, {"Sources": rows, "Study": [["Title", cell], ["Rev", 0]]})).problems
    places = {problem.where.rpartition(":")[2] for problem in problems if cell in problem.what}
    assert places == {"Sources!E2", "Sources!A3", "Sources!B4", "Study!B1"}


def test_errors_elsewhere(tmp_path):
    assert "#NV" in str(refusal(with_columns(tmp_path, "Equipment", "flange", "#NV")))
    assert "heading" in str(refusal(with_columns(tmp_path, "#REF!", "40")))
    assert "'Owner'" in notices(load_study(with_columns(tmp_path, "Owner", "#N/A")), "unused-cells")[0].message
    text = "locations: {a: {zone: {value: 2, reason: '#N/A'}}}"
    assert "spreadsheet error" in str(refusal(saved(tmp_path, text, "s.yaml")))
    assert load_study(saved(tmp_path, "Tag,Area,Fluid\n#12,#A,methane")).tables["source"].ids == ["#12"]


def warnings_of(study, code):
    return " ".join(notice.message for notice in notices(study, code) if notice.severity == "warning")


def test_struck_and_hidden_vents_earn_no_credit(tmp_path):
    vents = [["Room", "Area (m2)"], ["yard", 1], struck(["yard", 2]), ["yard", 3]]
    path = workbook(
        tmp_path,
        {"Sources": [KEYS, ROW], "Vents": vents},
        lambda book: book.worksheets()[1].set_row(3, options={"hidden": True}),
    )
    study = load_study(path)
    assert list(facts(study, "vent").values()) == [{"area": 1}]
    assert ("3 ('yard')" in warnings_of(study, "struck-out"), "4 ('yard')" in warnings_of(study, "hidden-cells")) == (
        True,
        True,
    )
    path = workbook(tmp_path, {"Sources": [KEYS, ROW], "Vents": vents}, lambda book: book.worksheets()[1].hide())
    assert facts(load_study(path), "vent") == {}


def test_a_struck_source_counts_and_lends_its_room_nothing(tmp_path):
    rows = [[*KEYS, "ACH"], struck([*ROW, 30]), ROW, struck(["S2", "shed", "methane", 6])]
    study = load_study(workbook(tmp_path, {"Sources": rows}))
    assert study.tables["source"].ids == ["S1 (struck out)", "S1", "S2"]
    assert facts(study, "location") == {"yard": {}, "shed": {"air_changes": pytest.approx(6 / 3600)}}


def test_struck_rooms_and_substances_give_no_values(tmp_path):
    sheets = {
        "Sources": [KEYS, ROW],
        "Rooms": [["Room", "Volume (m3)", "Owner"], struck(["yard", 900, "a"]), ["yard", 90], struck(["old", 5])],
        "Fluids": [["Fluid", "LFL (%)"], struck(["methane", 5.5])],
    }
    study = load_study(workbook(tmp_path, sheets))
    assert (facts(study, "location"), facts(study, "substance")) == ({"yard": {"volume": 90}}, {"methane": {}})


def test_a_struck_column_or_reason_is_not_used(tmp_path):
    rows = [[*KEYS, ("Cd", STRUCK), "Cd", "Zone", "Zone reason"], [*ROW, 0.5, 1, "NH", ("Agreed", STRUCK)]]
    study = load_study(workbook(tmp_path, {"Sources": rows}))
    assert facts(study) == {"S1": {"discharge_coefficient": 1, "declared_zone": 0}}
    assert "'Cd'" in warnings_of(study, "struck-out")


def test_whatever_is_hidden_is_named(tmp_path):
    def hide(book):
        book.worksheets()[0].set_column("D:D", options={"hidden": True})
        book.worksheets()[0].set_row(1, 0.25)
        book.worksheets()[1].very_hidden()
        book.worksheets()[2].hide()

    sheets = {
        "Sources": [[*KEYS, "Cd"], [*ROW, 0.5]],
        "Fluids": [["Fluid", "LFL (%)"], ["methane", 5.5]],
        "Study": [["Pressures", "absolute"]],
    }
    said = warnings_of(load_study(workbook(tmp_path, sheets, hide)), "hidden-cells")
    assert all(part in said for part in ("'Cd'", "2 ('S1')", "'Fluids' is hidden", "'methane'", "'Study' is hidden"))
