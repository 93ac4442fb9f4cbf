"""What `rules check`, `rules test` and `rules diff` print."""

from collections import Counter
from collections.abc import Iterator

from zonetrace.engine.language.pack import SEVERITIES

from ..as_json import Data
from .layout import counted, one_line, wrapped
from .packs import file_and_line, indented, rule_lines

_HEADINGS = {"changed": "Changed", "added": "Added", "removed": "Removed", "cited": "The same, but cited differently"}


def check_lines(check: Data) -> Iterator[str]:
    for it in check["problems"]:
        rule = f"rule {it['rule']}: " if it["rule"] else ""
        yield one_line(f"{file_and_line(it['file'], it['line'])}: {it['severity']} [{it['code']}]")
        yield from wrapped(rule + it["message"], "  ")
    counts = Counter(it["severity"] for it in check["problems"])
    tally = ", ".join(counted(counts[severity], severity) for severity in SEVERITIES)
    yield one_line(f"{check['pack']} {'passes' if check['passed'] else 'fails'}: {tally}.")


def examination_lines(examination: Data) -> Iterator[str]:
    for example in examination["examples"]:
        yield one_line(f"{'pass' if example['passed'] else 'FAIL'}  {example['name']}")
        for it in example["failures"]:
            where = file_and_line(example["file"], it["line"])
            yield one_line(f"      {where}: {it['subject']} {it['fact']}: got {it['got']}, expected {it['expected']}")
    yield from ["", "Inherited examples whose results move (for information)"] if examination["moved"] else []
    for example in examination["moved"]:
        yield one_line(f"  {example['pack']}: {example['name']}")
        yield from wrapped(example["refusal"], "    cannot be run: ", "      ")
        for it in example["failures"]:
            yield one_line(f"    {it['subject']} {it['fact']}: {it['expected']} -> {it['got']}")
    yield from ["", "No example reaches"] if examination["unreached"] else []
    for it in examination["unreached"]:
        what = f"row {it['row']} of {it['rule']}" if it["row"] else f"{it['what']} {it['rule']}"
        yield from wrapped(f"{file_and_line(it['file'], it['line'])}: {what} ({it['condition']})", "  ", "      ")
    coverage, passed = examination["coverage"], sum(example["passed"] for example in examination["examples"])
    yield ""
    yield one_line(
        f"{examination['pack']} {'passes' if examination['passed'] else 'fails'}: {passed} of "
        f"{counted(len(examination['examples']), 'example')} right, "
        f"{coverage['reached']} of {coverage['total']} rules, findings and table rows reached."
    )
    if shared := coverage["reached_by_other_packs"]:
        yield f"Of those, {shared} are shared, and are reached by the examples of other shipped packs."


def diff_lines(diff: Data) -> Iterator[str]:
    yield one_line(" -> ".join(f"{diff[side]['id']} ({diff[side]['status']})" for side in ("from", "to")))
    changes = {name: [it for it in diff["rules"] if it["change"] == name] for name in _HEADINGS}
    for name, listed in changes.items():
        yield from ["", _HEADINGS[name]] if listed else []
        for change in listed:
            yield from [""] * (name != "cited")
            yield from indented(_change_lines(change))
    yield from ["", "Facts"] if diff["facts"] else []
    for it in diff["facts"]:
        declared = " -> ".join(filter(None, [it["before"], it["after"]]))
        yield from wrapped(f"{it['change']} {it['fact']} ({declared})", "  ", "    ")
    yield ""
    counts = {name: len({change["rule"] for change in listed}) for name, listed in changes.items()}
    if diff["same_meaning"]:
        yield "The two packs mean the same."
    else:
        yield f"{counted(counts['changed'], 'rule')} changed, {counts['added']} added, {counts['removed']} removed."


def _change_lines(change: Data) -> Iterator[str]:
    before, after = change["before"], change["after"]
    if change["change"] == "cited":
        told = (f"{it['what']}{_of(it)} {it['before']} -> {it['after']}" for it in change["details"])
        yield from wrapped(f"{change['rule']}: {'; '.join(told)}", "", "  ")
    elif not (before and after):
        rule = before or after
        yield from rule_lines(rule)
        yield from wrapped(", ".join(change["facts"]), "  Affects    ")
    else:
        name = " -> ".join(dict.fromkeys([before["id"], after["id"]]))
        yield one_line(f"{name}: {', '.join(change['facts'])} ({after['document']} {after['clause']})")
        for it in change["details"]:
            if len(both := f"{it['before']} -> {it['after']}") <= 70:
                yield from wrapped(f"{it['what']}{_of(it)}: {both}", "  ", "    ")
                continue
            numbers = ", ".join(" -> ".join(pair) for pair in it["numbers"])
            yield from wrapped(f"{it['what']}{_of(it)}: {numbers}", "  ", "    ")
            yield from wrapped(it["before"], "    was  ")
            yield from wrapped(it["after"], "    now  ")


def _of(detail: Data) -> str:
    return f" ({detail['where']})" if detail["where"] else ""
