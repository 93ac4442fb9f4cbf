"""Opens a record as a classification."""

from functools import partial
from os import PathLike
from pathlib import Path

from zonetrace.engine.running.findings import Finding
from zonetrace.kb.problems import StudyError, listed, refusal
from zonetrace.kb.reading.plot_plan import protect_plot_plan
from zonetrace.reports.result import Result

from .classification import Classification
from .classifying.engines import matcher_for
from .packs import PackName, open_pack
from .records.conclusions import checked_columns
from .records.digests import Data
from .records.discrepancies import Discrepancy, digest_mismatches, inconsistencies
from .records.inputs import recorded_study
from .records.reading import damage_as_refusal, read_record
from .records.rules import recorded_pack
from .records.stored import with_stored_values
from .records.writing import versions

UNCONFIRMED_RECORD = "record-not-confirmed"


def load_record(path: str | PathLike[str], engine: str = "numpy") -> Classification:
    """The classification that a record holds, under its own rules. An edited record raises `StudyError`."""
    path, matcher = Path(path), matcher_for(engine)
    record = read_record(path)
    with damage_as_refusal(path):
        if broken := next(digest_mismatches(record), None):
            raise _altered_error(path, broken)
        pack = recorded_pack(record, str(path))
        misread: list[str] = []
        study = recorded_study(record, pack, path, misread)
        opened = Classification(study, pack, matcher, partial(with_stored_values, record, pack))
        findings = [Finding(**finding) for finding in record["findings"]]
        if mismatch := next(inconsistencies(record, opened.result), None):
            if record["versions"] == versions():
                raise _altered_error(path, mismatch)
            # A later release may have corrected a calculator, and the recorded conclusions must stay readable.
            _restore_conclusions(record, opened)
            opened.doubt = (
                f"This record was written by zonetrace {record['versions']['zonetrace']}, and is shown as it stands. "
                f"It does not follow from its own inputs and rules in this release: {mismatch}. "
                "Run 'zonetrace verify'."
            )
            findings.insert(0, Finding(UNCONFIRMED_RECORD, "error", "", "", opened.doubt))
    if misread:
        opened.doubt = f"The release that wrote this record misread {listed(misread)}. Classify the study again."
        findings.insert(0, Finding(UNCONFIRMED_RECORD, "error", "", "", opened.doubt))
    opened.opened_from = record
    opened.result = Result(opened.study, opened.evaluation, lambda _: findings, opened.result.check_equipment)
    protect_plot_plan(opened.study)
    return opened


def classified_afresh(path: Path, standard: PackName, engine: str) -> Classification:
    """Classifies the inputs of a record under another pack."""
    opened = load_record(path, engine)
    assert opened.opened_from is not None
    pack = open_pack(standard)
    with damage_as_refusal(path):
        study = recorded_study(opened.opened_from, pack, path, written_under=opened.pack)
    protect_plot_plan(study)
    return Classification(study, pack, opened.matcher)


def _restore_conclusions(record: Data, opened: Classification) -> None:
    for kind, table in record["conclusions"].items():
        if [line[0] for line in table["subjects"]] != opened.result.ids(kind):
            if kind in opened.pack.domain.routed_kinds:
                # A corrected value may send the gas another way. The zones do not need these tables to be shown.
                continue
            raise ValueError(f"the conclusions are not those of its {kind}s")
        for key, recorded in checked_columns(table, kind, opened.pack, opened.pack.facts).items():
            column = opened.evaluation.column(key)
            column.values, column.status = recorded.values, recorded.status
            column.rule, column.row = recorded.rule, recorded.row


def _altered_error(path: Path, first: Discrepancy) -> StudyError:
    return refusal(path, f"has been altered: {first}", "Run 'zonetrace verify' on it for the rest.")
