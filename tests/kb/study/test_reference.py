import json

import jsonschema
import pytest
import yaml

from zonetrace.kb.study.fields import Field
from zonetrace.kb.study.reference import accepted_values

from generated import COMMAND, reference
from support import ROOT, STATION

DOCS = ROOT / "docs"


@pytest.fixture(scope="module")
def validator():
    schema = json.loads((DOCS / "study.schema.json").read_text(encoding="utf-8"))
    jsonschema.Draft7Validator.check_schema(schema)
    return jsonschema.Draft7Validator(schema)


def test_the_schema_and_the_tables_of_fields_are_current():
    for path, text in reference.files().items():
        assert path.read_text(encoding="utf-8") == text, f"run {COMMAND}"


def test_the_examples_are_valid(validator):
    texts = [
        path.read_text(encoding="utf-8") for path in (*STATION.parent.glob("*.yaml"), ROOT / "app" / "starter.yaml")
    ]
    for page in ("study-format.md", "registers.md"):
        texts.append((DOCS / page).read_text(encoding="utf-8").split("```yaml")[1].split("```")[0])
    for text in texts:
        validator.validate(yaml.safe_load(text))


@pytest.mark.parametrize(
    ("fields", "is_valid"),
    [
        ("zone: {value: 1, reason: Site rule}, grade: S, count: 2, pressure: 5barg", True),
        ("presure: 5 barg", False),
        ("pressure: 5", False),
        ("pressure: '55'", False),
        ("grade: often", False),
        ("zone: 1", False),
        ("zone: {value: 7, reason: Site rule}", False),
    ],
)
def test_the_schema_finds_faults(validator, fields, is_valid):
    assert validator.is_valid(yaml.safe_load(f"sources: {{A: {{location: a, substance: b, {fields}}}}}")) == is_valid


@pytest.mark.parametrize(("whole", "told"), [("true", "whole number"), ("false", "number")])
def test_a_field_is_described_as_whole_only_if_it_must_be(whole, told):
    assert accepted_values(Field("stages", {"unit": "", "whole": whole})) == told
