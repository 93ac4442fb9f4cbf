"""The properties of an ideal mixture. A property that one part lacks is unknown for the whole."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ..physics.concentration import combined_lfl
from ..units import ATMOSPHERE, to_si
from ..vocabulary import vocabulary
from .data_files import curated
from .model import CRITICAL_CONSTANTS, Array, Curve, Substance, Value, choices, shown

Shares = dict[Substance, float]

# Less oxygen than this is an impurity; more may widen the limits and ease ignition.
_TRACE_OF_OXYGEN = 0.01
_ROUNDING = 1e-9


def mix(name: str, shares: Shares, label: str) -> Substance:
    """`shares` are mole fractions that add up to one. Each origin starts with `label`."""
    mixture = Substance(name)
    for part, share in shares.items():
        for inner, inner_share in (part.parts or {part: 1.0}).items():
            mixture.parts[inner] = mixture.parts.get(inner, 0.0) + share * inner_share
    mixture.curves = {key: Curve(curve.at, f"{label}: {curve.origin}") for key, curve in _curves(mixture.parts).items()}
    for key, number, how in _constants(mixture, shares):
        if math.isfinite(number):
            mixture.values[key] = Value(float(f"{number:.12g}"), f"{label}: {how}")
    return mixture


def holds_oxygen(mixture: Substance) -> bool:
    return sum(share for part, share in mixture.parts.items() if part.formula == "O2") > _TRACE_OF_OXYGEN


def dew_pressure(substance: Substance, temperatures: Array) -> Array:
    """The pressure above which the vapour starts to condense."""
    if not substance.parts:
        return substance.at("vapour_pressure", temperatures)
    inverse = [share / part.at("vapour_pressure", temperatures) for part, share in substance.parts.items()]
    return np.asarray(1 / np.sum(inverse, axis=0))


def le_chatelier(shares: Shares, limit: str) -> float:
    """A flammable limit of the mixture. Parts that do not burn count as air."""
    return float(combined_lfl(1.0, sum(share / part.number(limit) for part, share in shares.items() if not part.inert)))


def _constants(mixture: Substance, shares: Shares) -> Iterator[tuple[str, float, str]]:
    fuels = [part for part in shares if not part.inert]
    molar_mass = sum(share * part.number("molar_mass") for part, share in shares.items())
    yield "molar_mass", molar_mass, f"mean of {_listed(shares, 'molar_mass')}"
    molar_heat = sum(share / (part.number("gamma") - 1) for part, share in shares.items())
    yield "gamma", 1 + 1 / molar_heat, "ideal gas, from the specific heats of the parts"
    yield "boiling_point", _bubble_point(mixture), "bubble point by Raoult's law"
    for name in CRITICAL_CONSTANTS:
        yield name, sum(share * part.number(name) for part, share in shares.items()), "mean by mole (Kay's rule)"
    yield "family", _family(mixture.parts), "from the shares of the parts"
    if any(part.formula == "CH4" for part in mixture.parts):
        yield "methane_and_inerts", _methane_and_inerts(mixture.parts), "from the shares of the parts"
    if (lfl := le_chatelier(shares, "lfl")) <= to_si(vocabulary().facts["substance"]["lfl"]["max"]):
        yield "lfl", lfl, f"Le Chatelier's rule for {_listed(shares, 'lfl')}"
    if holds_oxygen(mixture):
        return
    if math.isfinite(lfl) and math.isfinite(ufl := le_chatelier(shares, "ufl")) and lfl < 1:
        yield "ufl", min(ufl, 1.0), f"Le Chatelier's rule for {_listed(shares, 'ufl')}"
    # Natural gas gets no NFPA value: a trace of propane would set it far below the gas's own ignition temperature.
    is_natural_gas = _family(mixture.parts) == choices("family").index("natural-gas")
    for name in ("autoignition",) if is_natural_gas else ("autoignition", "nfpa_autoignition"):
        if all(name in part.values for part in fuels):
            first = min(fuels, key=lambda part: part.number(name))
            yield name, first.number(name), f"the lowest of the parts, that of {first.name}"
    if grouped := [part for part in fuels if "gas_group" in part.values]:
        worst = max(grouped, key=lambda part: part.number("gas_group"))
        group = worst.values["gas_group"]
        if len(grouped) == len(fuels) or group.number == len(choices("gas_group")) - 1:
            origin = group.origin if group.origin and not worst.parts else worst.name
            yield "gas_group", group.number, f"the most severe of the parts, that of {origin}"


def _methane_and_inerts(parts: Shares) -> float:
    return sum(share for part, share in parts.items() if part.inert or part.formula == "CH4")


def _listed(shares: Shares, name: str) -> str:
    return ", ".join(
        f"{100 * share:.4g} % {part.name} ({shown(name, part.number(name)) if name in part.values else 'inert'})"
        for part, share in shares.items()
    )


def _curves(parts: Shares) -> dict[str, Curve]:
    total = sum(share * part.number("molar_mass") for part, share in parts.items())
    by_mass = {part: share * part.number("molar_mass") / total for part, share in parts.items()}

    def mean(name: str, weights: Shares, how: str, power: int = 1) -> Curve:
        def at(temperatures: Array) -> Array:
            terms = [weight * part.at(name, temperatures) ** power for part, weight in weights.items()]
            return np.asarray(np.sum(terms, axis=0) ** power)

        return Curve(at, how)

    curves = {
        "vapour_pressure": mean("vapour_pressure", parts, "Raoult's law"),
        "liquid_density": mean("liquid_density", by_mass, "the volumes of the parts added", power=-1),
        "heat_capacity": mean("heat_capacity", by_mass, "mean by mass"),
        "latent_heat": mean("latent_heat", by_mass, "mean by mass"),
    }
    return {name: curve for name, curve in curves.items() if all(name in part.curves for part in parts)}


def _bubble_point(mixture: Substance) -> float:
    """Searches between the parts' boiling points. NaN if a vapour pressure is stated as a single number."""
    points = np.array([part.number("boiling_point") for part in mixture.parts])
    curves = [part.curves.get("vapour_pressure") for part in mixture.parts]
    if np.isnan(points).any() or not all(curve and curve.origin for curve in curves):
        return math.nan
    temperatures = np.linspace(points.min() - 2, points.max() + 2, 400)
    excess = np.log(mixture.at("vapour_pressure", temperatures) / ATMOSPHERE)
    known = np.isfinite(excess)
    return float(np.interp(0, excess[known], temperatures[known], math.nan, math.nan)) if known.any() else math.nan


def _kind(part: Substance) -> str:
    if part.inert:
        return "inert"
    atoms = re.fullmatch(r"C(\d+)H(\d+)", part.formula)
    if atoms and int(atoms[2]) == 2 * int(atoms[1]) + 2:
        return "ethane" if atoms[1] == "2" else "alkane"
    return "other"


def _family(parts: Shares) -> float:
    families = choices("family")
    for family, limits in curated()["families"].items():
        shares: defaultdict[str, float] = defaultdict(float)
        for part, share in parts.items():
            shares[family if part.number("family") == families.index(family) else _kind(part)] += share
        if shares[family] >= to_si(limits["at_least"]) - _ROUNDING and all(
            shares[kind] <= to_si(most) + _ROUNDING for kind, most in limits["beside"].items()
        ):
            return families.index(family)
    return families.index("other") if all(part.inert or "family" in part.values for part in parts) else math.nan
