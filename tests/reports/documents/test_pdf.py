import re

import pytest
from pypdf import PdfReader

from zonetrace import StudyError, reporting

from support import classified


def test_a_report_has_its_sign_off_contents_digest_and_a_sheet_for_each_source(plant, written, pdf_pages):
    placed = {"x": "0 m", "y": "0 m", "elevation": "1 m", "dispersion": "diffusive"}
    classification = classified(
        plant(A=placed, B={"location": "room"}) | {"checked": "Process safety", "revision": "C"}
    )
    path = written(classification, ".pdf")
    pages = pdf_pages(path)
    assert all(part in pages[0] for part in ("Checked Process safety", "Revision C", "withdrawn"))
    listed = re.search(r"Contents .*? Calculation sheets\W+(\d+)", pages[1])
    assert "Each sheet runs from its inputs" in pages[int(listed[1]) - 1]
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))
    assert all(classification.record_digest() in page for page in pages)
    (sheet,) = (page for page in pages if "Source A" in page and "Working for A" in page)
    assert all(part in sheet for part in ("4.22", "3.007", "Figure D.1", "reconstructed", "Hazardous distance"))
    assert any("Working for B" in page for page in pages)
    plan = next(number for number, page in enumerate(pages) if "KEY" in page)
    assert float(PdfReader(path).pages[plan].mediabox.width) == pytest.approx(420 / 25.4 * 72, abs=0.1)
    assert any("B (Zone" in page and "Left off the drawings" in page for page in pages)
    assert path.read_bytes() == written(classification, ".pdf").read_bytes()


def test_the_results_come_before_the_assumptions_and_a_release_takes_one_page(station, written, pdf_pages):
    pages = pdf_pages(written(station, ".pdf"))
    order = [pages[1].index(title) for title in ("Sources of release", "Drawings", "Assumptions", "Calculation sheets")]
    assert order == sorted(order)
    tags = [*station.result.ids("source"), *station.result.ids("opening")]
    places = [[at for at, page in enumerate(pages) if f"Working for {tag} " in page] for tag in tags]
    assert places == [[places[0][0] + at] for at in range(len(tags))]
    assert "Hazardous distance: " in pages[places[tags.index("K-101-ROD")][0]]


def test_users_text_stays_text(odd_study, odd_texts, written, pdf_pages):
    text = " ".join(pdf_pages(written(odd_study, ".pdf")))
    assert "<i>&P</i> #title" in text
    assert [tag for tag in odd_texts if f"Source {tag}" not in text or f"{tag} said" not in text] == []


def test_a_remark_longer_than_a_page_is_not_cut_short(plant, written, pdf_pages):
    study = plant(A={"remarks": "word " * 6000 + "finis"})
    assert "finis" in " ".join(pdf_pages(written(classified(study), ".pdf", calculations=False)))


def test_a_large_study_says_that_its_sheets_are_left_out(plant, tmp_path, pdf_pages, monkeypatch):
    monkeypatch.setattr(reporting, "MOST_CALCULATION_SHEETS", 1)
    classification, path = classified(plant(A={}, B={})), tmp_path / "large.pdf"
    (note,) = reporting.report(classification, path)
    pages = pdf_pages(path)
    assert "calculation sheets are left out" in note
    assert "calculation sheets are left out" in pages[0]
    assert "Working for" not in " ".join(pages)
    assert reporting.report(classification, path, calculations=True, force=True) == []
    assert "Working for B" in " ".join(pdf_pages(path))


@pytest.mark.parametrize(("limit", "calculations"), [("MOST_IN_A_PDF", None), ("MOST_SHEETS_ON_REQUEST", True)])
def test_a_pdf_that_would_exhaust_the_memory_is_refused(plant, written, monkeypatch, limit, calculations):
    monkeypatch.setattr(reporting, limit, 1)
    with pytest.raises(StudyError, match="at most 1 sources and openings"):
        written(classified(plant(A={}, B={})), ".pdf", calculations=calculations)


def test_a_character_that_no_font_has_is_reported(plant, tmp_path):
    def notes(tag):
        return reporting.report(classified(plant(**{tag: {}})), tmp_path / "a.pdf", calculations=False, force=True)

    assert notes("Süd Ω Ж ☺") == []
    # Unicode has not assigned this one.
    assert "no font for some of these characters" in notes("A\U00050001")[0]
    assert " and 3 more. " in notes("".join(chr(0x50001 + step) for step in range(23)))[0]
