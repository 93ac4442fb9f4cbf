"""The text of the why panel for one row: its key steps, margins, findings and calculation sheet.

These are slower than the zones, so they are worked out afterwards, one at a time, on `Checked.for_worker`.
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
    """Pairs of a severity and a message."""
    sections: dict[str, list[Line]] = field(default_factory=dict)


def is_explained(checked: Checked, kind: str, key: str) -> bool:
    """False for a row that counts as unknown, and for a place that an omitted release may reach."""
    if checked.classification is None or key in checked.unknown_rows or key not in checked.keys[kind]:
        return False
    return kind in checked.classification.result.zoned_kinds and (kind == "source" or not checked.is_partial)


def sheet_of(checked: Checked, kind: str, key: str) -> str:
    """HTML in which all text is escaped."""
    return sheet_html(checked.for_worker.result, kind, checked.keys[kind].index(key))


def why_panel_text(checked: Checked, kind: str, key: str) -> WhyPanelText:
    if checked.classification is None or key in checked.unknown_rows or key not in checked.keys[kind] or kind == "vent":
        return WhyPanelText()
    classification, row = checked.for_worker, checked.keys[kind].index(key)
    id = classification.result.ids(kind)[row]
    own = (finding for finding in classification.result.findings if (finding.kind, finding.subject) == (kind, id))
    remarks = [(finding.severity, finding.message) for finding in own if finding.code != "undetermined"]
    sections = {"Properties": list(_properties(classification, row))} if kind == "substance" else {}
    if is_explained(checked, kind, key):
        # `Classification.why` would search for the margins first. That can take long, so they are shown later.
        why = why_of(accounts_of(classification.result), kind, row)
        sections["Equipment"] = list(_equipment(classification, kind, id))
        for step in why.steps:
            status = "Assumed. " * (step.status == "assumed" and not step.because.lower().startswith("assumed"))
            remark = status + _capital(step.because) + (f" [{step.clause}]" if step.clause else "")
            sections.setdefault(_capital(step.part) or "Key steps", []).append((step.name, step.value, remark.strip()))
        sections["Also assumed"] = [("", "", _capital("; ".join(why.assumptions)))] * bool(why.assumptions)
    return WhyPanelText(remarks, {title: lines for title, lines in sections.items() if lines})


def _capital(text: str) -> str:
    """Capitalises the first word, unless that word is a tag."""
    return text[0].upper() + text[1:] if text.partition(" ")[0].strip(",;:").isalpha() else text


def _properties(classification: Classification, row: int) -> Iterator[Line]:
    for name, column in classification.study.tables["substance"].columns.items():
        if (key := Key("substance", name)) in classification.pack.facts and not math.isnan(column.values[row]):
            yield fact_label(name), classification.evaluation.shown(key, row), column.origins.get(row, "Stated")


def _equipment(classification: Classification, kind: str, id: str) -> Iterator[Line]:
    for check in classification.result.equipment:
        if (check.kind, check.subject) == (kind, id):
            yield "Its marking is", check.verdict.replace("-", " "), _capital(check.faults)


class _CancellableMatcher(NumpyMatcher):
    """Lets a search be cancelled. On a large site a search takes many seconds, and holds up the next question."""

    def __init__(self, cancelled: Event) -> None:
        self._cancelled = cancelled

    def truth(self, condition: Node, scope: Scope) -> tuple[Mask, Mask]:
        if self._cancelled.is_set():
            raise CancelledError
        return super().truth(condition, scope)


def margin_lines(checked: Checked, kind: str, key: str, cancelled: Event) -> list[Line]:
    """Raises `CancelledError` soon after `cancelled` is set."""

    def words(limit: Limit, reach: str) -> str:
        label = checked.for_worker.result.scale.label(limit.zone)
        return f"{label} {'if' if isinstance(limit.value, str) else reach} {limit.shown}."

    if kind not in RELEASES or not is_explained(checked, kind, key):
        return []
    own, row, lines = checked.for_worker, checked.keys[kind].index(key), []
    for margin in margins_of(own.study, own.evaluation, _CancellableMatcher(cancelled), kind, row).inputs:
        limits = [words(limit, reach) for limit, reach in ((margin.below, "up to"), (margin.above, "from")) if limit]
        remark = _capital(" ".join(limits)) or "No value of it alone changes the zone."
        lines.append((fact_label(margin.fact), margin.shown, remark))
    return lines


def device_verdicts(checked: Checked) -> dict[str, str]:
    """The verdicts by key. No device passes while a release is left out, because that release may need more."""
    if checked.classification is None or not checked.keys["device"]:
        return {}
    result = checked.for_worker.result
    keys = dict(zip(result.ids("device"), checked.keys["device"], strict=True))
    verdicts = {keys[check.subject]: check.verdict for check in result.equipment if check.kind == "device"}
    known = (key for key in verdicts if key not in checked.unknown_rows)
    return {key: verdicts[key] for key in known if verdicts[key] == UNSUITABLE or not checked.is_partial}
