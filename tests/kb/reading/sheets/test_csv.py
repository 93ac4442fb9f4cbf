import pytest

from zonetrace import load_study
from zonetrace.kb.reading.registers.cells import Decimals

from support.registers import CLEAN, CLEAN_FACTS, HEADINGS, ROWS, facts, notices, refusal, saved, with_columns

TYPESET = CLEAN.replace("degC", "°C").replace("mm2", "mm²")
EUROPEAN = TYPESET.replace(",", ";").replace(".", ",")
BODY = "\n".join(ROWS)
SAVED_AS = {
    "clean": CLEAN,
    "utf-8 with a mark": TYPESET.encode("utf-8-sig"),
    "utf-16": TYPESET.replace(",", "\t").encode("utf-16"),
    "utf-16 without a mark": TYPESET.encode("utf-16-le"),
    "utf-16 big end first": TYPESET.encode("utf-16-be"),
    "western code page": EUROPEAN.encode("cp1252"),
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "declared delimiter": "sep=;\n" + EUROPEAN,
    "bars": CLEAN.replace(",", "|"),
    "quoted decimal commas": "\n".join('"' + line.replace(";", '","') + '"' for line in EUROPEAN.splitlines()),
    "upper case": CLEAN.upper(),
    "stray spaces": CLEAN.replace(",", " ,\xa0 "),
    "trailing delimiters": HEADINGS + "\n" + BODY.replace("\n", ",\n") + ",\n",
    "title rows": "Register of sources, unit 1\nArea:,North,Rev:,3\n\n" + CLEAN,
    "title directly above": "Design register,,,,,,,,,\n" + CLEAN,
    "empty rows and column": "\n\n" + "\n,,,\n".join("," + line for line in CLEAN.splitlines()),
    "repeated headings": "\n".join([HEADINGS, ROWS[0], HEADINGS, ROWS[1]]),
    "codes": CLEAN.replace("secondary", "S").replace("primary", "p"),
    "row of units": "Tag,Area,Location type,Fluid,MW,LEL,Grade,Pressure,Temperature,Hole size\n"
    "-,,,,kg/kmol,% v/v,C/P/S,[bar(g)],(°C),mm²\n" + BODY,
    "group headings": "Tag,Location,,Substance,,,Grade,Operating,,Hole size\n"
    ",Name,Type,Name,MW,LEL (%),,Pressure (barg),Temp. (°C),(mm²)\n" + BODY,
    "three rows": "Source,,,Flammable material,,,Release,,,\n"
    "Tag No.,Area,Indoor/outdoor,Fluid,MW,LEL,Grade,Press.,Temp.,Hole size\n,,,,,%,,barg,°C,mm2\n" + BODY,
    "headings split in two": "Tag,Area,Location,Fluid,Molar,LEL,Grade of,Operating,Operating,Hole\n"
    "No.,,type,,mass,(%),release,pressure (barg),temperature (C),size (sq mm)\n" + BODY,
    "snake case": "id,area,location_type,fluid,molar_mass,lfl_%,grade,pressure_barg,temperature_C,hole_area_mm2\n"
    + BODY,
    "usual headings": "Item,Area,Type,Service,Mol. Wt.,LEL % vol,Grade of Release,Op. Press. (barg),Op. Temp. °C,"
    "Hole size in mm2\n" + BODY,
    "units twice": "\n".join([HEADINGS, ",,,,-,%,,bar(g),-,-", *ROWS]),
    "plain group headings": "Description,,,,Values\n" + CLEAN,
    "full-width characters": CLEAN.replace("(degC)", "（℃）").replace("16.5", "１６．５"),
    "gauge in words": CLEAN.replace("Pressure (barg)", "Gauge pressure (bar)"),
    "units in cells": CLEAN.replace(" (barg)", "").replace("16.5,", "1650 kPag,").replace(",4,", ",4barg,"),
    "cell overrules heading": CLEAN.replace(",15,", ",59 °F,").replace(",4,", ",400 kPa,"),
    "column of units": CLEAN.replace("Pressure (barg)", "Pressure,Unit")
    .replace("16.5,", "1.65,MPag,")
    .replace(",4,", ",4,barg,"),
    "facts given once": CLEAN.replace("NO,Yard,outdoor,site gas,17.8,4.4", "NO,YARD ,-,Site  Gas,,n/a"),
    "tags kept as formulas": CLEAN.replace("001", '"=""001"""'),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_every_form_reads_like_the_clean_file(tmp_path, form):
    study = load_study(saved(tmp_path, SAVED_AS[form]))
    assert facts(study) == CLEAN_FACTS
    assert list(facts(study, "substance").values()) == [{"molar_mass": 0.0178, "lfl": 0.044}]
    assert list(facts(study, "location").values()) == [{"type": 0}]
    assert [notice.code for notice in study.notices] == ["text-encoding"] * (form == "western code page")


def test_entries_hold_text_as_yaml_would(tmp_path):
    entry = load_study(saved(tmp_path, EUROPEAN)).tables["source"].entries[0]
    assert entry.fields == {
        "location": "Yard",
        "substance": "site gas",
        "grade": "secondary",
        "pressure": "16.5 barg",
        "temperature": "15 °C",
        "hole_area": "2.5 mm²",
    }


@pytest.mark.parametrize(
    ("cells", "kilopascals"),
    [
        (["1,250", "0,5"], 1.25),
        (["1 250", "1"], 1250),
        (["1'250.5", "1"], 1250.5),
        (["1,250.5", "1"], 1250.5),
        (["1.250,5", "1"], 1250.5),
        (["1.250", "0.5"], 1.25),
        (["0,250", "1"], 0.25),
        (["1,250E+03", "1"], 1250),
    ],
)
def test_separators_are_read_where_the_table_settles_them(tmp_path, cells, kilopascals):
    rows = [f"S{number};yard;methane;{cell}" for number, cell in enumerate(cells)]
    study = load_study(saved(tmp_path, "\n".join(["Tag;Area;Fluid;Pressure (kPa abs)", *rows])))
    assert facts(study)["S0"]["pressure"] == pytest.approx(kilopascals * 1000)


@pytest.mark.parametrize("cells", [["1,250", "3"], ["1,250", "0.5"], ["1.250", "0,5"], ["1.250", "3"]])
def test_separators_are_never_guessed(tmp_path, cells):
    rows = [f"S{number};yard;methane;{cell}" for number, cell in enumerate(cells)]
    (problem,) = refusal(saved(tmp_path, "\n".join(["Tag;Area;Fluid;Pressure (kPag)", *rows]))).problems
    assert problem.where.endswith("list.csv:D2")
    assert "ambiguous" in problem.what
    assert "1250" in problem.fix


@pytest.mark.parametrize("cells", [["2.5", "1.000.000"], ["1.000.000", "2.5"]])
def test_every_cell_is_evidence_for_the_decimal_mark_whatever_the_order(cells):
    """Only a table with decimal commas groups thousands by points, so 1.250 is in doubt beside these two."""
    assert Decimals.inferred_from(cells, ",", is_foreign=False).point_is_doubtful


@pytest.mark.parametrize(
    ("heading", "cell", "field", "cause"),
    [
        ("Pressure (barg)", "10-15", "pressure", "range"),
        ("Pressure (barg)", "10 to 15", "pressure", "range"),
        ("Temperature (°C)", "-20/40", "temperature", "range"),
        ("Pressure (barg)", "TBC", "pressure", "not a number"),
        ("Pressure (barg)", "01.02.2024", "pressure", "date"),
        ("Pressure (barg)", "#REF!", "pressure", "spreadsheet error"),
        ("Pressure (barg)", "ditto", "pressure", "another row"),
        ("Pressure (bar)", "10", "pressure", "gauge or absolute"),
        ("Pressure", "10 psi", "pressure", "gauge or absolute"),
        ("Pressure", "10", "pressure", "no unit"),
        ("Pressure (barq)", "10", "pressure", "unknown unit"),
        ("Hole size (mm)", "2", "hole_area", "may be a diameter"),
        ("Hole size", "2 mm", "hole_area", "may be a diameter"),
        ("Hole size (mm2)", "-2", "hole_area", "impossible"),
        ("Release rate (m3)", "2", "release_rate", "wrong kind of unit"),
        ("Grade", "Q", "grade", "choices"),
        ("Zone override", "2", "zone", "reason"),
    ],
)
def test_a_doubtful_cell_is_refused_with_its_place_and_cause(tmp_path, heading, cell, field, cause):
    (problem,) = refusal(with_columns(tmp_path, heading, "", cell)).problems
    assert (problem.where, problem.subject, problem.field) == (f"{tmp_path / 'list.csv'}:D3", "source S2", field)
    assert cause in problem.what
    assert problem.fix


def test_a_fault_of_the_heading_is_reported_once(tmp_path):
    (problem,) = refusal(with_columns(tmp_path, "Pressure (bar)", 1, 2, 3)).problems
    assert "2 more" in problem.what


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        (CLEAN.replace("16.5", "16,5"), ":K2", "11 cells"),
        (HEADINGS + ",Notes\n" + ROWS[0].replace("16.5", "16,5") + ",\n" + ROWS[1] + ",\n", ":L2", "12 cells"),
        (CLEAN.replace("NO,", '"NO,'), ":3", "quotation mark"),
        (CLEAN.replace("site gas", '"'), ":D2", "several rows"),
        (CLEAN + ROWS[0], ":A4", "duplicate id"),
        (CLEAN.replace("NO,", ","), ":A3", "no id"),
        (CLEAN + "P-9\n", ":B4", "is missing"),
        (CLEAN.replace("17.8,4.4,primary", "22,4.4,primary"), ":E3", "disagrees"),
        (CLEAN.replace("Area", "Whereabouts"), ":1", "no column gives the location"),
        ("a,b\n1,2\n", "", "no headings"),
        ("", "", "empty"),
        (CLEAN.replace("Yard", "　ポンプ室").encode("cp932"), "", "not text"),
        (CLEAN.replace("Yard", "　ポンプ室A").encode("cp932") + b" ", "", "not text"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "", "not text"),
    ],
)
def test_a_broken_table_is_refused(tmp_path, text, place, cause):
    problem = refusal(saved(tmp_path, text)).problems[0]
    assert problem.where.endswith("list.csv" + place)
    assert cause in problem.what


