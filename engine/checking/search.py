"""Searches all cases for one in which a statement holds."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache, partial

from ..language.printing import written
from ..language.syntax import Read
from .conventions import Bounds
from .logic import FALSE, TRUE, Among, Joined, Narrowed, Statement, Values, Variable, all_of, simplified, variables_of
from .model import Model, Origin, Value
from .quantities import Orderings, Pair, can_hold
from .witness import Witness

DEPTHS = (0, 1, 2, 4, 64)
"""How many rules deep to expand a fact. Most statements are refuted at a small depth, which is cheap."""
_MOST_STEPS = 3000
_MOST_FAILED_WITNESSES = 6


@dataclass(frozen=True)
class Case:
    """Values under which a statement holds. With a `doubt`, they could be neither confirmed nor ruled out."""

    narrowed: Narrowed
    numbers: dict[Read, float] = field(default_factory=dict)
    doubt: str = ""
    is_complete: bool = False
    """The rules of every fact in the case were expanded."""

    @property
    def is_certain(self) -> bool:
        return not self.doubt


def find_case(model: Model, statement: Statement, depths: Iterable[int] = DEPTHS) -> Case | None:
    """Finds a case in which the statement holds. None proves that there is no such case."""
    # If a rule tests the origin of a decision, the search must allow for that decision being stated.
    asked = {variable.about.read for variable in variables_of(statement) if isinstance(variable.about, Origin)}
    found = None
    for depth in depths:
        search = _Search(model, depth, asked)
        case = search.run(statement)
        if case is None or case.is_complete:
            return case
        if search.steps > _MOST_STEPS:
            return found or case
        found = case
    return found


@dataclass
class _State:
    rest: Statement
    narrowed: dict[Variable, Values]
    levels: dict[Read, int]
    """How many rules lie between the statement and each fact that has come up."""
    defined: set[Read]


class _Search:
    def __init__(self, model: Model, depth: int, asked: Collection[Read]) -> None:
        self.model, self.depth, self.asked = model, depth, asked
        self.steps = 0

    def run(self, statement: Statement) -> Case | None:
        doubtful: list[Case] = []
        levels = dict.fromkeys(_reads(statement), 0)
        for state in self.solutions(_State(statement, {}, levels, set())):
            orderings = _orderings(state.narrowed)
            numbers = Witness(orderings, partial(self.example_bounds, orderings), self.model.unit).find()
            if numbers is not None:
                return Case(state.narrowed, numbers, is_complete=state.defined >= {*_facts(state.narrowed)})
            doubtful.append(Case(state.narrowed, doubt=_arithmetic_doubt(orderings)))
            if len(doubtful) >= _MOST_FAILED_WITNESSES:
                break
        if self.steps > _MOST_STEPS:
            return Case({}, doubt="there are too many combinations to try")
        return doubtful[0] if doubtful else None

    def example_bounds(self, orderings: Orderings, read: Read) -> Bounds:
        """An example avoids a negative result, unless the rules themselves test for one."""
        bounds = self.model.bounds(read)
        is_tested = any(left.read == read and not right.node and right.times <= 0 for left, right in orderings)
        is_worked_out = read.key in self.model.pack.rules and self.model.pack.facts[read.key].is_result
        return bounds._replace(low=max(bounds.low, 0)) if is_worked_out and not is_tested else bounds

    def solutions(self, start: _State) -> Iterator[_State]:
        stack = [start]
        while stack and self.steps <= _MOST_STEPS:
            self.steps += 1
            state = stack.pop()
            if not self.propagate(state):
                continue
            if state.rest is TRUE:
                yield state
                continue
            test = _first_test(state.rest)
            for values in (test.variable.values - test.values, test.values):
                rest = all_of([Among(test.variable, values), state.rest])
                stack.append(_State(rest, dict(state.narrowed), dict(state.levels), set(state.defined)))

    def propagate(self, state: _State) -> bool:
        """Unit propagation: draws every conclusion that needs no guess. Returns False on a contradiction."""
        is_reordered = False
        while state.rest is not FALSE:
            tests = [part for part in _conjuncts(state.rest) if isinstance(part, Among)]
            if not tests:
                return not is_reordered or can_hold(_orderings(state.narrowed), self.model.bounds)
            added = []
            for test in tests:
                about = test.variable.about
                state.narrowed[test.variable] = state.narrowed.get(test.variable, test.values) & test.values
                if not state.narrowed[test.variable]:
                    return False
                is_reordered |= isinstance(about, Pair)
                if isinstance(about, Value) and about.read not in state.defined:
                    added.append(self.define(state, about.read))
            state.rest = simplified(all_of([state.rest, *added]), state.narrowed)
        return False

    def define(self, state: _State, read: Read) -> Statement:
        level = state.levels[read]
        if level >= self.depth:
            return TRUE
        state.defined.add(read)
        definition = self.model.definition(read, read in self.asked or self.model.may_be_stated(read))
        for parent in _reads(definition):
            state.levels.setdefault(parent, level + 1)
        return definition


def _conjuncts(statement: Statement) -> tuple[Statement, ...]:
    return statement.parts if isinstance(statement, Joined) and statement.needs_all else (statement,)


def _first_test(statement: Statement) -> Among:
    """The test to branch on. It comes from the conjunct with the fewest alternatives."""
    statement = min(_conjuncts(statement), key=lambda part: len(part.parts) if isinstance(part, Joined) else 0)
    while isinstance(statement, Joined):
        statement = statement.parts[0]
    return statement


def _facts(variables: Iterable[Variable]) -> Iterator[Read]:
    return (variable.about.read for variable in variables if isinstance(variable.about, Value))


@lru_cache(maxsize=1024)
def _reads(statement: Statement) -> set[Read]:
    return set(_facts(variables_of(statement)))


def _orderings(narrowed: Narrowed) -> Orderings:
    return {variable.about: values for variable, values in narrowed.items() if isinstance(variable.about, Pair)}


def _arithmetic_doubt(orderings: Orderings) -> str:
    terms = [term for pair in orderings for term in pair if term.node]
    formulas = [term for term in terms if not term.read] or terms
    texts = dict.fromkeys(written(term.node) for term in formulas if term.node)
    return f"it turns on the arithmetic of {', '.join(texts)}"
