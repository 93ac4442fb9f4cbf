"""Makes the README's pictures from the example station. It needs Chromium on the PATH."""

import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

import zonetrace
from zonetrace.audit.record import record_digest
from zonetrace.reports.drawings import svg_sheets

IMAGES = Path(__file__).parent / "images"
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]

station = zonetrace.classify(zonetrace.load_study(IMAGES.parent.parent / "examples" / "compressor-station.yaml"))
(IMAGES / "station-plan.svg").write_text(svg_sheets(station.result, record_digest(station))[0].svg, encoding="utf-8")
with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
    zonetrace.report(station, report := Path(folder, "station.html"))
    browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=OFFLINE)
    page = browser.new_page(viewport={"width": 1300, "height": 1000})
    page.goto(report.as_uri())
    page.locator("#sources-of-release tr", has_text="ESDV-102").get_by_role("button").click()
    page.locator("dialog .graph").wait_for()
    page.locator("dialog").screenshot(path=IMAGES / "explanation.png")
