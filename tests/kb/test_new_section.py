"""One file in the vocabulary takes a new section, and a new field of the header, everywhere that a study goes.

The vocabulary is read once in a process, so the checks run in another, on a copy of the package that has the file.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import jsonschema
import yaml

import zonetrace
from zonetrace.starters import schema_text
from zonetrace.workbench.store import Store
from zonetrace.workbench.table_view import TableView
from zonetrace.workbench.workspace import Workspace

from support import ROOT, cli, write
from support.sessions import edit, row_of

DECLARATION = """
header:
  contract: {help: Number of the contract, shown: title-block}
sections:
  inspection:
    name: inspections
    refers: {source: {to: source, help: Tag of the source that was inspected}}
    columns: [source, finding, gap]
facts:
  inspection.finding: {type: text, help: What was seen}
  inspection.gap: {unit: mm, min: 0 m, help: Width of the gap}
"""
STUDY = """
standard: iec-2015
contract: C-17
locations: {yard: {type: outdoor}}
sources: {F-1: {location: yard, substance: methane, grade: secondary, release_rate: 20 g/s}}
inspections: {I-1: {source: F-1, finding: Corroded, gap: 2 mm}}
"""
EXPECTED = {"I-1": {"source": "F-1", "finding": "Corroded", "gap": 0.002}}
FROZEN = ROOT / "tests" / "released" / "frozen" / "with-workbench"


def test_one_declaration_is_enough(tmp_path):
    package = shutil.copytree(zonetrace.__path__[0], tmp_path / "zonetrace", ignore=shutil.ignore_patterns("examples"))
    write(package / "kb" / "vocabulary" / "inspections.yaml", DECLARATION)
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(tmp_path), str(ROOT / "tests")])}
    run = subprocess.run([sys.executable, __file__], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert (run.returncode, run.stderr, run.stdout) == (0, "", "checked\n")


def inspections_in(path):
    return cli("classify", path, "--json").json["inspections"]


def check_files(study):
    assert inspections_in(study) == EXPECTED
    jsonschema.validate(yaml.safe_load(STUDY), yaml.safe_load(schema_text()))
    assert "there is no source 'F-2'" in cli("classify", write(Path("bad.yaml"), STUDY.replace(": F-1", ": F-2"))).err

    write(Path("csv/study.csv"), "Standard,iec-2015\nContract,C-17\n")
    write(Path("csv/sources.csv"), "Tag,Location,Location type,Substance,Grade\nF-1,yard,outdoor,methane,S\n")
    write(Path("csv/inspections.csv"), "Id,Source,Finding,Gap (mm)\nI-1,f-1,Corroded,2\n")
    assert inspections_in("csv") == EXPECTED
    assert zonetrace.load_study("csv").header["contract"] == "C-17"

    cli("report", study, "-o", "report.html")
    assert "C-17" in Path("report.html").read_text("utf-8")


def check_records(study):
    cli("classify", study, "--record", "record.json")
    assert zonetrace.verify("record.json").passed
    assert inspections_in("record.json") == EXPECTED
    revised = write(Path("revised.yaml"), STUDY.replace("Corroded", "Sound"))
    assert cli("diff", "record.json", revised, "--json").json["changed"] == [
        {"kind": "inspection", "subject": "I-1", "field": "finding", "old": "Corroded", "new": "Sound"}
    ]
    older = FROZEN / "records" / "iec-2015.json"
    assert zonetrace.verify(older).passed
    assert {"kind": "inspection", "subject": "I-1", "zone": None} in cli("diff", older, study, "--json").json["added"]


def check_workbench(study):
    workspace = Workspace(store := Store(Path("home")), Path.cwd())
    workspace.open(study)
    session = workspace.session
    assert [column.title for column in TableView(session, "inspection").columns] == ["Name", "Source", "Finding", "Gap"]
    for name in ("saved.xlsx", "saved.yaml"):
        session.save(Path.cwd() / name)
        assert inspections_in(name) == EXPECTED
    edit(session, "F-1", id="F-9")
    assert row_of(session, "I-1", "inspection")["source"] == "F-9"

    older = shutil.copy(FROZEN / "workbench" / "journal.jsonl", store.folder / "unsaved")
    workspace.resume(next(work for work in store.unsaved() if work.journal == Path(older)))
    assert workspace.session.content["inspection"] == {}


if __name__ == "__main__":
    for check in (check_files, check_records, check_workbench):
        check(write(Path("study.yaml"), STUDY))
    print("checked")
