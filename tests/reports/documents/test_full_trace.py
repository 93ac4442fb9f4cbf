import pytest

import zonetrace
from zonetrace.engine.running.evaluation import Cell
from zonetrace.packs import pack_ids
from zonetrace.reports.documents.full_trace import FullTrace, _in_words
from zonetrace.reports.documents.wording import typeset, typeset_terms

from support import classified


@pytest.mark.parametrize("standard", pack_ids())
def test_a_shared_step_is_the_one_that_the_engine_tells_for_each_subject(station, standard):
    result = zonetrace.classify(station.study, standard).result
    trace = FullTrace(result, range(len(result.ids("passage"))))
    cells = [Cell(key, row) for key, steps in trace.step_indexes.items() for row, step in enumerate(steps) if step >= 0]
    assert len(cells) > len(trace.steps)
    for cell in cells:
        step = result.steps[cell]
        assert trace.step(*cell)._replace(parents=()) == _in_words(step, ())
        assert sorted(trace.parents(*cell)) == sorted(step.parents)
    for row in range(len(result.ids("source"))):
        assert set(result.explanation("source", row).steps) <= set(cells)


def test_a_passage_that_no_sheet_shows_is_left_at_its_value(station):
    result = station.result
    few, every = FullTrace(result), FullTrace(result, range(len(result.ids("passage"))))
    cells = [(key, row) for key, steps in few.step_indexes.items() for row, step in enumerate(steps) if step >= 0]
    assert all(few.step(*cell).shown == every.step(*cell).shown for cell in cells)
    assert not any(few.parents(key, row) for key, row in cells if key.kind == "passage")
    assert len(few.steps) < len(every.steps)


def test_like_sources_add_no_steps(plant):
    few, many = (FullTrace(classified(plant(**{f"S{at}": {} for at in range(size)})).result) for size in (5, 300))
    assert len(few.steps) == len(many.steps)


def test_overrides_with_different_reasons_are_not_shared(plant):
    study = plant(**{tag: {"zone": {"value": "1", "reason": f"Reason {tag}"}} for tag in "AB"})
    trace = FullTrace(classified(study).result)
    notes = [trace.step(trace.roots["source"][row][0], row).note for row in (0, 1)]
    assert [note.split(".")[0] for note in notes] == ["Reason: Reason A", "Reason: Reason B"]


def test_units_are_typeset_and_tags_are_not():
    assert typeset("14 /m2 * 2 m3/s + 20 degC + flow_m3") == "14 /m² × 2 m³/s + 20 °C + flow_m3"
    assert typeset_terms("2 * 1 m3/s (5 m3 tank) + 3 m3/s (a * b)") == "2 × 1 m³/s (5 m3 tank) + 3 m³/s (a * b)"
