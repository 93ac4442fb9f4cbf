"""A change to any threshold or table cell of a shipped pack fails a worked example, or is explained."""

from itertools import islice
from pathlib import Path

import numpy as np
import pytest

from zonetrace.authoring.testing import shipped_outcomes
from zonetrace.engine.running.run import run
from zonetrace.kb.yaml_files import read_yaml
from zonetrace.packs import pack_ids

from support.mutants import fails, is_caught, mutants, suspects
from support.reruns import Rerun, is_same

EXPLAINED = {name for file in Path(__file__).with_name("surviving-mutants").iterdir() for name in read_yaml(file)}


@pytest.mark.parametrize("folder", ["common", *pack_ids()])
def test_only_explained_mutants_survive(folder):
    own = [mutant for mutant in mutants() if mutant.file.startswith(f"{folder}/")]
    assert own
    survivors = {str(mutant) for mutant in own if not is_caught(mutant)}
    assert survivors == {name for name in EXPLAINED if name.startswith(f"{folder}/")}


@pytest.mark.parametrize("pack", pack_ids())
def test_no_example_fails_without_a_mutant(pack):
    for outcome in shipped_outcomes(pack):
        before = outcome.classification.evaluation
        assert not fails(outcome, Rerun(before, before.pack, ())), outcome.example.name


@np.errstate(all="ignore")
def test_a_rerun_gives_what_a_whole_run_gives():
    changed = set()
    for mutant in list(mutants())[::50]:
        for _, _, rerun in islice(suspects(mutant), 1):
            changed.update(rerun.changes())
            whole = run(rerun.pack, rerun.subjects)
            assert [key for key in whole.pack.rules if not is_same(whole.column(key), rerun.column(key))] == [], mutant
    assert {"source", "location", "opening", "passage"} <= {key.kind for key in changed}
