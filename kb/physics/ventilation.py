"""Natural ventilation of a room with an inlet and an outlet."""

import numpy as np

from .calculator import GRAVITY, Number, calculator


@calculator("m2", "sqrt(2 * inlet ^ 2 * outlet ^ 2 / (inlet ^ 2 + outlet ^ 2))", inlet="m2", outlet="m2")
def equivalent_vent_area(inlet: Number, outlet: Number) -> Number:
    """Ae = sqrt(2 A1^2 A2^2 / (A1^2 + A2^2)): the size of two equal vents that pass the same flow in series.

    Valid for any areas; it is zero if either is.
    IEC 60079-10-1:2015, Table E.1 item 11: 26.5 m2.

    >>> print(f"{equivalent_vent_area(30.0, 24.0):.1f}")
    26.5
    """
    return np.sqrt(2 * inlet**2 * outlet**2 / np.maximum(inlet**2 + outlet**2, np.finfo(float).tiny))


@calculator(
    "m3/s",
    "cd * area * wind_speed * sqrt(pressure_coefficient / 2)",
    cd="",
    area="m2",
    wind_speed="m/s",
    pressure_coefficient="",
)
def wind_ventilation(cd: Number, area: Number, wind_speed: Number, pressure_coefficient: Number) -> Number:
    """Q = Cd Ae u sqrt(dCp / 2). Valid for vents on opposite faces; Ae is their equivalent area.

    HSE RR630, calculation 2: two vents of 5.76 m2 in a wind of 0.5 m/s pass 1.21 m3/s.

    >>> print(f"{wind_ventilation(0.61, 5.76, 0.5, 0.95):.2f}")
    1.21
    """
    return cd * area * wind_speed * np.sqrt(pressure_coefficient / 2)


@calculator(
    "m3/s",
    "cd * area * sqrt((inside - outside) / (inside + outside) * g * height)",
    cd="",
    area="m2",
    height="m",
    inside="K",
    outside="K",
)
def buoyancy_ventilation(cd: Number, area: Number, height: Number, inside: Number, outside: Number) -> Number:
    """Q = Cd Ae sqrt((Tin - Tout) / (Tin + Tout) g H).

    Valid for a room warmer than outside, whose temperature rises from Tout at the lower vent to Tin at the upper.
    IEC 60079-10-1:2015, Table E.1 item 13: 10.7 m3/s.

    >>> print(f"{buoyancy_ventilation(0.75, 26.5, 6.2, 316.0, 313.0):.1f}")
    10.7
    """
    return cd * area * np.sqrt((inside - outside) / (inside + outside) * GRAVITY * height)


@calculator("m3/s", "sqrt(abs(buoyancy ^ 2 + sign * wind ^ 2))", wind="m3/s", buoyancy="m3/s", sign="")
def combined_ventilation(wind: Number, buoyancy: Number, sign: Number) -> Number:
    """Q = sqrt(|Qb^2 +- Qw^2|), with sign +1 where the wind helps the stack effect and -1 where it opposes it.

    The flow goes as the root of the pressure difference, and the two pressures add. Valid for one pair of vents.
    IEC 60079-10-1:2015 gives this as (C.6) with no example. Computed: pressures of 9 and 16 parts add to 25.

    >>> print(combined_ventilation(3.0, 4.0, 1.0))
    5.0
    """
    return np.sqrt(np.abs(buoyancy**2 + sign * wind**2))
