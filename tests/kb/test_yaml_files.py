import pytest

from zonetrace.kb.problems import StudyError
from zonetrace.kb.yaml_files import parse_yaml, read_yaml

from support.registers import saved


def test_scalars_stay_text():
    assert parse_yaml("001: NO\n1E5: 1.10\na: ~\nb: 'null'", "f") == {
        "001": "NO",
        "1E5": "1.10",
        "a": None,
        "b": "null",
    }


def test_a_tag_builds_nothing():
    assert parse_yaml("a: !!python/object/apply:os.getcwd []", "f") == {"a": []}


def test_merged_keys_keep_their_lines_and_give_way():
    data = parse_yaml("a: &a {x: 1, y: 2}\nb:\n  <<: *a\n  y: 3", "f")
    assert (data["b"], data["b"].lines) == ({"x": "1", "y": "3"}, {"x": 1, "y": 4})


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("a: 1\nb: 2\na: 3", 3, "duplicate 'a', first on line 1"),
        ("a: 1\nb: {c: 2\nd: 3", 3, "broken YAML"),
        ("a:\n\tb: 1", 2, "broken YAML"),
        ("a: *b", 1, "no anchor"),
        ("a: &a [*a]", 1, "no anchor"),
        ("[a]: 1", 1, "not text"),
        ("a: {<<: 1}", 1, "only merge mappings"),
        ("a: 1\n---\nb: 2", 1, "more than one"),
        ("a: \x01", 1, "not text"),
    ],
)
def test_faults_name_their_line(text, line, cause):
    with pytest.raises(StudyError) as caught:
        parse_yaml(text, "f")
    (problem,) = caught.value.problems
    assert (problem.where, cause in problem.what, bool(problem.fix)) == (f"f:{line}", True, True)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_encodings(tmp_path, encoding):
    assert read_yaml(saved(tmp_path, "t: 20 °C\r\n".encode(encoding), "s.yaml")) == {"t": "20 °C"}


def test_a_missing_file(tmp_path):
    with pytest.raises(StudyError, match="cannot be read"):
        read_yaml(tmp_path / "lost.yaml")
