import pytest

from zonetrace import StudyError
from zonetrace.files import replacing, write_file


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    write_file(path := tmp_path / "report.html", b"old", [])
    with pytest.raises(RuntimeError), replacing(path, []) as scratch:
        scratch.write_bytes(b"half")
        raise RuntimeError
    assert [(file.name, file.read_bytes()) for file in tmp_path.iterdir()] == [("report.html", b"old")]


def test_an_input_is_not_overwritten_under_another_spelling(tmp_path):
    (study := tmp_path / "study.xlsx").write_bytes(b"mine")
    (tmp_path / "sub").mkdir()
    with pytest.raises(StudyError, match="is an input"):
        write_file(tmp_path / "sub" / ".." / "study.xlsx", b"report", [study])
    assert study.read_bytes() == b"mine"


def test_a_missing_folder_is_a_clear_refusal(tmp_path):
    with pytest.raises(StudyError, match="cannot be written"):
        write_file(tmp_path / "nowhere" / "report.pdf", b"", [])
