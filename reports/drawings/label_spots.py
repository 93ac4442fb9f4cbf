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
# None is level, upright or at 45 degrees, so that no leader runs along a wall or a hatch line.
_TURNS = (30, 150, -30, -150, 62, 118, -62, -118, 12, 168, -12, -168, 80, 100, -80, -100)
# What a fault costs, as millimetres of leader.
_ON_WALL, _LEADERS_CROSS = 40, 25


class Spot(NamedTuple):
    box: Bounds
    leader: tuple[Point, Point] | None


class _Grid:
    """Boxes and lines by the cells that they touch."""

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
        return (it for key in self._keys(box) for it in self.cells.get(key, ()))


def _overlap(one: Bounds, other: Bounds) -> bool:
    return (
        one[0] < other[2] + _GAP and other[0] < one[2] + _GAP and one[1] < other[3] + _GAP and other[1] < one[3] + _GAP
    )


def _side(line: Bounds, x: float, y: float) -> float:
    return (line[2] - line[0]) * (y - line[1]) - (line[3] - line[1]) * (x - line[0])


def _cuts(line: Bounds, box: Bounds) -> bool:
    if not _overlap((min(line[::2]), min(line[1::2]), max(line[::2]), max(line[1::2])), box):
        return False
    sides = [_side(line, x, y) for x in box[::2] for y in box[1::2]]
    return min(sides) < 0 < max(sides)


def _cross(one: Bounds, other: Bounds) -> bool:
    return _side(one, *other[:2]) * _side(one, *other[2:]) < 0 and _side(other, *one[:2]) * _side(other, *one[2:]) < 0


def _offsets(distances: Sequence[float], turns: Sequence[float]) -> NDArray[np.float64]:
    """For each try: how far it is, the end of its leader, and which way the label hangs from there."""
    ways = [(math.cos(math.radians(turn)), math.sin(math.radians(turn))) for turn in turns]
    return np.array(
        [
            (far + 0.1 * rank, far * dx, far * dy, np.sign(round(dx, 6)), np.sign(round(dy, 6)))
            for far in distances
            for rank, (dx, dy) in enumerate(ways)
        ]
    )


_THOROUGH, _HASTY = _offsets(_DISTANCES, _TURNS), _offsets(_DISTANCES[:2], _TURNS[:4])


class Placer:
    def __init__(self, window: Bounds, hatching: shapely.STRtree, walls: shapely.STRtree, detour: float) -> None:
        """`detour` is how much longer a leader may be to take its label off the hatching."""
        self.detour = detour
        self.window, self.hatching, self.walls = window, hatching, walls
        self.symbols, self.labels, self.leaders = _Grid(), _Grid(), _Grid()

    def keep_clear(self, at: Point, radius: float) -> None:
        self.symbols.add((at[0] - radius, at[1] - radius, at[0] + radius, at[1] + radius))

    def inside(self, area: Bounds, width: float, height: float) -> Spot | None:
        """A corner or the middle of an area."""
        left, bottom, right, top = area[0] + 1.6, area[1] + 1.6, area[2] - 1.6 - width, area[3] - 1.6 - height
        if left <= right and bottom <= top:
            for y in (top, bottom, (top + bottom) / 2):
                for x in (left, right, (left + right) / 2):
                    if self._is_free(box := (x, y, x + width, y + height)):
                        self.labels.add(box)
                        return Spot(box, None)
        return None

    def beside(self, at: Point, width: float, height: float, in_haste: bool = False) -> Spot | None:
        """The nearest free spot, off the hatching if that is not much farther."""
        cost, dx, dy, across, up = (_HASTY if in_haste else _THOROUGH).T
        x, y = at[0] + dx, at[1] + dy
        left, bottom = x + (across - 1) * width / 2, y + (up - 1) * height / 2
        if not in_haste:
            boxes = shapely.box(left, bottom, left + width, bottom + height)
            cost = cost.copy()
            for obstacles, price in ((self.hatching, self.detour), (self.walls, _ON_WALL)):
                cost[obstacles.query(boxes, "intersects")[0]] += price
        best: tuple[float, Bounds, Bounds] | None = None
        for price, x1, y1, x0, y0 in sorted(np.column_stack([cost, x, y, left, bottom]).tolist()):
            if best and best[0] <= price:
                break
            box, line = (x0, y0, x0 + width, y0 + height), (*at, x1, y1)
            if self._is_free(box) and not any(_cuts(line, it) for it in self.labels.near(line)):
                price += _LEADERS_CROSS * sum(_cross(line, it) for it in set(self.leaders.near(line)))
                price += _LEADERS_CROSS * any(
                    _cuts(line, it) for it in self.symbols.near(line) if not _overlap((*at, *at), it)
                )
                if not best or price < best[0]:
                    best = price, box, line
        if best is None:
            return None
        _, box, line = best
        self.labels.add(box)
        self.leaders.add(line)
        return Spot(box, (at, line[2:]))

    def covers_lines(self, box: Bounds) -> bool:
        return any(len(it.query(shapely.box(*box), "intersects")) for it in (self.hatching, self.walls))

    def _is_free(self, box: Bounds) -> bool:
        left, bottom, right, top = self.window
        return (
            left < box[0] and box[2] < right and bottom < box[1] and box[3] < top
            and not any(_overlap(box, it) for grid in (self.labels, self.symbols) for it in grid.near(box))
            and not any(_cuts(it, box) for it in self.leaders.near(box))
        )  # fmt: skip
