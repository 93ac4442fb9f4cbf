"""Runs zonetrace beside CLIPS and ZEN on the same outdoor gas sources, and checks that they agree.

The peers do only release rate, dilution, zone and extent. Each is timed from inputs in memory to zones in Python.
"""

import argparse
import json
import math
import sys
import tempfile
import time
from pathlib import Path

import clips
import zen
from fleets import fleet, write_fleet

import zonetrace

# Table D.1 for high and medium dilution, by availability: good, fair, poor.
ZONES = {
    ("continuous", "high"): ("non-hazardous", "2", "1"),
    ("primary", "high"): ("non-hazardous", "2", "2"),
    ("secondary", "high"): ("non-hazardous", "non-hazardous", "2"),
    ("continuous", "medium"): ("0", "0", "0"),
    ("primary", "medium"): ("1", "1", "1"),
    ("secondary", "medium"): ("2", "2", "2"),
}
CELLS = [(*key, *cell) for key, zones in ZONES.items() for cell in zip(("good", "fair", "poor"), zones, strict=True)]

CLIPS_RULES = [
    "(deftemplate source (slot id) (slot grade) (slot avail) (slot u)"
    " (slot p) (slot s) (slot t) (slot m) (slot g) (slot lfl))",
    "(deftemplate release (slot id) (slot grade) (slot avail) (slot u) (slot qc))",
    "(deftemplate diluted (slot id) (slot grade) (slot avail) (slot dilution) (slot qc))",
    "(deftemplate zoned (slot id) (slot zone) (slot extent))",
    *(
        f"""(defrule {name} (source (id ?id) (grade ?grade) (avail ?a) (u ?u)
                (p ?p) (s ?s) (t ?t) (m ?m) (g ?g) (lfl ?lfl))
              (test ({test} ?p (* 101325 (** (/ (+ ?g 1) 2) (/ ?g (- ?g 1))))))
            => (bind ?w (* 0.75 ?s ?p (sqrt (/ ?m (* 8.314462618 ?t))) {flow}))
               (assert (release (id ?id) (grade ?grade) (avail ?a) (u ?u)
                 (qc (/ ?w (* (/ (* 101325 ?m) (* 8.314462618 293.15)) 0.5 ?lfl))))))"""
        for name, test, flow in (
            ("choked", ">", "(sqrt (* ?g (** (/ 2 (+ ?g 1)) (/ (+ ?g 1) (- ?g 1)))))"),
            (
                "subsonic",
                "<=",
                "(sqrt (* (/ (* 2 ?g) (- ?g 1)) (- 1 (** (/ 101325 ?p) (/ (- ?g 1) ?g))))) (** (/ 101325 ?p) (/ 1 ?g))",
            ),
        )
    ),
    *(
        f"""(defrule {name} (release (id ?id) (grade ?grade) (avail ?a) (u ?u) (qc ?qc&:({test} ?u (* 14 ?qc))))
            => (assert (diluted (id ?id) (grade ?grade) (avail ?a) (dilution "{name}") (qc ?qc))))"""
        for name, test in (("high", ">"), ("medium", "<="))
    ),
    *(
        f"""(defrule zone-{number}
              (diluted (id ?id) (grade "{grade}") (dilution "{dilution}") (avail "{avail}") (qc ?qc))
            => (assert (zoned (id ?id) (zone "{zone}") (extent (max 1.0 (* 4.22 (** ?qc 0.506)))))))"""
        for number, (grade, dilution, avail, zone) in enumerate(CELLS)
    ),
]
ZEN_EXPRESSIONS = {
    "flow": "p > 101325 * ((g + 1) / 2) ^ (g / (g - 1)) ? (g * (2 / (g + 1)) ^ ((g + 1) / (g - 1))) ^ 0.5"
    " : (2 * g / (g - 1) * (1 - (101325 / p) ^ ((g - 1) / g))) ^ 0.5 * (101325 / p) ^ (1 / g)",
    "rate": "0.75 * s * p * (m / (8.314462618 * t)) ^ 0.5 * $.flow",
    "qc": "$.rate / (101325 * m / (8.314462618 * 293.15) * 0.5 * lfl)",
    "dilution": "u > 14 * $.qc ? 'high' : 'medium'",
    "extent": "max([1, 4.22 * $.qc ^ 0.506])",
}


