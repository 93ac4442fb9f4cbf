import pytest

from zonetrace import classify, load_study
from zonetrace.kb.reading.registers.cells import title_of
from zonetrace.kb.reading.registers.headings import Lexicon, Target, spellings
from zonetrace.kb.study.reference import written_fields
from zonetrace.kb.vocabulary import vocabulary

from support import cli, study_of, write
from support.registers import facts, notices, refusal, saved, with_columns


def fields(study, kind="source", row=0):
    return {
        name: value
        for name, value in study.tables[kind].entries[row].fields.items()
        if name not in ("location", "substance")
    }


@pytest.mark.parametrize("kind", ["substance", "location", "source", "opening", "vent", "device"])
def test_every_field_and_usual_heading_leads_to_its_own_field(kind):
    lexicon = Lexicon(kind, vocabulary().facts)
    pairs = [(title_of(field), field.name) for field in written_fields(kind)]
    pairs += [(heading, name) for name, headings in spellings()["usual"][kind].items() for heading in headings]
    for heading, name in pairs:
        key = lexicon.parse(heading).key
        loose = [target.name for loose_key, target in lexicon.loose if loose_key == key]
        stated = {name, f"declared_{name}", f"installed_{name.removeprefix('gas_')}"}
        own = lexicon.usual.get(key) == Target(kind, name) or not stated.isdisjoint(loose)
        assert own or (kind == "source" and lexicon.usual[key].name == name), heading


def test_unused_columns_are_carried_and_listed(tmp_path):
    study = load_study(with_columns(tmp_path, "P&ID,Empty,Owner", "D-1,,", "D-2,,Ops"))
    assert study.tables["source"].extras() == {"P&ID": {0: "D-1", 1: "D-2"}, "Owner": {1: "Ops"}}
    (notice,) = notices(study, "unused-columns")
    assert (notice.severity, notice.message.partition(": ")[2]) == ("note", "'P&ID', 'Owner'.")


def test_a_study_can_be_rebuilt_from_its_entries(tmp_path):
    study = load_study(with_columns(tmp_path, "Pressure (psig),Zone,Zone reason,Owner", "100,1,Site rule,Ops"))
    data = {
        f"{kind}s": {entry.id: entry.fields for entry in study.tables[kind].entries} for kind in ("source", "location")
    }
    again = study_of(data)
    assert facts(again) == facts(study)
    assert again.tables["source"].extras() == {"Owner": {0: "Ops"}}


@pytest.mark.parametrize(
    ("headings", "row", "expected"),
    [
        ("Item,Service", "P-1,Feed pump", {"item": "P-1", "description": "Feed pump"}),
        ("Remarks,Comments", "old,checked", {"remarks": "old; checked"}),
        ("Max. pressure (barg)", "9", {"pressure": "9 barg"}),
        (
            "Max. pressure (barg),Op. Press. (barg)",
            "9,5",
            {"pressure": "5 barg", "extra": {"Max. pressure (barg)": "9"}},
        ),
        ("Pressure (test)", "9 barg", {"extra": {"Pressure (test)": "9 barg"}}),
        ("Pressure (barg),Pressure (psig)", "10,145", {"pressure": "10 barg"}),
        ("Pressure (barg),Pressure (psig)", ",145", {"pressure": "145 psig"}),
        ("Area (m2),Volume (m3)", "4,9", {"extra": {"Area (m2)": "4", "Volume (m3)": "9"}}),
        (
            "Safety factor (k),Cd (-),Phase",
            "0.5,0.75,LG",
            {"safety_factor": "0.5", "discharge_coefficient": "0.75", "state": "LG"},
        ),
        ("Equipment", "Pump seal", {"equipment": "Pump seal"}),
        ("Equipment", "Feed drum", {"extra": {"Equipment": "Feed drum"}}),
        ("Zone,Extent (m)", "Zone 2,3", {"declared_zone": "Zone 2", "declared_extent": "3 m"}),
        ("Zone", "Fire zone A", {"extra": {"Zone": "Fire zone A"}}),
        ("Dilution,T class", "High,T3", {"extra": {"Dilution": "High", "T class": "T3"}}),
        ("ATEX category,Installed EPL", "II 2G,Gb", {"installed_category": "II 2G", "installed_epl": "Gb"}),
        (
            "Zone,Zone override,Zone reason",
            "2,1,Site rule",
            {"declared_zone": "2", "zone": {"value": "1", "reason": "Site rule"}},
        ),
        ("Dilution,Dilution reason", "low,Smoke test", {"dilution": {"value": "low", "reason": "Smoke test"}}),
        ("Owner,Owner,", "a,b,c", {"extra": {"Owner (D)": "a", "Owner (E)": "b", "column F": "c"}}),
    ],
)
def test_columns_find_their_fields(tmp_path, headings, row, expected):
    assert fields(load_study(with_columns(tmp_path, headings, row))) == expected


def test_conditions_other_than_the_operating_ones_are_not_taken(tmp_path):
    text = "Tag,Area,Fluid,Test,,Operating\n,,,Pressure (barg),Temp (C),Pressure (barg)\nS1,yard,methane,60,120,5"
    assert facts(load_study(saved(tmp_path, text)))["S1"] == {"pressure": 601_325}


