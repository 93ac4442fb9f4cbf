"""The subjects whose zone, extent, rating or other result moves between two classifications."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from zonetrace.engine.explaining.divergence import Divergence
from zonetrace.engine.explaining.paired_evaluations import IndexedEvaluation
from zonetrace.engine.explaining.provenance import Caveat
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Status
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.kb.vocabulary.outcomes import RATINGS
from zonetrace.reports.result import HAZARDOUS, NON_HAZARDOUS, UNDETERMINED, ZONED, Result

from . import directions
from .causes import causes_of
from .verdicts import RANK, Verdicts, own_results

ZONE_AND_EXTENT = ("zone", "outer_zone", "whole_location", "extent")
_WATCHED = (
    *ZONE_AND_EXTENT,
    "outer_extent",
    "reverse_zone",
    "reverse_extent",
    *RATINGS,
    "required_air_flow",
    "negligible_zone",
)
_FOLLOW_ZONE = ("outer_zone", "whole_location", "epl")
# An item's zone only repeats that of its worst source, so only a pack's own results can move an item.
_ZONED = tuple(kind for kind in ZONED if kind != "item")
_KINDS = tuple(dict.fromkeys([*_ZONED, "item", *vocabulary().top_level_sections.values()]))


def moves_between(old: Result, new: Result) -> list[dict[str, Any]]:
    divergence = Divergence(IndexedEvaluation(old.evaluation), IndexedEvaluation(new.evaluation))
    kinds = [kind for kind in _KINDS if all(kind in result.evaluation.subjects for result in (old, new))]
    return sorted((move for kind in kinds for move in _Moves(old, new, divergence, kind)), key=urgency)


def urgency(move: dict[str, Any]) -> tuple[Any, ...]:
    """The sort key of a move: more severe first, then zones before extents, then the worst zone and largest change."""
    growth = abs((move["new"]["extent"] or 0) - (move["old"]["extent"] or 0))
    fact = _WATCHED.index(move["fact"]) if move["fact"] in _WATCHED else len(_WATCHED)
    direction, kind = directions.DIRECTIONS.index(move["direction"]), _KINDS.index(move["kind"])
    return direction, fact, -RANK[move["new"]["zone"]], max(kind, 1), -growth


class _Moves:
    """The moves of one kind of subject."""

    def __init__(self, old: Result, new: Result, divergence: Divergence, kind: str) -> None:
        self.results, self.divergence, self.kind = (old, new), divergence, kind
        self._caveats: dict[str, list[tuple[Caveat, ...]]] = {}
        watched = [fact for fact in _WATCHED if Key(kind, fact) in old.pack.facts or Key(kind, fact) in new.pack.facts]
        own = [*own_results(new, kind), *own_results(old, kind)]
        self.facts = list(dict.fromkeys([*watched, *own] if kind in _ZONED else own))
        self._values = {fact: [result.values(kind, fact) for result in (old, new)] for fact in self.facts}

    @cached_property
    def _verdicts(self) -> list[Verdicts]:
        return [Verdicts(result, self.kind) for result in self.results]

    def __iter__(self) -> Iterator[dict[str, Any]]:
        walk, kind = self.divergence.walks[1], self.kind
        before, ids = walk.counterparts(kind), self.results[1].evaluation.subjects[kind].ids
        differs = {fact: ~walk.agrees(Key(kind, fact)) & (before >= 0) for fact in self.facts}
        for row in np.flatnonzero(np.any([*differs.values(), np.zeros(len(ids), np.bool_)], axis=0)).tolist():
            rows = int(before[row]), row
            was, now = (verdicts[at] for verdicts, at in zip(self._verdicts, rows, strict=True))
            judged = ((fact, self._direction(fact, rows, was, now)) for fact in self.facts if differs[fact][row])
            if not (moved := {fact: direction for fact, direction in judged if direction}):
                continue
            # These facts follow from the zone when they move the same way, so they need no cause of their own.
            traced = [fact for fact in moved if fact not in _FOLLOW_ZONE or moved[fact] != moved.get("zone")]
            causes = causes_of(self.divergence, kind, ids[row], traced)
            eased = [fact for fact, direction in moved.items() if direction == "milder" and fact in traced]
            eased += ["zone"] * (moved.get("zone") == "settled")
            yield {
                "kind": kind,
                "subject": ids[row],
                "fact": next(iter(moved)),
                "direction": directions.overall(moved),
                "old": was,
                "new": now,
                "changes": [self._change(fact, direction, ids[row]) for fact, direction in moved.items()],
                "unconfirmed": self._unconfirmed(eased, row, causes["causes"]),
                **causes,
            }

    def _direction(self, fact: str, rows: tuple[int, int], was: dict[str, Any], now: dict[str, Any]) -> str:
        """Empty if the fact has not moved, or only appears and disappears with the zone."""
        before, after = (values[row] for values, row in zip(self._values[fact], rows, strict=True))
        if fact == "zone":
            return directions.of_zone(was["zone"], now["zone"]) if was["zone"] != now["zone"] else ""
        if fact == "reverse_zone":
            before, after = (self._zone(side, fact, row) for side, row in enumerate(rows))
            matters = before != after and {before, after} & {*HAZARDOUS, UNDETERMINED}
            return directions.of_zone(before, after or NON_HAZARDOUS) if matters else ""
        if before == after:
            return ""
        if fact == "negligible_zone":
            return "changed" if was["zone"] == now["zone"] else ""
        if fact == "required_air_flow":
            return directions.of_amount(before, after)
        if fact not in _WATCHED:
            return "changed"
        if fact == "reverse_extent":
            zones = [self._zone(side, "reverse_zone", row) for side, row in enumerate(rows)]
            return directions.of_amount(before, after) if set(zones) <= set(HAZARDOUS) else ""
        if was["zone"] not in HAZARDOUS or now["zone"] not in HAZARDOUS:
            return ""
        if fact in RATINGS:
            return directions.of_amount(*(self._rank(side, fact, row) for side, row in enumerate(rows)))
        if fact == "outer_zone":
            return "more-severe" if RANK[after] > RANK[before] else "milder"
        if fact == "whole_location":
            return directions.of_filling(was, now) if before or after else ""
        if was["whole_location"] or now["whole_location"]:
            return ""
        if fact == "outer_extent" and not (was["outer_zone"] and now["outer_zone"]):
            return ""
        return directions.of_amount(before, after)

    def _zone(self, side: int, fact: str, row: int) -> str | None:
        evaluation, key = self.results[side].evaluation, Key(self.kind, fact)
        if key in evaluation.pack.facts and evaluation.column(key).status[row] == Status.UNKNOWN:
            return UNDETERMINED
        zone: str | None = self._values[fact][side][row]
        return zone

    def _rank(self, side: int, fact: str, row: int) -> float | None:
        if self._values[fact][side][row] is None:
            return None
        return float(self.results[side].evaluation.column(Key(self.kind, fact)).values[row])

    def _change(self, fact: str, direction: str, subject: str) -> dict[str, str]:
        old, new = (walk.side.reading(Key(self.kind, fact), subject).shown for walk in self.divergence.walks)
        return {"fact": fact, "old": old, "new": new, "direction": direction}

    def _unconfirmed_grounds(self, fact: str, row: int) -> list[Caveat]:
        if fact not in self._caveats:
            self._caveats[fact] = self.results[1].provenance.caveats([Key(self.kind, fact)])
        return [caveat for caveat in self._caveats[fact][row] if caveat.citation.basis == "unconfirmed"]

    def _unconfirmed(self, eased: list[str], row: int, causes: list[dict[str, Any]]) -> list[dict[str, str]]:
        """The unconfirmed rules behind the facts that became milder. Those among the causes come first."""
        new = self.results[1]
        sides = [cause["sides"][1] for cause in causes] if eased else []
        sides = [side for side in sides if side.get("basis") == "unconfirmed"]
        found = [(side["rule"], side["document"], side["clause"]) for side in sides]
        for key in (key for fact in eased if (key := Key(self.kind, fact)) in new.pack.facts):
            doubtful = self._unconfirmed_grounds(key.name, row)
            if key.name == "extent" and "zone" not in eased:
                # An extent depends on there being a zone, but the decisions behind the zone did not shorten it.
                facts, of_zone = new.pack.facts, self._unconfirmed_grounds("zone", row)
                decisions = [caveat for caveat in of_zone if facts[caveat.rule.key].type.sort != "number"]
                doubtful = [caveat for caveat in doubtful if caveat not in decisions]
            found += [(caveat.rule.id, caveat.citation.document, caveat.citation.clause) for caveat in doubtful]
        return [dict(zip(("rule", "document", "clause"), cited, strict=True)) for cited in dict.fromkeys(found)]
