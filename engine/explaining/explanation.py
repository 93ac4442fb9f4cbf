"""The explanation of a value: all its steps, as a mapping and as a graph."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from ..running.evaluation import Cell, Status
from .provenance import weakest_basis
from .steps import Step, Steps

if TYPE_CHECKING:
    import networkx as nx


class Explanation:
    def __init__(self, steps: Steps, roots: Sequence[Cell]) -> None:
        self.evaluation, self.roots = steps.evaluation, list(roots)
        self.steps: dict[Cell, Step] = {}
        self.feedback: set[tuple[Cell, Cell]] = set()
        """Pairs of a step and a parent that itself follows from that step, round a loop."""
        path: dict[Cell, None] = {}
        pending: list[tuple[Cell, int]] = [(root, 0) for root in reversed(self.roots)]
        while pending:
            cell, depth = pending.pop()
            while len(path) > depth:
                path.popitem()
            if cell in path:
                self.feedback.add((next(reversed(path)), cell))
            elif cell not in self.steps:
                self.steps[cell], path[cell] = steps[cell], None
                pending += [(parent, depth + 1) for parent in reversed(self.steps[cell].parents)]

    def name(self, cell: Cell) -> str:
        return f"{cell.key.kind}:{self.evaluation.subjects[cell.key.kind].ids[cell.row]}:{cell.key.name}"

    def ruled(self) -> Iterator[Step]:
        """The steps that a rule decided."""
        return (step for step in self.steps.values() if step.citation and step.status < Status.LOOKED_UP)

    @property
    def basis(self) -> str:
        return weakest_basis([step.citation.basis for step in self.ruled() if step.citation and step.value is not None])

    @property
    def missing(self) -> list[Step]:
        """The unknown values that nothing else unknown lies behind."""
        unknown = {cell for cell, step in self.steps.items() if step.status == Status.UNKNOWN}
        return [step for cell, step in self.steps.items() if cell in unknown and unknown.isdisjoint(step.parents)]

    def graph(self) -> "nx.DiGraph[str]":
        """Facts and rules by turns, from the inputs to the roots. Loops are cut, so it has no cycle."""
        import networkx as nx

        graph: nx.DiGraph[str] = nx.DiGraph(roots=[self.name(root) for root in self.roots], basis=self.basis)
        for cell, step in self.steps.items():
            target = self.name(cell)
            graph.add_node(target, node="fact", **_fact_of(step))
            if step.citation and step.status < Status.LOOKED_UP:
                graph.add_node(f"{target}:rule", node="rule", **_rule_of(step))
                graph.add_edge(f"{target}:rule", target)
                target = f"{target}:rule"
            graph.add_edges_from(
                (self.name(parent), target) for parent in step.parents if (cell, parent) not in self.feedback
            )
        return graph

    def to_dict(self) -> dict[str, Any]:
        return {
            "roots": [self.name(root) for root in self.roots],
            "basis": self.basis,
            "missing": [self.name(step.cell) for step in self.missing],
            "steps": {
                self.name(cell): {
                    **_fact_of(step),
                    **_rule_of(step),
                    "from": [self.name(parent) for parent in step.parents],
                }
                for cell, step in self.steps.items()
            },
        }


def _fact_of(step: Step) -> dict[str, Any]:
    stated = {"reason" if step.status == Status.OVERRIDDEN else "origin": step.note, "by_rules": step.by_rules}
    return {
        "kind": step.cell.key.kind,
        "subject": step.subject,
        "fact": step.cell.key.name,
        "value": step.value,
        "shown": step.shown,
        "status": str(step.status),
        **{name: text for name, text in stated.items() if text},
    }


def _rule_of(step: Step) -> dict[str, Any]:
    if not (step.rule and step.citation):
        return {}
    details = {
        "check": step.citation.check,
        "when": step.applies_when,
        "formula": step.formula,
        "filled": step.filled,
        "rows": [trial._asdict() for trial in step.trials],
        "members_left_out": step.parents_left_out,
    }
    return {
        "rule": step.rule.id,
        "pack": step.rule.entry.pack,
        "document": step.citation.document,
        "clause": step.citation.clause,
        "basis": step.citation.basis,
        "says": step.citation.says,
        **{name: detail for name, detail in details.items() if detail},
    }
