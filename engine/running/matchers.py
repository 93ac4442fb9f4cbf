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
        # Arithmetic on masks is several times quicker than assigning through them.
        if len(conditions) == 1:
            true, false = truth_of(conditions[0], scope)
            return (true.view(np.int8) * 2 + false.view(np.int8) + UNDECIDED).astype(np.intp)
        passed = np.zeros(len(scope), np.int32)
        undone, is_matched = np.ones(len(scope), np.bool_), np.zeros(len(scope), np.bool_)
        for condition in conditions:
            true, false = truth_of(condition, scope)
            is_matched |= undone & true
            undone &= false
            if not undone.any():
                break
            passed += undone
        return ((passed - UNDECIDED) * is_matched + undone + UNDECIDED).astype(np.intp)
