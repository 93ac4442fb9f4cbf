"""Errors in an input, each with where it is, what is wrong and how to fix it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from os import PathLike

from .limits import MOST_PROBLEMS

MOST_PROBLEMS_SHOWN = 200
MOST_LISTED = 60


@dataclass(frozen=True)
class Problem:
    where: str
    what: str
    fix: str = ""
    subject: str = ""
    field: str = ""

    def __str__(self) -> str:
        about = ", ".join(part for part in (self.subject, self.field) if part)
        return ": ".join(part for part in (self.where, about, f"{self.what}. {self.fix}".strip()) if part)


class StudyError(ValueError):
    """An input file was refused. `problems` holds everything that is wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:MOST_PROBLEMS_SHOWN]]
        if len(self.problems) > len(lines):
            at_least = "at least " if len(self.problems) > MOST_PROBLEMS else ""
            lines.append(f"... and {at_least}{len(self.problems) - len(lines)} more.")
        return "\n".join(lines)


def refusal(where: str | PathLike[str], what: str, fix: str = "", field: str = "") -> StudyError:
    """The error for a single problem that stops the work at once."""
    return StudyError([Problem(str(where), what, fix, field=field)])


class BadValue(ValueError):
    """One value is wrong. The caller adds the file and line."""

    def __init__(self, what: str, fix: str = "") -> None:
        super().__init__(what, fix)
        self.what, self.fix = what, fix


def quoted(text: object) -> str:
    """A user's text for a message: short, and with control characters escaped."""
    shown = str(text)
    return repr(shown if len(shown) <= 60 else shown[:57] + "...")


def listed(items: list[str]) -> str:
    return ", ".join(items[:MOST_LISTED]) + (f" and {len(items) - MOST_LISTED} more" if items[MOST_LISTED:] else "")


def numbered_alike(name: str, known: Iterable[str]) -> Iterator[str]:
    """The known names with the same digits and single letters as `name`. Room 3 is not a misspelling of Room 2."""

    def numbering(text: str) -> list[str]:
        return re.findall(r"\d|\b[a-z]\b", text.casefold())

    own = numbering(name)
    return (other for other in known if numbering(other) == own)


def suggest(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """A sentence that offers the nearest known name."""
    by_folded = {candidate.casefold(): candidate for candidate in known}
    nearest = get_close_matches(name.casefold()[:100], by_folded, n=1)
    return f"Did you mean {quoted(by_folded[nearest[0]])}?" if nearest else otherwise
