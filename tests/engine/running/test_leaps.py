"""A leap down a corridor must give what a pass for each door gives."""

import random

import numpy as np
import pytest

from zonetrace.engine.running import run

from support import classified

ROOMS = 24
ROOM = {"type": "indoor", "length": "6 m", "width": "5 m", "height": "3 m", "air_flow": "0.2 m3/s"}
LEAK = {"substance": "methane", "grade": "continuous", "release_rate": "20 g/s"}


def corridor():
    return {
        "locations": {f"R{room}": dict(ROOM) for room in range(ROOMS)},
        "sources": {"leak": {**LEAK, "location": "R0"}},
        "openings": {f"D{room}": {"from": f"R{room}", "to": f"R{room + 1}", "type": "A"} for room in range(ROOMS - 1)},
    }


def with_room(name, **fields):
    return lambda site: site["locations"][name].update(fields)


def with_door(name, **fields):
    return lambda site: site["openings"][name].update(fields)


def with_gas_from_the_far_end(site):
    site["sources"]["far"] = {**LEAK, "substance": "hydrogen", "location": f"R{ROOMS - 1}"}


def with_uneven_air(site):
    dice = random.Random(1)
    for room in site["locations"].values():
        room["air_flow"] = f"{dice.choice([0.1, 0.3, 1])} m3/s"


OBSTACLES = {
    "a tight door": with_door("D15", type="C"),
    "a door listed backwards": with_door("D15", **{"from": "R16", "to": "R15", "one_way": "true"}),
    "a stated rate": with_door("D12", release_rate="0.001 g/s"),
    "a gale": with_room("R14", air_flow="500 m3/s", availability="good"),
    "a yard": lambda site: site["locations"].update(R16={"type": "outdoor"}),
    "a room with no air flow": lambda site: site["locations"]["R17"].pop("air_flow"),
    "gas from the far end": with_gas_from_the_far_end,
    "uneven air": with_uneven_air,
}


@pytest.fixture
def leaps(monkeypatch):
    """For each leap, whether it gained a step."""
    gained, leap = [], run.leap
    monkeypatch.setattr(run, "leap", lambda *arguments: gained.append(leap(*arguments)) or gained[-1])
    return gained


def test_the_whole_leak_gets_to_the_end_of_a_corridor(engine, leaps):
    data = classified(corridor(), engine=engine).to_dict()
    last = data["openings"][f"D{ROOMS - 2}"]
    # 20 g/s is 0.03 m3/s, which is 15 % of the air of each room.
    assert (last["zone"], last["release_rate"], last["gas_group"]) == ("0", pytest.approx(0.02), "IIA")
    assert any(leaps)


@pytest.mark.parametrize("obstacle", OBSTACLES)
def test_a_leap_changes_no_value(obstacle, leaps, monkeypatch):
    OBSTACLES[obstacle](site := corridor())
    quick = classified(site).evaluation
    assert any(leaps)
    monkeypatch.setattr(run, "leap", lambda *_: False)
    slow = classified(site).evaluation
    for key in quick.pack.rules:
        for part in ("values", "status", "rule", "row"):
            arrays = (getattr(evaluation.column(key), part) for evaluation in (quick, slow))
            assert np.array_equal(*arrays, equal_nan=True), (key, part)
