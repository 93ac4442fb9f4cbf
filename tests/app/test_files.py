import os
import stat
from pathlib import Path

import pytest

from zonetrace import StudyError
from zonetrace.files import check_writable, replacing, write_file

from support import needs_modes


@pytest.fixture
def old(tmp_path):
    (path := tmp_path / "report.html").write_bytes(b"old")
    return path


def held(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, old):
    with pytest.raises(RuntimeError), replacing(old, [], force=True) as scratch:
        scratch.write_bytes(b"half")
        raise RuntimeError
    assert held(tmp_path) == {"report.html": b"old"}


@pytest.mark.parametrize("content", [b"new", b"ol", b"older", b""])
def test_other_bytes_need_force(tmp_path, old, content):
    with pytest.raises(StudyError, match="--force"):
        write_file(old, content, [])
    assert held(tmp_path) == {"report.html": b"old"}
    write_file(old, content, [], force=True)
    assert held(tmp_path) == {"report.html": content}


def test_a_read_only_file_takes_its_own_bytes_and_no_others(old):
    old.chmod(0o444)
    before = old.stat()
    write_file(old, b"old", [])
    with pytest.raises(StudyError, match="read-only"):
        write_file(old, b"new", [], force=True)
    assert (old.read_bytes(), old.stat().st_ino, old.stat().st_mtime_ns) == (b"old", before.st_ino, before.st_mtime_ns)


def test_an_input_is_not_overwritten_under_another_spelling(tmp_path, old):
    (tmp_path / "sub").mkdir()
    with pytest.raises(StudyError, match="is an input"):
        write_file(tmp_path / "sub" / ".." / old.name, b"report", [old], force=True)
    assert old.read_bytes() == b"old"


@needs_modes
@pytest.mark.parametrize("mode", [0o600, 0o640, 0o666, 0o755])
def test_a_replaced_file_keeps_its_mode_and_its_scratch_file_is_private(old, mode):
    old.chmod(mode)
    os.utime(old, (0, 0))
    with replacing(old, [], force=True) as scratch:
        assert scratch.stat().st_mode & 0o077 == 0
        scratch.write_bytes(b"new")
    assert (stat.S_IMODE(old.stat().st_mode), old.read_bytes(), old.stat().st_mtime > 0) == (mode, b"new", True)


@needs_modes
def test_a_new_file_has_the_usual_mode(tmp_path, old):
    write_file(new := tmp_path / "new.html", b"new", [])
    assert (new.stat().st_mode, new.stat().st_nlink) == (old.stat().st_mode, 1)


@needs_modes
def test_a_link_stays_and_its_file_is_judged(tmp_path, old):
    (link := tmp_path / "latest.html").symlink_to(old)
    for inputs, force, said in (([], False, "--force"), ([old], True, "is an input")):
        with pytest.raises(StudyError, match=said):
            write_file(link, b"new", inputs, force)
    write_file(link, b"new", [], force=True)
    assert (link.is_symlink(), old.read_bytes()) == (True, b"new")


@needs_modes
@pytest.mark.parametrize(
    ("make", "said"),
    [
        (Path.mkdir, "is a folder"),
        (lambda path: os.mkfifo(path), "not a plain file"),
        (lambda path: path.symlink_to("gone"), "leads nowhere"),
        (lambda path: path.symlink_to(path.name), "leads nowhere"),
    ],
)
def test_what_is_no_plain_file_is_never_replaced(tmp_path, make, said):
    make(path := tmp_path / "out")
    with pytest.raises(StudyError, match=said):
        write_file(path, b"new", [], force=True)
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("has_hard_links", [True, False])
def test_a_file_that_appears_during_the_work_is_spared(tmp_path, monkeypatch, has_hard_links):
    def unsupported(*_):
        raise PermissionError

    if not has_hard_links:
        monkeypatch.setattr(Path, "hardlink_to", unsupported)
    write_file(tmp_path / "free", b"ours", [])
    with pytest.raises(StudyError, match="not replaced"), replacing(tmp_path / "late", []) as scratch:
        scratch.write_bytes(b"ours")
        (tmp_path / "late").write_bytes(b"theirs")
    assert held(tmp_path) == {"free": b"ours", "late": b"theirs"}


def test_a_mark_is_found_across_two_blocks(old):
    old.write_bytes(b" " * (2**20 - 2) + b"mark")
    check_writable(old, mark="mark")
    with pytest.raises(StudyError, match="not replaced"):
        check_writable(old, mark="other")


def test_a_missing_folder_is_a_clear_refusal(tmp_path):
    with pytest.raises(StudyError, match="cannot be written"):
        write_file(tmp_path / "nowhere" / "report.pdf", b"", [])
