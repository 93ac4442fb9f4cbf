"""Makers of the files that are generated. Each module's `files()` gives their paths with their content."""

from pathlib import Path

ROOT = Path(__file__).parents[2]
COMMAND = "python tools/regenerate.py"
