"""A small domain with no gas in it, on which the engine is tested."""

from pathlib import Path

import numpy as np

from zonetrace.engine.language.compile import compile_pack
from zonetrace.engine.language.pack import Entry, PackText
from zonetrace.engine.language.schema import Domain, Key
from zonetrace.engine.running.evaluation import Stated, Subjects
from zonetrace.engine.running.run import run
from zonetrace.kb.physics import calculators
from zonetrace.kb.units import find_unit
from zonetrace.kb.yaml_files import parse_yaml, read_yaml

BLIGHT = ["none", "mild", "severe"]
CITED = {"clause": "1", "basis": "primary", "says": "So it is."}
ORCHARD = Domain(
    subjects={
        "plot": {"members": {"trees": "tree.plot", "gates": "gate.to"}},
        "tree": {"refers": {"plot": "plot"}},
        "gate": {"refers": {"from": "plot", "to": "plot"}},
    },
    groups={},
    scales={"blight": BLIGHT},
    facts={
        "plot": {"area": {"unit": "m2"}, "wet": {"type": "boolean"}},
        "tree": {
            "height": {"unit": "m"},
            "girth": {"unit": "cm"},
            "count": {"unit": ""},
            "warmth": {"unit": "degC"},
            "pruned": {"type": "boolean"},
            "blight": {"choices": BLIGHT},
        },
        "gate": {},
    },
    calculators=calculators(),
    find_unit=find_unit,
    base_units=("kg", "m", "s", "K", "mol"),
    read_yaml=read_yaml,
    shipped_packs=Path(__file__).parent / "no-packs",
)


def pack_of(rules):
    """Rules as YAML; each gets an id and a citation unless it has its own."""
    written = [{"id": f"rule-{number}", **CITED, **rule} for number, rule in enumerate(parse_yaml(rules, "rules"), 1)]
    text = PackText({}, ["orchard"], rules={rule["id"]: Entry(rule, "orchard", "Almanac") for rule in written})
    return compile_pack(ORCHARD, text)


def subjects_of(pack, size=1, **columns):
    """Columns by kind and name, as in tree_height=[1, None]; a reference holds row numbers."""
    subjects = {}
    for kind in ORCHARD.subjects:
        own = {name.removeprefix(f"{kind}_"): values for name, values in columns.items() if name.startswith(f"{kind}_")}
        rows = max(map(len, own.values()), default={"plot": size, "tree": 0, "gate": 0}[kind])
        references = {name: np.array(own.pop(name, [0] * rows), np.intp) for name in ORCHARD.references(kind)}
        stated = {name: Stated(_coded(pack.facts[Key(kind, name)], values)) for name, values in own.items()}
        subjects[kind] = Subjects([f"{kind}{row}" for row in range(rows)], references, stated)
    return subjects


def _coded(fact, values):
    codes = [fact.type.choices.index(value) if isinstance(value, str) else value for value in values]
    return np.array(codes, np.float64)


def evaluated(rules, matcher=None, **columns):
    pack = pack_of(rules)
    return run(pack, subjects_of(pack, **columns), matcher)


def read(evaluation, path):
    key = Key(*path.split("."))
    return [evaluation.shown(key, row) for row in range(evaluation.size(key.kind))]
