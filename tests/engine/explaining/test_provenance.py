"""What a value rests on is the same however the links of a loop are held."""

from support import classified
from support.random_plants import random_plant, written


def test_links_that_are_found_again_give_the_same_assumptions(monkeypatch):
    plant = random_plant(3, 9)
    plant["sources"] = {f"{name}-{n}": fields for name, fields in plant["sources"].items() for n in range(40)}
    held = classified(written(plant)).to_dict()
    monkeypatch.setattr("zonetrace.engine.explaining.provenance._LINKS_HELD", 0)
    assert any(opening["zone"] in "012" for opening in held["openings"].values())
    assert classified(written(plant)).to_dict() == held
