import pytest

from zonetrace.engine.explaining.key_steps import key_step_defects, key_steps_of
from zonetrace.engine.language.schema import Key
from zonetrace.packs import open_pack, pack_ids

from support import classified, overlay
from support.plants import leak, plant


@pytest.mark.parametrize("standard", pack_ids())
def test_the_shipped_marks_are_sound(standard):
    assert key_step_defects(open_pack(standard)) == []


def test_each_shipped_mark_is_of_a_fact_that_some_pack_has():
    packs = [open_pack(pack_id) for pack_id in pack_ids()]
    marked = {path for pack in packs for path in pack.text.steps}
    used = {
        path for pack in packs for path in pack.text.steps if not pack.facts.keys().isdisjoint(pack.domain.keys(path))
    }
    assert marked - used == set()


@pytest.mark.parametrize(
    ("mark", "message"),
    [
        ("source.hole_are: {name: Hole}", "Did you mean 'source.hole_area'"),
        ("pump.hole_area: {name: Hole}", "marks no fact"),
        ("source.hole_area: {nam: Hole}", "Did you mean 'name'"),
        ("source.hole_area: {name: [a]}", "must be text"),
        ("source.hole_area: {show: never}", "step, always, term"),
        ("source.hole_area: {symbol: a_b_c}", "at most one '_'"),
        ("source.grade: {phrase: grade}", "needs {}"),
    ],
)
def test_a_faulty_mark_is_reported_and_harms_nothing(tmp_path, mark, message):
    pack = overlay(
        tmp_path / "mine", "id: k, defines: source.safety_factor, at_most: 1", manifest=f"steps:\n  {mark}\n"
    )
    (defect,) = key_step_defects(open_pack(pack))
    assert message in defect.message
    assert defect.line == 5
    assert classified(plant({"A": leak()}), pack).why("A").zone == "2"


def test_an_overlay_renames_a_step_and_folds_its_own_working_away(tmp_path):
    marks = "steps:\n  release.hole_area: {name: Leak orifice, symbol: A_h}\n  source.doubled: {show: term}\n"
    rules = (
        "id: doubled, defines: source.doubled, unit: mm2, formula: 2 * hole_area",
        "id: k, defines: source.safety_factor, overrides: all, when: doubled > 1 mm2, value: 0.25",
    )
    pack = overlay(tmp_path / "mine", *rules, manifest=marks)
    assert key_steps_of(open_pack(pack))[Key("source", "hole_area")].symbol == "A_h"
    names = [step.name for step in classified(plant({"A": leak()}), pack).why("A").steps]
    assert {"Leak orifice", "Safety factor"} <= set(names)
    assert "Doubled" not in names
