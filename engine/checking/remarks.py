"""The errors, warnings and notes that a check of a pack reports."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ..language.pack import FindingRule, Rule
from ..language.syntax import Node
from .model import Model
from .search import Case, example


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
    """Values that show it, by the name of each fact."""


def remark(code: str, severity: str, rule: Rule | FindingRule, message: str, line: int = 0) -> Remark:
    return Remark(code, severity, rule.entry.file, line or rule.entry.line, rule.id, message)


def shown_by(claim: Remark, model: Model, case: Case, conditions: Iterable[Node | None], question: str) -> Remark:
    """The claim with its counter-example; or, if the case is in doubt, a note that the question is open."""
    if not case.is_certain:
        message = f"cannot decide whether {question}: {case.doubt}. Check it by hand, and add an example."
        return Remark("undecided", "note", claim.file, claim.line, claim.rule, message)
    values = example(model, case, conditions)
    said = ", ".join(f"{name} is {value}" for name, value in values.items())
    message = claim.message.replace("{where}", f"where {said}" if said else f"for any {model.kind}")
    return Remark(claim.code, claim.severity, claim.file, claim.line, claim.rule, message, values)
