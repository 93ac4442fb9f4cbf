"""What holds for every file that a command writes."""

import base64
import gzip
import io
import os
import re
import shutil
import subprocess
import sys
import time
import zipfile
import zlib
from contextlib import suppress

import pytest

import zonetrace
from zonetrace.workbench.documents import make_document
from zonetrace.workbench.store import Store
from zonetrace.workbench.workspace import Workspace

from support import ROOT, cli, overlay, write

STUDY = """
standard: iec-2015
locations: {yard: {type: outdoor}}
sources: {a: {location: yard, substance: methane, grade: secondary, release_rate: 9 g/s, x: 1 m, y: 1 m}}
"""
DOCUMENTS = ("html", "pdf", "xlsx")
WRITERS = [
    *((f"report study.yaml -o out.{kind}") for kind in (*DOCUMENTS, "csv", "svg", "dxf")),
    "classify study.yaml --record out.json",
    "review study.yaml -o out.pdf",
    *(f"compare study.yaml --standards iec-2015,rr630 -o out.{kind}" for kind in DOCUMENTS),
    *(f"impact study.yaml --from iec-2015 --to rr630 -o out.{kind}" for kind in DOCUMENTS),
    "init out.yaml",
    "init out.xlsx",
]


@pytest.fixture(autouse=True)
def study(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return write(tmp_path / "study.yaml", STUDY)


@pytest.mark.parametrize("line", WRITERS)
def test_a_file_is_replaced_only_by_force_and_never_if_it_is_read_only(tmp_path, line):
    words = line.split()
    out = write(tmp_path / words[-1], "signed")
    out.chmod(0o444)
    run = cli(*words, "--force")
    assert (run.code, "read-only" in run.err, "--force" in run.err) == (2, True, False)
    out.chmod(0o600)
    mode, run = out.stat().st_mode, cli(*words)
    assert (run.code, run.out, "--force" in run.err, out.read_bytes()) == (2, "", True, b"signed")
    assert "Wrote" in cli(*words, "--force").err
    written = out.stat()
    assert (written.st_mode, written.st_size > 100) == (mode, True)
    assert "Wrote" in cli(*words).err
    assert (out.stat().st_ino, out.stat().st_mtime_ns) == (written.st_ino, written.st_mtime_ns)
    with out.open("ab") as file:
        file.write(b"a remark")
    assert (cli(*words).code, out.read_bytes().endswith(b"a remark")) == (2, True)


@pytest.mark.parametrize("name", ["out.dxf", "out.xlsx"])
def test_a_later_run_gives_the_same_bytes(name):
    for seed in "12":
        command = [sys.executable, "-m", "zonetrace", "report", ROOT / "examples" / "lpg-depot.yaml", "-o", name]
        run = subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": seed}, input=b"", capture_output=True)
        assert b"Wrote" in run.stderr
        # A time in the file would be in whole seconds.
        time.sleep(1)


@pytest.mark.parametrize(
    ("verb", "work"),
    [
        ("report", "zonetrace.reporting._document"),
        ("classify", "zonetrace.commands.classify.open_classification"),
        ("review", "zonetrace.commands.review.review"),
        ("compare", "zonetrace.commands.compare.compare"),
        ("impact", "zonetrace.commands.impact.impact"),
    ],
)
def test_the_refusal_comes_before_the_work(tmp_path, monkeypatch, verb, work):
    words = next(line for line in WRITERS if line.startswith(verb)).split()
    write(tmp_path / words[-1], "signed")
    monkeypatch.setattr(work, lambda *_, **__: pytest.fail("The work was begun."))
    assert cli(*words).code == 2


@pytest.mark.parametrize(
    ("typed", "is_terminal", "code"), [("Yes\n", True, 0), ("\n", True, 2), ("", True, 2), ("y\n", False, 2)]
)
def test_only_a_terminal_is_asked_and_only_once(tmp_path, monkeypatch, typed, is_terminal, code):
    out, keyboard = write(tmp_path / "out.csv", "signed"), io.StringIO(typed)
    keyboard.isatty = lambda: is_terminal
    monkeypatch.setattr(sys, "stdin", keyboard)
    run = cli("report", "study.yaml", "-o", out)
    assert (run.code, run.err.count("[y/N]"), out.read_bytes() == b"signed") == (code, is_terminal, bool(code))


def test_python_needs_force_too(tmp_path, study):
    found = zonetrace.classify(zonetrace.load_study(study))
    for name, save in (("a.json", found.save_record), ("a.csv", lambda *a, **k: zonetrace.report(found, *a, **k))):
        with pytest.raises(zonetrace.StudyError, match="force=True"):
            save(out := write(tmp_path / name, "signed"))
        save(out, force=True)
        assert found.record_digest() in out.read_text("utf-8")


def test_a_new_overlay_checks_every_file_before_it_writes_one(tmp_path):
    words = ("rules", "new", "mine", "--extends", "iec-2015")
    first, again = cli(*words, "--json"), cli(*words)
    manifest, *others = sorted(map(tmp_path.joinpath, first.json["files"]), key=lambda path: path.name != "pack.yaml")
    write(manifest, "edited").chmod(0o444)
    others[0].unlink()
    assert (again.code, cli(*words, "--force").code, others[0].exists()) == (0, 2, False)
    manifest.chmod(0o644)
    assert (cli(*words).code, others[0].exists(), manifest.read_text()) == (2, False, "edited")
    assert (cli(*words, "--force").code, cli("rules", "test", "mine").code) == (0, 0)


def texts_in(content):
    """The bytes of a file, and of whatever is packed in them."""
    yield content
    if zipfile.is_zipfile(io.BytesIO(content)):
        archive = zipfile.ZipFile(io.BytesIO(content))
        yield from map(archive.read, archive.namelist())
    for packed in re.findall(rb"H4sI[\w+/=]{40,}", content):
        yield gzip.decompress(base64.b64decode(packed))
    for stream in re.findall(rb"stream\r?\n(.*?)endstream", content, re.DOTALL):
        with suppress(zlib.error):
            yield zlib.decompress(stream)
    if content.startswith(b"%PDF") and shutil.which("pdftotext"):
        yield b"".join(subprocess.check_output(["pdftotext", "-raw", "-", "-"], input=content).split())


def test_no_output_holds_an_absolute_path(tmp_path):
    home = tmp_path / "qzx"
    rules, plant, out = home / "rules", home / "plant", tmp_path / "out"
    overlay(rules / "group")
    own = overlay(rules / "site", extends=rules / "group")
    plant.mkdir()
    plan = shutil.copy(ROOT / "examples" / "lpg-depot-plan.dxf", home)
    headings = "Tag,Location,Substance,Grade,Release rate (g/s),X (m),Y (m),Elevation (m),Owner"
    listing = write(home / "list.csv", f"{headings}\nA,yard,methane,S,9,1,1,1,Ops")
    text = f"standard: {own}\nplot_plan: {plan}\nlocations: {{yard: {{type: outdoor}}}}\nsources: {listing}"
    study, record = write(plant / "study.yaml", text), out / "record.json"
    write(plant / "north" / "study.yaml", STUDY)
    write(plant / "faulty.yaml", STUDY.replace("secondary", "seldom"))
    write(plant / "lost.yaml", f"sources: {home / 'lost.csv'}")
    write(plant / "no-plan.yaml", f"plot_plan: {home / 'lost.dxf'}{STUDY}")
    write(
        plant / "twice.yaml",
        text.replace(f"sources: {listing}", f"sources: [{listing}, {shutil.copy(listing, rules)}]"),
    )
    out.mkdir()
    runs = [cli("classify", study, "--record", record), cli("report", record, "-o", out / "from-record.svg")]
    runs += [cli("report", study, "-o", out / f"report.{kind}") for kind in (*DOCUMENTS, "csv", "svg", "dxf")]
    for kind in DOCUMENTS:
        runs.append(cli("review", study, "--standard", own, "-o", out / f"review.{kind}"))
        runs.append(cli("compare", study, "--standards", f"{own},rr630", "-o", out / f"compare.{kind}"))
        runs.append(cli("impact", plant, "--from", own, "--to", "rr630", "-o", out / f"impact.{kind}"))
    assert [run.err for run in runs if "Wrote" not in run.err] == []
    (workspace := Workspace(Store(tmp_path / ".home"), tmp_path)).open(study)
    for name in ("record.json", "comparison.html"):
        (out / f"workbench-{name}").write_bytes(make_document(workspace.session.checked, name).content)
    names = re.compile(f"qzx/|qzx\\\\|{tmp_path.name}|{re.escape(str(ROOT))}".encode())
    assert [file.name for file in out.iterdir() if any(map(names.search, texts_in(file.read_bytes())))] == []
    assert all(name in (out / "impact.html").read_text("utf-8") for name in ("north/study.yaml", "first at list.csv"))
    assert zonetrace.verify(record, engine="numpy").passed


def test_a_record_finds_an_overlay_that_lies_in_the_folder_of_its_study(tmp_path, study):
    write(study, STUDY.replace("iec-2015", str(overlay(tmp_path / "rules" / "site"))))
    cli("classify", study, "--record", "record.json")
    checked = cli("verify", "record.json", "--engine", "numpy", "--json").json
    assert (checked["header"]["standard"], checked["installed_pack"]["status"]) == ("rules/site", "unchanged")
