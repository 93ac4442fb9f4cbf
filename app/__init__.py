"""Hazardous area classification, with every zone traced to its clause. What this module exports is the public API."""

from .classification import Classification, classify
from .engine.defects import PackError
from .kb.problems import StudyError
from .kb.study.model import Study
from .studies import load_study

__all__ = ["Classification", "PackError", "Study", "StudyError", "classify", "load_study"]
