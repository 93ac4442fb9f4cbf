"""A change to any threshold or table cell of a shipped pack fails a worked example, or is explained."""

from pathlib import Path

import pytest

from zonetrace.kb.yaml_files import read_yaml
from zonetrace.packs import pack_ids

from support.mutants import is_caught, mutants

EXPLAINED = {it for file in Path(__file__).with_name("surviving-mutants").iterdir() for it in read_yaml(file)}


@pytest.mark.parametrize("folder", ["common", *pack_ids()])
def test_only_explained_mutants_survive(folder):
    own = [mutant for mutant in mutants() if mutant.file.startswith(f"{folder}/")]
    assert own
    assert {str(it) for it in own if not is_caught(it)} == {it for it in EXPLAINED if it.startswith(f"{folder}/")}
