"""Flow of a liquid through a hole, and how it turns to vapour."""

import numpy as np

from ..units import ATMOSPHERE, GAS_CONSTANT
from .calculator import Number, calculator


@calculator(
    "kg/s", "cd * area * sqrt(2 * density * overpressure)", cd="", area="mm2", density="kg/m3", overpressure="Pa"
)
def liquid_flow(cd: Number, area: Number, density: Number, overpressure: Number) -> Number:
    """W = Cd S sqrt(2 rho dp). Valid for a liquid that does not flash inside the hole.

    IEC 60079-10-1:2015, Annex E example 1: 0.19 kg/s of benzene.

    >>> print(f"{liquid_flow(0.75, 5e-6, 876.5, 15e5):.2f}")
    0.19
    """
    return cd * area * np.sqrt(2 * density * overpressure)


@calculator(
    "kg/s",
    "transfer * area * vapour_pressure * molar_mass / (R * temperature)",
    transfer="m/s",
    area="m2",
    vapour_pressure="Pa",
    molar_mass="kg/mol",
    temperature="K",
)
def pool_evaporation(
    transfer: Number, area: Number, vapour_pressure: Number, molar_mass: Number, temperature: Number
) -> Number:
    """W = K A pv M / (R T), where K is the mass transfer coefficient that a standard prescribes.

    Valid for a pool well below its boiling point.
    IEC 60079-10-1:2015, (B.6) has K = 6.55e-3 u^0.78 M^-0.333. For 1 m2 at 0.5 m/s, (B.8) prints the volume flow
    as 3.78e-5 pv / M^0.333 with pv in kPa: for benzene at 10 kPa, 8.86e-5 m3/s or 2.9e-4 kg/s.

    >>> print(f"{pool_evaporation(6.55e-3 * 0.5**0.78 * 78.11**-0.333, 1.0, 10e3, 0.07811, 293.15):.1e}")
    2.9e-04
    """
    return transfer * area * vapour_pressure * molar_mass / (GAS_CONSTANT * temperature)


@calculator(
    "%",
    "min(1, max(0, heat_capacity * (temperature - boiling_point) / latent_heat))",
    temperature="K",
    boiling_point="K",
    heat_capacity="kJ/kg/K",
    latent_heat="kJ/kg",
)
def flash_fraction(temperature: Number, boiling_point: Number, heat_capacity: Number, latent_heat: Number) -> Number:
    """F = cp (T - Tb) / L, between 0 and 1: the share of a superheated liquid that boils off at once.

    It leaves out spray and what boils off the ground afterwards. Shields gives the equation but no example; this one
    is worked independently: 2.4 kJ/kg/K x 62 K / 426 kJ/kg = 0.349.

    >>> print(f"{flash_fraction(293.0, 231.0, 2400.0, 426e3):.3f}")
    0.349
    """
    return np.clip(heat_capacity * (temperature - boiling_point) / latent_heat, 0.0, 1.0)


@calculator(
    "kPa",
    "101325 * exp(10.6 - (10.6 - ln(vapour_pressure / 101325)) * temperature / warmed)",
    vapour_pressure="Pa",
    temperature="K",
    warmed="K",
)
def warmed_vapour_pressure(vapour_pressure: Number, temperature: Number, warmed: Number) -> Number:
    """ln(p / pa) = 10.6 (1 - Tb / T), Clausius-Clapeyron with Trouton's rule, through one known vapour pressure.

    Valid over some tens of kelvin. It rises too slowly for alcohols, whose entropy of vaporisation is above 10.6 R.
    Hexane has 6.05 kPa at 0 degC, and handbooks give 16.2 kPa at 20 degC.

    >>> print(f"{warmed_vapour_pressure(6.05e3, 273.15, 293.15) / 1000:.0f}")
    15
    """
    return ATMOSPHERE * np.exp(10.6 - (10.6 - np.log(vapour_pressure / ATMOSPHERE)) * temperature / warmed)
