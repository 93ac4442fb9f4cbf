"""Every shipped pack gives the values of its worked examples, on both engines."""

import pytest

from zonetrace.authoring.examples import read_examples, run_example
from zonetrace.packs import domain, open_pack, pack_ids

EXAMPLES = {pack: read_examples(domain().shipped_packs / pack) for pack in pack_ids()}


@pytest.mark.parametrize("pack", pack_ids())
def test_pack_has_examples_and_says_what_it_covers(pack):
    assert EXAMPLES[pack]
    assert open_pack(pack).about["covers"]
    assert open_pack(pack).about["omits"]


@pytest.mark.parametrize(
    ("pack", "example"),
    [pytest.param(pack, example, id=f"{pack}: {example.name}") for pack in EXAMPLES for example in EXAMPLES[pack]],
)
def test_example(pack, example, matcher):
    outcome = run_example(example, open_pack(pack), matcher)
    assert outcome.checks
    assert [f"{it.subject} {it.fact}: got {it.got}, expected {it.expected}" for it in outcome.failures] == []
