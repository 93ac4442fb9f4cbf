"""The gas that comes to an opening, a room or a pit: its source, the way that it came, and how much arrived."""

import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from zonetrace.engine.explaining.folding import Subject
from zonetrace.engine.language.pack import Citation
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Cell, Status

from ..phrases import first_sentence, listed
from .reasons import Reason, Reasons

_MOST_ORIGINS, _MOST_STOPS, _MOST_CHANGES = 3, 6, 3
# A share is rounded up to three figures at each opening.
_ROUNDING = 1.011


class Routes(Reasons):
    def arrivals_behind(self, kind: str, row: int) -> list[int]:
        """The arrivals at an opening, or all that enter a location."""
        if not self.has_arrivals:
            return []
        if kind == "location":
            inlets = [
                inlet for inlet in self.referring("passage", "to", row) if self.number("passage", "counts", inlet)
            ]
            entering = [arrival for inlet in inlets for arrival in self.referring("arrival", "passage", inlet)]
            return [*self.referring("arrival", "pit", row), *entering]
        if kind == "opening":
            shown, ways = self.number(kind, "carried_zone", row), self.referring("passage", "forward_of", row)
            row = next((way for way in ways if self.number("passage", "carried_zone", way) == shown), -1)
        return self.referring("arrival", "passage", row) if kind in ("opening", "passage") else []

    def summed_arrivals(self, cells: Iterable[Cell]) -> list[int]:
        """The arrivals behind the inflows that count in these sums of a room."""
        sums = (cell for cell in cells if cell.key.kind == "location" and self._sums_inflows(cell))
        members = (member for cell in sums for member in self.result.steps[cell].members)
        inflows = dict.fromkeys(member.row for member in members if member.kind == "inflow")
        return [arrival for inflow in inflows for arrival in self.arrivals_of_inflow(inflow)]

    def _sums_inflows(self, cell: Cell) -> bool:
        rule = self.reader.decision(cell)[0]
        gatherings = rule.aggregate.gatherings if rule and rule.aggregate else ()
        return any(gathering.members.kind == "inflow" for gathering in gatherings)

    def gas_lines(self, subject: Subject, arrivals: list[int], told: Collection[str] = ()) -> list[Reason]:
        """A line for each of the origins that count most, and one for the rest. Those in `told` are left out."""
        best: dict[str, int] = {}
        is_sum = subject[0] in ("opening", "passage")
        ranked = self.ranked(arrivals)
        # The first brings the zone, and so is named in any case.
        for arrival in [*ranked[:1], *sorted(ranked[1:], key=lambda at: is_sum and self._is_outweighed(at))]:
            best.setdefault(self.subject("arrival", arrival), arrival)
        rest = [name for name in best if name not in told]
        named, rest = rest[:_MOST_ORIGINS], rest[_MOST_ORIGINS:]
        said: dict[str, str] = {}
        lines = [self._line(subject, name, best[name], said) for name in named]
        if rest:
            is_long = len(rest) > _MOST_ORIGINS + 1
            tags = [*rest[:_MOST_ORIGINS], f"{len(rest) - _MOST_ORIGINS} others"] if is_long else rest
            more = replace(lines[-1], name="Other gas", value=f"{len(rest)} more", clause="", basis="", document="")
            lines.append(replace(more, because=f"from {listed(tags)}"))
        return lines

    def _is_outweighed(self, arrival: int) -> bool:
        """Whether the sum at its opening leaves it out for larger releases of its grade."""
        origin, passage = (self.referred("arrival", arrival, name) for name in ("origin", "passage"))
        if min(origin, passage) < 0 or self.number("arrival", "counts", arrival) != 1:
            return False
        key = Key("passage", f"{self.evaluation.shown(Key('source', 'grade'), origin)}_release_rate")
        step = self.result.steps[Cell(key, passage)] if key in self.pack.rules else None
        if step is None or step.parents_left_out or not step.members:
            return False
        return all(member.row != arrival for member in step.members)

    def _line(self, subject: Subject, name: str, arrival: int, said: dict[str, str]) -> Reason:
        """`said` holds the ways and rules that earlier lines spell out, each with the origin of that line."""
        route = self.route(arrival)
        changes = [change for stop in route for change in self._changes(stop)]
        way = self._way(route)
        if (first := said.setdefault(way, name)) != name and len(route) > 1:
            way = f"by the same way as {first}"
        amount = self._cell("release_rate", arrival)
        has_rate = amount.key in self.pack.facts and self.reader.status(amount) > Status.NOT_APPLICABLE
        origin = self.referred("arrival", arrival, "origin")
        start = self._share_words(arrival, origin) if has_rate else ""
        # The rate of an arrival is what passes, so gas that is stopped is shown by its zone.
        if not has_rate or self._is_stopped(arrival):
            amount = self._cell("zone", arrival)
        if origin >= 0:
            place = self.subject("location", self.referred("source", origin, "location"))
            start = f"{start or 'released'} in {place}"
        words = [", ".join(filter(None, (start, way)))]
        for text, rule, _ in changes[:_MOST_CHANGES]:
            words.append(f"{text}: {rule}" if rule and rule not in said else text)
            said[rule] = name
        words += [f"{len(changes) - _MOST_CHANGES} more changes on the way"] * (len(changes) > _MOST_CHANGES)
        if subject[0] in ("opening", "passage") and amount.key.name != "zone" and self._is_outweighed(arrival):
            words.append("not summed, as only the largest of its grade count")
        cited = changes[-1][2] if changes else self._cell("passed_share", arrival)
        citation = self._own_citation(cited) if amount.key.name != "zone" or changes else None
        return Reason(
            "arrival",
            self.subject(*subject),
            f"Gas from {name}",
            "",
            "no zone" if amount.key.name == "zone" and self.reader.value(amount) == 0 else self.value(amount),
            "; ".join(words),
            self.pack.clause(citation) if citation else "",
            citation.basis if citation else "",
            str(Status(self.reader.status(amount))),
            self.other_document(citation),
        )

    def _own_citation(self, cell: Cell) -> Citation | None:
        rule, row = self.reader.decision(cell) if cell.key in self.pack.facts else (None, None)
        return None if rule is None or rule.is_internal else row.citation if row else rule.citation

    def _cell(self, name: str, arrival: int) -> Cell:
        return Cell(Key("arrival", name), arrival)

    def _share_words(self, arrival: int, origin: int) -> str:
        share, whole = self._passed(arrival), Cell(Key("source", "release_rate"), origin)
        rate = f"the {self.value(whole)}" if self.reader.status(whole) > Status.UNKNOWN else "what is"
        part = "an unknown share" if math.isnan(self.reader.value(share)) else self.value(share)
        count = self.number("source", "count", origin)
        units = f" by each of {count:g} units" if count > 1 else ""
        return f"{'all' if self.reader.value(share) == 1 else part} of {rate} released{units}"

    def _passed(self, arrival: int) -> Cell:
        """The share that passes its opening, or else the share that gets there."""
        passed = self._cell("passed_share", arrival)
        has_passed = passed.key in self.pack.facts and self.reader.status(passed) > Status.NOT_APPLICABLE
        return passed if has_passed and not self._is_stopped(arrival) else self._cell("share", arrival)

    def _is_stopped(self, arrival: int) -> bool:
        passage = self.referred("arrival", arrival, "passage")
        return passage >= 0 and not self.number("passage", "counts", passage)

    def _way(self, route: list[int]) -> str:
        stops = [self._stop(arrival, arrival == route[-1]) for arrival in route]
        if self.referred("arrival", route[0], "before") >= 0:
            stops[:-1] = ["round a ring of openings"]
        elif len(stops) > _MOST_STOPS:
            stops[2:-3] = [f"{len(stops) - 5} more openings"]
        return ", then ".join(stops)

    def _stop(self, arrival: int, is_last: bool) -> str:
        passage = self.referred("arrival", arrival, "passage")
        if passage < 0:
            return f"to the mouth of {self._place_of(arrival)}"
        if is_last and self._is_stopped(arrival):
            return f"as far as {self._place_of(arrival)}"
        into = self.subject("location", self.referred("passage", passage, "to"))
        is_sure = self.number("passage", "grade", passage) > 0
        return f"{'' if is_sure else 'perhaps '}through {self._place_of(arrival)} into {into}"

    def _place_of(self, arrival: int) -> str:
        """The opening or the pit."""
        passage = self.referred("arrival", arrival, "passage")
        if passage < 0:
            return self.subject("location", self.referred("arrival", arrival, "pit"))
        return self.subject("opening", self.referred("passage", passage, "whole_opening"))

    def _changes(self, arrival: int) -> Iterator[tuple[str, str, Cell]]:
        """What happens to the gas at one opening, with any sentence of the rule, and the value that it gave."""
        place, passage = self._place_of(arrival), self.referred("arrival", arrival, "passage")
        share, passed = self._cell("share", arrival), self._passed(arrival)
        before = self.referred("arrival", arrival, "before")
        if before >= 0 and self.reader.value(share) > self.number("arrival", "onward_share", before) * _ROUNDING:
            yield f"another route brings {self.value(share)} to {place}", "", share
        if passage < 0 or self._is_stopped(arrival):
            return
        if fan := self.easing_fan("passage", passage):
            grade = Cell(Key("passage", "grade"), passage)
            yield f"eased to {self.words(grade)} by {fan} at {place}", "", grade
        if self.reader.value(passed) < self.reader.value(share):
            yield self._cut(arrival, place, passed)
        if self.number("passage", "release_rate", passage) >= 0:
            rate = Cell(Key("passage", "release_rate"), passage)
            if self.reader.status(rate) >= Status.GIVEN:
                yield f"scaled to the {self.value(rate)} stated for {place}", "", rate

    def _cut(self, arrival: int, place: str, passed: Cell) -> tuple[str, str, Cell]:
        is_by_room = self.number("arrival", "share_room_takes", arrival) == self.reader.value(passed)
        cause = self._cell("share_room_takes", arrival) if is_by_room else passed
        outside, words = self._cell("concentration", arrival), f"cut to {self.value(passed)} at {place}"
        if self.number("arrival", "concentration", arrival) >= 0:
            verb = "is taken to be" if self.reader.status(outside) == Status.ASSUMED else "is"
            words += f", where the air {verb} {self.value(outside)} gas"
        citation = self._own_citation(cause)
        return words, first_sentence(self.prose(citation.says)) if citation else "", cause
