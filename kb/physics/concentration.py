"""Concentration of gas in a ventilated room, and the flammable limit of a mixture."""

import numpy as np

from .calculator import Number, calculator


@calculator(
    "%",
    "min(1, mixing_factor * gas_flow / (gas_flow + air_flow))",
    gas_flow="m3/s",
    air_flow="m3/s",
    mixing_factor="",
)
def background_concentration(gas_flow: Number, air_flow: Number, mixing_factor: Number) -> Number:
    """Xb = f Qg / (Qg + Qa), at most 1. Valid in the steady state, away from the jet.

    IEC 60079-10-1:2015, Annex E example 5: 0.103.

    >>> print(f"{background_concentration(2.63e-3, 0.074, 3.0):.3f}")
    0.103
    """
    return np.minimum(1.0, mixing_factor * gas_flow / (gas_flow + air_flow))


@calculator(
    "s",
    "mixing_factor / air_changes * ln(max(1, initial / final))",
    initial="%",
    final="%",
    air_changes="/s",
    mixing_factor="",
)
def persistence_time(initial: Number, final: Number, air_changes: Number, mixing_factor: Number) -> Number:
    """t = (f / C) ln(X0 / X), or zero if X0 is below X. Valid for exponential decay once the release has stopped.

    IEC 60079-10-1:2015, Annex E example 5: 0.57 h.

    >>> print(f"{persistence_time(0.103, 0.01, 0.074 / 21.875, 3.0) / 3600:.2f}")
    0.57
    """
    return mixing_factor / air_changes * np.log(np.maximum(1.0, initial / final))


@calculator("%", "gas_flow / flow_at_lfl", gas_flow="m3/s", flow_at_lfl="m3/s")
def combined_lfl(gas_flow: Number, flow_at_lfl: Number) -> Number:
    """Le Chatelier's rule, LFL = sum(Qi) / sum(Qi / LFLi), given those two sums.

    Valid for fuels that do not react with each other; it is least exact for mixtures rich in hydrogen.
    Worked independently: 80 % methane (5.0 %), 15 % ethane (3.0 %), 4 % propane (2.1 %) and 1 % butane (1.8 %) give
    100 / (16 + 5 + 1.90 + 0.56) = 4.26 %.

    >>> print(f"{combined_lfl(1.0, 0.80 / 0.05 + 0.15 / 0.03 + 0.04 / 0.021 + 0.01 / 0.018):.4f}")
    0.0426
    """
    return gas_flow / flow_at_lfl
