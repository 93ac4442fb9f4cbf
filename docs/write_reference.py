"""Writes the JSON Schema, and the tables of fields in study-format.md. Run it after changing any field."""

from pathlib import Path

from zonetrace.kb.study.from_yaml import TABLE_SETTINGS
from zonetrace.kb.study.model import HEADER_FIELDS
from zonetrace.kb.study.reference import accepted_values, written_fields
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.packs import pack_facts
from zonetrace.starters import schema_text

HERE = Path(__file__).parent
MARK = "<!-- The rest of this page is written by write_reference.py. -->\n"


def field_tables():
    packs = list(pack_facts([]))
    yield from ("", "### Top of the study", "", "| key | meaning |", "|---|---|")
    yield from (f"| `{name}` | {meaning} |" for name, meaning in {**HEADER_FIELDS, **TABLE_SETTINGS}.items())
    for kind in ("substance", "location", "vent", "source", "opening"):
        yield from ("", f"### {vocabulary().section(kind).capitalize()}", "")
        yield from ("| field | values | meaning |", "|---|---|---|")
        shared = {field.name for field in written_fields(kind)}
        for field in written_fields(kind, packs):
            mark = "decision" if field.needs_reason else "derived" if field.is_result else ""
            mark = mark if field.name in shared else "some packs"
            yield f"| `{field.name}` | {accepted_values(field)} | {field.help}{f' (*{mark}*)' if mark else ''} |"


def pages():
    by_hand = (HERE / "study-format.md").read_text(encoding="utf-8").partition(MARK)[0]
    return {"study.schema.json": schema_text(), "study-format.md": by_hand + MARK + "\n".join(field_tables()) + "\n"}


if __name__ == "__main__":
    for name, text in pages().items():
        (HERE / name).write_text(text, encoding="utf-8", newline="\n")
