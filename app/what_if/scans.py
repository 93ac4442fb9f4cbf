"""Searches a range of numbers or choices for the nearest value at which a zone changes."""

from abc import ABC, abstractmethod

import numpy as np

from zonetrace.engine.language.printing import figure
from zonetrace.kb.units import parse_unit

# Only numbers of three significant figures are tried, so what is printed is what was classified.
_STEPS_IN_A_DECADE = 900
_REACH = 6 * _STEPS_IN_A_DECADE


class Scan(ABC):
    """Samples the whole range, and then samples the stretch before the first change ever more finely."""

    def __init__(self, steps: range) -> None:
        self.steps = steps
        self.found: int | None = None
        self._asked: list[int] = []

    @abstractmethod
    def value(self, step: int) -> float: ...

    @abstractmethod
    def text(self, step: int) -> str: ...

    def spread(self, points: int) -> list[int]:
        return list(range(len(self.steps)))

    def next_values(self, points: int) -> list[float]:
        self._asked = self.spread(points)
        return [self.value(self.steps[at]) for at in self._asked]

    def learn(self, changed: list[bool]) -> None:
        first = changed.index(True) if any(changed) else len(changed)
        start = self._asked[first - 1] + 1 if first else 0
        if first < len(changed):
            self.found, self.steps = self.steps[self._asked[first]], self.steps[start : self._asked[first]]
        else:
            self.steps = self.steps[start:] if self.found is not None else range(0)


class ChoiceScan(Scan):
    def __init__(self, choices: tuple[str, ...], now: int, way: int) -> None:
        super().__init__(range(now + way, len(choices) if way > 0 else -1, way))
        self.choices = choices

    def value(self, step: int) -> float:
        return float(step)

    def text(self, step: int) -> str:
        return self.choices[step]


class NumberScan(Scan):
    """Scans positive numbers, up to a million times the current value or down to a millionth of it."""

    def __init__(self, spelling: str, now: float, way: int, most: float) -> None:
        self.spelling, self.unit = spelling, parse_unit(spelling)
        number, highest = self.unit.from_si(now), self.unit.from_si(most)
        if number <= 0:
            steps = range(-_REACH, _REACH + 1) if way > 0 else range(0)
        else:
            here = _step_at(number)
            steps = range(here if way < 0 and self.value(here) < now else here + way, here + way * (_REACH + 1), way)
        super().__init__(range(steps.start, min(steps.stop, _step_at(min(highest, 1e300)) + 1)) if way > 0 else steps)

    def value(self, step: int) -> float:
        return self.unit.to_si(_number_at(step))

    def text(self, step: int) -> str:
        return f"{figure(_number_at(step), 3)} {self.spelling}"

    def spread(self, points: int) -> list[int]:
        """Spreads the points evenly on a logarithmic scale. The far end is included until a change is found."""
        steps = self.steps
        if len(steps) <= points:
            return super().spread(points)
        between = points if self.found is not None else points - 1
        numbers = np.geomspace(_number_at(steps[0]), _number_at(steps[-1]), between + 2)[1:-1].tolist()
        places = {min(abs(_step_at(number) - steps[0]), len(steps) - 1) for number in numbers}
        return sorted(places if self.found is not None else {*places, len(steps) - 1})


def _step_at(number: float) -> int:
    """The index of the largest three-figure number that is not above `number`. 1.00 has the index 0."""
    mantissa, exponent = f"{number:.11e}".split("e")
    return int(exponent) * _STEPS_IN_A_DECADE + int(mantissa.replace(".", "")[:3]) - 100


def _number_at(step: int) -> float:
    exponent, digits = divmod(step, _STEPS_IN_A_DECADE)
    return float(f"{digits + 100}e{exponent - 2}")
