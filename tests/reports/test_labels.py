"""The zones and extents as the schedule words them. The zones are those of Table D.1."""

import pytest

from support.drawings import result_of, room, source


def labels(result, kind="source"):
    return list(zip(result.zone_labels(kind), result.extent_labels(kind), strict=True))


@pytest.mark.parametrize(
    ("grade", "availability", "more", "expected"),
    [
        ("primary", "good", {}, ("Zone 1", "1.6 m")),
        ("primary", "fair", {}, ("Zone 1 + Zone 2", "1.6 m + whole room")),
        ("primary", "fair", {"outer_extent": "4 m"}, ("Zone 1 + Zone 2", "1.6 m + 4.0 m")),
        ("continuous", "poor", {}, ("Zone 0 + Zone 1 + Zone 2", "1.6 m + 3.2 m + whole room")),
        ("continuous", "poor", {"outer_extent": "4 m"}, ("Zone 0 + Zone 1", "1.6 m + 4.0 m")),
    ],
)
def test_indoors_each_zone_has_its_extent(grade, availability, more, expected):
    sources = {"a": source(extent=1.6, location="hut", grade=grade, **more)}
    assert labels(result_of(sources, {"hut": room(ventilation="artificial", availability=availability)})) == [expected]


def test_outdoors_the_assumed_surrounding_extent_is_printed():
    sheltered = source(extent=1.6, grade="primary", availability={"value": "fair", "reason": "Sheltered"})
    assert labels(result_of({"a": sheltered})) == [("Zone 1 + Zone 2", "1.6 m + 3.2 m")]


@pytest.mark.parametrize("fault", [{"grade": None}, {"grade": "primary", "x": 50, "y": 4}])
def test_an_undetermined_zone_does_not_read_as_settled(fault):
    result = result_of({"a": source(extent=1.6, location="hut", **fault)}, {"hut": room(0, 0, availability="fair")})
    assert labels(result) == [("Undetermined", "1.6 m or more")]


@pytest.mark.parametrize("sides", [("yard", "hut"), ("hut", "yard")])
def test_an_opening_reads_the_same_forward_and_on_its_way_back(sides):
    door = {"from": sides[0], "to": sides[1], "type": "A"}
    result = result_of({"a": source(grade="primary")}, {"hut": room(availability="fair")}, {"door": door})
    inward = (
        labels(result, "opening")
        if sides[0] == "yard"
        else [labels(result, "passage")[row] for row in result.ways_back()]
    )
    assert [(zones, extents.partition(" m")[2]) for zones, extents in inward] == [("Zone 1 + Zone 2", " + whole room")]
