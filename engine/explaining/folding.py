"""Folds the explanation graph down to the key steps of one subject."""

from collections.abc import Collection, Iterable, Iterator

from ..language.graphs import postorder, reachable
from ..language.pack import Row, Rule
from ..language.syntax import Node
from ..running.evaluation import Cell, Status
from .key_steps import key_steps_of
from .steps import Steps

Subject = tuple[str, int]


class KeyStepReader:
    """Reads single values of an evaluation, without the cost of putting each step into words."""

    def __init__(self, steps: Steps) -> None:
        self.steps, self.evaluation = steps, steps.evaluation
        self.pack = self.evaluation.pack
        self.step_labels = key_steps_of(self.pack)
        self._chains: dict[Cell, list[Cell]] = {}
        self._rules: dict[Cell, tuple[Rule | None, Row | None]] = {}

    def status(self, cell: Cell) -> int:
        return Status.NOT_APPLICABLE if cell.row < 0 else self.evaluation.column(cell.key).status.item(cell.row)

    def value(self, cell: Cell) -> float:
        return float("nan") if cell.row < 0 else self.evaluation.column(cell.key).values.item(cell.row)

    def decision(self, cell: Cell) -> tuple[Rule | None, Row | None]:
        """The rule and row that gave a value. Both are None for a value that the study states."""
        if cell not in self._rules:
            is_ruled = cell.row >= 0 and self.status(cell) < Status.LOOKED_UP
            rule = self.evaluation.rule_at(*cell) if is_ruled else None
            at = self.evaluation.column(cell.key).row.item(cell.row) if rule else -1
            self._rules[cell] = rule, rule.rows[max(at, 0)] if rule and rule.rows and (at >= 0 or rule.bound) else None
        return self._rules[cell]

    def target(self, cell: Cell, name: Node) -> Cell:
        batch, position = self.steps.batch(cell)
        return batch.target(name, position)

    def must_show(self, cell: Cell) -> bool:
        rule = self.decision(cell)[0]
        return rule is not None and self.step_labels.must_show(rule)

    def is_named(self, cell: Cell) -> bool:
        """False for a pack's working facts, which mean nothing to the reader of a report."""
        return bool(self.step_labels.get(cell.key) or self.pack.facts[cell.key].help or self.must_show(cell))

    def chain(self, cell: Cell) -> list[Cell]:
        """A cell, the cell that it copies, and so on. The last one is the origin of the value."""
        if cell not in self._chains:
            self._chains[cell] = reachable([cell], self._copied_from)
        return self._chains[cell]

    def _copied_from(self, cell: Cell) -> list[Cell]:
        rule, row = self.decision(cell)
        if not (rule and row and row.result.op == "name") or rule.bound or self.step_labels.must_show(rule):
            return []
        return [source] if (source := self.target(cell, row.result)).row >= 0 else []

    def origin(self, cell: Cell) -> Cell:
        return self.chain(cell)[-1]

    def behind(self, roots: Iterable[Cell], own: Collection[Subject]) -> list[Cell]:
        """The roots and the values of the `own` subjects that they depend on. Each comes after its parents."""
        return postorder(roots, lambda cell: self._parents(cell, own))

    def _parents(self, cell: Cell, own: Collection[Subject]) -> Iterator[Cell]:
        if cell.key in self.pack.rules and self.status(cell) < Status.LOOKED_UP:
            batch, position = self.steps.batch(cell)
            for key, rows in batch.parents[position].items():
                yield from (Cell(key, row) for kind, row in own if kind == key.kind and row in rows)

    def key_steps(self, roots: list[Cell], own: Collection[Subject]) -> list[Cell]:
        """The key steps, in an order that a checker can follow. A value that is copied under new names appears once."""
        marked = [cell for cell in self.behind(roots, own) if self._is_step(cell)]
        marked.sort(key=lambda cell: self.step_labels[cell.key].place)
        steps: dict[Cell, Cell] = {}
        for cell in filter(set(marked).__contains__, self.behind(marked, own)):
            steps.setdefault(self.origin(cell), cell)
        return list(steps.values())

    def _is_step(self, cell: Cell) -> bool:
        status, step_label = self.status(cell), self.step_labels.get(cell.key)
        if status == Status.NOT_APPLICABLE:
            return False
        if status == Status.OVERRIDDEN or self.must_show(cell):
            return True
        if step_label is None or step_label.show == "term":
            return False
        return not step_label.unless or (status != Status.UNKNOWN and self.evaluation.shown(*cell) != step_label.unless)
