"""An example says which of its values a document prints, and which agreements were fitted."""

import pytest

from zonetrace import PackError
from zonetrace.authoring.examples import read_examples, run_example
from zonetrace.engine.running.matchers import NumpyMatcher
from zonetrace.packs import open_pack

from support import write

EXAMPLE = """\
examples:
  - name: Two valves
    source: A handbook
    study:
      substances: {gas: {molar_mass: 16 kg/kmol, lfl: 4 %}}
      locations: {yard: {type: outdoor}}
      sources:
        V-1: &valve {location: yard, substance: gas, grade: secondary, release_rate: 10 g/s}
        V-2: *valve
    expect:
      sources:
        V-1: {zone: 2, dilution: medium, outer_zone: n/a}
        V-2: {zone: 1, dilution: medium, outer_zone: {is: n/a, printed: 2}}
"""


def outcome(folder, *marks):
    (folder / "examples").mkdir()
    write(folder / "examples" / "valves.yaml", EXAMPLE + "".join(f"    {mark}\n" for mark in marks))
    [example] = read_examples(folder)
    return run_example(example, open_pack("iec-2015"), NumpyMatcher())


def published(result):
    return {f"{check.subject}/{check.fact}": check.fitted for check in result.checks if check.is_published}


def test_an_unmarked_example_claims_no_print(tmp_path):
    assert published(outcome(tmp_path)) == {}


def test_marks_choose_the_published_values_and_leave_every_check_in_force(tmp_path):
    result = outcome(tmp_path, "published: calculation", "not_printed: [zone]", "fitted: {V-2/dil*: The line.}")
    assert published(result) == {"V-1/dilution": "", "V-2/dilution": "The line.", "V-2/outer_zone": ""}
    assert len(result.checks) == 6
    assert [(check.subject, check.fact) for check in result.failures] == [("V-2", "zone")]


@pytest.mark.parametrize(
    ("marks", "advice"),
    [
        (["published: yes"], "'published: calculation'"),
        (["published: [table]"], "'published: calculation'"),
        (["not_printed: [zone]"], "'published: calculation'"),
        (["published: table", "not_printed: zone"], "'not_printed: [fact, ID/fact]'"),
        (["published: table", "not_printed: [{V-1: zone}]"], "'not_printed: [fact, ID/fact]'"),
        (["published: table", "fitted: [zone]"], "what was chosen"),
        (["published: table", "fitted: {zone: ''}"], "what was chosen"),
        (["published: table", "not_printed: [V-3/zone]"], "'V-3/zone' under 'not_printed' names nothing"),
        (["published: table", "fitted: {extent: The line.}"], "'extent' under 'fitted' names nothing"),
    ],
)
def test_a_faulty_mark_is_refused_with_advice(tmp_path, marks, advice):
    with pytest.raises(PackError) as refusal:
        outcome(tmp_path, *marks)
    assert advice in refusal.value.problems[0].message


def test_a_misspelt_finding_is_refused_as_it_could_never_be_raised(tmp_path):
    with pytest.raises(PackError, match=r"no finding 'real-gaz'\. Did you mean 'real-gas'"):
        outcome(tmp_path, "no_findings: {V-1: [real-gaz]}")


def test_findings_of_the_pack_and_of_the_program_may_both_be_ruled_out(tmp_path):
    checks = outcome(tmp_path, "no_findings: {V-1: [real-gas, undetermined, stated-value-differs]}").checks
    assert [check.passed for check in checks if check.kind == "finding"] == [True] * 3
