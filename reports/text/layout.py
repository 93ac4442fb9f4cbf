"""Lays out text for a terminal, a pipe or a log alike."""

import re
import shutil
import textwrap
from collections.abc import Iterable, Iterator, Sequence

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]+")
_MOST_NAMED = 6


def one_line(text: str) -> str:
    """Replaces control characters, so that a user's text cannot break a line or send commands to the terminal."""
    return text if text.isprintable() else _CONTROL.sub(" ", text)


def table(columns: Iterable[tuple[str, Sequence[str]]], right: Iterable[str] = ()) -> Iterator[str]:
    """Each column is a heading with its cells. Empty columns are left out, and those named in `right` align right."""
    kept = [(heading, [one_line(cell) for cell in cells]) for heading, cells in columns if any(cells)]
    if not kept:
        return
    widths = [max(len(heading), *map(len, cells)) for heading, cells in kept]
    layout = "  ".join(
        f"{{:{'>' if heading in right else '<'}{width}}}" for (heading, _), width in zip(kept, widths, strict=True)
    )
    yield layout.format(*(heading for heading, _ in kept)).rstrip()
    yield "  ".join("-" * width for width in widths)
    for row in zip(*(cells for _, cells in kept), strict=True):
        yield layout.format(*row).rstrip()


def wrapped(text: str, first: str = "", rest: str | None = None) -> Iterator[str]:
    rest = " " * len(first) if rest is None else rest
    width = max(min(shutil.get_terminal_size((120, 24)).columns, 140), len(rest) + 50)
    yield from textwrap.wrap(
        one_line(text.strip()),
        width,
        initial_indent=first,
        subsequent_indent=rest,
        break_on_hyphens=False,
        break_long_words=False,
    )


def section(heading: str, paragraphs: Sequence[str], rest: str = "    ") -> Iterator[str]:
    """An empty line, the heading and the indented paragraphs. Without paragraphs there are no lines."""
    yield from ("", heading) if paragraphs else ()
    for paragraph in paragraphs:
        yield from wrapped(paragraph, "  ", rest)


def some_of(names: Sequence[str], most: int = _MOST_NAMED) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")


def counted(number: int, noun: str, plural: str = "", zero: str = "0") -> str:
    return f"{f'{number:,}' if number else zero} {noun if number == 1 else plural or noun + 's'}"
