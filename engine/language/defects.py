"""Errors in a pack, each with its file, line and rule."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Defect:
    code: str
    """Stable, for scripts and documentation."""
    file: str
    line: int
    rule: str
    message: str

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}" if self.line else self.file
        return (
            ": ".join(part for part in (where, self.rule and f"rule {self.rule}", self.message) if part)
            + f" [{self.code}]"
        )


class PackError(ValueError):
    """A rule pack was refused. `problems` holds everything that is wrong with it."""

    def __init__(self, problems: Iterable[Defect]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Flaw(ValueError):
    """Part of a rule is wrong; the caller knows the file and the line."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code, self.message = code, message


def nearest(name: str, known: Iterable[str], likeness: float = 0.6) -> str:
    from difflib import get_close_matches

    matches = get_close_matches(name[:100], list(known), n=1, cutoff=likeness)
    return f" Did you mean '{matches[0]}'?" if matches else ""
