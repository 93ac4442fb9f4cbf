"""Turns a YAML study into a draft."""

from pathlib import Path
from typing import Any

from ..problems import Problem, StudyError
from ..vocabulary import vocabulary
from ..yaml_files import read_yaml
from .model import Draft, Entry

WRITTEN_KINDS = ("substance", "location", "source", "opening")


def read_yaml_study(path: Path) -> Draft:
    problems: list[Problem] = []
    draft = draft_from_data(read_yaml(path, problems), str(path))
    draft.problems[:0] = problems
    draft.files.insert(0, path)
    return draft


def draft_from_data(data: Any, file: str) -> Draft:
    """A draft from nested mappings in the shape of a YAML study."""
    if not isinstance(data, dict):
        fix = "A study has 'substances', 'locations' and 'sources'; 'zonetrace init' writes one to start from."
        raise StudyError([Problem(file, "is not a study", fix)])
    sections = {vocabulary().section(kind): kind for kind in WRITTEN_KINDS}
    whole = Entry("", data, file, getattr(data, "line", 0))
    draft = Draft(whole, {kind: [] for kind in WRITTEN_KINDS})
    for section, kind in sections.items():
        subjects = data.get(section) or {}
        if not isinstance(subjects, dict):
            fix = "Write each one as 'ID: {field: value, ...}', with no dash before it."
            draft.problems.append(Problem(whole.where(section), "must map each id to its fields", fix, field=section))
            continue
        lines = getattr(subjects, "lines", {})
        for name, fields in subjects.items():
            entry = Entry(str(name), fields if isinstance(fields, dict) else {}, file, lines.get(name, 0))
            if fields is not None and not isinstance(fields, dict):
                fix = "Write them as {field: value, ...}."
                draft.problems.append(Problem(entry.where(), "must hold fields", fix, f"{kind} {name}"))
            draft.entries[kind].append(entry)
    return draft
