import math

import numpy as np
import pytest

from zonetrace.kb.physics.coincidence import coincident_events


def chance_of_at_least(count, mean):
    terms = range(count, count + 3000)
    return math.fsum(math.exp(k * math.log(mean) - mean - math.lgamma(k + 1)) for k in terms)


def test_count_is_the_last_whose_chance_is_above_the_limit():
    means = np.geomspace(1e-9, 2e4, 40)
    for mean, count in zip(means.tolist(), coincident_events(means, 1e-6).tolist(), strict=True):
        assert chance_of_at_least(int(count), mean) > 1e-6 >= chance_of_at_least(int(count) + 1, mean)


def test_no_events_unknown_and_very_many():
    with np.errstate(all="ignore"):
        counts = coincident_events(np.array([0, np.nan, 1e12]), 1e-6)
    assert counts == pytest.approx([0, np.nan, 1e12], rel=1e-4, nan_ok=True)
