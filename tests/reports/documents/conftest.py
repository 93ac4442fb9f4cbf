import shutil
import subprocess

import pytest
from pypdf import PdfReader

import zonetrace
from zonetrace.reporting import report

from support import STATION, classified
from support.browser import chromium, leave
from support.plants import leak

_ODD_TEXTS = [
    "=1+1",
    "<b>bold</b>",
    "#let x = 1",
    "Süd",
    "</script><img src=x>",
    "<r>rich</r>",
    "{{ 7 * 7 }}",
    "*a* _b_ $c$ @d",
    "2 m3 * degC",
    "001",
]


@pytest.fixture(scope="session")
def station():
    return zonetrace.classify(zonetrace.load_study(STATION))


@pytest.fixture
def plant():
    """Makes a study of hydrogen sources in a yard and a room. Each keyword is a source."""

    def study(**sources):
        room = {"type": "indoor", "length": "4 m", "width": "3 m", "height": "3 m", "air_changes": "6 /h"}
        return {
            "title": "Test plant",
            "substances": {"gas": {"molar_mass": "2 kg/kmol", "lfl": "4 %", "gas_group": "IIC"}},
            "locations": {
                "yard": {"type": "outdoor", "air_velocity": "0.5 m/s"},
                "room": {**room, "availability": "fair"},
            },
            "sources": {tag: leak(**{"release_rate": "5 g/s", **fields}) for tag, fields in sources.items()},
        }

    return study


@pytest.fixture
def odd_texts():
    return _ODD_TEXTS


@pytest.fixture
def odd_study(plant):
    """Tags and remarks that some format would take for markup. They share a room, so they appear in its sums."""
    sources = {text: {"remarks": f"{text} said", "location": "room", "grade": "continuous"} for text in _ODD_TEXTS}
    return classified(plant(**sources) | {"title": "<i>&P</i> #title", "document": "A&B"})


@pytest.fixture
def written(tmp_path):
    def write(classification, suffix, **options):
        report(classification, tmp_path / f"report{suffix}", force=True, **options)
        return tmp_path / f"report{suffix}"

    return write


@pytest.fixture
def pdf_pages():
    """The text of each page, or of the first few. pdftotext is many times quicker, where it is installed."""

    def pages(path, most=1000):
        if shutil.which("pdftotext"):
            command = ["pdftotext", "-raw", "-l", str(most), path, "-"]
            run = subprocess.run(command, capture_output=True, check=True, timeout=120)
            texts = run.stdout.decode().split("\f")[:-1]
        else:
            texts = [page.extract_text() for page in PdfReader(path).pages[:most]]
        return [" ".join(text.split()) for text in texts]

    return pages


@pytest.fixture
def sheet_rows():
    """The rows of a worksheet below its headings, each as a mapping."""
    from openpyxl import load_workbook

    def rows(path, name):
        headings, *body = load_workbook(path)[name].iter_rows(min_row=5, values_only=True)
        return [dict(zip(headings, row, strict=True)) for row in body]

    return rows


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def opened(browser):
    """Opens a file, and fails the test if the page raises an error or asks for anything else."""
    page, faults = browser.new_page(offline=True), []
    page.on("pageerror", lambda error: faults.append(error))

    def open_file(path):
        page.on(
            "request", lambda sent: sent.url == path.as_uri() or sent.url.startswith("data:") or faults.append(sent.url)
        )
        page.goto(path.as_uri())
        return page

    yield open_file
    leave(page)
    assert not faults
