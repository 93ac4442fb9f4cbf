"""The validation page and its plot: our values beside the published ones."""

from .. import ROOT
from .page import page
from .plot import plot


def files():
    return {ROOT / "docs" / "validation.md": page(), ROOT / "docs" / "validation-cfd.svg": plot()}
