"""Each shipped pack's values beside those that its documents print."""

from functools import cache
from typing import NamedTuple

from zonetrace.authoring.examples import read_examples, run_example
from zonetrace.classifying.engines import matcher_for
from zonetrace.kb.units import find_unit
from zonetrace.packs import domain, open_pack, pack_ids


class Comparison(NamedTuple):
    subject: str
    fact: str
    published: str
    ours: str
    difference: float | None
    """Our value divided by the published one, minus one; None unless both are numbers."""
    tolerance: str
    is_misfit: bool
    """The document prints something other than what the example expects."""
    note: str
    fitted: str
    passed: bool

    @property
    def verdict(self):
        """'differs' takes precedence over 'fitted'."""
        return "differs" if self.is_misfit or not self.passed else "fitted" if self.fitted else "agrees"


def _quantity(text):
    """The number, the unit and its spelling, or None for words."""
    number, _, spelling = text.partition(" ")
    try:
        unit = find_unit(spelling.strip())
        return (float(number), unit, spelling.strip()) if unit else None
    except ValueError:
        return None


def _compared(check):
    expected, _, tolerance = (part.strip() for part in check.expected.partition("+-"))
    published, ours, difference = check.printed or expected, check.got, None
    printed = _quantity(published)
    if check.value is not None and (quantity := printed or _quantity(expected)):
        number, unit, spelling = quantity
        value = unit.from_si(check.value)
        ours = f"{value:.4g} {spelling}".strip()
        difference = value / number - 1 if printed and number else None
    remarks = bool(check.printed), check.note, check.fitted, check.passed
    return Comparison(check.subject, check.fact, published, ours, difference, tolerance, *remarks)


def is_table(example):
    return example.data["published"] == "table"


@cache
def published_examples():
    """For each pack, a list of (example, comparisons). Only values that the document prints are compared."""
    found = {}
    for pack in pack_ids():
        examples = [example for example in read_examples(domain().shipped_packs / pack) if "published" in example.data]
        outcomes = [run_example(example, open_pack(pack), matcher_for("numpy")) for example in examples]
        found[pack] = [
            (outcome.example, [_compared(check) for check in outcome.checks if check.is_published])
            for outcome in outcomes
        ]
    return found
