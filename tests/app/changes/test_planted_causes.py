"""Each test plants its causes in overlays on one pack, whose extent is 10 m * (A * Cd / 1 mm2) ^ 0.5."""

from math import log

import pytest

import zonetrace
from zonetrace.reports.text.comparison import comparison_lines

from support import study_of, write

RULES = {
    "hole": "defines: source.hole_area, assume: 1 mm2",
    "cd": "defines: source.discharge_coefficient, assume: 1",
    "heat": "defines: source.temperature, assume: 20 degC",
    "limit": "defines: source.limit, unit: mm2, formula: 0.5 mm2",
    "area": "defines: source.area, unit: mm2, formula: hole_area * discharge_coefficient",
    "dilution": "defines: source.dilution, table: [{if: area < limit, then: high}, {otherwise: medium}]",
    "zone": "defines: source.zone, table: [{if: dilution == high, then: non-hazardous}, {otherwise: 2}]",
    "extent": "defines: source.extent, when: zone >= 2, formula: 10 m * (area / 1 mm2) ^ 0.5",
    "place": "defines: location.zone, max: zone, over: sources, if_none: non-hazardous",
    "door": "defines: opening.zone, formula: from.zone",
}
STUDY = """
    substances: {gas: {molar_mass: 16 kg/kmol, lfl: 4 %}}
    locations: {yard: {type: outdoor}}
    sources: {joint: {location: yard, substance: gas, grade: secondary}}
"""


def hole(area):
    return f"defines: source.hole_area, assume: {area} mm2"


def cd(value):
    return f"defines: source.discharge_coefficient, assume: {value}"


@pytest.fixture
def compared(tmp_path):
    """Takes the rules that each pack has otherwise. A rule's clause is the name of its pack and its own."""

    def compare(study=STUDY, engine="numpy", **packs):
        for name, changed in packs.items():
            rules = [
                f"{{id: {id}, {rule}, clause: {name}-{id}, basis: primary, says: So it is.}}"
                for id, rule in (RULES | changed).items()
            ]
            write(tmp_path / name / "pack.yaml", f"format: 1\nid: {name}\ndocument: Mine\nrules: [{', '.join(rules)}]")
        return zonetrace.compare(study_of(study), [tmp_path / name for name in packs], engine).to_dict()

    return compare


def causes(data):
    (disagreement,) = data["disagreements"]
    return [
        (cause["nature"], cause["fact"], pytest.approx(cause["share"], abs=0.001)) for cause in disagreement["causes"]
    ]


def text(data, full=False):
    return " ".join(" ".join(comparison_lines(data, full)).split())


def test_values_that_differ_but_do_little_or_nothing_are_no_cause(compared, engine):
    data = compared(engine=engine, a={"hole": hole(9)}, b={"cd": cd(0.9), "heat": RULES["heat"].replace("20", "90")})
    assert causes(data) == [("value", "hole_area", log(9) / log(10))]
    assert "Given 9 mm2, b gives 28.46 m (95 % of the gap)" in text(data)


def test_two_values_each_close_their_share(compared):
    data = compared(a={"hole": hole(8)}, b={"hole": hole(2), "cd": cd(0.5)})
    assert sorted(causes(data), key=lambda cause: cause[1]) == [
        ("value", "discharge_coefficient", 1 / 3),
        ("value", "hole_area", 2 / 3),
    ]


def test_a_value_that_works_against_the_gap_is_no_cause(compared):
    data = compared(a={"hole": hole(8), "cd": cd(0.5)}, b={})
    assert causes(data) == [("value", "hole_area", 1.5)]
    assert "more than the gap" in text(data)


def test_an_equation_gets_only_the_share_that_its_inputs_leave(compared):
    data = compared(a={"hole": hole(4), "extent": RULES["extent"].replace("10 m", "40 m")}, b={})
    assert causes(data) == [("value", "hole_area", 1 / 3), ("equation", "extent", 2 / 3)]
    assert "80 m [a-extent] against 10 m [b-extent]. The equations differ: on the same inputs, b gives 20 m" in text(
        data
    )
    assert "a: 40 m * (area / 1 mm2) ^ 0.5 = 40 m * (4 mm2 / 1 mm2) ^ 0.5" in text(data)


def test_an_equation_upstream_is_the_cause_and_not_those_that_follow_from_it(compared):
    data = compared(a={"area": RULES["area"] + " * 4"}, b={})
    assert causes(data) == [("equation", "area", 1)]


def test_a_least_value_is_a_cause(compared):
    data = compared(a={"least": "defines: source.hole_area, at_least: 4 mm2"}, b={})
    assert causes(data) == [("value", "hole_area", 1)]
    assert "4 mm2 [a-least] against 1 mm2 [b-hole]" in text(data)


def test_a_threshold_is_a_cause_with_the_test_that_it_decides(compared):
    data = compared(a={}, b={"limit": RULES["limit"].replace("0.5", "2"), "cd": cd(0.9)})
    assert causes(data) == [("value", "limit", 1)]
    assert data["disagreements"][0]["tests"] == [
        ["area < limit: 1 mm2 < 0.5 mm2 is false"],
        ["area < limit: 0.9 mm2 < 2 mm2 is true"],
    ]


def test_a_value_that_eases_the_severer_method_is_a_cause(compared):
    # The limit is 0.5 mm2. Either value alone gives b only 0.4 mm2, but takes a down to that too.
    data = compared(a={}, b={"hole": hole(0.4), "cd": cd(0.4), "limit": RULES["limit"].replace("0.5", "0.45")})
    assert sorted(cause[1] for cause in causes(data)) == ["discharge_coefficient", "hole_area"]
    assert "Given 0.4 mm2, a gives non-hazardous" in text(data)


