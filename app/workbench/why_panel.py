"""What the why panel tells of one row: its key steps, margins, findings and calculation sheet.

They are slower than the zones, so they are worked out afterwards, one at a time, on `Checked.for_questions`.
"""

import math
from collections.abc import Iterator
from concurrent.futures import CancelledError
from dataclasses import dataclass, field
from threading import Event

from zonetrace.engine.language.schema import Key
from zonetrace.engine.language.syntax import Node
from zonetrace.engine.running.evaluation import Mask
from zonetrace.engine.running.expressions import Scope
from zonetrace.engine.running.matchers import NumpyMatcher
from zonetrace.reports.documents.calculation_html import sheet_html
from zonetrace.reports.documents.wording import fact_label
from zonetrace.reports.equipment import UNSUITABLE
from zonetrace.reports.margins import Limit
from zonetrace.reports.result import RELEASES
from zonetrace.reports.why.accounts import accounts_of
from zonetrace.reports.why.summary import why_of

from ..classification import Classification
from ..what_if.margins import margins_of
from .checking import Checked

Line = tuple[str, str, str]
"""A name, a value and a remark."""


@dataclass
class WhyPanelText:
    remarks: list[tuple[str, str]] = field(default_factory=list)
    """Each with its severity."""
    sections: dict[str, list[Line]] = field(default_factory=dict)


def is_explained(checked: Checked, kind: str, key: str) -> bool:
    """Not a row that counts as unknown, nor a place that a release which was left out may reach."""
    if checked.classification is None or key in checked.emptied or key not in checked.keys[kind]:
        return False
    return kind in checked.classification.result.zoned_kinds and (kind == "source" or not checked.is_partial)


def sheet_of(checked: Checked, kind: str, key: str) -> str:
    """HTML in which all text is escaped."""
    return sheet_html(checked.for_questions.result, kind, checked.keys[kind].index(key))


def why_panel_text(checked: Checked, kind: str, key: str) -> WhyPanelText:
    if checked.classification is None or key in checked.emptied or key not in checked.keys[kind] or kind == "vent":
        return WhyPanelText()
    classification, row = checked.for_questions, checked.keys[kind].index(key)
    id = classification.result.ids(kind)[row]
    own = (it for it in classification.result.findings if (it.kind, it.subject) == (kind, id))
    remarks = [(it.severity, it.message) for it in own if it.code != "undetermined"]
    sections = {"Properties": list(_properties(classification, row))} if kind == "substance" else {}
    if is_explained(checked, kind, key):
        # Not `Classification.why`, which searches for the margins first. They can take long, so they follow apart.
        why = why_of(accounts_of(classification.result), kind, row)
        sections["Equipment"] = list(_equipment(classification, kind, id))
        for it in why.steps:
            status = "Assumed. " * (it.status == "assumed" and not it.because.lower().startswith("assumed"))
            remark = status + _capital(it.because) + (f" [{it.clause}]" if it.clause else "")
            sections.setdefault(_capital(it.part) or "Key steps", []).append((it.name, it.value, remark.strip()))
        sections["Also assumed"] = [("", "", _capital("; ".join(why.assumptions)))] * bool(why.assumptions)
    return WhyPanelText(remarks, {title: lines for title, lines in sections.items() if lines})


def _capital(text: str) -> str:
    """A tag keeps its spelling."""
    return text[0].upper() + text[1:] if text.partition(" ")[0].strip(",;:").isalpha() else text


def _properties(classification: Classification, row: int) -> Iterator[Line]:
    for name, column in classification.study.tables["substance"].columns.items():
        if (key := Key("substance", name)) in classification.pack.facts and not math.isnan(column.values[row]):
            yield fact_label(name), classification.evaluation.shown(key, row), column.origins.get(row, "Stated")


def _equipment(classification: Classification, kind: str, id: str) -> Iterator[Line]:
    for check in classification.result.equipment:
        if (check.kind, check.subject) == (kind, id):
            yield "Its marking is", check.verdict.replace("-", " "), _capital(check.faults)


class _UntilUnwanted(NumpyMatcher):
    """A search over a large site takes many seconds, and would hold up the next question for so long."""

    def __init__(self, unwanted: Event) -> None:
        self._unwanted = unwanted

    def truth(self, condition: Node, scope: Scope) -> tuple[Mask, Mask]:
        if self._unwanted.is_set():
            raise CancelledError
        return super().truth(condition, scope)


def margin_lines(checked: Checked, kind: str, key: str, unwanted: Event) -> list[Line]:
    """Raises `CancelledError` soon after `unwanted` is set."""

    def words(limit: Limit, reach: str) -> str:
        label = checked.for_questions.result.scale.label(limit.zone)
        return f"{label} {'if' if isinstance(limit.value, str) else reach} {limit.shown}."

    if kind not in RELEASES or not is_explained(checked, kind, key):
        return []
    own, row, lines = checked.for_questions, checked.keys[kind].index(key), []
    for it in margins_of(own.study, own.evaluation, _UntilUnwanted(unwanted), kind, row).inputs:
        limits = [words(limit, reach) for limit, reach in ((it.below, "up to"), (it.above, "from")) if limit]
        lines.append(
            (fact_label(it.fact), it.shown, _capital(" ".join(limits)) or "No value of it alone changes the zone.")
        )
    return lines


def device_verdicts(checked: Checked) -> dict[str, str]:
    """By key. While a release is left out, a device may need more than is known, so none passes."""
    if checked.classification is None or not checked.keys["device"]:
        return {}
    result = checked.for_questions.result
    keys = dict(zip(result.ids("device"), checked.keys["device"], strict=True))
    checks = (it for it in result.equipment if it.kind == "device" and keys[it.subject] not in checked.emptied)
    return {keys[it.subject]: it.verdict for it in checks if it.verdict == UNSUITABLE or not checked.is_partial}
