"""Runs the packs on the figures that the UK Health and Safety Laboratory published, which are in `data`."""

import csv
from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

import zonetrace
from zonetrace.classifying.studies import study_from_draft
from zonetrace.kb.reading.yaml_study import draft_from_data

LFL = 0.044
METHANE = {"methane": {"molar_mass": "16.04 kg/kmol", "lfl": "4.4 %", "gamma": "1.3", "family": "natural-gas"}}
LEAK = {"substance": "methane", "grade": "secondary"}
# RR630's tables round the volume of its test room.
NET_VOLUME = {"45": 44.7}
# The model itself is compared, with no allowance for its error or for obstacles.
AS_PUBLISHED = {"ventilation_safety_factor": "1", "obstructed": "false"}
METHODS = {
    "Quadvent, efficiency 1": ("quadvent", {"mixing_factor": "1", **AS_PUBLISHED}),
    "Quadvent, efficiency 1/3": ("quadvent", {"mixing_factor": "3", **AS_PUBLISHED}),
    "Quadvent, efficiency 1/10": ("quadvent", {"mixing_factor": "10", **AS_PUBLISHED}),
    "RR630 criteria": ("rr630", {}),
}


def classified(study, standard, engine="numpy"):
    return zonetrace.classify(study_from_draft(draft_from_data(study, "study.yaml")), standard, engine)


class Case(NamedTuple):
    """A published row, our results for its source and location, and the codes of the source's findings."""

    row: dict
    source: dict
    location: dict
    findings: set


def rows_of(name):
    lines = (Path(__file__).parent / "data" / f"{name}.csv").read_text("utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def _run(rows, location_of, source_of, pack, engine="numpy"):
    study = {
        "substances": METHANE,
        "locations": {f"L{at}": location_of(row) for at, row in enumerate(rows)},
        "sources": {f"S{at}": {**LEAK, "location": f"L{at}", **source_of(row)} for at, row in enumerate(rows)},
    }
    result = classified(study, pack, engine).to_dict()
    codes = defaultdict(set)
    for finding in result["findings"]:
        codes[finding["subject"]].add(finding["code"])
    sources, locations = result["sources"], result["locations"]
    return [Case(row, sources[f"S{at}"], locations[f"L{at}"], codes[f"S{at}"]) for at, row in enumerate(rows)]


def _hole(row):
    return {"hole_area": f"{row['hole_mm2']} mm2", "pressure": f"{row['pressure_barg']} barg"}


def _volume(row):
    return NET_VOLUME.get(row["room_m3"], float(row["room_m3"]))


@cache
def cfd_rooms(method, engine="numpy", congested="false", states_margin=True):
    """By default even a confined leak is declared uncongested, as by an engineer who overlooked the confinement."""
    pack, fields = METHODS[method]
    fields = {name: value for name, value in fields.items() if states_margin or name not in AS_PUBLISHED}

    def room(row):
        ventilation = {"volume": f"{_volume(row)} m3", "air_changes": f"{row['air_changes_h']} /h"}
        stated = {"congested": congested} if congested else {}
        return {"type": "indoor", "availability": "good", **stated, **ventilation, **fields}

    def leak(row):
        return {**_hole(row), "release_rate": f"{row['rate_g_s']} g/s", "discharge_coefficient": "1"}

    return _run(rows_of("cfd-rooms"), room, leak, pack, engine)


def cloud_ratio(case):
    return case.source["cloud_volume"] / float(case.row["cloud_m3"])


def negligible_by_cfd(case):
    return float(case.row["cloud_m3"]) < min(0.1, _volume(case.row) / 100)


def negligible_by_us(case):
    return case.source["zone"] == "non-hazardous"


def contradicted(cases):
    return [case for case in cases if negligible_by_us(case) and not negligible_by_cfd(case)]


def overcautious(cases):
    return [case for case in cases if negligible_by_cfd(case) and not negligible_by_us(case)]


def within(factor, cases):
    return sum(1 / factor <= cloud_ratio(case) <= factor for case in cases)


def outlet_percent(case):
    return 100 * case.source["outlet_concentration"] / LFL


@cache
def free_jets():
    return _run(rows_of("cfd-free-jets"), lambda _: {"type": "outdoor"}, _hole, "quadvent")


@cache
def leak_rates():
    cells = [
        {"pressure_barg": row["pressure_barg"], "hole_mm2": hole, "rate_g_s": rate}
        for row in rows_of("leak-rates")
        for hole, rate in row.items()
        if hole != "pressure_barg"
    ]
    return _run(cells, lambda _: {"type": "outdoor", "temperature": "10 degC"}, _hole, "rr630")


@cache
def air_changes():
    """Pairs of a row and the air changes an hour at which our outlet concentration is a tenth of the LFL."""

    def room(row):
        return {"type": "indoor", "volume": f"{row['room_m3']} m3", "air_changes": "1000 /h"}

    cases = _run(rows_of("air-changes"), room, lambda _: {"release_rate": "1 g/s"}, "rr630")
    return [(case.row, 1000 * outlet_percent(case) / 10) for case in cases]


@cache
def kiosks():
    """Pairs of a row and our air changes an hour."""

    def kiosk(row):
        vents = {"inlet_area": f"{row['inlet_m2']} m2", "outlet_area": f"{row['outlet_m2']} m2"}
        wind = {"wind_speed": f"{row['wind_m_s']} m/s", "pressure_coefficient": "1"}
        return {"type": "indoor", "volume": f"{row['room_m3']} m3", **vents, **wind}

    cases = _run(rows_of("kiosks"), kiosk, lambda _: {"release_rate": "1 g/s"}, "rr630")
    return [(case.row, 3600 * case.location["air_flow"] / float(case.row["room_m3"])) for case in cases]
