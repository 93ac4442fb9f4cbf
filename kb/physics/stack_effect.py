"""Buoyant flow through a room that is equally warm throughout."""

import numpy as np

from .calculator import GRAVITY, Number, calculator


@calculator(
    "m3/s",
    "cd * inlet * outlet * sqrt(2 * g * height * (1 - outside / inside) / (outlet ^ 2 + inlet ^ 2 * inside / outside))",
    cd="",
    inlet="m2",
    outlet="m2",
    height="m",
    inside="K",
    outside="K",
)
def mixed_room_stack_flow(
    cd: Number, inlet: Number, outlet: Number, height: Number, inside: Number, outside: Number
) -> Number:
    """Q = Cd A1 A2 sqrt(2 g H (1 - To / Ti) / (A2^2 + A1^2 Ti / To)): the inflow that balances the outflow.

    Valid in calm air, for a room warmer than outside. It solves equations 8 to 10 of Santon and others (2012) for one
    low vent and one high. Worked independently: 0.6 * sqrt(2 * 9.81 * 5 * 0.04 / (1 + 300 / 288)) = 0.832 m3/s.

    >>> print(f"{mixed_room_stack_flow(0.6, 1.0, 1.0, 5.0, 300.0, 288.0):.3f}")
    0.832
    """
    resistance = np.maximum(outlet**2 + inlet**2 * inside / outside, 1e-100)
    return cd * inlet * outlet * np.sqrt(2 * GRAVITY * height * (1 - outside / inside) / resistance)
