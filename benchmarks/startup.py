"""Times the whole `classify` command on the example plant against importing numpy, yaml and jinja2."""

import os
import statistics
import sys
from pathlib import Path

from floor import timed

STATION = Path(__file__).parent.parent / "examples" / "compressor-station.yaml"
COMMANDS = {
    "imports": [sys.executable, "-c", "import numpy, yaml, jinja2"],
    "classify": [sys.executable, "-m", "zonetrace", "classify", STATION],
}


if __name__ == "__main__":
    rounds = [[timed(command, Path(os.devnull)) for command in COMMANDS.values()] for _ in range(21)]
    imports, classify = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"imports {imports * 1e3:.0f} ms, classify {classify * 1e3:.0f} ms, ratio {classify / imports:.2f}")
