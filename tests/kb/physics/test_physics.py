"""The calculators give their published examples, and the equation that each one prints is the one that it computes."""

import doctest
import inspect

import numpy as np
import pytest

from zonetrace.engine.language.syntax import parse
from zonetrace.kb.physics import calculators
from zonetrace.kb.physics.calculator import GRAVITY
from zonetrace.kb.physics.gas import choked_gas_flow, choking_pressure, subsonic_gas_flow
from zonetrace.kb.physics.vent_network import vent_network_flow
from zonetrace.kb.units import GAS_CONSTANT

CALCULATORS = calculators()
OPERATIONS = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "negative": np.negative,
    "min": np.minimum,
    "max": np.maximum,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "ln": np.log,
    "exp": np.exp,
}
IN_WORDS = "the "


def worked(node, names):
    if not node.args:
        return names[node.text] if node.op == "name" else node.value
    return OPERATIONS[node.text or node.op](*(worked(arg, names) for arg in node.args))


@pytest.mark.parametrize("name", CALCULATORS)
def test_example_in_docstring(name):
    function = CALCULATORS[name].function
    (test,) = doctest.DocTestFinder().find(function, globs=dict(function.__globals__))
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted
    assert not failed


@pytest.mark.parametrize("name", CALCULATORS)
def test_every_parameter_has_a_unit(name):
    calculator = CALCULATORS[name]
    assert (
        inspect.signature(calculator.function).parameters.keys() - {"owner", "owners"} == calculator.parameters.keys()
    )


@pytest.mark.parametrize("name", [name for name in CALCULATORS if not CALCULATORS[name].equation.startswith(IN_WORDS)])
def test_printed_equation_is_the_computed_one(name):
    calculator, random = CALCULATORS[name], np.random.default_rng(1)
    arguments = {parameter: random.uniform(0.05, 3, 400) for parameter in calculator.parameters}
    with np.errstate(all="ignore"):
        computed = calculator.function(**arguments)
        printed = worked(parse(calculator.equation), {**arguments, "R": GAS_CONSTANT, "g": GRAVITY, "pi": np.pi})
    assert np.isfinite(computed).sum() > 20
    np.testing.assert_allclose(printed, computed, rtol=1e-9)


def test_subsonic_and_choked_flow_meet_at_the_choking_pressure():
    hole = (0.8, 1e-6, choking_pressure(1.3, 101325.0), 290.0, 0.016, 1.3, 1.0)
    assert subsonic_gas_flow(*hole, 101325.0) == pytest.approx(choked_gas_flow(*hole))


def test_two_vents_in_a_warm_room_give_the_closed_form():
    # In series the two pressure drops add up to the stack pressure: m^2 / 2 (1/(Cd A1)^2 rho_o + 1/(Cd A2)^2 rho_i).
    inside, outside, both = 1.15, 1.25, np.ones(2)
    stack = (outside - inside) * GRAVITY * 4
    mass = np.sqrt(2 * stack / (1 / (0.6**2 * outside) + 1 / (0.3**2 * inside)))
    flow = vent_network_flow(
        np.array([1, 1]),
        2,
        np.array([1, 0.5]),
        0.6 * both,
        np.array([0.5, 4.5]),
        both,
        0 * both,
        inside * both,
        outside * both,
    )
    assert flow == pytest.approx([0, mass / outside])
