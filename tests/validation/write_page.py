"""Writes docs/validation.md and its plot."""

import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).parent.parent))
    from validation.page import files

    for path, text in files().items():
        path.write_text(text, encoding="utf-8", newline="\n")
        print(f"Wrote {path}")
