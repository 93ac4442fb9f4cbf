"""Writes a study to start from."""

import json
from pathlib import Path

from zonetrace.kb.problems import refusal
from zonetrace.kb.study.json_schema import study_schema
from zonetrace.kb.yaml_files import parse_yaml
from zonetrace.reports.documents.study_workbook import study_workbook

from .files import Force, write_file
from .packs import pack_facts, pack_ids


def schema_text() -> str:
    return json.dumps(study_schema(list(pack_facts([]))), indent=1, ensure_ascii=False) + "\n"


def _content(path: Path) -> bytes:
    starter = Path(__file__).with_name("starter.yaml").read_text(encoding="utf-8")
    if path.suffix.lower() in (".yaml", ".yml"):
        return starter.encode()
    if path.suffix.lower() == ".xlsx":
        return study_workbook(parse_yaml(starter, "starter.yaml"), pack_ids())
    if path.name.lower().endswith(".schema.json"):
        return schema_text().encode()
    fix = "End its name in .yaml or .xlsx, or in .schema.json for an editor's schema."
    raise refusal(path, "is not a kind of file that init writes", fix)


def write_starter(path: Path, *, force: Force = False) -> None:
    write_file(path, _content(path), [], force)
