"""An explanation is the evaluation itself: each value in it follows from its parents, and from what is printed."""

import math
import re
from dataclasses import replace

import numpy as np
import pytest

from zonetrace.engine.language.syntax import parse
from zonetrace.engine.running.evaluation import Evaluation, Status
from zonetrace.engine.running.expressions import Scope, values_of
from zonetrace.engine.running.matchers import NumpyMatcher
from zonetrace.engine.running.run import Runner
from zonetrace.kb.physics.calculator import GRAVITY
from zonetrace.kb.units import GAS_CONSTANT, parse_unit
from zonetrace.packs import pack_ids

from support import classified
from support.random_plants import over_seeds, random_plant, written

pytestmark = pytest.mark.parametrize("pack", pack_ids())
CONSTANTS = {"R": GAS_CONSTANT, "g": GRAVITY, "pi": math.pi}


def steps_of(pack, seed):
    result = classified(written(random_plant(seed, 6)), pack).result
    explanations = [
        result.explanation(kind, row) for kind in ("source", "opening") for row in range(len(result.ids(kind)))
    ]
    steps = {cell: step for explanation in explanations for cell, step in explanation.steps.items()}
    # What the router measures has no rule.
    return result, [step for step in steps.values() if step.rule and step.status in (Status.DERIVED, Status.ASSUMED)]


def from_parents_alone(evaluation, step):
    """The step's fact, decided again in an evaluation that holds nothing but its parents."""
    bare = Evaluation(
        evaluation.pack, {kind: replace(subjects, stated={}) for kind, subjects in evaluation.subjects.items()}
    )
    for key, row in step.parents:
        bare.column(key).values[row] = evaluation.column(key).values[row]
        bare.column(key).status[row] = evaluation.column(key).status[row]
        bare.stated_status(key)[row] = evaluation.stated_status(key)[row]
    with np.errstate(all="ignore"):
        return (
            Runner(bare, NumpyMatcher())
            .decide(step.cell.key, Scope(bare, step.cell.key.kind, np.array([step.cell.row])))
            .values[0]
        )


def in_si(node):
    if node.op == "literal":
        return replace(node, value=parse_unit(node.unit).to_si(node.value))
    return (
        replace(node, value=CONSTANTS[node.text])
        if node.op == "name"
        else replace(node, args=tuple(map(in_si, node.args)))
    )


@over_seeds(2)
def test_each_value_follows_from_its_parents(pack, seed):
    result, steps = steps_of(pack, seed)
    for step in (step for step in steps if not step.rule.aggregate and "stated" not in step.note):
        value = result.evaluation.column(step.cell.key).values[step.cell.row]
        assert from_parents_alone(result.evaluation, step) == pytest.approx(value, rel=1e-12), step.cell


@over_seeds(2)
def test_each_printed_formula_gives_its_value(pack, seed):
    result, steps = steps_of(pack, seed)
    for step in (step for step in steps if isinstance(step.value, float) and step.filled):
        if step.filled.startswith(("the ", "nothing")) or step.parents_left_out:
            continue
        text = re.sub(r" \((the|[SOL]\d)[^)]*\)", "", step.filled)
        text = f"{step.rule.aggregate.op}({text})" if step.rule.aggregate and step.rule.aggregate.op != "sum" else text
        with np.errstate(all="ignore"):
            printed = values_of(in_si(parse(text)), Scope(result.evaluation, "source", np.array([0])))[0]
        assert printed == pytest.approx(step.value, rel=0.02), step.filled


@over_seeds(2)
def test_the_summed_up_basis_is_no_stronger_than_the_explanation(pack, seed):
    result, _ = steps_of(pack, seed)
    order = ["primary", "secondary", "reconstructed", "unconfirmed"]
    for row, basis in enumerate(result.bases("source")):
        assert order.index(basis) >= order.index(result.explanation("source", row).basis)
