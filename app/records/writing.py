"""Writes the record of a result."""

import hashlib
from functools import cache
from importlib.metadata import version
from pathlib import Path

from zonetrace import engine, kb, reports
from zonetrace.kb.limits import MOST_RECORD_BYTES
from zonetrace.kb.problems import refusal
from zonetrace.kb.reading.plot_plan import plan_digest
from zonetrace.reports.as_json import finding_to_dict
from zonetrace.reports.result import Result

from ..files import Force, write_file
from ..packs import files_of
from .conclusions import conclusions_part, schedule_part
from .digests import Data, record_bytes, sealed
from .former_units import UNITS_VERSION
from .inputs import header_part, inputs_part
from .rules import rules_part, vocabulary_part


def versions() -> Data:
    return {"zonetrace": version("zonetrace"), "code": _code_digest(), "units": UNITS_VERSION}


@cache
def _code_digest() -> str:
    """Tells two states of the program apart even where they carry one version number."""
    folders = {Path(package.__path__[0]) for package in (engine, kb, reports)} | {Path(__file__).parent.parent}
    files = {file for folder in folders for file in folder.rglob("*.py") if file.parent.name != "rules"}
    digests = sorted(hashlib.sha256(file.read_bytes().replace(b"\r\n", b"\n")).digest() for file in files)
    return hashlib.sha256(b"".join(digests)).hexdigest()[:16]


def record_of(result: Result) -> Data:
    study, pack = result.study, result.pack
    parts = {
        "header": header_part(study),
        "schedule": schedule_part(result),
        "findings": [finding_to_dict(finding) for finding in result.findings],
        "inputs": inputs_part(study, pack),
        "notices": [notice._asdict() for notice in study.notices],
        "conclusions": conclusions_part(result),
        "rules": rules_part(pack),
        "vocabulary": vocabulary_part(pack),
    }
    return sealed(versions(), parts, study.plan_digest or plan_digest(study))


def save_record(record: Data, result: Result, path: Path, force: Force) -> str:
    content = record_bytes(record)
    if len(content) > MOST_RECORD_BYTES:
        what = f"would be larger than {MOST_RECORD_BYTES >> 20} MB, and could not be opened again"
        raise refusal(path, what, "Split the study.")
    write_file(path, content, [*result.study.files, *files_of(result.pack)], force)
    return str(record["digest"])
