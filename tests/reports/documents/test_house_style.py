import zipfile
from pathlib import Path

import pytest
from pypdf import PdfReader

from zonetrace import StudyError

from support import classified, write

TEMPLATE = Path(__file__).parent / "frozen" / "template-1.html.j2"
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 10"><rect width="30" height="10" fill="red"/></svg>'


@pytest.fixture
def small(plant):
    return classified(plant(**{"<A>": {}}) | {"revision": "B"})


def test_a_template_of_the_first_release_serves_every_format(small, written, pdf_pages, tmp_path):
    style = {"template": TEMPLATE, "logo": write(tmp_path / "logo.svg", LOGO)}
    html = written(small, ".html", **style).read_text(encoding="utf-8")
    for part in (
        "--accent: #005544",
        "Georgia",
        "Hazardous area classification of Test plant, revision B.",
        "Zones: &lt;A&gt; is 2.",
        "with a logo",
        'src="data:image/svg+xml;base64,',
        "Example &amp; Co: Uncontrolled when printed",
        "Sources of release",
    ):
        assert part in html
    pdf = written(small, ".pdf", **style)
    assert all(part in pdf_pages(pdf)[1] for part in ("Example & Co", "Uncontrolled when printed"))
    assert PdfReader(pdf).pages[0].mediabox.width == 8.5 * 72
    with zipfile.ZipFile(written(small, ".xlsx", **style)) as workbook:
        assert "xl/media/image1.png" in workbook.namelist()
        assert b"Example &amp; Co" in workbook.read("xl/worksheets/sheet1.xml")


def test_a_template_may_stand_alone_and_include_its_neighbours(small, written, tmp_path):
    write(tmp_path / "ours.css", "p { margin: 0 }")
    template = write(tmp_path / "ours.j2", "{% include 'ours.css' %}|{{ result.standard }}")
    assert written(small, ".html", template=template).read_text() == "p { margin: 0 }|iec-2015"


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("one\n{{ titel }}", r"ours.j2:2: 'titel' is undefined"),
        ("{% if %}", r"ours.j2:1: Expected an expression"),
        ("{{ title.__class__.__mro__ }}", "unsafe"),
        ("{{ result.clear() }}", "unsafe"),
        ("{% include '../outside.txt' %}", "there is no template '../outside.txt'"),
        ("{% set colour = 'red' %}", "'red' is not a colour"),
        ("{% set paper = 'a5' %}", "'a5' is not a paper size"),
        ("{% set company = 1 + 1 %}", "company is not plain text"),
    ],
)
def test_a_faulty_template_is_refused_and_the_old_report_kept(small, written, tmp_path, source, message):
    write(tmp_path / "outside.txt", "private")
    old = write(tmp_path / "report.html", "old")
    with pytest.raises(StudyError, match=message):
        written(small, ".html", template=write(tmp_path / "style" / "ours.j2", source), calculations=False)
    assert old.read_text() == "old"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["outside.txt", "report.html", "style"]


@pytest.mark.parametrize(("content", "message"), [(b"GIF89a", "not a PNG"), (b"\x89PNG\r\n\x1a\nxx", "damaged")])
def test_a_faulty_logo_is_refused(small, written, tmp_path, content, message):
    (tmp_path / "logo.png").write_bytes(content)
    with pytest.raises(StudyError, match=message):
        written(small, ".html", logo=tmp_path / "logo.png")
