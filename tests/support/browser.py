"""Starts Chromium for the tests of the workbench and of the HTML report."""

import shutil
from contextlib import contextmanager

import pytest

PATIENCE = 30_000
"""Milliseconds, for any one wait."""
# The last option lets a machine with no graphics card show the 3D view.
_OPTIONS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--enable-unsafe-swiftshader",
]


@contextmanager
def chromium():
    if not (path := shutil.which("chromium")):
        pytest.skip("chromium is not installed")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=_OPTIONS)


def leave(page):
    """Avoids `page.close()`, which has no time limit, and which Chromium can ignore while a page is loading."""
    page.goto("about:blank", timeout=PATIENCE)
