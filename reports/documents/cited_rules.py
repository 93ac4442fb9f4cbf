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
        """A rule that is cited for the first time takes the next. 0 stands for none."""
        return self._numbers.setdefault(citation, len(self._numbers) + 1) if citation else 0

    def table(self) -> Table:
        cited, own = self._numbers, self.own_document
        columns = [
            ReportColumn("Rule", [f"R{number}" for number in cited.values()]),
            ReportColumn("What it says", [rule_words(it.says, it.check) for it in cited]),
            ReportColumn(
                "Clause", [it.clause if it.document == own else f"{it.document}, {it.clause}" for it in cited]
            ),
            ReportColumn("Basis", [it.basis for it in cited], tones=[_basis_tone(it) for it in cited], is_filter=True),
        ]
        note = f"The rules are paraphrased. Clauses are those of {own} unless another document is named."
        return Table("Rules", columns, note, medium="pages")

    def to_list(self) -> list[dict[str, str]]:
        return [
            {
                "clause": it.clause,
                "document": "" if it.document == self.own_document else it.document,
                "basis": it.basis,
                "tone": _basis_tone(it),
                "says": it.says.strip(),
                "check": it.check.strip(),
            }
            for it in self._numbers
        ]


def _basis_tone(citation: Citation) -> str:
    return "" if citation.basis == "primary" else "warning"
