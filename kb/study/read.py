"""Chooses the reader for a study file."""

from pathlib import Path

from .from_yaml import read_yaml_study
from .model import Draft


def read_draft(path: Path) -> Draft:
    return read_yaml_study(path)
