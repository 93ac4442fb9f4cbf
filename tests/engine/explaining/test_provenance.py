"""What a value rests on does not depend on how the labels were propagated, or in which order."""

from support import classified
from support.random_plants import random_plant, written


def test_links_that_are_found_again_give_the_same_assumptions(monkeypatch):
    plant = random_plant(3, 9)
    plant["sources"] = {f"{name}-{n}": fields for name, fields in plant["sources"].items() for n in range(40)}
    held = classified(written(plant)).to_dict()
    monkeypatch.setattr("zonetrace.engine.explaining.spreading._MOST_EDGES_FOLLOWED", 0)
    assert any(opening["zone"] in "012" for opening in held["openings"].values())
    assert classified(written(plant)).to_dict() == held


def test_what_was_asked_before_makes_no_difference():
    study = written(random_plant(3, 9))
    one, other = (classified(study).result for _ in range(2))
    keys = [key for key in one.pack.order if one.evaluation.size(key.kind)][::7]
    forwards = {key: one.provenance.caveats([key]) for key in keys}
    assert any(map(any, forwards.values()))
    assert {key: other.provenance.caveats([key]) for key in reversed(keys)} == forwards
