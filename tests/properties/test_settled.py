"""Whatever short cuts the engine takes, no rule may change a finished run."""

import numpy as np
import pytest

from zonetrace.engine.language.schema import Key
from zonetrace.engine.running import expressions, relations
from zonetrace.engine.running.evaluation import UNKNOWN, Evaluation
from zonetrace.engine.running.matchers import NumpyMatcher
from zonetrace.engine.running.run import Runner

from support import classified
from support.tangled_plants import tangled_plant


def unsettled(evaluation):
    """The facts that change if each is decided again for all subjects, with nothing kept from the run."""
    afresh = Evaluation(evaluation.pack, evaluation.subjects)
    everyone = {key: np.arange(afresh.size(key.kind)) for key in evaluation.pack.order if afresh.size(key.kind)}
    for key, rows in everyone.items():
        afresh.write(key, rows, evaluation.column(key).at(rows))
    with np.errstate(all="ignore"):
        # Update as in a loop, where a fact with `starts_at` may stay higher than its rules now give.
        return [key for key, rows in everyone.items() if len(Runner(afresh, NumpyMatcher()).update(key, rows, True))]


@pytest.fixture(params=["as a small site", "as a large site"])
def size(request, monkeypatch):
    """On a large site, relations are found only for the subjects that are asked about, and no scope is shared."""
    if request.param == "as a large site":
        monkeypatch.setattr(expressions, "_MOST_CACHED_ROWS", 0)
        monkeypatch.setattr(relations, "_FEW", 0)
        monkeypatch.setattr(relations, "_LARGE_SHARE", 1)


@pytest.mark.usefixtures("size")
@pytest.mark.parametrize(("pack", "seeds"), [("iec-2015", 8), ("osha-1910", 8), ("cei-31-35", 3), ("rr630", 3)])
def test_no_rule_would_change_a_finished_run(pack, seeds):
    for seed in range(seeds):
        assert not unsettled(classified(tangled_plant(seed), pack).evaluation), seed


@pytest.mark.parametrize("seed", [107, 118, 271])
def test_gas_that_gets_to_a_pit_late_leaves_no_zone_undetermined(seed):
    """These plants lack no input, and gas covers a pit with an opening only after it has crossed other rooms."""
    evaluation = classified(tangled_plant(seed), "iec-2015").evaluation
    for kind in ("source", "passage", "location"):
        assert UNKNOWN not in evaluation.column(Key(kind, "zone")).status