def test_values_that_close_the_gap_only_together_are_told_so(compared):
    least = {"area": "defines: source.area, unit: mm2, formula: 'min(hole_area, 4 mm2 * discharge_coefficient)'"}
    data = compared(a=least | {"hole": hole(4)}, b=least | {"cd": cd(0.25), "limit": RULES["limit"].replace("5", "4")})
    assert sorted(cause[1] for cause in causes(data)) == ["discharge_coefficient", "hole_area"]
    assert "Given 4 mm2 with the other values, b gives 20 m" in text(data)


def test_equations_that_close_the_gap_only_together_are_both_causes(compared):
    # 1 mm2 against a limit of 0.5 mm2; and 0.25 mm2 against 2 mm2.
    limit = "defines: source.limit, unit: mm2, formula: hole_area * "
    data = compared(a={"limit": limit + "0.5"}, b={"limit": limit + "2", "area": RULES["area"] + " / 4"})
    assert sorted(cause[:2] for cause in causes(data)) == [("equation", "area"), ("equation", "limit")]


def test_a_stated_condition_that_only_one_method_asks_is_its_deciding_test(compared):
    wary = {"dilution": RULES["dilution"].replace("area < limit", "area < limit and not location.congested")}
    data = compared(STUDY.replace("outdoor", "outdoor, congested: true"), a=wary | {"cd": cd(0.1)}, b={"cd": cd(0.2)})
    assert causes(data) == [("equation", "dilution", 1)]
    assert "medium [a-dilution] against high [b-dilution]. The criteria differ" in text(data)
    assert data["disagreements"][0]["tests"][0] == ["congested is true"]


def test_the_cause_of_an_openings_zone_is_found_in_the_room_behind_it(compared):
    study = STUDY.replace("{yard: {type: outdoor}}", "{yard: {type: indoor}, next: {type: outdoor}}")
    data = compared(study + "    openings: {door: {from: yard, to: next}}", a={}, b={"hole": hole(0.1)})
    (of_door,) = (found for found in data["disagreements"] if found["kind"] == "opening")
    assert [(cause["subject"], cause["fact"]) for cause in of_door["causes"]] == [("joint", "hole_area")]


def test_a_zone_that_fills_its_room_by_a_longer_extent_has_that_equation_as_its_cause(compared):
    fills = {"fills": "defines: source.whole_location, formula: extent > 15 m"}
    data = compared(a=fills | {"extent": RULES["extent"].replace("10 m", "20 m")}, b=fills)
    assert (data["disagreements"][0]["fact"], causes(data)) == ("whole_location", [("equation", "extent", 1)])


def test_a_value_for_which_the_other_packs_rules_conflict_does_not_stop_the_comparison(compared):
    clash = {"huge": "defines: source.extent, when: area > 5 mm2, formula: 1 m"}
    data = compared(a={"hole": hole(9)}, b=clash | {"cd": cd(0.01), "limit": RULES["limit"].replace("0.5", "0")})
    shares = {fact: share for _, fact, share in causes(data)}
    assert shares["hole_area"] == log(9) / log(900)


def test_a_rating_that_differs_in_the_same_zone_is_not_passed_as_agreement(compared):
    out = text(compared(a={"epl": "defines: source.epl, value: Gc"}, b={"epl": "defines: source.epl, value: Ga"}))
    assert "epl of joint: Gc by a against Ga by b" in out


def test_a_crowd_of_extents_with_other_causes_each_is_cut_short_and_says_so(compared):
    areas = ", ".join(f"{{if: count == {number}, then: part{number}}}" for number in range(1, 100))
    shared = {"area": f"defines: source.area, unit: mm2, table: [{areas}, {{otherwise: 1 mm2}}]"}
    a, b = (
        shared
        | {f"p{number}": f"defines: source.part{number}, unit: mm2, formula: {area} mm2" for number in range(1, 100)}
        for area in (4, 1)
    )
    study = STUDY.partition("    sources")[0] + "    sources:\n"
    study += "".join(
        f"      S{number}: {{location: yard, substance: gas, count: {number}}}\n" for number in range(1, 100)
    )
    out = text(compared(study, a=a, b=b))
    assert "S1: 20.0 m by a against 10.0 m by b: part1 [a-p1 against b-p1], all the gap" in out
    assert f"No room for {99 - out.count('all the gap')} more" in out


def test_methods_that_agree_are_told_together(compared):
    out = text(compared(a={}, b={}, c={"hole": hole(0.1)}, d={"hole": hole(0.1)}))
    assert "joint: zone 2 by a (as by b) against non-hazardous by c, d" in out
    assert "Given 1 mm2, c and d give zone 2" in out


def test_many_subjects_with_the_same_causes_are_told_once_unless_in_full(compared):
    study = STUDY.partition("    sources")[0] + "    sources:\n"
    for number in range(60):
        study += f"      S{number}: {{location: yard, substance: gas, hole_area: {0.6 + number / 100:.2f} mm2}}\n"
    data = compared(study, a={}, b={"limit": RULES["limit"].replace("0.5", "2")})
    assert "Likewise S1, S2, S3, S4 and 55 more" in text(data)
    assert (text(data).count("Given 0.5 mm2"), text(data, full=True).count("Given 0.5 mm2")) == (1, 60)
    assert data["disagreements"][59]["tests"][0] == ["area < limit: 1.19 mm2 < 0.5 mm2 is false"]
