"""The claims of docs/validation.md hold, and the page is up to date."""

import re
from decimal import Decimal
from statistics import median

import pytest

from generated import COMMAND
from generated.validation import files
from generated.validation import hse_figures as hse
from generated.validation import hydrogen_jets as hydrogen
from generated.validation.page import counts
from generated.validation.worked_examples import published_examples

NUMBER = re.compile(r"([-+]?\d+\.\d+(?:e[-+]\d+)?)")


def last_digit(printed):
    return 10.0 ** Decimal(printed).as_tuple().exponent


def agrees(ours, printed, tolerance):
    return abs(ours - float(printed)) <= last_digit(printed) / 2 + tolerance * ours


def is_same_but_for_last_digits(one, other):
    ones, others = NUMBER.split(one), NUMBER.split(other)
    return ones[::2] == others[::2] and all(
        abs(float(a) - float(b)) <= 1.5 * min(last_digit(a), last_digit(b))
        for a, b in zip(ones[1::2], others[1::2], strict=True)
    )


def test_both_iec_editions_cover_every_measured_hydrogen_jet():
    assert 1.4 <= min(hydrogen.ratios("iec-2015, Cd 1")) < max(hydrogen.ratios("iec-2015, Cd 1")) <= 2.6
    assert min(hydrogen.ratios("iec-2015")) > 1
    assert 1 < min(hydrogen.ratios("iec-2020, k 1")) < max(hydrogen.ratios("iec-2020, k 1")) < 1.1


def test_quadvent_follows_cfd_for_free_jets_in_rooms():
    free = [case for case in hse.cfd_rooms("Quadvent, efficiency 1") if case.row["table"] == "6.2"]
    assert (len(free), hse.within(2, free), hse.within(3, free)) == (39, 31, 36)
    assert median(map(hse.cloud_ratio, free)) == pytest.approx(1.4, abs=0.05)
    assert min(map(hse.cloud_ratio, free)) > 0.5
    assert all(float(case.row["outlet_percent_lfl"]) > 35 for case in free if hse.cloud_ratio(case) > 3)
    assert hse.contradicted(free) == []


def test_quadvent_follows_cfd_in_the_open():
    assert [hse.cloud_ratio(case) for case in hse.free_jets()] == pytest.approx([1] * 9, abs=0.25)


@pytest.mark.parametrize("method", hse.METHODS)
def test_every_verdict_that_cfd_contradicts_is_a_confined_leak_with_a_warning(method, engine):
    cases = hse.cfd_rooms(method, engine)
    hot = [case for case in cases if case.row["table"] == "6.4" and case.row["room_m3"] == "400"]
    others = [case for case in hse.contradicted(cases) if case not in hot]
    assert (len(cases), len(hot), len(hse.contradicted(hot))) == (79, 7, 1 if "1/10" in method else 7)
    assert all("check-local-ventilation" in case.findings for case in hse.contradicted(hot))
    assert bool(others) == (method == "Quadvent, efficiency 1")
    for case in others:
        assert re.match(r"C3|D(3|5|13)$", case.row["configuration"])
    by_default = hse.contradicted(hse.cfd_rooms(method, engine, states_margin=False))
    assert {case.row["room_m3"] for case in by_default} <= {"400"}


def test_an_efficiency_of_a_tenth_misses_only_the_hot_room_with_twice_the_air():
    # By (4), ten times an outlet concentration of 4.4 % of the LFL is close to the half that bounds the cloud, and (3)
    # gives 0.006 m3 x (50 / 6)^3, over 3 m3. At 2.2 % it gives 0.006 m3 x (50 / 28)^3, or 0.034 m3.
    cases = hse.cfd_rooms("Quadvent, efficiency 1/10")
    hot = [case for case in cases if case.row["table"] == "6.4" and case.row["room_m3"] == "400"]
    [missed] = hse.contradicted(cases)
    assert (missed.row["air_changes_h"], missed.row["cloud_m3"]) == ("12", "1.6")
    assert missed.source["cloud_volume"] == pytest.approx(0.034, rel=0.1)
    caught = [case for case in hot if case != missed]
    assert [case.source["cloud_volume"] > 3 > 1.6 > float(case.row["cloud_m3"]) for case in caught] == [True] * 6


