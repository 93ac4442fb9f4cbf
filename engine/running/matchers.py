"""The interface through which every decision is made, and the default matcher."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from ..language.syntax import Node
from .evaluation import Rows
from .expressions import Scope, truth_of

NO_MATCH = -1
UNDECIDED = -2


class Matcher(Protocol):
    name: str

    def first_match(self, conditions: Sequence[Node], scope: Scope) -> Rows:
        """For each subject, the index of the first true condition.

        NO_MATCH if all are false; UNDECIDED if one is unknown before any is true.
        """


class NumpyMatcher:
    name = "numpy"

    def first_match(self, conditions: Sequence[Node], scope: Scope) -> Rows:
        matched = np.full(len(scope), NO_MATCH, np.intp)
        undone = np.ones(len(scope), np.bool_)
        for index, condition in enumerate(conditions):
            true, false = truth_of(condition, scope)
            matched[undone & ~false] = UNDECIDED
            matched[undone & true] = index
            undone &= false
            if not undone.any():
                break
        return matched
