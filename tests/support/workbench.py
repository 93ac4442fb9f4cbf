"""Runs the workbench as a user does, and works its page."""

import json
import os
import shutil
import subprocess
import sys

from playwright.sync_api import expect

# The last lets a machine with no graphics card show the 3D view.
CHROMIUM_OPTIONS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--enable-unsafe-swiftshader",
]
LAPTOP = {"width": 1366, "height": 768}
PATIENCE = 30_000
expect.set_options(timeout=PATIENCE)


def launch(playwright):
    return playwright.chromium.launch(executable_path=shutil.which("chromium"), args=CHROMIUM_OPTIONS)


class Server:
    """`zonetrace serve`, in a folder that also holds what it keeps for itself."""

    def __init__(self, folder, *arguments):
        self.folder = folder
        self.start(*arguments)

    def start(self, *arguments):
        command = [sys.executable, "-m", "zonetrace", "serve", "--no-browser", *map(str, arguments)]
        # NiceGUI behaves otherwise under pytest.
        environment = {name: it for name, it in os.environ.items() if not name.startswith("PYTEST")}
        environment["ZONETRACE_HOME"] = str(self.folder / ".home")
        with (self.folder / ".log").open("a") as log:
            self.process = subprocess.Popen(
                command, cwd=self.folder, env=environment, stdout=subprocess.PIPE, stderr=log, text=True
            )
        self.address = self.process.stdout.readline().strip()
        assert self.address, self.log

    @property
    def log(self):
        return (self.folder / ".log").read_text()

    def kill(self):
        self.process.kill()
        self.process.communicate()


class Screen:
    def __init__(self, page):
        self.page, self.plan, self.why = page, page.locator(".zt-plan"), page.get_by_role("complementary")
        self.dialog = page.get_by_role("dialog")
        page.set_default_timeout(PATIENCE)

    def leave(self):
        """Not `page.close()`, which has no time limit, and which Chromium can drop while a page is loading."""
        self.page.goto("about:blank")

    def press(self, name, within=None):
        (within or self.page).get_by_role("button", name=name, exact=True).click()

    def choose(self, menu, item):
        self.press(menu)
        self.page.locator(".q-menu").get_by_text(item, exact=True).click()

    def pick(self, label, option):
        self.page.get_by_role("combobox", name=label, exact=True).click()
        self.page.keyboard.press("Control+a")
        self.page.keyboard.type(option)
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

    def type(self, row, name, text):
        self.cell(row, f"cell:{name}").click()
        self.page.keyboard.press("Enter")
        self.page.keyboard.press("Control+a")
        self.page.keyboard.insert_text(text)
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
        """Of a point of the site, in metres."""
        expect(self.plan).to_have_attribute("data-revision", self.page.locator("body").get_attribute("data-revision"))
        self.page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
        view, box = json.loads(self.plan.get_attribute("data-view")), self.plan.bounding_box()
        return box["x"] + view["x"] + x * view["scale"], box["y"] + view["y"] - y * view["scale"]

    def use(self, tool, hint):
        self.press(tool)
        expect(self.page.locator(".zt-hint").first).to_contain_text(hint)

    def click(self, x, y):
        self.page.mouse.click(*self.pixel(x, y))

    def save_as(self, name):
        self.choose("File", "Save as")
        self.dialog.get_by_label("Name").fill(name)
        self.press("Save", self.dialog)
