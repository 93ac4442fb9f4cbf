import pytest

from zonetrace.workbench.store import Store
from zonetrace.workbench.workspace import Workspace

from support import write
from support.browser import chromium, leave

# Under iec-2015, the outdoor flanges are zone 2 and the vent is zone 1. The tiny leak in the hut gives no zone.
PLANT = """
title: Plant
standard: iec-2015
substances:
  gas: {molar_mass: 16 kg/kmol, lfl: 4.4 %, gamma: 1.3, gas_group: IIA, autoignition: 540 degC}
locations:
  yard: {type: outdoor, obstructed: false}
  hut: {type: indoor, x: 30 m, y: 0 m, length: 6 m, width: 5 m, height: 3 m, air_changes: 60 /h, availability: good}
sources:
  F-1: {location: yard, substance: gas, grade: secondary, state: gas, pressure: 40 barg, hole_area: 2.5 mm2,
        x: 0 m, y: 0 m, elevation: 1 m, extra: {Drawing: PID-1}}
  F-2: {location: yard, substance: gas, grade: secondary, state: gas, pressure: 150 psig, hole_area: 2.5 mm2,
        x: 15 m, y: 0 m, elevation: 1 m}
  V-1: {location: yard, substance: gas, grade: primary, release_rate: 8 g/s, x: 0 m, y: 15 m, elevation: 1 m}
  H-1: {location: hut, substance: gas, grade: secondary, state: gas, pressure: 0.02 barg, hole_area: 0.025 mm2,
        x: 33 m, y: 2 m, elevation: 1 m}
"""
FOREIGN = (
    "Lista źródeł\n"
    "Oznaczenie;Miejsce;Czynnik;Stopień;Ciśnienie;Otwór;Rodzaj;Rysunek\n"
    "K-1;Plac;gaz A;wtórny;40;2,5;otwarte;PID-1\n"
    "K-2;Plac;gaz A;wtórny;10-15;2,5;otwarte;PID-2\n"
)


@pytest.fixture
def plant(tmp_path):
    return write(tmp_path / "plant.yaml", PLANT)


@pytest.fixture
def foreign(tmp_path):
    (tmp_path / "lista.csv").write_text(FOREIGN, encoding="utf-8")
    return tmp_path / "lista.csv"


@pytest.fixture
def new_workspace(tmp_path):
    """Each call is a fresh start of the workbench."""
    return lambda: Workspace(Store(tmp_path / ".home"), tmp_path)


@pytest.fixture
def opened(new_workspace):
    def open_study(path):
        workspace = new_workspace()
        workspace.open(path)
        return workspace.session

    return open_study


@pytest.fixture
def session(opened, plant):
    return opened(plant)


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    from support.workbench import Server

    running = Server(tmp_path_factory.mktemp("workbench"))
    yield running
    running.kill()
    assert "Traceback" not in running.log, running.log


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched.new_context(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")


@pytest.fixture
def new_screen(browser, server):
    """Fails the test if a page raises an error or asks for anything but the workbench."""
    from support.workbench import Screen

    faults, pages = [], []

    def note(address):
        if not address.replace("ws:", "http:", 1).startswith(("http://127.0.0.1:", "data:", "blob:")):
            faults.append(address)

    def open_tab():
        pages.append(page := browser.new_page())
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.on("request", lambda request: note(request.url))
        page.on("websocket", lambda socket: note(socket.url))
        page.goto(server.address)
        return Screen(page)

    yield open_tab
    *earlier, last = pages
    try:
        for page in earlier:
            leave(page)
        # The next test then starts from the start screen, which is the quicker to load.
        with last.expect_navigation():
            last.keyboard.press("Escape")
            Screen(last).choose("File", "Close")
    except Exception:
        # Whatever screen a failed test has left open, the next one must not start from it.
        server.restart()
        raise
    finally:
        leave(last)
    assert not faults
