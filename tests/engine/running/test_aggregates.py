import pytest

from zonetrace.engine.language.defects import PackError

from support.orchard import evaluated, read

SPREAD = """
- {defines: plot.own, choices: blight, max: blight, over: trees, if_none: none}
- {defines: plot.brought, choices: blight, max: carried, over: gates, if_none: none}
- {defines: plot.worst, choices: blight, formula: "max(own, brought)"}
- {defines: gate.carried, choices: blight, starts_at: none, formula: from.worst}
"""


def test_sum_is_unknown_if_a_member_that_may_count_is(matcher):
    evaluation = evaluated(
        "- {defines: plot.total, unit: m, sum: height, times: count, over: trees, where: pruned}",
        matcher,
        size=5,
        tree_plot=[0, 0, 0, 1, 2, 3],
        tree_height=[1, 2, None, None, 1, 1],
        tree_count=[2, 3, 1, 1, 1, None],
        tree_pruned=[True, True, False, True, None, True],
    )
    assert read(evaluation, "plot.total") == ["8 m", "unknown", "unknown", "unknown", "0 m"]


@pytest.mark.parametrize(("largest", "expected"), [(1, "5 m"), (3, "13 m"), (4, "14 m"), (99, "15 m")])
def test_largest_counts_units_not_rows(largest, expected, matcher):
    rules = f"- {{defines: plot.total, unit: m, sum: height, times: count, over: trees, largest: {largest}}}"
    evaluation = evaluated(
        rules, matcher, size=2, tree_plot=[1, 0, 0, 0], tree_height=[9, 1, 5, 3], tree_count=[1, 2, 2, 1]
    )
    assert read(evaluation, "plot.total") == [expected, "9 m"]


def test_largest_by_another_measure(matcher):
    rules = "- {defines: plot.total, unit: m, sum: height, over: trees, largest: 1, ranked_by: girth}"
    assert read(evaluated(rules, matcher, tree_height=[9, 2], tree_girth=[1, 3]), "plot.total") == ["2 m"]


def test_extreme_ignores_an_unknown_that_could_not_pass_it(matcher):
    rules = """
    - {defines: plot.worst, choices: blight, max: blight, over: trees, where: pruned, if_none: n/a}
    - {defines: plot.best, choices: blight, min: blight, over: trees, if_none: n/a}
    """
    evaluation = evaluated(
        rules,
        matcher,
        size=5,
        tree_plot=[0, 0, 1, 1, 2, 2, 3, 3],
        tree_blight=["severe", None, "none", None, "mild", "none", "mild", "severe"],
        tree_pruned=[True, True, True, True, True, None, True, None],
    )
    assert read(evaluation, "plot.worst") == ["severe", "unknown", "mild", "unknown", "n/a"]
    assert read(evaluation, "plot.best") == ["unknown", "none", "none", "mild", "n/a"]


def test_members_of_a_reference_are_held_against_the_owner(matcher):
    rules = "- {defines: tree.taller, unit: '', sum: 1, over: plot.trees, where: height > this.height}"
    evaluation = evaluated(rules, matcher, size=2, tree_plot=[0, 0, 1, 0], tree_height=[1, 3, 0.5, 2])
    assert read(evaluation, "tree.taller") == ["2", "0", "0", "1"]


def test_a_value_spreads_along_a_chain_and_round_a_loop(matcher):
    evaluation = evaluated(
        SPREAD,
        matcher,
        size=8,
        tree_plot=[3, 6],
        tree_blight=["mild", None],
        gate_from=[0, 1, 2, 3, 0, 4, 5, 6],
        gate_to=[1, 0, 1, 2, 3, 5, 4, 7],
    )
    assert read(evaluation, "plot.worst") == [*["mild"] * 4, "none", "none", "unknown", "unknown"]


def test_a_long_chain_settles():
    size = 400
    ends = {"gate_from": range(size - 1), "gate_to": range(1, size)}
    assert read(evaluated(SPREAD, size=size, tree_blight=["severe"], **ends), "plot.worst") == ["severe"] * size


def test_a_value_in_a_loop_falls_again_when_its_parents_do():
    """From a start of 8, halving and adding 1 settles at 2."""
    rules = "- {defines: plot.area, starts_at: 8 m2, sum: from.area / 2 + 1 m2, over: gates}"
    assert read(evaluated(rules, size=2, gate_from=[0, 1], gate_to=[1, 0]), "plot.area") == ["2 m2", "2 m2"]


def test_a_loop_that_keeps_growing_is_refused():
    rules = "- {defines: plot.area, starts_at: 0, sum: from.area + 1 m2, over: gates}"
    with pytest.raises(PackError, match="never settles"):
        evaluated(rules, size=2, gate_from=[0, 1], gate_to=[1, 0])
