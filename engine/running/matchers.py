"""The interface through which every decision is made, and the default matcher."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from ..language.syntax import Node
from .evaluation import Mask, Rows
from .expressions import Scope, truth_of

NO_MATCH = -1
UNDECIDED = -2


class Matcher(Protocol):
    name: str

    def truth(self, condition: Node, scope: Scope) -> tuple[Mask, Mask]:
        """Where the condition is true, and where it is false. Elsewhere it is unknown."""

    def first_match(self, conditions: Sequence[Node], scope: Scope) -> Rows:
        """For each subject, the index of the first true condition.

        NO_MATCH if all are false; UNDECIDED if one is unknown before any is true.
        """


class NumpyMatcher:
    name = "numpy"

    def truth(self, condition: Node, scope: Scope) -> tuple[Mask, Mask]:
        return truth_of(condition, scope)

    def first_match(self, conditions: Sequence[Node], scope: Scope) -> Rows:
        is_matched, all_false = truth_of(conditions[0], scope)
        # Arithmetic on masks is several times quicker than assigning through them.
        false_count = all_false.astype(np.intp)
        for condition in conditions[1:]:
            if not np.count_nonzero(all_false):
                break
            true, false = truth_of(condition, scope)
            is_matched, all_false = is_matched | (all_false & true), all_false & false
            false_count += all_false
        return ((false_count - UNDECIDED) * is_matched + all_false + UNDECIDED).astype(np.intp, copy=False)
