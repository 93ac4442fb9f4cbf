import pytest

from zonetrace.reports.json_text import json_text

from support import STATION, classified, cli
from support.plants import leak, plant


def test_the_size_of_a_batch_leaves_no_trace(monkeypatch):
    whole = cli("classify", STATION, "--json")
    monkeypatch.setattr("zonetrace.reports.json_text._ROWS_IN_A_BATCH", 2)
    assert cli("classify", STATION, "--json") == whole
    assert whole.out == json_text(whole.json) + "\n"


def test_changing_one_row_changes_no_other():
    jet = leak(x="1 m", y="2 m", elevation="3 m", direction="up")
    classification = classified(plant({"A": jet, "B": jet}))
    data, untouched = classification.to_dict(), classification.to_dict()
    data["sources"]["A"].clear()
    data["regions"][0].clear()
    assert data["sources"]["B"] == untouched["sources"]["B"] == untouched["sources"]["A"] != {}
    assert data["regions"][1] == untouched["regions"][1]
    assert classification.to_dict() == untouched


@pytest.mark.filterwarnings("ignore:overflow")
def test_an_absurd_extent_is_still_a_number():
    data = classified(plant({"A": leak(extent="1e305 m")})).to_dict()
    assert data["regions"][0]["radius"] >= 1e305
    assert "null" not in json_text(data)


@pytest.mark.parametrize("above", [None, "hall"])
def test_a_region_round_the_mouth_of_a_pit_is_listed_where_it_lies(above):
    sump = {"type": "pit", "x": "9 m", "y": "9 m", "length": "2 m", "width": "2 m", "height": "1 m"}
    hall = {"type": "indoor", "x": "0 m", "y": "0 m", "length": "20 m", "width": "20 m", "height": "6 m"}
    study = {
        "locations": {"sump": sump | {"floor_level": "-1 m"}, **({"hall": hall} if above else {})},
        "sources": {"P": {"location": "sump", "substance": "propane", "equipment": "pump"}},
    }
    regions = classified(study, "osha-1910").to_dict()["regions"]
    assert {(region["shape"], region["location"]) for region in regions} == {("room", "sump"), ("sphere", above)}
