"""What a value rests on does not depend on the order in which the labels were propagated."""

from support import classified
from support.random_plants import random_plant, written


def test_what_was_asked_before_makes_no_difference():
    study = written(random_plant(3, 9))
    one, other = (classified(study).result for _ in range(2))
    keys = [key for key in one.pack.order if one.evaluation.size(key.kind)][::7]
    forwards = {key: one.provenance.caveats([key]) for key in keys}
    assert any(map(any, forwards.values()))
    assert {key: other.provenance.caveats([key]) for key in reversed(keys)} == forwards
