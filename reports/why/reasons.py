"""One key step in words: its value, its clause, and what decided it."""

import re
from dataclasses import dataclass

from zonetrace.engine.explaining.canonical_rule import OPPOSITE
from zonetrace.engine.explaining.conditions import Comparison, Test, deciding
from zonetrace.engine.explaining.formulas import Term, formula
from zonetrace.engine.explaining.provenance import weakest_basis
from zonetrace.engine.explaining.steps import Member, Step
from zonetrace.engine.language.pack import Citation, Row
from zonetrace.engine.language.printing import quantity, shown
from zonetrace.engine.language.schema import Key
from zonetrace.engine.language.syntax import Node
from zonetrace.engine.running.evaluation import Cell, Status

from ..missing_inputs import POOL_SIZERS, lacks_a_pool
from ..naming import Names
from ..phrases import in_a_sentence, listed
from ..result import NON_HAZARDOUS

_HOLDS = {">": "is above", "<": "is below", ">=": "is at least", "<=": "is at most", "==": "is", "!=": "is not"}
_FAILS = {**{op: _HOLDS[other] for op, other in OPPOSITE.items()}, ">": "is not above", "<": "is not below"}
_DISTANCE = re.compile(r"^[\d.]+ m away, ")
_MOST_TERMS, _MOST_MEMBERS, _MOST_DEPTH = 4, 3, 4


@dataclass(frozen=True)
class Reason:
    fact: str
    subject: str
    name: str
    symbol: str
    value: str
    because: str
    clause: str
    basis: str
    status: str
    document: str = ""
    """That of its clause, unless it is the pack's own."""
    part: str = ""
    """The heading under which it stands, if it is a step of another subject."""


