"""Finds numbers that are in a given order, to serve as a counter-example."""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise

import numpy as np

from ..language.schema import Unit
from ..language.syntax import Read
from ..running.evaluation import Values
from ..running.expressions import Scope, values_of
from .conventions import Bounds
from .quantities import Orderings, Term

_MOST_GUESSES = 100
_GUESSES_FOR_EACH = 12
_MAGNITUDES = [digit * 10.0**power for power in sorted(range(-9, 10), key=abs) for digit in (1, 2, 5)]


class _Guess(Scope):
    """A scope with many trial values of one quantity, and one chosen value of each other quantity."""

    def __init__(self, chosen: Mapping[Read, float], read: Read, tried: Sequence[float]) -> None:
        self.chosen, self.read, self.tried = chosen, read, np.array(tried, np.float64)

    def __len__(self) -> int:
        return len(self.tried)

    def values(self, read: Read) -> Values:
        return self.tried if read == self.read else np.full(len(self), self.chosen.get(read, np.nan))

    def of(self, term: Term) -> Values:
        return term.times * (values_of(term.node, self) if term.node else np.ones(len(self)))


class Witness:
    """A backtracking search. It prefers numbers that are round in the unit in which they are shown."""

    def __init__(self, orderings: Orderings, bounds: Callable[[Read], Bounds], unit: Callable[[Read], Unit]) -> None:
        self.orderings, self.bounds, self.unit = orderings, bounds, unit
        self.reads = {pair: dict.fromkeys(read for term in pair for read in term.reads()) for pair in orderings}
        self.guesses = 0

    def find(self) -> dict[Read, float] | None:
        found: dict[Read, float] = {}
        with np.errstate(all="ignore"):
            for group in self.groups():
                self.guesses = 0
                if (numbers := self.extend({}, self.equal_first(group))) is None:
                    return None
                found |= numbers
        return found

    def groups(self) -> list[list[Read]]:
        """The quantities that comparisons connect. The order within a group decides which example is found."""
        groups: list[list[Read]] = []
        for reads in self.reads.values():
            tied = [group for group in groups if not reads.keys().isdisjoint(group)]
            groups = [group for group in groups if group not in tied]
            groups.append(list(dict.fromkeys([*(read for group in tied for read in group), *reads])))
        return groups

    def equal_first(self, group: list[Read]) -> list[Read]:
        """A quantity that must equal another has only one possible value, so it is chosen right after the other."""
        equal = [list(self.reads[pair]) for pair, signs in self.orderings.items() if signs == {"="}]
        waiting = sorted((reads for reads in equal if reads[0] in group), key=len)
        ordered: dict[Read, None] = {}
        while waiting:
            reads = next((reads for reads in waiting if not ordered.keys().isdisjoint(reads)), waiting[0])
            waiting.remove(reads)
            ordered |= dict.fromkeys(reads)
        return list(ordered | dict.fromkeys(group))

    def extend(self, chosen: dict[Read, float], group: list[Read]) -> dict[Read, float] | None:
        if len(chosen) == len(group):
            return chosen
        self.guesses += 1
        read = group[len(chosen)]
        guess = _Guess(chosen, read, self.candidates(chosen, read, group))
        fits = np.ones(len(guess), np.bool_)
        for pair, signs in self.orderings.items():
            if read in self.reads[pair] and all(other == read or other in chosen for other in self.reads[pair]):
                left, right = guess.of(pair.left), guess.of(pair.right)
                equal = np.isclose(left, right, rtol=1e-11, atol=0)
                holds = {"=": equal, "<": (left < right) & ~equal, ">": (left > right) & ~equal}
                fits &= np.any([holds[str(sign)] for sign in signs], axis=0)
        fitting = guess.tried[fits].tolist()
        extremes = [min(fitting), max(fitting)] if fitting else []
        for value in dict.fromkeys([*fitting[:2], *extremes, *fitting[:_GUESSES_FOR_EACH]]):
            if self.guesses < _MOST_GUESSES and (found := self.extend({**chosen, read: value}, group)):
                return found
        return None

    def candidates(self, chosen: dict[Read, float], read: Read, group: list[Read]) -> list[float]:
        limits, unit = self.bounds(read), self.unit(read)
        terms = [term for pair, reads in self.reads.items() if reads.keys() & group for term in pair]
        guess = _Guess(chosen, read, [math.nan])
        scales = {term.times for term in terms if term.read == read} or {1.0}
        thresholds = {float(guess.of(term)[0]) / scale for term in terms for scale in scales}
        near = sorted(filter(math.isfinite, {*thresholds, *chosen.values()}))
        wide = sorted(filter(math.isfinite, {*near, limits.low, limits.high}))
        numbers = [*_between(near, unit), *_between(wide, unit), *wide, *map(unit.to_si, _MAGNITUDES)]
        numbers += [unit.to_si(-size) for size in (0, *_MAGNITUDES)]
        return [
            number
            for number in dict.fromkeys(numbers)
            if (limits.low < number <= limits.high or (number == limits.low and not limits.above_low))
            and (not limits.whole or number.is_integer())
        ]


def _between(thresholds: list[float], unit: Unit) -> list[float]:
    """Round numbers in each interval between the thresholds, with the negative ones last."""
    shown = [unit.from_si(threshold) for threshold in thresholds] or [0.0]
    ends = [shown[0] - (abs(shown[0]) or 2), *shown, shown[-1] + (abs(shown[-1]) or 2)]
    numbers = []
    for low, high in pairwise(filter(math.isfinite, ends)):
        middles = (float(f"{low / 2 + high / 2:.{digits}g}") for digits in range(1, 13))
        middle = next((number for number in middles if low < number < high), low)
        numbers += [middle, math.floor(middle), math.ceil(middle)]
    return [unit.to_si(number) for number in sorted(numbers, key=lambda number: number < 0)]
