import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from zonetrace.engine.language.defects import PackError
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Status
from zonetrace.engine.running.findings import findings

from support.orchard import evaluated, pack_of, read

THREE = [True, False, None]
PAIRS = {"tree_pruned": [a for a in THREE for _ in THREE], "tree_plot": [0, 1, 2] * 3, "plot_wet": THREE}


@pytest.mark.parametrize(
    ("condition", "expected"),
    [("pruned and plot.wet", "TF? FFF ?F?"), ("pruned or plot.wet", "TTT TF? T??"), ("not pruned", "FFF TTT ???")],
)
def test_unknown_is_neither_true_nor_false(condition, expected, matcher):
    evaluation = evaluated(f"- {{defines: tree.x, type: boolean, formula: {condition}}}", matcher, **PAIRS)
    assert read(evaluation, "tree.x") == [
        {"T": "true", "F": "false", "?": "unknown"}[letter] for letter in expected if letter != " "
    ]


def test_table_takes_its_first_match_and_stops_at_an_unknown(matcher):
    rules = """
    - defines: tree.risk
      choices: blight
      table:
        - {if: height > 5 m, then: severe}
        - {if: height > 2 m or pruned, then: mild}
        - {otherwise: none}
    """
    evaluation = evaluated(rules, matcher, tree_height=[6, 5, 1, 1, None], tree_pruned=[None, None, False, None, True])
    assert read(evaluation, "tree.risk") == ["severe", "mild", "none", "unknown", "unknown"]
    assert evaluation.column(Key("tree", "risk")).row.tolist() == [0, 1, 2, -1, -1]


def test_grid_with_two_results_and_a_gap(matcher):
    rules = """
    - defines: [tree.girth, tree.count]
      columns: [blight, height]
      table:
        - [none, any, 1 cm, 1]
        - [[mild, severe], "> 1 m and <= 2 m", 2 cm, n/a]
    """
    evaluation = evaluated(rules, matcher, tree_blight=["none", "severe", "mild"], tree_height=[None, 2, 3])
    assert read(evaluation, "tree.girth") == ["1 cm", "2 cm", "unknown"]
    assert read(evaluation, "tree.count") == ["1", "n/a", "unknown"]


def test_statuses_and_probes(matcher):
    rules = """
    - {defines: tree.girth, when: height > 1 m, assume: 30 cm}
    - {defines: tree.shade, unit: m, when: height > 1 m, formula: 2 * height}
    - {defines: tree.a, type: boolean, formula: known(girth)}
    - {defines: tree.b, type: boolean, formula: given(girth)}
    - {defines: tree.c, type: boolean, formula: assumed(girth)}
    - {defines: tree.d, type: boolean, formula: applies(shade)}
    """
    evaluation = evaluated(rules, matcher, tree_height=[2, 2, 0.5, None], tree_girth=[0.1, None, None, None])
    girth, shade = (evaluation.column(Key("tree", name)) for name in ("girth", "shade"))
    assert girth.status.tolist() == [Status.GIVEN, Status.ASSUMED, Status.UNKNOWN, Status.UNKNOWN]
    assert (girth.values[0], girth.by_rules[0]) == (0.1, 0.3)
    assert shade.status.tolist() == [Status.DERIVED, Status.DERIVED, Status.NOT_APPLICABLE, Status.UNKNOWN]
    assert ["".join(value[0] for value in read(evaluation, f"tree.{name}")) for name in "abcd"] == [
        "ttff",
        "tfff",
        "ftff",
        "ttft",
    ]


RIVALS = """
- {id: general, clause: "4.1", defines: tree.girth, when: height > 1 m, value: 1 cm}
- {id: special, clause: "7.2", defines: tree.girth, when: pruned, value: 2 cm%s}
"""


def test_two_rules_that_both_apply_are_an_error_naming_both_clauses(matcher):
    with pytest.raises(
        PackError, match=r"general \(Almanac 4.1\) and special \(Almanac 7.2\) both define tree.girth for tree1"
    ):
        evaluated(RIVALS % "", matcher, tree_height=[2, 2], tree_pruned=[False, True])


def test_a_named_exception_wins_and_its_doubt_spreads(matcher):
    evaluation = evaluated(RIVALS % ", overrides: general", matcher, tree_height=[2, 2, 2], tree_pruned=THREE)
    assert read(evaluation, "tree.girth") == ["2 cm", "1 cm", "unknown"]


def test_asking_whether_a_fact_was_given_makes_no_cycle(matcher):
    rules = """
    - {defines: tree.pruned, formula: given(girth)}
    - {defines: tree.girth, when: not pruned, value: 1 cm}
    """
    assert read(evaluated(rules, matcher, tree_girth=[None, 1]), "tree.pruned") == ["false", "true"]


def test_order_comes_from_what_is_read():
    rules = """
    - {defines: tree.b, unit: m, formula: 2 * a}
    - {defines: tree.a, unit: m, formula: height + 1 m}
    """
    assert read(evaluated(rules, tree_height=[1]), "tree.b") == ["4 m"]


