"""Runs the workbench and operates its page, as a user does."""

import json
import os
import re
import subprocess
import sys
import threading

from playwright.sync_api import expect

from .browser import PATIENCE

_SECONDS_TO_START = 120
# The view of the plan, once it shows the table's revision and has stood still for a frame.
_STILL_VIEW = """() => {
    const plan = document.querySelector(".zt-plan");
    if (!plan?.dataset.view || plan.dataset.revision !== document.body.dataset.revision) return false;
    const view = JSON.parse(plan.dataset.view), { left, top } = plan.getBoundingClientRect();
    const now = JSON.stringify([left + view.x, top + view.y, view.scale]), before = window.lastView;
    const isStill = now === before && view.width === plan.clientWidth && view.height === plan.clientHeight;
    window.lastView = isStill ? null : now;
    return isStill && now;
}"""
_IS_TINTED = """([x, y, wanted]) => {
    const canvas = document.querySelector(".zt-zones"), { left, top } = canvas.getBoundingClientRect();
    return canvas.getContext("2d").getImageData(x - left, y - top, 1, 1).data[3] > 0 === wanted;
}"""
expect.set_options(timeout=PATIENCE)


class Server:
    """Runs `zonetrace serve` in a folder, which also holds the workbench's store."""

    def __init__(self, folder):
        self.folder = folder
        self.start()

    def start(self):
        command = [sys.executable, "-m", "zonetrace", "serve", "--no-browser"]
        # NiceGUI behaves differently under pytest.
        environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST")}
        environment["ZONETRACE_HOME"] = str(self.folder / ".home")
        with (self.folder / ".log").open("a") as log:
            self.process = subprocess.Popen(
                command, cwd=self.folder, env=environment, stdout=subprocess.PIPE, stderr=log, text=True
            )
        # A server that never prints its address is killed, which ends the reading.
        watchdog = threading.Timer(_SECONDS_TO_START, self.process.kill)
        watchdog.start()
        self.address = self.process.stdout.readline().strip()
        watchdog.cancel()
        assert self.address, self.log

    @property
    def log(self):
        return (self.folder / ".log").read_text()

    def kill(self):
        self.process.kill()
        self.process.wait(PATIENCE / 1000)
        self.process.stdout.close()

    def restart(self):
        self.kill()
        self.start()


class Screen:
    def __init__(self, page):
        self.page, self.plan, self.why = page, page.locator(".zt-plan"), page.get_by_role("complementary")
        self.dialog = page.get_by_role("dialog")
        page.set_default_timeout(PATIENCE)

    def press(self, name, within=None):
        (within or self.page).get_by_role("button", name=name, exact=True).click()

    def choose(self, menu, item):
        self.press(menu)
        self.page.locator(".q-menu").get_by_text(item, exact=True).click()

    def pick(self, label, option):
        box = self.page.get_by_role("combobox", name=label, exact=True)
        box.click()
        self.page.keyboard.press("Control+a")
        self.page.keyboard.type(option)
        if box.is_editable():
            # Typing filters the list after a delay. A click at that moment would land on another option.
            expect(self.page.get_by_role("option").filter(has_not_text=option)).to_have_count(0)
        self.page.get_by_role("option", name=option, exact=True).click()
        expect(self.page.get_by_role("listbox")).to_have_count(0)

    def show(self, tab):
        self.page.get_by_role("tab", name=tab).click()

    def name_file(self, path):
        box = self.dialog.get_by_label("Folder or file")
        box.fill(str(path))
        box.press("Enter")

    def open(self, path):
        with self.page.expect_navigation():
            self.page.get_by_text("Open a study").click()
            self.name_file(path)

    def cell(self, row, column):
        return self.page.locator(f'.ag-row[row-index="{row}"] [col-id="{column}"]')

    def start_typing(self, row, name, text):
        self.cell(row, f"cell:{name}").click()
        self.page.keyboard.press("Enter")
        self.cell(row, f"cell:{name}").locator("input").fill(text)

    def type(self, row, name, text):
        self.start_typing(row, name, text)
        self.page.keyboard.press("Enter")

    def paste(self, text):
        self.page.evaluate(
            """text => {
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", text);
                document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
            }""",
            text,
        )

    def pixel(self, x, y):
        """The pixel of a point of the site, which is given in metres."""
        left, top, scale = json.loads(self.page.wait_for_function(_STILL_VIEW).json_value())
        return left + x * scale, top - y * scale

    def wait_for_tint(self, x, y, is_tinted=True):
        self.page.wait_for_function(_IS_TINTED, arg=[*self.pixel(x, y), is_tinted])

    def use(self, tool, clicks):
        """`clicks` is what the plan then takes: one, two or corners."""
        self.press(tool)
        expect(self.page.locator(".zt-map")).to_have_class(re.compile(rf"\b{clicks}\b"))

    def click(self, x, y):
        self.page.mouse.click(*self.pixel(x, y))

    def save_as(self, name):
        self.choose("File", "Save as")
        self.dialog.get_by_label("Name").fill(name)
        self.press("Save", self.dialog)
