"""The equations behind the published coefficients for saturated liquids, over arrays of temperatures."""

from collections.abc import Callable, Sequence

import numpy as np

from .model import Array, Curve


def _dippr_100(t: Array, *c: float) -> Array:
    return np.asarray(np.polyval(c[::-1], t))


def _dippr_101(t: Array, a: float, b: float, c: float, d: float, e: float) -> Array:
    return np.asarray(np.exp(a + b / t + c * np.log(t) + d * t**e))


def _dippr_105(t: Array, a: float, b: float, critical: float, d: float) -> Array:
    return np.asarray(a / b ** (1 + (1 - t / critical) ** d))


def _dippr_106(t: Array, critical: float, a: float, b: float, c: float, d: float) -> Array:
    reduced = t / critical
    return np.asarray(a * (1 - reduced) ** (b + c * reduced + d * reduced**2))


def _dippr_114(t: Array, critical: float, a: float, b: float, c: float, d: float) -> Array:
    tau = 1 - t / critical
    return np.asarray(a**2 / tau + np.polyval([-(d**2) / 5, -c * d / 2, -(c**2) / 3, -a * d, -2 * a * c, b], tau))


def _antoine(t: Array, base: float, a: float, b: float, c: float) -> Array:
    return np.asarray(base ** (a - b / (t + c)))


def _ppds_density(t: Array, critical: float, density: float, a: float, b: float, c: float, d: float) -> Array:
    tau = 1 - t / critical
    return np.asarray(density + a * tau**0.35 + b * tau ** (2 / 3) + c * tau + d * tau ** (4 / 3))


EQUATIONS: dict[str, Callable[..., Array]] = {
    "dippr-100": _dippr_100,
    "dippr-101": _dippr_101,
    "dippr-105": _dippr_105,
    "dippr-106": _dippr_106,
    "dippr-114": _dippr_114,
    "antoine": _antoine,
    "ppds-density": _ppds_density,
}


def correlation(equation: str, numbers: Sequence[float], origin: str) -> Curve:
    """`numbers` are the lowest and highest temperature, a factor to SI, and then the coefficients."""
    coldest, hottest, factor, *coefficients = numbers

    def at(temperatures: Array) -> Array:
        within = np.where((temperatures >= coldest) & (temperatures <= hottest), temperatures, np.nan)
        with np.errstate(all="ignore"):
            values = factor * EQUATIONS[equation](within, *coefficients)
        return np.where(np.isfinite(values) & (values > 0), values, np.nan)

    return Curve(at, origin)
