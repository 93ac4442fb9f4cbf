"""Natural ventilation of one room through any number of vents."""

import numpy as np
from numpy.typing import NDArray

from .calculator import GRAVITY, calculator

Array = NDArray[np.float64]
_HALVINGS = 60


@calculator(
    "m3/s",
    "the inflow at which the vents' mass flows balance",
    of_members=True,
    area="m2",
    cd="",
    elevation="m",
    pressure_coefficient="",
    wind_speed="m/s",
    density_inside="kg/m3",
    density_outside="kg/m3",
)
def vent_network_flow(
    owner: NDArray[np.intp],
    owners: int,
    area: Array,
    cd: Array,
    elevation: Array,
    pressure_coefficient: Array,
    wind_speed: Array,
    density_inside: Array,
    density_outside: Array,
) -> Array:
    """Each vent passes q = Cd A sqrt(2 |dp| / rho), with dp = p0 - (rho_out - rho_in) g z + Cp rho_out U^2 / 2.

    The offset p0 is found by bisection, so that as much mass leaves as enters; the result is the volume that enters.
    Valid for small vents in one well-mixed room (Santon and others, 2012, equations 8 to 10).
    HSE RR630, calculation 2: two vents of 5.76 m2, whose pressure coefficients differ by 0.95, pass 1.21 m3/s.

    >>> both = np.ones(2)
    >>> flow = vent_network_flow(
    ...     np.array([0, 0]), 1, 5.76 * both, 0.61 * both, both, np.array([0.7, -0.25]), both / 2, both, both
    ... )
    >>> print(f"{flow[0]:.2f}")
    1.21
    """
    wind = pressure_coefficient * density_outside * wind_speed**2 / 2
    drive = wind - (density_outside - density_inside) * GRAVITY * elevation
    low, high = np.full(owners, np.inf), np.full(owners, -np.inf)
    np.minimum.at(low, owner, -drive)
    np.maximum.at(high, owner, -drive)
    low, high = np.where(np.isinf(low), 0, low), np.where(np.isinf(high), 0, high)

    def mass_flows(offset: Array) -> Array:
        difference = offset[owner] + drive
        density = np.where(difference > 0, density_outside, density_inside)
        flows: Array = np.sign(difference) * cd * area * np.sqrt(2 * np.abs(difference) * density)
        return flows

    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        fills = np.bincount(owner, mass_flows(middle), owners) > 0
        low, high = np.where(fills, low, middle), np.where(fills, middle, high)
    return np.bincount(owner, np.maximum(mass_flows(low), 0) / density_outside, owners).astype(np.float64)
