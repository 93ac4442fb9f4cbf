from concurrent.futures import CancelledError
from threading import Event

import pytest

from zonetrace.workbench.why_panel import margin_lines, why_panel_text

from support.sessions import key_of


def test_the_panel_has_the_key_steps_of_why_without_searching_for_margins(session, monkeypatch):
    steps = [(step.name, step.value) for step in session.checked.own_classification().why("H-1").steps]
    monkeypatch.setattr("zonetrace.what_if.nearest.margins_of", None)
    lines = why_panel_text(session.checked, "source", key_of(session, "H-1")).sections["Key steps"]
    assert [line[:2] for line in lines] == steps != []


def test_a_search_for_margins_that_nobody_waits_for_stops_and_spoils_nothing(session):
    about, cancelled = (session.checked, "source", key_of(session, "H-1")), Event()
    cancelled.set()
    with pytest.raises(CancelledError):
        margin_lines(*about, cancelled)
    shown = [margin.shown for margin in session.checked.own_classification().margins("H-1").inputs]
    assert [line[1] for line in margin_lines(*about, Event())] == shown != []
