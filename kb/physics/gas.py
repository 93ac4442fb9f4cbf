"""Density and compressibility of a gas, and its flow through a hole."""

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


@calculator(
    "",
    "the largest root of the Peng-Robinson equation of state",
    pressure="bara",
    temperature="K",
    critical_pressure="bara",
    critical_temperature="K",
    acentric_factor="",
)
def peng_robinson_compressibility(
    pressure: Number,
    temperature: Number,
    critical_pressure: Number,
    critical_temperature: Number,
    acentric_factor: Number,
) -> Number:
    """Z^3 - (1 - B) Z^2 + (A - 3 B^2 - 2 B) Z - (A B - B^2 - B^3) = 0, by Peng and Robinson (1976).

    Valid for a gas that is not strongly polar, above its critical temperature or below its vapour pressure.
    Ethylene at 81 bara and 20 degC has about 0.31.

    >>> print(f"{peng_robinson_compressibility(81e5, 293.15, 50.42e5, 282.35, 0.087):.2f}")
    0.31
    """
    reduced_pressure, reduced_temperature = pressure / critical_pressure, temperature / critical_temperature
    kappa = 0.37464 + 1.54226 * acentric_factor - 0.26992 * acentric_factor**2
    a = 0.45724 * (1 + kappa * (1 - np.sqrt(reduced_temperature))) ** 2 * reduced_pressure / reduced_temperature**2
    b = 0.07780 * reduced_pressure / reduced_temperature
    square, linear, constant = b - 1, a - 3 * b**2 - 2 * b, b**3 + b**2 - a * b
    # Cardano's solution of t^3 + 3 p t + 2 q = 0, which has three real roots where the discriminant is negative.
    p, q = linear / 3 - square**2 / 9, square**3 / 27 - square * linear / 6 + constant / 2
    discriminant = q**2 + p**3
    root = np.sqrt(np.abs(discriminant))
    largest_of_three = 2 * np.sqrt(np.abs(p)) * np.cos(np.arctan2(root, -q) / 3)
    largest = np.where(discriminant < 0, largest_of_three, np.cbrt(root - q) - np.cbrt(root + q))
    return np.asarray(largest - square / 3, np.float64)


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
