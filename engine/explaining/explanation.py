"""The explanation of a value: all its steps, as a mapping and as a graph."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import Any

import networkx as nx

from ..language.graphs import postorder, preorder
from ..running.evaluation import Cell, Status
from .provenance import weakest_basis
from .steps import Step, Steps


class Explanation:
    def __init__(self, steps: Steps, roots: Sequence[Cell]) -> None:
        self.evaluation, self.roots = steps.evaluation, list(roots)
        self.steps = {cell: steps[cell] for cell in preorder(roots, lambda cell: steps[cell].parents)}

    @cached_property
    def told(self) -> dict[Cell, Step]:
        """The steps that a reader sees, which are those without the bookkeeping."""
        folded = cache(lambda cell: _folded(self.steps, cell))
        return {cell: folded(cell) for cell in preorder(self.roots, lambda cell: folded(cell).parents)}

    def name(self, cell: Cell) -> str:
        return f"{cell.key.kind}:{self.evaluation.subjects[cell.key.kind].ids[cell.row]}:{cell.key.name}"

    @property
    def basis(self) -> str:
        derived = (step for step in self.steps.values() if step.status < Status.LOOKED_UP and step.value is not None)
        return weakest_basis([step.citation.basis for step in derived if step.citation])

    @property
    def missing(self) -> list[Step]:
        """The unknown values that have no unknown parent."""
        unknown = {cell for cell, step in self.steps.items() if step.status == Status.UNKNOWN}
        return [step for cell, step in self.steps.items() if cell in unknown and unknown.isdisjoint(step.parents)]

    def graph(self) -> "nx.DiGraph[str]":
        """Fact and rule nodes alternate, from the inputs to the roots. Loops are cut, so the graph has no cycle."""
        # In postorder, a parent comes before its child unless their edge closes a loop.
        order = {cell: at for at, cell in enumerate(postorder(self.roots, lambda cell: self.told[cell].parents))}
        graph: nx.DiGraph[str] = nx.DiGraph(roots=[self.name(root) for root in self.roots], basis=self.basis)
        for cell, step in self.told.items():
            target = self.name(cell)
            graph.add_node(target, node="fact", **_fact_of(step))
            if step.citation and step.status < Status.LOOKED_UP:
                graph.add_node(f"{target}:rule", node="rule", **_rule_of(step))
                graph.add_edge(f"{target}:rule", target)
                target = f"{target}:rule"
            graph.add_edges_from((self.name(parent), target) for parent in step.parents if order[parent] < order[cell])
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
                for cell, step in self.told.items()
            },
        }


def is_bookkeeping(step: Step) -> bool:
    """Whether an internal rule gave the value. One that is unknown for no other reason must still be seen."""
    is_internal = step.rule is not None and step.rule.is_internal and step.status < Status.LOOKED_UP
    return is_internal and (step.status != Status.UNKNOWN or bool(step.parents))


def _folded(steps: Mapping[Cell, Step], cell: Cell) -> Step:
    """The step with the parents of each internal parent in its place. An internal rule has no clause to cite."""
    step = steps[cell]
    behind = preorder(step.parents, lambda parent: steps[parent].parents if is_bookkeeping(steps[parent]) else [])
    parents = [parent for parent in behind if not is_bookkeeping(steps[parent])]
    if step.rule and step.rule.is_internal:
        return replace(step, parents=parents, citation=None)
    return step if parents == step.parents else replace(step, parents=parents)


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
        "rows": [row._asdict() for row in step.trials],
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
