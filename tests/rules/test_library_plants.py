"""The packs' small plants give the same answers with their substances from the library, as a user enters them."""

import pytest

import zonetrace
from zonetrace.authoring.examples import read_examples
from zonetrace.authoring.expectations import value_checks
from zonetrace.kb.substances.library import identify
from zonetrace.packs import domain, pack_ids

from support import ROOT, classified

PLANTS = [
    pytest.param(pack, example, id=f"{pack}: {example.name}")
    for pack in pack_ids()
    for example in read_examples(domain().shipped_packs / pack)
    if example.file.name == "plants.yaml" and any(map(identify, example.data["study"].get("substances", ())))
]


@pytest.mark.parametrize(("pack", "example"), PLANTS)
def test_a_plant_with_looked_up_substances(pack, example, engine):
    study = dict(example.data["study"])
    study["substances"] = {name: fields for name, fields in study["substances"].items() if not identify(name)}
    study["sources"] = {name: {**fields, "warmed_vapour_pressure": None} for name, fields in study["sources"].items()}
    checks = list(value_checks(example, classified(study, pack, engine)))
    assert checks
    assert [check for check in checks if not check.passed] == []


def sources(pack="iec-2015", substances=None, **listed):
    listed = {
        name: {"location": "yard", "grade": "primary", "release_rate": "1 g/s", **fields}
        for name, fields in listed.items()
    }
    return classified({"substances": substances, "locations": {"yard": {"type": "outdoor"}}, "sources": listed}, pack)


@pytest.mark.parametrize(
    ("name", "is_noted"),
    [
        ("butane", True),
        ("ethyl acetate", True),
        ("acetic acid", True),
        ("LPG", True),
        ("natural gas", False),
        ("toluene", False),
    ],
)
def test_a_stricter_class_in_the_nfpa_data_is_noted(name, is_noted):
    codes = [finding["code"] for finding in sources(leak={"substance": name}).to_dict()["findings"]]
    assert ("stricter-class-by-nfpa" in codes) == is_noted


def test_a_limit_by_mass_is_not_replaced_by_the_librarys_and_enters_mixtures():
    substances = {"methane": {"lfl": "0.033 kg/m3"}, "blend": {"composition": {"methane": "50 %", "nitrogen": "50 %"}}}
    found = sources(substances=substances, leak={"substance": "blend"}).to_dict()["substances"]
    # Methane is 0.667 kg/m3 at 20 degC.
    assert found["methane"]["lfl"] == pytest.approx(0.033 / 0.667, rel=1e-3)
    assert found["blend"]["lfl"] == pytest.approx(2 * 0.033 / 0.667, rel=1e-3)


@pytest.mark.parametrize("pack", ["iec-2015", "iec-2020", "iec-2008", "cei-31-35"])
def test_the_solvent_store_is_determined_with_no_guessed_fraction(pack):
    path = ROOT / "examples" / "solvent-store.yaml"
    found = zonetrace.classify(zonetrace.load_study(path), pack).to_dict()
    assert found["missing"] == []
    assert [name for name, source in found["sources"].items() if "vaporised_fraction" in source] == []
    assert (found["sources"]["T-1 inside"]["zone"], found["sources"]["T-1 vent"]["zone"]) == ("0", "1")
