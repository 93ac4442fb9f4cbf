import pytest

from zonetrace.engine.explaining.canonical_rule import canonical_rule
from zonetrace.packs import open_pack

from support import write


def meaning_of(folder, body):
    rule = f"{{id: {folder.name}, defines: source.extent, clause: {folder.name}, basis: primary, says: So., {body}}}"
    write(folder / "pack.yaml", f"format: 1\nrules: [{rule}]")
    [(compiled,)] = open_pack(folder).rules.values()
    return canonical_rule(compiled)


def when(condition):
    return f"when: '{condition}', value: 1 m"


def grid(*rows):
    return f"columns: [grade, elevation], table: [{', '.join(rows)}]"


LOW, HIGH, ALL = "[primary, <= 2 m, 1 m]", "[primary, '> 2 m', 2 m]", "[any, any, 3 m]"


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("formula: 25 % * x", "formula: x * 0.25"),
        ("formula: 1 / 4 * x", "formula: x * 0.25"),
        ("value: 200 cm", "formula: 2 m"),
        ("formula: 'max(x, y)'", "formula: 'max(y, x)'"),
        (when("x > y and grade >= primary"), when("grade in [continuous, primary] and y < x")),
        (when("not x > 1 m"), when("1000 mm >= x")),
        (grid(LOW, HIGH), grid(HIGH, LOW)),
        (grid("[[primary, secondary], <= 2 m, 1 m]"), grid(LOW, "[secondary, <= 2 m, 1 m]")),
    ],
)
def test_the_same_in_other_words(tmp_path, one, other):
    assert meaning_of(tmp_path / "a", one) == meaning_of(tmp_path / "b", other)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("formula: 25 % * x", "formula: 0.26 * x"),
        ("formula: x - y", "formula: y - x"),
        ("formula: x + x + y", "formula: x + y + y"),
        ("value: 2 m", "assume: 2 m"),
        ("value: unknown", "value: n/a"),
        (when("x > 1 m"), when("x >= 1 m")),
        (when("known(x)"), when("given(x)")),
        (when("x > 1 m"), when("location.x > 1 m")),
        (grid(LOW, ALL), grid(ALL, LOW)),
        ("table: [{if: x > y, then: x}, {otherwise: y}]", "table: [{if: x > y, then: y}, {otherwise: x}]"),
    ],
)
def test_a_real_difference(tmp_path, one, other):
    assert meaning_of(tmp_path / "a", one) != meaning_of(tmp_path / "b", other)
