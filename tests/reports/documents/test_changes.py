import zipfile

import pytest
import yaml

import zonetrace
from zonetrace.reporting import check_output, write_comparison, write_impact, write_review
from zonetrace.reviewing.review import review

from support import classified, study_of, write

STANDARDS = ["iec-2015", "iec-2020", "iec-2008", "rr630"]


@pytest.fixture
def comparison(plant):
    # The first source has high dilution on the chart, which the later edition refuses above 20 barg.
    # The editions also differ in the constant for the pool.
    study = plant(**{"=A": {"release_rate": "0.04 g/s", "pressure": "25 barg"}, "B": {"pressure": "1 barg"}})
    study["substances"]["gas"]["family"] = "hydrogen"
    study["substances"]["solvent"] = {"molar_mass": "78 kg/kmol", "lfl": "1.2 %", "vapour_pressure": "10 kPa"}
    pool = {"location": "yard", "substance": "solvent", "grade": "secondary", "state": "pool", "pool_area": "10 m2"}
    study["sources"]["spill"] = pool
    return zonetrace.compare(study_of(study), STANDARDS).to_dict()


def test_a_comparison_has_the_matrix_a_plot_and_the_causes(comparison, tmp_path, sheet_rows, pdf_pages):
    for suffix in (".xlsx", ".html", ".pdf"):
        write_comparison(comparison, tmp_path / f"a{suffix}", [], {"document": "HAC-9"})
    _, row, _ = sheet_rows(tmp_path / "a.xlsx", "Matrix")
    # 4.22 m * 3.007 ^ 0.506 = 7.37 m.
    assert (row["iec-2015"], row["rr630"]) == ("Zone 2, 7.4 m ▲", "Not-applicable")
    assert sheet_rows(tmp_path / "a.xlsx", "Extent by standard")[1]["iec-2008 (m)"] == "not defined"
    causes = [row for name in ("Zone causes", "Extent causes") for row in sheet_rows(tmp_path / "a.xlsx", name)]
    assert len(causes) == len(comparison["disagreements"]) > 1
    (cause,) = (row for row in causes if (row["Source"], row["Milder standard"]) == ("spill", "iec-2015"))
    # 18.3e-3 and 6.55e-3, each times 0.5 ^ 0.78 * 78 ^ -0.333.
    assert "Evaporation coefficient: 0.002498 m/s [Pool evaporation]" in cause["Severe cause"]
    assert "Evaporation coefficient: 0.0008941 m/s" in cause["Milder cause"]
    assert "Evaporation coefficient: The equations differ" in cause["What a trial shows"]
    with zipfile.ZipFile(tmp_path / "a.xlsx") as workbook:
        assert "xl/charts/chart1.xml" in workbook.namelist()
    for text in ((tmp_path / "a.html").read_text(encoding="utf-8"), " ".join(pdf_pages(tmp_path / "a.pdf"))):
        for part in ("HAC-9", "Provisional: iec-2020", "Extent (m)", "Cloud volume (m³)", "0.002498", "No answer does"):
            assert part in text


def test_an_impact_lists_what_moves_and_what_was_not_assessed(plant, tmp_path, sheet_rows, pdf_pages):
    write(
        tmp_path / "fleet" / "good.yaml", yaml.safe_dump(plant(A={"release_rate": "0.04 g/s", "pressure": "25 barg"}))
    )
    write(tmp_path / "fleet" / "bad.yaml", "sources: {A: {grade: often}}")
    data = zonetrace.impact(tmp_path / "fleet", "iec-2015", "iec-2020").to_dict()
    for suffix in (".xlsx", ".html", ".pdf"):
        write_impact(data, tmp_path / f"a{suffix}", [])
    move, _yard = sheet_rows(tmp_path / "a.xlsx", "Moves")
    # Negligible extent is refused above 20 barg, and 4.22 m * 0.024 ^ 0.506 is under the chart's least distance.
    assert (move["Change"], move["New extent (m)"]) == ("More severe", 1)
    assert "often" in sheet_rows(tmp_path / "a.xlsx", "Not assessed")[0]["Why it was refused"]
    for text in ((tmp_path / "a.html").read_text(encoding="utf-8"), " ".join(pdf_pages(tmp_path / "a.pdf"))):
        assert "Incomplete: 1 study could not be read" in text


def test_a_review_puts_what_is_wrong_first(plant, tmp_path, sheet_rows, pdf_pages):
    study = plant(
        right={"declared_zone": "2", "declared_extent": "7.5 m"},
        wrong={"declared_zone": "non-hazardous", "installed_group": "IIA"},
        waived={"declared_zone": "non-hazardous", "zone": {"value": "non-hazardous", "reason": "<Welded>"}},
    )
    classification = classified(study)
    data = review(classification).to_dict()
    for suffix in (".xlsx", ".html", ".pdf"):
        write_review(data, tmp_path / f"a{suffix}", [], classification)
    zones, equipment, overrides = (
        sheet_rows(tmp_path / "a.xlsx", name) for name in ("Zones", "Equipment", "Overrides")
    )
    assert [zones[0][heading] for heading in ("Subject", "Verdict", "Extent by the rules (m)")] == [
        "wrong",
        "Under-classified",
        7.4,
    ]
    assert [equipment[0][heading] for heading in ("Verdict", "Installed", "Needed")] == ["Unsuitable", "IIA", "IIC"]
    assert (overrides[0]["Lowers a zone"], overrides[0]["Reason"]) == ("yes", "<Welded>")
    for text in ((tmp_path / "a.html").read_text(encoding="utf-8"), pdf_pages(tmp_path / "a.pdf", 1)[0]):
        assert "The review failed" in text
        assert "withdrawn" in text


def test_these_documents_refuse_other_formats_and_their_inputs(comparison, tmp_path):
    with pytest.raises(zonetrace.StudyError, match=r"one of: \.pdf, \.html, \.xlsx\."):
        check_output(tmp_path / "a.csv")
    source = write(tmp_path / "study.xlsx", "a study")
    with pytest.raises(zonetrace.StudyError, match="is an input"):
        write_comparison(comparison, source, [source])
    assert source.read_text() == "a study"