@pytest.mark.parametrize(
    ("rules", "code"),
    [
        ("[{defines: tree.girth, formula: height}, {defines: tree.height, formula: girth}]", "cycle"),
        ("[{defines: tree.girth, value: 1 m}, {defines: tree.girth, value: 2 m}]", "conflict"),
        ("[{defines: tree.girth, value: 1 m, overrides: nothing}]", "replaces-nothing"),
        ("[{defines: tree.girth, value: 1 m, clause: ''}]", "missing-citation"),
        ("[{defines: tree.girth, value: 1 m, basis: certain}]", "missing-citation"),
        ("[{defines: tree.girth, value: 1 m, basis: reconstructed}]", "missing-citation"),
        ("[{defines: tree.girth, value: 1 m, formula: 2 m}]", "malformed"),
        ("[{defines: tree.girth, value: 1 m, wen: pruned}]", "unknown-key"),
        ("[{defines: tree.new, value: 1 m}]", "undeclared-fact"),
        ("[{defines: tree.girth, unit: kg, value: 1 m}]", "type-mismatch"),
        ("[{defines: tree.girth, table: [{otherwise: 1 m}, {if: pruned, then: 2 m}]}]", "malformed"),
        ("[{defines: plot.area, max: height ^ 2, over: trees}]", "malformed"),
        ("[{defines: tree.girth, call: gas_density, with: {}}]", "malformed"),
    ],
)
def test_faulty_rules_are_refused(rules, code):
    with pytest.raises(PackError) as error:
        pack_of(rules)
    assert [defect.code for defect in error.value.problems] == [code]


def test_finding_is_raised_only_where_its_condition_is_true(matcher):
    rules = "- {id: tall, finding: note, about: tree, when: height > 2 m, says: 'It is {height} on {plot.area}.'}"
    evaluation = evaluated(rules, matcher, tree_height=[3, 1, None], plot_area=[50])
    assert [(finding.code, finding.subject, finding.message) for finding in findings(evaluation, matcher)] == [
        ("tall", "tree0", "It is 3 m on 50 m2.")
    ]


# A condition as text, beside a plain Python reading of it in three-valued logic.
TESTS = {
    "<": float.__lt__,
    "<=": float.__le__,
    ">": float.__gt__,
    ">=": float.__ge__,
    "==": float.__eq__,
    "!=": float.__ne__,
}
NUMBERS = [0.0, 1e-5, 1.0, float(np.nextafter(1, 2)), -2.0, 1e22, None]


def compared(op, right):
    def reading(height, girth):
        other = girth if right == "girth" else float(right[:-2])
        return None if None in (height, other) else TESTS[op](height, other)

    return f"height {op} {right}", reading


def joined(op, parts):
    def reading(*values):
        answers, settling = [part(*values) for _, part in parts], op == "or"
        return settling if settling in answers else None if None in answers else not settling

    return "(" + f" {op} ".join(text for text, _ in parts) + ")", reading


def negated(part):
    return f"not ({part[0]})", lambda *values: None if (answer := part[1](*values)) is None else not answer


CONDITIONS = st.recursive(
    st.builds(compared, st.sampled_from(list(TESTS)), st.sampled_from(["girth", "0 m", "1e-5 m", "1 m", "-2 m"]))
    | st.just(("known(girth)", lambda _, girth: girth is not None)),
    lambda inner: (
        st.builds(joined, st.sampled_from(["and", "or"]), st.lists(inner, min_size=2, max_size=5))
        | st.builds(negated, inner)
    ),
    max_leaves=25,
)


@settings(max_examples=100)
@given(CONDITIONS)
def test_matcher_agrees_with_a_plain_reading_of_any_condition(matcher, condition):
    text, reading = condition
    heights, girths = zip(*((a, b) for a in NUMBERS for b in NUMBERS), strict=True)
    evaluation = evaluated(
        f"- {{defines: tree.x, type: boolean, formula: '{text}'}}", matcher, tree_height=heights, tree_girth=girths
    )
    words = {True: "true", False: "false", None: "unknown"}
    assert read(evaluation, "tree.x") == [words[reading(*pair)] for pair in zip(heights, girths, strict=True)]


def test_a_table_of_600_rows_and_60000_distinct_inputs(matcher):
    """The table and the study are both larger than durable-rules takes in one ruleset or one session of facts."""
    rows = ", ".join(f"{{if: count == {n}, then: {n} m}}" for n in range(600))
    evaluation = evaluated(f"- {{defines: tree.height, table: [{rows}]}}", matcher, tree_count=[0, 299, 599])
    assert read(evaluation, "tree.height") == ["0 m", "299 m", "599 m"]
    heights = np.random.default_rng(1).uniform(0, 2, 60_000)
    evaluation = evaluated("- {defines: tree.x, type: boolean, formula: height > 1 m}", matcher, tree_height=heights)
    assert (evaluation.column(Key("tree", "x")).values == (heights > 1)).all()


def test_a_fact_may_have_more_rules_than_a_byte_can_count(matcher):
    rules = "\n".join(f"- {{defines: tree.height, when: count == {n}, value: {n} m}}" for n in range(130))
    evaluation = evaluated(rules, matcher, tree_count=[0, 127, 129])
    assert read(evaluation, "tree.height") == ["0 m", "127 m", "129 m"]
    assert evaluation.rule_at(Key("tree", "height"), 2).id == "rule-130"
