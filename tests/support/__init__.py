"""What several test modules share."""

import contextlib
import gc
import io
import json
import os
from pathlib import Path
from textwrap import dedent
from typing import NamedTuple

import pytest

import zonetrace
from zonetrace.classifying.studies import study_from_draft
from zonetrace.commands.cli import main
from zonetrace.kb.reading.yaml_study import draft_from_data
from zonetrace.kb.yaml_files import parse_yaml

ROOT = Path(__file__).parents[2]
STATION = ROOT / "examples" / "compressor-station.yaml"

# The command sets the same threshold. Packs and studies are many long-lived objects, and by default the garbage
# collector would spend about a third of the tests' time on them.
gc.set_threshold(100_000)

needs_modes = pytest.mark.skipif(os.name != "posix", reason="Windows has no modes, and links need a right.")

RANK = {"non-hazardous": 0, "2": 1, "1": 2, "0": 3}
CITED = "clause: '1', basis: primary, says: So it is."


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def cli(*arguments):
    """Runs the command in this process."""
    out, err, code = io.StringIO(), io.StringIO(), 0
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
    return Run(code, out.getvalue(), err.getvalue())


def study_of(data, packs=()):
    """A study from YAML text or from nested mappings."""
    data = parse_yaml(dedent(data), "study.yaml") if isinstance(data, str) else data
    return study_from_draft(draft_from_data(data, "study.yaml"), packs)


def classified(data, standard="iec-2015", engine="numpy"):
    return zonetrace.classify(study_of(data, [standard]), standard, engine)


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def overlay(folder, *rules, manifest="", extends="iec-2015"):
    """A pack of these rules, each the inside of a YAML mapping without its citation."""
    write(folder / "pack.yaml", f"format: 1\ndocument: Mine\nextends: {extends}\n{manifest}")
    write(folder / "rules.yaml", "rules:\n" + "".join(f"  - {{{rule}, {CITED}}}\n" for rule in rules))
    return folder


def codes(study):
    return [notice.code for notice in study.notices]
