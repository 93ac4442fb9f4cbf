import importlib.util

import pytest
from hypothesis import HealthCheck, settings

from zonetrace.classifying.engines import matcher_for

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

NEEDS_DURABLE = pytest.mark.skipif(
    importlib.util.find_spec("durable_rules_engine") is None, reason="the durable extra is not installed"
)


@pytest.fixture(params=["numpy", pytest.param("durable", marks=NEEDS_DURABLE)])
def engine(request):
    """Every test of a decision runs on both engines."""
    return request.param


@pytest.fixture
def matcher(engine):
    return matcher_for(engine)


@pytest.fixture(autouse=True, scope="session")
def own_home(tmp_path_factory):
    """The commands that tests start keep nothing in the home of whoever runs them."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ZONETRACE_HOME", str(tmp_path_factory.mktemp("home")))
        yield


@pytest.fixture(autouse=True)
def terminal_width(monkeypatch):
    monkeypatch.setenv("COLUMNS", "120")
