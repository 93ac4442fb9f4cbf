"""The example station as a workbook and as European CSV."""

import csv
import io
import re

from zonetrace.kb.study.draft import HEADER_FIELDS
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.kb.yaml_files import read_yaml
from zonetrace.packs import pack_ids
from zonetrace.reports.documents.study_sheets import study_tables
from zonetrace.reports.documents.study_workbook import study_workbook

from . import ROOT

EXAMPLES = ROOT / "examples"


def european(cell, field):
    text = f"{cell:.15g}" if isinstance(cell, float) else cell
    return text.replace(".", ",") if field.type == "number" else text


def typeset(heading):
    return re.sub(r"m([23])\b", lambda match: "m" + "²³"[int(match[1]) - 2], heading).replace("degC", "°C")


def csv_bytes(rows):
    text = io.StringIO()
    csv.writer(text, delimiter=";", lineterminator="\n").writerows(rows)
    return text.getvalue().encode("utf-8-sig")


def files():
    study, folder = read_yaml(EXAMPLES / "compressor-station.yaml"), EXAMPLES / "compressor-station-csv"
    made = {
        EXAMPLES / "compressor-station.xlsx": study_workbook(study, pack_ids()),
        folder / "study.csv": csv_bytes((name.capitalize(), study[name]) for name in HEADER_FIELDS if name in study),
    }
    for table in study_tables(study, {"source": ["description"]}):
        rows = [map(european, row, table.fields) for row in table.rows]
        made[folder / f"{vocabulary().section(table.kind)}.csv"] = csv_bytes([map(typeset, table.headings), *rows])
    return made
