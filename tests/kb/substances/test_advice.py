"""Advice does no harm when it is followed."""

from itertools import permutations

import pytest

from zonetrace import StudyError
from zonetrace.kb.substances import library
from zonetrace.kb.substances.data_files import index
from zonetrace.kb.substances.typos import is_typo_for

from support import study_of
from support.registers import refusal, with_columns


def refused(**source):
    with pytest.raises(StudyError) as caught:
        study_of({"locations": {"Room 2": {}}, "sources": {"a": {"location": "Room 2", "substance": "H2", **source}}})
    return str(caught.value)


@pytest.mark.parametrize(
    "name",
    ["naphtha", "cyclopentanone", "NGL", "crude oil", "biogas", "propne", "hexene oxide", "ethylal", "benzin", "R32"],
)
def test_no_other_substance_is_offered(name):
    assert "Did you mean" not in refused(substance=name)


def test_no_name_in_the_library_passes_for_a_typo_of_another():
    names = [listing.names[0] for listing in index().values()]
    assert [pair for pair in permutations(names, 2) if is_typo_for(*pair)] == []


@pytest.mark.parametrize(("typo", "name"), [("hydorgen", "hydrogen"), ("amonia", "ammonia"), ("tolune", "toluene")])
def test_a_typo_gets_a_suggestion(typo, name):
    assert f"Did you mean '{name}'?" in refused(substance=typo)


@pytest.mark.parametrize(
    ("stream", "wanted"),
    [("Light naphtha", "flash_point"), ("crude", "vapour_pressure"), ("NGL", "composition"), ("Biogas", "composition")],
)
def test_for_a_stream_it_says_what_to_state(stream, wanted):
    assert wanted in refused(substance=stream)


@pytest.mark.parametrize(
    ("name", "same"),
    [("R290", "propane"), ("R-717", "ammonia"), ("r 600a", "isobutane"), ("R1270", "propylene"), ("metano", "methane")],
)
def test_trade_and_foreign_names(name, same):
    assert library.name_of(library.identify(name)) == same


def test_lng_is_known_and_never_taken_for_a_gas_unasked():
    assert "state: is missing" in refused(substance="LNG")
    source = {"location": "a", "substance": "LNG", "state": "liquefied", "temperature": "-162 degC"}
    study = study_of({"locations": {"a": {}}, "sources": {"a": source}})
    # Lean to rich cargoes lie between about 420 and 470 kg/m3.
    assert 420 < study.tables["source"].columns["liquid_density"].values[0] < 470


@pytest.mark.parametrize("written", ["637 blorps", "637", "637 m", "637 ton/h"])
def test_no_unit_is_put_after_the_users_number(written):
    assert "637" not in refused(release_rate=written).rpartition("'")[2]


@pytest.mark.parametrize("heading", ["Air flow (blorps)", "Air flow (kg)"])
def test_no_unit_is_offered_for_the_users_heading(tmp_path, heading):
    (problem,) = refusal(with_columns(tmp_path, heading, 637)).problems
    assert problem.fix.startswith("Convert the number")


def test_no_other_room_or_choice_is_offered():
    assert "Did you mean" not in refused(location="Room 3", grade="non-continuous")
    assert "Did you mean 'Room 2'" in refused(location="Rom 2")
