"""Runs a pack over a study, and gives the result with its findings."""

from .engine.language.pack import Pack
from .engine.language.schema import Key
from .engine.running.evaluation import Stated, Subjects
from .engine.running.matchers import Matcher
from .engine.running.run import run
from .findings import all_findings
from .kb.study.model import Study
from .reports.result import Result


def evaluate(study: Study, pack: Pack, matcher: Matcher) -> Result:
    evaluation = run(pack, subjects_of(study, pack), matcher)
    return Result(study, evaluation, lambda result: all_findings(result, matcher))


def subjects_of(study: Study, pack: Pack) -> dict[str, Subjects]:
    """The study's columns as the engine takes them. A pack ignores the facts that it does not know."""
    return {
        kind: Subjects(
            table.ids,
            table.references,
            {
                name: Stated(column.values, column.reasons, column.origins)
                for name, column in table.columns.items()
                if Key(kind, name) in pack.facts
            },
        )
        for kind, table in study.tables.items()
    }