def test_a_data_sheet_with_three_rows_of_headings(tmp_path):
    text = """Plant:;Unit 12;;Area:;North;;;;;;;;
;Source of release;;Flammable material;;;;Ventilation;;Hazardous area;;;
No.;Location;Grade of release;Reference;Operating temperature and pressure;;State;Type;Degree;Zone;Extent;;Hole size
;;;;°C;kPa g;;;;0-1-2;Vertical;Horizontal;mm²
1;Pump bay;S;Propane;25;900;LG;N;Medium;2;1,5;3;2,5"""
    study = load_study(saved(tmp_path, text))
    stated = fields(study)
    assert list(stated.pop("extra").values()) == ["Medium", "1,5", "3"]
    assert stated == {
        "grade": "S",
        "temperature": "25 °C",
        "pressure": "900 kPa g",
        "state": "LG",
        "declared_zone": "2",
        "hole_area": "2.5 mm²",
    }
    assert (study.tables["substance"].ids, fields(study, "location")) == (["Propane"], {"ventilation": "N"})


def test_two_columns_for_one_field_must_agree(tmp_path):
    (problem,) = refusal(with_columns(tmp_path, "Pressure (barg),Pressure (psig)", "10,20")).problems
    assert problem.where.endswith("E2")
    assert problem.what.endswith("D2")


def test_cells_that_do_not_fit_a_loose_column_are_pointed_out(tmp_path):
    study = load_study(with_columns(tmp_path, "Equipment", "flange", "flnage"))
    assert study.tables["source"].extras() == {"Equipment": {1: "flnage"}}
    assert "'flnage'" in notices(study, "unused-cells")[0].message


def test_an_old_zone_binds_the_rules_only_where_a_reason_is_given(tmp_path, engine):
    headings = "Location type,Grade,Release rate (kg/s),Zone,Zone reason"
    study = load_study(with_columns(tmp_path, headings, "outdoor,S,0.1,NH,", "outdoor,S,0.1,1,Site rule"))
    assert classify(study, "iec-2015", engine).zones() == {"S1": "2", "S2": "1"}
    assert len(notices(study, "declared-column")) == 1


def test_a_location_that_is_only_named_leaves_zones_undetermined(tmp_path, engine):
    path = with_columns(tmp_path, "Grade,Pressure (barg),Hole size (mm2)", "S,10,2.5")
    run = cli("classify", path, "--standard", "iec-2015", "--engine", engine, "--json")
    assert (run.code, run.json["sources"]["S1"]["zone"]) == (1, "undetermined")
    assert run.json["sources"]["S1"]["release_rate"] > 0
    (finding,) = (finding for finding in run.json["findings"] if finding["code"] == "location-only-named")
    advised = finding["message"].split("'")[3::2]
    path = with_columns(
        tmp_path, ",".join(["Grade,Pressure (barg),Hole size (mm2)", *advised]), "S,10,2.5,indoor,6,4,3,A,12,fair"
    )
    assert cli("classify", path, "--standard", "iec-2015", "--engine", engine).code == 0


@pytest.fixture
def overlay(tmp_path):
    write(
        tmp_path / "site" / "pack.yaml",
        """
        format: 1
        title: Site rules
        extends: iec-2015
        facts:
          source.seal_pressure: {unit: barg, help: Barrier pressure}
          location.gas_detectors: {type: boolean, help: Detectors trip the plant}
        """,
    )
    return tmp_path / "site"


def test_the_fields_of_a_pack_work_as_columns(tmp_path, overlay):
    path = saved(tmp_path, "Tag,Area,Fluid,Seal press. (barg),Gas detectors\nA,yard,methane,2,yes\nB,yard,METHANE,3,")
    study = load_study(path, [overlay])
    assert facts(study) == {"A": {"seal_pressure": 301_325}, "B": {"seal_pressure": 401_325}}
    assert facts(study, "location") == {"yard": {"gas_detectors": 1}}
    assert notices(study, "unused-columns") == []
    assert len(notices(load_study(path), "unused-columns")) == 1


def test_the_y_of_a_location_is_no_year(tmp_path):
    study = load_study(with_columns(tmp_path, "Location x,Location y", "3 m,4 m"))
    assert [study.tables["location"].columns[axis].values[0] for axis in "xy"] == [3, 4]


def test_an_empty_file_of_sources_is_an_error(tmp_path):
    write(tmp_path / "sources.csv", "")
    write(tmp_path / "locations.csv", "Name,Type\nyard,outdoor\nroom,indoor\n")
    write(tmp_path / "openings.csv", "Name,From,To\ndoor,room,yard\n")
    run = cli("classify", tmp_path, "--standard", "iec-2015", "--json")
    assert (run.code, run.json["findings"][0]["code"]) == (1, "empty-sources")


@pytest.mark.parametrize("cell", ["10-15", "10 - 15", "10–15 m", "1/2 in"])
def test_a_refusal_quotes_the_cell_as_it_was_written(tmp_path, cell):
    text = str(refusal(with_columns(tmp_path, "Elevation (m)", cell)))
    assert f"'{cell}'" in text
