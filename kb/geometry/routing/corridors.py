"""Corridors: rows of rooms that have no source and just two openings each, so that gas can only pass through them."""

from itertools import pairwise

import numpy as np

from ..facts import Rows, SiteFacts
from .routes import Routes


def corridors(facts: SiteFacts, routes: Routes) -> list[tuple[Rows, Rows]]:
    """For each, the passages that lead along it, with a line for each opening; and those that lead back."""
    ways: dict[tuple[int, int], list[int]] = {}
    for passage, ends in enumerate(zip(routes.start.tolist(), routes.end.tolist(), strict=True)):
        ways.setdefault(ends, []).append(passage)
    openings = np.concatenate([facts.references("opening", name) for name in ("upstream_space", "air_space")])
    is_passed = (np.bincount(openings, minlength=facts.size("space")) == 2) & ~routes.is_on_ring[:-1]
    is_passed[facts.references("source", "air_space")] = False
    beside: dict[int, set[int]] = {}
    for start, end in ways:
        beside.setdefault(start, set()).add(end)
        beside.setdefault(end, set()).add(start)
    passed = {space for space, others in beside.items() if is_passed[space] and len(others) == 2}

    def passages(spaces: list[int]) -> Rows:
        lines = [ways.get(way, []) for way in pairwise(spaces)]
        return np.array(lines if len(set(map(len, lines))) == 1 and lines[0] else np.empty((0, 1)), np.intp)

    found = []
    for first in sorted(beside.keys() - passed):
        for second in sorted(beside[first] & passed):
            spaces = [first, second]
            while spaces[-1] in passed:
                spaces += beside[spaces[-1]] - {spaces[-2]}
            if first < spaces[-1]:
                found.append((passages(spaces), passages(spaces[::-1])))
    return found
