import shutil
import subprocess
import sys

import pytest
import yaml
from openpyxl import load_workbook

from zonetrace.packs import pack_ids

from support import STATION, classified, cli, write


@pytest.fixture
def study(plant, tmp_path):
    data = plant(A={"x": "0 m", "y": "0 m", "elevation": "1 m"}, B={}) | {"standard": "iec-2015"}
    return write(tmp_path / "study.yaml", yaml.safe_dump(data))


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("a.html", b"<!DOCTYPE html>"),
        ("a.PDF", b"%PDF"),
        ("a.xlsx", b"PK"),
        ("a.csv", b"\xef\xbb\xbfTag,"),
        ("a.svg", b"<svg"),
        ("a.dxf", b"0"),
    ],
)
def test_the_extension_chooses_the_format(study, tmp_path, name, start):
    run = cli("report", study, "-o", tmp_path / name)
    assert (run.code, run.out) == (0, "")
    assert (tmp_path / name).read_bytes().lstrip().startswith(start)
    assert {path.name for path in tmp_path.iterdir()} == {"study.yaml", name}
    assert ("B (Zone 2, 7.4 m): Zone not drawn" in run.err) == (name in ("a.svg", "a.dxf"))


def test_a_record_gives_the_same_report_as_its_study(study, tmp_path):
    cli("classify", study, "--record", tmp_path / "record.json")
    cli("report", study, "-o", tmp_path / "a.html")
    study.unlink()
    assert cli("report", tmp_path / "record.json", "-o", tmp_path / "b.html").code == 0
    assert (tmp_path / "a.html").read_bytes() == (tmp_path / "b.html").read_bytes()


def test_an_undetermined_zone_is_written_and_exits_1(plant, tmp_path):
    study = write(tmp_path / "study.yaml", yaml.safe_dump(plant(A={"grade": None})))
    run = cli("report", study, "--standard", "iec-2015", "-o", tmp_path / "a.csv")
    assert run.code == 1
    assert "undetermined" in run.err
    assert "Undetermined" in (tmp_path / "a.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "more", "message"),
    [
        ("a.docx", [], ".pdf, .html, .xlsx, .csv, .dxf, .svg"),
        ("a", [], "has no extension"),
        ("nowhere/a.pdf", [], "folder does not exist"),
        ("a.csv", ["--logo", "logo.png"], "takes no template or logo"),
        ("a.html", ["--logo", "no-such-logo.png"], "cannot be read"),
    ],
)
def test_what_cannot_be_written_is_refused(study, tmp_path, name, more, message):
    run = cli("report", study, "-o", tmp_path / name, *more)
    assert run.code == 2
    assert message in run.err
    assert list(tmp_path.iterdir()) == [study]


def test_a_workbook_study_is_not_overwritten_by_its_report(tmp_path):
    study = shutil.copy(STATION.with_suffix(".xlsx"), tmp_path)
    run = cli("report", study, "-o", study)
    assert run.code == 2
    assert "is an input" in run.err
    assert (tmp_path / STATION.with_suffix(".xlsx").name).read_bytes() == STATION.with_suffix(".xlsx").read_bytes()


@pytest.mark.parametrize("standard", pack_ids())
def test_every_pack_is_reported_with_its_status(plant, written, pdf_pages, standard):
    leak = {"release_rate": None, "pressure": "5 barg", "hole_area": "2.5 mm2"}
    classification = classified(plant(A=leak, B={**leak, "location": "room"}, C={"release_rate": None}), standard)
    status = classification.to_dict()["status"]
    name = f"({standard})" if status == "current" else f"({standard}, {status})"
    assert name in written(classification, ".html").read_text(encoding="utf-8")
    assert name in written(classification, ".csv").read_text(encoding="utf-8")
    assert name in pdf_pages(written(classification, ".pdf"), 1)[0]


@pytest.mark.parametrize("suffix", [".html", ".pdf", ".xlsx", ".csv"])
def test_a_study_without_sources_is_still_reported(plant, written, pdf_pages, suffix):
    path, said = written(classified(plant()), suffix), "The study has no sources of release."
    if suffix == ".csv":
        assert [line[:4] for line in path.read_text("utf-8-sig").splitlines()] == ["Tag,"]
    elif suffix == ".xlsx":
        assert load_workbook(path)["Sources"]["A3"].value == said
    else:
        assert said in (" ".join(pdf_pages(path)) if suffix == ".pdf" else path.read_text("utf-8"))


def test_the_libraries_of_the_formats_load_only_when_one_is_written():
    code = "import sys, zonetrace.reporting; print({'jinja2', 'typst', 'xlsxwriter', 'shapely'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=120).stdout == "set()\n"
