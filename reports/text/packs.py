"""What `rules list` and `rules show` print: packs and their rules, for checking against the standard."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ..as_json import Data
from .layout import one_line, section, table, wrapped

_WIDEST_TABLE = 116


def file_and_line(file: str, line: int) -> str:
    """The path is relative if the file is under the working folder."""
    path = Path(file)
    shown = path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
    return f"{shown}:{line}" if line else str(shown)


def indented(lines: Iterator[str], by: int = 2) -> Iterator[str]:
    return (" " * by + line if line else "" for line in lines)


def list_lines(packs: Sequence[Data]) -> Iterator[str]:
    ids, statuses, titles = ([pack[name] for pack in packs] for name in ("id", "status", "title"))
    rules = [str(sum(pack["counts"].values())) for pack in packs]
    return table([("Pack", ids), ("Status", statuses), ("Rules", rules), ("Title", titles)], right=["Rules"])


def pack_lines(pack: Data) -> Iterator[str]:
    yield one_line(f"{pack['id']}: {pack['title']}")
    counts = ", ".join(f"{count} {basis}" for basis, count in pack["counts"].items() if count)
    yield from _fields(
        Edition=pack["edition"],
        Status=f"{pack['status']}. {pack['status_note']}",
        Extends=", which extends ".join(pack["extends"]),
        Scope=pack["scope"],
        Rules=f"{sum(pack['counts'].values())}: {counts}" if counts else "none",
        Internal=f"{pack['internal_rules']} more, shown only if asked for by id or fact" * bool(pack["internal_rules"]),
    )
    for heading, clauses in (("Clauses covered", pack["covers"]), ("Clauses left out", pack["omits"])):
        yield from ["", heading] if clauses else []
        width = max(map(len, clauses), default=0)
        for clause, words in clauses.items():
            yield from wrapped(words, f"  {one_line(clause):<{width}}  ")
    yield from section("Facts that it adds", ["{fact} ({declared}) {help}".format_map(fact) for fact in pack["facts"]])
    for owner in dict.fromkeys([pack["id"], *pack["extends"]]):
        rules = [rule for rule in pack["rules"] if rule["pack"] == owner]
        yield from ["", one_line(f"Rules {'of' if owner == pack['id'] else 'inherited from'} {owner}")] if rules else []
        for rule in rules:
            yield from ("", *rule_lines(rule))


def chosen_lines(pack: Data) -> Iterator[str]:
    yield one_line(f"{pack['id']} ({pack['status']}): {pack['title']}")
    for rule in pack["rules"]:
        yield from ("", *rule_lines(rule))


def _fields(**fields: str) -> Iterator[str]:
    for name, text in fields.items():
        yield from wrapped(text, f"  {name.replace('_', ' '):<11}")


def rule_lines(rule: Data) -> Iterator[str]:
    is_finding = rule["form"] == "finding"
    gives = f"{rule['severity']} about {' and '.join(rule['about'])}" if is_finding else ", ".join(rule["defines"])
    yield one_line(f"{rule['id']}: {gives}")
    yield from wrapped(rule["says"], "  ")
    where = f"{'/'.join(Path(rule['file']).parts[-2:])}:{rule['line']}"
    yield from _fields(
        Internal="It cites no clause, and any release may change it." * rule["internal"],
        Clause=f"{rule['document']} {rule['clause']}".strip(),
        Basis=". ".join(filter(None, [rule["basis"], rule["check"]])),
        Rule_of=f"{rule['pack']} ({where if rule['file'] else 'implied by its scale or its table of regions'})",
        When=rule["when"],
    )
    if is_finding:
        yield from _fields(Message=rule["message"])
        return
    formula = f"{rule['defines'][0].partition('.')[2]} = {rule['formula']}" if "formula" in rule else ""
    yield from _fields(
        Replaces=", ".join(rule["replaces"]),
        Overrides=", ".join(rule["overrides"]),
        **{"Assumes" if rule["assumed"] else "Formula": formula},
        Or_milder=rule["alternative"],
        Starts_at=rule["starts_at"],
    )
    if rule["form"] == "table":
        yield from _fields(Table=("An assumption. " * rule["assumed"]) + "The first row that matches gives the result.")
        yield from indented(_table_lines(rule), 4)


def _table_lines(rule: Data) -> Iterator[str]:
    rows, facts = rule["rows"], [fact.partition(".")[2] for fact in rule["defines"]]
    tests = [row["cells"] if rule["columns"] else [row["if"] or "otherwise"] for row in rows]
    notes = [_row_note(row, rule) for row in rows]
    cells = [[str(at + 1), *tests[at], *row["then"], notes[at]] for at, row in enumerate(rows)]
    headings = ["Row", *(rule["columns"] or ["If"]), *(f"-> {fact}" for fact in facts), "Note"]
    lines = list(table(zip(headings, zip(*cells, strict=True), strict=True), right=["Row"]))
    if rule["columns"] or max(map(len, lines)) <= _WIDEST_TABLE:
        yield from lines
        return
    for number, (row, note) in enumerate(zip(rows, notes, strict=True), 1):
        yield from wrapped(f"if {row['if']}" if row["if"] else "otherwise", f"{number:>3}  ")
        for fact, result in zip(facts, row["then"], strict=True):
            yield from wrapped(f"{fact} = {result}", "       -> ")
        yield from wrapped(note, "       Note: ")


def _row_note(row: Data, rule: Data) -> str:
    own = [row[name] for name in ("document", "clause", "basis", "says") if row[name] != rule[name]]
    if row["assumed"] != rule["assumed"]:
        own.append("assumed" if row["assumed"] else "not assumed")
    return ", ".join(own)
