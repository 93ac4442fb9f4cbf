"""Time and peak memory of whole commands as a study grows tenfold, and a check that the two engines agree.

Each command runs in a process of its own, from CSV. Peak memory is read with wait4, so this needs Linux.
"""

import argparse
import filecmp
import os
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from itertools import chain, pairwise, product
from pathlib import Path
from statistics import median

from fleets import LAYOUTS

JOBS = {
    "classify": ["classify", "--standard", "iec-2015", "--json"],
    "compare": ["compare", "--json"],
    "impact": ["impact", "--from", "iec-2015", "--to", "iec-2020"],
    "xlsx": ["report", "--standard", "iec-2015", "-o", "report.xlsx", "--force"],
    "durable": ["classify", "--standard", "iec-2015", "--json", "--engine", "durable"],
}


def measured(job, study):
    """Returns seconds and megabytes. The command's output is saved beside the study."""
    command, *options = JOBS[job]
    with study.with_suffix(f".{job}").open("wb") as output:
        start = time.perf_counter()
        arguments = [sys.executable, "-m", "zonetrace", command, study, *options]
        _, status, usage = os.wait4(subprocess.Popen(arguments, stdout=output, cwd=study.parent).pid, 0)
    # Exit 1 means that some pack leaves a zone undetermined.
    if os.waitstatus_to_exitcode(status) not in ((0, 1) if job == "compare" else (0,)):
        sys.exit(f"{job} failed on {study.name}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def written(layout, size, folder):
    """A child process inherits its parent's peak memory, so the study is written by a separate process."""
    study = Path(folder, f"{layout}-{size}")
    subprocess.run([sys.executable, Path(__file__).with_name("fleets.py"), layout, str(size), study], check=True)
    return study


def cells(rounds):
    """The median time and memory at each size, and the largest growth of each from one size to the next."""
    sizes = [[median(figures) for figures in zip(*runs, strict=True)] for runs in zip(*rounds, strict=True)]
    steps = [max((b[at] / a[at] for a, b in pairwise(sizes)), default=1) for at in (0, 1)]
    return [*(f"{seconds:.2f} s, {peak:.0f} MB |" for seconds, peak in sizes), *(f"{step:.1f} |" for step in steps)]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", nargs="+", choices=JOBS, default=[job for job in JOBS if job != "durable"])
    parser.add_argument("--layouts", nargs="+", choices=LAYOUTS, default=LAYOUTS)
    parser.add_argument("--sizes", nargs="+", type=int, default=[1_000, 10_000, 100_000])
    parser.add_argument("--rounds", type=int, default=1, help="take the median of so many runs of each, made in turn")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        studies = {layout: [written(layout, size, folder) for size in options.sizes] for layout in options.layouts}
        runs = defaultdict(list)
        for _, (layout, series), job in product(range(options.rounds), studies.items(), options.jobs):
            runs[job, layout].append([measured(job, study) for study in series])
        print("| job | layout |", *(f"{size:,} |" for size in options.sizes), "worst step: time | memory |")
        print("|---" * (len(options.sizes) + 4) + "|")
        for (job, layout), rounds in runs.items():
            print(f"| {job} | {layout} |", *cells(rounds))
        for study in chain(*studies.values()) if {"classify", "durable"} <= {*options.jobs} else ():
            if not filecmp.cmp(study.with_suffix(".classify"), study.with_suffix(".durable"), shallow=False):
                sys.exit(f"the engines disagree on {study.name}")


if __name__ == "__main__":
    main()
