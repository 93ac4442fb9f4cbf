"""The section of docs/validation.md on the documents' worked examples."""

from itertools import groupby

from .markdown import bullets, prose, table
from .worked_examples import is_table, published_examples


def worked_examples():
    yield "## Worked examples"
    yield prose(
        "From each pack's `examples` folder, which also tests values that no document prints; those are left out here. "
        "Each example lists the printed values that agree, with our difference in brackets where rounding or the "
        "reading of a chart parts them. The table then has every value that is fitted or differs. A value is marked as "
        "fitted at the step where the choice was made: the steps after it test their own equations, but start from it."
    )
    for pack, examples in published_examples().items():
        if examples:
            yield f"### {pack}"
            yield from _pack(examples)


def _pack(examples):
    notes = list(dict.fromkeys(note for _, listed in examples for value in listed for note in _notes(value)))
    points, rows = [], []
    for at, (example, comparisons) in enumerate(examples):
        letter = chr(ord("A") + at)
        agreeing = [value for value in comparisons if value.verdict == "agrees"]
        values = f"{len(agreeing)} look-ups agree." if is_table(example) else _listed(agreeing, notes)
        points.append(f"**{letter}. {example.name}** ({example.source}). {values}")
        for value in (value for value in comparisons if value.verdict != "agrees"):
            remarks = _percent(value.difference), value.verdict, _numbers(value, notes)
            rows.append([f"{letter} {value.subject}", value.fact, value.published, value.ours, *remarks])
    yield bullets(points)
    if rows:
        yield table(["example", "fact", "published", "ours", "difference", "result", "note"], rows)
    yield "\n".join(f"{number}. {note}" for number, note in enumerate(notes, 1))


def _notes(comparison):
    return [note for note in (comparison.fitted, comparison.note) if note]


def _numbers(comparison, notes):
    return ", ".join(str(notes.index(note) + 1) for note in _notes(comparison))


def _listed(comparisons, notes):
    def described(value):
        remarks = [_percent(value.difference)] if value.tolerance else []
        remarks += [f"note {_numbers(value, notes)}"] if value.note else []
        return f"{value.fact} {value.published}" + (f" ({', '.join(remarks)})" if remarks else "")

    subjects = groupby(comparisons, lambda value: value.subject)
    return " ".join(f"`{name}`: {', '.join(map(described, values))}." for name, values in subjects)


def _percent(fraction):
    if fraction is None:
        return ""
    if fraction >= 1:
        return f"{float(f'{1 + fraction:.3g}'):g} times"
    return f"{100 * fraction:+.1f} %" if abs(fraction) >= 0.0005 else "0.0 %"
