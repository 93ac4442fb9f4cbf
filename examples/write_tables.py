"""Writes the compressor station again as a workbook and as European CSV. Run it after changing the YAML study."""

import csv
import re
import sys
from pathlib import Path

from zonetrace.kb.study.model import HEADER_FIELDS
from zonetrace.kb.tables.writing import study_tables
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.kb.yaml_files import read_yaml
from zonetrace.packs import pack_ids
from zonetrace.reports.study_workbook import study_workbook
from zonetrace.starters import USUAL_COLUMNS

HERE = Path(__file__).parent


def european(cell, field):
    text = f"{cell:.15g}" if isinstance(cell, float) else cell
    return text.replace(".", ",") if field.type == "number" else text


def typeset(heading):
    return re.sub(r"m([23])\b", lambda match: "m" + "²³"[int(match[1]) - 2], heading).replace("degC", "°C")


def write_csv(path, rows):
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file, delimiter=";", lineterminator="\n").writerows(rows)


def main(target):
    study = read_yaml(HERE / "compressor-station.yaml")
    (target / "compressor-station.xlsx").write_bytes(study_workbook(study, pack_ids(), USUAL_COLUMNS))
    folder = target / "compressor-station-csv"
    folder.mkdir(exist_ok=True)
    write_csv(folder / "study.csv", [(name.capitalize(), study[name]) for name in HEADER_FIELDS if name in study])
    for table in study_tables(study, {"source": ["description"]}):
        rows = [map(european, row, table.fields) for row in table.rows]
        write_csv(folder / f"{vocabulary().section(table.kind)}.csv", [map(typeset, table.headings), *rows])


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else HERE)
