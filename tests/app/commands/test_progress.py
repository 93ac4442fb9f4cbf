import io
import threading

import pytest

from zonetrace import load_study
from zonetrace.commands.progress import ProgressBar, end_progress, showing
from zonetrace.kb.progress import task, watched_by

from support.registers import refusal, saved, with_columns


class Terminal(io.StringIO):
    """Tells when some words have been drawn."""

    def __init__(self, awaited=""):
        super().__init__()
        self.awaited, self.drawn = awaited, threading.Event()

    def isatty(self):
        return True

    def write(self, text):
        if self.awaited in text:
            self.drawn.set()
        return super().write(text)


@pytest.fixture(autouse=True)
def capable_terminal(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")


def test_a_long_read_reports_its_share_and_its_end(tmp_path):
    told = []
    with watched_by(lambda label, share: told.append((label, share))):
        refusal(saved(tmp_path, "a,b\n" * 20_000 + '"'))
    assert [share for label, share in told if label == "Reading list.csv"] == pytest.approx([0.41, 0.82, 1], abs=0.01)


@pytest.mark.parametrize(("stream", "delay"), [(io.StringIO, 0), (Terminal, 1e6)])
def test_nothing_is_drawn_in_a_pipe_or_for_quick_work(tmp_path, stream, delay):
    bar = ProgressBar(stream(), delay)
    with showing(bar):
        load_study(with_columns(tmp_path, "Cd", 1))
    assert bar.stream.getvalue() == ""


def test_a_task_is_drawn_with_its_share_and_its_name_stays_text():
    bar = ProgressBar(Terminal("41%"), 0)
    with showing(bar), task("Reading [bold]list.csv", 100) as advance:
        advance(41)
        assert bar.stream.drawn.wait(60)
    assert "Reading [bold]list.csv" in bar.stream.getvalue()


def test_work_that_reports_no_share_is_shown_until_something_is_printed():
    bar = ProgressBar(Terminal("Working"), 0)
    with showing(bar):
        assert bar.stream.drawn.wait(60)
        end_progress()
        so_far = bar.stream.getvalue()
        bar("Reading", 0.5)
    assert bar.stream.getvalue() == so_far
