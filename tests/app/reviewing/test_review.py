"""The review of declared zones, extents, installed equipment and overrides."""

import shutil

import pytest

import zonetrace
from zonetrace.packs import pack_ids
from zonetrace.reports.text.review import review_lines
from zonetrace.reviewing import overrides
from zonetrace.reviewing.review import review

from support import ROOT, STATION, classified, cli, study_of, write
from support.plants import HYDROGEN, leak, plant

AS_FOUND = ROOT / "examples" / "compressor-station-review.yaml"
BEST = {"installed_group": "IIC", "installed_temperature_class": "T6"}


def reviewed(sources, room=(), engine="numpy", standard="iec-2015", **more):
    return review(study_of(plant(sources, room, **more)), standard, engine)


def test_the_planted_mistakes_are_found_and_nothing_else(engine):
    run = cli("review", AS_FOUND, "--json", "--engine", engine)
    found = run.json
    assert (run.code, found["format"], found["passed"]) == (1, 1, False)
    assert {
        zone["subject"]: (zone["verdict"], zone["clause"]) for zone in found["zones"] if zone["verdict"] != "agreed"
    } == {
        "SP-102": ("under-classified", "Table D.1"),
        "ESDV-102": ("under-classified", "Figure D.1"),
        "shelter-door": ("under-classified", "Table D.1"),
        "ESDV-101": ("over-classified", "Table D.1"),
        "K-101-PV": ("not-checkable", "Table D.1"),
    }
    marks = [(check["subject"], mark) for check in found["equipment"] for mark in check["markings"]]
    assert {(name, mark["marking"], mark["required"]) for name, mark in marks if mark["verdict"] != "suitable"} == {
        ("SP-102", "category", "Gb"),
        ("V-101-LV", "temperature_class", "T3"),
        ("AT-301-SS", "group", "IIC"),
    }
    (override,) = found["overrides"]
    assert (override["subject"], override["by_rules"], override["lowers_zone"]) == ("DR-401", "1", True)
    assert "K-101-ROD" in [zone["subject"] for zone in found["fragile_zones"]]
    assert "source.hole_area" in [assumed["fact"] for assumed in found["assumptions"]]
    assert {(rule["basis"], rule["rule"]) for rule in found["weak_rules"]} >= {
        ("reconstructed", "extent"),
        ("unconfirmed", "epl"),
    }


def test_a_record_is_reviewed_as_its_study_is(tmp_path):
    cli("classify", AS_FOUND, "--record", tmp_path / "record.json")
    assert cli("review", tmp_path / "record.json") == cli("review", AS_FOUND)


def test_it_can_be_written_as_a_document_but_not_over_its_study(tmp_path):
    assert cli("review", AS_FOUND, "-o", tmp_path / "review.html").code == 1
    assert "Declared zone 2, but the rules give zone 1." in (tmp_path / "review.html").read_text(encoding="utf-8")
    workbook = shutil.copy(STATION.with_suffix(".xlsx"), tmp_path)
    run = cli("review", workbook, "-o", workbook)
    assert (run.code, run.out, "is an input" in run.err) == (2, "", True)


def test_nothing_declared_is_not_checkable():
    run = cli("review", STATION, "--json")
    assert (run.code, {zone["verdict"] for zone in run.json["zones"]}) == (1, {"not-checkable"})


def test_a_register_is_reviewed_and_over_classification_alone_passes(tmp_path):
    register = """
    Tag,Area,Location type,Fluid,Grade,Leak rate (g/s),Declared zone,ATEX category,Installed group,Installed T class
    A,yard,outdoor,methane,S,5,Zone 2,II 3G,IIA,T3
    B,yard,outdoor,methane,S,5,Zone 1,II 2 G,IIC,T6
    """
    run = cli("review", write(tmp_path / "sources.csv", register), "--standard", "iec-2015")
    assert run.code == 0, run.out + run.err
    assert "Zones: 1 over-classified, 1 agreed.\nEquipment: 2 suitable.\nThe review passed." in run.out


@pytest.mark.parametrize("standard", pack_ids())
def test_every_pack_agrees_with_its_own_zones(standard):
    sources = {"out": leak(), "in": leak("room", dilution={"value": "medium", "reason": "Tracer test"})}
    zones = classified(plant(sources), standard).zones()
    # The extents of igem-sr25 are only substitutes here, which is a doubt.
    sure = {
        name: zone not in ("undetermined", "not-applicable") and standard != "igem-sr25" for name, zone in zones.items()
    }
    for name, source in sources.items():
        source.update(declared_zone=zones[name] if sure[name] else "2", installed_epl="Ga", **BEST)
    found = reviewed(sources, standard=standard)
    assert found.verdicts() == {name: "agreed" if sure[name] else "not-checkable" for name in sources}
    # An Ex marking is no approval for a Division.
    suits = [is_sure and standard != "osha-1910" for is_sure in sure.values()]
    assert [check.verdict for check in found.equipment] == ["suitable" if suit else "not-checkable" for suit in suits]


