import io
import threading

import pytest

from zonetrace import load_study
from zonetrace.commands.progress import ProgressBar, end_progress, showing
from zonetrace.kb.progress import watched_by

from support.registers import refusal, saved, with_columns


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_a_long_read_reports_its_share_and_its_end(tmp_path):
    told = []
    with watched_by(lambda label, share: told.append((label, share))):
        refusal(saved(tmp_path, "a,b\n" * 20_000 + '"'))
    assert [share for label, share in told if label == "Reading list.csv"] == pytest.approx([0.41, 0.82, 1], abs=0.01)


@pytest.mark.parametrize(
    ("stream", "patience", "is_drawn"), [(Terminal, 0, True), (io.StringIO, 0, False), (Terminal, 1e9, False)]
)
def test_the_bar_is_drawn_only_on_a_terminal_and_after_a_while(tmp_path, monkeypatch, stream, patience, is_drawn):
    monkeypatch.setenv("TERM", "xterm")
    bar = ProgressBar(stream(), patience)
    with showing(bar):
        load_study(with_columns(tmp_path, "Cd", 1))
    assert ("Checking sources" in bar.stream.getvalue(), bool(bar.stream.getvalue())) == (is_drawn, is_drawn)
    assert bar.bar is None


def test_work_that_reports_no_share_is_shown_until_something_is_printed(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    drawn = threading.Event()

    class Watched(Terminal):
        def write(self, text):
            if "Working" in text:
                drawn.set()
            return super().write(text)

    bar = ProgressBar(Watched(), 0)
    with showing(bar):
        assert drawn.wait(60)
        end_progress()
        so_far = bar.stream.getvalue()
        bar("Reading", 0.5)
    assert bar.stream.getvalue() == so_far
