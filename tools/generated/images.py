"""The README's pictures of the example station. It needs Chromium on the PATH."""

import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

import zonetrace
from zonetrace.reports.drawings import svg_sheets

from . import ROOT

IMAGES = ROOT / "docs" / "images"
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def files():
    station = zonetrace.classify(zonetrace.load_study(ROOT / "examples" / "compressor-station.yaml"))
    depot = zonetrace.classify(zonetrace.load_study(ROOT / "examples" / "lpg-depot.yaml"))
    return {
        IMAGES / "depot-plan.svg": svg_sheets(depot.result)[0].svg,
        IMAGES / "station-plan.svg": svg_sheets(station.result)[0].svg,
        IMAGES / "explanation.png": explanation(station),
    }


def explanation(station):
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        zonetrace.report(station, report := Path(folder, "station.html"))
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=OFFLINE)
        page = browser.new_page(viewport={"width": 1300, "height": 1000})
        page.goto(report.as_uri())
        page.locator("#sources-of-release tr", has_text="ESDV-102").get_by_role("button").click()
        page.locator("dialog .graph").wait_for()
        return page.locator("dialog").screenshot()
