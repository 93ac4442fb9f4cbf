import math

import pytest

from zonetrace.kb.problems import BadValue
from zonetrace.kb.units import parse_unit, to_si

# Factors from the definitions: 1 in = 25.4 mm, 1 lb = 0.45359237 kg, standard gravity 9.80665 m/s2.
PSI = 0.45359237 * 9.80665 / 0.0254**2


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["2 barg", "2 bar g", "2bar(g)", "2 BARG", "2 bar (gauge)", "2000 mbarg", "200 kPag", "0,2 MPa(g)"], 301_325),
        (["2 bara", "2 bar abs", "200 kPa(a)", "2e5 Pa"], 200_000),
        (["100 psig"], 100 * PSI + 101_325),
        (["1 kg/cm2g", "1 kg/cm²(g)", "1 kgf/cm2 g"], 9.80665e4 + 101_325),
        (["-40 degC", "−40 °C", "-40 ºC", "-40 ℃", "-40 deg C", "-40 °F", "233.15 K"], 233.15),
        (["2.5 mm2", "2.5 mm²", "2,5 mm^2", "2.5 sq mm", "0.025 cm2", "2.5e-6 m2"], 2.5e-6),
        (["0.5 in", '0.5"', "12.7 mm"], 0.0127),
        (["60 cfm", "1 ft3/s", "60 cu ft/min"], 0.3048**3),
        (["3600 m³/h", "1000 l/s", "1 m3 s-1"], 1),
        (["12 ach", "12 /h", "12/hr", "12 1/h", "12 per hour", "12 AC/h", "12 h-1"], 12 / 3600),
        (["4.4 %", "4.4% v/v", "4.4 vol%", "44000 ppm", "0.044"], 0.044),
        (["16 kg/kmol", "16 g/mol", "16 lb/lbmol"], 0.016),
        (["2 kJ/kg/K", "2 kJ/(kg K)", "2 kJ/kg.K"], 2000),
        (["3600 knot"], 1852),
        (["3.6 Mg/h", "3.6 mt/h", "3.6 MT/hr", "3.6 tph", "3.6 tonne/h", "1e6 mg/s", "1e6 MG/S", "1000 gr/s"], 1),
        (["900 kg/15 min", "900 kg per 15 mins", "86400 kg/24h", "90 kg/1.5 min", "900 kg/(15 min)"], 1),
        (["1 per 10 min", "6 vol/h"], 1 / 600),
        (["3600 CMH", "60 CMM", "3600 cu-m/h", "3600 cu.m/hr", "3600 mc/h", "60000 LPM"], 1),
        (["1 cu-ft", "1 cu. ft.", "1 cuft"], 0.3048**3),
        (["1000 mmAq", "1000 mmWG", "100 cmH2O", "9.80665 kN/m2"], 9806.65),
        (["2 barü", "2 bar rel", "2 bar eff"], 301_325),
        (["3.85×10⁻³ kg/s", "3.85 x 10^-3 kg/s", "3.85*10^(-3) kg/s", "3,85·10-3 kg/s", "0.0385×10² g/s"], 3.85e-3),
        (["1 klb"], 453.59237),
    ],
)
def test_spellings_of_one_quantity(texts, expected):
    assert [to_si(text) for text in texts] == pytest.approx([expected] * len(texts), rel=1e-9)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,250 kPag", "ambiguous"),
        ("10-15 barg", "range"),
        ("10 barg to 15 barg", "range"),
        ("1..2 m", "range"),
        ("1/4 in", "fraction"),
        ("¼ in", "fraction"),
        ("1 250 m", "not one number"),
        ("2 1 m", "not one number"),
        ("1.2.3 m", "not a number"),
        ("nan", "not a number"),
        (".inf", "not a number"),
        ("<5 m", "not a number"),
        ("1e999 m", "too large"),
        *((text, "superscript") for text in ("10² m", "12¹ /h", "¹12 /h", "12① /h", "12₁ /h", "4 %²", "1e5¹ Pa")),
        *(
            (f"5 {unit}", "more than one meaning")
            for unit in ("grs/s", "ton/h", "Tons/day", "Mm3/d", "MM3/h", "ML/min")
        ),
        *((f"5 {unit}", "unknown unit") for unit in ("mts/h", "Mlb/h", "pin", "kg/15", "kg 15/min", "kg/1,000 h")),
        ("3 bananas", "unknown unit"),
        ("3 degrees", "unknown unit"),
    ],
)
def test_what_is_not_one_quantity_is_refused(text, cause):
    with pytest.raises(BadValue) as caught:
        to_si(text)
    assert cause in caught.value.what


def test_the_choice_of_unit_cannot_cross_a_threshold():
    assert to_si("200 cm") == to_si("2000 mm") == 2.0


def test_millipascals_are_not_megapascals():
    assert to_si("1 mPa") == pytest.approx(1e-3)


def test_back_from_si():
    assert math.isclose(parse_unit("degF").from_si(373.15), 212)
