"""Every shipped pack passes its check, and examples reach each of its rules, findings and table rows."""

import pytest

from zonetrace.authoring.layers import open_layer
from zonetrace.authoring.testing import run_pack_tests
from zonetrace.engine.running.matchers import NumpyMatcher
from zonetrace.packs import pack_ids

from support import cli


@pytest.mark.parametrize("pack", pack_ids())
def test_passes_its_check(pack):
    run = cli("rules", "check", pack)
    assert run.code == 0, run.out


@pytest.mark.parametrize("pack", pack_ids())
def test_examples_reach_every_row(pack):
    found = run_pack_tests(open_layer(pack), NumpyMatcher())
    assert found.parts
    assert found.unreached == []


@pytest.mark.parametrize("pack", pack_ids())
def test_every_rule_can_be_shown(pack):
    text = cli("rules", "show", pack).out
    rules = cli("rules", "show", pack, "--json").json["rules"]
    assert rules
    assert [rule["id"] for rule in rules if f"\n{rule['id']}: " not in text] == []
