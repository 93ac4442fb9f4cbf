"""at_least and at_most."""

import pytest

import zonetrace
from zonetrace import PackError

from support import classified, cli, overlay
from support.orchard import evaluated, read

TALL = """
- {defines: tree.height, when: known(girth), formula: 10 * girth}
- {defines: tree.height, at_least: 2 m, when: pruned}
- {defines: tree.height, at_most: 9 m}
- {defines: tree.stated, type: boolean, formula: given(height)}
"""
LEAKS = """
locations: {yard: {type: outdoor}}
sources:
  stated: &leak {location: yard, substance: methane, grade: secondary, pressure: 10 barg, hole_area: 0.1 mm2}
  reasoned: {<<: *leak, hole_area: {value: 0.1 mm2, reason: Welded orifice}}
  large: {<<: *leak, hole_area: 2 mm2}
  assumed: {location: yard, substance: methane, equipment: ring-joint, pressure: 10 barg}
"""


def test_derived_and_stated_values_are_bounded_both_ways(matcher):
    evaluation = evaluated(
        TALL,
        matcher,
        tree_girth=[0.1, 0.1, 0.5, 2, None, None, None],
        tree_height=[None, None, None, None, 1, 30, None],
        tree_pruned=[True, False, True, True, True, True, True],
    )
    assert read(evaluation, "tree.height") == ["2 m", "1 m", "5 m", "9 m", "2 m", "9 m", "unknown"]
    assert read(evaluation, "tree.stated") == ["false"] * 4 + ["true", "true", "false"]


def test_a_bound_that_may_apply_makes_unknown_only_what_it_would_move(matcher):
    assert read(evaluated(TALL, matcher, tree_height=[1, 3], tree_pruned=[None, None]), "tree.height") == [
        "unknown",
        "3 m",
    ]


def test_an_unknown_limit_gives_unknown(matcher):
    rules = "- {defines: tree.height, at_least: 10 * girth}"
    assert read(evaluated(rules, matcher, tree_height=[1, 1], tree_girth=[None, 0.3]), "tree.height") == [
        "unknown",
        "3 m",
    ]


def test_a_choice_is_bounded_on_its_scale(matcher):
    rules = "- {defines: tree.blight, at_least: mild}"
    assert read(evaluated(rules, matcher, tree_blight=["none", "severe"]), "tree.blight") == ["mild", "severe"]


def test_a_boolean_has_no_bound():
    with pytest.raises(PackError, match="a number or a choice"):
        evaluated("- {defines: tree.pruned, at_least: true}")


def test_only_an_override_escapes_and_a_finding_says_so(tmp_path, engine):
    pack = overlay(
        tmp_path / "mine", "id: smallest, defines: source.hole_area, at_least: 1 mm2, when: grade == secondary"
    )
    result = classified(LEAKS, pack, engine)
    data = result.to_dict()
    holes = {name: facts["hole_area"] * 1e6 for name, facts in data["sources"].items()}
    assert holes == pytest.approx({"stated": 1, "reasoned": 0.1, "large": 2, "assumed": 1})
    (finding,) = [finding for finding in data["findings"] if finding["code"] == "stated-value-bounded"]
    assert finding["subject"] == "stated"
    assert "1 mm2, in place of the stated 0.1 mm2" in finding["message"]
    result.save_record(record := tmp_path / "record.json")
    assert zonetrace.verify(record).passed
    assert "= at least 1 mm2" in cli("explain", record, "stated").out
    assert cli("rules", "check", pack).code == 0
