"""Verifies a record: its digests, its conclusions, and its drift from today's rules."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

from zonetrace.engine.language.defects import PackError
from zonetrace.engine.running.matchers import Matcher
from zonetrace.kb.problems import StudyError
from zonetrace.reports.as_json import FORMAT

from ..classifying.engines import matcher_for
from ..classifying.evaluating import evaluate
from ..packs import PackName, open_pack
from .digests import Data
from .discrepancies import Discrepancy, digest_mismatches, inconsistencies
from .drift import Drift, library_since, pack_since, plan_since
from .inputs import recorded_study
from .reading import damage_as_refusal, read_record
from .rules import recorded_pack
from .stored import stored_keys, with_stored_values


@dataclass(frozen=True)
class Verification:
    title: str
    standard: str
    header: dict[str, str]
    digest: str
    """The digest that the record states."""
    versions: dict[str, str]
    engine: str
    """The engine on which everything was derived again."""
    conclusions: int
    taken_as_stored: dict[str, int]
    """The facts that were not derived again, as `kind.name`, each with the number of its values."""
    discrepancies: list[Discrepancy]
    installed_pack: Drift
    installed_library: Drift
    plot_plan: Drift

    @property
    def passed(self) -> bool:
        """The record is intact and consistent. Drift from the installed pack or library does not fail it."""
        return not self.discrepancies

    def to_dict(self) -> dict[str, Any]:
        """What `zonetrace verify --json` prints."""
        return {"format": FORMAT, "passed": self.passed, **asdict(self)}


def verify(path: str | PathLike[str], standard: PackName | None = None, engine: str | None = None) -> Verification:
    """Checks the digests of a record and derives everything again, on durable-rules if that is installed.

    `standard` names the pack to compare with, where the record's own is not a shipped one.
    """
    path, matcher = Path(path), _verifying_matcher(engine)
    record, chosen = read_record(path), open_pack(standard) if standard else None
    with damage_as_refusal(path):
        discrepancies, stored = list(digest_mismatches(record)), dict[str, int]()
    try:
        with damage_as_refusal(path):
            discrepancies += _derived_differences(record, path, matcher, stored)
            pack, library = pack_since(record, path, chosen), library_since(record, path)
    except StudyError:
        # If the digests already show an edit, report the edit and not the damage that it did.
        if not discrepancies:
            raise
        pack = library = Drift()
    return Verification(
        title=record["header"].get("title", ""),
        standard=record["rules"]["about"]["id"],
        header=record["header"],
        digest=record["digest"],
        versions=record["versions"],
        engine=matcher.name,
        conclusions=sum(len(table["facts"]) * len(table["subjects"]) for table in record["conclusions"].values()),
        taken_as_stored=stored,
        discrepancies=discrepancies,
        installed_pack=pack,
        installed_library=library,
        plot_plan=plan_since(record, path),
    )


def _verifying_matcher(engine: str | None) -> Matcher:
    try:
        return matcher_for(engine or "durable")
    except StudyError:
        if engine:
            raise
        return matcher_for("numpy")


def _derived_differences(record: Data, path: Path, matcher: Matcher, stored: dict[str, int]) -> Iterator[Discrepancy]:
    """Counts in `stored` the values that it does not derive."""
    try:
        pack = recorded_pack(record, str(path))
        stored |= {str(key): len(record["conclusions"][key.kind]["subjects"]) for key in stored_keys(record, pack)}
        study = recorded_study(record, pack, path, [])
        yield from inconsistencies(record, evaluate(study, pack, matcher, partial(with_stored_values, record, pack)))
    except PackError as error:
        for defect in error.problems:
            yield Discrepancy("rules", defect.rule and f"rule {defect.rule}", defect.message)
    except StudyError as error:
        for problem in error.problems:
            yield Discrepancy("inputs", f"{problem.subject}, {problem.field}", problem.what)
