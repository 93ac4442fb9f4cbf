"""How many independent rare events may be under way at once."""

import math

import numpy as np

from .calculator import Number, calculator

_LARGEST_EXACT_MEAN = 1e6


@calculator("", "the largest n for which the Poisson chance of n or more exceeds the given chance", mean="", chance="")
def coincident_events(mean: Number, chance: Number) -> Number:
    """The largest n with P(N >= n) > chance, where N has a Poisson distribution of this mean.

    Valid for a chance from 1e-12 to 0.5. Past a mean of a million it gives an upper bound, within 1 %.
    Worked independently: at a mean of 0.0068, two or more have a chance of 2.3e-5, and three or more of 5.2e-8.

    >>> print(coincident_events(0.0068, 1e-6))
    2.0
    """
    count = np.ceil(mean + 9 * np.sqrt(mean) + 30)
    searching = (np.asarray(mean) > 0) & (np.asarray(mean) <= _LARGEST_EXACT_MEAN)
    log_mean = np.log(np.where(searching, mean, 1))
    # The tail is summed from its far end, in logarithms, so that neither a tiny nor a large mean loses it.
    log_term = count * log_mean - mean - np.vectorize(math.lgamma, otypes=[float])(np.where(searching, count, 0) + 1)
    tail = np.exp(np.minimum(log_term, 0))
    while (searching := searching & (tail <= chance) & (count > 0)).any():
        log_term = np.where(searching, log_term + np.log(np.maximum(count, 1)) - log_mean, -np.inf)
        count, tail = count - searching, tail + np.exp(log_term)
    found: Number = count * (np.asarray(mean) != 0)
    return found
