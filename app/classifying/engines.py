"""Chooses the engine that makes the decisions: numpy or durable-rules."""

from zonetrace.engine.running.matchers import Matcher, NumpyMatcher
from zonetrace.kb.problems import refusal

ENGINES = ("numpy", "durable")


def matcher_for(engine: str) -> Matcher:
    if engine == "numpy":
        return NumpyMatcher()
    if engine != "durable":
        raise refusal("", f"there is no engine '{engine}'", f"Use {' or '.join(ENGINES)}.")
    try:
        from zonetrace.engine.running.durable import DurableMatcher
    except ImportError:
        fix = "Install zonetrace with its 'durable' extra on Python 3.11 or 3.12, or use the numpy engine."
        raise refusal("", "durable-rules is not installed", fix) from None
    return DurableMatcher()
