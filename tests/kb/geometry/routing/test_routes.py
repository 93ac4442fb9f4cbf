"""Gas is taken to return only if no route brings it from elsewhere, as networkx finds the routes."""

import random
from itertools import product

import networkx as nx
import numpy as np
import pytest

from zonetrace.kb.geometry.facts import joined
from zonetrace.kb.geometry.routing.routes import Routes, spaces_on_rings

SPACES = 6


class Doors:
    """The facts of some passages, which all count."""

    def __init__(self, ways, has_own_gas):
        self.start, self.end = np.array(ways).T
        self.above, self.has_own_gas = np.full(len(ways), -1), np.array(has_own_gas, float)

    def size(self, kind):
        return SPACES

    def references(self, kind, name):
        return {"upstream_space": self.start, "air_space": self.end, "space_above_pit": self.above}[name]

    def stated(self, kind, name):
        rings = spaces_on_rings(self.start, self.end, self.above)
        return np.isin(self.start, rings) & np.isin(self.end, rings)

    def values(self, kind, name):
        return {"counts": np.ones(len(self.start)), "carries_own_gas": self.has_own_gas}.get(name, self.start * 0)

    def members(self, kind, reference, owners):
        return joined(owners, self.end)


def returns(ways, has_own_gas, passage, to):
    return bool(Routes(Doors(ways, has_own_gas)).returns(np.array([passage]), np.array([to]))[0])


def test_gas_that_has_gone_round_a_ring_returns():
    ring = [(0, 1), (1, 2), (2, 3), (3, 0)]
    assert returns(ring, [1, 0, 0, 0], 2, 0)
    assert not returns(ring, [1, 1, 0, 0], 2, 0)


@pytest.mark.parametrize("seed", range(20))
def test_no_route_from_elsewhere_is_overlooked(seed):
    rng = random.Random(seed)
    ways = rng.sample([way for way in product(range(SPACES), repeat=2) if way[0] != way[1]], 11)
    has_own_gas = [rng.random() < 0.2 for _ in ways]
    for (passage, (start, end)), to in product(enumerate(ways), range(SPACES)):
        site = nx.DiGraph([way for way in ways if not {to, end} & set(way)])
        fresh = (way for way, own in zip(ways, has_own_gas, strict=True) if own and site.has_edge(*way))
        is_fed = start != to and any(
            one != start and start in site and nx.has_path(nx.restricted_view(site, [one], []), other, start)
            for one, other in fresh
        )
        assert not (is_fed and returns(ways, has_own_gas, passage, to))


def test_a_question_about_no_air_space_is_not_taken_for_one_about_the_last():
    doors = Doors([(0, 1), (0, 2), (5, 0), (1, 5), (2, 5)], [0, 0, 1, 0, 0])
    # All the gas comes from the last air space, so it returns there alone.
    assert Routes(doors).returns(np.array([0, 1]), np.array([5, -1])).tolist() == [True, False]


@pytest.mark.parametrize(("with_gas", "does_return"), [({1, 2}, True), ({1, 2, 3}, False), ({1, 2, 3, 4, 5}, False)])
def test_gas_from_a_yard_returns_unless_a_third_room_feeds_the_yard(with_gas, does_return):
    """The yard is 0, and its gate leads back into it. Has all the gas from the yard to room 1 been in room 2?"""
    ways = [(0, 1), (0, 0), *((room, 0) for room in range(1, SPACES)), (2, 0)]
    has_own_gas = [end == 0 and start in {0, *with_gas} for start, end in ways]
    assert returns(ways, has_own_gas, 0, 2) == does_return