def test_spellings_of_a_zone():
    spellings = {"Zone 2": "2", "ZONE-1": "1", "0": "0", "2 NE": "non-hazardous", "NH": "non-hazardous"}
    spellings |= {"Safe area": "non-hazardous", "Zone 2 (Zone 1 NE)": "2", "Zone 0 + Zone 1": "0"}
    found = reviewed({text: leak(declared_zone=text) for text in spellings})
    assert {check.subject: check.declared_zone for check in found.zones} == spellings
    with pytest.raises(zonetrace.StudyError, match="declared_zone"):
        reviewed({"A": leak(declared_zone="Zone 21")})


def test_extents():
    cases = {
        "exact": ("2", "3 m", "agreed"),
        "short": ("2", "2.99 m", "under-classified"),
        "rounded up": ("2", "6 m", "agreed"),
        "far too large": ("2", "6.1 m", "over-classified"),
        "severe but short": ("1", "2 m", "under-classified"),
        "no zone, short": (None, "2 m", "under-classified"),
        "no zone": (None, "3 m", "not-checkable"),
        "no extent": ("2", None, "agreed"),
    }
    sources = {
        name: leak(extent="3 m", declared_zone=zone, declared_extent=extent)
        for name, (zone, extent, _) in cases.items()
    }
    sources["unknown"] = leak(hole_area=None, declared_zone="non-hazardous")
    expected = {name: verdict for name, (*_, verdict) in cases.items()}
    assert reviewed(sources).verdicts() == {**expected, "unknown": "not-checkable"}


def test_a_zone_that_fills_its_room():
    declared = {
        "room": ({"declared_whole_location": "yes"}, "agreed"),
        "part": ({"declared_whole_location": "no"}, "under-classified"),
        # The diagonal of 6 m by 3 m by 2 m is 7 m, and from the middle of the floor it is 3.9 m to a corner.
        "diagonal": ({"declared_extent": "7 m"}, "agreed"),
        "short": ({"declared_extent": "6.9 m"}, "under-classified"),
        "middle": ({"declared_extent": "4 m", "x": "3 m", "y": "1.5 m"}, "agreed"),
    }
    sources = {name: leak("room", declared_zone="2", **fields) for name, (fields, _) in declared.items()}
    found = reviewed(sources, {"uniform": "true", "x": "0 m", "y": "0 m"})
    assert found.verdicts() == {name: verdict for name, (_, verdict) in declared.items()}


def test_every_category_and_level_in_every_zone(engine):
    grades, sources, expected = {"0": "continuous", "1": "primary", "2": "secondary"}, {}, {}
    good_for = {"II 1G": "012", "2G": "12", "cat 3": "2", "II 2D": "", "Ga": "012", "Gb": "12", "gc": "2", "none": ""}
    for zone, grade in grades.items():
        for at, (marking, zones) in enumerate(good_for.items()):
            sources[f"{marking} in {zone}"] = leak(
                grade=grade, **BEST, **{f"installed_{'epl' if at > 3 else 'category'}": marking}
            )
            expected[f"{marking} in {zone}"] = "suitable" if zone in zones else "unsuitable"
    found = reviewed(sources, engine=engine)
    assert {check.subject: check.verdict for check in found.equipment} == expected


def test_a_marking_with_a_part_missing_is_not_suitable():
    (check,) = reviewed({"A": leak(installed_category="1G")}).equipment
    assert (check.verdict, check.not_stated) == ("not-checkable", ["group", "temperature_class"])


def test_equipment_at_a_source_stands_in_the_zones_of_its_neighbours():
    marked = {
        "installed_epl": "Gb",
        "installed_group": "IIB",
        "installed_temperature_class": "T4",
        "elevation": "1 m",
        "y": "0 m",
    }
    sources = {"near": leak(x="2 m", **marked), "far": leak(x="9 m", **marked)}
    sources["h2"] = leak(substance="h2", extent="3 m", x="0 m", y="0 m", elevation="1 m")
    assert {check.subject: check.verdict for check in reviewed(sources).equipment} == {
        "near": "unsuitable",
        "far": "suitable",
    }


def test_groups_and_temperature_classes(engine):
    yes, no, doubt = "suitable", "unsuitable", "not-checkable"
    groups = {
        "gas": {"II": yes, "IIA": yes, "IIB": yes, "IIC": yes},
        "b": {"II": doubt, "IIA": no, "IIB": yes, "IIB+H2": yes},
        "h2": {"IIB": no, "IIB + H2": yes, "IIC": yes},
        "c": {"IIB+H2": no, "IIC": yes},
        "unrated": {"IIB": doubt},
    }
    best = {**BEST, "installed_epl": "Ga"}
    data = plant(
        {
            f"{gas} {group}": leak(substance=gas, **{**best, "installed_group": group})
            for gas in groups
            for group in groups[gas]
        }
    )
    data["sources"] |= {
        rating: leak(substance="b", **{**best, "installed_temperature_class": rating}) for rating in ("T3", "T4", "T6")
    }
    other = {**HYDROGEN, "family": "other", "autoignition": "160 degC"}
    data["substances"] |= {"b": {**other, "gas_group": "IIB"}, "c": other, "unrated": {**other, "gas_group": None}}
    expected = {f"{gas} {group}": verdict for gas in groups for group, verdict in groups[gas].items()}
    found = review(classified(data, engine=engine))
    assert {check.subject: check.verdict for check in found.equipment} == {**expected, "T3": no, "T4": yes, "T6": yes}


