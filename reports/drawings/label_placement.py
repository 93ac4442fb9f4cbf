"""Finds room for labels so that none covers another, or a symbol. Lengths are millimetres on paper."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from zonetrace.kb.geometry.site import Bounds

from .primitives import Point

_CELL = 12.0
_GAP = 0.5
_DISTANCES = (2.4, 5, 8, 12, 17, 23, 30, 38, 48, 60, 75)
# No angle is level, upright or 45 degrees, so that no leader runs along a wall or a hatch line.
_ANGLES = (30, 150, -30, -150, 62, 118, -62, -118, 12, 168, -12, -168, 80, 100, -80, -100)
# Penalties, in millimetres of leader length.
_ON_WALL, _LEADERS_CROSS = 40, 25


class Placement(NamedTuple):
    box: Bounds
    leader: tuple[Point, Point] | None


class _Grid:
    """A spatial index of boxes and lines. Unlike shapely's STRtree, it can grow."""

    def __init__(self) -> None:
        self.cells: dict[tuple[int, int], list[Bounds]] = defaultdict(list)

    @staticmethod
    def _keys(box: Bounds) -> Iterator[tuple[int, int]]:
        (left, right), (bottom, top) = (sorted(int(at // _CELL) for at in box[axis::2]) for axis in (0, 1))
        return ((column, row) for column in range(left, right + 1) for row in range(bottom, top + 1))

    def add(self, box: Bounds) -> None:
        for key in self._keys(box):
            self.cells[key].append(box)

    def near(self, box: Bounds) -> Iterator[Bounds]:
        return (other for key in self._keys(box) for other in self.cells.get(key, ()))


def _overlap(one: Bounds, other: Bounds) -> bool:
    left, bottom, right, top = other
    return one[0] < right + _GAP and left < one[2] + _GAP and one[1] < top + _GAP and bottom < one[3] + _GAP


def _side(line: Bounds, x: float, y: float) -> float:
    return (line[2] - line[0]) * (y - line[1]) - (line[3] - line[1]) * (x - line[0])


def _cuts(line: Bounds, box: Bounds) -> bool:
    if not _overlap((min(line[::2]), min(line[1::2]), max(line[::2]), max(line[1::2])), box):
        return False
    sides = [_side(line, x, y) for x in box[::2] for y in box[1::2]]
    return min(sides) < 0 < max(sides)


def _cross(one: Bounds, other: Bounds) -> bool:
    return _side(one, *other[:2]) * _side(one, *other[2:]) < 0 and _side(other, *one[:2]) * _side(other, *one[2:]) < 0


def _offsets(distances: Sequence[float], angles: Sequence[float]) -> NDArray[np.float64]:
    """A row for each candidate: its cost, the x and y of the leader's end, and the signs of that x and y."""
    directions = [(math.cos(math.radians(angle)), math.sin(math.radians(angle))) for angle in angles]
    rows = [
        (distance + 0.1 * rank, distance * dx, distance * dy, np.sign(dx), np.sign(dy))
        for distance in distances
        for rank, (dx, dy) in enumerate(directions)
    ]
    return np.array(rows)


_THOROUGH, _QUICK = _offsets(_DISTANCES, _ANGLES), _offsets(_DISTANCES[:2], _ANGLES[:4])


class Placer:
    def __init__(self, window: Bounds, hatching: shapely.STRtree, walls: shapely.STRtree, detour: float) -> None:
        """`detour` is how much longer a leader may be to take its label off the hatching."""
        self.window, self.hatching, self.walls, self.detour = window, hatching, walls, detour
        self.symbols, self.labels, self.leaders = _Grid(), _Grid(), _Grid()

    def keep_clear(self, at: Point, radius: float) -> None:
        self.symbols.add((at[0] - radius, at[1] - radius, at[0] + radius, at[1] + radius))

    def inside(self, area: Bounds, width: float, height: float) -> Placement | None:
        """Places a label in a corner of an area, at the middle of a side or in the centre."""
        left, bottom, right, top = area[0] + 1.6, area[1] + 1.6, area[2] - 1.6 - width, area[3] - 1.6 - height
        if left <= right and bottom <= top:
            for y in (top, bottom, (top + bottom) / 2):
                for x in (left, right, (left + right) / 2):
                    if self._is_free(box := (x, y, x + width, y + height)):
                        self.labels.add(box)
                        return Placement(box, None)
        return None

    def beside(self, at: Point, width: float, height: float, quick: bool = False) -> Placement | None:
        """Places a label near a point, off the hatching if that is not much farther. `quick` tries only 8 places."""
        costs, dx, dy, across, up = (_QUICK if quick else _THOROUGH).T
        x, y = at[0] + dx, at[1] + dy
        left, bottom = x + (across - 1) * width / 2, y + (up - 1) * height / 2
        if not quick:
            boxes = shapely.box(left, bottom, left + width, bottom + height)
            costs = costs.copy()
            for obstacles, penalty in ((self.hatching, self.detour), (self.walls, _ON_WALL)):
                costs[obstacles.query(boxes, "intersects")[0]] += penalty
        best: tuple[float, Bounds, Bounds] | None = None
        for cost, x1, y1, x0, y0 in sorted(np.column_stack([costs, x, y, left, bottom]).tolist()):
            if best and best[0] <= cost:
                break
            box, line = (x0, y0, x0 + width, y0 + height), (*at, x1, y1)
            if self._is_free(box) and not any(_cuts(line, label) for label in self.labels.near(line)):
                other_symbols = (symbol for symbol in self.symbols.near(line) if not _overlap((*at, *at), symbol))
                cost += _LEADERS_CROSS * sum(_cross(line, leader) for leader in set(self.leaders.near(line)))
                cost += _LEADERS_CROSS * any(_cuts(line, symbol) for symbol in other_symbols)
                if not best or cost < best[0]:
                    best = cost, box, line
        if best is None:
            return None
        _, box, line = best
        self.labels.add(box)
        self.leaders.add(line)
        return Placement(box, (at, line[2:]))

    def covers_lines(self, box: Bounds) -> bool:
        return any(len(tree.query(shapely.box(*box), "intersects")) for tree in (self.hatching, self.walls))

    def _is_free(self, box: Bounds) -> bool:
        left, bottom, right, top = self.window
        return (
            left < box[0] and box[2] < right and bottom < box[1] and box[3] < top
            and not any(_overlap(box, other) for grid in (self.labels, self.symbols) for other in grid.near(box))
            and not any(_cuts(leader, box) for leader in self.leaders.near(box))
        )  # fmt: skip
