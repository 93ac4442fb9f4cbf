"""Every shipped pack gives the values of its worked examples, on both engines."""

import pytest

from zonetrace.authoring.examples import read_examples, run_example
from zonetrace.authoring.testing import shipped_outcomes
from zonetrace.packs import domain, open_pack, pack_ids

EXAMPLES = {pack: read_examples(domain().shipped_packs / pack) for pack in pack_ids()}


@pytest.mark.parametrize("pack", pack_ids())
def test_pack_has_examples_and_says_what_it_covers(pack):
    assert EXAMPLES[pack]
    assert open_pack(pack).about["covers"]
    assert open_pack(pack).about["omits"]


@pytest.mark.parametrize(
    ("pack", "at"),
    [
        pytest.param(pack, at, id=f"{pack}: {example.name}")
        for pack in EXAMPLES
        for at, example in enumerate(EXAMPLES[pack])
    ],
)
def test_example(pack, at, engine, matcher):
    # The tests of coverage and of mutants need the same runs on numpy, so those are made once.
    is_kept = engine == "numpy"
    outcome = shipped_outcomes(pack)[at] if is_kept else run_example(EXAMPLES[pack][at], open_pack(pack), matcher)
    assert outcome.checks
    lines = [f"{check.subject} {check.fact}: got {check.got}, expected {check.expected}" for check in outcome.failures]
    assert lines == []
