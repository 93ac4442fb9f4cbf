"""Reads the routed subjects of an evaluation: where each arrival started, what carried it, and which count most."""

import math
from functools import cached_property

import numpy as np

from zonetrace.engine.explaining.folding import Subject
from zonetrace.engine.language.graphs import reachable
from zonetrace.engine.running.evaluation import Evaluation
from zonetrace.engine.running.relations import FactView
from zonetrace.kb.geometry.routing.carriers import REFERENCES


class Origins:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self._facts = evaluation, FactView(evaluation)

    @cached_property
    def has_arrivals(self) -> bool:
        return "arrival" in self.evaluation.subjects and self.evaluation.size("arrival") > 0

    def referred(self, kind: str, row: int, name: str) -> int:
        """The row that the reference `name` points to, or -1."""
        rows = self.evaluation.subjects[kind].references.get(name)
        return -1 if rows is None else int(rows.item(row))

    def referring(self, kind: str, name: str, row: int) -> list[int]:
        """The subjects of a kind whose reference `name` points to a row."""
        return list(self._facts.members(kind, name, np.array([row]))[1].tolist())

    def number(self, kind: str, name: str, row: int) -> float:
        """NaN where there is no value, as in a pack that lacks the fact."""
        return self._facts.values(kind, name).item(row) if self._facts.has(kind, name) else math.nan

    def carrier(self, arrival: int) -> Subject:
        """The source, passage or place whose zone brings an arrival."""
        carriers = ((kind, self.referred("arrival", arrival, name)) for kind, name in REFERENCES.items())
        return next(carrier for carrier in carriers if carrier[1] >= 0)

    def route(self, arrival: int) -> list[int]:
        """The arrivals of one origin, from the first opening or pit that it comes to, up to this one."""
        return reachable([arrival], lambda at: {self.referred("arrival", at, "before")} - {-1})[::-1]

    def origin(self, arrival: int) -> Subject:
        """Its source, or else the passage or place whose zone no source explains."""
        source = self.referred("arrival", arrival, "origin")
        return ("source", source) if source >= 0 else self.carrier(self.route(arrival)[0])

    def ranked(self, arrivals: list[int]) -> list[int]:
        """The most severe zone comes first, and then the most gas. An unknown counts as the most."""

        def weight(arrival: int) -> tuple[float, ...]:
            origin = self.referred("arrival", arrival, "origin")
            if origin >= 0 and self.number("source", "counts", origin) == 0:
                return (0, 0)
            count = self.number("source", "count", origin) if origin >= 0 else 1
            sizes = self.number("arrival", "zone", arrival), self.number("arrival", "flow_at_lfl", arrival) * count
            return tuple(math.inf if math.isnan(size) else size for size in sizes)

        return sorted(arrivals, key=weight, reverse=True)

    def arrivals_of_inflow(self, inflow: int) -> list[int]:
        """The arrivals of the sources of which an inflow holds more than the more frequent ones do."""
        before, grade = self.referred("inflow", inflow, "more_frequent"), self.number("inflow", "grade", inflow)
        held = {
            self.referred("presence", presence, "origin"): self.number("presence", "share", presence)
            for presence in self.referring("presence", "inflow", before)
        }
        inlets = self.referring("passage", "to", self.referred("inflow", inflow, "location"))
        inlets = [inlet for inlet in inlets if not abs(self.number("passage", "grade", inlet) - grade) > 0]
        arrivals = [arrival for inlet in inlets for arrival in self.referring("arrival", "passage", inlet)]
        return [
            arrival
            for arrival in arrivals
            if not self.number("arrival", "entered_share", arrival)
            <= held.get(self.referred("arrival", arrival, "origin"), 0)
        ] or arrivals
