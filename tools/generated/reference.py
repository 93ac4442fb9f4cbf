"""The JSON Schema of a study, and the tables of fields in study-format.md."""

from zonetrace.kb.study.draft import HEADER_FIELDS, TABLE_SETTINGS
from zonetrace.kb.study.reference import accepted_values, written_fields
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.packs import pack_facts
from zonetrace.starters import schema_text

from . import COMMAND, ROOT

DOCS = ROOT / "docs"
MARK = f"<!-- The rest of this page is written by {COMMAND} -->\n"


def field_tables():
    packs = list(pack_facts([]))
    yield from ("", "### Top of the study", "", "| key | meaning |", "|---|---|")
    yield from (f"| `{name}` | {meaning} |" for name, meaning in {**HEADER_FIELDS, **TABLE_SETTINGS}.items())
    for kind in ("substance", "location", "vent", "source", "opening", "device"):
        yield from ("", f"### {vocabulary().section(kind).capitalize()}", "")
        yield from ("| field | values | meaning |", "|---|---|---|")
        shared = {field.name for field in written_fields(kind)}
        for field in written_fields(kind, packs):
            mark = "decision" if field.needs_reason else "derived" if field.is_result else ""
            mark = mark if field.name in shared else "some packs"
            yield f"| `{field.name}` | {accepted_values(field)} | {field.help}{f' (*{mark}*)' if mark else ''} |"


def files():
    page = DOCS / "study-format.md"
    prose = page.read_text(encoding="utf-8").partition(MARK)[0]
    return {DOCS / "study.schema.json": schema_text(), page: prose + MARK + "\n".join(field_tables()) + "\n"}
