"""The calculation of each subject: its heading, its steps and its points on the charts."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from ...engine.language.schema import Key
from ...engine.running.evaluation import Status
from ..result import RELEASES, UNDETERMINED, Result
from .blocks import Column, Table, zone_tone
from .charts import Charts
from .commentary import SEVERITY_TONES
from .data_sheets import bases, descriptions, remarks
from .wording import fact_label
from .workings import Told, Workings

_SHEET_ORDER = ("substance", "location", "source", "opening", "passage")


class Calculations:
    def __init__(self, result: Result, charts: Charts) -> None:
        self.result, self.workings, self.charts = result, Workings(result), charts

    def rule_list(self) -> Table:
        cited = self.workings.rule_numbers
        says = [it.says.strip() + (f" Check: {it.check.strip()}" if it.check else "") for it in cited]
        own = self.result.pack.about["document"]
        columns = [
            Column("Rule", [f"R{number}" for number in cited.values()]),
            Column("What it says", says),
            Column("Clause", [it.clause if it.document == own else f"{it.document}, {it.clause}" for it in cited]),
            Column("Basis", [it.basis for it in cited], tones=[_basis_tone(it.basis) for it in cited], is_filter=True),
        ]
        note = f"The rules are paraphrased. Clauses are those of {own} unless another document is named."
        return Table("Rules", columns, note, medium="pages")

    @cached_property
    def _findings(self) -> dict[tuple[str, str], list[tuple[str, str]]]:
        found: dict[tuple[str, str], list[tuple[str, str]]] = {}
        for it in self.result.findings:
            text = f"{it.severity.capitalize()}: {it.message}" + (f" [{it.clause}]" if it.clause else "")
            found.setdefault((it.kind, it.subject), []).append((text, SEVERITY_TONES[it.severity]))
        return found

    def headings(self, kind: str) -> Iterator[dict[str, Any]]:
        result, size = self.result, self.result.evaluation.size(kind)
        zones = result.zone_labels(kind) if kind in self.workings.roots else [""] * size
        fields = {fact_label(name): result.texts(kind, name) for name in ("item", "location", "substance")}
        if kind in RELEASES:
            fields["Extent"] = [UNDETERMINED if it == "?" else it for it in result.extent_labels(kind)]
        if kind in self.workings.roots:
            fields |= {"Group, T class": result.ratings(kind), "EPL": result.values(kind, "epl")}
            fields["Weakest basis"] = bases(result, kind)
        fields["Remarks"] = remarks(result, kind)
        carried = result.study.tables[kind].extras() if kind in result.study.tables else {}
        for row, (id, description) in enumerate(zip(result.ids(kind), descriptions(result, kind), strict=True)):
            yield {
                "id": id,
                "description": description,
                "zone": zones[row],
                "tone": zone_tone(zones[row]),
                "fields": [
                    *((label, cells[row]) for label, cells in fields.items() if cells[row]),
                    *((label, cells[row]) for label, cells in carried.items() if cells.get(row)),
                ],
                "findings": self._findings.get((kind, id), []),
                "points": self.charts.points.get((kind, row), []),
            }

    def _step(self, told: Told) -> list[Any]:
        rule = self.workings.rule_numbers[told.citation] if told.citation else 0
        return [told.shown, str(told.status), rule, told.matched, told.formula, told.filled, told.note, told.others]

    def _rules(self) -> list[dict[str, str]]:
        own = self.result.pack.about["document"]
        return [
            {
                "clause": it.clause,
                "document": "" if it.document == own else it.document,
                "basis": it.basis,
                "tone": _basis_tone(it.basis),
                "says": it.says.strip(),
                "check": it.check.strip(),
            }
            for it in self.workings.rule_numbers
        ]

    def _pictures(self) -> list[dict[str, str]]:
        return [{"title": it.title, "source": it.source, "svg": it.svg()} for it in self.charts.drawn]

    def for_browser(self) -> dict[str, Any]:
        """Everything from which a page can put any explanation together when it is asked for."""
        workings, domain = self.workings, self.result.pack.domain
        number = {key: at for at, key in enumerate(workings.which)}
        return {
            "standard": self.result.pack.about["document"],
            "facts": [(key.kind, fact_label(key.name), which) for key, which in workings.which.items()],
            "steps": [
                [*self._step(told), [(number[key], route) for key, route in told.parents]] for told in workings.steps
            ],
            "rules": self._rules(),
            "charts": self._pictures(),
            "kinds": {
                kind: {
                    "references": {name: (domain.references(kind)[name], rows) for name, rows in references.items()},
                    "subjects": list(self.headings(kind)),
                    "roots": [[number[key] for key in keys] for keys in workings.roots.get(kind, ())],
                }
                for kind, references in workings.references.items()
            },
        }

    def for_print(self) -> dict[str, Any]:
        """A sheet for each release. What several share is worked once, on the sheet of its location or substance."""
        return {"rules": self._rules(), "charts": self._pictures(), "sheets": list(self._sheets())}

    def _sheets(self) -> Iterator[dict[str, Any]]:
        which = self.workings.which
        order, ways_back = self.result.pack.order, set(self.result.ways_back())
        for kind in _SHEET_ORDER:
            keys = sorted((key for key in which if key.kind == kind), key=lambda key: order.get(key, -1))
            for row, heading in enumerate(self.headings(kind)):
                if kind == "passage" and row not in ways_back:
                    continue
                own = [key for key in keys if which[key][row] >= 0]
                inputs, steps = self._worked(kind, row, own)
                if steps or kind in RELEASES:
                    yield {**heading, "kind": kind, "link": f"{kind}:{row}", "inputs": inputs, "steps": steps}

    def _worked(self, kind: str, row: int, keys: list[Key]) -> tuple[list[Any], list[Any]]:
        """The values that a sheet starts from, and its steps in the order in which they can be followed."""
        workings, inputs, steps = self.workings, {}, []
        seen: set[tuple[Key, int]] = set()
        roots = workings.roots[kind][row] if kind in workings.roots else ()
        rates = [key for key in keys if key.name == "release_rate"]
        pending = [(key, row, False) for key in reversed([*rates, *(roots if kind in RELEASES else ()), *keys])]
        while pending:
            key, at, is_ready = pending.pop()
            told = workings.told(key, at)
            if is_ready:
                steps.append([fact_label(key.name), *self._step(told)])
            elif (key, at) not in seen:
                seen.add((key, at))
                is_own = (key.kind, at) == (kind, row)
                if is_own and _is_worked(told):
                    pending += [(key, at, True), *((*it, False) for it in reversed(workings.parents(key, at)))]
                elif is_own or key.kind not in RELEASES:
                    # Another release's part in a sum is printed in the sum, with its tag.
                    owner = "" if is_own else self.result.ids(key.kind)[at]
                    sheet = f"{key.kind}:{at}" if _is_worked(told) and key.kind in _SHEET_ORDER else ""
                    inputs[key, at] = [fact_label(key.name), *self._step(told), owner, sheet]
        return sorted(inputs.values(), key=lambda it: it[-2]), steps


def _is_worked(told: Told) -> bool:
    """False for a plain input, be it given, looked up, missing or a fixed default."""
    return bool(told.formula or told.matched or told.others) or (told.status == Status.DERIVED)


def _basis_tone(basis: str) -> str:
    return "" if basis == "primary" else "warning"