@pytest.mark.parametrize("congested", ["true", None])
@pytest.mark.parametrize("method", ["Quadvent, efficiency 1", "RR630 criteria"])
def test_no_leak_is_negligible_in_a_room_that_may_be_congested(method, congested):
    assert not any(map(hse.negligible_by_us, hse.cfd_rooms(method, congested=congested)))


def test_outlet_concentrations():
    for case in hse.cfd_rooms("RR630 criteria"):
        rate = case.row["rate_g_s"]
        rounding = last_digit(rate) / 2 / float(rate)
        assert agrees(hse.outlet_percent(case), case.row["outlet_percent_lfl"], rounding + 0.002), case.row


def test_leak_rates_of_table_5_7():
    assert len(hse.leak_rates()) == 84
    for case in hse.leak_rates():
        assert agrees(1000 * case.source["release_rate"], case.row["rate_g_s"], 0.001), case.row


def test_air_changes_of_table_6_5():
    assert len(hse.air_changes()) == 9
    for row, ours in hse.air_changes():
        assert agrees(ours, row["air_changes_h"], 0.002), row


def test_kiosks_agree_with_the_report_and_stay_below_the_measurements():
    assert len(hse.kiosks()) == 9
    for row, ours in hse.kiosks():
        assert agrees(ours, row["calculated_h"], 0.015 if row["kiosk"] == "brick" else 0.001), row
        assert ours < float(row["measured_h"] or "inf")


def test_every_difference_from_a_printed_value_has_a_reason():
    values = [value for examples in published_examples().values() for _, listed in examples for value in listed]
    assert any(value.is_misfit for value in values)
    assert [value for value in values if not value.passed or (value.is_misfit and not value.note)] == []


def compared(pack, fact):
    return [value for _, listed in published_examples()[pack] for value in listed if value.fact == fact]


@pytest.mark.parametrize(
    ("pack", "fact"),
    [
        ("cei-31-35", "extent"),
        ("igem-sr25", "simultaneous_secondary"),
        ("octel", "release_rate"),
        ("octel", "extent"),
        ("iec-2008", "release_rate"),
        ("quadvent", "release_rate"),
        ("iec-2015", "persistence_time"),
    ],
)
def test_a_fitted_value_is_never_counted_as_an_agreement(pack, fact):
    assert {value.verdict for value in compared(pack, fact)} - {"differs"} == {"fitted"}


def test_only_printed_values_are_counted():
    # Example 2 (B) of the paper prints the hole, "more than adequate" and zone 2 NE; two leaks; 0.31 % and 0.25 g/s.
    assert counts(published_examples()["igem-sr25"]) == [3, 1, 2, 0]
    # Its Table 1 prints no zones, and it gives no extent by that edition.
    assert [value.subject for value in compared("iec-2008", "zone")] == ["joint", "fittings"]
    assert compared("iec-2008", "extent") == []


def test_the_disagreements_that_the_summary_names():
    def differing(pack, *facts):
        values = (value for fact in facts for value in compared(pack, fact))
        return {value.published: value for value in values if value.verdict == "differs"}

    cei = differing("cei-31-35", "shape", "cloud_volume", "zone", "extent", "dilution_distance")
    ours = [cei[published].ours for published in ("cone, 7.5 m high", "0.5 m")]
    assert ours == ["sphere", "11.4 m"]
    assert "2" not in cei
    assert cei["0.028 m3"].difference > 10_000
    assert min(value.difference for value in cei.values() if value.difference) == pytest.approx(-0.16, abs=0.005)
    assert differing("igem-sr25", "release_rate")["0.25 g/s"].difference == pytest.approx(-0.18, abs=0.005)
    low = {
        pack
        for pack, examples in published_examples().items()
        for _, listed in examples
        if any(value.difference and value.difference <= -0.1 for value in listed)
    }
    assert low == {"cei-31-35", "igem-sr25"}


def test_page_and_plot_are_up_to_date():
    for path, text in files().items():
        is_current = is_same_but_for_last_digits(path.read_text("utf-8"), text)
        assert is_current, f"{path.name} is stale. Run: {COMMAND}"


@pytest.mark.parametrize(
    ("other", "is_same"),
    [("7 of 1.235 m", True), ("7 of 1.236 m", False), ("8 of 1.234 m", False), ("7 of 1.234 km", False)],
)
def test_only_a_last_digit_may_drift(other, is_same):
    assert is_same_but_for_last_digits("7 of 1.234 m", other) == is_same
