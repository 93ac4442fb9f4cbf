"""Loads a study from its file, and opens whatever a command is given: a study or a record."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from zonetrace.kb.problems import refusal
from zonetrace.kb.reading.any_study import read_draft
from zonetrace.kb.reading.plot_plan import check_plot_plan
from zonetrace.kb.study.model import Study

from .classification import Classification, classify
from .classifying.studies import study_from_draft
from .packs import PackName
from .records.reading import is_record


def load_study(path: str | PathLike[str], packs: Iterable[PackName] = ()) -> Study:
    """Reads and checks a study, or raises `StudyError` with everything that is wrong in it.

    `packs` names overlays whose own fields the study uses, if the study does not pin them itself.
    """
    if is_record(Path(path)):
        raise refusal(path, "is a record, and a study is needed here", "Name the study behind it.")
    study = study_from_draft(read_draft(Path(path)), packs)
    check_plot_plan(study)
    return study


def open_classification(
    path: str | PathLike[str], standard: PackName | None = None, engine: str = "numpy"
) -> Classification:
    """Classifies a study, or opens a record. With `standard`, a record's inputs are classified afresh."""
    if not is_record(Path(path)):
        return classify(load_study(path, [standard] if standard else []), standard, engine)
    from .record_loading import classified_afresh, load_record

    return classified_afresh(Path(path), standard, engine) if standard else load_record(path, engine)
