"""Hazardous area classification, with every zone traced to its clause. What this module exports is the public API."""

from .changes.comparison import compare
from .changes.fleet import impact
from .changes.revisions import diff
from .classification import Classification, classify
from .engine.defects import PackError
from .kb.problems import StudyError
from .kb.study.model import Study
from .studies import load_study

__all__ = ["Classification", "PackError", "Study", "StudyError", "classify", "compare", "diff", "impact", "load_study"]
