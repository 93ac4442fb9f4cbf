"""Turns the facts of a result into the columns of a table."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

import numpy as np

from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Status

from ..result import Result
from .blocks import ReportColumn, Style
from .wording import fact_label, typeset

EXTRA_GROUP = "From the register"


class Columns:
    """Makes columns that run over the subjects of one or more kinds."""

    def __init__(self, result: Result, *kinds: str) -> None:
        self.result, self.kinds = result, kinds

    def each(self, cells_of: Callable[[str], Iterable[Any]]) -> list[Any]:
        """The cells of each kind, joined end to end."""
        return [cell for kind in self.kinds for cell in cells_of(kind)]

    def cells(self, cells_of: Callable[[Result, str], Iterable[Any]]) -> list[Any]:
        return self.each(partial(cells_of, self.result))

    def links(self) -> list[str]:
        return self.each(lambda kind: (f"{kind}:{row}" for row in range(len(self.result.ids(kind)))))

    def text(self, name: str, **options: Any) -> ReportColumn:
        return ReportColumn(fact_label(name), self.each(lambda kind: self.result.texts(kind, name)), **options)

    def fact(
        self, name: str, heading: str = "", unit: str | None = None, style: Style = "number", **options: Any
    ) -> ReportColumn:
        """A column of numbers in `unit`, or of words if there is no unit. Assumed values are marked."""
        cells = self.each(lambda kind: self.result.values(kind, name))
        if unit is not None:
            scale = self.result.pack.domain.unit(unit)
            # Rounding takes out what the round trip through SI left, such as 39.99999999.
            cells = [None if cell is None else float(f"{scale.from_si(cell):.10g}") for cell in cells]
        assumed = self.each(lambda kind: (status_of(self.result, kind, name) == Status.ASSUMED).tolist())
        tones = ["assumed" if is_assumed else "" for is_assumed in assumed] if any(assumed) else ()
        style = "text" if unit is None else style
        return ReportColumn(heading or fact_label(name), cells, typeset(unit or ""), style, tones=tones, **options)

    def protection_level(self, **options: Any) -> list[ReportColumn]:
        """Only the zones have an EPL, so under a pack's own scale there is no such column."""
        return [] if self.result.scale.is_own else [self.fact("epl", **options)]

    def extras(self) -> list[ReportColumn]:
        """A register's own columns, which no rule reads."""
        extras = [(self.result.study.tables[kind].extras(), len(self.result.ids(kind))) for kind in self.kinds]
        columns = []
        for heading in dict.fromkeys(heading for own, _ in extras for heading in own):
            cells = [own.get(heading, {}).get(row, "") for own, size in extras for row in range(size)]
            columns.append(ReportColumn(heading, cells, group=EXTRA_GROUP, only_in_spreadsheets=True))
        return columns


def status_of(result: Result, kind: str, name: str) -> Any:
    key = Key(kind, name)
    if key not in result.pack.facts:
        return np.full(result.evaluation.size(kind), Status.NOT_APPLICABLE)
    return result.evaluation.column(key).status


def referenced_cells(result: Result, kind: str, reference: str, cells: Iterable[Any]) -> list[Any]:
    """For each subject, the cell of the subject that it refers to."""
    rows, padded = result.study.tables[kind].references.get(reference), [*cells, None]
    return [None] * result.evaluation.size(kind) if rows is None else [padded[row] for row in rows.tolist()]
