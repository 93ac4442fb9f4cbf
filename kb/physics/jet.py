"""A round momentum jet of gas in still air that may already hold some of that gas."""

import numpy as np

from .calculator import Number, calculator

_JET = {"radius": "mm", "entrainment": "", "relative_density": "", "background": "%", "concentration": "%"}


@calculator(
    "m3",
    "9 * pi * radius ^ 3 / (16 * entrainment) * relative_density ^ -1.5"
    " * ((1 - background) / (concentration - background)) ^ 3",
    of_members=False,
    **_JET,
)
def jet_cloud_volume(
    radius: Number, entrainment: Number, relative_density: Number, background: Number, concentration: Number
) -> Number:
    """V = 9 pi r^3 / (16 alpha) (rho_b / rho_s)^1.5 ((1 - xb) / (x - xb))^3: the cloud whose mean concentration is x.

    Valid for a free jet, with the background xb below x. The radius is that of the jet at ambient pressure.
    Santon and others (2012), example 2: 0.013 m3.

    >>> print(f"{jet_cloud_volume(0.892e-3, 0.05, 0.698 / 1.204, 0.0059, 0.022):.3f}")
    0.013
    """
    dilution = (1 - background) / (concentration - background)
    return 9 * np.pi * radius**3 / (16 * entrainment) * np.power(relative_density, -1.5) * dilution**3


@calculator(
    "m",
    "radius / (2 * entrainment * sqrt(relative_density)) * (1 - concentration) / (concentration - background)",
    of_members=False,
    **_JET,
)
def jet_axial_distance(
    radius: Number, entrainment: Number, relative_density: Number, background: Number, concentration: Number
) -> Number:
    """z = r / (2 alpha sqrt(rho_s / rho_b)) (1 - x) / (x - xb): how far along its axis the jet falls to x.

    Valid for a free jet, with the background xb below x (Santon and others, 2012, equations 6 and 7).
    The paper has no example. Worked independently: 1 mm / (0.1 * 0.5) * 0.96 / 0.03 = 0.64 m.

    >>> print(f"{jet_axial_distance(1e-3, 0.05, 0.25, 0.01, 0.04):.2f}")
    0.64
    """
    return radius / (2 * entrainment * np.sqrt(relative_density)) * (1 - concentration) / (concentration - background)
