import math
import operator
from functools import reduce
from xml.etree import ElementTree

import pytest

import zonetrace
from zonetrace.packs import pack_ids
from zonetrace.reports.documents.calculation_html import sheet_html
from zonetrace.reports.documents.calculation_sheets import Sheets
from zonetrace.reports.documents.equations import linear
from zonetrace.reports.text.assumptions import assumption_lines

from support import classified

OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow}
FUNCTIONS = {"min": min, "max": max, "abs": abs, "ln": math.log}
CONSTANTS = {"pi": math.pi, "R": 8.314462618, "g": 9.81}


def worked_out(term):
    if not term.args:
        return CONSTANTS[term.text] if term.op == "constant" else term.value
    values = [worked_out(argument) for argument in term.args]
    if term.op == "function":
        return (FUNCTIONS.get(term.text) or getattr(math, term.text))(*values)
    return -values[0] if term.op == "negative" else reduce(OPERATORS[term.op], values)


@pytest.mark.parametrize("standard", pack_ids())
def test_each_printed_formula_gives_the_printed_result(station, standard):
    result = zonetrace.classify(station.study, standard).result
    sheets, checked = Sheets(result), 0
    for line in (line for sheet in sheets for line in sheet.steps):
        if line.term and line.reason.status != "unknown":
            figure, _, unit = line.reason.value.partition(" ")
            printed = result.pack.domain.unit(unit).to_si(float(figure))
            assert worked_out(line.term) == pytest.approx(printed, rel=6e-4), line.reason
            checked += 1
    assert checked or not result.pack.text.steps


def test_a_step_reads_symbol_formula_numbers_result(plant):
    # Hydrogen at 20 degC: 101325 * 0.002 / (8.3145 * 293.15) = 0.08314 kg/m3, so 5 g/s is 0.06014 m3/s.
    sheet = Sheets(classified(plant(A={})).result).sheet("source", 0)
    lines = {step.reason.name: " = ".join(map(linear, step.equation)) for step in sheet.steps}
    assert lines["Release characteristic"] == "Q_C = Q_g / (LFL · k) = (0.06014 m³/s) / (4 % × 0.5) = 3.007 m³/s"
    assert "× 293.1 K" in lines["Gas density"]
    assert ("Safety factor", "assumed") in [(given.reason.name, given.reason.status) for given in sheet.inputs]


def test_a_sheet_alone_is_well_formed_and_keeps_users_text_as_text(odd_study, odd_texts):
    root = ElementTree.fromstring(sheet_html(odd_study.result, "source", 4))
    text = "".join(root.itertext())
    assert f"{odd_texts[4]} said" in text
    assert all(f"[{tag}]" in text for tag in odd_texts)
    assert root.findall(".//mfrac")
    assert len(root.findall(".//{http://www.w3.org/2000/svg}svg")) == 2
    assert not root.findall(".//img")


def test_the_workbook_has_the_same_steps_as_why(plant, written, sheet_rows):
    classification = classified(plant(A={"location": "room"}))
    rows = [row for row in sheet_rows(written(classification, ".xlsx"), "Calculations") if row["Tag"] == "A"]
    steps = [row for row in rows if row["Role"] == "step"]
    assert [row["Quantity"] for row in steps] == [step.name for step in classification.why("A").steps]
    (air,) = (row for row in steps if row["Quantity"] == "Air flow")
    assert [air[heading] for heading in ("Formula", "With numbers", "Result", "Unit")] == [
        "C · V_0",
        "6 /h × 36 m³",
        0.06,
        "m³/s",
    ]


def test_an_assumed_fact_has_one_line_and_one_that_decides_a_zone_comes_first(plant):
    # 0.04 g/s needs 14 * 0.02406 = 0.34 m/s for high dilution, and twice that with half the safety factor.
    classification = classified(plant(near={"release_rate": "0.04 g/s"}, far={}))
    lines = list(assumption_lines(classification.result, classification.sensitive_zones))[2:]
    deciding = [line for line in lines if "decides" in line]
    assert lines[: len(deciding)] == deciding != lines
    (factor,) = (line for line in lines if "safety factor" in line)
    assert factor.endswith("decides the zone of near")
    assert len(lines) == len({assumption.fact for assumption in classification.result.assumptions})
