"""The workbench's time from Enter in a cell to the new zones on screen, in Chromium, on placed sources."""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from fleets import write_fleet
from placing import tables
from playwright.sync_api import expect, sync_playwright

EDITS = 9
# The next edit comes while the why panel is still being worked out, as it does for someone who types down a column.
MILLISECONDS_BETWEEN = 1000
SOURCES_TO_A_DEVICE = 10
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# It stops one frame after both the table and the plan hold the next revision.
STOPWATCH = """() => {
    const plan = document.querySelector(".zt-plan"), before = plan.dataset.revision;
    window.elapsed = new Promise(done => addEventListener("keydown", event => {
        const look = () => plan.dataset.revision !== before && plan.dataset.revision === document.body.dataset.revision
            ? requestAnimationFrame(() => done(performance.now() - event.timeStamp)) : requestAnimationFrame(look);
        look();
    }, {once: true, capture: true}));
}"""


def edit_seconds(page, row):
    extent, cell = (page.locator(f'[row-index="{row}"] [col-id="{it}"]') for it in ("extent", "cell:pressure"))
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


def measure(browser, size):
    made = tables(size, is_placed=True)
    del made["devices"][size // SOURCES_TO_A_DEVICE :]
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as home:
        command = [sys.executable, "-m", "zonetrace", "serve", write_fleet(made, Path(folder)), "--no-browser"]
        environment = {**os.environ, "ZONETRACE_HOME": home}
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as server:
            try:
                page = browser.new_page(viewport={"width": 1366, "height": 768})
                page.goto(server.stdout.readline().strip())
                page.locator(".zt-plan[data-revision='0']").wait_for(timeout=120_000)
                seconds, moved = zip(*(edit_seconds(page, row) for row in range(EDITS)), strict=True)
                page.close()
            finally:
                server.terminate()
    print(
        f"{size:,} placed sources: median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s "
        f"of {EDITS} edits, {sum(moved)} of which moved an extent"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sources", type=int, nargs="+", default=[1000, 10_000])
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=OFFLINE)
        for sources in parser.parse_args().sources:
            measure(chromium, sources)
