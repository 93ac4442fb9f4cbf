"""The command leaves early, but never with output unwritten."""

import io
import os
import sys

import pytest

from zonetrace.__main__ import _leave


@pytest.fixture
def exits(monkeypatch):
    codes = []
    monkeypatch.setattr(os, "_exit", codes.append)
    return codes


def test_it_writes_out_what_it_can_where_a_stream_is_missing(monkeypatch, exits):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", io.TextIOWrapper(written := io.BytesIO(), encoding="utf-8"))
    sys.stderr.write("refused")
    _leave([2])
    assert (written.getvalue(), exits) == (b"refused", [2])


def test_output_that_cannot_be_written_is_left_for_python_to_report(monkeypatch, exits):
    class Full(io.StringIO):
        def flush(self):
            raise OSError

    monkeypatch.setattr(sys, "stdout", Full())
    _leave([0])
    assert not exits
