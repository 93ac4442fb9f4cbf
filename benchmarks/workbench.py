"""The workbench's time from Enter in a cell to the new zones on screen, in Chromium: outdoors, and in rooms."""

import argparse
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from fleets import ROOM, YARD, write_fleet
from placing import tables
from playwright.sync_api import expect, sync_playwright

EDITS = 9
# The next edit comes while the why panel is still being worked out, as it does for someone who types down a column.
MILLISECONDS_BETWEEN = 1000
SOURCES_TO_A_DEVICE = 10
SOURCES_TO_A_ROOM, ROOMS_TO_A_BUILDING = 10, 5
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# The stopwatch stops one frame after both the table and the plan show the next revision.
STOPWATCH = """() => {
    const plan = document.querySelector(".zt-plan"), before = plan.dataset.revision;
    window.elapsed = new Promise(done => addEventListener("keydown", event => {
        const look = () => plan.dataset.revision !== before && plan.dataset.revision === document.body.dataset.revision
            ? requestAnimationFrame(() => done(performance.now() - event.timeStamp)) : requestAnimationFrame(look);
        look();
    }, {once: true, capture: true}));
}"""


def edit_seconds(page, row):
    extent, cell = (page.locator(f'[row-index="{row}"] [col-id="{column}"]') for column in ("extent", "cell:pressure"))
    before = extent.inner_text()
    cell.dblclick()
    page.keyboard.press("Control+a")
    page.keyboard.insert_text("900")
    page.evaluate(STOPWATCH)
    page.keyboard.press("Enter")
    seconds = page.evaluate("window.elapsed") / 1000
    expect(cell).to_have_text("900 barg")
    page.wait_for_timeout(MILLISECONDS_BETWEEN)
    return seconds, extent.inner_text() != before


def outdoors(size):
    made = tables(size, is_placed=True)
    del made["devices"][size // SOURCES_TO_A_DEVICE :]
    return made


def rooms(size):
    """Buildings of 10 m by 8 m rooms in a row. Each room has a door to the next, and one to the yard."""
    made, rng, count = outdoors(size), random.Random(3), max(size // SOURCES_TO_A_ROOM, 1)
    across = round((count / ROOMS_TO_A_BUILDING / 3) ** 0.5) or 1
    corners, locations, doors = [], [], []

    def at(x, y):
        return {"x": f"{x:.1f} m", "y": f"{y:.1f} m"}

    for n in range(count):
        building, along = divmod(n, ROOMS_TO_A_BUILDING)
        x, y = building % across * 10 * (ROOMS_TO_A_BUILDING + 1) + 10 * along, building // across * 20
        corners.append((x, y))
        locations.append({**ROOM, "id": f"R{n}", **at(x, y), "air_flow": f"{rng.uniform(0.1, 5):.3g} m3/s"})
        door = {"from": f"R{n}", "type": "B", "elevation": "1 m"}
        doors.append({"id": f"Out{n}", **door, "to": YARD["id"], **at(x + 5, y)})
        if along:
            doors.append({"id": f"In{n}", **door, "to": f"R{n - 1}", **at(x, y + 4)})
    for name in ("sources", "devices"):
        for n, row in enumerate(made[name]):
            x, y = corners[n % count]
            row |= {"location": f"R{n % count}", **at(x + rng.uniform(1, 9), y + rng.uniform(1, 7))}
    return made | {"locations": [*locations, YARD], "openings": doors}


LAYOUTS = {"outdoors": outdoors, "rooms": rooms}


def measure(browser, layout, size):
    made = LAYOUTS[layout](size)
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as home:
        command = [sys.executable, "-m", "zonetrace", "serve", write_fleet(made, Path(folder)), "--no-browser"]
        environment = {**os.environ, "ZONETRACE_HOME": home}
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as server:
            try:
                page = browser.new_page(viewport={"width": 1366, "height": 768})
                page.goto(server.stdout.readline().strip())
                page.locator(".zt-plan[data-revision='0']").wait_for(timeout=120_000)
                seconds, moved = zip(*(edit_seconds(page, row) for row in range(EDITS)), strict=True)
                page.goto("about:blank")
            finally:
                server.terminate()
    print(
        f"{size:,} sources, {layout}: median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s "
        f"of {EDITS} edits, {sum(moved)} of which moved an extent"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sources", type=int, nargs="+", default=[1000, 10_000])
    parser.add_argument("--layouts", choices=LAYOUTS, nargs="+", default=list(LAYOUTS))
    options = parser.parse_args()
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=OFFLINE)
        for layout in options.layouts:
            for sources in options.sources:
                measure(chromium, layout, sources)
