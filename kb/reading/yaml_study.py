"""Turns a YAML study into a draft."""

from pathlib import Path
from typing import Any

from ..problems import Problem, refusal
from ..study.draft import TABLE_SETTINGS, Draft, Entry
from ..vocabulary import vocabulary
from ..yaml_files import Mapping, parse_yaml, yaml_text


def read_yaml_study(path: Path) -> Draft:
    problems: list[Problem] = []
    text, code_page = yaml_text(path)
    data = parse_yaml(text, str(path), problems)
    pointers = _take_pointers(data) if isinstance(data, Mapping) else {}
    draft = draft_from_data(data, str(path))
    draft.problems[:0] = problems
    draft.files.insert(0, path)
    draft.note_code_page(code_page)
    if pointers:
        from .registers.pointers import read_pointed_tables

        read_pointed_tables(draft, pointers, path.parent)
    return draft


def _take_pointers(data: Mapping) -> dict[str, Any]:
    """Removes and returns the keys about tables. A record or a pack's example may not name other files."""
    sections = [section.name for section in vocabulary().sections.values()]
    named = [name for name in sections if data.get(name) and isinstance(data[name], str | list)]
    files = [name for name in named if all(isinstance(pointer, str) for pointer in data[name])]
    return {name: data.pop(name) for name in (*files, *TABLE_SETTINGS) if name in data}


def draft_from_data(data: Any, file: str) -> Draft:
    """A draft from nested mappings in the shape of a YAML study."""
    if not isinstance(data, dict):
        fix = "A study has 'substances', 'locations' and 'sources'; 'zonetrace init' writes one to start from."
        raise refusal(file, "is not a study", fix)
    sections = vocabulary().top_level_sections
    header = Entry("", data, file, getattr(data, "line", 0))
    draft = Draft(header, {kind: [] for kind in sections.values()})
    for section, kind in sections.items():
        subjects = data.get(section) or {}
        if not isinstance(subjects, dict):
            fix = "Write each one as 'ID: {field: value, ...}', with no dash before it."
            draft.problems.append(Problem(header.where(section), "must map each id to its fields", fix, field=section))
            continue
        lines = getattr(subjects, "lines", {})
        for name, fields in subjects.items():
            entry = Entry(str(name), fields if isinstance(fields, dict) else {}, file, lines.get(name, 0))
            if fields is not None and not isinstance(fields, dict):
                fix = "Write them as {field: value, ...}."
                draft.problems.append(Problem(entry.where(), "must hold fields", fix, f"{kind} {name}"))
            draft.entries[kind].append(entry)
    return draft
