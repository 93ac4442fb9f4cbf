import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from zonetrace.engine.language.defects import Flaw, PackError
from zonetrace.engine.language.printing import written
from zonetrace.engine.language.syntax import parse

from support.orchard import evaluated, pack_of, read


def formula(text, declaration="unit: m"):
    return f"- {{defines: tree.x, {declaration}, formula: '{text}'}}"


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("height + 50 cm", "m", "4.5 m"),
        ("height - 1 m - 1 m", "m", "2 m"),
        ("height / 2 / 2", "m", "1 m"),
        ("1 m + height * 2", "m", "9 m"),
        ("2 ^ 3 ^ 2 * 1 m", "m", "512 m"),
        ("-height", "m", "-4 m"),
        ("sqrt(height * 9 m)", "m", "6 m"),
        ("(height ^ 3) ^ (1 / 3)", "m", "4 m"),
        ("25 % * height", "cm", "100 cm"),
        ("0.5 /s * height", "m/s", "2 m/s"),
        ("max(0, height - 9 m)", "m", "0 m"),
        ("-10 degC + 5 K", "degC", "-5 degC"),
        ("ceil(ln(exp(1.5))) + floor(pi) + abs(-1)", '""', "6"),
        ("height / 0", "m", "unknown"),
        ("sqrt(-1) * height", "m", "unknown"),
        ("0 * girth", "m", "unknown"),
        ("min(height, girth)", "m", "unknown"),
    ],
)
def test_arithmetic(text, unit, expected):
    assert read(evaluated(formula(text, f"unit: {unit}"), tree_height=[4]), "tree.x") == [expected]


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        ("heigth", "unknown-name", "Did you mean 'height'"),
        ("plott.area", "unknown-name", "Did you mean 'plot'"),
        ("height-girth", "unknown-name", "no fact 'height-girth'"),
        ("height + plot.area", "unit-mismatch", "'plot.area' is a quantity in m2, where a quantity in m is needed"),
        ("height * girth", "unit-mismatch", "m2"),
        ("height + 1", "unit-mismatch", "plain number"),
        ("exp(height)", "unit-mismatch", "plain number"),
        ("height ^ count", "unit-mismatch", "fixed number"),
        ("height * blight", "type-mismatch", "not a number"),
        ("3 furlongz", "unknown-unit", "furlongz"),
        ("height +", "syntax", "found the end"),
        ("(height", "syntax", "expected ')'"),
        ("height = 2 m", "syntax", "'=='"),
        ("1e999 m", "syntax", "too large"),
        ('__import__("os")', "unknown-name", "no function '__import__'"),
        ("height.__class__", "unknown-name", "no 'height'"),
        ("(" * 31 + "height" + ")" * 31, "syntax", "nested"),
        (" + ".join(["height"] * 300), "syntax", "more than 400 parts"),
    ],
)
def test_faults_are_found_at_load(text, code, words):
    with pytest.raises(PackError) as error:
        pack_of(formula(text))
    (defect,) = error.value.problems
    assert defect.code == code
    assert words in defect.message


@pytest.mark.parametrize(
    "text",
    ["a - (b - c)", "(a + b) * c", "a / (b * c)", "(a ^ b) ^ c", "(2 m) ^ 2", "not (a and b) or c", "a in [b, c]"],
)
def test_printing_keeps_the_brackets_that_matter(text):
    assert written(parse(text)) == text


WORDS = ["height", "blight", "mild", "pruned", "plot.wet", "1", "0", "2 m", "5 %", "min", "known", "sqrt", "this.x"]
SYMBOLS = ["+", "-", "*", "/", "^", "(", ")", ",", "<", "==", "and", "or", "not", "in", "[", "]"]


@settings(max_examples=400)
@given(
    st.lists(st.sampled_from(WORDS + SYMBOLS), max_size=9).map(" ".join), st.sampled_from(["unit: m", "type: boolean"])
)
def test_any_string_of_words_runs_or_is_refused(text, declaration):
    try:
        evaluation = evaluated(formula(text, declaration), tree_height=[1, None])
    except PackError as error:
        assert error.problems[0].message
    else:
        assert len(read(evaluation, "tree.x")) == 2


@settings(max_examples=300)
@given(st.text(max_size=30) | st.text("0123456789.eE-+ m/%()²٣", max_size=12))
def test_any_text_parses_or_is_refused(text):
    try:
        node = parse(text)
    except Flaw as flaw:
        assert flaw.code == "syntax"
    else:
        assert node.op
