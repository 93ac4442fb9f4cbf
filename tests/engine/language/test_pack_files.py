import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from zonetrace.engine.language.compile import load_pack
from zonetrace.engine.language.defects import PackError
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.run import run
from zonetrace.packs import open_pack

from support import CITED, write
from support.orchard import ORCHARD, read, subjects_of

BASE = f"""
format: 1
document: Almanac
rules:
  - {{id: limit, defines: tree.limit, unit: m, value: 2 m, {CITED}}}
  - {{id: tall, defines: tree.tall, type: boolean, formula: height > limit, {CITED}}}
  - {{id: times-$n, for_each: {{n: [2, 3]}}, defines: tree.times_$n, unit: m, formula: $n * height, {CITED}}}
"""


def overlay(folder, text, name="top", base="base"):
    write(folder / "base" / "pack.yaml", BASE)
    write(folder / name / "pack.yaml", f"format: 1\nextends: ../{base}\n{text}")
    return load_pack(ORCHARD, folder / name)


def test_overlays_stack_and_each_rule_keeps_its_author(tmp_path):
    overlay(
        tmp_path, f"document: House rules\nrules: [{{id: limit, defines: tree.limit, unit: m, value: 5 m, {CITED}}}]"
    )
    pack = overlay(tmp_path, "drop: [times-2]\ncites: {tall: {clause: '9', basis: secondary}}", "site", "top")
    evaluation = run(pack, subjects_of(pack, tree_height=[3]))
    assert (read(evaluation, "tree.tall"), read(evaluation, "tree.times_3")) == (["false"], ["9 m"])
    assert Key("tree", "times_2") not in pack.facts
    cited = {rules[0].id: (rules[0].citation.document, rules[0].citation.clause) for rules in pack.rules.values()}
    assert cited == {"limit": ("House rules", "1"), "tall": ("site", "9"), "times-3": ("Almanac", "1")}
    assert pack.text.lineage == ["site", "top", "base"]


def test_a_rule_that_replaces_another_need_not_declare_its_fact_again(tmp_path):
    pack = overlay(tmp_path, f"rules: [{{id: ours, replaces: limit, defines: tree.limit, value: 5 m, {CITED}}}]")
    assert read(run(pack, subjects_of(pack, tree_height=[3])), "tree.limit") == ["5 m"]


def test_all_faults_come_at_once_with_file_and_line(tmp_path):
    text = f"""rules:
  - {{id: a, defines: tree.girth, formula: heigth, {CITED}}}
  - id: b
    defines: tree.count
    clause: '1'
    basis: primary
    says: So it is.
    table:
      - {{if: pruned, then: 1}}
      - {{otherwise: 2 m}}
"""
    with pytest.raises(PackError) as error:
        overlay(tmp_path, text)
    assert [(problem.code, problem.line, problem.rule) for problem in error.value.problems] == [
        ("unknown-name", 4, "a"),
        ("unit-mismatch", 12, "b"),
    ]
    assert str(error.value).startswith(f"{tmp_path / 'top' / 'pack.yaml'}:4: rule a:")


@pytest.mark.parametrize(
    ("text", "base", "code"),
    [
        ("drop: [limt]", "base", "replaces-nothing"),
        (f"rules: [{{id: x, replaces: limt, defines: tree.girth, value: 1 m, {CITED}}}]", "base", "replaces-nothing"),
        ("rules: [{id: x}, {id: x}]", "base", "duplicate-id"),
        ("rule: []", "base", "unknown-key"),
        ("status: draft", "base", "malformed"),
        ("", "top", "cycle"),
        ("", "nowhere", "unknown-pack"),
    ],
)
def test_faulty_manifests(tmp_path, text, base, code):
    with pytest.raises(PackError) as error:
        overlay(tmp_path, text, base=base)
    assert [problem.code for problem in error.value.problems] == [code]


