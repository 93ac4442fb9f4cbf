"""Gaps, overlaps, dead rows, conflicts and trends, in packs of a few rules."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from zonetrace.authoring.checking import check_pack
from zonetrace.engine.running.evaluation import Evaluation, Stated, Subjects
from zonetrace.engine.running.expressions import Scope, truth_of
from zonetrace.packs import open_pack

from support import write


def pack_of(folder, *rules):
    lines = [f"  - {{id: r{at}, clause: '1', basis: primary, says: So., {rule}}}" for at, rule in enumerate(rules)]
    return write(folder / "pack.yaml", "\n".join(["format: 1", "rules:", *lines])).parent


@pytest.fixture
def check(tmp_path):
    return lambda *rules: check_pack(pack_of(tmp_path, *rules))


def codes(remarks):
    return [remark.code for remark in remarks]


def grid(columns, *rows, when="true", defines="source.extent"):
    listed = ", ".join(f"[{row}, {at} m]" for at, row in enumerate(rows, 1))
    return f"defines: {defines}, when: '{when}', columns: [{columns}], table: [{listed}]"


def table(*conditions, when="true"):
    rows = ", ".join(
        "{otherwise: 9 m}" if condition == "otherwise" else f"{{if: '{condition}', then: 1 m}}"
        for condition in conditions
    )
    return f"defines: source.extent, when: '{when}', table: [{rows}]"


@pytest.mark.parametrize(
    ("rule", "examples"),
    [
        (grid("elevation", "< 2 m", "'> 200 cm'"), [{"elevation": "2 m"}]),
        (grid("pressure", "<= 10 barg", "'>= 20 barg'"), [{"pressure": "15 barg"}]),
        (grid("grade", "primary", "secondary"), [{"grade": "continuous"}]),
        (grid("grade", "primary"), [{"grade": "secondary or continuous"}]),
        (grid("count", "<= 1", "'>= 3'"), [{"count": "2"}]),
        (
            grid("location.type, location.obstructed", "indoor, any", "outdoor, true"),
            [{"location.type": "outdoor", "location.obstructed": "false"}],
        ),
        (table("known(x) and x > 0 m", "known(x) and x <= 0 m"), [{"x": "unknown"}]),
        (table("x < y", "x > y"), [{"x": "1 m", "y": "1 m"}]),
    ],
)
def test_gap_with_its_counter_example(check, rule, examples):
    remarks = check(rule)
    assert codes(remarks) == ["gap"] * len(examples)
    assert [remark.example for remark in remarks] == examples


def test_only_an_opening_can_have_no_grade(check):
    graded = grid("grade", "[primary, secondary, continuous]", defines="release.extent")
    [gap] = check(graded, "defines: opening.grade, value: none")
    assert gap.example == {"grade": "none"}


def test_each_gap_is_told(check):
    remarks = check(grid("elevation", "< 1 m", "'> 1 m and < 2 m'", "'> 2 m'"))
    assert sorted(remark.example["elevation"] for remark in remarks) == ["1 m", "2 m"]


WORKING = "defines: source.{}, {}, formula: '{}'".format


@pytest.mark.parametrize(
    "rules",
    [
        [grid("grade", "primary", "secondary", "continuous")],
        [grid("grade", "primary", "secondary", when="grade != continuous")],
        [grid("count", "<= 1", "'>= 2'")],
        [grid("hole_area", "'> 0 mm2 and <= 1 mm2'", "'> 1 mm2'")],
        [table("x < y", "y <= x")],
        [table("x < y", "y < elevation", "x >= elevation")],
        [table("given(x)", "not known(x)")],
        [table("x * y > 1 m2", "y * x <= 1 m2")],
        [
            grid(
                "hole_diameter",
                "< 0.1 * bolt_spacing",
                "'>= 0.1 * bolt_spacing and < bolt_spacing'",
                "'>= bolt_spacing'",
            )
        ],
        [WORKING("often", "type: boolean", "grade >= primary"), grid("grade", "primary", "continuous", when="often")],
        [
            WORKING("low", "unit: m", "1 m"),
            WORKING("high", "unit: m", "2 m"),
            grid("x", "< low", "'>= low and < high'", "'>= high'"),
        ],
        [
            "defines: source.dilution, table: [{if: x > 1 m, then: low}, {otherwise: medium}]",
            grid("dilution", "low", "medium"),
        ],
        [table("otherwise", when="x > y"), table("otherwise", when="y >= x")],
        [table("otherwise", when="x > y"), table("otherwise", when="x > 0 m") + ", overrides: r0"],
        [
            "defines: opening.extent, when: to.type == indoor, value: 1 m",
            "defines: opening.extent, when: location.type == outdoor, value: 2 m",
        ],
    ],
)
def test_no_false_alarm(check, rules):
    assert check(*rules) == []


def test_a_default_does_not_hide_what_a_study_may_state(check):
    [gap] = check("defines: source.state, assume: gas", grid("state", "[gas, liquid, liquefied]"))
    assert gap.example == {"state": "pool"}


def test_overlap(check):
    [overlap] = check(grid("elevation", "<= 2 m", "'>= 2 m'"))
    assert (overlap.code, overlap.severity, overlap.example) == ("overlap", "error", {"elevation": "2 m"})
    assert "rows 1 and 2" in overlap.message


def test_rows_of_an_ordered_table_may_overlap(check):
    assert check(table("x > 2 m", "x > 1 m", "otherwise")) == []


@pytest.mark.parametrize(
    ("rule", "row"),
    [
        (table("x > 1 m", "x > 2 m", "otherwise"), 2),
        (table("x > 1 m", "x <= 1 m", "otherwise"), 3),
        (table("x > 2 m and x < 1 m", "otherwise"), 1),
        (table("grade == primary", "otherwise", when="grade == secondary"), 1),
    ],
)
def test_unreachable_row(check, rule, row):
    [dead] = check(rule)
    assert dead.code == "unreachable-row"
    assert f"row {row} " in dead.message


def test_rules_that_both_apply(check):
    [conflict] = check(table("otherwise", when="x >= 1 m"), table("otherwise", when="x <= 1 m"))
    assert (conflict.code, conflict.example) == ("conflict", {"x": "1 m"})


def test_rule_that_never_applies(check):
    assert codes(check(table("otherwise", when="x > y and y > x"))) == ["never-applies"]
    [hidden] = check(table("otherwise", when="x > 2 m"), table("otherwise", when="x > 1 m") + ", overrides: r0")
    assert (hidden.code, hidden.rule) == ("never-applies", "r0")


def test_arithmetic_that_it_cannot_follow_is_only_a_note(check):
    [note] = check(table("x ^ 2 <= 4 m2", "abs(x) > 2 m"))
    assert (note.code, note.severity) == ("undecided", "note")
    assert "x ^ 2" in note.message


def test_gap_in_arithmetic_is_shown_by_numbers_that_fall_in_it(check):
    [gap] = check(table("x * y < 4 m2", "x > 3 m"))
    x, y = (float(gap.example[name].removesuffix(" m")) for name in "xy")
    assert gap.code == "gap"
    assert x * y >= 4
    assert x <= 3


def test_unused_rule(check):
    remarks = check(
        WORKING("a", "unit: m", "x"),
        WORKING("b", "unit: m", "a"),
        WORKING("c", "unit: m", "y"),
        table("c > 0", "otherwise"),
    )
    assert [(remark.code, remark.rule) for remark in remarks] == [("unused-rule", "r0"), ("unused-rule", "r1")]


@pytest.mark.parametrize(
    ("column", "better", "worse"),
    [
        ("grade", "secondary", "[primary, continuous]"),
        ("location.stated_availability", "[good, fair]", "[poor, none]"),
    ],
)
def test_zone_table_that_is_not_monotonic(check, column, better, worse):
    zones = f"defines: source.zone, columns: [{column}], table: [[{better}, {{}}], [{worse}, {{}}]]".format
    assert check(zones(2, 1)) == []
    assert check(zones(2, "not-applicable")) == []
    [warning] = check(zones(1, 2))
    assert (warning.code, warning.severity) == ("not-monotonic", "warning")


_ATOMS = [
    *(f"{name} {op} {limit}" for name in "xy" for op in ("<", "<=", "==", ">") for limit in ("1 m", "2 m")),
    *("x < y", "x >= y", "x != y", "known(x)", "given(y)", "known(grade)", "grade >= primary", "grade == primary"),
    "releases_in_normal_operation",
]
_CONDITIONS = st.recursive(
    st.sampled_from(_ATOMS),
    lambda inner: (
        st.builds("not ({})".format, inner)
        | st.builds("({} {} {})".format, inner, st.sampled_from(["and", "or"]), inner)
    ),
    max_leaves=3,
)


def _every_case(pack):
    """Two values in each stretch between the limits, so that x and y come in every order."""
    lengths = [np.nan, 0, 0.5, 1, 1.3, 1.6, 2, 3, 4]
    cases = np.array(list(product(lengths, lengths, [np.nan, 1, 2, 3], [np.nan, 0, 1])))
    stated = dict(zip(("x", "y", "grade", "releases_in_normal_operation"), map(Stated, cases.T), strict=True))
    return Scope(Evaluation(pack, {"source": Subjects(range(len(cases)), {}, stated)}), "source", np.arange(len(cases)))


@given(st.lists(_CONDITIONS, min_size=1, max_size=4), _CONDITIONS, _CONDITIONS)
def test_agrees_with_trying_every_case(tmp_path_factory, conditions, when, rival):
    rules = table(*conditions, when=when), table("otherwise", when=rival)
    folder = pack_of(tmp_path_factory.mktemp("pack"), *rules)
    pack = open_pack(folder)
    [(rule, other)], scope = pack.rules.values(), _every_case(pack)
    left = truth_of(rule.when, scope)[0]
    expected = [("never-applies", tested.id) for tested in (rule, other) if not truth_of(tested.when, scope)[0].any()]
    expected += [("conflict", "r1")] * bool((left & truth_of(other.when, scope)[0]).any())
    applies = left.any()
    for row in rule.rows:
        true, false = truth_of(row.condition, scope)
        expected += [("unreachable-row", "r0")] * bool(applies and not (left & true).any())
        left = left & false
    found = [(remark.code, remark.rule) for remark in check_pack(folder)]
    assert (("gap", "r0") in found) == left.any()
    assert sorted(pair for pair in found if pair[0] != "gap") == sorted(expected)
