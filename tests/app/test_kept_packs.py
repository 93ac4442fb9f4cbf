"""A kept pack must never stand in for rules that have changed, nor do anything but be a pack."""

import os
import pickle
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

from zonetrace import kept_packs
from zonetrace.engine.language.compile import load_pack
from zonetrace.packs import domain

from support import STATION, cli, write


@pytest.fixture
def compiles(tmp_path):
    """Opens the kept pack, and tells whether it had to be compiled for that."""
    fresh = load_pack(domain(), domain().shipped_packs / "octel")

    def open_kept(file=tmp_path / "kept"):
        pack = kept_packs.kept_pack(file, domain(), lambda: fresh)
        assert (pack.text, list(pack.order), pack.domain) == (fresh.text, list(fresh.order), domain())
        return pack is fresh

    return open_kept


def test_a_command_prints_the_same_from_a_kept_pack(tmp_path):
    command = [sys.executable, "-m", "zonetrace", "classify", STATION, "--json"]
    run = partial(subprocess.run, env={**os.environ, "ZONETRACE_HOME": str(tmp_path)}, capture_output=True, timeout=120)
    first, kept = run(command, check=True), tmp_path / "compiled" / "iec-2015"
    written = kept.stat().st_mtime_ns
    assert run(command, check=True).stdout == first.stdout == cli("classify", STATION, "--json").out.encode()
    assert kept.stat().st_mtime_ns == written
    assert run([*command, "--standard", "none"], check=False).returncode == 2


def test_it_is_compiled_again_when_a_file_of_rules_changes(tmp_path, monkeypatch, compiles):
    rules = write(tmp_path / "rules" / "common" / "holes.yaml", "value: 1")
    monkeypatch.setattr(kept_packs.rules, "__path__", [str(tmp_path / "rules")])
    monkeypatch.setattr(kept_packs, "_installation", kept_packs._installation.__wrapped__)
    assert [compiles(), compiles()] == [True, False]
    rules.write_text("value: 10")
    assert [compiles(), compiles()] == [True, False]


@pytest.mark.parametrize("damage", [lambda it: it[:-9], lambda it: it.replace(b"primary", b"primarx"), lambda it: b""])
def test_a_damaged_one_is_compiled_again(tmp_path, compiles, damage):
    compiles()
    (tmp_path / "kept").write_bytes(damage((tmp_path / "kept").read_bytes()))
    assert [compiles(), compiles()] == [True, False]


def test_only_the_parts_of_a_pack_are_built_from_it(tmp_path, compiles):
    body = pickle.dumps(Path("anything else"))
    (tmp_path / "kept").write_bytes(kept_packs._seal(body) + body)
    assert compiles()


def test_a_folder_that_cannot_be_written_does_no_harm(tmp_path, compiles):
    assert compiles(write(tmp_path / "a file", "") / "kept")
