"""The README's picture of the workbench, on the example depot. It needs Chromium on the PATH."""

import os
import shutil
import subprocess
import sys
import tempfile

from playwright.sync_api import sync_playwright

from . import ROOT
from .images import IMAGES

OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def files():
    command = [sys.executable, "-m", "zonetrace", "serve", ROOT / "examples" / "lpg-depot.yaml", "--no-browser"]
    with (
        tempfile.TemporaryDirectory() as home,
        subprocess.Popen(command, env={**os.environ, "ZONETRACE_HOME": home}, stdout=subprocess.PIPE) as server,
    ):
        try:
            return {IMAGES / "workbench.png": picture(server.stdout.readline().decode().strip())}
        finally:
            server.terminate()


def picture(address):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=OFFLINE)
        page = browser.new_page(viewport={"width": 1366, "height": 860})
        page.goto(address)
        page.locator(".zt-plan[data-underlay=true]").wait_for()
        page.get_by_role("gridcell", name="P-1", exact=True).click()
        page.mouse.move(0, 0)
        page.get_by_text("Margins", exact=True).wait_for()
        return page.screenshot(animations="disabled")