def test_captions_notes_and_totals_are_listed(tmp_path):
    text = "\n".join(
        [HEADINGS, "Inlet section,,,", *ROWS, "Total,,,,35.6,8.8,,20.5,10,2.75", "Notes:", "1. Sizes from the maker"]
    )
    study = load_study(saved(tmp_path, text))
    assert facts(study) == CLEAN_FACTS
    (notice,) = notices(study, "unused-rows")
    assert all(part in notice.message for part in ("2 ('Inlet section')", "5 ('Total')", "6 ('Notes:')", "7 ("))


def test_a_code_page_is_named_in_a_note(tmp_path):
    study = load_study(saved(tmp_path, TYPESET.replace("Yard", "Größere Fläche").encode("cp1252")))
    (note,) = study.notices
    assert (study.tables["location"].ids, note.severity, "cp1252" in note.message) == (["Größere Fläche"], "note", True)


@pytest.mark.parametrize(
    ("stated", "saved_in", "name"),
    [
        ("cp1251", "cp1251", "Двор"),
        ("Windows-1250", "cp1250", "Sprężarkownia"),
        ("cp932", "cp932", "ポンプ室"),
        ("gbk", "gbk", "泵房"),
        ("cp874", "cp874", "ลาน"),
        ("cp1251", "utf-8", "ÄÖÜ Двор"),
    ],
)
def test_a_stated_code_page_is_used_unless_the_file_is_unicode(tmp_path, stated, saved_in, name):
    saved(tmp_path, CLEAN.replace("Yard", name).encode(saved_in))
    study = load_study(saved(tmp_path, f"sources: list.csv\nencoding: {stated}", "study.yaml"))
    assert study.tables["location"].ids == [name]
    assert [saved_in in note.message for note in study.notices] == [True] * (saved_in != "utf-8")


def test_what_is_no_code_page_is_refused(tmp_path):
    saved(tmp_path, CLEAN)
    assert "not a code page" in str(refusal(saved(tmp_path, "sources: list.csv\nencoding: zip", "study.yaml")))