def test_a_newer_format_is_refused(tmp_path):
    with pytest.raises(PackError, match="format: 1"):
        load_pack(ORCHARD, write(tmp_path / "pack.yaml", "format: 2").parent)


KEYS = [
    "defines",
    "when",
    "table",
    "columns",
    "sum",
    "max",
    "over",
    "if_none",
    "call",
    "with",
    "unit",
    "choices",
    "type",
]
KEYS += [
    "formula",
    "for_each",
    "overrides",
    "finding",
    "about",
    "message",
    "if",
    "then",
    "otherwise",
    "starts_at",
    "check",
]
WORDS = st.sampled_from(
    ["tree.girth", "plot.area", "tree", "trees", "height", "1 m", "note", "gas_density", "true", None]
)
SHAPES = st.recursive(
    WORDS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(KEYS), inner, max_size=3),
    max_leaves=6,
)
SOUND = [
    {"defines": "tree.girth", "table": [{"if": "pruned", "then": "1 m"}]},
    {"defines": "plot.area", "sum": "height ^ 2", "over": "trees"},
    {"defines": "tree.new", "unit": "m", "formula": "height"},
    {"finding": "note", "about": "tree", "when": "pruned"},
]


@settings(max_examples=300)
@given(st.sampled_from(SOUND), st.dictionaries(st.sampled_from(KEYS), SHAPES, min_size=1, max_size=2))
def test_a_rule_of_any_shape_runs_or_is_refused(tmp_path, sound, changes):
    rule = {"id": "x", "clause": "1", "basis": "primary", "says": "So.", **sound, **changes}
    write(tmp_path / "pack.yaml", yaml.safe_dump({"format": 1, "rules": [rule]}))
    try:
        pack = load_pack(ORCHARD, tmp_path)
    except PackError as error:
        assert all(problem.line and problem.message for problem in error.problems)
    else:
        assert run(pack, subjects_of(pack, tree_height=[1])).size("tree") == 1


@pytest.mark.parametrize("each", ["", "for_each: {n: [a, b]}"])
@pytest.mark.parametrize(
    ("columns", "first", "second"),
    [
        ("columns: [blight]", "[none, 1]", "[mild, 2 m]"),
        ("columns: [blight]", "[none, 1]", "mild"),
        ("", "{if: pruned, then: 1}", "{otherwise: 2 m}"),
    ],
)
def test_a_faulty_row_is_found_on_its_own_line(tmp_path, each, columns, first, second):
    text = f"""rules:
  - id: x$n
    {each}
    defines: tree.count
    clause: '1'
    basis: primary
    says: So it is.
    {columns}
    table:
      # A remark and a gap, so that the rows cannot be counted from 'table'.
      - {first}

      - {second}
"""
    with pytest.raises(PackError) as error:
        overlay(tmp_path, text)
    assert {problem.line for problem in error.value.problems} == {15}


def test_rows_keep_their_lines_when_a_rule_is_cited_anew(tmp_path):
    rows = "table: [\n\n  {if: pruned, then: 1},\n\n  {otherwise: 2}]"
    overlay(tmp_path, f"rules: [{{id: x, defines: tree.count, {CITED}, {rows}}}]")
    pack = overlay(tmp_path, "cites: {x: {clause: '9', basis: secondary}}", "site", "top")
    assert [row.line for row in pack.rules[Key("tree", "count")][0].rows] == [5, 7]


def test_a_file_may_use_a_shipped_file_and_may_end_in_capitals(tmp_path):
    write(tmp_path / "pack.yaml", "format: 1\ndocument: Mine")
    write(tmp_path / "rules.YAML", "uses: [common/conditions]")
    write(tmp_path / "more.yaml", "uses: [common/conditions]")
    assert "gas-density" in open_pack(tmp_path).text.rules
    (tmp_path / "more.yaml").unlink()
    assert "gas-density" in open_pack(tmp_path).text.rules
