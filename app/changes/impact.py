"""Impact: the zones that a change of rules moves in each of many studies."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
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
from .moves import moves_between, urgency
from .study_files import find_studies

Progress = Callable[[int, int], None]
"""Takes the number of studies done, and of all."""


@dataclass
class _Outcome:
    path: Path
    title: str = ""
    sources: int = 0
    moves: list[dict[str, Any]] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)


@dataclass
class _Job:
    old: str
    new: str
    engine: str

    @cached_property
    def packs(self) -> tuple[Pack, Pack]:
        return open_pack(self.old), open_pack(self.new)

    def run(self, path: Path) -> _Outcome:
        try:
            study = load_study(path, [self.new, self.old])
            old, new = (Classification(study, pack, matcher_for(self.engine)).result for pack in self.packs)
        except (StudyError, PackError) as error:
            return _Outcome(path, problems=str(error).split("\n"))
        return _Outcome(path, study.title, len(new.ids("source")), moves_between(old, new), study.files)


_jobs: dict[tuple[str, str, str], _Job] = {}


def _in_worker(task: tuple[tuple[str, str, str], Path]) -> _Outcome:
    """A worker reads the two packs once, however many studies it gets."""
    settings, path = task
    return _jobs.setdefault(settings, _Job(*settings)).run(path)


class Impact:
    """What `impact` returns. `to_dict` is public."""

    def __init__(self, packs: tuple[Pack, Pack], outcomes: list[_Outcome]) -> None:
        self.packs = packs
        # A table that a YAML study points to is a part of that study, not a study of its own.
        parts = {file.resolve() for outcome in outcomes for file in outcome.files if file != outcome.path}
        self.outcomes = [outcome for outcome in outcomes if outcome.path.resolve() not in parts]
        self.files = [file for outcome in outcomes for file in (outcome.path, *outcome.files)]

    def to_dict(self) -> dict[str, Any]:
        """What `zonetrace impact --json` prints."""
        moves = [{"study": it.path.as_posix(), **move} for it in self.outcomes for move in it.moves]
        return {
            "format": FORMAT,
            "from": self.packs[0].id,
            "to": self.packs[1].id,
            "packs": {it.id: {key: it.about[key] for key in ("title", "document", "status")} for it in self.packs},
            "studies": [
                {"study": it.path.as_posix(), "title": it.title, "sources": it.sources, "moves": len(it.moves)}
                for it in self.outcomes
                if not it.problems
            ],
            "refused": [{"study": it.path.as_posix(), "problems": it.problems} for it in self.outcomes if it.problems],
            "moves": sorted(moves, key=urgency),
        }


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
    paths = find_studies([Path(it) for it in ([studies] if isinstance(studies, str | PathLike) else studies)])
    job = _Job(str(old), str(new), matcher_for(engine).name)
    packs, outcomes = job.packs, []
    for outcome in _outcomes(job, paths, min(workers, len(paths))):
        outcomes.append(outcome)
        if progress:
            progress(len(outcomes), len(paths))
    return Impact(packs, outcomes)


def _outcomes(job: _Job, paths: list[Path], workers: int) -> Iterator[_Outcome]:
    if workers <= 1:
        yield from map(job.run, paths)
        return
    from concurrent.futures import ProcessPoolExecutor

    # Windows allows no more than 61.
    with ProcessPoolExecutor(min(workers, 61)) as pool:
        yield from pool.map(_in_worker, [((job.old, job.new, job.engine), path) for path in paths])
