"""Time and peak memory of whole commands as a study grows tenfold, and the two engines held against each other.

Each command runs in a process of its own, from CSV. Peak memory is read with wait4, so this needs Linux.
"""

import argparse
import filecmp
import os
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

from fleets import LAYOUTS

JOBS = {
    "classify": ["classify", "--standard", "iec-2015", "--json"],
    "compare": ["compare", "--json"],
    "impact": ["impact", "--from", "iec-2015", "--to", "iec-2020"],
    "xlsx": ["report", "--standard", "iec-2015", "-o", "report.xlsx"],
    "durable": ["classify", "--standard", "iec-2015", "--json", "--engine", "durable"],
}


def measured(job, study):
    """Seconds and megabytes. What the command prints is kept beside the study."""
    command, *options = JOBS[job]
    with study.with_suffix(f".{job}").open("wb") as output:
        start = time.perf_counter()
        arguments = [sys.executable, "-m", "zonetrace", command, study, *options]
        _, status, usage = os.wait4(subprocess.Popen(arguments, stdout=output, cwd=study.parent).pid, 0)
    # Exit 1 means that some pack leaves a zone undetermined.
    if os.waitstatus_to_exitcode(status) not in ((0, 1) if job == "compare" else (0,)):
        sys.exit(f"{job} failed on {study.name}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", nargs="+", choices=JOBS, default=[job for job in JOBS if job != "durable"])
    parser.add_argument("--layouts", nargs="+", choices=LAYOUTS, default=LAYOUTS)
    parser.add_argument("--sizes", nargs="+", type=int, default=[1_000, 10_000, 100_000])
    options = parser.parse_args()
    print("| job | layout |", *(f"{size:,} |" for size in options.sizes), "worst step: time | memory |")
    print("|---" * (len(options.sizes) + 4) + "|")
    with tempfile.TemporaryDirectory() as folder:
        for layout in options.layouts:
            studies = [Path(folder, f"{layout}-{size}") for size in options.sizes]
            for study, size in zip(studies, options.sizes, strict=True):
                # A child starts with its parent's peak memory, so the fleet is made in a process of its own.
                subprocess.run(
                    [sys.executable, Path(__file__).with_name("fleets.py"), layout, str(size), study], check=True
                )
            for job in options.jobs:
                runs = [measured(job, study) for study in studies]
                steps = [max((b[at] / a[at] for a, b in pairwise(runs)), default=1) for at in (0, 1)]
                cells = [f"{seconds:.1f} s, {megabytes:.0f} MB |" for seconds, megabytes in runs]
                print(f"| {job} | {layout} |", *cells, f"{steps[0]:.1f} | {steps[1]:.1f} |", flush=True)
            for study in studies if {"classify", "durable"} <= {*options.jobs} else ():
                if not filecmp.cmp(study.with_suffix(".classify"), study.with_suffix(".durable"), shallow=False):
                    sys.exit(f"the engines disagree on {study.name}")


if __name__ == "__main__":
    main()
