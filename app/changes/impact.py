"""Impact: the zones that a change of rules moves in each of many studies."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field, replace
from functools import cache, partial
from os import PathLike
from pathlib import Path
from typing import Any

from zonetrace.engine.language.defects import PackError
from zonetrace.engine.language.pack import Pack
from zonetrace.kb.problems import StudyError
from zonetrace.reports.as_json import FORMAT

from ..classification import Classification
from ..classifying.engines import matcher_for
from ..loading import load_study
from ..packs import PackName, open_pack
from .comparison import pack_titles
from .moves import moves_between, urgency
from .study_files import find_studies

_FOLDERS = re.compile(r"""(?:^|(?<=['"])|(?<=\bat )|(?<=\bin ))(?:[A-Za-z]:)?[\\/](?:[^:'"]|(?<=\w)'(?=\w))*[\\/]""")
"""The folders of an absolute path, at the start of a message or where a message names a file."""

Progress = Callable[[int, int], None]
"""Takes the number of studies done, and the total."""


@dataclass
class _Outcome:
    path: Path
    title: str = ""
    sources: int = 0
    moves: list[dict[str, Any]] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)


def _assess(path: Path, names: Sequence[str], packs: Iterable[Pack], engine: str) -> _Outcome:
    try:
        study = load_study(path, names[::-1])
        old, new = (Classification(study, pack, matcher_for(engine)).result for pack in packs)
    except (StudyError, PackError) as error:
        return _Outcome(path, problems=str(error).split("\n"))
    return _Outcome(path, study.title, len(new.ids("source")), moves_between(old, new), study.files)


_open_in_worker = cache(open_pack)


def _assess_in_worker(path: Path, names: Sequence[str], engine: str) -> _Outcome:
    """A worker reads the two packs once, however many studies it gets."""
    return _assess(path, names, map(_open_in_worker, names), engine)


class Impact:
    """What `impact` returns. `to_dict` is public."""

    def __init__(self, packs: Sequence[Pack], outcomes: list[_Outcome]) -> None:
        self.packs = packs
        # A table that a YAML study points to is a part of that study, not a study of its own.
        parts = {file.resolve() for outcome in outcomes for file in outcome.files if file != outcome.path}
        self.outcomes = [outcome for outcome in outcomes if outcome.path.resolve() not in parts]
        self.files = [file for outcome in outcomes for file in (outcome.path, *outcome.files)]

    def to_dict(self) -> dict[str, Any]:
        """What `zonetrace impact --json` prints."""
        studies, refused, moves = [], [], list[dict[str, Any]]()
        for outcome in self.outcomes:
            named = {"study": outcome.path.as_posix()}
            moves += [named | move for move in outcome.moves]
            if outcome.problems:
                refused.append({**named, "problems": outcome.problems})
            else:
                counts = {"sources": outcome.sources, "moves": len(outcome.moves)}
                studies.append({**named, "title": outcome.title, **counts})
        head = {"format": FORMAT, "from": self.packs[0].id, "to": self.packs[1].id, "packs": pack_titles(self.packs)}
        return {**head, "studies": studies, "refused": refused, "moves": sorted(moves, key=urgency)}

    def for_document(self) -> dict[str, Any]:
        """As `to_dict`, but with no absolute path: such a study has the shortest name that tells it from the others."""
        uses = Counter(ending for outcome in self.outcomes for ending in _endings(outcome.path))
        shown = Impact(self.packs, [])
        for outcome in self.outcomes:
            unique = (ending for ending in _endings(outcome.path) if uses[ending] == 1)
            path = next(unique, Path(outcome.path.name)) if outcome.path.anchor else outcome.path
            problems = [_FOLDERS.sub("", problem) for problem in outcome.problems]
            shown.outcomes.append(replace(outcome, path=path, problems=problems))
        return shown.to_dict()


def _endings(path: Path) -> list[Path]:
    """The shortest first."""
    return [path.relative_to(folder) for folder in path.parents]


def impact(
    studies: str | PathLike[str] | Iterable[str | PathLike[str]],
    old: PackName,
    new: PackName,
    *,
    engine: str = "numpy",
    workers: int = 1,
    progress: Progress | None = None,
) -> Impact:
    """Classifies studies, or folders of them, under two packs. A study that is refused does not stop the others.

    More than one worker starts processes, so on Windows call it under `if __name__ == "__main__"`.
    """
    paths = find_studies([Path(study) for study in ([studies] if isinstance(studies, str | PathLike) else studies)])
    names, engine = [str(old), str(new)], matcher_for(engine).name
    packs, outcomes = [open_pack(name) for name in names], []
    for outcome in _outcomes(paths, names, packs, engine, min(workers, len(paths))):
        outcomes.append(outcome)
        if progress:
            progress(len(outcomes), len(paths))
    return Impact(packs, outcomes)


def _outcomes(paths: list[Path], names: list[str], packs: list[Pack], engine: str, workers: int) -> Iterator[_Outcome]:
    if workers <= 1:
        yield from (_assess(path, names, packs, engine) for path in paths)
        return
    # Windows allows no more than 61 workers.
    with ProcessPoolExecutor(min(workers, 61)) as pool:
        yield from pool.map(partial(_assess_in_worker, names=names, engine=engine), paths)
