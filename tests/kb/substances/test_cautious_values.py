"""What the library knows of a substance decides where the study is silent, or states a milder rating with no reason."""

import pytest
import yaml

import zonetrace


@pytest.fixture
def classified(tmp_path):
    def classify(source, substances=None, standard="iec-2015"):
        study = {
            "format": 1,
            "substances": substances or {},
            "locations": {"yard": {"type": "outdoor"}},
            "sources": {"leak": {"location": "yard", "grade": "secondary", **source}},
        }
        (path := tmp_path / "study.yaml").write_text(yaml.safe_dump(study))
        return zonetrace.classify(zonetrace.load_study(path), standard).to_dict()["sources"]["leak"]

    return classify


@pytest.mark.parametrize(
    ("name", "stated", "group", "temperature_class"),
    [
        ("hydrogen", {"gas_group": "IIA"}, "IIC", "T1"),
        ("hydrogen", {"gas_group": {"value": "IIB", "reason": "Tested"}}, "IIB", "T1"),
        ("hexane", {"autoignition": "500 degC"}, "IIA", "T3"),
        ("hexane", {"autoignition": {"value": "500 degC", "reason": "Tested"}}, "IIA", "T1"),
        ("hexane", {"autoignition": "190 degC", "gas_group": "IIB"}, "IIB", "T4"),
    ],
)
def test_a_milder_rating_needs_a_reason(classified, name, stated, group, temperature_class):
    leak = classified({"substance": name, "release_rate": "50 g/s"}, {name: stated})
    assert (leak["gas_group"], leak["temperature_class"]) == (group, temperature_class)


def test_ethylene_at_80_barg_is_dense(classified):
    """Peng-Robinson gives Z = 0.31, with which (B.4) gives 60.7 g/s."""
    leak = classified({"substance": "ethylene", "pressure": "80 barg", "hole_area": "2.5 mm2"})
    assert leak["release_rate"] == pytest.approx(0.0607, rel=0.02)


@pytest.mark.parametrize(("name", "pressure"), [("butane", "1.1 barg"), ("LPG", "3.5 barg"), ("ammonia", "8 barg")])
def test_a_gas_that_would_condense_is_liquefied(classified, name, pressure):
    source = {"substance": name, "pressure": pressure, "hole_area": "0.25 mm2"}
    assert classified(source)["release_rate"] > 5 * classified({**source, "state": "gas"})["release_rate"]
