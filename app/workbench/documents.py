"""Makes the workbench's downloads and views: reports, drawings, records, the review, the comparison and changes."""

import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from ..changes.comparison import compare
from ..changes.revisions import diff
from ..formats import DOCUMENT_FORMATS, REPORT_FORMATS
from ..packs import pack_ids
from ..reporting import report, write_comparison, write_review
from ..reviewing.review import review
from .checking import Checked
from .content import header_of


class DocumentFile(NamedTuple):
    content: bytes
    notes: list[str]
    """What the file leaves out."""


def _report(checked: Checked, path: Path) -> list[str]:
    return report(checked.faultless_classification(), path)


def _record(checked: Checked, path: Path) -> list[str]:
    checked.faultless_classification().save_record(path)
    return []


def _review(checked: Checked, path: Path) -> list[str]:
    classification = checked.faultless_classification()
    return write_review(review(classification).to_dict(), path, [], classification)


def _comparison(checked: Checked, path: Path) -> list[str]:
    study = checked.faultless_classification().study
    own = header_of(checked.content)["standard"]
    names = None if own in pack_ids() else [own, *pack_ids()]
    return write_comparison(compare(study, names).to_dict(), path, [], study.header)


DOCUMENTS: dict[str, tuple[str, Callable[[Checked, Path], list[str]]]] = {
    **{
        form.report_name.lower().replace(" ", "-") + suffix: (f"{form.report_name}, {form.label}", _report)
        for suffix, form in REPORT_FORMATS.items()
    },
    "record.json": ("Audit record", _record),
    **{
        title.lower() + suffix: (f"{title}, {form.label}", write)
        for title, write in (("Review", _review), ("Comparison", _comparison))
        for suffix, form in DOCUMENT_FORMATS.items()
    },
}
"""The title and the writer of each document, by the end of its file's name."""


def make_document(checked: Checked, name: str) -> DocumentFile:
    with tempfile.TemporaryDirectory() as folder:
        notes = DOCUMENTS[name][1](checked, path := Path(folder, name))
        return DocumentFile(path.read_bytes(), notes)


def study_diff(old: Checked, new: Checked) -> dict[str, Any]:
    """What `zonetrace diff --json` would print. Rows that are faulty in `old` count as unknown."""
    return diff(old.own_classification(), new.faultless_classification()).to_dict()
