"""Paragraphs, lists and tables in Markdown."""

from textwrap import fill

WIDTH = 120


def prose(text):
    return fill(text, WIDTH, break_on_hyphens=False)


def bullets(points):
    return "\n".join(fill(f"- {point}", WIDTH, subsequent_indent="  ", break_on_hyphens=False) for point in points)


def table(head, rows):
    lines = [head, ["---"] * len(head), *rows]
    cells = ([" ".join(str(cell).split()).replace("|", "/") for cell in row] for row in lines)
    return "\n".join(f"| {' | '.join(row)} |" for row in cells)
