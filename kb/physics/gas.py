"""Density of an ideal gas, and its flow through a hole."""

import numpy as np

from ..units import GAS_CONSTANT
from .calculator import Number, calculator

_HOLE = {
    "cd": "",
    "area": "mm2",
    "pressure": "Pa",
    "temperature": "K",
    "molar_mass": "kg/mol",
    "gamma": "",
    "z": "",
}


@calculator("kg/m3", "pressure * molar_mass / (R * temperature)", molar_mass="kg/mol", temperature="K", pressure="Pa")
def gas_density(molar_mass: Number, temperature: Number, pressure: Number) -> Number:
    """rho = p M / (R T). Valid for an ideal gas, so near atmospheric pressure.

    IEC 60079-10-1:2015, Annex E example 1: benzene vapour at 20 degC is 3.25 kg/m3.

    >>> round(gas_density(0.07811, 293.0, 101325.0), 2)
    3.25
    """
    return pressure * molar_mass / (GAS_CONSTANT * temperature)


@calculator("bara", "ambient * ((gamma + 1) / 2) ^ (gamma / (gamma - 1))", gamma="", ambient="Pa")
def choking_pressure(gamma: Number, ambient: Number) -> Number:
    """pc = pa ((gamma + 1) / 2) ^ (gamma / (gamma - 1)): above it a leak is sonic. Valid for gamma > 1.

    IEC 60079-10-1:2015, B.7.2.3.1: about 1.89 times atmospheric pressure.

    >>> round(choking_pressure(1.4, 1.0), 2)
    1.89
    """
    return ambient * ((gamma + 1) / 2) ** (gamma / (gamma - 1))


@calculator(
    "kg/s",
    "cd * area * pressure * sqrt(gamma * molar_mass / (z * R * temperature)"
    " * (2 / (gamma + 1)) ^ ((gamma + 1) / (gamma - 1)))",
    of_members=False,
    **_HOLE,
)
def choked_gas_flow(
    cd: Number, area: Number, pressure: Number, temperature: Number, molar_mass: Number, gamma: Number, z: Number
) -> Number:
    """W = Cd S p sqrt(gamma M / (Z R T) (2 / (gamma + 1)) ^ ((gamma + 1) / (gamma - 1))).

    Valid above the choking pressure, for a gas far less dense than its liquid.
    IEC 60079-10-1:2015, Table E.1 item 08: 1.54e-2 kg/s.

    >>> print(f"{choked_gas_flow(0.75, 2.5e-6, 51e5, 422.0, 0.0216, 1.2, 1.0):.2e}")
    1.54e-02
    """
    throat = (2 / (gamma + 1)) ** ((gamma + 1) / (gamma - 1))
    return cd * area * pressure * np.sqrt(gamma * molar_mass / (z * GAS_CONSTANT * temperature) * throat)


@calculator(
    "kg/s",
    "cd * area * pressure * sqrt(molar_mass / (z * R * temperature) * 2 * gamma / (gamma - 1)"
    " * (1 - (ambient / pressure) ^ ((gamma - 1) / gamma))) * (ambient / pressure) ^ (1 / gamma)",
    of_members=False,
    ambient="Pa",
    **_HOLE,
)
def subsonic_gas_flow(
    cd: Number,
    area: Number,
    pressure: Number,
    temperature: Number,
    molar_mass: Number,
    gamma: Number,
    z: Number,
    ambient: Number,
) -> Number:
    """W = Cd S p sqrt(M / (Z R T) 2 gamma / (gamma - 1) (1 - r ^ ((gamma - 1) / gamma))) r ^ (1 / gamma), r = pa / p.

    Valid between ambient pressure and the choking pressure.
    HSE RR630, Table 5.7: methane at 0.5 barg and 10 degC through 25 mm2 with Cd 0.8 gives 5.08 g/s.

    >>> print(f"{1000 * subsonic_gas_flow(0.8, 25e-6, 151325.0, 283.15, 0.01604, 1.3, 1.0, 101325.0):.1f}")
    5.1
    """
    ratio = ambient / pressure
    expansion = 2 * gamma / (gamma - 1) * (1 - ratio ** ((gamma - 1) / gamma))
    density_term = molar_mass / (z * GAS_CONSTANT * temperature)
    return cd * area * pressure * np.sqrt(density_term * expansion) * ratio ** (1 / gamma)
