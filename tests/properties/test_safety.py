"""What must hold on any plant, under every pack."""

import copy
import random

import pytest

import zonetrace
from zonetrace.engine.record import Status
from zonetrace.engine.schema import Key
from zonetrace.packs import pack_ids

from plants import AVAILABILITIES, over_seeds, random_plant, written
from support import classified

pytestmark = pytest.mark.parametrize("pack", pack_ids())
RANK = {"non-hazardous": 0, "2": 1, "1": 2, "0": 3}
SECTIONS = {"substances": "substance", "locations": "location", "sources": "source", "openings": "opening"}


def zones(result):
    kinds = ("source", "opening", "location")
    return {name: zone for kind in kinds for name, zone in zip(result.ids(kind), result.zones(kind), strict=True)}


def milder(before, after):
    ranked = [name for name in before if before[name] in RANK and after[name] in RANK]
    return {name: (before[name], after[name]) for name in ranked if RANK[after[name]] < RANK[before[name]]}


def result_of(plant, pack):
    return classified(written(plant), pack).result


@over_seeds(4)
def test_both_engines_agree(pack, seed):
    pytest.importorskip("durable_rules_engine")
    study = written(random_plant(seed, 12))
    assert classified(study, pack, "durable").to_dict() == classified(study, pack, "numpy").to_dict()


@pytest.mark.parametrize("field", ["hole_area", "pressure", "availability"])
@over_seeds(8)
def test_a_worse_input_never_gives_a_milder_zone(pack, field, seed):
    plant, dice = random_plant(seed, 45), random.Random(seed)
    before = zones(result_of(plant, pack))
    for fields in (*plant["sources"].values(), *plant["locations"].values()):
        if field in fields and dice.random() < 0.6:
            if field == "availability":
                fields[field] = dice.choice(AVAILABILITIES[AVAILABILITIES.index(fields[field]) :])
            elif not (pack == "cei-31-35" and field == "pressure" and fields[field][0] < 1):
                # That guide's two distance equations do not meet at the choking pressure; its own tests pin the case.
                fields[field] = (fields[field][0] * dice.choice([1.1, 2, 10]), fields[field][1])
    assert milder(before, zones(result_of(plant, pack))) == {}


@over_seeds(1)
def test_removing_an_input_makes_nothing_safe_unless_its_default_is_shown(pack, seed):
    plant = random_plant(seed, 60)
    before = zones(result_of(plant, pack))
    stated = {(section, name) for section in plant for fields in plant[section].values() for name in fields}
    for section, name in sorted(
        stated - {(section, it) for section in plant for it in ("location", "substance", "from", "to")}
    ):
        lacking = copy.deepcopy(plant)
        for fields in lacking[section].values():
            fields.pop(name, None)
        result = result_of(lacking, pack)
        after = zones(result)
        made_safe = [it for it in before if before[it] in "012" and after[it] == "non-hazardous" and it[0] != "L"]
        shown = {
            subject for it in result.assumptions if it.ground.rule.key.name.endswith(name) for subject in it.subjects
        }
        assert [it for it in made_safe if it not in shown and not _through_upstream(result, it, name)] == [], name


def _through_upstream(result, subject, name):
    """An opening stops being a source when the zone behind it goes, and its own room may then clear."""
    kind = "opening" if subject[0] == "O" else "source"
    key = (
        next(key for key in result.pack.rules if key.name == name)
        if any(key.name == name for key in result.pack.rules)
        else None
    )
    is_assumed = key is not None and (result.record.column(Key(*key)).status == Status.ASSUMED).any()
    location = result.texts(kind, "location")[result.ids(kind).index(subject)]
    return is_assumed and location in result.texts("opening", "to")


@over_seeds(4)
def test_units_and_row_order_do_not_matter(pack, seed):
    plant, dice = random_plant(seed, 24), random.Random(seed)
    shuffled = {
        section: dict(dice.sample(list(subjects.items()), len(subjects))) for section, subjects in plant.items()
    }
    one, other = (
        classified(written(plant), pack).to_dict(),
        classified(written(shuffled, other_units=True), pack).to_dict(),
    )
    for section in SECTIONS:
        for subject, facts in one[section].items():
            close = {name: pytest.approx(it, rel=1e-9) if isinstance(it, float) else it for name, it in facts.items()}
            assert other[section][subject] == close, subject


@over_seeds(2)
def test_every_record_verifies(pack, tmp_path, seed):
    classified(written(random_plant(seed)), pack).save_record(tmp_path / "record.json")
    assert zonetrace.verify(tmp_path / "record.json").passed