class Reasons(Names):
    def status(self, cell: Cell) -> Status:
        """That of its origin; but assumed, if it was only assumed to equal that."""
        statuses = [self.folder.status(it) for it in self.folder.chain(cell)]
        return Status(Status.ASSUMED if Status.ASSUMED in statuses else statuses[-1])

    def citation(self, cell: Cell) -> Citation | None:
        """Of the rule that gave a value, or that an override set aside."""
        chain = self.folder.chain(cell)
        if self.folder.status(chain[-1]) == Status.OVERRIDDEN:
            return self.result.steps[chain[-1]].citation
        is_stated = self.folder.status(chain[-1]) >= Status.LOOKED_UP
        rule, row = self.folder.decision(cell if is_stated and self.status(cell) == Status.ASSUMED else chain[-1])
        return row.citation if row else rule.citation if rule else None

    def reason(self, cell: Cell, beside_formula: bool = False) -> Reason:
        """Beside its formula, a step need not list what it follows from."""
        mark, citation = self.marks[cell.key], self.citation(cell)
        return Reason(
            cell.key.name,
            self.subject(cell.key.kind, cell.row),
            mark.name,
            mark.symbol,
            self.value(cell),
            self._because(cell, beside_formula),
            self.pack.clause(citation) if citation else "",
            weakest_basis([citation.basis, *(it.citation.basis for it in self._rows(cell))]) if citation else "",
            str(self.status(cell)),
            citation.document if citation and citation.document != self.pack.about.get("document") else "",
        )

    def _rows(self, cell: Cell) -> list[Row]:
        return [row for it in self.folder.chain(cell) if (row := self.folder.decision(it)[1])]

    def _because(self, cell: Cell, beside_formula: bool) -> str:
        origin, status = self.folder.origin(cell), self.status(cell)
        if self.folder.status(origin) >= Status.LOOKED_UP:
            return self._stated(cell, origin, status)
        if self.folder.status(origin) == Status.UNKNOWN:
            return self._unknown(origin)
        rule, row = self.folder.decision(origin)
        if rule is None:
            return "no rule gives it"
        says = self.prose((row.citation if row else rule.citation).says)
        if rule.bound:
            return self._bounded(origin, says)
        term = formula(self.folder, origin)
        decided = deciding(self.folder, origin)
        if row and row.result.calculator and not any(isinstance(it, Comparison) for it in decided):
            decided = []
        tests = self._tests(decided)
        doubted = next((it for it in self._rows(cell) if it.assumed and not (row and row.assumed)), None)
        if gathering := self.gathering(origin):
            words = self._members(gathering) if not (term and beside_formula) else ""
        elif doubted:
            words = _first_sentence(self.prose(doubted.citation.says))
        elif term and term.args and not tests and ((row and row.assumed) or self.folder.must_show(origin)):
            words = _first_sentence(says)
        elif term and not beside_formula and not (tests and row and row.result.calculator):
            words = ", ".join(filter(None, (tests, self._terms(term))))
        else:
            # The choices that led to a row do not say what a formula of choices then did.
            words = "" if row and row.result.type.choices and row.result.args else tests
        words = ": ".join(filter(None, (self._method(cell, origin), words)))
        if not words and (status == Status.ASSUMED or not (beside_formula and term and term.op != "literal")):
            words = _first_sentence(says)
        return ": ".join(filter(None, ("assumed" * (status == Status.ASSUMED), words)))

    def _stated(self, cell: Cell, origin: Cell, status: Status) -> str:
        step = self.result.steps[origin]
        if status == Status.ASSUMED:
            return f"assumed equal to the {in_a_sentence(self.marks[origin.key].name)}"
        by_rules = self.zone_called(step.by_rules) if step.by_rules and self.is_zone(origin.key) else step.by_rules
        rules_give = f"; the rules give {by_rules}" if by_rules else ""
        if status == Status.OVERRIDDEN:
            return f"overridden: {step.note.rstrip('. ')}{rules_give}"
        if status == Status.LOOKED_UP:
            return f"from {step.note}" if step.note else "looked up"
        return f"stated{f' for {step.subject}' if origin.key.kind != cell.key.kind else ''}{rules_give}"

    def _unknown(self, cell: Cell) -> str:
        if (gathering := self.gathering(cell)) and gathering.members:
            return self._members(gathering)
        lacking: dict[str, Key] = {}
        pending, seen = [cell], {cell}
        while pending and len(lacking) < _MOST_TERMS:
            for it in self.result.steps[pending.pop(0)].parents:
                if it not in seen and self.folder.status(it) == Status.UNKNOWN:
                    seen.add(it)
                    is_step = self.marks[it.key].show != "term" and not self.marks[it.key].unless
                    causes = map(self.folder.status, self.result.steps[it].parents)
                    if is_step or Status.UNKNOWN not in causes:
                        lacking.setdefault(self._lacking(it, cell), it.key)
                    else:
                        pending.append(it)
        if any(key.kind == "site" for key in lacking.values()):
            return "the study lists no source"
        if lacking:
            is_choice = lacks_a_pool([key.name for key in lacking.values()])
            choice = [words for words, key in lacking.items() if is_choice and key.name in POOL_SIZERS]
            either = [f"either {' or '.join(choice)}"] * is_choice
            return f"for want of {listed([*(it for it in lacking if it not in choice), *either])}"
        rule, row = self.folder.decision(cell)
        if rule and row and row.result.op == "unknown" and self.pack.facts[cell.key].is_result:
            return _first_sentence(self.prose(row.citation.says))
        return "the rules give no value" if self.pack.facts[cell.key].is_result else "not given"

    def _lacking(self, cell: Cell, reader: Cell) -> str:
        is_own = (cell.key.kind, cell.row) == (reader.key.kind, reader.row)
        name = in_a_sentence(self.marks[cell.key].name)
        return name if is_own else f"{name} of {self.subject(cell.key.kind, cell.row)}"

    def _bounded(self, cell: Cell, says: str) -> str:
        key, unbounded = cell.key, self.evaluation.column(cell.key).unbounded
        rule = self.folder.decision(cell)[0]
        assert rule is not None
        was = "" if unbounded is None else shown(self.pack.domain, self.pack.facts[key], unbounded.item(cell.row))
        was = self.zone_called(was) if was and self.is_zone(key) else was
        was = f"the stated {was}" if self.evaluation.stated_status(key)[cell.row] >= Status.GIVEN else was
        gathering = self.gathering(cell)
        words = self._members(gathering) if gathering else _first_sentence(says)
        if not gathering and rule.rows[0].result.read:
            limit = self.folder.origin(self.folder.target(cell, rule.rows[0].result))
            row = self.folder.decision(limit)[1]
            words = _first_sentence(self.prose(row.citation.says)) if row and self.is_zone(key) else words
        return f"{'raised' if rule.bound == 'at_least' else 'lowered'} from {was}: {words}"

    def _method(self, cell: Cell, origin: Cell) -> str:
        """Which of several ways gave it."""
        rule, row = self.folder.decision(origin)
        mark = self.marks.get(origin.key)
        if mark and origin.key.name != cell.key.name and mark.name != self.marks[cell.key].name:
            return in_a_sentence(mark.name)
        return row.result.text.replace("_", " ") if rule and rule.is_table and row and row.result.calculator else ""

    def gathering(self, cell: Cell, depth: int = 0) -> Step | None:
        """The aggregate whose members gave a value, by way of nothing but bookkeeping."""
        rule, row = self.folder.decision(cell)
        if rule and rule.aggregate:
            return self.result.steps[cell]
        if row is None or depth > _MOST_DEPTH or self.pack.facts[cell.key].type.sort != "choice":
            return None
        names = [it for it in (row.result, *row.result.args) if it.read]
        cells = [it for it in (self.folder.target(cell, it) for it in names) if not self.folder.is_named(it)]
        return next(filter(None, (self.gathering(it, depth + 1) for it in cells)), None)

    def winners(self, step: Step) -> list[Member]:
        is_extreme = step.rule and step.rule.aggregate and step.rule.aggregate.op in ("max", "min")
        return step.members[: step.ties] if is_extreme else step.members

    def _members(self, step: Step) -> str:
        assert step.rule and step.rule.aggregate
        winners, aggregate = self.winners(step), step.rule.aggregate
        if not step.rule.relations and step.shown == NON_HAZARDOUS:
            return "no release gives a zone here"
        if not winners:
            if not step.rule.relations:
                return "no release counts here"
            return "no zone reaches it" + (f"; {step.note}" if step.note else "")
        count = step.ties if aggregate.op in ("max", "min") else len(winners) + step.parents_left_out
        first, tags = winners[0], [self.subject(it.kind, it.row) for it in winners[:_MOST_MEMBERS]]
        rest = [*dict.fromkeys(it for it in tags[1:] if it != tags[0])]
        rest += [f"{count - len(tags)} more"] * (count > len(tags))
        if not first.how:
            return f"from {listed([tags[0], *rest])}"
        extent = self.extent(first.kind, first.row)
        reach = f" (extent {extent})" if extent[:1].isdigit() and "within its" not in first.how else ""
        # A place as a whole is at no distance.
        how = _DISTANCE.sub("", first.how) if first.kind == "location" else first.how
        return f"from {tags[0]}{reach}: {how}" + (f"; also {listed(rest)}" if rest else "")

    def _terms(self, term: Term) -> str:
        facts = dict.fromkeys(self.words(it.cell) for it in term.leaves() if it.op == "fact" and it.cell)
        members = dict.fromkeys(
            self.subject(it.member.kind, it.member.row) if it.member else it.text
            for it in term.leaves()
            if it.op in ("member", "rest")
        )
        words = [*members, *facts]
        more = [f"{len(words) - _MOST_TERMS} more"] * (len(words) > _MOST_TERMS + 1)
        return f"from {listed([*words[:_MOST_TERMS], *more] if more else words)}" if words else ""

    def _tests(self, tests: list[Test]) -> str:
        """The comparisons of one quantity make one clause."""
        clauses: dict[str, list[str]] = {}
        for test in tests:
            if isinstance(test, Cell):
                clauses[self.words(test)] = []
                continue
            left, right = test.node.args
            verb = (_HOLDS if test.holds else _FAILS)[test.node.op]
            said = clauses.setdefault(self._side(test, left, test.left), [])
            if said:
                is_denial = verb.startswith("is not") and said[0].startswith("is not")
                verb = verb.replace("is not", "nor") if is_denial else verb.replace("is", "and", 1)
            said.append(f"{verb} {self._side(test, right, test.right)}")
        words = [" ".join([subject, *said]) for subject, said in clauses.items()]
        return "; ".join(words) if any(clauses.values()) else listed(words)

    def _side(self, test: Comparison, node: Node, value: float) -> str:
        if node.read:
            cell = self.folder.target(test.cell, node)
            name = in_a_sentence(self.marks[cell.key].name)
            return f"the {name} ({self.value(cell)})" if node is test.node.args[1] else f"{name} {self.value(cell)}"
        if node.op == "literal":
            return node.text
        other = next((it.read for it in test.node.args if it.read), None)
        domain = self.pack.domain
        unit = self.pack.facts[other.key].unit if other else domain.base_spelling(node.type.dimension)
        names = dict.fromkeys(in_a_sentence(self.marks[it.key].name) for it in node.reads())
        return quantity(domain, value, unit) + (f" (from {listed(list(names))})" if names else "")


def _first_sentence(text: str) -> str:
    return in_a_sentence(text.partition(". ")[0].rstrip("."))
