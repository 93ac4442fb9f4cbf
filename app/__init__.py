"""Hazardous area classification, with every zone traced to its clause. What this module exports is the public API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from zonetrace.engine.language.defects import PackError
    from zonetrace.kb.problems import StudyError
    from zonetrace.kb.study.model import Study

    from .changes.comparison import compare
    from .changes.impact import impact
    from .changes.revisions import diff
    from .classification import Classification, classify
    from .loading import load_study
    from .record_loading import load_record
    from .records.verifying import verify
    from .reporting import report
    from .reviewing.review import review

__all__ = [
    "Classification",
    "PackError",
    "Study",
    "StudyError",
    "classify",
    "compare",
    "diff",
    "impact",
    "load_record",
    "load_study",
    "report",
    "review",
    "verify",
]

# Imported on first use, so that each command loads only what it needs.
_MODULE_OF = {
    "Classification": ".classification",
    "PackError": "zonetrace.engine.language.defects",
    "Study": "zonetrace.kb.study.model",
    "StudyError": "zonetrace.kb.problems",
    "classify": ".classification",
    "load_study": ".loading",
    "compare": ".changes.comparison",
    "diff": ".changes.revisions",
    "impact": ".changes.impact",
    "load_record": ".record_loading",
    "report": ".reporting",
    "review": ".reviewing.review",
    "verify": ".records.verifying",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module 'zonetrace' has no attribute '{name}'")
    return getattr(import_module(_MODULE_OF[name], __name__), name)


def __dir__() -> list[str]:
    return __all__
