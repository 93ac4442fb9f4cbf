"""Times `classify --json` against a lower bound: the standard library reading the CSV and dumping the JSON."""

import argparse
import csv
import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from fleets import LAYOUTS, fleet, write_fleet


def timed(command, output):
    start = time.perf_counter()
    with output.open("wb") as file:
        subprocess.run(command, check=True, stdout=file)
    return time.perf_counter() - start


def floor(folder, data, output):
    """The data to dump is already in memory, because the lower bound leaves out the work of making it."""
    start = time.perf_counter()
    subprocess.run([sys.executable, "-c", "import csv, json"], check=True)
    for path in folder.glob("*.csv"):
        with path.open(newline="", encoding="utf-8") as file:
            list(csv.DictReader(file))
    output.write_text(json.dumps(data), "utf-8")
    return time.perf_counter() - start


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--layout", choices=LAYOUTS, default="kiosks")
    parser.add_argument("--size", type=int, default=50_000)
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        study, output = write_fleet(fleet(options.layout, options.size), Path(scratch, "study")), Path(scratch, "out")
        command = [sys.executable, "-m", "zonetrace", "classify", study, "--standard", "iec-2015", "--json"]
        rounds = [
            (timed(command, output), floor(study, json.loads(output.read_bytes()), output))
            for _ in range(options.rounds)
        ]
    ours, least = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"floor {least:.2f} s, classify {ours:.2f} s, ratio {ours / least:.2f}")
