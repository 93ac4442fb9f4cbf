"""An internal rule needs no clause, and no other pack may rely on it."""

from dataclasses import replace

import pytest

from zonetrace.engine.language.compile import compile_pack, load_pack
from zonetrace.engine.language.defects import PackError
from zonetrace.engine.running.run import run

from support import CITED, write
from support.orchard import ORCHARD, read, subjects_of

BASE = f"""
format: 1
document: Almanac
rules:
  - {{id: tree-limit, defines: tree.limit, unit: m, value: 2 m, {CITED}}}
  - id: spare-height
    internal: true
    defines: tree.spare
    unit: m
    table: [{{if: height > limit, then: height - limit, says: It is over the limit.}}, {{otherwise: 0}}]
  - {{id: tree-tall, defines: tree.tall, type: boolean, formula: spare > 0, {CITED}}}
  - {{id: spare-girth, defines: tree.spare_girth, unit: m, formula: girth, {CITED}}}
"""
NAMING = [
    "drop: [tree-tall, spare-height]",
    "drop: [tree-tall, spare-h*]",
    "cites: {spare-height: {clause: '9', basis: secondary}}",
    f"rules: [{{id: mine, replaces: spare-height, defines: tree.spare, value: 1 m, {CITED}}}]",
    f"rules: [{{id: spare-height, defines: tree.spare, value: 1 m, {CITED}}}]",
    f"rules: [{{id: mine, overrides: spare-height, defines: tree.spare, value: 1 m, {CITED}}}]",
    f"rules: [{{id: mine, overrides: all, defines: tree.spare, value: 1 m, {CITED}}}]",
    f"rules: [{{id: mine, defines: tree.spare, at_most: 1 m, {CITED}}}]",
    f"rules: [{{id: mine, defines: tree.twice, unit: m, formula: 2 * spare, {CITED}}}]",
    f"rules: [{{id: mine, defines: plot.total, unit: m, sum: spare, over: trees, {CITED}}}]",
    f"rules: [{{id: mine, finding: note, about: tree, when: tall, message: 'By {{spare}}', {CITED}}}]",
    "facts: {tree.spare: {unit: m, result: true}}",
]


def overlay(folder, text, domain=ORCHARD):
    write(folder / "base" / "pack.yaml", BASE)
    return load_pack(domain, write(folder / "top" / "pack.yaml", f"format: 1\nextends: ../base\n{text}").parent)


def tall(pack):
    return read(run(pack, subjects_of(pack, tree_height=[1, 2.5, 4])), "tree.tall")


@pytest.mark.parametrize("text", NAMING)
def test_another_pack_cannot_name_it(text, tmp_path):
    with pytest.raises(PackError) as refusal:
        overlay(tmp_path, text)
    [problem] = refusal.value.problems
    assert (problem.code, problem.file, problem.line) == ("internal-name", str(tmp_path / "top" / "pack.yaml"), 3)
    assert "spare-height" in problem.message


@pytest.mark.parametrize("text", NAMING)
def test_a_shipped_pack_can(text, tmp_path):
    assert overlay(tmp_path, text, replace(ORCHARD, shipped_packs=tmp_path)).id == "top"


def test_a_pack_may_name_its_own_from_another_file(tmp_path):
    write(tmp_path / "pack.yaml", BASE)
    rule = f"{{id: mine, overrides: spare-height, defines: tree.spare, when: height > 3 m, value: 0, {CITED}}}"
    write(tmp_path / "more.yaml", f"rules: [{rule}]")
    assert tall(load_pack(ORCHARD, tmp_path)) == ["false", "true", "false"]


@pytest.mark.parametrize(
    ("manifest", "rule"),
    [("", "id: tree-tall"), ("", "id: mine, overrides: tree-tall"), ("drop: [tree-tall]", "id: mine, type: boolean")],
)
def test_a_rule_may_read_what_the_rule_that_it_amends_reads(manifest, rule, tmp_path):
    pack = overlay(tmp_path, f"{manifest}\nrules: [{{{rule}, defines: tree.tall, formula: spare > 1 m, {CITED}}}]")
    assert tall(pack) == ["false", "false", "true"]
    in_one_file = {name: replace(entry, file="record.json") for name, entry in pack.text.rules.items()}
    assert tall(compile_pack(ORCHARD, replace(pack.text, rules=in_one_file))) == tall(pack)


def test_a_wildcard_passes_over_it(tmp_path):
    pack = overlay(tmp_path, "drop: [spare-*]\ncites: {'*': {clause: '9', basis: secondary}}")
    assert {name: entry.data.get("clause") for name, entry in pack.text.rules.items()} == {
        "tree-limit": "9",
        "spare-height": None,
        "tree-tall": "9",
    }
    assert tall(pack) == ["false", "true", "true"]


@pytest.mark.parametrize(("pattern", "left"), [("tree-*", ["spare-girth"]), ("*", [])])
def test_it_goes_with_the_rules_that_it_stood_between(pattern, left, tmp_path):
    assert list(overlay(tmp_path, f"drop: ['{pattern}']").text.rules) == left


def test_it_stays_while_it_is_read_so_that_the_error_names_what_was_dropped(tmp_path):
    with pytest.raises(PackError, match="has no fact 'limit'"):
        overlay(tmp_path, "drop: [tree-limit]")


def test_an_assumption_cannot_be_internal(tmp_path):
    with pytest.raises(PackError, match="an assumption must show"):
        overlay(tmp_path, "rules: [{id: mine, internal: true, defines: tree.girth, assume: 1 m}]")
