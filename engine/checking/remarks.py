"""The errors, warnings and notes that a check of a pack reports."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from ..language.pack import FindingRule, Rule
from ..language.printing import quantity, shown
from ..language.syntax import Node, Read
from .model import ABSENT, ASSUMED, DERIVED, GIVEN, NOT_APPLICABLE, NUMBER, UNKNOWN, Model, Origin, name_of
from .search import Case

_DIGITS = 10


@dataclass(frozen=True)
class Remark:
    code: str
    """Stable, for scripts and documentation."""
    severity: str
    file: str
    line: int
    rule: str
    message: str
    example: Mapping[str, str] = field(default_factory=dict, compare=False)
    """The values of a counter-example, by the name of each fact."""


def remark(code: str, severity: str, rule: Rule | FindingRule, message: str, line: int = 0) -> Remark:
    return Remark(code, severity, rule.entry.file, line or rule.entry.line, rule.id, message)


def shown_by(claim: Remark, model: Model, case: Case, conditions: Iterable[Node | None], question: str) -> Remark:
    """Adds the counter-example to a claim. If the case is in doubt, returns a note that the question is open."""
    if not case.is_certain:
        message = f"cannot decide whether {question}: {case.doubt}. Check it by hand, and add an example."
        return replace(claim, code="undecided", severity="note", message=message)
    values = _example(model, case, conditions)
    said = ", ".join(f"{name} is {value}" for name, value in values.items())
    message = claim.message.replace("{where}", f"where {said}" if said else f"for any {model.kind}")
    return replace(claim, message=message, example=values)


def _example(model: Model, case: Case, conditions: Iterable[Node | None]) -> dict[str, str]:
    """The value of each fact that the conditions read, unless the case leaves that fact free."""
    found = {}
    narrowed = {variable.about: values for variable, values in case.narrowed.items()}
    nodes = [model.rebased(node) for node in conditions if node]
    asked = {read for node in nodes for read in _asked_for_origin(node)}
    for read in (read for node in nodes for read in node.reads()):
        values, fact = case.narrowed.get(model.value(read)), model.pack.facts[read.key]
        if values is None:
            continue
        if values <= ABSENT:
            found[name_of(read)] = NOT_APPLICABLE if values == {NOT_APPLICABLE} else UNKNOWN
            continue
        if read in case.numbers:
            text = quantity(model.pack.domain, case.numbers[read], fact.unit, _DIGITS)
        elif NUMBER in values or values >= model.value(read).values - ABSENT:
            text = "known"
        else:
            chosen = sorted(value for value in values if isinstance(value, int))
            text = " or ".join(shown(model.pack.domain, fact, value) for value in chosen)
        if read in asked and (origins := narrowed.get(Origin(read))) is not None:
            text += f" ({next(origin for origin in (GIVEN, DERIVED, ASSUMED) if origin in origins)})"
        found[name_of(read)] = text
    return found


def _asked_for_origin(node: Node) -> list[Read]:
    if node.op == "probe" and node.text in (GIVEN, ASSUMED):
        return node.reads()
    return [read for arg in node.args for read in _asked_for_origin(arg)]
