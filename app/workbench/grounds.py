"""The grounds for one row's zone: its key steps, margins, findings and calculation sheet."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ..classification import Classification
from ..engine.language.schema import Key
from ..reports.documents.sheet_html import sheet_html
from ..reports.documents.wording import fact_label
from ..reports.equipment import SUITABLE, UNSUITABLE
from ..reports.margins import Limit
from ..reports.result import RELEASES, zone_words
from .checking import Checked

Line = tuple[str, str, str]
"""A name, a value and a remark."""


@dataclass
class Grounds:
    conclusion: str = ""
    remarks: list[tuple[str, str]] = field(default_factory=list)
    """Each with its severity."""
    sections: dict[str, list[Line]] = field(default_factory=dict)
    sheet: str = ""
    """HTML in which all text is escaped."""


def grounds_of(checked: Checked, kind: str, key: str) -> Grounds | None:
    """None for a row that counts as unknown."""
    if checked.classification is None or key in checked.emptied or key not in checked.keys[kind] or kind == "vent":
        return None
    classification, row = checked.afresh(), checked.keys[kind].index(key)
    result = classification.result
    id = result.ids(kind)[row]
    own = (it for it in result.findings if (it.kind, it.subject) == (kind, id) and it.code != "undetermined")
    grounds = Grounds(remarks=[(it.severity, it.message) for it in own])
    if kind == "substance":
        grounds.sections["Properties"] = list(_properties(classification, row))
    if kind not in result.zoned_kinds or (checked.is_partial and kind != "source"):
        return grounds
    why = classification.why(f"{kind}:{id}")
    sections = {
        "Equipment": list(_equipment(classification, kind, id)),
        "Key steps": [(it.name, it.value, " ".join(filter(None, (it.because, it.clause)))) for it in why.steps],
        "Margins": list(_margins(classification, f"{kind}:{id}")) if kind in RELEASES else [],
        "Assumed": [("", "", it) for it in why.assumptions],
    }
    grounds.sections = {title: lines for title, lines in sections.items() if lines}
    grounds.conclusion, grounds.sheet = why.conclusion, sheet_html(result, kind, row)
    return grounds


def _properties(classification: Classification, row: int) -> Iterator[Line]:
    for name, column in classification.study.tables["substance"].columns.items():
        if (key := Key("substance", name)) in classification.pack.facts and column.values[row] == column.values[row]:
            yield fact_label(name), classification.evaluation.shown(key, row), column.origins.get(row, "Stated")


def _equipment(classification: Classification, kind: str, id: str) -> Iterator[Line]:
    for check in classification.result.equipment:
        if (check.kind, check.subject) == (kind, id):
            faults = " ".join(it.reason for it in check.markings if it.verdict != SUITABLE)
            yield "Its marking is", check.verdict.replace("-", " "), faults


def _margins(classification: Classification, id: str) -> Iterator[Line]:
    def words(limit: Limit, reach: str) -> str:
        return f"{zone_words(limit.zone).capitalize()} {'if' if isinstance(limit.value, str) else reach} {limit.shown}."

    for it in classification.margins(id).inputs:
        limits = [words(limit, reach) for limit, reach in ((it.below, "up to"), (it.above, "from")) if limit]
        yield fact_label(it.fact), it.shown, " ".join(limits) or "No value of it alone changes the zone."


def device_verdicts(checked: Checked) -> dict[str, str]:
    """By key. While a row is faulty, a device may need more than is known, so none passes."""
    if checked.classification is None or not checked.keys["device"]:
        return {}
    result = checked.afresh().result
    keys = dict(zip(result.ids("device"), checked.keys["device"], strict=True))
    checks = (it for it in result.equipment if it.kind == "device" and keys[it.subject] not in checked.emptied)
    return {keys[it.subject]: it.verdict for it in checks if it.verdict == UNSUITABLE or not checked.is_partial}