def peer_inputs(tables):
    def number(text):
        return float(text.split()[0])

    places = {row["id"]: row for row in tables["locations"]}
    return [
        {
            "id": row["id"],
            "grade": row["grade"],
            "avail": places[row["location"]]["availability"],
            "u": number(places[row["location"]]["air_velocity"]),
            "p": number(row["pressure"]) * 1e5 + 101325,
            "s": number(row["hole_area"]) * 1e-6,
            "t": number(row["temperature"]) + 273.15,
            "m": 0.017,
            "g": 1.3,
            "lfl": 0.044,
        }
        for row in tables["sources"]
    ]


def clips_job(inputs):
    environment = clips.Environment()
    for construct in CLIPS_RULES:
        environment.build(construct)
    source, zoned = environment.find_template("source"), environment.find_template("zoned")

    def job():
        for row in inputs:
            source.assert_fact(**row)
        environment.run()
        return {fact["id"]: (fact["zone"], fact["extent"]) for fact in zoned.facts()}

    return job


def zen_job(inputs):
    columns = ("grade", "dilution", "avail", "zone")
    expressions = [{"id": key, "key": key, "value": value} for key, value in ZEN_EXPRESSIONS.items()]
    table = {
        "hitPolicy": "first",
        "inputs": [{"id": name, "name": name, "field": name} for name in columns[:3]],
        "outputs": [{"id": "zone", "name": "zone", "field": "zone"}],
        "rules": [
            {"_id": str(n), **dict(zip(columns, map(json.dumps, cell), strict=True))} for n, cell in enumerate(CELLS)
        ],
    }
    nodes = [
        {"id": "in", "type": "inputNode"},
        {"id": "physics", "type": "expressionNode", "content": {"expressions": expressions, "passThrough": True}},
        {"id": "table", "type": "decisionTableNode", "content": {**table, "passThrough": True}},
        {"id": "out", "type": "outputNode"},
    ]
    edges = [
        {"id": one["id"], "sourceId": one["id"], "targetId": nodes[n + 1]["id"]} for n, one in enumerate(nodes[:-1])
    ]
    graph = {"nodes": [{**node, "name": node["id"]} for node in nodes], "edges": edges}
    decision = zen.ZenEngine().create_decision(json.dumps(graph))

    def job():
        results = (decision.evaluate(row, {"trace": True})["result"] for row in inputs)
        return {result["id"]: (result["zone"], result["extent"]) for result in results}

    return job


def best_of(repeats, prepare):
    times = []
    for _ in range(repeats):
        job = prepare()
        start = time.perf_counter()
        answer = job()
        times.append(time.perf_counter() - start)
    return min(times), answer


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sources", type=int, default=20_000)
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    tables = fleet("outdoors", options.sources)
    with tempfile.TemporaryDirectory() as folder:
        study = zonetrace.load_study(write_fleet(tables, Path(folder)))
    ours, zones = best_of(options.repeats, lambda: lambda: zonetrace.classify(study, "iec-2015").zones())
    facts = zonetrace.classify(study, "iec-2015").to_dict()["sources"]
    print(f"zonetrace {ours / len(zones) * 1e6:8.1f} us a source")
    inputs, disagreements = peer_inputs(tables), 0
    for name, prepare in (("CLIPS", clips_job), ("ZEN", zen_job)):
        seconds, theirs = best_of(options.repeats, lambda prepare=prepare: prepare(inputs))
        agreed = sum(
            zone == zones[source] and math.isclose(extent, facts[source].get("extent", extent), rel_tol=1e-4)
            for source, (zone, extent) in theirs.items()
        )
        disagreements += len(zones) - agreed
        print(f"{name:9} {seconds / len(zones) * 1e6:8.1f} us a source, {seconds / ours:.1f} times ours; ", end="")
        print(f"zone and extent agree on {agreed:,} of {len(zones):,}")
    return bool(disagreements)


if __name__ == "__main__":
    sys.exit(main())
