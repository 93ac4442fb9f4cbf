"""The cost of positions: `classify --json` on placed sources and devices, against the same sources unplaced."""

import argparse
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from fleets import fleet, write_fleet

SQUARE_METRES_A_SOURCE = 100


def tables(size, is_placed):
    """The site grows with its sources, so each device has about the same number of neighbours."""
    rng, side = random.Random(2), (size * SQUARE_METRES_A_SOURCE) ** 0.5
    made = fleet("outdoors", size)

    def somewhere():
        return {
            "x": f"{rng.uniform(0, side):.1f} m",
            "y": f"{rng.uniform(0, side):.1f} m",
            "elevation": f"{rng.uniform(0, 2):.1f} m",
        }

    if is_placed:
        made["sources"] = [{**source, **somewhere()} for source in made["sources"]]
        made["devices"] = [{"id": f"D{n}", **somewhere(), "marking": "II 2G Ex db IIB T4 Gb"} for n in range(size)]
    return made


def processor_seconds(size, is_placed):
    with tempfile.TemporaryDirectory() as folder:
        study = write_fleet(tables(size, is_placed), Path(folder))
        command = [sys.executable, "-m", "zonetrace", "classify", study, "--standard", "iec-2015", "--json"]
        before = os.times()
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
        return sum(os.times()[2:4]) - sum(before[2:4])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sources", type=int, default=2_000)
    size = parser.parse_args().sources
    plain, placed = processor_seconds(size, is_placed=False), processor_seconds(size, is_placed=True)
    tenfold = processor_seconds(10 * size, is_placed=True)
    print(f"{size:,} sources with no positions: {plain:.1f} s")
    print(f"placed, with as many devices: {placed:.1f} s, {placed / plain:.1f} times as long")
    print(f"ten times both: {tenfold:.1f} s, {tenfold / placed:.1f} times as long again")
