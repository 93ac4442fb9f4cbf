"""What `rules check`, `rules test` and `rules diff` print."""

from collections import Counter
from collections.abc import Iterator

from zonetrace.engine.language.pack import SEVERITIES

from ..as_json import Data
from .layout import counted, one_line, section, wrapped
from .packs import file_and_line, indented, rule_lines

_HEADINGS = {"changed": "Changed", "added": "Added", "removed": "Removed", "cited": "The same, but cited differently"}


def check_lines(check: Data) -> Iterator[str]:
    for problem in check["problems"]:
        rule = f"rule {problem['rule']}: " if problem["rule"] else ""
        yield one_line(f"{file_and_line(problem['file'], problem['line'])}: {problem['severity']} [{problem['code']}]")
        yield from wrapped(rule + problem["message"], "  ")
    counts = Counter(problem["severity"] for problem in check["problems"])
    tally = ", ".join(counted(counts[severity], severity) for severity in SEVERITIES)
    yield one_line(f"{check['pack']} {'passes' if check['passed'] else 'fails'}: {tally}.")


def examination_lines(examination: Data) -> Iterator[str]:
    for example in examination["examples"]:
        yield one_line(f"{'pass' if example['passed'] else 'FAIL'}  {example['name']}")
        for failure in example["failures"]:
            where = file_and_line(example["file"], failure["line"])
            yield one_line(f"      {where}: " + "{subject} {fact}: got {got}, expected {expected}".format_map(failure))
    yield from ["", "Inherited examples whose results move (for information)"] if examination["moved"] else []
    for example in examination["moved"]:
        yield one_line(f"  {example['pack']}: {example['name']}")
        yield from wrapped(example["refusal"], "    cannot be run: ", "      ")
        for failure in example["failures"]:
            yield one_line(f"    {failure['subject']} {failure['fact']}: {failure['expected']} -> {failure['got']}")
    yield from section("No example reaches", list(map(_unreached_words, examination["unreached"])), "      ")
    coverage, passed = examination["coverage"], sum(example["passed"] for example in examination["examples"])
    yield ""
    yield one_line(
        f"{examination['pack']} {'passes' if examination['passed'] else 'fails'}: {passed} of "
        f"{counted(len(examination['examples']), 'example')} right, "
        f"{coverage['reached']} of {coverage['total']} rules, findings and table rows reached."
    )
    if shared := coverage["reached_by_other_packs"]:
        yield f"Of those, {shared} are shared, and are reached by the examples of other shipped packs."


def _unreached_words(part: Data) -> str:
    what = f"row {part['row']} of" if part["row"] else part["what"]
    return f"{file_and_line(part['file'], part['line'])}: {what} {part['rule']} ({part['condition']})"


def diff_lines(diff: Data) -> Iterator[str]:
    yield one_line(" -> ".join(f"{diff[side]['id']} ({diff[side]['status']})" for side in ("from", "to")))
    changes = {name: [change for change in diff["rules"] if change["change"] == name] for name in _HEADINGS}
    for name, listed in changes.items():
        yield from ["", _HEADINGS[name]] if listed else []
        for change in listed:
            yield from [""] * (name != "cited")
            yield from indented(_change_lines(change))
    yield from ["", "Facts"] if diff["facts"] else []
    for fact in diff["facts"]:
        declared = " -> ".join(filter(None, [fact["before"], fact["after"]]))
        yield from wrapped(f"{fact['change']} {fact['fact']} ({declared})", "  ", "    ")
    yield ""
    counts = {name: len({change["rule"] for change in listed}) for name, listed in changes.items()}
    if diff["same_meaning"]:
        yield "The two packs mean the same."
    else:
        yield f"{counted(counts['changed'], 'rule')} changed, {counts['added']} added, {counts['removed']} removed."


def _change_lines(change: Data) -> Iterator[str]:
    before, after = change["before"], change["after"]
    if change["change"] == "cited":
        details = (f"{_what(detail)} {detail['before']} -> {detail['after']}" for detail in change["details"])
        yield from wrapped(f"{change['rule']}: {'; '.join(details)}", "", "  ")
    elif not (before and after):
        yield from rule_lines(before or after)
        yield from wrapped(", ".join(change["facts"]), "  Affects    ")
    else:
        name = " -> ".join(dict.fromkeys([before["id"], after["id"]]))
        cited = "internal" if after["internal"] else f"{after['document']} {after['clause']}"
        yield one_line(f"{name}: {', '.join(change['facts'])} ({cited})")
        for detail in change["details"]:
            if len(both := f"{detail['before']} -> {detail['after']}") <= 70:
                yield from wrapped(f"{_what(detail)}: {both}", "  ", "    ")
                continue
            numbers = ", ".join(" -> ".join(pair) for pair in detail["numbers"])
            yield from wrapped(f"{_what(detail)}: {numbers}", "  ", "    ")
            yield from wrapped(detail["before"], "    was  ")
            yield from wrapped(detail["after"], "    now  ")


def _what(detail: Data) -> str:
    return f"{detail['what']} ({detail['where']})" if detail["where"] else str(detail["what"])
