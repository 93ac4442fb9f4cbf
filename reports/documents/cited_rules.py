"""The rules that the calculations of a report cite, numbered R1, R2 and so on."""

from collections.abc import Iterable

from zonetrace.engine.language.pack import Citation, Pack

from .blocks import ReportColumn, Table
from .wording import rule_words


class CitedRules:
    def __init__(self, pack: Pack, first: Iterable[Citation] = ()) -> None:
        self.own_document: str = pack.about["document"]
        self._numbers = {citation: number for number, citation in enumerate(first, 1)}

    def number(self, citation: Citation | None) -> int:
        """The rule's number, or 0 for no rule. A rule that is cited for the first time gets the next number."""
        return self._numbers.setdefault(citation, len(self._numbers) + 1) if citation else 0

    def table(self) -> Table:
        cited, own = self._numbers, self.own_document
        clauses = [rule.clause if rule.document == own else f"{rule.document}, {rule.clause}" for rule in cited]
        columns = [
            ReportColumn("Rule", [f"R{number}" for number in cited.values()]),
            ReportColumn("What it says", [rule_words(rule.says, rule.check) for rule in cited]),
            ReportColumn("Clause", clauses),
            ReportColumn("Basis", [rule.basis for rule in cited], tones=list(map(_basis_tone, cited)), is_filter=True),
        ]
        note = f"The rules are paraphrased. Clauses are those of {own} unless another document is named."
        return Table("Rules", columns, note, medium="pages")

    def to_list(self) -> list[dict[str, str]]:
        return [
            {
                "clause": rule.clause,
                "document": "" if rule.document == self.own_document else rule.document,
                "basis": rule.basis,
                "tone": _basis_tone(rule),
                "says": rule.says.strip(),
                "check": rule.check.strip(),
            }
            for rule in self._numbers
        ]


def _basis_tone(citation: Citation) -> str:
    return "" if citation.basis == "primary" else "warning"
