"""Reads one substance from the `chemicals` package. Importing this module takes seconds."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from chemicals import critical, elements, heat_capacity, phase_change, safety, vapor_pressure, volume

from ..units import ATMOSPHERE, GAS_CONSTANT
from .correlations import EQUATIONS
from .data_files import Datum, curated

_FLAMMABILITY = {"lfl": "LFL", "ufl": "UFL", "autoignition": "T_autoignition", "flash_point": "T_flash"}
# Methods that estimate from the structure of a molecule are left out.
_MEASURED = {
    "HEOS": "reference equation of state",
    "IUPAC": "IUPAC review",
    "MATTHEWS": "Mathews, Chemical Reviews",
    "CRC": "CRC Handbook",
    "CRC_INORG": "CRC Handbook",
    "CRC_ORG": "CRC Handbook",
    "WEBBOOK": "NIST WebBook",
    "YAWS": "Yaws' handbook",
}
_PERRY = "Perry's Handbook, 8th edition"
# Handbooks give specific heats at 25 degC.
_HANDBOOK_TEMPERATURE = 298.15
# Closed-cup tests flash a little above the LFL. Past this multiple of the LFL, flash point and LFL conflict.
_RICHEST_AT_FLASH_POINT = 2.0
_FIT_AT_BOILING_POINT = 0.15


def read_substance(cas: str, formula: str) -> list[Datum]:
    data = {datum.property: datum for datum in _constants(cas, formula) if math.isfinite(datum.numbers[0])}
    known = {name: datum.numbers[0] for name, datum in data.items()}
    if formula and cas in safety.IEC_2010_data.index:
        for datum in _correlations(cas, known["molar_mass"], known.get("critical_temperature", math.nan)):
            if _is_usable(datum, known.get("boiling_point", math.nan)):
                data.setdefault(datum.property, datum)
    if "vapour_pressure" in data and known.keys() >= {"flash_point", "lfl"}:
        saturated = _extrapolated(data["vapour_pressure"], known["flash_point"]) / ATMOSPHERE
        if saturated > _RICHEST_AT_FLASH_POINT * known["lfl"]:
            del data["flash_point"]
    return list(data.values())


def _datum(name: str, source: str, equation: str, *numbers: float) -> Datum:
    return Datum(name, source, equation, tuple(float(f"{number:.9g}") for number in numbers))


def _row(table: Any, cas: str) -> Any:
    return table.loc[cas] if cas in table.index else None


def _extrapolated(datum: Datum, temperature: float) -> float:
    with np.errstate(all="ignore"):
        return float(datum.numbers[2] * EQUATIONS[datum.equation](np.array(temperature), *datum.numbers[3:]))


def _is_usable(datum: Datum, boiling_point: float) -> bool:
    """Some Antoine coefficients are wrong by orders of magnitude, so each set must reproduce the boiling point."""
    return all(map(math.isfinite, datum.numbers)) and (
        datum.equation != "antoine" or abs(_extrapolated(datum, boiling_point) / ATMOSPHERE - 1) < _FIT_AT_BOILING_POINT
    )


def _constants(cas: str, formula: str) -> Iterator[Datum]:
    if (row := _row(safety.IEC_2010_data, cas)) is not None:
        for name, column in _FLAMMABILITY.items():
            if name not in curated()["faults"].get(cas, ()):
                yield _datum(name, "IEC 60079-20-1:2010", "", row[column])
    if (row := _row(safety.NFPA_2008_data, cas)) is not None:
        yield _datum("nfpa_autoignition", "NFPA 497 (2008)", "", row.T_autoignition)
    if not formula:
        return
    molar_mass = elements.molecular_weight(elements.simple_formula_parser(formula)) / 1000
    yield _datum("molar_mass", f"formula {formula}", "", molar_mass)
    for name, methods, value in (
        ("boiling_point", phase_change.Tb_methods, phase_change.Tb),
        ("critical_temperature", critical.Tc_methods, critical.Tc),
    ):
        if method := next((method for method in methods(cas) if method in _MEASURED), None):
            yield _datum(name, _MEASURED[method], "", value(cas, method=method))
    for table, source in ((heat_capacity.Cp_data_Poling, "Poling"), (heat_capacity.CRC_standard_data, "CRC Handbook")):
        if (row := _row(table, cas)) is not None and math.isfinite(row.Cpg):
            yield _gamma(row.Cpg, source)
            return
    if (row := _row(heat_capacity.TRC_gas_data, cas)) is not None and row.Tmin <= _HANDBOOK_TEMPERATURE:
        yield _gamma(heat_capacity.TRCCp(_HANDBOOK_TEMPERATURE, *(row[f"a{n}"] for n in range(8))), "TRC tables")


def _gamma(molar_heat: float, source: str) -> Datum:
    return _datum("gamma", f"ideal gas at 25 degC, {source}", "", molar_heat / (molar_heat - GAS_CONSTANT))


def _correlations(cas: str, molar_mass: float, critical_temperature: float) -> Iterator[Datum]:
    """Yields the preferred correlation for each property first."""
    per_kilomole = 1 / (1000 * molar_mass)
    # fmt: off
    for name, source, equation, table, factor, before, columns in (
        ("vapour_pressure", _PERRY, "dippr-101", vapor_pressure.Psat_data_Perrys2_8, 1, (), "C1 C2 C3 C4 C5"),
        ("vapour_pressure", "Poling", "antoine", vapor_pressure.Psat_data_AntoinePoling, 1, (10,), "A B C"),
        ("vapour_pressure", "Landolt-Boernstein", "antoine", vapor_pressure.Psat_data_Landolt_Antoine,
         1, (math.e,), "A B C"),
        ("liquid_density", _PERRY, "dippr-105", volume.rho_data_Perry_8E_105_l, molar_mass, (), "C1 C2 C3 C4"),
        ("heat_capacity", _PERRY, "dippr-100", heat_capacity.Cp_data_Perry_Table_153_100,
         per_kilomole, (), "A B C D E"),
        ("heat_capacity", _PERRY, "dippr-114", heat_capacity.Cp_data_Perry_Table_153_114,
         per_kilomole, (critical_temperature,), "A B C D"),
        ("latent_heat", _PERRY, "dippr-106", phase_change.phase_change_data_Perrys2_150,
         1 / molar_mass, (), "Tc C1 C2 C3 C4"),
    ):
        if (row := _row(table, cas)) is not None:
            yield _datum(name, source, equation, row.Tmin, row.Tmax, factor, *before, *row[columns.split()])
    # fmt: on
    row, limits = _row(volume.rho_data_VDI_PPDS_2, cas), _row(vapor_pressure.Psat_data_VDI_PPDS_3, cas)
    if row is not None and limits is not None:
        coefficients = row[["Tc", "rhoc", "A", "B", "C", "D"]]
        yield _datum("liquid_density", "VDI Heat Atlas", "ppds-density", limits.Tm, row.Tc, 1, *coefficients)