def test_equipment_stands_in_every_zone_that_fills_its_room():
    weep = leak("room", grade="continuous", release_rate="1e-9 kg/s", declared_zone="NH", installed_category="none")

    def verdicts(neighbour, **room):
        found = reviewed({"weep": weep, "other": neighbour}, room)
        return found.verdicts()["weep"], found.equipment[0].verdict

    assert verdicts(leak("room"), uniform="false") == ("agreed", "suitable")
    assert verdicts(leak("room"), uniform="true") == ("agreed", "unsuitable")
    assert verdicts(leak("room", hole_area=None)) == ("agreed", "not-checkable")


def test_an_override_that_was_not_tried_is_said_to_be_and_counts_as_lowering(monkeypatch):
    monkeypatch.setattr(overrides, "MOST_COPIES", 0)
    found = reviewed({"raised": leak(zone={"value": "1", "reason": "Site policy"})})
    assert [(override.lowers_zone, override.was_tried) for override in found.overrides] == [(True, False)]
    assert "MAY LOWER A ZONE" in " ".join(" ".join(review_lines(found)).split())


def test_overrides_that_lower_a_zone_come_first():
    high, safe = {"value": "high", "reason": "By CFD"}, {"value": "NH", "reason": "By CFD"}
    found = reviewed(
        {
            "raised": leak(zone={"value": "1", "reason": "Site policy"}, extent="9 m"),
            "diluted": leak(dilution=high),
            "twice": leak(dilution=high, zone=safe, extent="1 m"),
            "fan": leak("room", hole_area="0.01 mm2"),
        },
        {"ventilation": "natural", "availability": {"value": "good", "reason": "Always windy"}, "air_flow": "9 m3/s"},
    )
    listed = [(override.subject, override.fact) for override in found.overrides]
    assert set(listed[:4]) == {
        ("diluted", "dilution"),
        ("twice", "dilution"),
        ("twice", "zone"),
        ("room", "availability"),
    }
    assert set(listed[4:]) == {("raised", "zone"), ("raised", "extent"), ("twice", "extent")}
    assert [override.lowers_zone for override in found.overrides] == [True] * 4 + [False] * 3


def test_a_method_that_cannot_tell_the_zone_passes_nothing():
    sealed = {"ventilation": "none", "air_flow": None, "availability": None}
    source = leak("room", pressure="70 barg", declared_zone="2", installed_category="3", **BEST)
    found = reviewed({"A": source}, sealed, standard="rr630")
    assert (found.verdicts(), found.equipment[0].verdict) == ({"A": "not-checkable"}, "not-checkable")
    assert any("zone 2 may not be enough" in text for text in found.warnings)


def test_a_zone_that_the_drawing_leaves_off_fails():
    def verdicts(**declared):
        sources = {"A": leak("room", release_rate="5 g/s", declared_zone="1")}
        found = reviewed(sources, {"uniform": "true"}, openings={"louvre": {"from": "room", "to": "yard", **declared}})
        return found.passed, [check.verdict for check in found.zones if check.kind == "opening"]

    assert verdicts() == (False, ["not-checkable"])
    assert verdicts(declared_zone="1")[0]
    assert verdicts(sealed="true") == (True, [])


def test_a_pit_and_a_room_that_take_a_zone_must_declare_it():
    data = plant({"A": leak(dispersion="heavy", extent="9 m", x="0 m", y="0 m", elevation="1 m", declared_zone="2")})
    data["locations"]["pit"] = {"type": "indoor", "floor_level": "-1 m"}
    data["openings"] = {"door": {"from": "room", "to": "yard", "x": "1 m", "y": "0 m", "elevation": "1 m"}}
    found = review(study_of(data), "iec-2015")
    assert {check.subject for check in found.zones if check.verdict == "not-checkable"} == {"room", "pit"}


def test_a_stated_extent_is_not_passed_off_as_the_rules_own():
    small = {"release_rate": "5 g/s", "declared_zone": "2", "declared_extent": "0.5 m"}
    sources = {
        "bare": leak(**small, extent="0.5 m"),
        "reasoned": leak(**small, extent={"value": "0.5 m", "reason": "By CFD"}),
        "drawn in full": leak(**{**small, "declared_extent": "2.6 m"}, extent="2 m"),
    }
    assert reviewed(sources).verdicts() == {"bare": "under-classified", "reasoned": "agreed", "drawn in full": "agreed"}
