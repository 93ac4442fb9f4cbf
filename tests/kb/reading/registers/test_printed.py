"""What our own reports print can be read back. The headings come from the code that prints them."""

import csv
from functools import cache
from pathlib import Path

import pytest

import zonetrace
from zonetrace.classifying.studies import standards_in
from zonetrace.kb.reading.registers.columns import heading_of
from zonetrace.kb.reading.registers.headings import is_printed, plain_lexicon
from zonetrace.kb.reading.registers.layout import SheetColumn
from zonetrace.packs import open_pack, pack_ids
from zonetrace.reports.documents import data_sheets
from zonetrace.reports.documents.columns import EXTRA_GROUP
from zonetrace.reports.documents.flat_table import flat_table
from zonetrace.reports.result import standard_name
from zonetrace.reports.text import schedule

from support import STATION, cli
from support.registers import facts, notices, saved, with_columns, workbook

DEPOT = Path(STATION).with_name("fuel-depot.yaml")


@cache
def result_of(path):
    return zonetrace.classify(zonetrace.load_study(path)).result


def printed_headings(result):
    tables = [
        ("source", data_sheets.source_list(result)),
        ("source", flat_table(result, "")),
        ("substance", data_sheets.substance_list(result)),
        ("location", data_sheets.location_list(result)),
        ("device", data_sheets.device_list(result)),
        ("opening", data_sheets.way_back_list(result)),
    ]
    for kind, table in tables:
        for column in (column for column in table.columns if column.group != EXTRA_GROUP):
            yield kind, [column.title]
            for text in (column.title, column.short) if column.group else ():
                yield from [(kind, [column.group, text])] if text else ()
    lists = {"source": schedule._releases, "opening": schedule._releases, "passage": schedule._releases}
    for kind, make in (lists | {"location": schedule._locations, "device": schedule._devices}).items():
        # The text schedule leaves out a column that is empty, as "To" is for sources.
        headings = (heading for heading, cells in make(result, kind).items() if any(cells) or kind != "source")
        yield from ((kind.replace("passage", "opening"), [heading]) for heading in headings)


@pytest.mark.parametrize("path", [STATION, DEPOT])
def test_every_printed_heading_gives_a_field_or_is_known_to_give_none(path):
    headings = list(printed_headings(result_of(path)))
    assert len(headings) > 150
    unknown = [
        (kind, parts)
        for kind, parts in headings
        if not (heading_of(SheetColumn(0, parts, []), plain_lexicon(kind)) or is_printed(parts))
    ]
    assert unknown == []


def test_t_class_is_the_temperature_class(tmp_path):
    sheets = {
        "Sources": [
            ["Source", "Location", "Location type", "Fluid", "Grade", "Rate g/s"],
            ["V", "Y", "outdoor", "propane", "S", 14],
        ],
        "Substances": [["Name", "T class", "T class reason"], ["propane", "T4", "Data sheet"]],
    }
    source = zonetrace.classify(zonetrace.load_study(workbook(tmp_path, sheets)), "iec-2015").to_dict()["sources"]["V"]
    assert (source["temperature_class"], source["release_rate"]) == ("T4", pytest.approx(0.014))


def test_the_old_results_in_a_report_do_not_ease_a_larger_release(tmp_path):
    headings = "Location type,Grade,Release rate (kg/s)"
    small = with_columns(tmp_path, headings, "outdoor,S,1e-6")
    assert cli("report", small, "--standard", "iec-2015", "-o", tmp_path / "old.csv").code == 0
    (row,) = csv.DictReader((tmp_path / "old.csv").read_text("utf-8-sig").splitlines())
    assert row["Zone"].startswith("Non-hazardous")
    with (tmp_path / "new.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            zip(*(row | {"Release rate (kg/s)": "0.1", "Location type": "outdoor"}).items(), strict=True)
        )
    study = zonetrace.load_study(tmp_path / "new.csv")
    assert "release_characteristic" not in facts(study)["S1"]
    assert "stated_availability" not in facts(study, "location")["yard"]
    assert zonetrace.classify(study, row["Standard"]).zones() == {"S1": "2"}


def test_the_level_that_a_device_needs_is_not_its_marking(tmp_path):
    sheets = {
        "Sources": [["Tag", "Area", "Fluid"], ["S1", "yard", "methane"]],
        "Devices": [["Device", "Location", "Group and temperature class", "EPL"], ["D1", "yard", "IIA T1", "Gb"]],
    }
    assert "installed_epl" not in zonetrace.load_study(workbook(tmp_path, sheets)).tables["device"].texts


@pytest.mark.parametrize(("name", "warnings"), [("Release characteristic", 1), ("Release characteristic override", 0)])
def test_a_result_that_a_register_states_is_not_taken_silently(tmp_path, name, warnings):
    study = zonetrace.load_study(with_columns(tmp_path, f"{name} (m3/s)", "0.5"))
    assert facts(study)["S1"] == {"release_characteristic": 0.5}
    assert len(notices(study, "stated-result")) == warnings


@pytest.mark.parametrize("pack", pack_ids())
def test_a_standard_answers_to_its_printed_names(tmp_path, pack):
    about = open_pack(pack).about
    names = [standard_name(about, pack), about["document"], about["title"]]
    assert [standards_in(f"{name},own/pack") for name in names] == [[pack, "own/pack"]] * 3
    rows = [["Tag", "Area", "Fluid"], ["S1", "yard", "methane"]]
    assert (
        zonetrace.load_study(workbook(tmp_path, {"Study": [["Standard", names[0]]], "Sources": rows})).standard == pack
    )


def test_the_printed_name_of_an_overlay_is_not_the_pack_beneath_it(tmp_path):
    register = saved(tmp_path, "Tag,Area,Fluid\nS1,yard,methane")
    assert "Classified under" in cli("classify", register, "--standard", "IEC 60079-10-1:2015").out
    assert "there is no pack" in cli("classify", register, "--standard", "IEC 60079-10-1:2015 (works-code)").err
