"""What several test modules share."""

import contextlib
import io
import json
from pathlib import Path
from textwrap import dedent
from typing import NamedTuple

import zonetrace
from zonetrace.cli import main
from zonetrace.kb.study.from_yaml import draft_from_data
from zonetrace.kb.yaml_files import parse_yaml
from zonetrace.studies import study_from_draft

ROOT = Path(__file__).parent.parent
STATION = ROOT / "examples" / "compressor-station.yaml"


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
